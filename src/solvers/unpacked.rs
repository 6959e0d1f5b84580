//! Eigenvectors in complex columns, as NumPy has them.

use crate::compiled::compiled;
use crate::matrix::{Complex, Matrix, MatrixMut, Scalar, Vector};

compiled!(
    /// Writes out the vectors that [`general`](super::general) or [`pencil`](super::pencil) gave for
    /// the eigenvalues `w`, each with length 1 and a positive largest entry. Any strides serve.
    pub fn unpack_vectors<T: Scalar>(
        packed: Matrix<T>,
        w: Vector<Complex<T::Real>>,
        z: MatrixMut<Complex<T::Real>>,
    ) -> () {
        crate::methods::general::unpack_all(packed, w, z)
    }
);
