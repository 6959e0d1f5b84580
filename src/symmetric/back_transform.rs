//! Multiplies by the Q of a reduction from its stored reflections.

use crate::kernels::Workspace;
use crate::kernels::block_reflector::{Stored, apply_reflections};
use crate::matrix::{Matrix, MatrixMut, Real, Result, Vector};

/// The reflections as `tred1` stores them.
pub struct RowReflectors<'a, R: Real> {
    pub a: Matrix<'a, R>,
    pub e: Vector<'a, R>,
}

impl<R: Real> RowReflectors<'_, R> {
    pub fn apply(self, z: MatrixMut<R>, ws: &Workspace) -> Result {
        let (n, a, e) = (z.rows(), self.a, self.e);
        let stored = |k: usize| {
            let i = n - 1 - k;
            let pivot = a.get(i, i - 1);
            let tau = if e.get(i) == R::ZERO {
                R::ZERO
            } else {
                -pivot / e.get(i)
            };
            Stored {
                rows: 0..i,
                tau,
                entry: move |j| a.get(i, j) / pivot,
            }
        };
        apply_reflections(z, n - 1, stored, ws);
        Ok(())
    }
}
