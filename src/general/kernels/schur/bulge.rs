//! Chases the bulge of a double shift down a Hessenberg matrix.
//!
//! Each reflection waits for the square root and the divisions of the one before. The 3×3 block that
//! links them stays in registers, and the rest of the matrix is updated one step late, during that
//! wait. The bulge itself is never stored in the matrix.
//!
//! In LAPACK: the sweep of `lahqr`.

use std::ops::Range;

use super::similarity::Similarity;
use crate::matrix::{MatrixMut, Scalar};
use crate::simd::{Simd, with_simd};
use crate::transforms::small::Transform;
use crate::transforms::small_reflector::Reflector;

/// A bulge whose next reflection is in rows k to k + 2.
#[derive(Clone, Copy)]
pub struct Bulge<T> {
    /// What that reflection clears: those rows of column k − 1, unless the bulge is new.
    column: [T; 3],
    /// The entry (k + 2, k).
    corner: T,
    is_new: bool,
}

impl<T: Scalar> Bulge<T> {
    /// The bulge that the first column of a shift polynomial starts.
    #[inline(always)]
    pub fn new(column: [T; 3]) -> Self {
        Self { column, corner: T::ZERO, is_new: true }
    }

    /// Takes the steps k in `steps`, in a block that ends before row `end`; step `end` − 2 is the
    /// last. Another bulge must be three rows or more below `steps.end`. As many reflections as fit
    /// are noted in `record`.
    pub fn chase(
        &mut self,
        on: Similarity<T>,
        steps: Range<usize>,
        end: usize,
        record: &mut [Reflector<T>],
    ) {
        with_simd!(|simd| self.chase_inline(simd, on, steps, end, record))
    }

    /// The same for a given instruction set, compiled into the caller.
    #[inline(always)]
    pub fn chase_inline<S: Simd>(
        &mut self,
        simd: S,
        on: Similarity<T>,
        steps: Range<usize>,
        end: usize,
        record: &mut [Reflector<T>],
    ) {
        let (Similarity { h, z, .. }, first) = (on, steps.start);
        assert!(first < steps.end && steps.end < end && end <= h.rows().min(h.cols()));
        assert!(h.has_contiguous_columns() && z.has_contiguous_columns() && z.cols() == h.cols());
        // SAFETY: the callers below pass rows and columns before `end`.
        let get = |i: usize, j: usize| unsafe { h.cursor(0, j).add(i).read() };
        // SAFETY: likewise.
        let set = |i: usize, j: usize, x: T| unsafe { h.cursor(0, j).add(i).write(x) };

        // The rows of the block from (k, k), with zeros where it reaches past the end.
        let mut block = [[T::ZERO; 3]; 3];
        for &(i, j) in &HESSENBERG_ENTRIES {
            if first + i.max(j) < end {
                block[i][j] = get(first + i, first + j);
            }
        }
        block[2][0] = self.corner;
        let mut next = Reflector::make(simd, self.column);
        if self.is_new && first > 0 {
            // What the reflection spreads below this entry is negligible.
            next.beta = (get(first, first - 1) * next.direction[0]).times(next.length);
        }
        let mut column = self.column;
        for k in steps.clone() {
            let (this, reflector) = (next, next.reflector);
            if k > 0 {
                set(k, k - 1, this.beta);
            }
            for row in &mut block {
                *row = this.of_row(simd, *row);
            }
            let left = reflector.of_column(simd, [block[0][0], block[1][0], block[2][0]]);
            let middle = reflector.of_column(simd, [block[0][1], block[1][1], block[2][1]]);
            let right = reflector.of_column(simd, [block[0][2], block[1][2], block[2][2]]);
            let (mut below, mut beside, mut diagonal) = ([T::ZERO; 3], [T::ZERO; 3], T::ZERO);
            if k + 3 < end {
                let subdiagonal = get(k + 3, k + 2);
                below = reflector.times(simd, [T::ZERO, T::ZERO, subdiagonal]);
                below[0] = (subdiagonal * this.direction[2]).times(this.length);
                beside = [get(k, k + 3), get(k + 1, k + 3), get(k + 2, k + 3)];
                beside = reflector.of_column(simd, beside);
                diagonal = get(k + 3, k + 3);
                set(k, k + 3, beside[0]);
            }
            let (last, rest) = ((k + 2).min(end - 1), (k + 4).min(end));
            set(k, last, right[0]);
            set(k, k + 1, middle[0]);
            set(k, k, left[0]);
            column = [left[1], left[2], below[0]];
            if k + 1 < steps.end {
                next = Reflector::make(simd, column);
            }
            block = [
                [middle[1], right[1], beside[1]],
                [middle[2], right[2], beside[2]],
                [below[1], below[2], diagonal],
            ];

            let columns = |a: MatrixMut<T>| [a.cursor(0, k), a.cursor(0, k + 1), a.cursor(0, last)];
            // SAFETY: the rows and columns k to `last` are in H, and Z has H's columns.
            unsafe {
                let from = h.cursor(0, rest).add(k);
                reflector.reflect_rows(simd, from, last - k, h.col_stride(), h.cols() - rest);
                reflector.reflect_columns(simd, columns(h), k);
                reflector.reflect_columns(simd, columns(z), z.rows());
            }
            if let Some(slot) = record.get_mut(k - first) {
                *slot = reflector;
            }
        }

        let k = steps.end;
        set(k, k - 1, column[0]);
        for &(i, j) in &HESSENBERG_ENTRIES {
            if k + i.max(j) < end {
                set(k + i, k + j, block[i][j]);
            }
        }
        (self.column, self.corner, self.is_new) = (column, block[2][0], false);
    }
}

/// The entries of a 3×3 block on the diagonal that the matrix holds.
#[rustfmt::skip]
const HESSENBERG_ENTRIES: [(usize, usize); 8] = [
    (0, 0), (0, 1), (0, 2),
    (1, 0), (1, 1), (1, 2),
            (2, 1), (2, 2),
];
