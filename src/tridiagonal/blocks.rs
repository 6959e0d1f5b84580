//! A tridiagonal matrix as independent blocks, which EISPACK marks by zeros in `e2`. LAPACK's
//! counterpart is `larra`.

use std::ops::Range;

use super::grading::{Grading, row_scales};
use crate::blas::scan::scan_vector;
use crate::blas::vector::largest;
use crate::matrix::{Error, Real, Result, Scaling, Vector, VectorMut};

/// A finite matrix that is only read.
#[derive(Clone, Copy)]
pub struct Split<'a, R: Real> {
    d: Vector<'a, R>,
    e: Vector<'a, R>,
    /// Zero where the matrix splits. Without them it splits wherever an off-diagonal entry is
    /// negligible.
    squares: Option<Vector<'a, R>>,
}

impl<'a, R: Real> Split<'a, R> {
    /// Splits at every negligible off-diagonal entry.
    pub fn new(d: Vector<'a, R>, e: Vector<'a, R>) -> Result<Self> {
        assert!(e.len() + 1 == d.len());
        scan_vector(d, "d")?;
        scan_vector(e, "e")?;
        Ok(Self { d, e, squares: None })
    }

    /// Splits where the squares of the off-diagonal entries are zero.
    pub fn as_marked(d: Vector<'a, R>, e: Vector<'a, R>, squares: Vector<'a, R>) -> Result<Self> {
        let matrix = Self::new(d, e)?;
        // Only the zeros are used, so a square may have overflowed.
        if squares.iter().zip(e.iter()).any(|(square, e)| !square.finite() && square != e * e) {
            return Err(Error::NotFinite { argument: "e2" });
        }
        Ok(Self { squares: Some(squares), ..matrix })
    }

    /// The same, after zeroing the squares of the negligible off-diagonal entries.
    pub fn marking(d: Vector<'a, R>, e: Vector<'a, R>, squares: VectorMut<'a, R>) -> Result<Self> {
        let matrix = Self::as_marked(d, e, squares.read())?;
        for i in (0..e.len()).filter(|&i| matrix.is_negligible(i)) {
            squares.set(i, R::ZERO);
        }
        Ok(matrix)
    }

    pub fn order(self) -> usize {
        self.d.len()
    }

    fn is_negligible(self, i: usize) -> bool {
        let beside = self.d.get(i).abs() + self.d.get(i + 1).abs();
        self.e.get(i).is_negligible_beside(beside.min(R::MAX * R::HALF))
    }

    fn splits_after(self, i: usize) -> bool {
        match self.squares {
            Some(squares) if squares.get(i) != R::ZERO => false,
            // A square that merely underflowed is no mark.
            Some(_) if self.e.get(i) * self.e.get(i) >= R::MIN_POSITIVE => true,
            _ => self.is_negligible(i),
        }
    }

    /// The blocks from the top.
    pub fn blocks(self) -> impl Iterator<Item = Block<'a, R>> {
        let (n, mut start) = (self.order(), 0);
        (0..n)
            .filter(move |&i| i + 1 == n || self.splits_after(i))
            .map(move |last| self.block(std::mem::replace(&mut start, last + 1)..last + 1))
    }

    pub fn block(self, rows: Range<usize>) -> Block<'a, R> {
        Block::new(rows.start, self.d.part(rows.clone()), self.e.part(rows.start..rows.end - 1))
    }

    /// The 1-norm, or the largest number if that overflows.
    pub fn norm(self) -> R {
        let whole = self.block(0..self.order());
        whole.scaling.undo(whole.norm()).min(R::MAX)
    }
}

/// One block, which is read through a scaling that brings its largest entry near 1.
#[derive(Clone, Copy)]
pub struct Block<'a, R: Real> {
    first: usize,
    d: Vector<'a, R>,
    e: Vector<'a, R>,
    pub scaling: Scaling<R>,
}

impl<'a, R: Real> Block<'a, R> {
    /// That which starts in row `first` of the whole matrix.
    pub fn new(first: usize, d: Vector<'a, R>, e: Vector<'a, R>) -> Self {
        Self { first, d, e, scaling: Scaling::to_unit(largest(d).max(largest(e))) }
    }

    /// The least scale of a scaled row, if the block is graded.
    pub fn graded_down_to(self) -> Option<R> {
        let grading = Grading::of(row_scales(self.d, self.e, R::ZERO));
        grading.is_graded().then(|| self.scaling.apply(grading.smallest).max(R::SQUARE_MIN))
    }

    pub fn order(self) -> usize {
        self.d.len()
    }

    /// Its rows in the whole matrix.
    pub fn rows(self) -> Range<usize> {
        self.first..self.first + self.order()
    }

    /// A scaled diagonal entry, never −0.
    #[inline(always)]
    pub fn diagonal(self, i: usize) -> R {
        self.scaling.apply(self.d.get(i)) + R::ZERO
    }

    /// The scaled entry below the diagonal in column `i`, and 0 for the last.
    #[inline(always)]
    pub fn off_diagonal(self, i: usize) -> R {
        if i < self.e.len() { self.scaling.apply(self.e.get(i)) } else { R::ZERO }
    }

    /// Gershgorin's interval for the scaled eigenvalues, widened for rounding errors.
    pub fn bounds(self) -> (R, R) {
        let (mut low, mut high, mut above) = (R::INFINITY, -R::INFINITY, R::ZERO);
        for i in 0..self.order() {
            let radius = std::mem::replace(&mut above, self.off_diagonal(i).abs()) + above;
            (low, high) = (low.min(self.diagonal(i) - radius), high.max(self.diagonal(i) + radius));
        }
        let margin = R::of(8.0) * R::EPSILON * high.max(-low) + R::MIN_POSITIVE;
        (low - margin, high + margin)
    }

    /// The scaled 1-norm.
    pub fn norm(self) -> R {
        let (low, high) = self.bounds();
        high.max(-low)
    }

    /// Copies the scaled block.
    pub fn copy_to(self, d: VectorMut<R>, e: VectorMut<R>) {
        d.fill_with(|i| self.diagonal(i));
        e.fill_with(|i| self.off_diagonal(i));
    }
}
