//! Blocked reduction of a matrix with m ≥ n to bidiagonal form: Q*·A·P = B, in 4mn² − ⁴⁄₃n³
//! operations (LAPACK's `gebrd` and `labrd`).
//!
//! A left and a right reflector change A by u·yᵀ + x·vᵀ. Those terms are collected for a panel of
//! steps and subtracted by one matrix product (Dongarra, Hammarling and Sorensen, 1989), so a step
//! only reads the matrix, and that once. When the rest of the matrix fits in the cache, writing it
//! costs less than allowing for the collected terms, and each step's pass subtracts the last one's.

use super::bidiagonal::{Bidiagonal, Phases};
use super::grading::{Interchanges, pivot_of};
use super::kernels::{GROUP, Pass, RankTwo};
use crate::blas::gemm::{Update, gemm};
use crate::blas::gemv::{gemv, gemv_adjoint};
use crate::blas::vector::{axpy, copy, dot, scale};
use crate::matrix::{MatrixMut, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::block_reflector::apply_reflections;
use crate::transforms::householder::Reflection;
use crate::transforms::qr;
use crate::tuning::svd::{CACHED_BYTES, MOST_PASS_TASKS, PANEL_WIDTH};

/// A matrix, and then its reflectors: each vector in the entries that it annihilated.
#[derive(Clone, Copy)]
pub struct Reduction<'a, T: Scalar> {
    /// With zeros up to whole registers of rows, and a group of zero columns.
    padded: MatrixMut<'a, T>,
    rows: usize,
    left_taus: VectorMut<'a, T::Real>,
    right_taus: VectorMut<'a, T::Real>,
    /// Q and P end with these, which are the caller's to apply.
    pub phases: Phases<'a, T>,
    /// Q and P start with these. Only a graded matrix has any.
    row_pivots: Interchanges<'a>,
    column_pivots: Interchanges<'a>,
}

impl<'a, T: Scalar> Reduction<'a, T> {
    pub fn new(m: usize, n: usize, graded: bool, ws: &'a Workspace) -> Result<Self> {
        let pivots = || Interchanges::new(if graded { n } else { 0 }, ws);
        Ok(Self {
            padded: ws.matrix(m.next_multiple_of(Pass::<T>::ROW_UNIT), n + GROUP)?,
            rows: m,
            left_taus: ws.vector(n)?,
            right_taus: ws.vector(n)?,
            phases: Phases::new(n, ws)?,
            row_pivots: pivots()?,
            column_pivots: pivots()?,
        })
    }

