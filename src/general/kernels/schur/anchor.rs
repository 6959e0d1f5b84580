//! Unchecked access around a bulge, and the parts of a real reflection that are made through it.

use std::ops::Range;

use crate::matrix::{Cursor, Real};
use crate::simd::{Lanes, Simd, unpacked};
use crate::transforms::small::Transform;
use crate::transforms::small_reflector::Reflector;

/// An entry of a matrix with contiguous columns, from which others are reached without a check.
///
/// Each unsafe method requires that the entries which it names are valid for reading and writing.
#[derive(Clone, Copy)]
pub struct Anchor<R: Real> {
    pub at: Cursor<R>,
    pub stride: isize,
}

impl<R: Real> Anchor<R> {
    #[inline(always)]
    pub fn moved(self, down: isize, across: isize) -> Self {
        Self { at: self.at.offset(across * self.stride).offset(down), ..self }
    }

    #[inline(always)]
    pub unsafe fn get(self, down: isize, across: isize) -> R {
        // SAFETY: the caller's promise.
        unpacked(unsafe { self.moved(down, across).at.read() })
    }

    #[inline(always)]
    pub unsafe fn set(self, down: isize, across: isize, x: R) {
        // SAFETY: the caller's promise.
        unsafe { self.moved(down, across).at.write(unpacked(x)) }
    }

    /// Three entries of the row that is so far down.
    #[inline(always)]
    pub unsafe fn row(self, down: isize) -> [R; 3] {
        // SAFETY: the caller's promise.
        unsafe { [self.get(down, 0), self.get(down, 1), self.get(down, 2)] }
    }

    #[inline(always)]
    pub unsafe fn set_row(self, down: isize, [a, b, c]: [R; 3]) {
        // SAFETY: the caller's promise.
        unsafe {
            self.set(down, 0, a);
            self.set(down, 1, b);
            self.set(down, 2, c);
        }
    }

    /// Three entries of the column that is so far across.
    #[inline(always)]
    unsafe fn column(self, across: isize) -> [R; 3] {
        // SAFETY: the caller's promise.
        unsafe { [self.get(0, across), self.get(1, across), self.get(2, across)] }
    }

    /// Reflects the 4×4 block from here on both sides, but for its first column, given its leading
    /// 3×3 and the `subdiagonal` below that. Stores the finished row, and returns the trailing 3×3.
    #[inline(always)]
    pub unsafe fn reflect_block<S: Simd>(
        self,
        simd: S,
        by: Reflector<R>,
        [top, middle, bottom]: [[R; 3]; 3],
        subdiagonal: R,
    ) -> [[R; 3]; 3] {
        let rows = [by.times(simd, top), by.times(simd, middle), by.times(simd, bottom)];
        let second = by.of_column(simd, [rows[0][1], rows[1][1], rows[2][1]]).map(unpacked);
        let third = by.of_column(simd, [rows[0][2], rows[1][2], rows[2][2]]).map(unpacked);
        let spread = -subdiagonal * by.v[1];
        let below = [spread * by.weights[0], simd.mul_add(spread, by.weights[1], subdiagonal)];
        // SAFETY: the caller's promise.
        unsafe {
            let fourth = by.of_column(simd, self.column(3)).map(unpacked);
            self.moved(0, 1).set_row(0, [second[0], third[0], fourth[0]]);
            [
                [second[1], third[1], fourth[1]],
                [second[2], third[2], fourth[2]],
                [unpacked(below[0]), unpacked(below[1]), self.get(3, 3)],
            ]
        }
    }

    /// Reflects three rows in `count` columns.
    #[inline(always)]
    pub unsafe fn reflect_rows<S: Simd>(mut self, simd: S, by: Reflector<R>, count: usize) {
        for _ in 0..count {
            // SAFETY: the caller's promise.
            unsafe {
                let [a, b, c] = by.of_column(simd, self.column(0));
                self.set(0, 0, a);
                self.set(1, 0, b);
                self.set(2, 0, c);
            }
            self = self.moved(0, 1);
        }
    }

    /// Reflects three columns in `count` rows, one at a time.
    #[inline(always)]
    pub unsafe fn reflect_columns<S: Simd>(self, simd: S, by: Reflector<R>, count: usize) {
        for i in 0..count as isize {
            // SAFETY: the caller's promise.
            unsafe { self.set_row(i, by.times(simd, self.row(i))) };
        }
    }

    /// The same for `rows` that are whole registers.
    #[inline(always)]
    pub unsafe fn reflect_registers<S: Simd>(
        self,
        simd: S,
        by: Reflector<R>,
        mut rows: Range<usize>,
    ) {
        while !rows.is_empty() {
            let at = [0, 1, 2].map(|j| self.moved(rows.start as isize, j).at);
            // SAFETY: the caller's promise.
            unsafe {
                let old =
                    [Lanes::load(simd, at[0]), Lanes::load(simd, at[1]), Lanes::load(simd, at[2])];
                let new = by.times(simd, old);
                for j in 0..3 {
                    new[j].store(at[j]);
                }
            }
            rows.start += simd.lanes::<R>();
        }
    }
}
