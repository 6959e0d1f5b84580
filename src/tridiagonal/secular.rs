//! The eigenproblem of a diagonal matrix plus one of rank one, D + z·zᵀ, in O(k²). LAPACK's
//! counterpart is `laed4`.
//!
//! Its eigenvalues are the roots of f(λ) = 1 + Σ zᵢ²/(dᵢ − λ), one after each pole dᵢ. Each vector
//! lane finds its own root, as an offset from the nearer pole. A step keeps that pole's term exact,
//! replaces the rest by one pole fitted to their value and two derivatives, and solves a quadratic;
//! it converges cubically, and a bracket guards it. The vectors come from a z that is recomputed to
//! fit the roots, which makes them orthogonal (Gu and Eisenstat).

use std::marker::PhantomData;
use std::ops::{Add, Mul, Range, Sub};

use crate::matrix::{Real, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Lanes, Simd, Span, with_simd};
use crate::tuning::tridiagonal::SECULAR_TASK;

/// Enough for bisection alone to cross the range of offsets that deflation leaves.
const STEP_LIMIT: usize = 2000;

/// How the poles follow from the numbers that stand for them.
pub trait Poles: Copy + Sync {
    /// The pole of `a` less that of `b`, to high relative accuracy.
    fn gap<X: Copy + Add<Output = X> + Sub<Output = X> + Mul<Output = X>>(a: X, b: X) -> X;
}

/// The numbers are the poles.
#[derive(Clone, Copy)]
pub struct Plain;

impl Poles for Plain {
    #[inline(always)]
    fn gap<X: Copy + Add<Output = X> + Sub<Output = X> + Mul<Output = X>>(a: X, b: X) -> X {
        a - b
    }
}

/// The poles are the squares of the numbers, as for singular values.
#[derive(Clone, Copy)]
pub struct Squared;

impl Poles for Squared {
    #[inline(always)]
    fn gap<X: Copy + Add<Output = X> + Sub<Output = X> + Mul<Output = X>>(a: X, b: X) -> X {
        (a - b) * (a + b)
    }
}

/// The solved equation. Root j is the pole of `origins[j]` plus `offsets[j]`.
#[derive(Clone, Copy)]
pub struct Roots<'a, R> {
    pub origins: &'a [R],
    pub offsets: &'a [R],
}

impl<R: Real> Roots<'_, R> {
    /// Root j less the pole of `origin`.
    pub fn position<P: Poles>(self, j: usize, origin: R) -> R {
        P::gap(self.origins[j], origin) + self.offsets[j]
    }
}

/// A deflated problem: `poles` strictly ascend, and no weight zᵢ is zero.
#[derive(Clone, Copy)]
pub struct Equation<'a, R, P> {
    poles: &'a [R],
    weights: &'a [R],
    kind: PhantomData<P>,
}

impl<'a, R: Real, P: Poles> Equation<'a, R, P> {
    pub fn new(poles: &'a [R], weights: &'a [R]) -> Self {
        assert!(poles.len() == weights.len());
        Self { poles, weights, kind: PhantomData }
    }

