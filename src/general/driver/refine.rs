//! Checks eigenpairs against the matrix as it was given, and refines those that fail.
//!
//! Balancing can spoil vectors (James, Langou and Lowery, 2014) and, more rarely, eigenvalues
//! (Watkins, 2006). Its eigenvalues are usually far better than any found without it, so they stay if
//! they can: a vector with a large residual is found again by inverse iteration, at O(n²) each. Only
//! if an eigenvalue has no good vector at all is the whole problem solved again, by unitary steps.

use std::ops::Range;

use super::Problem;
use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::{copy_matrix, copy_part, largest_in, scale};
use crate::general::hessenberg::InverseIteration;
use crate::matrix::{Complex, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, Vector};
use crate::runtime::Workspace;
use crate::tuning::general::RESIDUAL_PANEL;

/// A residual is small up to this many times max(n, 10)·ε·‖A‖₁·‖x‖₁.
const TOLERANCE: f64 = 2.0;
/// Without vectors, about this many eigenvalues at most are checked. Ill conditioning is a trait of
/// whole regions of the spectrum, and checking all would cost more than finding them.
const SAMPLES: usize = 64;

/// The matrix before scaling and reduction, with the results that were found for it.
pub struct Original<'a, T: Scalar>(pub Problem<'a, T>);

impl<T: Scalar> Original<'_, T> {
    /// Leaves results with small residuals. The matrix is destroyed.
    #[cold]
    pub fn verify_and_refine(&self, ws: &Workspace) -> Result {
        let Problem { a, w, .. } = self.0;
        let scaling = Scaling::to_unit(largest_in(a.read(), Part::Full));
        copy_part(a, scaling.factor, a.read(), Part::Full);
        match self.keep_eigenvalues(scaling, ws) {
            Ok(true) => return Ok(()),
            Ok(false) => {}
            Err(_) => self.0.reflect(ws),
        }
        let outcome = self.0.iterate(ws);
        scale(w, Complex::from_real(scaling.inverse));
        outcome
    }

    /// Whether every eigenvalue has a good vector, which is then in `z`. If not, the matrix is left
    /// reduced and `z` holds that reduction. Without memory, the matrix is not changed.
    fn keep_eigenvalues(&self, scaling: Scaling<T::Real>, ws: &Workspace) -> Result<bool> {
        let Problem { a, w, z, .. } = self.0;
        let (ws, n, w) = (&ws.scope(), a.rows(), w.read());
        let tolerance = T::Real::of(TOLERANCE) * T::Real::of_count(n.max(10)) * T::Real::EPSILON;
        let is_doubtful = ws.slice(n, true)?;
        if let Some(z) = z {
            let limit = tolerance * norm(a.read());
            mark_large_residuals(a.read(), scaling, w, z, limit, is_doubtful, ws)?;
            if !is_doubtful.contains(&true) {
                return Ok(true);
            }
        }
        let iteration =
            InverseIteration { h: a.read(), scratch: ws.vector(n)?, flags: ws.vector(n)? };
        let (heads, found) = (ws.vector(n)?, ws.matrix(n, 2)?);
        let basis = z.map(|_| ws.matrix(n, n)).transpose()?;
        let reduced = Problem { z: basis, heads, ..self.0.clone() };
        reduced.reflect(ws);

        let step = if z.is_some() { 1 } else { n.div_ceil(SAMPLES) };
        let doubtful = vectors::<T>(w, 0..n).filter(|columns| is_doubtful[columns.start]);
        for columns in doubtful.step_by(step) {
            let (k, found) = (columns.start, found.block(.., ..columns.len()));
            let is_good = iteration.vector(scaling.apply(w.get(k)), found, k) <= tolerance;
            match (z.zip(basis), is_good) {
                (Some((z, basis)), true) => {
                    gemm(z.block(.., columns), Update::Set, basis, found, ws);
                }
                (Some((z, basis)), false) => copy_matrix(z, basis.read()),
                (None, _) => {}
            }
            if !is_good {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The columns of each eigenvector that starts in `range`: two for a real matrix's conjugate pair.
fn vectors<T: Scalar>(
    w: Vector<Complex<T::Real>>,
    range: Range<usize>,
) -> impl Iterator<Item = Range<usize>> {
    range.filter_map(move |k| match w.get(k).im {
        im if T::IS_COMPLEX || im == T::Real::ZERO => Some(k..k + 1),
        im => (im > T::Real::ZERO).then_some(k..k + 2),
    })
}

/// Sets `is_large` for each vector whose residual exceeds `limit` times its norm. `a` has been
/// multiplied by `scaling` and `w` has not. The vectors are brought near unit size.
fn mark_large_residuals<T: Scalar>(
    a: Matrix<T>,
    scaling: Scaling<T::Real>,
    w: Vector<Complex<T::Real>>,
    z: MatrixMut<T>,
    limit: T::Real,
    is_large: &mut [bool],
    ws: &Workspace,
) -> Result {
    let (ws, n) = (&ws.scope(), a.rows());
    let products = ws.matrix::<T>(n, n.min(RESIDUAL_PANEL + 1))?;
    for columns in vectors::<T>(w, 0..n) {
        let x = z.block(.., columns);
        let size = largest_in(x.read(), Part::Full);
        copy_part(x, Scaling::to_unit(size).factor, x.read(), Part::Full);
    }
    for first in (0..n).step_by(RESIDUAL_PANEL) {
        let panel = z.block(.., first..n.min(first + RESIDUAL_PANEL + 1));
        gemm(products.block(.., ..panel.cols()), Update::Set, a, panel, ws);
        for columns in vectors::<T>(w, first..n.min(first + RESIDUAL_PANEL)) {
            let value = scaling.apply(w.get(columns.start));
            let product = products.block(.., columns.start - first..columns.end - first);
            let (mut residual, mut size) = (T::Real::ZERO, T::Real::ZERO);
            for i in 0..n {
                let x = entry(z.block(.., columns.clone()), i);
                residual += (entry(product, i) - value * x).abs1();
                size += x.abs1();
            }
            // Written so that a vector of zeros or NaN is large too.
            let is_small = residual < limit * size;
            is_large[columns].fill(!is_small);
        }
    }
    Ok(())
}

/// Entry `i` of the vector that one or two columns hold.
fn entry<T: Scalar>(columns: MatrixMut<T>, i: usize) -> Complex<T::Real> {
    let first = columns.get(i, 0);
    match columns.cols() {
        1 => Complex::new(first.re(), first.im()),
        _ => Complex::new(first.re(), columns.get(i, 1).re()),
    }
}

/// The largest sum of |re| + |im| over a column.
fn norm<T: Scalar>(a: Matrix<T>) -> T::Real {
    let sum = |j: usize| a.column(j).iter().fold(T::Real::ZERO, |sum, x| sum + x.abs1());
    (0..a.cols()).map(sum).fold(T::Real::ZERO, Real::max)
}
