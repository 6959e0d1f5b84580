//! Eigenvectors that may replace the matrix, as LAPACK's `syev` and `heev` return them. No sign is
//! promised, so no time is spent on one.

use super::{Tridiagonal, by_blocks, find_vectors, real_eigenpairs};
use crate::blas::vector::copy_part;
use crate::matrix::{Error, MatrixMut, Part, Result, Scalar};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::symmetric::in_place;
use crate::symmetric::reduction::{Reduction, reduce_and_store};
use crate::tridiagonal::driver::{self as tridiagonal, Convention, Vectors};
use crate::tuning::symmetric::DECOUPLE_ABOVE;

/// From the lower triangle of `a`. `z` may lie where `a` or its transpose does. It needs no memory.
#[inline]
pub fn eigenpairs<T: Scalar>(
    a: MatrixMut<T>,
    t: Tridiagonal<T>,
    z: MatrixMut<T>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    if by_blocks(a, t.d, Some(z), DECOUPLE_ABOVE, ws) {
        return Ok(());
    }
    if n > SMALL_ORDER {
        match Reduction::of_copy(a, t, n, ws) {
            Err(Error::OutOfMemory) => {}
            reduction => return find_vectors(&reduction?, t, z, None, ws),
        }
    }
    if !T::IS_COMPLEX {
        return real_eigenpairs(a.re().read(), Tridiagonal::real(t.d, t.e), z.re(), ws);
    }
    let Ok(copy) = ws.matrix(n, n) else {
        return without_memory(a, t, z, ws);
    };
    copy_part(copy, T::Real::ONE, a.read(), Part::Lower);
    super::eigenpairs(copy, t, z, ws)
}

/// Forms the complex Q where its reflections are. QL's rotations are real, and take the two planes as
/// one matrix of twice the rows.
#[cold]
fn without_memory<T: Scalar>(
    a: MatrixMut<T>,
    t: Tridiagonal<T>,
    z: MatrixMut<T>,
    ws: &Workspace,
) -> Result {
    copy_part(z, T::Real::ONE, a.read(), Part::Lower);
    reduce_and_store(z, t, ws)?;
    in_place::form(z, t.e.read());
    z.fill_with(|i, j| z.get(i, j) * t.phases.get(j).conjugate());
    let planes = z.stacked().expect("the imaginary parts of a column follow its real parts");
    tridiagonal::solve(t.d, t.e.part(1..), Vectors::Update(planes), Convention::Implicit, ws)
}
