//! Sums of |re| + |im|, the size that EISPACK gives a complex number (the BLAS's `asum`).

use crate::matrix::{Matrix, Scalar, Vector, VectorMut};
use crate::simd::{Lanes, Simd, Span, with_simd};

/// Σ |re| + |im|.
pub fn sum_of_sizes<T: Scalar>(x: Vector<T>) -> T::Real {
    with_simd!(x.is_contiguous(), |simd| {
        let mut sum = simd.zero::<T::Real>();
        Span::for_each(
            simd,
            0..x.len(),
            #[inline(always)]
            |span| sum = sum + sizes(span.load(x)),
        );
        sum.sum()
    })
}

/// |re| + |im| in each lane.
#[inline(always)]
pub fn sizes<T: Scalar, S: Simd>(x: Lanes<T, S>) -> Lanes<T::Real, S> {
    if T::IS_COMPLEX { x.re().abs() + x.im().abs() } else { x.re().abs() }
}

/// Adds that sum over each row of `a` to the contiguous `sums`.
pub fn add_row_sizes<T: Scalar>(sums: VectorMut<T::Real>, a: Matrix<T>) {
    /// Columns that are added to a sum between its load and its store.
    const TOGETHER: usize = 8;
    with_simd!(a.has_contiguous_columns(), |simd| {
        for first in (0..a.cols()).step_by(TOGETHER) {
            let a = a.block(..sums.len(), first..a.cols().min(first + TOGETHER));
            Span::for_each(
                simd,
                0..sums.len(),
                #[inline(always)]
                |span| {
                    let mut sum = simd.zero::<T::Real>();
                    for j in 0..a.cols() {
                        sum = sum + sizes(span.load(a.column(j)));
                    }
                    span.store(sums, span.load(sums) + sum);
                },
            );
        }
    })
}
