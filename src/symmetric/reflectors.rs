//! The reflections of a reduction that was made on a copy, and the product Q of them. LAPACK's
//! counterparts are `orgtr` and `ormtr`.

use super::storage::TriangleMut;
use crate::blas::symv::Tiled;
use crate::blas::vector::copy_matrix;
use crate::matrix::{MatrixMut, Result, Scalar, Vector, VectorMut};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::simd::{InstructionSet, padded, with_height, with_simd};
use crate::transforms::block_reflector::{Stored, apply_reflections, form_reflections};
use crate::transforms::householder::{Reflection, reflect_strip};
use crate::tuning::symmetric::by_rows_up_to;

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
        if n > by_rows_up_to(T::IS_COMPLEX)
            || 4 * z.cols() < n
            || self.by_rows(z, false, ws).is_err()
        {
            apply_reflections(z, n - 1, |k| self.stored(k), ws);
        }
    }

    /// q ← Q.
    pub fn form(self, q: MatrixMut<T>, ws: &Workspace) {
        let n = self.tau.len();
        if n > by_rows_up_to(T::IS_COMPLEX) || self.by_rows(q, true, ws).is_err() {
            form_reflections(q, n - 1, |k| self.stored(k), ws);
        }
    }

    /// Works on strips of zᵀ, which stay in the cache and need no sums across a register.
    fn by_rows(self, z: MatrixMut<T>, from_identity: bool, ws: &Workspace) -> Result {
        let (n, m, ws) = (z.rows(), z.cols(), &ws.scope());
        let lanes = InstructionSet::selected().lanes::<T>();
        let width = (if T::IS_COMPLEX && n > SMALL_ORDER { 2 } else { 4 } * lanes).min(SMALL_ORDER);
        let padded = ws.matrix(padded::<T>(m).min(width), n)?;
        for first in (0..m).step_by(width) {
            let columns = z.block(.., first..m.min(first + width));
            let strip = padded.block(..columns.cols(), ..);
            if !from_identity {
                copy_matrix(strip, columns.transposed().read());
            } else {
                if first > 0 {
                    strip.fill(T::ZERO);
                }
                strip.block(.., first..).diagonal().fill(T::ONE);
            }
            // Column j of the identity is not changed by the reflections up to the j-th.
            let start = if from_identity { first + 1 } else { 1 };
            with_simd!(|simd| with_height!(strip.rows().div_ceil(lanes), [1, 2, 3], 4, |HEIGHT| {
                for i in (start..n).filter(|&i| self.tau.get(i) != T::Real::ZERO) {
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
