//! Moves between the two triangles of a Hermitian matrix.

use crate::blas::vector::copy_part;
use crate::matrix::{Matrix, MatrixMut, MatrixView, Part, Scalar};

/// The block whose lower triangle is the strict lower triangle of `a`.
pub fn below_diagonal<T: Scalar, const W: bool>(a: MatrixView<T, W>) -> MatrixView<T, W> {
    a.block(1.., ..a.cols() - 1)
}

/// B ← A* in a part of B.
pub fn copy_adjoint<T: Scalar>(b: MatrixMut<T>, a: Matrix<T>, part: Part) {
    let (one, a) = (T::Real::ONE, a.transposed());
    copy_part(b.re(), one, a.re(), part);
    if T::IS_COMPLEX {
        copy_part(b.im(), -one, a.im(), part);
    }
}

/// Completes the Hermitian matrix in the upper triangle.
pub fn mirror_upper<T: Scalar>(a: MatrixMut<T>) {
    copy_adjoint(
        below_diagonal(a),
        below_diagonal(a.read().transposed()).transposed(),
        Part::Lower,
    );
    clear_imaginary_diagonal(a);
}

#[inline]
pub fn clear_imaginary_diagonal<T: Scalar>(a: MatrixMut<T>) {
    if T::IS_COMPLEX {
        a.im().diagonal().fill(T::Real::ZERO);
    }
}

/// A view whose lower triangle is that of the Hermitian matrix in the upper triangle of `a`.
#[inline]
pub fn as_lower<T: Scalar>(a: MatrixMut<T>) -> Matrix<T> {
    if T::IS_COMPLEX {
        mirror_upper(a);
        a.read()
    } else {
        a.read().transposed()
    }
}
