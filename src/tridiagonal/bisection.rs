//! Selected eigenvalues by bisection: about 55 Sturm counts of O(n) for each. LAPACK's counterpart
//! is `stebz`.
//!
//! Each vector lane halves its own interval.

use std::ops::Range;

use super::blocks::{Block, Split};
use super::grading::graded_ratio;
use super::sort::sort_values;
use super::sturm::{Minors, Pivots, REGISTERS, Sequence, count_in_block, terms};
use crate::blas::vector::copy;
use crate::matrix::{Real, Result, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Lanes, OneLane, Simd, Span, with_simd};
use crate::tuning::tridiagonal::BISECTION_TASK;

/// How many eigenvalues lie below `x`.
pub fn count_below<R: Real>(matrix: Split<R>, x: R) -> usize {
    matrix.blocks().map(|block| count_in_block(block, x)).sum()
}

/// A point in the spectrum: after all eigenvalues below `low`, and after `tied` of those that lie
/// between `low` and `high` and cannot be told apart.
#[derive(Clone, Copy)]
pub struct Cut<R> {
    pub low: R,
    pub high: R,
    pub tied: usize,
}

impl<R: Real> Cut<R> {
    /// Before the eigenvalues from `x` up.
    pub fn at(x: R) -> Self {
        Self { low: x, high: x, tied: 0 }
    }

    /// After the `rank` smallest eigenvalues.
    pub fn after(matrix: Split<R>, rank: usize) -> Self {
        let (mut low, mut high) = (R::MAX, -R::MAX);
        for block in matrix.blocks() {
            let bounds = block.bounds();
            low = low.min(block.scaling.undo(bounds.0) - R::MIN_POSITIVE);
            high = high.max(block.scaling.undo(bounds.1) + R::MIN_POSITIVE);
        }
        if rank == 0 || rank == matrix.order() {
            return Self::at(if rank == 0 { low } else { high });
        }
        let (mut low, mut high, mut below_low) = (low.max(-R::MAX), high.min(R::MAX), 0);
        while let middle = low * R::HALF + high * R::HALF
            && low < middle
            && middle < high
        {
            match count_below(matrix, middle) {
                count if count == rank => return Self::at(middle),
                count if count < rank => (low, below_low) = (middle, count),
                _ => high = middle,
            }
        }
        Self { low, high, tied: rank - below_low }
    }

    /// How many of the block's eigenvalues come before the cut. Earlier blocks get the tied ones.
    fn take_from(&mut self, block: Block<R>) -> usize {
        let below = count_in_block(block, self.low);
        if self.tied == 0 {
            return below;
        }
        let taken = self.tied.min(count_in_block(block, self.high).saturating_sub(below));
        self.tied -= taken;
        below + taken
    }
}

/// A block's share of the eigenvalues between two cuts.
#[derive(Clone)]
pub struct Share<'a, R: Real> {
    pub block: Block<'a, R>,
    /// The block index, from 0 at the top.
    pub block_index: usize,
    /// Which of the block's eigenvalues.
    pub ranks: Range<usize>,
    /// Their positions when the shares of all blocks follow each other.
    pub positions: Range<usize>,
    interval: (R, R),
}

/// The shares that are not empty, from the top.
pub fn shares<R: Real>(
    matrix: Split<R>,
    mut from: Cut<R>,
    mut to: Cut<R>,
) -> impl Iterator<Item = Share<R>> {
    let mut found = 0;
    matrix.blocks().enumerate().filter_map(move |(block_index, block)| {
        let ranks = from.take_from(block)..to.take_from(block);
        let positions = found..found + ranks.len();
        found = positions.end;
        let interval = (from.low, to.high);
        (!ranks.is_empty()).then_some(Share { block, block_index, ranks, positions, interval })
    })
}

impl<R: Real> Share<'_, R> {
    /// Finds its eigenvalues, ascending, to the absolute `tolerance`, or fully if that is not
    /// positive.
    pub fn find(&self, tolerance: R, w: VectorMut<R>, ws: &Workspace) {
        find(self.block, self.interval, self.ranks.start, tolerance, w, ws);
    }
}

/// Given all eigenvalues of a graded block, ascending, finds those again that errors on the scale of
/// its norm may have spoilt.
pub fn refine_small<R: Real>(block: Block<R>, w: VectorMut<R>, ws: &Workspace) {
    let bound = block.scaling.undo(R::ONE / graded_ratio::<R>());
    let ranks = count_in_block(block, -bound)..count_in_block(block, bound);
    find(block, (-bound, bound), ranks.start, R::ZERO, w.part(ranks), ws);
    sort_values(w);
}

