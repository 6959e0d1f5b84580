//! The reflections of a reduction that was made on a copy, and the product Q of them. LAPACK's
//! counterparts are `orgtr` and `ormtr`.

use super::storage::TriangleMut;
use crate::blas::symv::Tiled;
use crate::blas::vector::copy_matrix;
use crate::matrix::{MatrixMut, Result, Scalar, Vector, VectorMut};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::simd::{InstructionSet, padded, with_height, with_simd};
use crate::transforms::block_reflector::Stored;
use crate::transforms::householder::{Reflection, reflect_strip};
use crate::transforms::strips::apply_by_strips;
use crate::tuning::symmetric::BY_ROWS_UP_TO;

/// Reflection i, for 0 < i < n, has its vector above the diagonal in column i.
#[derive(Clone, Copy)]
pub struct Reflectors<'a, T: Scalar> {
    pub tiles: Tiled<'a, T>,
    pub tau: VectorMut<'a, T::Real>,
}

impl<T: Scalar> Reflectors<'_, T> {
    fn stored(self, k: usize) -> Stored<T::Real, impl Fn(usize) -> T> {
        let i = self.tau.len() - 1 - k;
        let vector = self.tiles.entries.column(i);
        Stored { rows: 0..i, tau: self.tau.get(i), entry: move |row| vector.get(row).conjugate() }
    }

    /// z ← Q·z.
    pub fn apply(self, z: MatrixMut<T>, ws: &Workspace) {
        let n = self.tau.len();
        if n > BY_ROWS_UP_TO || 4 * z.cols() < n || self.by_rows(z, ws).is_err() {
            apply_by_strips(z, n - 1, |k| self.stored(k), ws);
        }
    }

    /// q ← Q.
    pub fn form(self, q: MatrixMut<T>, ws: &Workspace) {
        q.set_identity();
        self.apply(q, ws);
    }

    /// Works on strips of zᵀ, one reflection at a time, which needs no packing.
    fn by_rows(self, z: MatrixMut<T>, ws: &Workspace) -> Result {
        let (n, m, ws) = (z.rows(), z.cols(), &ws.scope());
        let lanes = InstructionSet::selected().lanes::<T>();
        let width = (4 * lanes).min(SMALL_ORDER);
        let padded = ws.matrix(padded::<T>(m).min(width), n)?;
        for first in (0..m).step_by(width) {
            let columns = z.block(.., first..m.min(first + width));
            let strip = padded.block(..columns.cols(), ..);
            copy_matrix(strip, columns.transposed().read());
            with_simd!(|simd| with_height!(strip.rows().div_ceil(lanes), [1, 2, 3], 4, |HEIGHT| {
                for i in 1..n {
                    let v = self.tiles.entries.column(i).part(..i).read();
                    reflect_strip::<T, _, HEIGHT>(simd, padded, self.tau.get(i), v);
                }
            }));
            copy_matrix(columns, strip.transposed().read());
        }
        Ok(())
    }

    /// Leaves the vectors in the rows of `a`, with the lengths that EISPACK gives them.
    pub fn store(self, a: impl TriangleMut<T>, betas: Vector<T>) {
        for i in 1..a.order() {
            let pivot = Reflection { tau: self.tau.get(i), beta: betas.get(i) }.stored_pivot();
            let vector = self.tiles.entries.column(i);
            (0..i).for_each(|j| a.set(i, j, vector.get(j) * pivot));
        }
    }
}
