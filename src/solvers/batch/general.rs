//! Stacks of real or complex general matrices.

use super::tasks::share;
use super::{BatchResult, Report};
use crate::blas::vector::copy_matrix;
use crate::general::driver::solve;
use crate::matrix::{Complex, Error, Matrix, MatrixMut, Result, Scalar, Stack, StackMut};
use crate::runtime::Workspace;
use crate::solvers::unit_vectors::{store_complex, store_packed};

/// The vectors go to `packed` or to `complex`, as in [`Eigenvectors`](super::Eigenvectors).
pub fn solve_all<T: Scalar>(
    a: Stack<T>,
    w: StackMut<Complex<T::Real>>,
    packed: Option<StackMut<T>>,
    complex: Option<StackMut<Complex<T::Real>>>,
    report: Report,
    ws: &Workspace,
) -> BatchResult {
    if a.rows() == 0 {
        return Ok(());
    }
    share((a, w, packed, complex), report, ws, |(a, w, packed, complex), fail, ws| {
        for k in 0..a.count() {
            solve_one(a, w, packed, complex, k, ws).unwrap_or_else(|error| fail(k, error));
        }
    })
}

/// Matrix `k` alone.
pub fn solve_one<T: Scalar>(
    a: Stack<T>,
    w: StackMut<Complex<T::Real>>,
    packed: Option<StackMut<T>>,
    complex: Option<StackMut<Complex<T::Real>>>,
    k: usize,
    ws: &Workspace,
) -> Result {
    let (packed, complex) = (packed.map(|z| z.matrix(k)), complex.map(|z| z.matrix(k)));
    solve_copy(a.matrix(k), w.matrix(k), packed, complex, &ws.scope())
        .inspect_err(|_| w.matrix(k).fill(Complex::NAN))?;
    if w.matrix(k).column(0).iter().all(Scalar::finite) { Ok(()) } else { Err(Error::Overflow) }
}

fn solve_copy<T: Scalar>(
    a: Matrix<T>,
    w: MatrixMut<Complex<T::Real>>,
    packed: Option<MatrixMut<T>>,
    complex: Option<MatrixMut<Complex<T::Real>>>,
    ws: &Workspace,
) -> Result {
    let (n, has_vectors) = (a.rows(), packed.is_some() || complex.is_some());
    let (memory, values) =
        (ws.matrix::<T>(n, if has_vectors { 2 * n + 2 } else { n + 2 })?, ws.vector(n)?);
    let (copy, factors, heads) =
        (memory.block(.., ..n), memory.column(n).re(), memory.column(n + 1));
    let z = has_vectors.then(|| memory.block(.., n + 2..));
    copy_matrix(copy, a);
    solve(copy, values, z, factors, heads, ws)?;
    w.column(0).fill_with(|i| values.get(i));
    match (z, packed, complex) {
        (Some(z), Some(to), _) => store_packed(to, z.read(), values.read()),
        (Some(z), _, Some(to)) => store_complex(to, z.read(), values.read()),
        _ => {}
    }
    Ok(())
}
