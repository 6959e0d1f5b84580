//! Blocked reduction of a matrix with m ≥ n to bidiagonal form: Qᵀ·A·P = B, in 4mn² − ⁴⁄₃n³
//! operations.
//!
//! A left and a right reflection change A by u·yᵀ + x·vᵀ. Those terms are collected for a panel of
//! steps and subtracted by one matrix product (Dongarra, Hammarling and Sorensen, 1989), so a step
//! only reads the matrix, and that once. When the rest of the matrix fits in the cache, writing it
//! costs less than allowing for the collected terms, and each step's pass subtracts the last one's.

use super::Bidiagonal;
use super::kernels::{GROUP, Pass, RankTwo};
use crate::blas::gemm::{Update, gemm};
use crate::blas::gemv::{gemv, gemv_adjoint};
use crate::blas::vector::{axpy, copy, dot, scale};
use crate::matrix::{MatrixMut, Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::block_reflector::apply_reflections;
use crate::transforms::householder::Reflection;
use crate::transforms::qr;

/// Steps whose terms are subtracted together.
const PANEL: usize = 16;
/// Up to this size the rest of the matrix is brought up to date in every step.
const CACHED_BYTES: usize = 3 << 20;
/// The most tasks that share a pass.
const MOST_TASKS: usize = 8;

/// A matrix, and then its reflections: each vector in the entries that it cleared.
#[derive(Clone, Copy)]
pub(super) struct Reduction<'a, R: Real> {
    /// With zeros up to whole registers of rows, and a group of zero columns.
    padded: MatrixMut<'a, R>,
    rows: usize,
    left_taus: VectorMut<'a, R>,
    right_taus: VectorMut<'a, R>,
}

impl<'a, R: Real> Reduction<'a, R> {
    pub fn new(m: usize, n: usize, ws: &'a Workspace) -> Result<Self> {
        Ok(Self {
            padded: ws.matrix(m.next_multiple_of(Pass::<R>::ROW_UNIT), n + GROUP)?,
            rows: m,
            left_taus: ws.vector(n)?,
            right_taus: ws.vector(n)?,
        })
    }

    pub fn matrix(self) -> MatrixMut<'a, R> {
        self.padded.block(..self.rows, ..self.left_taus.len())
    }

    /// Reduces the matrix. If memory is refused, nothing has changed.
    pub fn run(self, bidiagonal: Bidiagonal<R>, ws: &Workspace) -> Result {
        let ws = &ws.scope();
        let (a, rows, cols) = (self.padded, self.padded.rows(), self.padded.cols());
        let is_cached = |k: usize| (rows - k) * (cols - k) * size_of::<R>() <= CACHED_BYTES;
        let terms = if is_cached(0) { 2 } else { 2 * PANEL };
        let mut steps = Steps {
            reduction: self,
            left: ws.matrix(rows, terms)?,
            right: ws.matrix(cols, terms)?,
            pending: 0,
            largest_square: R::ZERO,
            weights: ws.vector(terms)?,
            u: ws.vector(rows)?,
            y: ws.vector(cols)?,
            v: ws.vector(cols)?,
            sums: ws.matrix(rows, MOST_TASKS)?,
        };
        let n = self.matrix().cols();
        for k in 0..n {
            let left = steps.clear_column(k);
            self.left_taus.set(k, left.tau);
            bidiagonal.d.set(k, left.beta);
            if k + 1 == n {
                break;
            }
            steps.pass(k, left.tau, is_cached(k - k % PANEL), ws);
            let right = steps.clear_row(k);
            self.right_taus.set(k, right.tau);
            bidiagonal.e.set(k + 1, right.beta);
            if steps.pending == 2 * PANEL {
                let (left, right) =
                    (steps.left.block(k + 1.., ..), steps.right.block(k + 1..n, ..));
                let rest = a.block(k + 1.., k + 1..n);
                gemm(rest, Update::Subtract, left, right.transposed(), ws);
                steps.pending = 0;
            }
        }
        Ok(())
    }

    /// C ← Q·C, or Qᵀ·C if `transposed`.
    pub fn apply_left(self, c: MatrixMut<R>, transposed: bool, ws: &Workspace) {
        let (a, taus, n) = (self.matrix().read(), self.left_taus.read(), self.left_taus.len());
        let stored = |k| qr::reflections(a, taus, if transposed { n - 1 - k } else { k });
        apply_reflections(c, n, stored, ws);
    }

    /// C ← P·C.
    pub fn apply_right(self, c: MatrixMut<R>, ws: &Workspace) {
        let (a, taus) = (self.matrix().block(.., 1..).transposed(), self.right_taus);
        let stored = |k| qr::reflections(a.read(), taus.read(), k);
        apply_reflections(c.block(1.., ..), a.rows(), stored, ws);
    }
}

