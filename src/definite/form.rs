//! The three problems, their reductions (LAPACK's `sygst` and `hegst`), and the ways back.

use super::triangles::{as_lower, clear_imaginary_diagonal};
use super::{congruence, unblocked};
use crate::blas::trsm::Triangle;
use crate::matrix::{Matrix, MatrixMut, Scalar};
use crate::runtime::Workspace;
use crate::tuning::methods::DEFINITE_UNBLOCKED_UP_TO;

/// A problem for Hermitian A and positive definite B = L·L*.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// A·x = λ·B·x, which becomes L⁻¹·A·L⁻*, with x = L⁻*·y.
    Pencil,
    /// A·B·x = λ·x, which becomes L*·A·L, with x = L⁻*·y.
    ProductAB,
    /// B·A·x = λ·x, which becomes L*·A·L, with x = L·y.
    ProductBA,
}

impl Form {
    /// Replaces the lower triangle of `a` by the Hermitian matrix that has the eigenvalues of this
    /// problem. A is in the upper triangle, whose strict part stays.
    pub fn reduce<T: Scalar>(self, a: MatrixMut<T>, l: Triangle<T>, ws: &Workspace) {
        let blocked = if self == Self::Pencil { congruence::divide } else { congruence::multiply };
        if a.rows() > DEFINITE_UNBLOCKED_UP_TO && blocked(a, l, ws).is_ok() {
            clear_imaginary_diagonal(a);
        } else {
            self.reduce_unblocked(a, as_lower(a), l);
        }
    }

    /// The same for an A in the lower triangle of `source`, which may be `c`.
    #[inline]
    pub(super) fn reduce_unblocked<T: Scalar>(
        self,
        c: MatrixMut<T>,
        source: Matrix<T>,
        l: Triangle<T>,
    ) {
        match self {
            Self::Pencil => unblocked::divide(c, source, l),
            _ => unblocked::multiply(c, source, l),
        }
        clear_imaginary_diagonal(c);
    }

    /// Turns eigenvectors of the reduced matrix into those of this problem.
    pub fn back_transform<T: Scalar>(self, z: MatrixMut<T>, l: Triangle<T>, ws: &Workspace) {
        let is_tiny = z.rows().max(z.cols()) <= DEFINITE_UNBLOCKED_UP_TO;
        match self {
            Self::ProductBA if is_tiny => unblocked::multiply_vectors(z, l),
            Self::ProductBA => l.multiply_left(z, ws),
            _ if is_tiny => unblocked::solve_adjoint(z, l),
            _ => l.adjoint().solve_left(z, ws),
        }
    }
}
