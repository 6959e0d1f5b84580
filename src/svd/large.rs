//! For many columns, and m ≥ n: A = Q·B·P* and B = X·Σ·Yᵀ give U = Q·X and V = P·Y (LAPACK's
//! `gesdd`).
//!
//! The values come out in descending order.

use super::bidiagonal::{Bidiagonal, is_well_conditioned, sort};
use super::bidiagonalize::Reduction;
use super::divide_conquer;
use super::problem::{Left, Problem, project};
use crate::blas::padded::Padded;
use crate::blas::vector::copy;
use crate::matrix::{MatrixMut, Real, Result, Scalar, Vector};
use crate::runtime::Workspace;

pub fn solve<T: Scalar>(problem: Problem<T>, graded: bool, ws: &Workspace) -> Result {
    let (m, n) = (problem.a.rows(), problem.a.cols());
    let (reduction, nothing) = (Reduction::new(m, n, graded, ws)?, ws.matrix(0, n)?);
    let (x, strip) = (problem.square_u(n, ws)?.unwrap_or(nothing), problem.strip(n, ws)?);
    let (y, bidiagonal) = (problem.v.unwrap_or(nothing), problem.bidiagonal());

    problem.load(reduction.matrix());
    reduction.run(bidiagonal, ws)?;
    let outcome = diagonalize(bidiagonal, x.re(), y.re(), graded, ws);
    problem.unscale();
    if T::IS_COMPLEX {
        apply_phases(x, reduction.phases.left.read());
        apply_phases(y, reduction.phases.right.read());
    }

    match problem.left {
        Left::Nothing => {}
        Left::Vectors => {
            problem.extend_u(n);
            reduction.apply_q(problem.work, ws);
        }
        Left::Applied(b) => {
            reduction.apply_q_adjoint(b, ws);
            project(b, x.read(), strip, ws);
        }
    }
    if let Some(v) = problem.v {
        reduction.apply_p(v, ws);
    }
    outcome
}

/// The sorted decomposition of B. `x` and `y` may have no rows. It needs no memory.
fn diagonalize<R: Real>(
    bidiagonal: Bidiagonal<R>,
    x: MatrixMut<R>,
    y: MatrixMut<R>,
    graded: bool,
    ws: &Workspace,
) -> Result {
    let n = bidiagonal.d.len();
    let nothing = Padded::<R>::new(0, n, ws)?;
    let values = || {
        bidiagonal.diagonalize_padded(nothing, nothing, graded)?;
        sort(bidiagonal.d, nothing.view(), nothing.view());
        Ok(())
    };
    if x.is_empty() && y.is_empty() {
        return values();
    }
    let ws = &ws.scope();
    let Ok(w) = divide_conquer::solve(bidiagonal, x, y, graded, ws) else {
        x.set_identity();
        y.set_identity();
        return bidiagonal.diagonalize(x, y, graded).inspect(|()| sort(bidiagonal.d, x, y));
    };
    sort(w, x, y);
    // Only the QR iteration is proven to keep the small values of every bidiagonal matrix.
    if !graded || is_well_conditioned(w.read(), n) || values().is_err() {
        copy(bidiagonal.d, w.read());
    }
    Ok(())
}

/// Q ← diag(`phases`)·Re Q.
fn apply_phases<T: Scalar>(q: MatrixMut<T>, phases: Vector<T>) {
    q.fill_with(|i, j| phases.get(i).times(q.re().get(i, j)));
}
