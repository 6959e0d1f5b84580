//! Chases the bulge of a double shift down a Hessenberg matrix.
//!
//! Each reflection waits for the square root and the divisions of the one before. So a step changes
//! only the 4×4 block that links them, and the rest of the matrix gets a [`Group`] of reflections
//! during those waits. The bulge itself is never stored in the matrix.
//!
//! In LAPACK: the sweep of `lahqr`.

use std::ops::Range;

use super::group::Group;
use super::similarity::Similarity;
use crate::matrix::{Cursor, Scalar};
use crate::simd::{Simd, with_simd};
use crate::transforms::small::{transform_singly, unpacked_parts};
use crate::transforms::small_reflector::{NewReflector, Reflector};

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
        *self = with_simd!(|simd| self.chased(simd, on, steps, end, record))
    }

    #[inline(always)]
    fn chased<S: Simd>(
        mut self,
        simd: S,
        on: Similarity<T>,
        steps: Range<usize>,
        end: usize,
        record: &mut [Reflector<T>],
    ) -> Self {
        let (h, first, most) = (on.h, steps.start, Group::<T>::steps(simd));
        assert!(first < steps.end && steps.end < end && end <= h.rows() && h.rows() == h.cols());
        assert!(h.has_contiguous_columns());
        let stride = h.col_stride();
        let mut next = Reflector::make(simd, self.column);
        if first > 0 {
            // What a new bulge's reflection spreads below this entry is negligible.
            let kept = (h.get(first, first - 1) * next.direction[0]).times(next.length);
            h.set(first, first - 1, if self.is_new { kept } else { next.beta });
        }
        let mut note = |k: usize, reflector| {
            if let Some(slot) = record.get_mut(k - first) {
                *slot = reflector;
            }
        };

        let (mut k, mut group) = (first, Group::new());
        while k + most <= steps.end.min(end.saturating_sub(3)) {
            let top = h.cursor(0, k).add(k);
            for s in 0..most {
                let (reflector, above) = (next.reflector, top.offset(s as isize * stride));
                let across = |j: isize| above.offset(j * stride);
                // SAFETY: the rows and columns from k to k + `most` + 2 are in the block.
                unsafe {
                    next = self.step(simd, next, above.add(s), stride, 4);
                    reflector.reflect_rows(simd, across(4).add(s), 2, stride, most - 1 - s);
                    transform_singly(simd, reflector, [above, across(1), across(2)], 0..s);
                }
                if s == 0 && k > first {
                    group.reflect_columns(simd, on, k - most);
                }
                group.0[s] = reflector;
                note(k + s, reflector);
            }
            let far = k + most + 3;
            // SAFETY: the group's rows are in the block, and these columns in H.
            unsafe { group.reflect_rows(simd, h.cursor(0, far).add(k), stride, h.cols() - far) };
            k += most;
        }
        if k > first {
            group.reflect_columns(simd, on, k - most);
        }

        for k in k..steps.end {
            let (reflector, order) = (next.reflector, (end - k).min(4));
            // SAFETY: this many rows and columns from k on are in the block.
            next = unsafe { self.step(simd, next, h.cursor(0, k).add(k), stride, order) };
            on.reflect_around(simd, reflector, k..k + order.min(3), k..k + order);
            note(k, reflector);
        }
        h.set(steps.end, steps.end - 1, self.column[0]);
        Self { is_new: false, ..self }
    }

    /// Applies `this` reflection to both sides of the diagonal block of this `order`, from 2 to 4, and
    /// returns the next.
    ///
    /// # Safety
    /// The entries of that block, which starts at `first`, must be valid down to its subdiagonal.
    #[inline(always)]
    unsafe fn step<S: Simd>(
        &mut self,
        simd: S,
        this: NewReflector<T>,
        first: Cursor<T>,
        stride: isize,
        order: usize,
    ) -> NewReflector<T> {
        // Past the block there are zeros.
        let entry = |i: usize, j: usize| {
            (i.max(j) < order).then_some(first.offset(j as isize * stride).add(i))
        };
        // SAFETY: the caller's promise.
        let get = |i, j| entry(i, j).map_or(T::ZERO, |at| unpacked_parts(unsafe { at.read() }));
        let set = |i, j, x: T| {
            if let Some(at) = entry(i, j) {
                // SAFETY: the caller's promise.
                unsafe { at.write(unpacked_parts(x)) }
            }
        };
        let rows = [
            this.of_row(simd, [get(0, 0), get(0, 1), get(0, 2)]),
            this.of_row(simd, [get(1, 0), get(1, 1), get(1, 2)]),
            this.of_row(simd, [self.corner, get(2, 1), get(2, 2)]),
        ];
        let (reflector, below) = (this.reflector, this.of_last(simd, get(3, 2)));
        let [diagonal, second, third] =
            reflector.of_column(simd, [rows[0][0], rows[1][0], rows[2][0]]);
        self.column = [unpacked_parts(second), unpacked_parts(third), unpacked_parts(below[0])];
        self.corner = unpacked_parts(below[1]);
        set(0, 0, diagonal);
        set(3, 2, below[2]);
        let columns = [
            [rows[0][1], rows[1][1], rows[2][1]],
            [rows[0][2], rows[1][2], rows[2][2]],
            [get(0, 3), get(1, 3), get(2, 3)],
        ];
        for j in 1..=columns.len() {
            let [a, b, c] = reflector.of_column(simd, columns[j - 1]);
            set(0, j, a);
            set(1, j, b);
            set(2, j, c);
        }
        let next = Reflector::make(simd, self.column);
        set(1, 0, next.beta);
        next
    }
}
