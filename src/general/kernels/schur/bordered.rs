//! A whole double-shift sweep on a real matrix that is bordered with zeros.
//!
//! It is the chase of [`bulge`](super::bulge) with no edge to test for: at the end of a block the
//! zeros make the last reflection one of order two, and columns are whole registers. With so few
//! instructions, a step takes no longer than its square root and division.

use super::anchor::Anchor;
use super::pipelined::PipelinedReflector;
use super::similarity::Similarity;
use crate::matrix::{MatrixMut, Real, Result, Scalar};
use crate::runtime::Workspace;
use crate::simd::{Lanes, Mask, Simd, padded};
use crate::transforms::small_reflector::Reflector;

/// The rows and columns past a block's end that a sweep looks at.
const BORDER: usize = 2;
/// Up to this row, the rows above the bulge are so few that they are reflected one at a time.
const FEW_ROWS: usize = 7;

/// H and Z in memory of their own, with zeros below H's subdiagonal and around both.
#[derive(Clone, Copy)]
pub struct Bordered<'a, T: Scalar> {
    /// H above Z.
    entries: MatrixMut<'a, T>,
    order: usize,
    /// Where Z starts.
    split: usize,
}

impl<'a, T: Scalar> Bordered<'a, T> {
    /// Zeros, for an H of this order and a Z of this many rows.
    #[inline]
    pub fn new(order: usize, rows: usize, ws: &'a Workspace) -> Result<Self> {
        let split = padded::<T>(order + BORDER);
        let entries = ws.matrix(split + padded::<T>(rows), order + BORDER)?;
        Ok(Self { entries, order, split })
    }

    /// H, and Z with its rows padded to whole registers.
    #[inline(always)]
    pub fn similarity(self) -> Similarity<'a, T> {
        let entries = self.entries.block(.., ..self.order);
        Similarity::new(entries.block(..self.order, ..), entries.block(self.split.., ..))
    }

    /// H with its border.
    #[inline(always)]
    pub fn padded_h(self) -> MatrixMut<'a, T> {
        self.entries.block(..self.split, ..)
    }

    #[inline(always)]
    pub fn re(self) -> Bordered<'a, T::Real> {
        Bordered { entries: self.entries.re(), order: self.order, split: self.split }
    }
}

impl<R: Real> Bordered<'_, R> {
    /// Chases the bulge that `column` starts in row `first` out of the block that ends before `end`.
    /// The subdiagonal entry after the block must be zero. `record` is scratch, one for each row.
    #[inline(always)]
    pub fn sweep<S: Simd>(
        self,
        simd: S,
        first: usize,
        end: usize,
        mut column: [R; 3],
        record: &mut [Reflector<R>],
    ) {
        let (Self { entries, order, split }, lanes) = (self, simd.lanes::<R>());
        assert!(first + 2 < end && end <= order && entries.has_contiguous_columns());
        assert!(split.is_multiple_of(lanes) && entries.rows().is_multiple_of(lanes));
        let right_end = if split < entries.rows() { order } else { end };
        // Entry (k, k), from which a step reaches three rows down and three columns to the right.
        let mut corner = Anchor { at: entries.cursor(first, first), stride: entries.col_stride() };

        // SAFETY: k + 3 is inside the border, and so is every register of the columns k to k + 2.
        unsafe {
            // The 3×3 block from the corner is held here. Its bulge is never stored.
            let mut block = [corner.row(0), corner.row(1), corner.row(2)];
            let mut next = PipelinedReflector::make(simd, column);
            if first > 0 {
                // What the reflection spreads below this entry is negligible.
                corner.set(0, -1, corner.get(0, -1) * next.direction[0] * next.length);
            }
            let mut k = first;
            loop {
                // The next reflection starts first, and the rest of this one fills the wait for it.
                let (this, subdiagonal) = (next, corner.get(3, 2));
                let top;
                (top, column) = this.first_column(simd, &block, subdiagonal);
                let is_last = k + 2 == end;
                if !is_last {
                    next = PipelinedReflector::make(simd, column);
                }
                corner.set(0, 0, top);

                let (reflector, top_row) = (this.reflector(), corner.moved(-(k as isize), 0));
                block = corner.reflect_block(simd, reflector, block, subdiagonal);
                corner.moved(0, 4).reflect_rows(simd, reflector, right_end.saturating_sub(k + 4));
                top_row.reflect_registers(simd, reflector, split..entries.rows());
                if end > FEW_ROWS {
                    record[k] = reflector;
                } else {
                    top_row.reflect_columns(simd, reflector, k);
                }

                (corner, k) = (corner.moved(1, 1), k + 1);
                if is_last {
                    break;
                }
                corner.set(0, -1, next.beta);
            }
            corner.set(0, -1, column[0]);
            corner.set_row(0, block[0]);
        }
        if end > FEW_ROWS {
            reflect_above(simd, entries, first, &record[..end - 1]);
        }
    }
}

/// Applies reflection k, for each k from `first` on, to the rows above k in its three columns.
///
/// Within the sweep, these wide loads would wait at every step for the narrow stores before them.
#[inline(always)]
fn reflect_above<R: Real, S: Simd>(
    simd: S,
    h: MatrixMut<R>,
    first: usize,
    reflectors: &[Reflector<R>],
) {
    let (lanes, end, stride) = (simd.lanes::<R>(), reflectors.len(), h.col_stride());
    assert!(
        h.has_contiguous_columns()
            && end + 2 <= h.cols()
            && end.next_multiple_of(lanes) <= h.rows()
    );
    let mut top = 0;
    while top + 1 < end {
        let start = first.max(top + 1);
        let (mut entry, mut above) =
            (h.cursor(top, start), !u32::MAX.unbounded_shl((start - top) as u32));
        // SAFETY: the registers of the columns up to `end` + 1 are inside H, as was asserted.
        unsafe {
            let mut held = [Lanes::load(simd, entry), Lanes::load(simd, entry.offset(stride))];
            for reflector in &reflectors[start..] {
                let [a, b, c] = [held[0], held[1], Lanes::load(simd, entry.offset(2 * stride))];
                let sum =
                    b.mul_add(simd.splat(reflector.v[0]), c.mul_add(simd.splat(reflector.v[1]), a));
                let sum = Mask::from_bits(simd, above).select(sum, simd.zero());
                sum.neg_mul_add(simd.splat(reflector.tau), a).store(entry);
                held = [
                    sum.neg_mul_add(simd.splat(reflector.weights[0]), b),
                    sum.neg_mul_add(simd.splat(reflector.weights[1]), c),
                ];
                (entry, above) = (entry.offset(stride), above << 1 | 1);
            }
            held[0].store(entry);
        }
        top += lanes;
    }
}