/// Fills `w` with the block's eigenvalues from rank `first` on, which lie in the `interval`. Full
/// accuracy is the rounding error of its norm, or of its smallest row if it is graded.
fn find<R: Real>(
    block: Block<R>,
    interval: (R, R),
    first: usize,
    tolerance: R,
    w: VectorMut<R>,
    ws: &Workspace,
) {
    if block.order() == 1 {
        return w.set(0, block.scaling.undo(block.diagonal(0)));
    }
    let (low, high) = block.bounds();
    let smallest = (tolerance <= R::ZERO).then(|| block.graded_down_to()).flatten();
    let search = Search {
        low: low.max(block.scaling.apply(interval.0)),
        high: high.min(block.scaling.apply(interval.1)),
        tolerance: if tolerance > R::ZERO {
            block.scaling.apply(tolerance)
        } else {
            R::EPSILON * R::HALF * smallest.unwrap_or(high.max(-low))
        },
        is_graded: smallest.is_some(),
    };
    if search.run_on_copy(block, first, w, ws).is_err() {
        search.run(OneLane, Pivots(terms(block)), first, w);
    }
    w.fill_with(|j| block.scaling.undo(w.get(j)));
}

#[derive(Clone, Copy)]
struct Search<R> {
    low: R,
    high: R,
    tolerance: R,
    is_graded: bool,
}

impl<R: Real> Search<R> {
    fn run_on_copy(self, block: Block<R>, first: usize, w: VectorMut<R>, ws: &Workspace) -> Result {
        let ws = &ws.scope();
        let (copied, found) =
            (ws.slice(block.order(), (R::ZERO, R::ZERO))?, ws.slice(w.len(), R::ZERO)?);
        copied.iter_mut().zip(terms(block)).for_each(|(slot, term)| *slot = term);
        let (copied, work) = (&*copied, (200 * block.order()).saturating_mul(w.len()));
        let minors = Minors::new(copied);
        ws.for_each(found.chunks_mut(BISECTION_TASK).enumerate(), work, |(task, w), _| {
            let w = VectorMut::from_slice(w);
            let first = first + task * BISECTION_TASK;
            with_simd!(|simd| match minors {
                Some(minors) => self.run(simd, minors, first, w),
                None => self.run(simd, Pivots(copied.iter().copied()), first, w),
            });
        });
        copy(w, Vector::from_slice(found));
        Ok(())
    }

    /// Where to halve an interval. For a graded matrix, the range of its exponents is halved first.
    #[inline(always)]
    fn middle<S: Simd>(self, simd: S, low: Lanes<R, S>, high: Lanes<R, S>) -> Lanes<R, S> {
        let mean = (low + high) * simd.splat(R::HALF);
        if !self.is_graded {
            return mean;
        }
        let (near, far) = (low.max(-high).max(simd.splat(self.tolerance)), high.max(-low));
        let geometric = (near.sqrt() * far.sqrt()).flip_sign(mean);
        (near * simd.splat(R::of(4.0))).less(far).select(geometric, mean)
    }

    /// Fills `w` with the eigenvalues from rank `first` on.
    #[inline(always)]
    fn run<S: Simd>(self, simd: S, sequence: impl Sequence<R>, first: usize, w: VectorMut<R>) {
        let (lanes, zero) = (simd.lanes::<R>(), simd.zero::<R>());
        let tolerance = simd.splat(self.tolerance);
        for start in (0..w.len()).step_by(REGISTERS * lanes) {
            let mut ranks = [zero; REGISTERS];
            for (k, ranks) in ranks.iter_mut().enumerate() {
                let position = |lane: usize| (start + k * lanes + lane).min(w.len() - 1);
                *ranks = Lanes::from_fn(simd, |lane| R::of_count(first + position(lane)));
            }
            let (mut low, mut high) =
                ([simd.splat(self.low); REGISTERS], [simd.splat(self.high); REGISTERS]);
            let (mut middle, mut is_open) = ([zero; REGISTERS], [zero.less(zero); REGISTERS]);
            loop {
                for k in 0..REGISTERS {
                    middle[k] = self.middle(simd, low[k], high[k]);
                    is_open[k] = tolerance.less(high[k] - low[k])
                        & low[k].less(middle[k])
                        & middle[k].less(high[k]);
                }
                if !(is_open[0] | is_open[REGISTERS - 1]).any() {
                    break;
                }
                let counts = sequence.count_below(simd, middle);
                for k in 0..REGISTERS {
                    let is_above = ranks[k].less(counts[k]);
                    high[k] = (is_open[k] & is_above).select(middle[k], high[k]);
                    low[k] = (is_open[k] & !is_above).select(middle[k], low[k]);
                }
            }
            for k in 0..REGISTERS {
                // The interval is open at its upper end.
                let value = middle[k].less(high[k]).select(middle[k], low[k]);
                Span::partial(simd, (start + k * lanes).min(w.len())..w.len()).store(w, value);
            }
        }
    }
}
