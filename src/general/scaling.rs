//! Scaling that keeps a whole computation in range (in LAPACK, the drivers' calls of `lascl`).

use crate::blas::vector::copy_part;
use crate::matrix::{MatrixMut, Part, Real, Scalar, Scaling, VectorMut};
use crate::simd::{Simd, Span, with_simd};

/// Powers of two that are kept free above the largest entry, for sums and growth.
pub const HEADROOM: i32 = 20;

/// Rows whose factors are held at a time.
const STRIP: usize = 128;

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

/// The least and the largest of these.
pub fn extremes(exponents: impl Iterator<Item = i32>) -> (i32, i32) {
    exponents.fold((i32::MAX, i32::MIN), |(least, most), k| (least.min(k), most.max(k)))
}

/// Multiplies entry (i, j) by 2 to the power `of_row(i)` + `of_column(j)`, which may be out of range.
pub fn scale_entries<T: Scalar>(
    a: MatrixMut<T>,
    of_row: &dyn Fn(usize) -> i32,
    of_column: &dyn Fn(usize) -> i32,
) {
    let mut exponents = (0..a.rows()).map(of_row).chain((0..a.cols()).map(of_column));
    if exponents.any(|k| k.abs() > T::Real::MAX_EXPONENT / 2) {
        return a.fill_with(|i, j| times_power_of_two(a.get(i, j), of_row(i) + of_column(j)));
    }
    for top in (0..a.rows()).step_by(STRIP) {
        let (strip, mut factors) =
            (a.block(top..a.rows().min(top + STRIP), ..), [T::Real::ZERO; STRIP]);
        let factors = VectorMut::from_slice(&mut factors[..strip.rows()]);
        factors.fill_with(|i| T::Real::power_of_two(of_row(top + i)));
        with_simd!(a.has_contiguous_columns(), |simd| {
            for j in 0..a.cols() {
                let (x, factor) = (strip.column(j), T::Real::power_of_two(of_column(j)));
                Span::for_each(
                    simd,
                    0..x.len(),
                    #[inline(always)]
                    |span| {
                        span.store(x, span.load(x).times(span.load(factors) * simd.splat(factor)))
                    },
                );
            }
        });
    }
}
