//! When a real matrix that is not graded is reduced by way of a band.

use super::storage::Triangle;
use crate::compat::EXPLICIT_QL_SIGNS_UP_TO;
use crate::matrix::{Real, Scalar};
use crate::tridiagonal::bisection::count_below;
use crate::tridiagonal::blocks::Split;
use crate::tuning::symmetric::{chased_below, two_stages_from};

#[derive(Clone, Copy)]
pub enum Route {
    /// It is a band already, with so many subdiagonals.
    Chase(usize),
    TwoStages,
}

impl Route {
    /// `None` stands for one stage, which alone gives the vectors EISPACK's signs.
    #[inline]
    pub fn of<T: Scalar>(a: impl Triangle<T>, vectors: usize, has_any_signs: bool) -> Option<Self> {
        let n = a.order();
        if T::IS_COMPLEX || !(has_any_signs || n > EXPLICIT_QL_SIGNS_UP_TO) {
            return None;
        }
        let chase = subdiagonals(a, chased_below(n, vectors)).map(Self::Chase);
        chase.or((n >= two_stages_from(vectors)).then_some(Self::TwoStages))
    }
}

/// The half-width of the band, if it is less than `limit`. A full matrix is told by its corner.
fn subdiagonals<T: Scalar>(a: impl Triangle<T>, limit: usize) -> Option<usize> {
    let (n, mut width) = (a.order(), 0);
    for j in (0..n).take_while(|_| limit > 0) {
        width = (j + width + 1..n).rfind(|&i| a.get(i, j) != T::ZERO).map_or(width, |i| i - j);
        if width >= limit {
            break;
        }
    }
    (width < limit).then_some(width)
}

/// The largest entry of a band with so many subdiagonals, if all are finite.
pub fn largest_in_band<T: Scalar>(a: impl Triangle<T>, width: usize) -> Option<T::Real> {
    let n = a.order();
    let mut entries = (0..n).flat_map(|j| (j..n.min(j + width + 1)).map(move |i| a.entry(i, j)));
    entries.try_fold(T::Real::ZERO, |size, x| x.finite().then(|| size.max(x.abs1())))
}

/// Whether a few eigenvalues are so small that they have lost most of their digits but not all, as
/// the lowest of a beam have. One stage leaves them about ten times less error than two. Many small
/// ones mean a low rank.
pub fn has_few_small_eigenvalues<R: Real>(matrix: Split<R>) -> bool {
    let within = |fraction: R| {
        let bound = fraction * matrix.norm();
        count_below(matrix, bound).saturating_sub(count_below(matrix, -bound))
    };
    let small = within(R::power_of_two(R::EPSILON.exponent() * 2 / 3));
    within(R::of(16.0) * R::EPSILON) < small && small <= matrix.order() / 8
}
