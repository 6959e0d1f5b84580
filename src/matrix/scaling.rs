//! Exact scaling by a power of two, which keeps products of entries within range.

use super::{Real, Scalar};

/// A power of two and its inverse.
#[derive(Clone, Copy, Debug)]
pub struct Scaling<R> {
    /// What the matrix is multiplied by.
    pub factor: R,
    /// What its eigenvalues are multiplied by afterwards.
    pub inverse: R,
}

impl<R: Real> Scaling<R> {
    pub const NONE: Self = Self { factor: R::ONE, inverse: R::ONE };

    /// Brings the finite magnitude `largest` near 1.
    #[inline]
    pub fn to_unit(largest: R) -> Self {
        if largest == R::ZERO {
            return Self::NONE;
        }
        Self {
            factor: R::power_of_two(-largest.exponent()),
            inverse: R::power_of_two(largest.exponent()),
        }
    }

    /// The same, but only if `largest` is so far from 1 that its 16th power is out of range.
    #[inline]
    pub fn if_needed(largest: R) -> Self {
        if largest.exponent().abs() <= R::MAX_EXPONENT / 16 {
            Self::NONE
        } else {
            Self::to_unit(largest)
        }
    }

    #[inline]
    pub fn is_none(self) -> bool {
        self.factor == R::ONE
    }

    #[inline(always)]
    pub fn apply<T: Scalar<Real = R>>(self, x: T) -> T {
        x.times(self.factor)
    }

    #[inline(always)]
    pub fn undo<T: Scalar<Real = R>>(self, x: T) -> T {
        x.times(self.inverse)
    }
}
