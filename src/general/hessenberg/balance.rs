//! Balancing (Parlett and Reinsch, 1969; LAPACK's `gebal` and `gebak`).
//!
//! Interchanges move eigenvalues that need no arithmetic to the corners. A diagonal similarity by
//! powers of 16, which rounds nothing, then brings the norm of each remaining row near that of its
//! column. A sweep costs O(n²), and a few are enough.
//!
//! `scale` records both: the factors of the active rows, and for each other row the one, counted
//! from 1, that it was interchanged with.

use std::ops::Range;

use super::sizes::{add_row_sizes, sum_of_sizes};
use super::steps::unrolled_if_tiny;
use crate::general::scaling::HEADROOM;
use crate::matrix::{Matrix, MatrixMut, Real, Scalar, Vector, VectorMut};

/// Every factor is a power of this.
const RADIX: f64 = 16.0;
/// A row and its column are left alone if their norms are within this factor. It is a little below the
/// radix, so that the order of a sum cannot matter.
pub const EVEN_RATIO: f64 = 15.9;
/// Rows whose norms are estimated together. With no more than these, they are not estimated.
const STRIP: usize = 16;
/// A factor is taken if it brings the sum of the two norms below this share of what it was.
const WORTHWHILE: f64 = 0.95;

/// Permutes and scales `a`, and returns the active rows.
pub fn balance<T: Scalar>(a: MatrixMut<T>, scale: VectorMut<T::Real>) -> Range<usize> {
    let active = isolate(a, scale);
    equilibrate(a, active.clone(), scale);
    active
}

/// Permutes `a` so that it is upper triangular outside the rows that are returned.
pub fn isolate<T: Scalar>(a: MatrixMut<T>, scale: VectorMut<T::Real>) -> Range<usize> {
    let (mut start, mut end) = (0, a.rows());
    let interchange = |from: usize, to: usize| {
        scale.set(to, T::Real::of_count(from + 1));
        if from != to {
            (0..a.rows()).for_each(|i| a.row(i).swap(from, to));
            (0..a.cols()).for_each(|j| a.column(j).swap(from, to));
        }
    };
    while end > 1
        && let Some(i) = (0..end).rfind(|&i| is_alone(a.row(i).read(), i, 0..end))
    {
        end -= 1;
        interchange(i, end);
    }
    while end > start + 1
        && let Some(j) = (start..end).find(|&j| is_alone(a.column(j).read(), j, start..end))
    {
        interchange(j, start);
        start += 1;
    }
    scale.part(start..end).fill(T::Real::ONE);
    start..end
}

/// Whether a row or column is zero in `range`, its `diagonal` entry aside.
#[inline(always)]
fn is_alone<T: Scalar>(line: Vector<T>, diagonal: usize, range: Range<usize>) -> bool {
    // Outward from the diagonal, where a sparse matrix has its entries.
    let mut before = diagonal;
    while before > range.start && line.get(before - 1) == T::ZERO {
        before -= 1;
    }
    before == range.start && (diagonal + 1..range.end).all(|i| line.get(i) == T::ZERO)
}

/// Scales the active rows and columns, and multiplies `scale` by the factors. Returns whether
/// anything changed.
pub fn equilibrate<T: Scalar>(
    a: MatrixMut<T>,
    active: Range<usize>,
    scale: VectorMut<T::Real>,
) -> bool {
    let is_even = active.len() <= STRIP
        && unrolled_if_tiny(
            a,
            active.clone(),
            #[inline(always)]
            |a, active| {
                let mut holds = true;
                for i in active.clone() {
                    let (column, row) = norms(a.read(), active.clone(), i);
                    holds &= are_even(column, row);
                }
                holds
            },
        );
    !is_even && sweep(a, active, scale)
}

/// Goes round the active rows until a whole round of them needs nothing.
fn sweep<T: Scalar>(a: MatrixMut<T>, active: Range<usize>, scale: VectorMut<T::Real>) -> bool {
    let (mut changed, mut settled) = (false, 0);
    let block = a.block(active.clone(), active.clone()).read();
    loop {
        for top in (0..block.rows()).step_by(STRIP) {
            let strip = top..block.rows().min(top + STRIP);
            // Scaling one of these rows changes the others only inside the strip's own columns.
            let (rows, mut outside) = (block.block(strip.clone(), ..), [T::Real::ZERO; STRIP]);
            let outside = VectorMut::from_slice(&mut outside[..strip.len()]);
            add_row_sizes(outside, rows.block(.., ..strip.start));
            add_row_sizes(outside, rows.block(.., strip.end..));
            for k in strip.clone() {
                let i = active.start + k;
                let is_even = block.rows() > STRIP
                    && is_surely_even(block, k, strip.clone(), outside.get(k - top));
                let is_rescaled = !is_even && {
                    let (column, row) = norms(a.read(), active.clone(), i);
                    worthwhile_factor(column, row)
                        .is_some_and(|factor| rescale(a, active.clone(), i, factor, scale))
                };
                changed |= is_rescaled;
                settled = if is_rescaled { 0 } else { settled + 1 };
                if settled == active.len() {
                    return changed;
                }
            }
        }
    }
}

