//! Scaling that keeps a whole computation in range (in LAPACK, the drivers' calls of `lascl`).

use crate::blas::vector::copy_part;
use crate::matrix::{MatrixMut, Part, Real, Scalar, Scaling};

/// Powers of two that are kept free above the largest entry, for sums and growth.
pub const HEADROOM: i32 = 20;

/// Scales that `part` of `a`, whose largest entry is `size`, if need be.
///
/// It raises a small matrix, but lowers a large one no more than it must: small eigenvalues may rest
/// on the entries that would underflow.
#[inline(always)]
pub fn scale_into_range<T: Scalar>(a: MatrixMut<T>, size: T::Real, part: Part) -> Scaling<T::Real> {
    let scaling = if size < T::Real::ONE {
        Scaling::if_needed(size)
    } else if size.exponent() > T::Real::MAX_EXPONENT - HEADROOM {
        Scaling::to_unit(T::Real::power_of_two(HEADROOM))
    } else {
        Scaling::NONE
    };
    if !scaling.is_none() {
        copy_part(a, scaling.factor, a.read(), part);
    }
    scaling
}

/// x·2ᵏ, where the power itself may be out of range.
#[inline]
pub fn times_power_of_two<T: Scalar>(x: T, k: i32) -> T {
    x.times(T::Real::power_of_two(k / 2)).times(T::Real::power_of_two(k - k / 2))
}
