//! Stores the eigenvectors of a general matrix with length 1 and a real largest component, as the last
//! step of LAPACK's `geev` does.
//!
//! They come packed: a real matrix's pair has the real and the imaginary part of its first vector.

use crate::blas::vector::largest;
use crate::matrix::{Complex, Matrix, MatrixMut, Real, Scalar, Scaling, Vector};
use crate::simd::rarely;

/// Packed as they came. `to` may be `z`.
pub fn store_packed<T: Scalar>(to: MatrixMut<T>, z: Matrix<T>, w: Vector<Complex<T::Real>>) {
    for j in 0..z.cols() {
        if T::IS_COMPLEX || w.get(j).im == T::Real::ZERO {
            normalize(z.column(j), |i, x| to.set(i, j, x));
        } else if w.get(j).im > T::Real::ZERO {
            normalize(pair(z, j), |i, x| {
                to.re().set(i, j, x.re);
                to.re().set(i, j + 1, x.im);
            });
        }
    }
}

/// Each in a complex column of its own.
pub fn store_complex<T: Scalar>(
    to: MatrixMut<Complex<T::Real>>,
    z: Matrix<T>,
    w: Vector<Complex<T::Real>>,
) {
    for j in 0..z.cols() {
        if T::IS_COMPLEX || w.get(j).im == T::Real::ZERO {
            normalize(z.column(j), |i, x| to.set(i, j, Complex::new(x.re(), x.im())));
        } else if w.get(j).im > T::Real::ZERO {
            normalize(pair(z, j), |i, x| {
                to.set(i, j, x);
                to.set(i, j + 1, x.conjugate());
            });
        }
    }
}

#[inline(always)]
fn pair<T: Scalar>(z: Matrix<T>, j: usize) -> Vector<Complex<T::Real>> {
    Vector::from_planes(z.re().column(j), z.re().column(j + 1))
}

#[inline(always)]
fn normalize<T: Scalar>(x: Vector<T>, mut store: impl FnMut(usize, T)) {
    let mut scaling = Scaling::NONE;
    let (mut square, mut pivot) = survey(x, scaling);
    if !square.is_safe_square() {
        rarely();
        scaling = Scaling::to_unit(largest(x));
        (square, pivot) = survey(x, scaling);
    }
    let phase = if T::IS_COMPLEX { scaling.apply(x.get(pivot)).phase() } else { T::ONE };
    let (factor, mut most) = (phase.conjugate().over(square.sqrt()), T::Real::ZERO);
    for i in 0..x.len() {
        let entry = scaling.apply(x.get(i)) * factor;
        most = most.max(entry.modulus_squared());
        store(i, entry);
    }
    // Rounding must not lift another component above the real one.
    if T::IS_COMPLEX {
        store(pivot, T::from_real(most.sqrt()));
    }
}

/// The squared length of the scaled vector, and the index of its first largest component.
#[inline(always)]
fn survey<T: Scalar>(x: Vector<T>, scaling: Scaling<T::Real>) -> (T::Real, usize) {
    let (mut sum, mut most, mut pivot) = (T::Real::ZERO, T::Real::ZERO, 0);
    for i in 0..x.len() {
        let square = scaling.apply(x.get(i)).modulus_squared();
        pivot = std::hint::select_unpredictable(square > most, i, pivot);
        (sum, most) = (sum + square, most.max(square));
    }
    (sum, pivot)
}
