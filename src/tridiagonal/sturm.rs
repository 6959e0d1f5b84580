//! Sturm counts: how many eigenvalues of an unreduced block lie below x, in O(n). LAPACK's
//! counterpart is `laebz`.
//!
//! It is the number of negative pivots of T − xI, and also that of the sign changes in its leading
//! minors. Pivots serve for any entries: a zero one needs no care, as IEEE infinities give the right
//! count. Minors need no division, and are three times as fast where they stay in range.

use super::blocks::Block;
use crate::matrix::Real;
use crate::simd::{Lanes, Simd};

/// Registers that are counted together, to hide the latency of the recurrence.
pub const REGISTERS: usize = 2;
/// Rows after which the minors are brought back to unit size.
const RESCALE_PERIOD: usize = 8;

/// A number in each lane of [`REGISTERS`] registers.
type Several<R, S> = [Lanes<R, S>; REGISTERS];

/// Each row's scaled diagonal entry, and the modulus of the off-diagonal entry above it.
#[inline(always)]
pub fn terms<R: Real>(block: Block<R>) -> impl Iterator<Item = (R, R)> + Clone {
    (0..block.order()).map(move |i| {
        // A zero would make 0/0 of a zero pivot.
        let above = block.off_diagonal(i.wrapping_sub(1)).abs().max(R::MIN_POSITIVE);
        (block.diagonal(i), if i == 0 { R::ZERO } else { above })
    })
}

/// How many eigenvalues of the block lie below the unscaled `x`.
pub fn count_in_block<R: Real>(block: Block<R>, x: R) -> usize {
    let (x, mut pivot) = (block.scaling.apply(x), R::ONE);
    let is_negative = |&(diagonal, above): &(R, R)| {
        pivot = (diagonal - x) - above * (above / pivot);
        pivot < R::ZERO
    };
    terms(block).filter(is_negative).count()
}

/// A way to count at several scaled points at once.
pub trait Sequence<R: Real> {
    fn count_below<S: Simd>(&self, simd: S, x: Several<R, S>) -> Several<R, S>;
}

/// Counts by the pivots, from the [`terms`].
pub struct Pivots<I>(pub I);

impl<R: Real, I: Iterator<Item = (R, R)> + Clone> Sequence<R> for Pivots<I> {
    #[inline(always)]
    fn count_below<S: Simd>(&self, simd: S, x: Several<R, S>) -> Several<R, S> {
        let (zero, one) = (simd.zero::<R>(), simd.splat(R::ONE));
        let (mut pivots, mut counts) = ([one; REGISTERS], [zero; REGISTERS]);
        for (diagonal, above) in self.0.clone() {
            // Its square may underflow in a graded matrix.
            let above = simd.splat(above);
            for k in 0..REGISTERS {
                pivots[k] = (simd.splat(diagonal) - x[k]) - above * (above / pivots[k]);
                counts[k] = counts[k] + pivots[k].less(zero).select(one, zero);
            }
        }
        counts
    }
}

/// Counts by the minors, at points within the block's bounds.
#[derive(Clone, Copy)]
pub struct Minors<'a, R>(&'a [(R, R)]);

impl<'a, R: Real> Minors<'a, R> {
    /// `None` if an off-diagonal entry is so small that the minors could underflow between
    /// rescalings. Two neighbours together shrink by little more than that entry's square in each
    /// row.
    pub fn new(terms: &'a [(R, R)]) -> Option<Self> {
        let floor = R::power_of_two(5 - R::MAX_EXPONENT / (RESCALE_PERIOD as i32 + 2));
        terms[1..].iter().all(|&(_, above)| above * above >= floor).then_some(Self(terms))
    }
}

impl<R: Real> Sequence<R> for Minors<'_, R> {
    #[inline(always)]
    fn count_below<S: Simd>(&self, simd: S, x: Several<R, S>) -> Several<R, S> {
        let (half, one) = (simd.splat(R::HALF), simd.splat(R::ONE));
        let (mut minors, mut previous) = ([one; REGISTERS], [one; REGISTERS]);
        // Each row starts with a half, and gains or loses another.
        let mut counts = [half * simd.splat(R::of_count(self.0.len())); REGISTERS];
        for rows in self.0.chunks(RESCALE_PERIOD) {
            for &(diagonal, above) in rows {
                for k in 0..REGISTERS {
                    let dropped = simd.splat(-above * above) * previous[k];
                    previous[k] = minors[k];
                    minors[k] = (simd.splat(diagonal) - x[k]).mul_add(minors[k], dropped);
                    counts[k] = counts[k] - half.flip_sign(previous[k]).flip_sign(minors[k]);
                }
            }
            for k in 0..REGISTERS {
                let factor = one / minors[k].abs().max(previous[k].abs());
                (minors[k], previous[k]) = (minors[k] * factor, previous[k] * factor);
            }
        }
        counts
    }
}
