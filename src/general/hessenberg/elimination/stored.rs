//! The transformation that a reduction by elimination leaves behind.
//!
//! It is the product over the steps of Pₖ·Nₖ, an interchange and an elementary lower triangular
//! matrix. That is a unit lower triangle with permuted rows, so forming it takes no arithmetic, and
//! applying it to m vectors takes n²m/2 multiply-adds.

use std::ops::Range;

use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::{copy_matrix, inline};
use crate::general::hessenberg::steps::steps;
use crate::matrix::{Indices, Matrix, MatrixMut, Real, Result, Scalar, Vector};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::simd::with_simd;
use crate::tuning::general::{BLOCKED_ELIMINATION_VECTORS, ELIMINATION_PANEL};

/// Elimination is trusted up to this order, where it has too few steps to do harm.
pub const HARMLESS_ORDER: usize = 6;
/// Above it, elimination is trusted if it makes a vector grow by at most this times the order.
const HARMLESS_GROWTH: f64 = 3.0;

/// Whether an elimination of this order can be trusted, given the norm of its inverse.
#[inline(always)]
pub fn is_harmless<R: Real>(order: usize, growth: impl FnOnce() -> R) -> bool {
    order <= HARMLESS_ORDER || growth() <= R::of(HARMLESS_GROWTH) * R::of_count(order)
}

/// The stored form of `elmhes` and `comhes`.
#[derive(Clone)]
pub struct Eliminations<'a, T: Scalar> {
    /// The multipliers of step k, in column k − 1 below the subdiagonal.
    pub a: Matrix<'a, T>,
    pub active: Range<usize>,
    /// The row that step k interchanged with row k.
    pub pivots: Indices<'a>,
}

impl<'a, T: Scalar> Eliminations<'a, T> {
    /// The multipliers of step `k`, which belong to the active rows after `k`.
    #[inline(always)]
    fn multipliers(&self, k: usize) -> Vector<'a, T> {
        self.a.column(k - 1).part(k + 1..self.active.end)
    }

    /// Z ← the transformation.
    pub fn form(&self, z: MatrixMut<T>) {
        z.set_identity();
        let steps = steps(&self.active);
        // The last column has no multipliers, but is permuted with the others.
        for j in steps.start..self.active.end {
            let (column, multipliers) = (z.column(j), self.multipliers(j));
            (column.part(j + 1..self.active.end)).fill_with(|i| multipliers.get(i));
            for k in (steps.start..steps.end.min(j + 1)).rev() {
                column.swap(k, self.pivots.get(k));
            }
        }
    }

    /// Estimates the norm of the inverse of a small matrix's transformation, by taking through its
    /// steps a vector of ±1 whose signs are chosen on the way to make it grow.
    pub fn growth(&self) -> T::Real {
        let (mut x, mut largest) = ([T::ZERO; SMALL_ORDER], T::Real::ZERO);
        let (x, end) = (&mut x[..self.active.end], self.active.end);
        for k in self.active.start + 1..end - 1 {
            x.swap(k, self.pivots.get(k));
            let (entry, multipliers) = (x[k] + x[k].phase(), self.a.column(k - 1).part(k + 1..end));
            for (i, x) in x[k + 1..].iter_mut().enumerate() {
                *x -= multipliers.get(i) * entry;
            }
            largest = largest.max(entry.abs1());
        }
        largest.max(x[end - 1].abs1())
    }

    /// Z ← the transformation times Z. Only the active rows are touched.
    pub fn apply(&self, z: MatrixMut<T>, ws: &Workspace) {
        let z = z.block(..self.active.end, ..);
        let is_large = self.active.len() > SMALL_ORDER && z.cols() >= BLOCKED_ELIMINATION_VECTORS;
        if !is_large || self.apply_by_blocks(z, ws).is_err() {
            self.apply_by_steps(z);
        }
    }

    fn apply_by_steps(&self, z: MatrixMut<T>) {
        let contiguous = z.has_contiguous_columns() && self.a.has_contiguous_columns();
        with_simd!(contiguous, |simd| {
            for k in steps(&self.active).rev() {
                let (multipliers, row) = (self.multipliers(k), self.pivots.get(k));
                for j in 0..z.cols() {
                    inline::axpy(simd, z.column(j).part(k + 1..), z.get(k, j), multipliers);
                }
                for j in 0..z.cols() {
                    z.column(j).swap(k, row);
                }
            }
        })
    }

    /// A block of steps is its interchanges times one triangle, if each interchange is also made in
    /// the multipliers of the steps before it.
    fn apply_by_blocks(&self, z: MatrixMut<T>, ws: &Workspace) -> Result {
        let ws = &ws.scope();
        let (lower, leading) =
            (ws.matrix(z.rows(), ELIMINATION_PANEL)?, ws.matrix(ELIMINATION_PANEL, z.cols())?);
        let steps = steps(&self.active);
        for first in steps.clone().step_by(ELIMINATION_PANEL).rev() {
            let block = first..steps.end.min(first + ELIMINATION_PANEL);
            for (c, step) in block.clone().enumerate() {
                let column = lower.column(c);
                column.part(first..=step).fill(T::ZERO);
                let multipliers = self.multipliers(step).as_column();
                copy_matrix(column.part(step + 1..).as_column(), multipliers);
                (step + 1..block.end).for_each(|k| column.swap(k, self.pivots.get(k)));
            }
            let (lower, leading) =
                (lower.block(first.., ..block.len()), leading.block(..block.len(), ..));
            copy_matrix(leading, z.block(block.clone(), ..).read());
            gemm(z.block(first.., ..), Update::Add, lower, leading, ws);
            for j in 0..z.cols() {
                for k in block.clone().rev() {
                    z.column(j).swap(k, self.pivots.get(k));
                }
            }
        }
        Ok(())
    }
}
