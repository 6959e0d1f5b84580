//! Ends a reduction once all that is left is a multiple of the identity and rounding noise.
//!
//! That happens a few steps beyond the numerical rank of A − σI, and so early for the matrices of
//! covariances and smooth kernels. Further steps would only reduce the noise.

use crate::blas::vector::dot;
use crate::matrix::{Matrix, Real, Scalar, Vector};
use crate::tridiagonal::grading::graded_ratio;
use crate::tuning::symmetric::DEFLATION_PERIOD;

/// The test, for a matrix whose upper triangle is being reduced from the last column on.
#[derive(Clone, Copy)]
pub struct Deflation<'a, T: Scalar> {
    upper: Matrix<'a, T>,
    /// The tridiagonal matrix, as far as it is known.
    d: Vector<'a, T::Real>,
    betas: Vector<'a, T>,
    /// The rounding error of an entry, or `None` if the small rows of a graded matrix lie below it.
    noise: Option<T::Real>,
}

impl<'a, T: Scalar> Deflation<'a, T> {
    /// Before the first step.
    pub fn new(upper: Matrix<'a, T>, d: Vector<'a, T::Real>, betas: Vector<'a, T>) -> Self {
        let sizes = (0..d.len()).map(|i| upper.re().get(i, i).abs());
        let (least, most) = sizes.fold((T::Real::INFINITY, T::Real::ZERO), |(least, most), x| {
            (least.min(x), most.max(x))
        });
        let noise = T::Real::EPSILON * most;
        let is_even = least * graded_ratio::<T::Real>() >= most && (noise * noise).is_safe_square();
        Self { upper, d, betas, noise: is_even.then_some(noise) }
    }

    /// Whether the leading block of this order, which is all that is left, counts as diagonal.
    ///
    /// Its departure from a multiple of the identity must be no more than noise in the mean square,
    /// and no more than 2√order·ε‖A‖ in all.
    pub fn ends_at(self, order: usize) -> bool {
        let Some(noise) = self.noise.filter(|_| order >= DEFLATION_PERIOD) else {
            return false;
        };
        let count = T::Real::of_count(order);
        let mut allowed = (count * noise) * (count * noise);
        // The last reflection met a column of the same kind.
        if self.betas.get(order).modulus_squared() * count > T::Real::of(4.0) * allowed {
            return false;
        }
        let reduced = (order..self.d.len()).map(|i| self.d.get(i).abs() + self.betas.get(i).abs1());
        let diagonal = self.upper.re().diagonal().part(..order);
        let level = diagonal.get(order / 2);
        let bound = T::Real::TWO * T::Real::EPSILON * reduced.fold(level.abs(), Real::max);
        allowed = allowed.min(count * bound * bound);
        (0..order).all(|j| {
            let (column, offset) = (self.upper.column(j).part(..j), diagonal.get(j) - level);
            allowed = allowed - T::Real::TWO * dot(column, column).re() - offset * offset;
            allowed >= T::Real::ZERO
        })
    }
}
