//! What the reductions to Hessenberg form share.

use std::ops::Range;

use crate::matrix::{Matrix, MatrixMut, Scalar, Vector};
use crate::tuning::general::CACHED_BYTES;

/// The steps of a reduction. Step k clears column k − 1 below row k.
#[inline(always)]
pub fn steps(active: &Range<usize>) -> Range<usize> {
    let first = active.start + 1;
    first..first.max(active.end.saturating_sub(1))
}

/// Whether `a` is small enough to be worked on a step at a time.
#[inline(always)]
pub fn fits_cache<T: Scalar>(a: Matrix<T>) -> bool {
    a.rows() * a.cols() <= CACHED_BYTES / size_of::<T>()
}

/// Calls `body` with `a` and `active`, which the compiler then knows if they are the whole of a
/// matrix of order 3 or 4. Loops that short cost more than what is in them, unless they are unrolled.
#[inline(always)]
pub fn unrolled_if_tiny<T: Scalar, O>(
    a: MatrixMut<T>,
    active: Range<usize>,
    body: impl Fn(MatrixMut<T>, Range<usize>) -> O,
) -> O {
    match (active.start, active.end, a.cols()) {
        (0, 3, 3) => body(a.block(..3, ..3), 0..3),
        (0, 4, 4) => body(a.block(..4, ..4), 0..4),
        _ => body(a, active),
    }
}

/// Whether the square matrix `a` needs no reduction. A full one is told at the first entry.
#[inline]
pub fn is_hessenberg<T: Scalar>(a: Matrix<T>) -> bool {
    (2..a.rows()).all(|k| a.column(k - 2).part(k..).iter().all(|x| x == T::ZERO))
}

/// A band needs no transformation for the zeros that end its columns.
#[inline(always)]
pub fn length_without_zeros<T: Scalar>(x: Vector<T>) -> usize {
    (0..x.len()).rfind(|&i| x.get(i) != T::ZERO).map_or(0, |last| last + 1)
}
