//! The polynomial problem Σ λᵏ·Aₖ·x = 0.
//!
//! λ is scaled so that the first and the last coefficient weigh the same, and QZ solves the companion
//! pencil, whose vectors are (λᴹ⁻¹x, …, λx, x). The larger of the two ends gives x. About 50(M·n)³
//! operations (Higham, Li and Tisseur, "Backward error of polynomial eigenproblems solved by
//! linearization", 2007).

use super::general::unpack;
use super::input::rescale;
use super::iteration::normalize;
use crate::blas::gemv::gemv;
use crate::blas::scan::scan;
use crate::blas::vector::{copy, copy_matrix, copy_part, norm, scale};
use crate::matrix::{Complex, Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling};
use crate::matrix::{Vector, VectorMut};
use crate::pencil;
use crate::runtime::Workspace;

/// α and β both count as zero up to this many times ε times the pencil's order.
const SINGULAR: f64 = 4.0;

/// A coefficient Aₖ, and the name of the argument that it came from.
pub type Coefficient<'a, R> = (Matrix<'a, R>, &'static str);

/// The M·n eigenvalues α/β, with β ≥ 0, and a vector of length 1 and a backward error for each.
pub struct Solution<'a, R: Real> {
    pub alpha: VectorMut<'a, Complex<R>>,
    pub beta: VectorMut<'a, R>,
    pub vectors: Option<MatrixMut<'a, Complex<R>>>,
    pub errors: Option<VectorMut<'a, R>>,
}

/// Fills `solution`, whose α and β are contiguous. It does so even if the polynomial is
/// [`Error::Singular`] for every λ, or if a backward error exceeds √ε, which is [`Error::Inaccurate`].
pub fn solve<R: Real>(
    coefficients: &[Coefficient<R>],
    solution: Solution<R>,
    ws: &Workspace,
) -> Result {
    let Solution { alpha, beta, .. } = solution;
    let (order, ws) = (beta.len(), &ws.scope());
    if order == 0 {
        return Ok(());
    }
    let scaled = Scaled::new(coefficients, ws)?;
    let n = scaled.entries.rows();
    let (a, b) = (ws.matrix(order, order)?, ws.matrix(order, order)?);
    let (z, x, residual) = (ws.matrix(order, order)?, ws.vector(n)?, ws.vector(n)?);
    scaled.companion(a, b);
    pencil::driver::solve(a, b, alpha, beta, Some(z), ws)?;

    let mut status = Ok(());
    for j in (0..order).rev() {
        let size = alpha.get(j).modulus().max(beta.get(j));
        let top = if size > beta.get(j) { 0 } else { order - n };
        unpack(z.block(top..top + n, ..).read(), j, alpha.get(j).im, x);
        normalize(x);
        let error = match size > R::of(SINGULAR) * R::of_count(order) * R::EPSILON {
            true => scaled.error(alpha.get(j).over(size), beta.get(j) / size, x.read(), residual),
            false => {
                status = Err(Error::Singular { index: j + 1 });
                R::INFINITY
            }
        };
        if error > R::EPSILON.sqrt() {
            status = status.and(Err(Error::Inaccurate));
        }
        solution.vectors.inspect(|z| copy(z.column(j), x.read()));
        solution.errors.inspect(|errors| errors.set(j, error));
    }
    // Sharing the factor between α and β keeps both in range.
    let half = scaled.stretch / 2;
    rescale(alpha.as_column(), R::power_of_two(half));
    scale(beta, R::power_of_two(half - scaled.stretch));
    status
}

/// The polynomial in μ = λ/2^stretch, with its largest entry near 1.
struct Scaled<'a, R: Real> {
    /// The coefficients side by side.
    entries: Matrix<'a, R>,
    /// Their Frobenius norms, but 1 for a zero one.
    weights: Vector<'a, R>,
    stretch: i32,
}

impl<'a, R: Real> Scaled<'a, R> {
    fn new(coefficients: &[Coefficient<R>], ws: &'a Workspace) -> Result<Self> {
        let (n, count) = (coefficients[0].0.rows(), coefficients.len());
        let (entries, weights) = (ws.matrix(n, n * count)?, ws.vector(count)?);
        let sizes = ws.slice(count, R::ZERO)?;
        for (size, &(a, name)) in sizes.iter_mut().zip(coefficients) {
            *size = scan(a, Part::Full, name)?;
        }
        let exponent = |k: usize| i64::from(Scaling::to_unit(sizes[k]).inverse.exponent());
        let present = || (0..count).filter(|&k| sizes[k] > R::ZERO);
        let stretch = match present().next().zip(present().next_back()) {
            Some((low, high)) if low < high => {
                let gap = (high - low) as i64;
                (exponent(low) - exponent(high) + gap / 2).div_euclid(gap)
            }
            _ => 0,
        };
        let stretched = |k: usize| exponent(k) + k as i64 * stretch;
        let top = present().map(stretched).max().unwrap_or(0);
        weights.fill(R::ONE);
        for k in present() {
            let (block, unit) = (entries.block(.., k * n..(k + 1) * n), Scaling::to_unit(sizes[k]));
            copy_part(block, unit.factor, coefficients[k].0, Part::Full);
            let shift = (stretched(k) - top).max(i32::MIN.into());
            rescale(block, R::power_of_two(shift as i32));
            let columns = (0..n).map(|j| norm(block.column(j).read()));
            weights.set(k, columns.fold(R::ZERO, R::hypot));
        }
        Ok(Self { entries: entries.read(), weights: weights.read(), stretch: stretch as i32 })
    }

    fn coefficient(&self, k: usize) -> Matrix<'a, R> {
        let n = self.entries.rows();
        self.entries.block(.., k * n..(k + 1) * n)
    }

    /// Fills two matrices of zeros with the pencil A − μ·B.
    fn companion(&self, a: MatrixMut<R>, b: MatrixMut<R>) {
        let (n, degree) = (self.entries.rows(), self.weights.len() - 1);
        for (j, k) in (0..degree).rev().enumerate() {
            let block = a.block(..n, j * n..(j + 1) * n);
            copy_part(block, -R::ONE, self.coefficient(k), Part::Full);
        }
        a.block(n.., ..).diagonal().fill(R::ONE);
        b.diagonal().fill(R::ONE);
        copy_matrix(b.block(..n, ..n), self.coefficient(degree));
    }

    /// The least relative change in the coefficients that makes (α/β, x) exact, by Horner's rule.
    fn error(
        &self,
        alpha: Complex<R>,
        beta: R,
        x: Vector<Complex<R>>,
        residual: VectorMut<Complex<R>>,
    ) -> R {
        residual.fill(Scalar::ZERO);
        let (mut power, mut bound) = (R::ONE, R::ZERO);
        for k in (0..self.weights.len()).rev() {
            scale(residual, alpha);
            gemv(residual.re(), power, self.coefficient(k), x.re());
            gemv(residual.im(), power, self.coefficient(k), x.im());
            bound = bound * alpha.modulus() + power * self.weights.get(k);
            power *= beta;
        }
        R::INFINITY.min(norm(residual.read()) / (bound * norm(x)))
    }
}
