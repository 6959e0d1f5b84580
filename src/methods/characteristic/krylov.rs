//! Krylov's method.
//!
//! By the Cayley–Hamilton theorem, Aⁿx + c₁Aⁿ⁻¹x + … + cₙx = 0: a linear system for the
//! coefficients, which is singular for every x just when A is derogatory. 8n³/3 operations for each
//! x that is tried (Faddeev and Faddeeva, "Computational Methods of Linear Algebra", chapter 4).

use crate::blas::gemv::gemv;
use crate::blas::vector::{largest, scale};
use crate::matrix::{Error, Matrix, Real, Result, Scaling, VectorMut};
use crate::methods::iteration::fill_at_random;
use crate::methods::lu::Lu;
use crate::runtime::Workspace;

/// How many start vectors are tried: the first unit vector, then random ones.
const STARTS: usize = 4;

/// A pivot of up to this many times n·ε counts as zero.
const SINGULAR: f64 = 8.0;

pub fn expand<R: Real>(a: Matrix<R>, c: VectorMut<R>, ws: &Workspace) -> Result {
    let singular = R::of(SINGULAR) * R::of_count(a.rows()) * R::EPSILON;
    let mut best = singular;
    for start in 0..STARTS {
        best = improve(a, start, best, c, ws)?;
        if best > R::EPSILON.sqrt().max(singular) {
            break;
        }
    }
    match best > singular {
        true => Ok(()),
        false => Err(Error::Derogatory),
    }
}

/// Stores the coefficients from one start vector if the smallest pivot of its system exceeds `best`.
/// Returns the larger of the two.
fn improve<R: Real>(
    a: Matrix<R>,
    start: usize,
    best: R,
    c: VectorMut<R>,
    ws: &Workspace,
) -> Result<R> {
    let (n, ws) = (a.rows(), &ws.scope());
    let (vectors, growth) = (ws.matrix(n, n + 1)?, ws.vector(n)?);
    match start {
        0 => vectors.block(.., ..1).set_identity(),
        _ => fill_at_random(vectors.column(0), start),
    }
    for k in 0..n {
        let next = vectors.column(k + 1);
        gemv(next, R::ONE, a, vectors.column(k).read());
        let scaling = Scaling::to_unit(largest(next.read()));
        scale(next, scaling.factor);
        growth.set(k, scaling.inverse);
    }
    let lu = Lu::new(vectors.block(.., ..n), R::EPSILON, ws)?;
    if lu.smallest_pivot() > best {
        let solution = vectors.column(n);
        lu.solve(solution);
        c.set(0, R::ONE);
        let mut factor = -R::ONE;
        for k in (0..n).rev() {
            factor *= growth.get(k);
            c.set(n - k, factor * solution.get(k));
        }
    }
    Ok(best.max(lu.smallest_pivot()))
}
