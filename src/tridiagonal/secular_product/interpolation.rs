//! Secular vectors of neighbouring roots, as combinations of a few samples.
//!
//! Put the roots in [−1, 1]. The polynomial that meets 1/(d − λ) at the p zeros of Chebyshev's Tₚ
//! has the relative error Tₚ(λ)/Tₚ(d). For a *far* pole, |d| ≥ 2, that is below 2/(2 + √3)ᵖ, so 30
//! samples give each such entry of every vector to full relative accuracy, and orthogonality does
//! not suffer. The samples are weighted by the barycentric formula (Berrut and Trefethen).

use std::f64::consts::FRAC_PI_2;
use std::marker::PhantomData;
use std::ops::Range;

use crate::blas::vector::scale;
use crate::matrix::{MatrixMut, Real};
use crate::tridiagonal::secular::{Poles, Roots};

/// The most samples, which double precision needs.
const MOST_SAMPLES: usize = 30;

/// The number of samples that leaves an error well below ε.
pub fn sample_count<R: Real>() -> usize {
    if size_of::<R>() < size_of::<f64>() { MOST_SAMPLES / 2 } else { MOST_SAMPLES }
}

/// The span of some consecutive roots. Positions are offsets from a pole inside it, so that their
/// errors are small beside its width.
pub struct Interval<'a, R, P> {
    roots: Roots<'a, R>,
    pub origin: R,
    centre: R,
    radius: R,
    points: [R; MOST_SAMPLES],
    weights: [R; MOST_SAMPLES],
    kind: PhantomData<P>,
}

impl<'a, R: Real, P: Poles> Interval<'a, R, P> {
    /// That of the roots in `range`, at least three.
    pub fn new(roots: Roots<'a, R>, range: Range<usize>) -> Self {
        let roots =
            Roots { origins: &roots.origins[range.clone()], offsets: &roots.offsets[range] };
        let origin = roots.origins[roots.origins.len() / 2];
        let [low, high] = [0, roots.origins.len() - 1].map(|j| position::<R, P>(roots, j, origin));
        let (centre, radius) = ((low + high) * R::HALF, (high - low) * R::HALF);
        let (mut points, mut weights) = ([R::ZERO; MOST_SAMPLES], [R::ZERO; MOST_SAMPLES]);
        let count = sample_count::<R>();
        for i in 0..count {
            let angle = FRAC_PI_2 * ((2 * i + 1) as f64 - count as f64) / count as f64;
            let cosine = sine(FRAC_PI_2 - angle.abs());
            points[i] = centre + radius * R::of(sine(angle));
            weights[i] = R::of(if i % 2 == 0 { cosine } else { -cosine });
        }
        Self { roots, origin, centre, radius, points, weights, kind: PhantomData }
    }

    /// Where the samples are taken.
    pub fn points(&self) -> &[R] {
        &self.points[..sample_count::<R>()]
    }

    /// Those of the ascending `poles` that are not far.
    pub fn near(&self, poles: &[R]) -> Range<usize> {
        let below = |bound: R| poles.partition_point(|&pole| P::gap(pole, self.origin) < bound);
        below(self.centre - R::TWO * self.radius)..below(self.centre + R::TWO * self.radius)
    }

    /// Stores, in a column for each root, the shares of the samples in its vector times `factors`.
    pub fn fill_shares(&self, shares: MatrixMut<R>, factors: &[R]) {
        // A root on a sample's point is moved off it, by too little to matter.
        let least = R::EPSILON * R::EPSILON * self.radius;
        for (j, &factor) in factors.iter().enumerate() {
            let (root, mut sum) = (position::<R, P>(self.roots, j, self.origin), R::ZERO);
            for (i, &point) in self.points().iter().enumerate() {
                let distance = (root - point).abs().max(least).copysign(root - point);
                let share = self.weights[i] * self.radius / distance;
                shares.set(i, j, share);
                sum += share;
            }
            scale(shares.column(j), factor / sum);
        }
    }
}

/// Root j less the pole of `origin`.
fn position<R: Real, P: Poles>(roots: Roots<R>, j: usize, origin: R) -> R {
    P::gap(roots.origins[j], origin) + roots.offsets[j]
}

/// For |x| ≤ π/2, by Taylor's series, since `f64::sin` would make the library depend on libm.
fn sine(x: f64) -> f64 {
    x * (1..=11).rev().fold(1.0, |tail, k| 1.0 - tail * x * x / f64::from(2 * k * (2 * k + 1)))
}
