//! Stacks of real or complex general matrices.

use super::tasks::share;
use super::{BatchResult, Report};
use crate::blas::vector::copy_matrix;
use crate::general::driver::solve;
use crate::matrix::{Complex, Matrix, MatrixMut, Result, Scalar, Stack, StackMut, Vector};
use crate::runtime::Workspace;
use crate::solvers::normalize_vectors;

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
        .inspect_err(|_| w.matrix(k).fill(Complex::NAN))
}

fn solve_copy<T: Scalar>(
    a: Matrix<T>,
    w: MatrixMut<Complex<T::Real>>,
    packed: Option<MatrixMut<T>>,
    complex: Option<MatrixMut<Complex<T::Real>>>,
    ws: &Workspace,
) -> Result {
    let (n, direct) = (a.rows(), packed.filter(|z| z.has_contiguous_columns()));
    let (copy, values) = (ws.matrix(n, n)?, ws.vector(n)?);
    let z = match direct {
        None if packed.is_some() || complex.is_some() => Some(ws.matrix(n, n)?),
        z => z,
    };
    let (factors, heads) = (ws.vector(n)?, ws.vector(n)?);
    copy_matrix(copy, a);
    solve(copy, values, z, factors, heads, ws)?;
    w.fill_with(|i, _| values.get(i));
    if let Some(z) = z {
        normalize_vectors(z, values.read());
        if let Some(to) = complex {
            unpack(to, z.read(), values.read());
        } else if let (Some(to), None) = (packed, direct) {
            copy_matrix(to, z.read());
        }
    }
    Ok(())
}

/// Gives each vector a complex column of its own.
fn unpack<T: Scalar>(to: MatrixMut<Complex<T::Real>>, z: Matrix<T>, w: Vector<Complex<T::Real>>) {
    for j in 0..z.cols() {
        let (to, x, im) = (to.column(j), z.column(j), w.get(j).im);
        if T::IS_COMPLEX || im == T::Real::ZERO {
            to.fill_with(|i| Complex::new(x.get(i).re(), x.get(i).im()));
        } else if im > T::Real::ZERO {
            to.fill_with(|i| Complex::new(x.get(i).re(), z.get(i, j + 1).re()));
        } else {
            to.fill_with(|i| Complex::new(z.get(i, j - 1).re(), -x.get(i).re()));
        }
    }
}
