//! The reflections of a reduction that was made on a copy, and the product Q of them.

use super::storage::TriangleMut;
use crate::kernels::Workspace;
use crate::kernels::block_reflector::{Stored, apply_reflections, form_reflections};
use crate::kernels::reflection::{Reflection, reflect_padded_rows};
use crate::kernels::symmetric::{Tiled, padded};
use crate::kernels::vector::copy_matrix;
use crate::matrix::simd::with_simd;
use crate::matrix::{MatrixMut, Real, Result, Scalar, Vector, VectorMut};

/// Up to this order, single reflections on registers are faster than blocks.
const BY_ROWS_UP_TO: usize = 96;

/// Reflection i, for 0 < i < n, has its vector above the diagonal in column i.
#[derive(Clone, Copy)]
pub struct Reflectors<'a, T: Scalar> {
    pub tiles: Tiled<'a, T>,
    pub tau: VectorMut<'a, T::Real>,
}

impl<T: Scalar> Reflectors<'_, T> {
    fn stored(self, k: usize) -> Stored<T::Real, impl Fn(usize) -> T> {
        let i = self.tau.len() - 1 - k;
        let vector = self.tiles.cells.column(i);
        Stored {
            rows: 0..i,
            tau: self.tau.get(i),
            entry: move |row| vector.get(row).conjugate(),
        }
    }

    /// z ← Q·z.
    pub fn apply(self, z: MatrixMut<T>, ws: &Workspace) {
        let n = self.tau.len();
        if n > BY_ROWS_UP_TO || 4 * z.cols() < n || self.by_rows(z, false, ws).is_err() {
            apply_reflections(z, n - 1, |k| self.stored(k), ws);
        }
    }

    /// q ← Q.
    pub fn form(self, q: MatrixMut<T>, ws: &Workspace) {
        let n = self.tau.len();
        if n > BY_ROWS_UP_TO || self.by_rows(q, true, ws).is_err() {
            form_reflections(q, n - 1, |k| self.stored(k), ws);
        }
    }

    /// Works on zᵀ, where a reflection needs no sums across a register.
    fn by_rows(self, z: MatrixMut<T>, from_identity: bool, ws: &Workspace) -> Result {
        let (n, m, ws) = (z.rows(), z.cols(), &ws.scope());
        let padded = ws.matrix(padded::<T>(m), n)?;
        let transposed = padded.block(..m, ..);
        if from_identity {
            transposed.diagonal().fill(T::ONE);
        } else {
            copy_matrix(transposed, z.transposed().read());
        }
        with_simd!(|simd| {
            for i in 1..n {
                let (v, rows) = (
                    self.tiles.cells.column(i).part(..i),
                    if from_identity { i } else { m },
                );
                reflect_padded_rows(simd, padded.block(.., ..i), rows, self.tau.get(i), v.read());
            }
        });
        copy_matrix(z, transposed.transposed().read());
        Ok(())
    }

    /// Leaves the vectors in the rows of `a`, with the lengths that EISPACK gives them.
    pub fn store(self, a: impl TriangleMut<T>, images: Vector<T>) {
        for i in 1..a.order() {
            let pivot = Reflection {
                tau: self.tau.get(i),
                image: images.get(i),
            }
            .stored_pivot();
            let vector = self.tiles.cells.column(i);
            (0..i).for_each(|j| a.set(i, j, vector.get(j) * pivot));
        }
    }
}
