//! The steps of the reduction (LAPACK's `labrd`).
//!
//! A left and a right reflector change A by u·yᵀ + x·vᵀ. Those terms are collected for a panel of
//! steps and subtracted by one matrix product (Dongarra, Hammarling and Sorensen, 1989), so a step
//! only reads the matrix, and that once. When the rest of the matrix fits in the cache, writing it
//! costs less than allowing for the collected terms, and each step's pass subtracts the last one's.

use std::ops::Range;

use super::Reduction;
use super::growth::{Growth, Watched};
use super::noise::Noise;
use crate::blas::gemm::{Update, gemm};
use crate::blas::gemv::{gemv, gemv_adjoint};
use crate::blas::vector::{axpy, copy, norm, scale};
use crate::matrix::{MatrixMut, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{InstructionSet, padded};
use crate::svd::grading::pivot_of;
use crate::svd::kernels::{GROUP, Pass, RankTwo};
use crate::transforms::householder::Reflection;
use crate::tuning::svd::{MOST_PASS_TASKS, PANEL_WIDTH, cached_bytes};

/// The matrix as it would be by now is the stored one less left·rightᵀ, in the `pending` columns of
/// each. A step makes its terms in the next two.
pub struct Steps<'a, T: Scalar> {
    reduction: Reduction<'a, T>,
    /// u and x of each step.
    left: MatrixMut<'a, T>,
    /// y and the conjugate of v.
    right: MatrixMut<'a, T>,
    pending: Range<usize>,
    /// Whether the pass subtracts them.
    writes: bool,
    weights: VectorMut<'a, T>,
    sums: MatrixMut<'a, T>,
    noise: Noise<T::Real>,
    row_growth: Growth<'a, T::Real>,
    column_growth: Growth<'a, T::Real>,
}

impl<'a, T: Scalar> Steps<'a, T> {
    pub fn new(reduction: Reduction<'a, T>, watched: Watched, ws: &'a Workspace) -> Result<Self> {
        let (a, rows, cols) =
            (reduction.matrix().read(), reduction.padded.rows(), reduction.padded.cols());
        let terms = if is_cached::<T>(rows, cols) { 4 } else { 2 * PANEL_WIDTH };
        Ok(Self {
            reduction,
            left: ws.matrix(rows, terms)?,
            right: ws.matrix(padded::<T>(cols), terms)?,
            pending: 0..0,
            writes: true,
            weights: ws.vector(terms)?,
            sums: ws.matrix(rows, MOST_PASS_TASKS)?,
            noise: Noise::new(reduction.matrix().cols(), !reduction.q.pivots.is_empty()),
            row_growth: Growth::new(a.transposed(), watched.rows, ws)?,
            column_growth: Growth::new(a, watched.columns, ws)?,
        })
    }

    pub fn has_lost_digits(&self) -> bool {
        self.row_growth.is_excessive || self.column_growth.is_excessive
    }

    fn is_graded(&self) -> bool {
        !self.reduction.q.pivots.is_empty()
    }

    /// The column of u and y. Those of x and v follow.
    fn next(&self) -> usize {
        if self.writes && self.pending.start > 0 { 0 } else { self.pending.end }
    }

    /// Makes u from column k, and returns what is left of that.
    pub fn reflect_column(&mut self, k: usize) -> T {
        let Reduction { padded: a, q, .. } = self.reduction;
        let rows = registers::<T>(k..q.ends.get(k));
        let (u, column) = (self.left.column(self.next()), a.column(k));
        let terms = self.left.block(rows.clone(), self.pending.clone()).read();
        copy(u.part(rows.clone()), column.part(rows.clone()).read());
        let weights = self.right.row(k).part(self.pending.clone()).read();
        gemv(u.part(rows.clone()), -T::ONE, terms, weights);
        u.part(rows.start..k).fill(T::ZERO);
        if self.is_graded() {
            let pivot = k + pivot_of(u.part(k..rows.end).read());
            let reached = a.block(.., q.start_of_run(k)..self.reduction.p.ends.get(k));
            q.pivots.record(k, pivot, &[reached.transposed(), self.left.transposed()]);
            self.row_growth.swap(k, pivot);
        }
        let Reflection { tau, beta } = self.reflector(u, k..rows.end, self.noise.in_column());
        self.noise.add_diagonal(beta.modulus());
        self.row_growth.reflect(k, tau, u.part(k..rows.end).read());
        copy(column.part(k..rows.end), u.part(k..rows.end).read());
        q.taus.set(k, tau);
        beta
    }

