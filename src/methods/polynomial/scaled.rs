//! A matrix polynomial in μ = λ/γ, equilibrated at |μ| = 1: its companion pencil, and the backward
//! errors of its eigenpairs.

use super::coefficients::Polynomial;
use super::level::{Level, number};
use crate::blas::gemv::gemv;
use crate::blas::vector::{copy_matrix, copy_part, dot, norm, scale};
use crate::matrix::{Complex, Matrix, MatrixMut, Part, Real, Result, Scalar, Vector, VectorMut};
use crate::methods::equilibration::{
    Equilibration, OF_ZERO, exponent, rescale_vector, times_power_of_two,
};
use crate::runtime::Workspace;

/// μ = α/β, with the larger of |α| and β equal to 1.
pub type Ratio<R> = (Complex<R>, R);

/// How far the coefficients must change to make an eigenpair exact.
#[derive(Clone, Copy)]
pub struct BackwardError<R> {
    /// Relative to their Frobenius norms as they were given.
    pub normwise: R,
    /// At least that. It also counts the error in each row and column beside their own sizes.
    pub strict: R,
}

pub struct Scaled<'a, R: Real> {
    /// The coefficients side by side.
    entries: Matrix<'a, R>,
    units: Equilibration<'a>,
    /// For each coefficient a column: the largest entry of each of its rows, then of each column.
    largest: Matrix<'a, R>,
    /// The norms γᵏ·‖Aₖ‖ over 2^`top`, but 1 for a zero coefficient.
    weights: Vector<'a, R>,
    top: i32,
    /// The polynomial's range, as moduli of μ.
    range: [R; 2],
    work: [VectorMut<'a, Complex<R>>; 2],
    sizes: VectorMut<'a, R>,
}

impl<'a, R: Real> Scaled<'a, R> {
    pub fn new(polynomial: &Polynomial<R>, gamma: Level, ws: &'a Workspace) -> Result<Self> {
        let (n, count) = (polynomial.order(), polynomial.degree() + 1);
        let (entries, largest) = (ws.matrix(n, n * count)?, ws.matrix::<R>(2 * n, count)?);
        let (powers, weights) = (ws.slice(count, (R::ONE, 0))?, ws.vector(count)?);
        (0..count).for_each(|k| powers[k] = number(k as Level * gamma));
        let terms = || polynomial.coefficients.iter().map(|a| a.0).zip(powers.iter().copied());
        let size = |i, j| {
            terms().fold(OF_ZERO, |most, (a, power)| most.max(exponent(a.get(i, j)) + power.1))
        };
        let units = Equilibration::of(n, size, ws)?;
        for (k, (a, (fraction, power))) in terms().enumerate() {
            entries.block(.., k * n..(k + 1) * n).fill_with(|i, j| {
                let power = power + units.rows[i] + units.columns[j];
                let entry = times_power_of_two(a.get(i, j), power) * fraction;
                largest.update(i, k, |most| most.max(entry.abs()));
                largest.update(n + j, k, |most| most.max(entry.abs()));
                entry
            });
        }
        let (sizes, is_present) = (polynomial.sizes, |k: usize| polynomial.sizes[k].norm > R::ZERO);
        let exponent = |k: usize| sizes[k].exponent + powers[k].1;
        let top = (0..count).filter(|&k| is_present(k)).map(exponent).max().unwrap_or(0);
        weights.fill_with(|k| match is_present(k) {
            true => times_power_of_two(sizes[k].norm * powers[k].0, exponent(k) - top),
            false => R::ONE,
        });
        let range = polynomial.range.map(|end| {
            let (fraction, power) = number::<R>(end - gamma);
            fraction * R::power_of_two(power)
        });
        let (entries, largest, weights) = (entries.read(), largest.read(), weights.read());
        let (work, sizes) = ([ws.vector(n)?, ws.vector(n)?], ws.vector(2 * n)?);
        Ok(Self { entries, units, largest, weights, top, range, work, sizes })
    }