/// The matrix as it would be by now is the stored one less left·rightᵀ, in `pending` columns of each.
struct Steps<'a, R: Real> {
    reduction: Reduction<'a, R>,
    /// u and x of each pending step.
    left: MatrixMut<'a, R>,
    /// y and v of each pending step.
    right: MatrixMut<'a, R>,
    pending: usize,
    /// Of the entries of B so far.
    largest_square: R,
    weights: VectorMut<'a, R>,
    /// This step's left vector, which is zero above its first row.
    u: VectorMut<'a, R>,
    y: VectorMut<'a, R>,
    /// This step's row, and then its right vector.
    v: VectorMut<'a, R>,
    sums: MatrixMut<'a, R>,
}

impl<'a, R: Real> Steps<'a, R> {
    /// The first row of the register that holds row k. Vectors are zero from there to row k.
    fn top(k: usize) -> usize {
        k - k % Pass::<R>::ROW_UNIT
    }

    /// The pending terms for step k's rows and the columns after it.
    fn terms(&self, k: usize) -> (MatrixMut<'a, R>, MatrixMut<'a, R>) {
        (self.left.block(Self::top(k).., ..self.pending), self.right.block(k + 1.., ..self.pending))
    }

    fn push(&mut self, k: usize, left: VectorMut<R>, right: VectorMut<R>) {
        let top = Self::top(k);
        copy(self.left.column(self.pending).part(top..), left.part(top..).read());
        copy(self.right.column(self.pending).part(k..), right.part(k..).read());
        self.pending += 1;
    }

    /// Makes u from column k.
    fn clear_column(&mut self, k: usize) -> Reflection<R> {
        let (top, column) = (Self::top(k), self.reduction.padded.column(k));
        let (u, weights) = (self.u.part(top..), self.right.row(k).part(..self.pending));
        copy(u, column.part(top..).read());
        gemv(u, -R::ONE, self.terms(k).0.read(), weights.read());
        self.u.part(top..k).fill(R::ZERO);
        let reflection = self.clearing(self.u.part(k..));
        copy(column.part(k..), self.u.part(k..).read());
        reflection
    }

    /// Finds y, row k after the left reflection, and the stored matrix times that row. If `writes`,
    /// the two pending terms are subtracted on the way.
    fn pass(&mut self, k: usize, tau: R, writes: bool, ws: &Workspace) {
        let (a, top) = (self.reduction.padded, Self::top(k));
        let (left, right) = self.terms(k);
        let (u, y, row) = (self.u.part(top..), self.y.part(k + 1..), self.v.part(k + 1..));
        copy(row, a.row(k).part(k + 1..).read());
        gemv(row, -R::ONE, right.read(), left.row(k - top).read());
        y.fill(R::ZERO);

        let update = if writes && self.pending > 0 {
            // The rows above hold reflections, and must not change.
            left.block(..k - top, ..).fill(R::ZERO);
            self.pending = 0;
            let (left, right) = (left.read(), right.read());
            Some(RankTwo { left, right })
        } else {
            let weights = self.weights.part(..self.pending);
            gemv_adjoint(weights, left.read(), u.read());
            gemv(y, R::ONE, right.read(), weights.read());
            None
        };
        let width = (row.len() - GROUP).next_multiple_of(GROUP);
        let pass = Pass {
            a: a.block(top.., k + 1..k + 1 + width),
            update,
            tau,
            u: u.read(),
            y,
            row,
            sums: self.sums.block(top.., ..),
        };
        pass.run(k % 2 == 1, ws);
        self.push(k, self.u, self.y);
    }

    /// Makes v from row k, and x from v.
    fn clear_row(&mut self, k: usize) -> Reflection<R> {
        let (a, x) = (self.reduction.padded, self.sums.column(0));
        let (next, v) = (a.column(k + 1).part(Self::top(k)..), self.v.part(k + 1..));
        let (product, pivot) = (x.part(Self::top(k)..), v.get(0));
        let reflection @ Reflection { tau, beta } = self.clearing(v);
        copy(a.row(k).part(k + 1..), v.read());

        // v is a multiple of the row less its beta, so the pass has done nearly all of A·v.
        axpy(product, -beta, next.read());
        scale(product, if tau == R::ZERO { tau } else { tau / (pivot - beta) });
        let ((left, right), weights) = (self.terms(k), self.weights.part(..self.pending));
        gemv_adjoint(weights, right.read(), v.read());
        gemv(product, -tau, left.read(), weights.read());
        self.push(k, x, self.v);
        reflection
    }

    /// The reflection that clears `x`, or none if `x` lies far below the rounding errors. Such
    /// remains of equal columns would give nearly parallel vectors, whose errors add up in Q and P.
    fn clearing(&mut self, x: VectorMut<R>) -> Reflection<R> {
        let (square, beta) = (dot(x.read(), x.read()), x.get(0));
        let floor = self.largest_square * R::EPSILON * R::EPSILON * R::EPSILON;
        let (reflection, factor) = if square > floor.max(R::SQUARE_MIN) {
            Reflection::of(beta, square.sqrt())
        } else {
            let tau = R::ZERO;
            (Reflection { tau, beta }, R::ZERO)
        };
        self.largest_square = self.largest_square.max(square);
        scale(x, factor);
        x.set(0, R::ONE);
        reflection
    }
}