    /// Makes y, v from row k, and x. Returns what is left of the row.
    pub fn reflect_row(&mut self, k: usize, ws: &Workspace) -> T {
        let Reduction { padded: a, q, p, .. } = self.reduction;
        let (next, end) = (self.next(), p.ends.get(k));
        let (rows, cols) = (registers::<T>(k..q.ends.get(k + 1)), registers::<T>(k + 1..end));
        let (x, v) = (self.left.column(next + 1).part(rows.clone()), self.right.column(next + 1));
        let noise = self.noise.in_row();
        self.right.block(cols.start..=k, next..next + 2).fill(T::ZERO);
        if q.taus.get(k) == T::Real::ZERO {
            let row = v.part(k + 1..end);
            row.fill_with(|j| a.get(k, k + 1 + j));
            self.allow_for_pending(row, k);
            if norm(row.read()) <= noise {
                self.noise.add_superdiagonal(row.get(0).modulus());
                return row.get(0);
            }
        }

        // One tie is likely followed by another, which has no use for the pass's second product.
        let has_product = k == 0 || p.taus.get(k - 1) != T::Real::ZERO;
        self.pass(k, rows.clone(), has_product, ws);
        if self.is_graded() {
            let pivot = k + 1 + pivot_of(v.part(k + 1..end).read());
            let reached = a.block(p.start_of_run(k)..rows.end, ..);
            p.pivots.record(k + 1, pivot, &[reached, self.right.transposed()]);
            self.column_growth.swap(k + 1, pivot);
        }
        let pivot = v.get(k + 1);
        let Reflection { tau, beta } = self.reflector(v, k + 1..end, noise);
        self.noise.add_superdiagonal(beta.modulus());
        let (vector, stored) = (v.part(k + 1..end).read(), a.row(k).part(k + 1..end));
        self.column_growth.reflect(k + 1, tau, vector);
        p.taus.set(k, tau);

        if tau == T::Real::ZERO {
            x.fill(T::ZERO);
        } else {
            stored.fill_with(|j| vector.get(j).conjugate());
            let rest = a.block(rows.clone(), k + 1..end).read();
            // The pass's products of a small row with other small ones may have underflowed.
            if !has_product || self.is_graded() && beta.abs1() < T::Real::EPSILON {
                x.fill(T::ZERO);
                gemv(x, T::from_real(tau), rest, stored.read());
            } else {
                // v is a multiple of the row less its beta, so the pass has done nearly all of A·v.
                axpy(x, -beta.conjugate(), rest.column(0));
                scale(x, T::from_real(tau).quotient((pivot - beta).conjugate()));
            }
            let terms = self.pending.start..next + 1;
            let weights = self.weights.part(..terms.len());
            let right = self.right.block(cols.clone(), terms.clone());
            gemv_adjoint(weights, right.read(), v.part(cols).read());
            conjugate(weights);
            let left = self.left.block(rows.clone(), terms);
            gemv(x, T::from_real(-tau), left.read(), weights.read());
        }
        self.pending.end = next + 2;
        self.end_step(k + 1, rows.end, end, ws);
        beta
    }

    /// Subtracts from `row` the pending terms of row k, past the diagonal.
    fn allow_for_pending(&self, row: VectorMut<T>, k: usize) {
        let right = self.right.block(k + 1..k + 1 + row.len(), self.pending.clone());
        gemv(row, -T::ONE, right.read(), self.left.row(k).part(self.pending.clone()).read());
    }

