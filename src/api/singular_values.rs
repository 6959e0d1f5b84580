//! The singular value decomposition, and least squares.

use super::convert::*;
use super::scalar::InnerReal;
use super::{Error, Fit, Matrix, Real, Result, Svd, Vectors};
use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::largest;
use crate::compiled::compiled;
use crate::matrix::{self as inner, MatrixMut, Real as _};
use crate::methods::{check_range, tolerance_or};
use crate::runtime::Workspace;
use crate::svd::driver::{decompose, decompose_and_project};

compiled!(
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
        let is_wide = a.rows() < a.cols();
        let (long, short) = (a.rows().max(a.cols()), a.rows().min(a.cols()));
        Workspace::run(|ws| {
            let tall = ws.matrix::<InnerReal<R>>(long, short)?;
            tall.fill_with(|i, j| load(a[if is_wide { (j, i) } else { (i, j) }]));
            let (w, v) = (ws.vector(short)?, vectors.allocate(short, short, ws)?);
            if short > 0 {
                decompose(tall.read(), w, v.is_some(), tall, v, ws.vector(short)?, ws)?;
            }
            let mut order = collect(0..short)?;
            order.sort_unstable_by(|&i, &j| w.get(j).compare(w.get(i)));
            let sorted = |z: Option<MatrixMut<InnerReal<R>>>| match z {
                Some(z) => Matrix::from_fn(z.rows(), short, |i, j| store(z.get(i, order[j]))),
                None => store_vectors(z),
            };
            let (u, v) = (sorted(v.and(Some(tall)))?, sorted(v)?);
            let (u, v) = if is_wide { (v, u) } else { (u, v) };
            let values = collect(order.iter().map(|&j| store(w.get(j))))?;
            Ok(Svd { values, u, v })
        })
    }
);

compiled!(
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
        Error::require(b.rows() == a.rows(), "b", "has the wrong number of rows")?;
        Workspace::run(|ws| fit::<R, InnerReal<R>>(a, b, tolerance, ws))
    }
);

fn fit<R: Real, U: inner::Real>(
    a: &Matrix<R>,
    b: &Matrix<R>,
    tolerance: f64,
    ws: &Workspace,
) -> Result<Fit<R>> {
    let (m, n) = (a.rows(), a.cols());
    let share = tolerance_or(tolerance, U::of_count(m.max(n)) * U::EPSILON)?;
    let padded = |x: &Matrix<R>| {
        let copy = ws.matrix::<U>(m.max(n), x.cols())?;
        copy.block(..m, ..).fill_with(|i, j| load(x[(i, j)]));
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
