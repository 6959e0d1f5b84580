//! Copies between matrices that are not both stored by columns.

use super::vector::copy_part;
use crate::matrix::simd::{Lanes, MAX_LANES, Simd, Span, with_simd};
use crate::matrix::{Matrix, MatrixMut, Part, Scalar};

/// b ← factor·a in a part of both, a square of one register's width at a time.
pub(super) fn copy_by_tiles<T: Scalar>(b: MatrixMut<T>, factor: T::Real, a: Matrix<T>, part: Part) {
    if b.has_contiguous_columns() && a.col_stride() == 1 {
        with_simd!(|simd| from_rows(simd, b, factor, a, part));
    } else if b.col_stride() == 1 && !b.has_contiguous_columns() && part != Part::Hessenberg {
        copy_part(b.transposed(), factor, a.transposed(), part.transposed());
    } else {
        for j in 0..a.cols() {
            let (from, to) = (a.column(j), b.column(j));
            part.rows(j, a.rows())
                .for_each(|i| to.set(i, from.get(i).times(factor)));
        }
    }
}

/// The same for an `a` with contiguous rows and a `b` with contiguous columns.
#[inline(always)]
pub fn from_rows<T: Scalar, S: Simd>(
    simd: S,
    b: MatrixMut<T>,
    factor: T::Real,
    a: Matrix<T>,
    part: Part,
) {
    let (lanes, rows, cols) = (simd.lanes::<T>(), a.rows(), a.cols());
    for i in (0..rows).step_by(lanes) {
        for j in (0..cols).step_by(lanes) {
            let end = (rows.min(i + lanes), cols.min(j + lanes));
            let (first, last) = (part.rows(j, rows), part.rows(end.1 - 1, rows));
            if end.0 <= first.start || last.end <= i {
                continue;
            }
            let is_whole = end == (i + lanes, j + lanes) && last.start <= i && end.0 <= first.end;
            let (factor, mut square) = (simd.splat(factor), [simd.zero::<T>(); MAX_LANES]);
            if is_whole {
                for (k, row) in square[..lanes].iter_mut().enumerate() {
                    *row = Span::full(simd, j).load(a.row(i + k));
                }
                Lanes::transpose(&mut square);
                for (k, column) in square[..lanes].iter().enumerate() {
                    Span::full(simd, i).store(b.column(j + k), column.times(factor));
                }
                continue;
            }
            for (k, row) in square[..lanes].iter_mut().enumerate() {
                if i + k < rows {
                    *row = Span::clipped(simd, j, part.cols(i + k, cols)).load(a.row(i + k));
                }
            }
            Lanes::transpose(&mut square);
            for (k, column) in square[..lanes].iter().enumerate() {
                if j + k < cols {
                    let span = Span::clipped(simd, i, part.rows(j + k, rows));
                    span.store(b.column(j + k), column.times(factor));
                }
            }
        }
    }
}