    /// Finds every root, in ascending order.
    pub fn solve<'r>(
        self,
        origins: &'r mut [R],
        offsets: &'r mut [R],
        ws: &Workspace,
    ) -> Roots<'r, R> {
        let k = self.poles.len();
        let reach = self.weights.iter().fold(R::ZERO, |sum, &z| sum + z * z);
        let tasks =
            origins[..k].chunks_mut(SECULAR_TASK).zip(offsets[..k].chunks_mut(SECULAR_TASK));
        ws.for_each(tasks.enumerate(), 40 * k * k, |(task, (origins, offsets)), _| {
            let (origins, offsets) =
                (VectorMut::from_slice(origins), VectorMut::from_slice(offsets));
            with_simd!(|simd| {
                for first in (0..origins.len()).step_by(simd.lanes::<R>()) {
                    let (origin, offset) =
                        self.roots_from(simd, task * SECULAR_TASK + first, reach);
                    let span = Span::partial(simd, first..origins.len());
                    span.store(origins, origin);
                    span.store(offsets, offset);
                }
            });
        });
        Roots { origins: &origins[..k], offsets: &offsets[..k] }
    }

    /// A register of roots from root `first` on. The last root is within `reach` of the last pole.
    #[inline(always)]
    fn roots_from<S: Simd>(self, simd: S, first: usize, reach: R) -> (Lanes<R, S>, Lanes<R, S>) {
        let last = self.poles.len() - 1;
        let (zero, half) = (simd.zero::<R>(), simd.splat(R::HALF));
        let (left, right) =
            (lanes_from(simd, self.poles, first), lanes_from(simd, self.poles, first + 1));
        // Beyond the last pole stands one of no weight, far enough for the root to be nearer the
        // last.
        let is_last = left.equal(right);
        let width = is_last.select(simd.splat(reach * R::of(4.0)), P::gap(right, left));
        let left_weight = lanes_from(simd, self.weights, first);
        let right_weight = is_last.select(zero, lanes_from(simd, self.weights, first + 1));
        let (left_weight, right_weight) = (left_weight * left_weight, right_weight * right_weight);
        let others = Others {
            neighbours: (left, right),
            near: first..(first + simd.lanes::<R>()).min(last) + 1,
        };

        let middle = width * half;
        let mut rest = self.sum_others(simd, &others, left, middle);
        let in_left_half = zero.less_or_equal(rest.value + (right_weight - left_weight));
        let origin = in_left_half.select(left, right);
        let weight = in_left_half.select(left_weight, right_weight);
        let far_weight = in_left_half.select(right_weight, left_weight);
        let far_pole = in_left_half.select(width, -width);
        let mut offset = far_pole * half;
        // The sums were taken in units of `middle`.
        (rest.value, rest.bend) = (rest.value.flip_sign(offset), rest.bend.flip_sign(offset));
        let (mut low, mut high) = (offset.min(zero), offset.max(zero));

        // With every other pole at least |offset| away, a step this small leaves a rounding error.
        let small_step = simd.splat(R::power_of_two(R::EPSILON.exponent() / 3 - 2));
        let rounding = simd.splat(R::EPSILON);
        let mut done = zero.less(zero);
        for _ in 0..STEP_LIMIT {
            rest.add(far_weight, offset / (far_pole - offset));
            let value = rest.value - weight;
            done = done | value.abs().less_or_equal(rounding * (rest.size + weight));
            let is_past = zero.less(value.flip_sign(offset));
            (low, high) = (is_past.select(low, offset), is_past.select(offset, high));

            let next = offset * rest.root_with(simd, weight);
            let has_arrived = (next - offset).abs().less_or_equal(small_step * offset.abs());
            let is_inside = low.less(next) & next.less(high);
            let next = match (done | has_arrived | is_inside).all() {
                true => next,
                false => (has_arrived | is_inside).select(next, bisect(low, high)),
            };
            offset = done.select(offset, next);
            done = done | has_arrived | (high - low).less_or_equal(rounding * offset.abs());
            if done.all() {
                break;
            }
            rest = self.sum_others(simd, &others, origin, offset);
        }
        (origin, offset)
    }

    /// The terms of f but those of each lane's two neighbours.
    #[inline(always)]
    fn sum_others<S: Simd>(
        self,
        simd: S,
        others: &Others<R, S>,
        origin: Lanes<R, S>,
        offset: Lanes<R, S>,
    ) -> Terms<R, S> {
        let zero = simd.zero::<R>();
        let mut terms = Terms { value: offset, size: offset.abs(), slope: zero, bend: zero };
        for far in [0..others.near.start, others.near.end..self.poles.len()] {
            // The terms on one side have the same sign, so their sum is also their size.
            let mut side = zero;
            for (&pole, &z) in self.poles[far.clone()].iter().zip(&self.weights[far]) {
                let ratio = offset / (P::gap(simd.splat(pole), origin) - offset);
                let root = simd.splat(z) * ratio;
                side = simd.splat(z).mul_add(root, side);
                terms.slope = root.mul_add(root, terms.slope);
                terms.bend = (root * root).mul_add(ratio, terms.bend);
            }
            (terms.value, terms.size) = (terms.value + side, terms.size + side.abs());
        }
        for i in others.near.clone() {
            let (pole, z) = (simd.splat(self.poles[i]), self.weights[i]);
            let is_neighbour = pole.equal(others.neighbours.0) | pole.equal(others.neighbours.1);
            let ratio = offset / (P::gap(pole, origin) - offset);
            terms.add(simd.splat(z * z), is_neighbour.select(zero, ratio));
        }
        terms
    }

    /// The weights for which the computed roots are exact (Löwner's formula), with the old signs.
    pub fn fit_weights(self, roots: Roots<R>, fitted: &mut [R], ws: &Workspace) {
        let k = self.poles.len();
        ws.for_each(
            fitted[..k].chunks_mut(SECULAR_TASK).enumerate(),
            10 * k * k,
            |(task, fitted), _| {
                let fitted = VectorMut::from_slice(fitted);
                with_simd!(|simd| {
                    for first in (0..fitted.len()).step_by(simd.lanes::<R>()) {
                        let own = lanes_from(simd, self.poles, task * SECULAR_TASK + first);
                        let mut product = simd.splat(R::ONE);
                        for j in 0..k {
                            let to_root = P::gap(simd.splat(roots.origins[j]), own)
                                + simd.splat(roots.offsets[j]);
                            let pole = simd.splat(self.poles[j]);
                            product = product
                                * pole.equal(own).select(to_root, to_root / P::gap(pole, own));
                        }
                        let sign = lanes_from(simd, self.weights, task * SECULAR_TASK + first);
                        let span = Span::partial(simd, first..fitted.len());
                        span.store(fitted, product.sqrt().flip_sign(sign));
                    }
                });
            },
        );
    }
}

