//! Elimination by panels.
//!
//! The steps of a panel multiply to P·N, their interchanges and one unit lower triangle, and only the
//! panel's own columns of A·P·N differ from those of A·P. So each step needs one product with the
//! matrix as it stood, and N⁻¹·Pᵀ reaches the other columns afterwards, as in a blocked LU
//! factorisation. Three fifths of the work is matrix products.

use std::ops::Range;

use super::pivot::make_multipliers;
use crate::blas::gemm::{Update, gemm};
use crate::blas::gemv::gemv;
use crate::blas::vector::{copy, copy_matrix, swap};
use crate::general::kernels::hessenberg::PanelProduct;
use crate::matrix::{Indices, IndicesMut, MatrixMut, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::general::ELIMINATION_PANEL;

/// `a` has contiguous columns, and ends at the last active row.
pub fn reduce<T: Scalar>(
    a: MatrixMut<T>,
    steps: Range<usize>,
    pivots: IndicesMut,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let (lower, scratch) =
        (ws.matrix(a.rows(), ELIMINATION_PANEL)?, ws.matrix(a.cols(), ELIMINATION_PANEL)?);
    let mut product = PanelProduct::new(a.rows(), ws)?;
    for first in steps.clone().step_by(ELIMINATION_PANEL) {
        let width = ELIMINATION_PANEL.min(steps.end - first);
        let panel = Panel { a, first, lower: lower.block(..a.rows() - first, ..width) };
        for c in 0..width {
            panel.step(c, pivots, &mut product, ws);
        }
        panel.update_above(scratch.block(..first, ..width), ws);
        panel.update_right(pivots.read(), scratch.block(.., ..width), ws);
    }
    Ok(())
}

/// The steps from `first` on. Its rows and steps are counted from there.
#[derive(Clone, Copy)]
struct Panel<'a, T: Scalar> {
    a: MatrixMut<'a, T>,
    first: usize,
    /// The columns of N, with the interchanges of all steps so far.
    lower: MatrixMut<'a, T>,
}

impl<T: Scalar> Panel<'_, T> {
    /// Makes the interchanges of the first `count` steps in `column`.
    #[inline(always)]
    fn interchange(self, column: VectorMut<T>, count: usize, pivots: Indices) {
        for c in 0..count {
            column.swap(c, pivots.get(self.first + c) - self.first);
        }
    }

    fn step(self, c: usize, pivots: IndicesMut, product: &mut PanelProduct<T>, ws: &Workspace) {
        let Self { a, first, lower } = self;
        let (k, rows) = (first + c, a.block(first.., ..));
        let column = rows.column(k - 1);
        self.interchange(column, c, pivots.read());
        for j in 0..c {
            let solved = column.get(j);
            (j + 1..c).for_each(|i| column.update(i, |x| x - lower.get(i, j) * solved));
        }
        let (solved, rest) = (column.part(..c).read(), column.part(c..));
        gemv(rest, -T::ONE, lower.block(c.., ..c).read(), solved);

        let offset = make_multipliers(rest);
        pivots.set(k, k + offset);
        swap(a.column(k), a.column(k + offset));
        swap(lower.row(c).part(..c), lower.row(c + offset).part(..c));
        copy(lower.column(c).part(c..), rest.read());
        lower.set(c, c, T::ONE);

        let later = rows.block(.., k + 1..a.rows()).read();
        product.run(rows.column(k), later, rest.part(1..).read(), None, ws);
    }

    /// Multiplies the rows above the panel by N.
    fn update_above(self, scratch: MatrixMut<T>, ws: &Workspace) {
        let above = self.a.block(..self.first, self.first..self.a.rows());
        gemm(scratch, Update::Set, above, self.lower, ws);
        copy_matrix(above.block(.., ..scratch.cols()), scratch.read());
    }

    /// Multiplies the columns that the panel has not cleared by N⁻¹·Pᵀ.
    fn update_right(self, pivots: Indices, scratch: MatrixMut<T>, ws: &Workspace) {
        let (lower, width) = (self.lower, self.lower.cols());
        let right = self.a.block(self.first.., self.first + width - 1..);
        for j in 0..right.cols() {
            self.interchange(right.column(j), width, pivots);
        }
        // Forward substitution vectorises on the transpose.
        let (leading, solved) = (right.block(..width, ..), scratch.block(..right.cols(), ..));
        copy_matrix(solved, leading.transposed().read());
        for c in 1..width {
            let (earlier, weights) = (solved.block(.., ..c), lower.row(c).part(..c));
            gemv(solved.column(c), -T::ONE, earlier.read(), weights.read());
        }
        copy_matrix(leading, solved.transposed().read());
        let (rest, multipliers) = (right.block(width.., ..), lower.block(width.., ..));
        gemm(rest, Update::Subtract, multipliers, leading, ws);
    }
}
