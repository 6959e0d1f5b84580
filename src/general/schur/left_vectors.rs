//! Left eigenvectors from a Schur decomposition (the left half of LAPACK's `trevc3`).
//!
//! With A = Q·T·Q* and J the reversal, Aᵀ has the Schur form J·Tᵀ·J and the Schur vectors conj(Q)·J.
//! So the code for right vectors gives those of Aᵀ, whose conjugates are the left vectors of A.

use super::vectors::multiply_given_size;
use crate::blas::vector::swap;
use crate::matrix::{Matrix, MatrixMut, Scalar};
use crate::runtime::Workspace;

/// Where the eigenvectors of Aᵀ go, stored as right vectors are.
#[derive(Clone, Copy)]
pub struct LeftVectors<'a, T: Scalar> {
    pub z: MatrixMut<'a, T>,
    /// Scratch of three columns, for the three middle diagonals of T.
    pub diagonals: MatrixMut<'a, T>,
}

impl<T: Scalar> LeftVectors<'_, T> {
    /// Keeps Q and T from the search for right vectors. Most of T goes below its own subdiagonal.
    pub(super) fn save(self, t: MatrixMut<T>, q: Matrix<T>) {
        self.z.fill_with(|i, j| q.get(i, j).conjugate());
        for j in 0..t.cols() {
            for i in 0..t.rows().min(j + 2) {
                match j + 1 - i {
                    offset @ ..3 => self.diagonals.set(j, offset, t.get(i, j)),
                    _ => t.set(j, i, t.get(i, j)),
                }
            }
        }
    }

    /// Finds the vectors from what was saved, and destroys `t`.
    pub(super) fn find(self, t: MatrixMut<T>, size: T::Real, noise_scale: T::Real, ws: &Workspace) {
        let last = t.rows() - 1;
        for j in 0..=last {
            t.column(j).part(..=last.min(j + 1)).fill_with(|i| match j + 1 - i {
                offset @ ..3 => self.diagonals.get(last - i, offset),
                _ => t.get(last - i, last - j),
            });
        }
        multiply_given_size(t, size, noise_scale, self.z.reversed_columns(), ws);
        // The reversal has put the imaginary part of a pair's vector first.
        for k in 0..last {
            if !T::IS_COMPLEX && self.diagonals.get(k, 0) != T::ZERO {
                swap(self.z.column(k), self.z.column(k + 1));
            }
        }
    }
}
