//! Reflections by panels (Dongarra, Hammarling and Sorensen, 1989; LAPACK's `lahr2`).
//!
//! The steps of a panel multiply to Q = I − V·T·V*. Each brings only its own column up to date, and
//! reads the matrix once, as it stood before the panel, for a column of A·V and one of A*·V. Then
//! Q*·A·Q is a single update of twice the panel's rank. Three fifths of the work is matrix products.
//!
//! The columns of a band grow longer only step by step, so a panel leaves out the rows that it cannot
//! reach.

use std::ops::Range;

use crate::blas::gemm::{Update, adjoint, gemm};
use crate::blas::gemv::{gemv, gemv_adjoint};
use crate::general::hessenberg::steps::length_without_zeros;
use crate::general::kernels::hessenberg::{PanelProduct, make_reflector};
use crate::matrix::{Matrix, MatrixMut, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::general::HOUSEHOLDER_PANEL;

/// `a` has contiguous columns, and ends at the last active row.
pub fn reduce<T: Scalar>(
    a: MatrixMut<T>,
    steps: Range<usize>,
    heads: VectorMut<T>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let (v, factors) =
        (ws.matrix(a.rows(), HOUSEHOLDER_PANEL)?, ws.matrix(a.rows(), 3 * HOUSEHOLDER_PANEL)?);
    let (t, scratch) =
        (ws.matrix(HOUSEHOLDER_PANEL, HOUSEHOLDER_PANEL)?, ws.matrix(a.cols(), HOUSEHOLDER_PANEL)?);
    let mut product = PanelProduct::new(a.rows(), ws)?;
    let mut reached = steps.start - 1..steps.start;
    for first in steps.clone().step_by(HOUSEHOLDER_PANEL) {
        let width = HOUSEHOLDER_PANEL.min(steps.end - first);
        // The last step mixes columns, which reach further than its vector does.
        for _ in 0..=width {
            reached = reached.end..reach(a.read(), reached);
        }
        let (a, rows) = (a.block(..reached.end, ..), reached.end - first);
        let panel = Panel {
            a,
            first,
            v: v.block(..rows, ..width),
            t: t.block(..width, ..width),
            factors: factors.block(..rows, ..3 * width),
            scratch,
        };
        for c in 0..width {
            panel.update_column(c);
            heads.set(first + c, panel.make_reflector(c));
            panel.multiply(c, &mut product, ws);
        }
        panel.update_others(ws);
    }
    Ok(())
}

/// Where the rows end in which these `columns` have entries, or their last subdiagonal entry if that is
/// lower.
fn reach<T: Scalar>(a: Matrix<T>, columns: Range<usize>) -> usize {
    let least = a.rows().min(columns.end + 1);
    columns.fold(least, |end, j| end + length_without_zeros(a.column(j).part(end..)))
}

/// The steps from `first` on. Its rows and steps are counted from there.
#[derive(Clone, Copy)]
struct Panel<'a, T: Scalar> {
    a: MatrixMut<'a, T>,
    first: usize,
    v: MatrixMut<'a, T>,
    t: MatrixMut<'a, T>,
    /// Y = A·V, U = V·T* and W = A*·V, side by side.
    factors: MatrixMut<'a, T>,
    scratch: MatrixMut<'a, T>,
}

impl<'a, T: Scalar> Panel<'a, T> {
    /// Y, U and W.
    fn split(self) -> [MatrixMut<'a, T>; 3] {
        let width = self.v.cols();
        [0, 1, 2].map(|k| self.factors.block(.., k * width..(k + 1) * width))
    }

    /// The column that step `c` clears.
    fn column(self, c: usize) -> VectorMut<'a, T> {
        self.a.column(self.first + c - 1).part(self.first..)
    }

    /// Applies the steps before `c` to its column, from the right and then from the left.
    fn update_column(self, c: usize) {
        let (v, t) = (self.v.block(.., ..c).read(), self.t.block(..c, ..c).read());
        let (column, y) = (self.column(c), self.split()[0].block(.., ..c).read());
        let [inner, weights] = [0, 1].map(|k| self.scratch.column(k).part(..c));
        inner.fill_with(|j| v.get(c - 1, j).conjugate());
        weights.fill(T::ZERO);
        gemv(weights, T::ONE, t, inner.read());
        gemv(column, -T::ONE, y, weights.read());
        gemv_adjoint(inner, v, column.read());
        gemv_adjoint(weights, t, inner.read());
        gemv(column, -T::ONE, v, weights.read());
    }

    /// Finds reflection `c`, appends it to V and T, and returns its head.
    fn make_reflector(self, c: usize) -> T {
        let (v, t) = (self.v.column(c).part(c..), self.t.column(c).part(..c));
        v.fill(T::ZERO);
        let (tau, head) = make_reflector(self.column(c).part(c..), v);
        let (inner, earlier) = (self.scratch.column(0).part(..c), self.t.block(..c, ..c));
        gemv_adjoint(inner, self.v.block(c.., ..c).read(), v.read());
        t.fill(T::ZERO);
        gemv(t, T::from_real(-tau), earlier.read(), inner.read());
        self.t.set(c, c, T::from_real(tau));
        head
    }

    /// Forms column `c` of Y, and that of W from row `c` down.
    fn multiply(self, c: usize, product: &mut PanelProduct<T>, ws: &Workspace) {
        let ([y, _, w], v) = (self.split().map(|x| x.column(c)), self.v.column(c).read());
        let later = self.a.block(self.first.., self.first + c..self.a.rows());
        y.fill(T::ZERO);
        product.run(y, later.read(), v.part(c..), Some((w.part(c..), v)), ws);
    }

    /// Applies Q = I − V·U* to all that the panel has not cleared.
    fn update_others(self, ws: &Workspace) {
        let Self { a, first, v, .. } = self;
        let ([y, u, w], width, end) = (self.split(), v.cols(), a.rows());
        gemm(u, Update::Set, v, adjoint(self.t), ws);

        // Q*·A·Q = A − Y·U* − U·(W − U·Y*·V)*, from the panel's last column on.
        let (last, overlap) = (width - 1, self.scratch.block(..width, ..width));
        gemm(overlap, Update::Set, adjoint(y), v, ws);
        let (u_below, w_below) = (u.block(last.., ..), w.block(last.., ..));
        gemm(w_below, Update::Subtract, u_below, overlap, ws);
        let left = self.factors.block(.., ..2 * width);
        let right = adjoint(self.factors.block(last.., width..));
        let trailing = a.block(first.., first + last..end);
        gemm(trailing, Update::Subtract, left, right, ws);

        let (above, product) = (a.block(..first, first..end), self.scratch.block(..first, ..width));
        gemm(product, Update::Set, above, v, ws);
        gemm(above, Update::Subtract, product, adjoint(u), ws);

        let beyond = a.block(first.., end..);
        let product = self.scratch.block(..beyond.cols(), ..width);
        gemm(product, Update::Set, adjoint(beyond), v, ws);
        gemm(beyond, Update::Subtract, u, adjoint(product), ws);
    }
}
