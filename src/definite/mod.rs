//! Symmetric-definite pencils, which the Cholesky factor of B turns into symmetric matrices.

pub mod cholesky;
pub mod driver;
mod reduction;
#[cfg(test)]
mod tests;
mod unblocked;

use crate::blas::trsm::Triangle;
use crate::blas::vector::copy_part;
use crate::matrix::{MatrixMut, MatrixView, Part, Real};
use crate::runtime::Workspace;

/// A problem for symmetric A and positive definite B = L·Lᵀ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// A·x = λ·B·x, which becomes L⁻¹·A·L⁻ᵀ, with x = L⁻ᵀ·y.
    Pencil,
    /// A·B·x = λ·x, which becomes Lᵀ·A·L, with x = L⁻ᵀ·y.
    ProductAB,
    /// B·A·x = λ·x, which becomes Lᵀ·A·L, with x = L·y.
    ProductBA,
}

impl Form {
    /// Replaces the lower triangle of `a` by the symmetric matrix that has the eigenvalues of this
    /// problem. A is in the upper triangle, whose strict part stays.
    pub fn reduce<R: Real>(self, a: MatrixMut<R>, l: Triangle<R>, ws: &Workspace) {
        let is_blocked = a.rows() > unblocked::FASTEST_UP_TO;
        match self {
            Self::Pencil if is_blocked && reduction::divide(a, l, ws).is_ok() => {}
            Self::Pencil => unblocked::divide(a, l),
            _ if is_blocked && reduction::multiply(a, l, ws).is_ok() => {}
            _ => unblocked::multiply(a, l),
        }
    }

    /// Turns eigenvectors of the reduced matrix into those of this problem.
    pub fn back_transform<R: Real>(self, z: MatrixMut<R>, l: Triangle<R>, ws: &Workspace) {
        let is_tiny = z.rows().max(z.cols()) <= unblocked::FASTEST_UP_TO;
        match self {
            Self::ProductBA if is_tiny => unblocked::multiply_vectors(z, l),
            Self::ProductBA => l.multiply_left(z, ws),
            _ if is_tiny => unblocked::solve_transposed(z, l),
            _ => l.transposed().solve_left(z, ws),
        }
    }
}

/// The block whose lower triangle is the strict lower triangle of `a`.
fn below_diagonal<R: Real, const W: bool>(a: MatrixView<R, W>) -> MatrixView<R, W> {
    a.block(1.., ..a.cols() - 1)
}

/// Copies the strict upper triangle to the lower one.
fn mirror_upper<R: Real>(a: MatrixMut<R>) {
    let upper = below_diagonal(a.read().transposed());
    copy_part(below_diagonal(a), R::ONE, upper, Part::Lower);
}
