//! The Cholesky factorisation B = L·L*, by halves (Gustavson, 1997), as LAPACK's `potrf2`: n³/3
//! flops, nearly all in matrix products, and no memory.

use super::triangles::{as_lower, below_diagonal, mirror_upper};
use super::unblocked;
use crate::blas::gemm::{Update, adjoint, gemmt};
use crate::blas::scan::scan;
use crate::blas::trsm::{Triangle, factor_small};
use crate::blas::vector::swap;
use crate::matrix::{Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::methods::{DEFINITE_UNBLOCKED_UP_TO, TRSM_LEAF_ORDER};

/// Factors the finite matrix in the upper triangle of `b`, which stays. L goes to the strict lower
/// triangle and to `diagonal`.
pub fn factor<'a, T: Scalar>(
    b: MatrixMut<'a, T>,
    diagonal: VectorMut<'a, T::Real>,
    ws: &Workspace,
) -> Result<Triangle<'a, T>> {
    let outcome = if b.rows() <= DEFINITE_UNBLOCKED_UP_TO {
        unblocked::factor(b, diagonal, as_lower(b))
    } else {
        // B's own diagonal waits in `diagonal` meanwhile.
        mirror_upper(b);
        diagonal.fill_with(|i| b.re().get(i, i));
        let outcome = factor_lower(b, ws);
        swap(diagonal, b.re().diagonal());
        outcome
    };
    outcome.map(|()| Triangle::lower(b.read(), diagonal.read()))
}

/// The factor that [`factor`] left in `b` and `diagonal`, if it is finite and not singular.
pub fn stored<'a, R: Real>(b: Matrix<'a, R>, diagonal: Vector<'a, R>) -> Result<Triangle<'a, R>> {
    scan(below_diagonal(b), Part::Lower, "b")?;
    scan(diagonal.as_column(), Part::Full, "dl")?;
    if diagonal.iter().any(|entry| entry == R::ZERO) {
        return Err(Error::NotDefinite);
    }
    Ok(Triangle::lower(b, diagonal))
}

/// The order of the first leading minor that is not positive definite (LAPACK's `info`), from the
/// `diagonal` with which [`factor`] or [`stored`] failed with [`Error::NotDefinite`].
pub fn failed_pivot<R: Real>(diagonal: Vector<R>) -> usize {
    1 + diagonal.iter().take_while(|&entry| entry != R::ZERO).count()
}

/// Replaces the lower triangle of `b`, diagonal included, by L.
fn factor_lower<T: Scalar>(b: MatrixMut<T>, ws: &Workspace) -> Result {
    if b.rows() <= TRSM_LEAF_ORDER {
        return factor_small(b);
    }
    let half = (b.rows() / 2).next_multiple_of(TRSM_LEAF_ORDER / 2);
    let (head, tail) = (b.block(..half, ..half), b.block(half.., half..));
    let below = b.block(half.., ..half);
    factor_lower(head, ws)?;
    let head = Triangle::lower(head.read(), head.re().diagonal().read());
    head.adjoint().solve_right(below, ws);
    gemmt(tail, Part::Lower, Update::Subtract, below, adjoint(below), ws);
    factor_lower(tail, ws)
}