    /// Finds y, row k after the left reflector in the place of v, and if `has_product` the stored
    /// matrix times that row in the place of x.
    fn pass(&mut self, k: usize, rows: Range<usize>, has_product: bool, ws: &Workspace) {
        let Reduction { padded: a, q, p, .. } = self.reduction;
        let (next, pending) = (self.next(), self.pending.clone());
        let cols = k + 1..k + 1 + (p.ends.get(k) - k - 1).next_multiple_of(GROUP);
        let (left, right) = (self.left.block(rows.clone(), ..), self.right.block(cols.clone(), ..));
        let (u, y, row) = (left.column(next).read(), right.column(next), right.column(next + 1));
        let (left_terms, right_terms) = (left.block(.., pending.clone()), right.block(.., pending));
        y.fill(T::ZERO);
        row.fill(T::ZERO);

        let mut update = None;
        if self.writes && !self.pending.is_empty() {
            // The rows above hold reflectors, and must not change.
            left_terms.block(..k - rows.start, ..).fill(T::ZERO);
            update = Some(RankTwo { left: left_terms.read(), right: right_terms.read() });
            self.pending = next..next;
        } else if !self.pending.is_empty() {
            self.allow_for_pending(row, k);
            let weights = self.weights.part(..self.pending.len());
            gemv_adjoint(weights, left_terms.read(), u);
            conjugate(weights);
            gemv(y, T::ONE, right_terms.read(), weights.read());
        }
        let pass = Pass {
            a: a.block(rows.clone(), cols),
            update,
            tau: q.taus.get(k),
            u,
            y,
            pivot: k - rows.start,
            row,
        };
        let z = has_product.then_some(left.column(next + 1));
        pass.run(z, self.sums.block(rows, ..), k % 2 == 1, ws);
    }

    /// Subtracts a full panel from the rows and columns from k to these ends, and chooses how to go on.
    fn end_step(&mut self, k: usize, rows: usize, cols: usize, ws: &Workspace) {
        let is_cached = is_cached::<T>(rows - k, cols - k);
        if self.writes {
            self.writes = is_cached || self.pending.start > 0;
        } else if self.pending.end == self.left.cols() {
            let (left, right) = (self.left.block(k..rows, ..), self.right.block(k..cols, ..));
            let rest = self.reduction.padded.block(k..rows, k..cols);
            gemm(rest, Update::Subtract, left, right.transposed(), ws);
            (self.pending, self.writes) = (0..0, is_cached);
        }
    }

    /// The reflector for these `entries` of `x`, whose registers hold no others; or none if their norm is
    /// within `noise`.
    fn reflector(&self, x: VectorMut<T>, entries: Range<usize>, noise: T::Real) -> Reflection<T> {
        let (whole, pivot) = (x.part(registers::<T>(entries.clone())), x.get(entries.start));
        let norm = norm(whole.read());
        let (reflection, factor) = if norm <= noise {
            (Reflection { tau: T::Real::ZERO, beta: pivot }, T::ZERO)
        } else if self.is_graded() {
            return Reflection::make(x.part(entries), 0);
        } else {
            Reflection::of(pivot, norm)
        };
        scale(whole, factor);
        x.set(entries.start, T::ONE);
        reflection
    }
}

/// The whole registers that hold these entries. Vectors are zero in the rest of them.
fn registers<T: Scalar>(entries: Range<usize>) -> Range<usize> {
    padded::<T>(entries.start + 1) - padded::<T>(1)..padded::<T>(entries.end)
}

fn is_cached<T: Scalar>(rows: usize, cols: usize) -> bool {
    rows * cols * size_of::<T>() <= cached_bytes(InstructionSet::selected().lanes::<f64>())
}

fn conjugate<T: Scalar>(x: VectorMut<T>) {
    if T::IS_COMPLEX {
        scale(x.im(), -T::Real::ONE);
    }
}