    fn coefficient(&self, k: usize) -> Matrix<'a, R> {
        let n = self.entries.rows();
        self.entries.block(.., k * n..(k + 1) * n)
    }

    /// Fills two matrices of zeros with the pencil A − μ·B, whose vectors are (μᴹ⁻¹x, …, μx, x).
    pub fn companion(&self, a: MatrixMut<R>, b: MatrixMut<R>) {
        let (n, degree) = (self.entries.rows(), self.weights.len() - 1);
        for (j, k) in (0..degree).rev().enumerate() {
            let block = a.block(..n, j * n..(j + 1) * n);
            copy_part(block, -R::ONE, self.coefficient(k), Part::Full);
        }
        a.block(n.., ..).diagonal().fill(R::ONE);
        b.diagonal().fill(R::ONE);
        copy_matrix(b.block(..n, ..n), self.coefficient(degree));
    }

    /// y ← x in the caller's units, over the power of two that is returned, which brings it near 1.
    pub fn unscale(&self, y: VectorMut<Complex<R>>, x: Vector<Complex<R>>) -> i32 {
        rescale_vector(y, x, |j| self.units.columns[j])
    }

    pub fn backward_error(
        &self,
        (alpha, beta): Ratio<R>,
        x: Vector<Complex<R>>,
    ) -> BackwardError<R> {
        let [residual, unscaled] = self.work;
        residual.fill(Scalar::ZERO);
        let (mut power, mut bound) = (R::ONE, R::ZERO);
        for k in (0..self.weights.len()).rev() {
            scale(residual, alpha);
            self.add_product(residual, power, k, x);
            bound = bound * alpha.modulus() + power * self.weights.get(k);
            power *= beta;
        }
        let equilibrated = self.equilibrated_error(alpha.modulus() / beta, residual.read(), x);
        let top = self.top + self.unscale(unscaled, x);
        residual.fill_with(|i| times_power_of_two(residual.get(i), -self.units.rows[i] - top));
        let normwise = R::INFINITY.min(norm(residual.read()) / (bound * norm(unscaled.read())));
        BackwardError { normwise, strict: normwise.max(equilibrated) }
    }

    /// ‖residual‖/‖x‖ after one more sweep of equilibration, at this modulus of μ.
    fn equilibrated_error(
        &self,
        modulus: R,
        residual: Vector<Complex<R>>,
        x: Vector<Complex<R>>,
    ) -> R {
        let (sizes, modulus) = (self.sizes, modulus.max(self.range[0]).min(self.range[1]));
        let (alpha, beta) = (modulus.min(R::ONE), R::ONE / modulus.max(R::ONE));
        sizes.fill(R::ZERO);
        let mut power = R::ONE;
        for k in (0..self.weights.len()).rev() {
            sizes.fill_with(|i| sizes.get(i) * alpha + power * self.largest.get(i, k));
            power *= beta;
        }
        if sizes.iter().any(|size| size < R::SQUARE_MIN) {
            // The residual may have underflowed.
            return R::INFINITY;
        }
        let (mut error, mut length) = (R::ZERO, R::ZERO);
        for i in 0..x.len() {
            error += residual.get(i).abs1() / sizes.get(i).sqrt();
            length += x.get(i).abs1() * sizes.get(x.len() + i).sqrt();
        }
        R::INFINITY.min(error / length)
    }

    /// Re μ = −x*·C·x / 2x*·M·x for a complex eigenvalue of a symmetric quadratic, since μ is a root
    /// of the real polynomial x*·P(μ)·x.
    pub fn real_part(&self, x: Vector<Complex<R>>) -> R {
        let [damping, mass] = [1, 2].map(|k| {
            self.work[0].fill(Scalar::ZERO);
            self.add_product(self.work[0], R::ONE, k, x);
            dot(x, self.work[0].read()).re
        });
        R::ZERO - damping / (R::TWO * mass)
    }

    /// y ← y + factor·Aₖ·x.
    fn add_product(&self, y: VectorMut<Complex<R>>, factor: R, k: usize, x: Vector<Complex<R>>) {
        gemv(y.re(), factor, self.coefficient(k), x.re());
        gemv(y.im(), factor, self.coefficient(k), x.im());
    }
}
