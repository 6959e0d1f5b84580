//! The unitary matrix that a reduction by reflections leaves behind.
//!
//! Step k reflects the part x of column k − 1 from row k down, along u = x + φ·‖x‖·e₁ with φ the sign
//! or phase of x₁. The subdiagonal entry becomes −φ·‖x‖, the rest of x stays where it is, and u₁ is
//! kept apart as the step's *head*. Forming Q takes 2n³/3 multiply-adds, and applying it n²m.

use std::ops::Range;

use super::steps;
use crate::kernels::Workspace;
use crate::kernels::block_reflector::{Stored, apply_reflections, form_reflections};
use crate::kernels::hessenberg::StoredReflection;
use crate::matrix::{Matrix, MatrixMut, Scalar, Vector};

/// The stored form of `orthes` and `corth`.
#[derive(Clone)]
pub struct Reflections<'a, T: Scalar> {
    /// The reduced matrix, of which the subdiagonal and what lies below it are read.
    pub a: Matrix<'a, T>,
    pub active: Range<usize>,
    /// 0 for a step that reflected nothing.
    pub heads: Vector<'a, T>,
}

impl<T: Scalar> Reflections<'_, T> {
    /// Z ← Q.
    pub fn form(&self, z: MatrixMut<T>, ws: &Workspace) {
        let (steps, end) = (steps(&self.active), self.active.end);
        z.set_identity();
        if !steps.is_empty() {
            let q = z.block(steps.start..end, steps.start..end);
            form_reflections(q, steps.len(), |index| self.reflection(index), ws);
        }
    }

    /// Z ← Q·Z. Only the active rows are touched.
    pub fn apply(&self, z: MatrixMut<T>, ws: &Workspace) {
        let (steps, end) = (steps(&self.active), self.active.end);
        if !steps.is_empty() {
            let z = z.block(steps.start..end, ..);
            apply_reflections(z, steps.len(), |index| self.reflection(index), ws);
        }
    }

    /// A reflection, with steps and rows both counted from the first step.
    fn reflection(&self, index: usize) -> Stored<T::Real, impl Fn(usize) -> T> {
        let k = self.active.start + 1 + index;
        let column = self.a.column(k - 1).part(k..self.active.end);
        let stored = StoredReflection::new(self.heads.get(k), column);
        Stored {
            rows: index..index + column.len(),
            tau: stored.tau,
            entry: move |i: usize| stored.entry(i - index),
        }
    }
}
