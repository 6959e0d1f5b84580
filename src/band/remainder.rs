//! Tells when all that a reduction has left is a multiple of the identity and rounding noise.
//!
//! That happens a few steps beyond the numerical rank of A − σI, and so early for the matrices of
//! covariances and smooth kernels. Further steps would only reduce the noise.

use crate::blas::vector::dot;
use crate::matrix::{Matrix, Real, Scalar, Vector};
use crate::tridiagonal::grading::{graded_ratio, range_of};
use crate::tuning::symmetric::DEFLATION_PERIOD;

/// The rounding error of an entry, or `None` if the small rows of a graded matrix lie below it.
#[derive(Clone, Copy)]
pub struct Noise<R>(Option<R>);

impl<R: Real> Noise<R> {
    /// For the matrix that has this diagonal before the first step.
    pub fn of(diagonal: Vector<R>) -> Self {
        let (least, most) = range_of(diagonal.iter());
        let noise = R::EPSILON * most;
        let is_even = least * graded_ratio::<R>() >= most && (noise * noise).is_safe_square();
        Self(is_even.then_some(noise))
    }

    /// Whether the `rest`, an upper triangle, counts as diagonal. `norm` is an estimate of ‖A‖.
    ///
    /// Its departure from a multiple of the identity must be no more than noise in the mean square,
    /// and no more than 2√order·ε‖A‖ in all.
    pub fn covers<T: Scalar<Real = R>>(self, rest: Matrix<T>, norm: R) -> bool {
        let Some(noise) = self.0.filter(|_| rest.rows() >= DEFLATION_PERIOD) else {
            return false;
        };
        let (order, diagonal) = (R::of_count(rest.rows()), rest.re().diagonal());
        let level = diagonal.get(rest.rows() / 2);
        let bound = (order * noise).min(R::TWO * order.sqrt() * R::EPSILON * norm.max(level.abs()));
        let mut allowed = bound * bound;
        (0..rest.rows()).all(|j| {
            let (column, offset) = (rest.column(j).part(..j), diagonal.get(j) - level);
            allowed = allowed - R::TWO * dot(column, column).re() - offset * offset;
            allowed >= R::ZERO
        })
    }
}
