//! The unitary matrix that a reduction by reflections leaves behind (LAPACK's `orghr` and `ormhr`).
//!
//! Step k reflects the part x of column k − 1 from row k down, along u = x + φ·‖x‖·e₁ with φ the sign
//! or phase of x₁. The subdiagonal entry becomes −φ·‖x‖, the rest of x stays where it is, and u₁ is
//! kept apart as the step's *head*. Forming Q takes 2n³/3 multiply-adds, and applying it n²m.

use std::ops::Range;

use super::cached;
use crate::general::hessenberg::steps::{fits_cache, length_without_zeros, steps};
use crate::general::kernels::hessenberg::StoredReflection;
use crate::matrix::{Matrix, MatrixMut, Scalar, Vector};
use crate::runtime::Workspace;
use crate::transforms::block_reflector::Stored;
use crate::transforms::strips::apply_by_strips;

/// The stored form of `orthes` and `corth`.
#[derive(Clone)]
pub struct Reflections<'a, T: Scalar> {
    /// The reduced matrix, of which the subdiagonal and what lies below it are read.
    pub a: Matrix<'a, T>,
    pub active: Range<usize>,
    /// 0 for a step that reflected nothing.
    pub heads: Vector<'a, T>,
}

impl<'a, T: Scalar> Reflections<'a, T> {
    /// Z ← Q.
    pub fn form(&self, z: MatrixMut<T>, ws: &Workspace) {
        let (inner, count) = (self.inner(), steps(&self.active).len());
        if count == 0 || self.active.len() < z.rows() {
            z.set_identity();
        }
        let q = z.block(self.active.clone(), self.active.clone());
        if count > 0 && !inner.multiply_cached(q, true, ws) {
            q.set_identity();
            apply_by_strips(q.block(1.., 1..), count, |k| inner.reflection(k), ws);
        }
    }

    /// Z ← Q·Z. Only the active rows are touched.
    pub fn apply(&self, z: MatrixMut<T>, ws: &Workspace) {
        let (inner, count) = (self.inner(), steps(&self.active).len());
        let z = z.block(self.active.clone(), ..);
        if count > 0 && !inner.multiply_cached(z, false, ws) {
            apply_by_strips(z.block(1.., ..), count, |k| inner.reflection(k), ws);
        }
    }

    /// The same reflections, with the active rows and columns alone.
    fn inner(&self) -> Self {
        Self {
            a: self.a.block(self.active.clone(), self.active.clone()),
            active: 0..self.active.len(),
            heads: self.heads.part(self.active.clone()),
        }
    }

    /// Whether the product could be formed in the cache.
    fn multiply_cached(&self, z: MatrixMut<T>, from_identity: bool, ws: &Workspace) -> bool {
        z.has_contiguous_columns()
            && fits_cache(z.read())
            && cached::multiply(steps(&self.active), |k| self.step(k), z, from_identity, ws).is_ok()
    }

    /// The reflection of step `k`, for the active rows from `k` on.
    #[inline(always)]
    fn step(&self, k: usize) -> StoredReflection<'a, T> {
        let column = self.a.column(k - 1).part(k..self.active.end);
        StoredReflection::new(self.heads.get(k), column)
    }

    /// A reflection, with steps and rows both counted from the first step.
    fn reflection(&self, index: usize) -> Stored<T::Real, impl Fn(usize) -> T> {
        let k = self.active.start + 1 + index;
        let (stored, below) = (self.step(k), self.a.column(k - 1).part(k + 1..self.active.end));
        let length = if stored.tau == T::Real::ZERO { 0 } else { length_without_zeros(below) };
        Stored {
            rows: index..index + 1 + length,
            tau: stored.tau,
            entry: move |i: usize| stored.entry(i - index),
        }
    }
}
