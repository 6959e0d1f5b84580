//! The Cholesky factorisation B = L·Lᵀ, by halves (Gustavson, 1997): n³/3 flops, nearly all in
//! matrix products, and no memory.

use super::{below_diagonal, mirror_upper, unblocked};
use crate::blas::gemm::{Update, gemmt};
use crate::blas::scan::scan;
use crate::blas::trsm::{LEAF_ORDER, Triangle, factor_small};
use crate::blas::vector::swap;
use crate::matrix::{Error, Matrix, MatrixMut, Part, Real, Result, Vector, VectorMut};
use crate::runtime::Workspace;

/// Factors the finite matrix in the upper triangle of `b`, which stays. L goes to the strict lower
/// triangle and to `diagonal`.
pub fn factor<'a, R: Real>(
    b: MatrixMut<'a, R>,
    diagonal: VectorMut<'a, R>,
    ws: &Workspace,
) -> Result<Triangle<'a, R>> {
    let outcome = if b.rows() <= unblocked::FASTEST_UP_TO {
        unblocked::factor(b, diagonal)
    } else {
        // B's own diagonal waits in `diagonal` meanwhile.
        mirror_upper(b);
        diagonal.fill_with(|i| b.get(i, i));
        let outcome = factor_lower(b, ws);
        swap(diagonal, b.diagonal());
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
fn factor_lower<R: Real>(b: MatrixMut<R>, ws: &Workspace) -> Result {
    if b.rows() <= LEAF_ORDER {
        return factor_small(b);
    }
    let half = (b.rows() / 2).next_multiple_of(LEAF_ORDER / 2);
    let (head, tail) = (b.block(..half, ..half), b.block(half.., half..));
    let below = b.block(half.., ..half);
    factor_lower(head, ws)?;
    let head = Triangle::lower(head.read(), head.diagonal().read());
    head.transposed().solve_right(below, ws);
    let across = below.transposed();
    gemmt(tail, Part::Lower, Update::Subtract, below, across, ws);
    factor_lower(tail, ws)
}
