//! The rotation that diagonalises a Hermitian 2 × 2 matrix, one in each lane.

use crate::matrix::{Real, Scalar};
use crate::simd::{Lanes, Mask, Simd};

/// A Hermitian 2 × 2 matrix in each lane.
pub struct Pairs<T: Scalar, S: Simd> {
    pub first: Lanes<T::Real, S>,
    pub second: Lanes<T::Real, S>,
    /// The entry below the diagonal.
    pub coupling: Lanes<T, S>,
}

impl<T: Scalar, S: Simd> Pairs<T, S> {
    #[inline(always)]
    pub fn needs_rotation(&self, simd: S, tolerance: T::Real) -> Mask<T::Real, S> {
        let mean = self.first.abs().sqrt() * self.second.abs().sqrt();
        let negligible = (mean * simd.splat(tolerance)).max(simd.splat(T::Real::MIN_POSITIVE));
        negligible.less(self.coupling.re().abs() + self.coupling.im().abs())
    }

    /// Finds the smaller rotation that clears each `chosen` coupling, and updates the diagonal.
    #[inline(always)]
    pub fn diagonalize(&mut self, simd: S, chosen: Mask<T::Real, S>) -> Turns<T, S> {
        let one = simd.splat(T::Real::ONE);
        let half_gap = (self.second - self.first) * simd.splat(T::Real::HALF);
        let size = self.coupling.re().abs().max(self.coupling.im().abs());
        let unit = one / size.max(half_gap.abs()).max(simd.splat(T::Real::MIN_POSITIVE));
        let (half_gap, coupling) = (half_gap * unit, self.coupling.times(unit));
        let root = coupling.add_modulus_squared(half_gap * half_gap).sqrt();
        let divisor = half_gap + root.flip_sign(half_gap);
        let tangent = Lanes::from_parts(coupling.re() / divisor, coupling.im() / divisor);
        let tangent = chosen.select(tangent, simd.zero());
        let shift = tangent.conj_mul_add(self.coupling, simd.zero()).re();
        (self.first, self.second) = (self.first - shift, self.second + shift);
        let cosine = one / tangent.add_modulus_squared(one).sqrt();
        Turns { tangent, cosine }
    }
}

/// In each lane, the rotation that takes columns (x, y) to c·(x − t·y, y + conj(t)·x).
#[derive(Clone, Copy)]
pub struct Turns<T: Scalar, S: Simd> {
    pub tangent: Lanes<T, S>,
    pub cosine: Lanes<T::Real, S>,
}

impl<T: Scalar, S: Simd> Turns<T, S> {
    #[inline(always)]
    pub fn of_columns(self, x: Lanes<T, S>, y: Lanes<T, S>) -> (Lanes<T, S>, Lanes<T, S>) {
        (
            self.tangent.neg_mul_add(y, x).times(self.cosine),
            self.tangent.conj_mul_add(x, y).times(self.cosine),
        )
    }

    #[inline(always)]
    pub fn of_rows(mut self, x: Lanes<T, S>, y: Lanes<T, S>) -> (Lanes<T, S>, Lanes<T, S>) {
        self.tangent = self.tangent.conjugate();
        self.of_columns(x, y)
    }
}
