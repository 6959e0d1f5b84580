//! Singular value decompositions of a stack.

use super::tasks::share;
use super::{BatchResult, Report};
use crate::blas::vector::copy_matrix;
use crate::matrix::{Error, Matrix, MatrixMut, Result, Scalar, Stack, StackMut, VectorMut};
use crate::runtime::Workspace;
use crate::svd::driver::decompose_sorted;
use crate::svd::lanewise::Batch;

pub fn solve_all<T: Scalar>(
    a: Stack<T>,
    s: StackMut<T::Real>,
    u: Option<StackMut<T>>,
    vh: Option<StackMut<T>>,
    report: Report,
    ws: &Workspace,
) -> BatchResult {
    share((a, s, u, vh), report, ws, |(a, s, u, vh), fail, ws| {
        let mut solve_alone = |k: usize, ws: &Workspace| {
            solve_one(a, s, u, vh, k, ws).unwrap_or_else(|error| fail(k, error));
        };
        Batch { a, s, u, vh }.solve(&mut solve_alone, ws);
    })
}

/// Matrix `k` alone.
pub fn solve_one<T: Scalar>(
    a: Stack<T>,
    s: StackMut<T::Real>,
    u: Option<StackMut<T>>,
    vh: Option<StackMut<T>>,
    k: usize,
    ws: &Workspace,
) -> Result {
    let (s, u, vh) = (s.matrix(k).column(0), u.map(|u| u.matrix(k)), vh.map(|vh| vh.matrix(k)));
    solve_copy(a.matrix(k), s, u, vh, &ws.scope()).inspect_err(|_| s.fill(T::Real::NAN))?;
    if s.is_empty() || s.get(0).finite() { Ok(()) } else { Err(Error::Overflow) }
}

fn solve_copy<T: Scalar>(
    a: Matrix<T>,
    s: VectorMut<T::Real>,
    u: Option<MatrixMut<T>>,
    vh: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Result {
    // The driver works on the columns of a tall matrix, and on the rows of a wide one.
    let (m, n) = (a.rows(), a.cols());
    let copy = if m < n { ws.matrix(n, m)?.transposed() } else { ws.matrix(m, n)? };
    let (values, scratch) = (ws.vector(s.len())?, ws.vector(s.len())?);
    copy_matrix(copy, a);
    decompose_sorted(copy, values, u, vh, scratch, ws)?;
    s.fill_with(|j| values.get(j));
    Ok(())
}
