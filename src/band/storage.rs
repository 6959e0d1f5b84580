//! EISPACK's band storage: a row of the matrix in each row of an array, a diagonal in each column.

use std::ops::Range;

use crate::blas::vector::{largest, scale};
use crate::matrix::{Error, MatrixView, Real, Result, VectorView};
use crate::tridiagonal::grading::{Grading, reverse};

/// A square band matrix. The corners of its array hold no entries, and are never touched.
#[derive(Clone, Copy)]
pub struct BandView<'a, R: Real, const WRITABLE: bool> {
    /// Entry (i, j) is in entry (i, `width` + j − i).
    entries: MatrixView<'a, R, WRITABLE>,
    width: usize,
}

pub type Band<'a, R> = BandView<'a, R, false>;
pub type BandMut<'a, R> = BandView<'a, R, true>;

impl<'a, R: Real, const WRITABLE: bool> BandView<'a, R, WRITABLE> {
    /// A symmetric matrix from its lower diagonals, the main one last. There may be more of them
    /// than the order allows.
    pub fn symmetric(entries: MatrixView<'a, R, WRITABLE>) -> Self {
        let width = entries.cols().min(entries.rows()) - 1;
        let entries = entries.block(.., entries.cols() - 1 - width..);
        Self { entries, width }
    }

    /// Any matrix from an odd number of diagonals, the main one in the middle.
    pub fn unsymmetric(entries: MatrixView<'a, R, WRITABLE>) -> Self {
        let middle = entries.cols() / 2;
        let width = middle.min(entries.rows() - 1);
        let entries = entries.block(.., middle - width..=middle + width);
        Self { entries, width }
    }

    #[inline]
    pub fn order(self) -> usize {
        self.entries.rows()
    }

    /// The number of diagonals below the main one.
    #[inline]
    pub fn width(self) -> usize {
        self.width
    }

    /// The columns that the band covers in row `i`, which are also the rows in column `i`.
    #[inline]
    pub fn reach(self, i: usize) -> Range<usize> {
        i.saturating_sub(self.width)..self.order().min(i + self.width + 1)
    }

    /// An entry inside the band, on either side of the diagonal.
    #[inline]
    pub fn get(self, i: usize, j: usize) -> R {
        if j > i && self.entries.cols() == self.width + 1 {
            self.entries.get(j, self.width + i - j)
        } else {
            self.entries.get(i, self.width + j - i)
        }
    }

    /// The entries `k` places below the diagonal.
    #[inline]
    pub fn diagonal(self, k: usize) -> VectorView<'a, R, WRITABLE> {
        self.entries.column(self.width - k).part(k..)
    }

    /// The entries of row `i` that are in the band and left of the diagonal.
    #[inline]
    pub fn left_of_diagonal(self, i: usize) -> VectorView<'a, R, WRITABLE> {
        (self.entries.row(i)).part(self.width.saturating_sub(i)..self.width)
    }

    fn stored_diagonals(self) -> impl Iterator<Item = VectorView<'a, R, WRITABLE>> {
        let above = 1..self.entries.cols() - self.width;
        let above =
            above.map(move |k| self.entries.column(self.width + k).part(..self.order() - k));
        (0..=self.width).map(move |k| self.diagonal(k)).chain(above)
    }

    /// The grading of the diagonal along the band. Scales that alternate within its width, as those
    /// of displacements and angles do, are not a grading that any order of the rows could follow.
    pub fn grading(self) -> Grading<R> {
        let (n, d) = (self.order(), self.diagonal(0).read());
        let rows = (self.width + 1).min(n / 4).max(1);
        Grading::of((0..=n - rows).step_by(rows).map(|i| largest(d.part(i..i + rows))))
    }

    /// The largest magnitude of an entry, if all are finite.
    pub fn largest(self) -> Result<R> {
        self.stored_diagonals().try_fold(R::ZERO, |most, diagonal| match largest(diagonal.read()) {
            size if size.finite() => Ok(most.max(size)),
            _ => Err(Error::NotFinite { argument: "a" }),
        })
    }
}

impl<R: Real> BandMut<'_, R> {
    /// Numbers the rows and columns of a symmetric matrix from the other end.
    pub fn reverse(self) {
        self.stored_diagonals().for_each(reverse);
    }

    /// Stores an entry on or below the diagonal.
    #[inline]
    pub fn set(self, i: usize, j: usize, value: R) {
        self.entries.set(i, self.width + j - i, value);
    }

    pub fn scale(self, factor: R) {
        if factor != R::ONE {
            self.stored_diagonals().for_each(|x| scale(x, factor));
        }
    }
}
