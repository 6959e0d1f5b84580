//! Solves and products with a triangular matrix, as the BLAS's `trsm` and `trmm`.
//!
//! The triangle is halved until it is small, which leaves all but a sliver of the m·n² flops to
//! matrix products (Elmroth, Gustavson, Jonsson and Kågström, 2004). Small triangles are solved by
//! substitution, never by their inverse. No memory is needed, so nothing here can fail.

mod cholesky;
mod strip;

pub use cholesky::factor_small;

use std::ops::Range;

use super::gemm::{Update, conjugate, gemm};
use crate::matrix::{Matrix, MatrixMut, Part, Scalar, Vector};
use crate::runtime::Workspace;
use crate::runtime::threads::column_blocks;
use crate::tuning::methods::{TRSM_LEAF_ORDER as LEAF_ORDER, TRSM_TASK_ROWS as TASK_ROWS};
use strip::Operation;

/// A triangular matrix T with a real diagonal, which may be stored apart, as EISPACK stores Cholesky
/// factors.
#[derive(Clone, Copy)]
pub struct Triangle<'a, T: Scalar> {
    /// Only the entries strictly inside `part` are read.
    entries: Matrix<'a, T>,
    diagonal: Vector<'a, T::Real>,
    part: Part,
    /// Whether T has the conjugates of `entries`.
    is_conjugated: bool,
}

impl<'a, T: Scalar> Triangle<'a, T> {
    /// The strict lower triangle of the square `entries`, with this diagonal.
    pub fn lower(entries: Matrix<'a, T>, diagonal: Vector<'a, T::Real>) -> Self {
        assert!(entries.rows() == diagonal.len() && entries.cols() == diagonal.len());
        Self { entries, diagonal, part: Part::Lower, is_conjugated: false }
    }

    #[inline]
    pub fn order(self) -> usize {
        self.diagonal.len()
    }

    #[inline]
    pub fn diagonal(self) -> Vector<'a, T::Real> {
        self.diagonal
    }

    /// The stored square of a triangle that is not conjugated, for taking blocks that lie off the diagonal.
    #[inline]
    pub fn entries(self) -> Matrix<'a, T> {
        assert!(!self.is_conjugated);
        self.entries
    }

    #[inline]
    pub fn conjugated(self) -> Self {
        Self { is_conjugated: T::IS_COMPLEX && !self.is_conjugated, ..self }
    }

    #[inline]
    pub fn adjoint(self) -> Self {
        self.transposed().conjugated()
    }

    /// The entries of a row that are strictly inside the triangle.
    #[inline(always)]
    pub fn row(self, i: usize) -> impl Fn(usize) -> T {
        let (row, is_conjugated) = (self.entries.row(i), self.is_conjugated);
        move |j| if is_conjugated { row.get(j).conjugate() } else { row.get(j) }
    }

    #[inline]
    pub fn transposed(self) -> Self {
        Self { entries: self.entries.transposed(), part: self.part.transposed(), ..self }
    }

    /// The triangle in these rows and columns.
    #[inline]
    pub fn block(self, range: Range<usize>) -> Self {
        Self {
            entries: self.entries.block(range.clone(), range.clone()),
            diagonal: self.diagonal.part(range),
            ..self
        }
    }

    /// X ← T⁻¹·X. The diagonal must have finite reciprocals.
    pub fn solve_left(self, x: MatrixMut<T>, ws: &Workspace) {
        self.transposed().solve_right(x.transposed(), ws);
    }

    /// X ← X·T⁻¹. The diagonal must have finite reciprocals.
    pub fn solve_right(self, x: MatrixMut<T>, ws: &Workspace) {
        self.apply(Operation::Solve, x, ws);
    }

    /// X ← T·X.
    pub fn multiply_left(self, x: MatrixMut<T>, ws: &Workspace) {
        self.transposed().multiply_right(x.transposed(), ws);
    }

    /// X ← X·T.
    pub fn multiply_right(self, x: MatrixMut<T>, ws: &Workspace) {
        self.apply(Operation::Multiply, x, ws);
    }

    fn apply(self, operation: Operation, x: MatrixMut<T>, ws: &Workspace) {
        let (m, n) = (x.rows(), self.order());
        assert!(x.cols() == n);
        if x.is_empty() {
            return;
        }
        let work = (m * n).saturating_mul(n) / 2;
        if m < 2 * TASK_ROWS || !ws.would_share(work) {
            return self.by_halves(operation, x, ws);
        }
        let height = m.div_ceil(2 * (m / (2 * TASK_ROWS))).next_multiple_of(32);
        let Self { entries, diagonal, part, is_conjugated } = self;
        let (count, strips) = (m.div_ceil(height), column_blocks(x.transposed(), height));
        ws.split(count, strips, (entries, diagonal), work, |_, rows, (entries, diagonal), ws| {
            let triangle = Triangle { entries, diagonal, part, is_conjugated };
            triangle.by_halves(operation, rows.transposed(), ws);
        });
    }

    fn by_halves(self, operation: Operation, x: MatrixMut<T>, ws: &Workspace) {
        let n = self.order();
        if n <= LEAF_ORDER {
            let Self { entries, diagonal, part, is_conjugated } = self;
            return strip::apply(operation, entries, diagonal, part, is_conjugated, x);
        }
        let half = (n / 2).next_multiple_of(LEAF_ORDER / 2);
        // The `source` columns of X contribute to the `target` columns, and not the other way.
        let (source, target) = match self.part {
            Part::Upper => (0..half, half..n),
            _ => (half..n, 0..half),
        };
        let off_diagonal = self.entries.block(source.clone(), target.clone());
        let off_diagonal =
            if self.is_conjugated { conjugate(off_diagonal) } else { off_diagonal.into() };
        let (from, to) = (x.block(.., source.clone()), x.block(.., target.clone()));
        if operation == Operation::Solve {
            self.block(source).by_halves(operation, from, ws);
            gemm(to, Update::Subtract, from, off_diagonal, ws);
            self.block(target).by_halves(operation, to, ws);
        } else {
            self.block(target).by_halves(operation, to, ws);
            gemm(to, Update::Add, from, off_diagonal, ws);
            self.block(source).by_halves(operation, from, ws);
        }
    }
}

#[cfg(test)]
mod tests;
