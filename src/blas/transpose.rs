//! Copies between matrices that are not both stored by columns.

use crate::matrix::{Matrix, MatrixMut, Part, Scalar};
use crate::simd::{Lanes, MAX_LANES, Mask, Simd, with_simd};

/// b ← factor·a in a part of both, a square of one register's width at a time.
pub(super) fn copy_by_tiles<T: Scalar>(b: MatrixMut<T>, factor: T::Real, a: Matrix<T>, part: Part) {
    if b.has_contiguous_columns() && a.col_stride() == 1 {
        match part {
            Part::Full => with_simd!(|simd| all_from_rows(simd, b, factor, a)),
            _ => with_simd!(|simd| from_rows(simd, b, factor, a, part)),
        }
    } else {
        for j in 0..a.cols() {
            let (from, to) = (a.column(j), b.column(j));
            part.rows(j, a.rows()).for_each(|i| to.set(i, from.get(i).times(factor)));
        }
    }
}

/// [`from_rows`] for all entries. The last tiles overlap those before them, so none needs a mask.
#[inline(always)]
fn all_from_rows<T: Scalar, S: Simd>(simd: S, b: MatrixMut<T>, factor: T::Real, a: Matrix<T>) {
    let (lanes, rows, cols) = (simd.lanes::<T>(), a.rows(), a.cols());
    assert!(
        a.col_stride() == 1 && b.has_contiguous_columns() && (b.rows(), b.cols()) == (rows, cols)
    );
    if rows.min(cols) < lanes {
        return b.fill_with(|i, j| a.get(i, j).times(factor));
    }
    let (factor, mut square) = (simd.splat(factor), [simd.zero::<T>(); MAX_LANES]);
    for down in 0..rows.div_ceil(lanes) {
        let i = (down * lanes).min(rows - lanes);
        for across in 0..cols.div_ceil(lanes) {
            let j = (across * lanes).min(cols - lanes);
            let (from, to) = (a.cursor(i, 0).add(j), b.cursor(0, j).add(i));
            for (k, row) in square[..lanes].iter_mut().enumerate() {
                // SAFETY: the tile is inside A.
                *row = unsafe { Lanes::load(simd, from.offset(k as isize * a.row_stride())) };
            }
            Lanes::transpose(&mut square);
            for (k, column) in square[..lanes].iter().enumerate() {
                // SAFETY: the tile is inside B.
                unsafe { column.times(factor).store(to.offset(k as isize * b.col_stride())) };
            }
        }
    }
}

/// [`copy_by_tiles`] for an `a` with contiguous rows and a `b` with contiguous columns.
#[inline(always)]
pub fn from_rows<T: Scalar, S: Simd>(
    simd: S,
    b: MatrixMut<T>,
    factor: T::Real,
    a: Matrix<T>,
    part: Part,
) {
    let (lanes, rows, cols) = (simd.lanes::<T>(), a.rows(), a.cols());
    assert!(
        a.col_stride() == 1 && b.has_contiguous_columns() && (b.rows(), b.cols()) == (rows, cols)
    );
    let (factor, (above, below)) = (simd.splat(factor), part.reach());
    for i in (0..rows).step_by(lanes) {
        let height = lanes.min(rows - i);
        let wanted = part.cols(i, cols).start..part.cols(i + height - 1, cols).end;
        for j in (wanted.start - wanted.start % lanes..wanted.end).step_by(lanes) {
            let width = lanes.min(cols - j);
            let (from, to) = (a.cursor(i, j), b.cursor(i, j));
            let mut square = [simd.zero::<T>(); MAX_LANES];
            let is_whole = height == lanes
                && width == lanes
                && i + lanes - 1 <= j + below
                && j + lanes - 1 <= i + above;
            let in_row = diagonals(j as isize - i as isize, below, above);
            let in_column = diagonals(i as isize - j as isize, above, below);
            for (k, row) in square[..lanes].iter_mut().enumerate() {
                let at = from.offset(k as isize * a.row_stride());
                let bits =
                    if k < height { (in_row << k >> MAX_LANES) & ((1 << width) - 1) } else { 0 };
                // SAFETY: the tile is whole, or the mask holds only entries of the part.
                *row = unsafe {
                    if is_whole {
                        Lanes::load(simd, at)
                    } else {
                        Lanes::load_masked(at, Mask::from_bits(simd, bits as u32))
                    }
                };
            }
            Lanes::transpose(&mut square);
            for (k, column) in square[..lanes].iter().enumerate() {
                let (at, column) = (to.offset(k as isize * b.col_stride()), column.times(factor));
                let bits = (in_column << k >> MAX_LANES) & ((1 << height) - 1);
                // SAFETY: as above.
                unsafe {
                    if is_whole {
                        column.store(at);
                    } else if k < width {
                        column.store_masked(at, Mask::from_bits(simd, bits as u32));
                    }
                }
            }
        }
    }
}

/// Bit [`MAX_LANES`] + k is set if `offset` + k lies between −`before` and `after`. Shifted by one
/// place for each row, this marks a tile's entries in a band of diagonals.
#[inline(always)]
fn diagonals(offset: isize, before: usize, after: usize) -> u64 {
    let lanes = MAX_LANES as isize;
    let bit = |k: isize| 1_u64 << (k - offset + lanes).clamp(0, 2 * lanes);
    bit(after as isize + 1) - bit(-(before as isize))
}