    pub fn matrix(self) -> MatrixMut<'a, T> {
        self.padded.block(..self.rows, ..self.left_taus.len())
    }

    /// Reduces the matrix. If memory is refused, nothing has changed.
    pub fn run(self, bidiagonal: Bidiagonal<T::Real>, ws: &Workspace) -> Result {
        let ws = &ws.scope();
        let (a, rows, cols) = (self.padded, self.padded.rows(), self.padded.cols());
        let is_cached = |k: usize| (rows - k) * (cols - k) * size_of::<T>() <= CACHED_BYTES;
        let terms = if is_cached(0) { 2 } else { 2 * PANEL_WIDTH };
        let mut steps = Steps {
            reduction: self,
            left: ws.matrix(rows, terms)?,
            right: ws.matrix(cols, terms)?,
            pending: 0,
            largest_square: T::Real::ZERO,
            weights: ws.vector(terms)?,
            u: ws.vector(rows)?,
            y: ws.vector(cols)?,
            v: ws.vector(cols)?,
            sums: ws.matrix(rows, MOST_PASS_TASKS)?,
        };
        let n = self.matrix().cols();
        for k in 0..n {
            let left = steps.left_reflector(k);
            self.left_taus.set(k, left.tau);
            bidiagonal.d.set(k, self.phases.diagonal(k, left.beta));
            if k + 1 == n {
                break;
            }
            steps.pass(k, left.tau, is_cached(k - k % PANEL_WIDTH), ws);
            let right = steps.right_reflector(k);
            self.right_taus.set(k, right.tau);
            bidiagonal.e.set(k + 1, self.phases.superdiagonal(k + 1, right.beta));
            if steps.pending == 2 * PANEL_WIDTH {
                let (left, right) =
                    (steps.left.block(k + 1.., ..), steps.right.block(k + 1..n, ..));
                let rest = a.block(k + 1.., k + 1..n);
                gemm(rest, Update::Subtract, left, right.transposed(), ws);
                steps.pending = 0;
            }
        }
        Ok(())
    }

    /// C ← Q·C.
    pub fn apply_q(self, c: MatrixMut<T>, ws: &Workspace) {
        let (a, taus) = (self.matrix().read(), self.left_taus.read());
        apply_reflections(c, taus.len(), |k| qr::reflections(a, taus, k), ws);
        self.row_pivots.undo(c);
    }

    /// C ← Q*·C.
    pub fn apply_q_adjoint(self, c: MatrixMut<T>, ws: &Workspace) {
        let (a, taus, n) = (self.matrix().read(), self.left_taus.read(), self.left_taus.len());
        self.row_pivots.apply(c);
        apply_reflections(c, n, |k| qr::reflections(a, taus, n - 1 - k), ws);
    }

    /// C ← P·C.
    pub fn apply_p(self, c: MatrixMut<T>, ws: &Workspace) {
        let (a, taus) = (self.matrix().block(.., 1..).transposed().read(), self.right_taus.read());
        apply_reflections(c.block(1.., ..), a.rows(), |k| qr::reflections(a, taus, k), ws);
        self.column_pivots.undo(c);
    }
}

/// The matrix as it would be by now is the stored one less left·rightᵀ, in `pending` columns of each.
struct Steps<'a, T: Scalar> {
    reduction: Reduction<'a, T>,
    /// u and x of each pending step.
    left: MatrixMut<'a, T>,
    /// y and v of each pending step.
    right: MatrixMut<'a, T>,
    pending: usize,
    /// Of the entries of B so far.
    largest_square: T::Real,
    weights: VectorMut<'a, T>,
    /// This step's left vector, which is zero above its first row.
    u: VectorMut<'a, T>,
    y: VectorMut<'a, T>,
    /// This step's row, and then the conjugate of its right vector.
    v: VectorMut<'a, T>,
    sums: MatrixMut<'a, T>,
}

impl<'a, T: Scalar> Steps<'a, T> {
    /// The first row of the register that holds row k. Vectors are zero from there to row k.
    fn top(k: usize) -> usize {
        k - k % Pass::<T>::ROW_UNIT
    }

    fn is_graded(&self) -> bool {
        !self.reduction.row_pivots.is_empty()
    }

    /// The pending terms for step k's rows and the columns after it.
    fn terms(&self, k: usize) -> (MatrixMut<'a, T>, MatrixMut<'a, T>) {
        (self.left.block(Self::top(k).., ..self.pending), self.right.block(k + 1.., ..self.pending))
    }

    fn push(&mut self, k: usize, left: VectorMut<T>, right: VectorMut<T>) {
        let top = Self::top(k);
        copy(self.left.column(self.pending).part(top..), left.part(top..).read());
        copy(self.right.column(self.pending).part(k..), right.part(k..).read());
        self.pending += 1;
    }

    /// Makes u from column k.
    fn left_reflector(&mut self, k: usize) -> Reflection<T> {
        let (top, column) = (Self::top(k), self.reduction.padded.column(k));
        let (u, weights) = (self.u.part(top..), self.right.row(k).part(..self.pending));
        copy(u, column.part(top..).read());
        gemv(u, -T::ONE, self.terms(k).0.read(), weights.read());
        self.u.part(top..k).fill(T::ZERO);
        if self.is_graded() {
            let rows = [self.reduction.padded, self.left, self.u.as_column()];
            let pivot = k + pivot_of(self.u.part(k..).read());
            self.reduction.row_pivots.record(k, pivot, &rows.map(MatrixMut::transposed));
        }
        let reflection = self.reflector(self.u.part(k..));
        copy(column.part(k..), self.u.part(k..).read());
        reflection
    }

