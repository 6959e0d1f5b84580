//! Products of a general matrix and a vector, and updates of rank one (`gemv` and `ger`).

use super::vector::inline::axpy;
use crate::matrix::{Matrix, MatrixMut, Scalar, Vector, VectorMut};
use crate::simd::{Simd, Span, with_simd};

/// Columns taken in one pass, so that the other vector is loaded that much less often.
const GROUP: usize = 4;

/// y ← y + factor·A·x. Vectorised if y and the columns of A are contiguous.
pub fn gemv<T: Scalar>(y: VectorMut<T>, factor: T, a: Matrix<T>, x: Vector<T>) {
    let contiguous = a.has_contiguous_columns() && y.is_contiguous();
    with_simd!(contiguous, |simd| inline::gemv(simd, y, factor, a, x))
}

/// y ← A*·x. Vectorised if x and the columns of A are contiguous.
pub fn gemv_adjoint<T: Scalar>(y: VectorMut<T>, a: Matrix<T>, x: Vector<T>) {
    let contiguous = a.has_contiguous_columns() && x.is_contiguous();
    with_simd!(contiguous, |simd| inline::gemv_adjoint(simd, y, a, x))
}

/// A ← A + factor·x·y*. Vectorised if x and the columns of A are contiguous.
pub fn ger<T: Scalar>(a: MatrixMut<T>, factor: T, x: Vector<T>, y: Vector<T>) {
    let contiguous = a.has_contiguous_columns() && x.is_contiguous();
    with_simd!(contiguous, |simd| inline::ger(simd, a, factor, x, y))
}

/// The same operations for a given instruction set, compiled into their caller.
pub mod inline {
    use super::*;

    /// y ← y + factor·A·x.
    #[inline(always)]
    pub fn gemv<T: Scalar, S: Simd>(
        simd: S,
        y: VectorMut<T>,
        factor: T,
        a: Matrix<T>,
        x: Vector<T>,
    ) {
        assert!(a.rows() == y.len() && a.cols() == x.len());
        let grouped = a.cols() - a.cols() % GROUP;
        for j in (0..grouped).step_by(GROUP) {
            let group = a.block(.., j..j + GROUP);
            let mut weights = [simd.zero(); GROUP];
            for (k, weight) in weights.iter_mut().enumerate() {
                *weight = simd.splat(factor * x.get(j + k));
            }
            Span::for_each(
                simd,
                0..y.len(),
                #[inline(always)]
                |span| {
                    let mut sum = span.load(y);
                    for (k, &weight) in weights.iter().enumerate() {
                        sum = span.load(group.column(k)).mul_add(weight, sum);
                    }
                    span.store(y, sum);
                },
            );
        }
        for j in grouped..a.cols() {
            axpy(simd, y, factor * x.get(j), a.column(j));
        }
    }

    /// y ← A*·x.
    #[inline(always)]
    pub fn gemv_adjoint<T: Scalar, S: Simd>(simd: S, y: VectorMut<T>, a: Matrix<T>, x: Vector<T>) {
        assert!(a.rows() == x.len() && a.cols() == y.len());
        for j in (0..a.cols()).step_by(GROUP) {
            // A short last group repeats its last column.
            let column = |k: usize| (j + k).min(a.cols() - 1);
            let group: [_; GROUP] = std::array::from_fn(|k| a.column(column(k)));
            let mut sums = [simd.zero(); GROUP];
            Span::for_each(
                simd,
                0..x.len(),
                #[inline(always)]
                |span| {
                    let x = span.load(x);
                    for k in 0..GROUP {
                        sums[k] = span.load(group[k]).conj_mul_add(x, sums[k]);
                    }
                },
            );
            for (k, sum) in sums.iter().enumerate() {
                y.set(column(k), sum.sum());
            }
        }
    }

    /// A ← A + factor·x·y*.
    #[inline(always)]
    pub fn ger<T: Scalar, S: Simd>(
        simd: S,
        a: MatrixMut<T>,
        factor: T,
        x: Vector<T>,
        y: Vector<T>,
    ) {
        assert!(a.cols() == y.len());
        for j in 0..a.cols() {
            axpy(simd, a.column(j), factor * y.get(j).conjugate(), x);
        }
    }
}
