//! The rotation that diagonalises a Hermitian 2 × 2 matrix, one in each lane.

use crate::matrix::{Real, Scalar};
use crate::simd::{Lanes, Mask, Simd};

/// A pivot submatrix, Hermitian and 2 × 2, in each lane.
pub struct Pivots<T: Scalar, S: Simd> {
    pub first: Lanes<T::Real, S>,
    pub second: Lanes<T::Real, S>,
    /// The entry below the diagonal.
    pub off_diagonal: Lanes<T, S>,
}

impl<T: Scalar, S: Simd> Pivots<T, S> {
    #[inline(always)]
    pub fn needs_rotation(&self, simd: S, tolerance: T::Real) -> Mask<T::Real, S> {
        let mean = self.first.abs().sqrt() * self.second.abs().sqrt();
        let negligible = (mean * simd.splat(tolerance)).max(simd.splat(T::Real::MIN_POSITIVE));
        negligible.less(self.off_diagonal.re().abs() + self.off_diagonal.im().abs())
    }

    /// Finds the smaller rotation that clears each `chosen` off-diagonal entry, and updates the diagonal.
    #[inline(always)]
    pub fn diagonalize(&mut self, simd: S, chosen: Mask<T::Real, S>) -> Rotations<T, S> {
        let one = simd.splat(T::Real::ONE);
        let half_gap = (self.second - self.first) * simd.splat(T::Real::HALF);
        let size = self.off_diagonal.re().abs().max(self.off_diagonal.im().abs());
        let unit = one / size.max(half_gap.abs()).max(simd.splat(T::Real::MIN_POSITIVE));
        let (half_gap, off_diagonal) = (half_gap * unit, self.off_diagonal.times(unit));
        let root = off_diagonal.add_modulus_squared(half_gap * half_gap).sqrt();
        let divisor = half_gap + root.flip_sign(half_gap);
        let tangent = Lanes::from_parts(off_diagonal.re() / divisor, off_diagonal.im() / divisor);
        let tangent = chosen.select(tangent, simd.zero());
        let shift = tangent.conj_mul_add(self.off_diagonal, simd.zero()).re();
        (self.first, self.second) = (self.first - shift, self.second + shift);
        let cosine = one / tangent.add_modulus_squared(one).sqrt();
        Rotations { tangent, cosine }
    }
}

/// In each lane, the rotation that takes columns (x, y) to c·(x − t·y, y + conj(t)·x).
#[derive(Clone, Copy)]
pub struct Rotations<T: Scalar, S: Simd> {
    pub tangent: Lanes<T, S>,
    pub cosine: Lanes<T::Real, S>,
}

impl<T: Scalar, S: Simd> Rotations<T, S> {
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
