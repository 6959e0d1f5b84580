//! The singular value decomposition, and least squares.

use super::borrowed::{AsView, AsViewMut, View};
use super::call::{Memory, run};
use super::convert::*;
use super::scalar::InnerReal;
use super::{Error, Factors, Fit, Matrix, Real, Result, Scalar, Singular, Svd, Vectors, outputs};
use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::{copy_matrix, largest};
use crate::compiled::compiled;
use crate::matrix as inner;
use crate::methods::{check_range, tolerance_or};
use crate::runtime::Workspace;
use crate::svd::driver::decompose_and_project;

/// The singular values of an m × n matrix, descending, and its min(m, n) pairs of singular vectors.
///
/// This is the problem of EISPACK's `svd`.
///
/// ```
/// use eispack::{Matrix, Vectors};
///
/// let a = Matrix::from_rows(&[[1.0_f64, 0.0, 0.0], [0.0, 3.0, 4.0]])?;
/// let found = eispack::svd(&a, Vectors::Yes)?;
/// assert!((found.values[0] - 5.0).abs() < 1e-14 && (found.values[1] - 1.0).abs() < 1e-14);
/// assert!((found.u[(1, 0)] * found.values[0] * found.v[(2, 0)] - 4.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn svd<R: Real>(a: &Matrix<R>, vectors: Vectors) -> Result<Svd<R>> {
    let factors = if vectors == Vectors::Yes { Factors::Thin } else { Factors::No };
    let Singular { values, u, v } = singular(a, factors)?;
    Ok(Svd { values, u, v })
}

/// The singular value decomposition of a real or complex matrix, with thin or full factors.
///
/// ```
/// use eispack::{Complex, Factors, Matrix};
///
/// let a = Matrix::from_rows(&[[Complex::new(3.0_f64, 0.0), Complex::new(0.0, 4.0)]])?;
/// let found = eispack::singular(&a, Factors::Full)?;
/// assert!((found.values[0] - 5.0).abs() < 1e-14);
/// let null = found.v.column(1);
/// assert!((a[(0, 0)] * null[0] + a[(0, 1)] * null[1]).norm_sqr() < 1e-28);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn singular<T: Scalar>(a: &Matrix<T>, factors: Factors) -> Result<Singular<T>> {
    svd_of(&a.as_view(), factors)
}

compiled!(
    pub(super) fn svd_of<T: Scalar>(a: &View<T>, factors: Factors) -> Result<Singular<T>> {
        let [m, n] = a.shape();
        let factor = |rows: usize| match factors {
            Factors::No => zero_matrix(0, 0),
            Factors::Thin => zero_matrix(rows, m.min(n)),
            Factors::Full => zero_matrix(rows, rows),
        };
        let (mut values, mut u, mut v) = (zeros(m.min(n))?, factor(m)?, factor(n)?);
        let (left, right) = (&mut u.as_view_mut(), &mut v.as_view_mut());
        outputs::svd(a, &mut values, Some(left), Some(right), &mut Memory::transient())?;
        Ok(Singular { values, u, v })
    }
);

/// The X of least norm among those that minimise ‖A·X − B‖.
///
/// Singular values of up to `tolerance` times the largest count as zero; 0 stands for max(m, n)·ε.
/// This is the problem of `minfit`.
///
/// ```
/// use eispack::Matrix;
///
/// // The line through (0, 1), (1, 3) and (2, 5).
/// let a = Matrix::from_rows(&[[1.0_f64, 0.0], [1.0, 1.0], [1.0, 2.0]])?;
/// let fit = eispack::least_squares(&a, &Matrix::from_rows(&[[1.0], [3.0], [5.0]])?, 0.0)?;
/// assert!(fit.rank == 2 && (fit.solution[(1, 0)] - 2.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn least_squares<R: Real>(a: &Matrix<R>, b: &Matrix<R>, tolerance: f64) -> Result<Fit<R>> {
    fit_of(&a.as_view(), &b.as_view(), tolerance)
}

compiled!(
    pub(super) fn fit_of<R: Real>(a: &View<R>, b: &View<R>, tolerance: f64) -> Result<Fit<R>> {
        Error::require(b.shape()[0] == a.shape()[0], "b", "has the wrong number of rows")?;
        run(|ws| fit::<R, InnerReal<R>>(a.matrix(), b.matrix(), tolerance, ws))
    }
);

fn fit<R: Real, U: inner::Real>(
    a: inner::Matrix<U>,
    b: inner::Matrix<U>,
    tolerance: f64,
    ws: &Workspace,
) -> Result<Fit<R>> {
    let (m, n) = (a.rows(), a.cols());
    let share = tolerance_or(tolerance, U::of_count(m.max(n)) * U::EPSILON)?;
    let padded = |x: inner::Matrix<U>| {
        let copy = ws.matrix::<U>(m.max(n), x.cols())?;
        copy_matrix(copy.block(..m, ..), x);
        Ok(copy)
    };
    let (v, projected) = (padded(a)?, padded(b)?);
    let (w, x) = (ws.vector(n)?, ws.matrix(n, b.cols())?);
    if m > 0 && n > 0 {
        decompose_and_project(m, v, w, projected, ws.vector(n)?, ws)?;
    }
    let cutoff = share * largest(w.read());
    let weights = projected.block(..n, ..);
    weights.fill_with(|i, j| match w.get(i) {
        value if value > cutoff => weights.get(i, j) / value,
        _ => U::ZERO,
    });
    gemm(x, Update::Set, v.block(..n, ..), weights, ws);
    check_range(x.read())?;
    Ok(Fit { solution: store_matrix(x)?, rank: w.iter().filter(|&value| value > cutoff).count() })
}
