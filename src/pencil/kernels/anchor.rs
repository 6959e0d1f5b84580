//! Unchecked access to a pencil from one of its entries, and the loops that transform it from there.

use super::entry::Entry;
use super::view::Pencil;
use crate::matrix::{Cursor, Scalar};
use crate::simd::{Lanes, Simd};
use crate::transforms::small::Transform;

/// An entry of a pencil, from which others are reached without a check.
///
/// Each unsafe method requires that the entries which it names are in the pencil.
#[derive(Clone, Copy)]
pub struct Anchor<T: Scalar, S: Simd, const INTERLEAVED: bool> {
    pub simd: S,
    /// In A and in B. An interleaved pencil needs only the first.
    at: [Cursor<T>; 2],
    row_strides: [isize; 2],
    col_strides: [isize; 2],
}

impl<T: Scalar, S: Simd, const INTERLEAVED: bool> Anchor<T, S, INTERLEAVED> {
    /// The first entry of a pencil, which must be interleaved if the type says so.
    #[inline(always)]
    pub fn new(simd: S, &Pencil { a, b, .. }: &Pencil<T>) -> Self {
        Self {
            simd,
            at: [a.cursor(0, 0), b.cursor(0, 0)],
            row_strides: [a.row_stride(), b.row_stride()],
            col_strides: if INTERLEAVED { [2; 2] } else { [a.col_stride(), b.col_stride()] },
        }
    }

    #[inline(always)]
    pub fn moved(self, down: isize, across: isize) -> Self {
        let moved = |m: usize| {
            self.at[m].offset(down * self.row_strides[m]).offset(across * self.col_strides[m])
        };
        Self { at: [moved(0), moved(1)], ..self }
    }

    #[inline(always)]
    pub unsafe fn get(self, down: isize, across: isize) -> Entry<T> {
        let [a, b] = self.moved(down, across).at;
        // SAFETY: the caller's promise. An interleaved B follows its A.
        unsafe { if INTERLEAVED { Entry::read(a) } else { Entry::new(a.read(), b.read()) } }
    }

    #[inline(always)]
    pub unsafe fn set(self, down: isize, across: isize, value: Entry<T>) {
        let [a, b] = self.moved(down, across).at;
        // SAFETY: as in `get`.
        unsafe {
            if INTERLEAVED {
                value.write(a);
            } else {
                a.write(value.a());
                b.write(value.b());
            }
        }
    }

    /// The block of `ROWS` × `COLS` entries from here, by rows.
    #[inline(always)]
    pub unsafe fn load<const ROWS: usize, const COLS: usize>(self) -> [[Entry<T>; COLS]; ROWS] {
        let mut block = [[Entry::zero(); COLS]; ROWS];
        for (down, row) in block.iter_mut().enumerate() {
            for (across, entry) in row.iter_mut().enumerate() {
                // SAFETY: the caller's promise.
                *entry = unsafe { self.get(down as isize, across as isize) };
            }
        }
        block
    }

    #[inline(always)]
    pub unsafe fn store<const ROWS: usize, const COLS: usize>(
        self,
        block: [[Entry<T>; COLS]; ROWS],
    ) {
        for (down, row) in block.iter().enumerate() {
            for (across, &entry) in row.iter().enumerate() {
                // SAFETY: the caller's promise.
                unsafe { self.set(down as isize, across as isize, entry) };
            }
        }
    }

    /// Transforms `N` rows in `count` columns.
    #[inline(always)]
    pub unsafe fn transform_rows<const N: usize>(mut self, by: impl Transform<T, N>, count: usize) {
        // Registers are counted from the end of the row, so that each load meets a whole store.
        let (simd, width) = (self.simd, (self.simd.lanes::<T>() / 2).max(1));
        let registers = if INTERLEAVED { count / width } else { 0 };
        for _ in 0..count - registers * width {
            // SAFETY: the caller's promise.
            unsafe {
                let column = by.times(simd, self.load::<N, 1>().map(|[entry]| entry));
                self.store(column.map(|entry| [entry]));
            }
            self = self.moved(0, 1);
        }
        for _ in 0..registers {
            let mut x = [simd.zero::<T>(); N];
            for (i, x) in x.iter_mut().enumerate() {
                // SAFETY: the caller's promise. A register holds `width` entries of a row.
                *x = unsafe { Lanes::load(simd, self.moved(i as isize, 0).at[0]) };
            }
            for (i, x) in by.times(simd, x).iter().enumerate() {
                // SAFETY: as for the loads.
                unsafe { x.store(self.moved(i as isize, 0).at[0]) };
            }
            self = self.moved(0, width as isize);
        }
    }

    /// Transforms `N` columns in `count` rows.
    #[inline(always)]
    pub unsafe fn transform_columns<const N: usize>(
        mut self,
        by: impl Transform<T, N>,
        count: usize,
    ) {
        for _ in 0..count {
            // SAFETY: the caller's promise.
            unsafe { self.store([by.times(self.simd, self.load::<1, N>()[0])]) };
            self = self.moved(1, 0);
        }
    }
}
