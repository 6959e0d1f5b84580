//! The matrices that the QZ algorithm works on.

use std::ops::Range;

use crate::matrix::{MatrixMut, Result, Scalar};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::simd::padded;

/// A square pencil (A, B), and the matrices that collect its transformations: those of the rows in
/// the columns of Q, and those of the columns in Z. A Q or Z that is not wanted has no rows.
///
/// The pencil is Qᵀ·(A₀, B₀)·Z even if it is complex, so that Q's columns change as its rows do. The
/// drivers conjugate Q for their callers.
///
/// A pencil is *interleaved* if it is stored by rows, with each entry of B right after that of A. Small
/// pencils and the windows of large ones are, as one instruction then serves both matrices.
#[derive(Clone, Copy)]
pub struct Pencil<'a, T: Scalar> {
    pub a: MatrixMut<'a, T>,
    pub b: MatrixMut<'a, T>,
    pub q: MatrixMut<'a, T>,
    pub z: MatrixMut<'a, T>,
    /// Whether the entries beside a diagonal block are kept up to date. Eigenvalues do not need them.
    pub is_whole: bool,
    /// Whether blocked methods would cost it digits.
    pub is_delicate: bool,
}

impl<'a, T: Scalar> Pencil<'a, T> {
    #[inline]
    pub fn new(a: MatrixMut<'a, T>, b: MatrixMut<'a, T>, z: Option<MatrixMut<'a, T>>) -> Self {
        Self::with_factors(a, b, None, z)
    }

    #[inline]
    pub fn with_factors(
        a: MatrixMut<'a, T>,
        b: MatrixMut<'a, T>,
        q: Option<MatrixMut<'a, T>>,
        z: Option<MatrixMut<'a, T>>,
    ) -> Self {
        let (none, is_whole) = (a.block(..0, ..), q.is_some() || z.is_some());
        Self { a, b, q: q.unwrap_or(none), z: z.unwrap_or(none), is_whole, is_delicate: false }
    }

    /// An interleaved pencil of zeros whose rows end with a whole register.
    #[inline(always)]
    pub fn interleaved(order: usize, ws: &'a Workspace) -> Result<Self> {
        let width = padded::<T>(2 * order);
        let rows = ws.matrix::<T>(width, order)?;
        let plane = |offset: usize| {
            let start = rows.cursor(width - 2 * order + offset, 0);
            // SAFETY: row i is every second one of the last 2·order entries of column i of `rows`.
            unsafe { MatrixMut::from_raw(start, order, order, rows.col_stride(), 2) }
        };
        Ok(Self::new(plane(0), plane(1), None))
    }

    #[inline(always)]
    pub fn order(&self) -> usize {
        self.a.rows()
    }

    #[inline(always)]
    pub fn is_interleaved(&self) -> bool {
        let Self { a, b, q, z, .. } = *self;
        let is_by_columns = |m: MatrixMut<T>| m.rows() == 0 || m.has_contiguous_columns();
        (a.col_stride(), b.col_stride(), b.row_stride()) == (2, 2, a.row_stride())
            && (b.rows(), b.cols()) == (a.rows(), a.cols())
            && b.cursor(0, 0).re() == a.cursor(0, 0).add(1).re()
            && b.cursor(0, 0).im() == a.cursor(0, 0).add(1).im()
            && is_by_columns(q)
            && is_by_columns(z)
    }

    /// Whether a diagonal block of this order is for the blocked methods, if there is memory.
    #[inline]
    pub fn takes_blocked(&self, order: usize) -> bool {
        order > SMALL_ORDER && !self.is_delicate && !self.is_interleaved()
    }

    /// The rows of an interleaved pencil as the columns of one matrix: aᵢ₀, bᵢ₀, aᵢ₁, bᵢ₁ and so on.
    #[inline(always)]
    pub fn interleaved_rows(&self) -> Option<MatrixMut<'a, T>> {
        let a = self.a;
        // SAFETY: each of these entries belongs to A or to B.
        self.is_interleaved().then(|| unsafe {
            MatrixMut::from_raw(a.cursor(0, 0), 2 * a.cols(), a.rows(), 1, a.row_stride())
        })
    }

    /// A block on the diagonal, without Q and Z.
    #[inline]
    pub fn block(&self, range: Range<usize>) -> Self {
        let part = |m: MatrixMut<'a, T>| m.block(range.clone(), range.clone());
        Self { is_delicate: self.is_delicate, ..Self::new(part(self.a), part(self.b), None) }
    }

    /// The part that the transformations of a diagonal block must reach, and the block's rows in it.
    #[inline(always)]
    pub fn reach_of(&self, block: Range<usize>) -> (Self, Range<usize>) {
        if self.is_whole { (*self, block) } else { (self.block(block.clone()), 0..block.len()) }
    }

    /// The diagonal block of a quasi-triangular pencil that ends before row `end`.
    #[inline]
    pub fn block_before(&self, end: usize) -> Range<usize> {
        let is_pair = end >= 2 && self.a.get(end - 1, end - 2) != T::ZERO;
        end - 1 - usize::from(is_pair)..end
    }

    /// The real parts: a real pencil under the type that code for real pencils alone takes.
    #[inline(always)]
    pub fn re(&self) -> Pencil<'a, T::Real> {
        let Self { a, b, q, z, is_whole, is_delicate } = *self;
        Pencil { a: a.re(), b: b.re(), q: q.re(), z: z.re(), is_whole, is_delicate }
    }

    /// Sets the entries down to the `depth`th subdiagonal to those of `source` times `factors`.
    pub fn copy_from(&self, source: &Pencil<T>, factors: [T::Real; 2], depth: usize) {
        for j in 0..self.order() {
            let rows = ..self.order().min(j + depth + 1);
            let (a, b) = (self.a.column(j).part(rows), self.b.column(j).part(rows));
            let (from_a, from_b) = (source.a.column(j).part(rows), source.b.column(j).part(rows));
            for i in 0..a.len() {
                a.set(i, from_a.get(i).times(factors[0]));
                b.set(i, from_b.get(i).times(factors[1]));
            }
        }
    }
}
