//! One LR sweep in its implicit form.
//!
//! The first elimination is that of the shifted matrix, and leaves a bulge below the subdiagonal.
//! Each further one moves the bulge down a row. The bulge is held here and never in the matrix.

use std::ops::Range;

use crate::blas::vector::{axpy, swap};
use crate::general::hessenberg::elimination::pivot::make_multipliers;
use crate::matrix::{MatrixMut, Scalar, VectorMut};

/// Eliminations that reach the far columns together, and how many of those they take at a time, so
/// that rows are walked within the cache.
const BATCH: usize = 24;

/// How many shifts a sweep applies.
pub const fn shift_count<T: Scalar>() -> usize {
    if T::IS_COMPLEX { 1 } else { 2 }
}

/// The matrices that a sweep changes. Without `z`, only the unreduced block of `h` does.
#[derive(Clone, Copy)]
pub struct Sweep<'a, T: Scalar> {
    pub h: MatrixMut<'a, T>,
    pub z: Option<MatrixMut<'a, T>>,
}

impl<T: Scalar> Sweep<'_, T> {
    /// Sweeps over the unreduced `block`, given the first column of the shifted matrix.
    pub fn run(self, block: Range<usize>, first_column: [T; 3]) {
        let (h, block) = match self.z {
            Some(_) => (self.h.block(..block.end, ..), block),
            None => (self.h.block(block.clone(), block.clone()), 0..block.len()),
        };
        let mut bulge = Bulge { column: first_column, beside: T::ZERO };
        let mut batch = [Elimination::make(&mut [T::ONE; 3], 1); BATCH];
        for first in (block.start..block.end - 1).step_by(BATCH) {
            let rows = first..(block.end - 1).min(first + BATCH);
            let far = h.cols().min(rows.end + shift_count::<T>());
            for (k, step) in rows.clone().zip(&mut batch) {
                let size = (shift_count::<T>() + 1).min(block.end - k);
                *step = Elimination::make(&mut bulge.column, size);
                if k > block.start {
                    h.set(k, k - 1, bulge.column[0]);
                }
                bulge.chase(h.block(.., ..far), k, *step);
                if let Some(z) = self.z {
                    step.on_columns(z.block(.., k..));
                }
            }
            for j in (far..h.cols()).step_by(BATCH) {
                for (k, step) in rows.clone().zip(&batch) {
                    step.on_rows(h.block(k.., j..h.cols().min(j + BATCH)));
                }
            }
        }
    }
}

/// What step k finds on and below the subdiagonal.
struct Bulge<T> {
    /// Column k − 1 from row k down.
    column: [T; 3],
    /// Entry (k + 2, k), which only a double shift fills.
    beside: T,
}

impl<T: Scalar> Bulge<T> {
    /// Applies `step` to both sides of `h` at row `k`, and becomes the bulge of the next step.
    #[inline(always)]
    fn chase(&mut self, h: MatrixMut<T>, k: usize, step: Elimination<T>) {
        let mut leading = [h.get(k, k), h.get(k + 1, k), self.beside];
        step.on_column(VectorMut::from_slice(&mut leading));
        h.set(k, k, leading[0]);
        step.on_rows(h.block(k.., k + 1..));
        step.on_columns(h.block(..=k, k..));

        self.beside = T::ZERO;
        for i in 1..(step.size + 1).min(h.rows() - k) {
            let stored = (i - 1).max(1)..step.size;
            let mut row = [T::ZERO; 3];
            row[0] = leading[..step.size].get(i).copied().unwrap_or(T::ZERO);
            stored.clone().for_each(|j| row[j] = h.get(k + i, k + j));
            step.on_row(&mut row);
            stored.for_each(|j| h.set(k + i, k + j, row[j]));
            self.column[i - 1] = row[0];
            if i == 3 {
                self.beside = row[1];
            }
        }
        h.set(k + 1, k, self.column[0]);
    }
}

/// An interchange and an elimination among the first `size` rows or columns of what it is given.
#[derive(Clone, Copy)]
struct Elimination<T> {
    size: usize,
    pivot: usize,
    /// From index 1 on.
    multipliers: [T; 3],
}

impl<T: Scalar> Elimination<T> {
    /// The one that clears `x`, whose first entry becomes the pivot.
    #[inline(always)]
    fn make(x: &mut [T; 3], size: usize) -> Self {
        let pivot = make_multipliers(VectorMut::from_slice(&mut x[..size]));
        Self { size, pivot, multipliers: *x }
    }

    /// The index of each row that loses a multiple of the first, and the multiplier.
    #[inline(always)]
    fn others(self) -> impl Iterator<Item = (usize, T)> {
        let size = if T::IS_COMPLEX { 2 } else { self.size };
        (1..size).map(move |i| (i, self.multipliers[i]))
    }

    /// The inverse, from the left, on one column.
    #[inline(always)]
    fn on_column(self, x: VectorMut<T>) {
        x.swap(0, self.pivot);
        let top = x.get(0);
        for (i, multiplier) in self.others() {
            x.update(i, |old| old - multiplier * top);
        }
    }

    /// The inverse, from the left, on the leading rows of `a`.
    #[inline(always)]
    fn on_rows(self, a: MatrixMut<T>) {
        (0..a.cols()).for_each(|j| self.on_column(a.column(j)));
    }

    /// From the right, on one row.
    #[inline(always)]
    fn on_row(self, x: &mut [T; 3]) {
        x.swap(0, self.pivot);
        for (j, multiplier) in self.others() {
            x[0] += multiplier * x[j];
        }
    }

    /// From the right, on the leading columns of `a`.
    #[inline(always)]
    fn on_columns(self, a: MatrixMut<T>) {
        if self.pivot != 0 {
            swap(a.column(0), a.column(self.pivot));
        }
        for (j, multiplier) in self.others() {
            axpy(a.column(0), multiplier, a.column(j).read());
        }
    }
}
