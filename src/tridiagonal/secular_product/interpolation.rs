//! Secular vectors of neighbouring roots, as combinations of a few samples.
//!
//! Put the roots in [−1, 1], and call a pole d *far* if |d| ≥ 3/2. If r is a rational function of
//! degree p, the interpolant that has its poles and meets 1/(d − λ) at its zeros has the relative
//! error r(λ)/r(d). Zolotarev's r makes that least: 2.4e-17 for p = 24, and 1e-8 for p = 12. So the
//! samples give each such entry of every vector to full relative accuracy, and orthogonality does
//! not suffer. They are weighted by the barycentric formula (Berrut and Trefethen).

use std::ops::Range;

use crate::matrix::Real;
use crate::simd::{Lanes, Simd};
use crate::tridiagonal::secular::{Poles, Roots};

/// A pole is far from this many radii on. Its inverse is the modulus of the elliptic functions.
const FAR: f64 = 1.5;

/// The most samples, which double precision needs.
pub const MOST_SAMPLES: usize = 24;

/// Jacobi's sn(j·K/24), where K is the quarter period. The zeros of r are at the odd multiples of K/p.
#[rustfmt::skip]
const SN: [f64; MOST_SAMPLES] = [
    0.0, 0.07529975505264586, 0.14998475485489823, 0.22345793069198147,
    0.29515642598555963, 0.3645659257102887, 0.43123198523597317, 0.49476785387632244,
    0.5548586126211942, 0.6112617509688749, 0.6638045598014447, 0.7123788944988061,
    0.7569339580671207, 0.7974677736568984, 0.8340179739589004, 0.8666524504822929,
    0.8954602979710893, 0.9205433751143771, 0.9420086951676329, 0.9599617676023099,
    0.9745009388483582, 0.9857127277568353, 0.9936681184801548, 0.9984197575620802,
];

/// The number of samples that leaves an error well below ε.
pub const fn sample_count<R: Real>() -> usize {
    if size_of::<R>() < size_of::<f64>() { MOST_SAMPLES / 2 } else { MOST_SAMPLES }
}

/// Zero `i` of r, and the residue of 1/r there but for a common factor.
fn zero_and_residue<R: Real>(i: usize) -> (R, R) {
    let (count, odd) = (sample_count::<R>(), 2 * i + 1);
    let x = SN[odd.abs_diff(count) * (MOST_SAMPLES / count)];
    let residue = ((1.0 - x) * (1.0 + x) * (FAR * FAR - x * x)).sqrt();
    let signed = |x: f64, is_negative: bool| R::of(if is_negative { -x } else { x });
    (signed(x, odd < count), signed(residue, i % 2 == 1))
}

/// The span of some consecutive roots. Positions are offsets from a pole inside it, so that their
/// errors are small beside its width.
#[derive(Clone, Copy)]
pub struct Interval<R> {
    pub origin: R,
    centre: R,
    radius: R,
}

impl<R: Real> Interval<R> {
    /// That of the roots in `range`, at least three.
    pub fn new<P: Poles>(roots: Roots<R>, range: Range<usize>) -> Self {
        let origin = roots.origins[range.start + range.len() / 2];
        let [low, high] = [range.start, range.end - 1].map(|j| roots.position::<P>(j, origin));
        Self { origin, centre: (low + high) * R::HALF, radius: (high - low) * R::HALF }
    }

    /// Those of the `items`, whose poles ascend, that are not far.
    pub fn near<P: Poles, E>(self, items: &[E], pole: impl Fn(&E) -> R) -> Range<usize> {
        let below = |bound: R| items.partition_point(|x| P::gap(pole(x), self.origin) < bound);
        let reach = R::of(FAR) * self.radius;
        below(self.centre - reach)..below(self.centre + reach)
    }

    pub fn samples(self) -> Samples<R> {
        let (mut points, mut weights) = ([R::ZERO; MOST_SAMPLES], [R::ZERO; MOST_SAMPLES]);
        for i in 0..sample_count::<R>() {
            let (zero, residue) = zero_and_residue::<R>(i);
            (points[i], weights[i]) = (self.centre + self.radius * zero, self.radius * residue);
        }
        Samples { interval: self, points, weights }
    }
}

/// Where an interval's samples are taken, and their barycentric weights.
pub struct Samples<R> {
    interval: Interval<R>,
    points: [R; MOST_SAMPLES],
    weights: [R; MOST_SAMPLES],
}

impl<R: Real> Samples<R> {
    /// As offsets from the interval's origin.
    pub fn points(&self) -> &[R] {
        &self.points[..sample_count::<R>()]
    }

    /// Hands `store` each sample's share in the vectors for a register of roots, which are given by
    /// their origins and offsets. Returns the sum of the shares, by which they must be divided.
    #[inline(always)]
    pub fn shares<S: Simd, P: Poles>(
        &self,
        [origin, offset]: [Lanes<R, S>; 2],
        mut store: impl FnMut(usize, Lanes<R, S>),
    ) -> Lanes<R, S> {
        let simd = origin.simd();
        let root = P::gap(origin, simd.splat(self.interval.origin)) + offset;
        // A root on a sample's point is moved off it, by too little to matter.
        let least = simd.splat(R::EPSILON * R::EPSILON * self.interval.radius);
        let mut sum = simd.zero::<R>();
        for (i, (&point, &weight)) in self.points().iter().zip(&self.weights).enumerate() {
            let distance = root - simd.splat(point);
            let share = simd.splat(weight) / distance.abs().max(least).flip_sign(distance);
            store(i, share);
            sum = sum + share;
        }
        sum
    }
}