/// The middle of a bracket on one side of zero, by the exponents if they differ widely.
#[inline(always)]
fn bisect<R: Real, S: Simd>(low: Lanes<R, S>, high: Lanes<R, S>) -> Lanes<R, S> {
    let simd = low.simd();
    let mean = (low + high) * simd.splat(R::HALF);
    let geometric = low.abs().sqrt() * high.abs().sqrt();
    let is_wide = simd.zero().less(geometric) & (geometric + geometric).less(mean.abs());
    is_wide.select(geometric.flip_sign(mean), mean)
}

/// Consecutive values from `first` on, with the last one repeated past the end.
#[inline(always)]
pub fn lanes_from<R: Real, S: Simd>(simd: S, values: &[R], first: usize) -> Lanes<R, S> {
    if first + simd.lanes::<R>() <= values.len() {
        Span::full(simd, first).load(Vector::from_slice(values))
    } else {
        Lanes::from_fn(simd, |lane| values[(first + lane).min(values.len() - 1)])
    }
}

/// Which poles a register of roots leaves out of its sums.
struct Others<R: Real, S: Simd> {
    neighbours: (Lanes<R, S>, Lanes<R, S>),
    /// The poles that are some lane's neighbour.
    near: Range<usize>,
}

/// A sum of terms of f at one point, times its offset, which is also the unit of the derivatives.
/// No pole is nearer than that, so nothing overflows however the poles are graded.
struct Terms<R: Real, S: Simd> {
    value: Lanes<R, S>,
    /// The sum of their magnitudes, which bounds the rounding error.
    size: Lanes<R, S>,
    slope: Lanes<R, S>,
    /// Half the second derivative.
    bend: Lanes<R, S>,
}

impl<R: Real, S: Simd> Terms<R, S> {
    /// Adds the term of a pole at the distance offset/`ratio`.
    #[inline(always)]
    fn add(&mut self, weight: Lanes<R, S>, ratio: Lanes<R, S>) {
        let term = weight * ratio;
        let slope = term * ratio;
        self.value = self.value + term;
        self.size = self.size + term.abs();
        self.slope = self.slope + slope;
        self.bend = slope.mul_add(ratio, self.bend);
    }

    /// The root x of value + slope·h/(1 − κ·h) − weight/x, where h = x − 1 and κ = bend/slope, on
    /// the branch of 1.
    #[inline(always)]
    fn root_with(&self, simd: S, weight: Lanes<R, S>) -> Lanes<R, S> {
        let (zero, one, two) = (simd.zero::<R>(), simd.splat(R::ONE), simd.splat(R::TWO));
        let kappa = self.bend / self.slope.max(simd.splat(R::MIN_POSITIVE));
        let (stretch, unit) = (kappa + one, one / (self.size + weight));
        // a·x² + b·x − c = 0, which rises at the root.
        let a = kappa.neg_mul_add(self.value, self.slope) * unit;
        let b = self.value.mul_add(stretch, kappa.mul_add(weight, -self.slope)) * unit;
        let c = weight * stretch * unit;
        let root = b.mul_add(b, two * a * (two * c)).max(zero).sqrt();
        let cancels = zero.less(b);
        cancels.select(two * c, root - b) / cancels.select(root + b, two * a)
    }
}
