//! The matrices that the QZ algorithm works on.

use std::ops::Range;

use crate::matrix::{MatrixMut, Real, Result};
use crate::runtime::Workspace;
use crate::simd::padded;

/// A square pencil (A, B), and the matrices that collect its transformations: those of the rows in
/// the columns of Q, and those of the columns in Z. A Q or Z that is not wanted has no rows.
///
/// A pencil is *interleaved* if it is stored by rows, with each entry of B right after that of A. Small
/// pencils and the windows of large ones are, as one instruction then serves both matrices.
#[derive(Clone, Copy)]
pub struct Pencil<'a, R: Real> {
    pub a: MatrixMut<'a, R>,
    pub b: MatrixMut<'a, R>,
    pub q: MatrixMut<'a, R>,
    pub z: MatrixMut<'a, R>,
}

impl<'a, R: Real> Pencil<'a, R> {
    #[inline]
    pub fn new(a: MatrixMut<'a, R>, b: MatrixMut<'a, R>, z: Option<MatrixMut<'a, R>>) -> Self {
        let q = a.block(..0, ..);
        let z = z.unwrap_or(q);
        Self { a, b, q, z }
    }

    /// An interleaved pencil of zeros whose rows end with a whole register.
    pub fn interleaved(order: usize, ws: &'a Workspace) -> Result<Self> {
        let width = padded::<R>(2 * order);
        let rows = ws.matrix::<R>(width, order)?;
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
        let Self { a, b, q, z } = *self;
        let is_by_columns = |m: MatrixMut<R>| m.rows() == 0 || m.has_contiguous_columns();
        (a.col_stride(), b.col_stride(), b.row_stride()) == (2, 2, a.row_stride())
            && (b.rows(), b.cols()) == (a.rows(), a.cols())
            && b.cursor(0, 0).re() == a.cursor(0, 0).add(1).re()
            && is_by_columns(q)
            && is_by_columns(z)
    }

    /// The rows of an interleaved pencil as the columns of one matrix: aᵢ₀, bᵢ₀, aᵢ₁, bᵢ₁ and so on.
    #[inline(always)]
    pub fn interleaved_rows(&self) -> Option<MatrixMut<'a, R>> {
        let a = self.a;
        // SAFETY: each of these entries belongs to A or to B.
        self.is_interleaved().then(|| unsafe {
            MatrixMut::from_raw(a.cursor(0, 0), 2 * a.cols(), a.rows(), 1, a.row_stride())
        })
    }

    /// A block on the diagonal, without Q and Z.
    #[inline]
    pub fn block(&self, range: Range<usize>) -> Self {
        let part = |m: MatrixMut<'a, R>| m.block(range.clone(), range.clone());
        Self::new(part(self.a), part(self.b), None)
    }

    /// Sets the entries down to the `depth`th subdiagonal to those of `source` times `factors`.
    pub fn copy_from(&self, source: &Pencil<R>, factors: [R; 2], depth: usize) {
        for j in 0..self.order() {
            let rows = ..self.order().min(j + depth + 1);
            for (to, from, factor) in
                [(self.a, source.a, factors[0]), (self.b, source.b, factors[1])]
            {
                let (to, from) = (to.column(j).part(rows), from.column(j).part(rows));
                to.fill_with(|i| from.get(i) * factor);
            }
        }
    }
}
