//! Checked loads and stores of a register's worth of a vector.

use std::ops::Range;

use super::lanes::{Lanes, Simd};
use super::mask::Mask;
use crate::matrix::{Cursor, Real, Scalar, VectorMut, VectorView};

/// Consecutive indices, one for each lane, or fewer at the end of a range.
///
/// Vectors must be contiguous unless there is only one lane.
#[derive(Clone, Copy)]
pub struct Span<R: Real, S: Simd> {
    simd: S,
    start: usize,
    len: usize,
    /// The lanes in use, unless all are.
    partial: Option<Mask<R, S>>,
}

impl<R: Real, S: Simd> Span<R, S> {
    /// A whole register's worth from `start`.
    #[inline(always)]
    pub fn full(simd: S, start: usize) -> Self {
        Self { simd, start, len: simd.lanes::<R>(), partial: None }
    }

    /// As much of `range` as one register holds. Other entries are not touched, and load as zero.
    #[inline(always)]
    pub fn partial(simd: S, range: Range<usize>) -> Self {
        Self::clipped(simd, range.start, range)
    }

    /// Those of a register's worth from `start` that are in `range`.
    #[inline(always)]
    pub fn clipped(simd: S, start: usize, range: Range<usize>) -> Self {
        let len = range.end.saturating_sub(start).min(simd.lanes::<R>());
        let partial = Some(Mask::of_range(simd, range.start.saturating_sub(start)..len));
        Self { simd, start, len, partial }
    }

    /// Covers `range` with full spans and at most one partial one.
    #[inline(always)]
    pub fn for_each(simd: S, range: Range<usize>, mut body: impl FnMut(Self)) {
        let lanes = simd.lanes::<R>();
        let whole = range.len() / lanes;
        for k in 0..whole {
            body(Self::full(simd, range.start + k * lanes));
        }
        if !range.len().is_multiple_of(lanes) {
            body(Self::partial(simd, range.start + whole * lanes..range.end));
        }
    }

    #[inline(always)]
    pub fn start(self) -> usize {
        self.start
    }

    #[inline(always)]
    #[track_caller]
    fn check<T: Scalar, const W: bool>(self, x: VectorView<T, W>) {
        assert!(self.simd.lanes::<R>() == 1 || x.is_contiguous());
        assert!(self.len <= x.len() && self.start <= x.len() - self.len);
    }

    #[inline(always)]
    #[track_caller]
    pub fn load<T: Scalar<Real = R>, const W: bool>(self, x: VectorView<T, W>) -> Lanes<T, S> {
        self.check(x);
        let from = self.cursor(x);
        // SAFETY: the span's entries are contiguous and inside the view.
        unsafe {
            match self.partial {
                None => Lanes::load(self.simd, from),
                Some(mask) => Lanes::load_masked(from, mask),
            }
        }
    }

    #[inline(always)]
    #[track_caller]
    pub fn store<T: Scalar<Real = R>>(self, x: VectorMut<T>, value: Lanes<T, S>) {
        self.check(x);
        let to = self.cursor(x);
        // SAFETY: the span's entries are contiguous and inside the view, which is writable.
        unsafe {
            match self.partial {
                None => value.store(to),
                Some(mask) => value.store_masked(to, mask),
            }
        }
    }

    #[inline(always)]
    fn cursor<T: Scalar, const W: bool>(self, x: VectorView<T, W>) -> Cursor<T> {
        if self.simd.lanes::<R>() == 1 { x.cursor(self.start) } else { x.cursor(0).add(self.start) }
    }
}
