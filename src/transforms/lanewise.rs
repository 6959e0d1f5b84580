//! Jacobi's rotation of a 2×2 Hermitian matrix in each vector lane. In LAPACK: `laev2`.

use crate::matrix::{Real, Scalar};
use crate::simd::{Lanes, Mask, Simd};

/// The rotation by at most 45° whose first column, (c, s), is an eigenvector.
#[derive(Clone, Copy)]
pub struct JacobiRotation<T: Scalar, S: Simd> {
    c: Lanes<T::Real, S>,
    s: Lanes<T, S>,
    pub tangent: Lanes<T, S>,
}

impl<T: Scalar, S: Simd> JacobiRotation<T, S> {
    /// For this diagonal and the entry `below` it, whose square must be in range. It is the identity
    /// in the lanes that are not `chosen`.
    #[inline(always)]
    pub fn new(
        [first, second]: [Lanes<T::Real, S>; 2],
        below: Lanes<T, S>,
        chosen: Mask<T::Real, S>,
    ) -> Self {
        let (simd, one) = (first.simd(), first.simd().splat(T::Real::ONE));
        let half_gap = (first - second) * simd.splat(T::Real::HALF);
        let gap_squared = half_gap * half_gap;
        let square = below.add_modulus_squared(gap_squared);
        let is_small =
            square.less_or_equal(gap_squared) & simd.splat(T::Real::MIN_POSITIVE).less(square);
        // The same bits without the roots, for the last sweeps and for rows of unlike scales.
        if (is_small | !chosen).all() {
            let tangent = chosen.select(below.over(half_gap + half_gap), simd.zero());
            return Self { c: one, s: tangent, tangent };
        }
        let denominator = half_gap + square.sqrt().flip_sign(half_gap);
        let tangent = chosen.select(below.over(denominator), simd.zero());
        // A small rotation must not change the lengths, so its cosine is exactly 1.
        let secant_squared = tangent.add_modulus_squared(one);
        let c = one.less(secant_squared).select(secant_squared.inverse_sqrt(), one);
        Self { c, s: tangent.times(c), tangent }
    }

    /// (c·x + s·y, c·y − conj(s)·x).
    #[inline(always)]
    pub fn apply(self, x: Lanes<T, S>, y: Lanes<T, S>) -> (Lanes<T, S>, Lanes<T, S>) {
        (self.s.mul_add(y, x.times(self.c)), self.s.conj_neg_mul_add(x, y.times(self.c)))
    }

    #[inline(always)]
    pub fn apply_to_columns(self, [x, y]: [&mut [Lanes<T, S>]; 2]) {
        for (x, y) in x.iter_mut().zip(y) {
            (*x, *y) = self.apply(*x, *y);
        }
    }
}