    /// Finds y, row k after the left reflector, and the stored matrix times that row. If `writes`,
    /// the two pending terms are subtracted on the way.
    fn pass(&mut self, k: usize, tau: T::Real, writes: bool, ws: &Workspace) {
        let (a, top) = (self.reduction.padded, Self::top(k));
        let (left, right) = self.terms(k);
        let (u, y, row) = (self.u.part(top..), self.y.part(k + 1..), self.v.part(k + 1..));
        copy(row, a.row(k).part(k + 1..).read());
        gemv(row, -T::ONE, right.read(), left.row(k - top).read());
        y.fill(T::ZERO);

        let update = if writes && self.pending > 0 {
            // The rows above hold reflectors, and must not change.
            left.block(..k - top, ..).fill(T::ZERO);
            self.pending = 0;
            let (left, right) = (left.read(), right.read());
            Some(RankTwo { left, right })
        } else {
            let weights = self.weights.part(..self.pending);
            gemv_adjoint(weights, left.read(), u.read());
            conjugate(weights);
            gemv(y, T::ONE, right.read(), weights.read());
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
    fn right_reflector(&mut self, k: usize) -> Reflection<T> {
        let (a, x, top) = (self.reduction.padded, self.sums.column(0), Self::top(k));
        let (rest, v, product) = (a.block(top.., k + 1..), self.v.part(k + 1..), x.part(top..));
        if self.is_graded() {
            let columns = [a, self.right.transposed(), self.v.as_column().transposed()];
            self.reduction.column_pivots.record(k + 1, k + 1 + pivot_of(v.read()), &columns);
        }
        let (pivot, stored) = (v.get(0), a.row(k).part(k + 1..));
        let reflection @ Reflection { tau, beta } = self.reflector(v);
        copy(stored, v.read());
        conjugate(stored);

        if tau == T::Real::ZERO {
            product.fill(T::ZERO);
        } else if self.is_graded() && beta.abs1() < T::Real::EPSILON {
            // The pass's products of this row with small ones may have underflowed.
            product.fill(T::ZERO);
            gemv(product, T::from_real(tau), rest.read(), stored.read());
        } else {
            // v is a multiple of the row less its beta, so the pass has done nearly all of A·v.
            axpy(product, -beta.conjugate(), rest.column(0).read());
            scale(product, T::from_real(tau).quotient((pivot - beta).conjugate()));
        }
        let ((left, right), weights) = (self.terms(k), self.weights.part(..self.pending));
        gemv_adjoint(weights, right.read(), v.read());
        conjugate(weights);
        gemv(product, T::from_real(-tau), left.read(), weights.read());
        self.push(k, x, self.v);
        reflection
    }

    /// The reflector for `x`, or none if `x` lies far below the rounding errors. Such remains of
    /// equal columns would give nearly parallel vectors, whose errors add up in Q and P.
    fn reflector(&mut self, x: VectorMut<T>) -> Reflection<T> {
        if self.is_graded() {
            return Reflection::make(x, 0);
        }
        let (square, beta, eps) = (dot(x.read(), x.read()).re(), x.get(0), T::Real::EPSILON);
        let floor = (self.largest_square * eps * eps * eps).max(T::Real::SQUARE_MIN);
        let (reflection, factor) = if square > floor {
            Reflection::of(beta, square.sqrt())
        } else {
            (Reflection { tau: T::Real::ZERO, beta }, T::ZERO)
        };
        self.largest_square = self.largest_square.max(square);
        scale(x, factor);
        x.set(0, T::ONE);
        reflection
    }
}

fn conjugate<T: Scalar>(x: VectorMut<T>) {
    if T::IS_COMPLEX {
        scale(x.im(), -T::Real::ONE);
    }
}