/// Whether row and column `k` of `a` need nothing, by sums that are faster than those of [`norms`] but
/// rounded otherwise. `outside` is that of the row beyond the columns `strip`.
fn is_surely_even<T: Scalar>(
    a: Matrix<T>,
    k: usize,
    strip: Range<usize>,
    outside: T::Real,
) -> bool {
    let column = sum_of_sizes(a.column(k).part(..k)) + sum_of_sizes(a.column(k).part(k + 1..));
    let row = strip.filter(|&j| j != k).fold(outside, |sum, j| sum + a.get(k, j).abs1());
    let ratio = T::Real::of(EVEN_RATIO);
    row < column * ratio && column < row * ratio
}

/// The 1-norms of the active parts of column and row `i`, without their diagonal entry.
#[inline(always)]
fn norms<T: Scalar>(a: Matrix<T>, active: Range<usize>, i: usize) -> (T::Real, T::Real) {
    let (mut column, mut row) = (T::Real::ZERO, T::Real::ZERO);
    for k in active.start..active.end - 1 {
        let j = k + usize::from(k >= i);
        column += a.get(j, i).abs1();
        row += a.get(i, j).abs1();
    }
    (column, row)
}

#[inline(always)]
fn are_even<R: Real>(column: R, row: R) -> bool {
    (row <= column * R::of(RADIX)) & (column < row * R::of(RADIX))
}

/// The power of the radix that best evens out a column and a row with these norms.
#[inline(always)]
fn worthwhile_factor<R: Real>(mut column: R, mut row: R) -> Option<R> {
    let (radix, before) = (R::of(RADIX), column + row);
    if are_even(column, row) || column == R::ZERO || row == R::ZERO || !before.finite() {
        return None;
    }
    let mut factor = R::ONE;
    while column * radix < row {
        (column, row, factor) = (column * radix, row / radix, factor * radix);
    }
    while column >= row * radix {
        (column, row, factor) = (column / radix, row * radix, factor / radix);
    }
    (column + row < R::of(WORTHWHILE) * before).then_some(factor)
}

/// Multiplies column `i` and its entry of `scale` by `factor` and divides row `i` by it, unless
/// something would leave the range of the numbers.
fn rescale<T: Scalar>(
    a: MatrixMut<T>,
    active: Range<usize>,
    i: usize,
    factor: T::Real,
    scale: VectorMut<T::Real>,
) -> bool {
    let (total, inverse) = (scale.get(i) * factor, T::Real::ONE / factor);
    let has_inverse = |x: T::Real| x.exponent().abs() <= T::Real::MAX_EXPONENT;
    // Active entries cannot overflow, as their norms draw closer. The others have sums ahead of them.
    let ceiling = T::Real::power_of_two(T::Real::MAX_EXPONENT - HEADROOM);
    let stays_in_range = |x: VectorMut<T>, factor: T::Real| {
        factor < T::Real::ONE || x.iter().all(|x| x.abs1() * factor <= ceiling)
    };
    let (above, beyond) = (a.column(i).part(..active.start), a.row(i).part(active.end..));
    let is_safe = has_inverse(factor)
        && has_inverse(total)
        && stays_in_range(above, factor)
        && stays_in_range(beyond, inverse);
    if is_safe {
        let (column, row) = (a.column(i).part(..active.end), a.row(i).part(active.start..));
        let diagonal = a.get(i, i);
        column.fill_with(|k| column.get(k).times(factor));
        row.fill_with(|k| row.get(k).times(inverse));
        a.set(i, i, diagonal);
        scale.set(i, total);
    }
    is_safe
}

/// Turns the columns of `z` from vectors of the balanced matrix into those of the original.
pub fn unbalance<T: Scalar>(z: MatrixMut<T>, active: Range<usize>, scale: Vector<T::Real>) {
    undo_scaling(z, active.clone(), scale);
    undo_permutation(z, active, scale);
}

/// Takes vectors back through [`equilibrate`].
pub fn undo_scaling<T: Scalar>(z: MatrixMut<T>, active: Range<usize>, scale: Vector<T::Real>) {
    let (z, factors) = (z.block(active.clone(), ..), scale.part(active));
    // A lone active row was never scaled.
    if factors.len() < 2 || factors.iter().all(|factor| factor == T::Real::ONE) {
        return;
    }
    z.fill_with(|i, j| z.get(i, j).times(factors.get(i)));
}

/// Takes vectors back through [`isolate`].
pub fn undo_permutation<T: Scalar>(z: MatrixMut<T>, active: Range<usize>, scale: Vector<T::Real>) {
    if active.len() == z.rows() {
        return;
    }
    for j in 0..z.cols() {
        for i in (0..active.start).rev().chain(active.end..z.rows()) {
            z.column(j).swap(i, scale.get(i).to_f64() as usize - 1);
        }
    }
}
