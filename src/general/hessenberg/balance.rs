//! Balancing (Parlett and Reinsch, 1969).
//!
//! Exchanges move eigenvalues that need no arithmetic to the corners. A diagonal similarity by
//! powers of 16, which rounds nothing, then brings the norm of each remaining row near that of its
//! column. A sweep costs O(n²), and a few are enough.
//!
//! `scale` records both: the factors of the active rows, and for each other row the one, counted
//! from 1, that it was exchanged with.

use std::ops::Range;

use crate::kernels::vector::largest;
use crate::matrix::{MatrixMut, Real, Scalar, Vector, VectorMut};

/// Every factor is a power of this.
const RADIX: f64 = 16.0;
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
    let exchange = |from: usize, to: usize| {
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
        exchange(i, end);
    }
    while end > start + 1
        && let Some(j) = (start..end).find(|&j| is_alone(a.column(j).read(), j, start..end))
    {
        exchange(j, start);
        start += 1;
    }
    scale.part(start..end).fill(T::Real::ONE);
    start..end
}

/// Whether a row or column is zero in `range`, its `diagonal` entry aside.
#[inline(always)]
fn is_alone<T: Scalar>(line: Vector<T>, diagonal: usize, range: Range<usize>) -> bool {
    // Outward from the diagonal, where a sparse matrix has its entries.
    let is_zero = |i: usize| line.get(i) == T::ZERO;
    (range.start..diagonal).rev().all(is_zero) && (diagonal + 1..range.end).all(is_zero)
}

/// Scales the active rows and columns, and multiplies `scale` by the factors. Returns whether
/// anything changed.
pub fn equilibrate<T: Scalar>(
    a: MatrixMut<T>,
    active: Range<usize>,
    scale: VectorMut<T::Real>,
) -> bool {
    let mut changed = false;
    // Rows in a row that have needed nothing: a whole round of them ends the sweeps.
    let mut settled = 0;
    let mut i = active.start;
    while settled < active.len() {
        // Out of the way, the diagonal entry is neither summed nor scaled.
        let diagonal = a.get(i, i);
        a.set(i, i, T::ZERO);
        let (column, row) = (a.column(i), a.row(i));
        let (mut down, mut across) = (T::Real::ZERO, T::Real::ZERO);
        for j in active.clone() {
            down += column.get(j).abs1();
            across += row.get(j).abs1();
        }
        settled += 1;
        if let Some(factor) = worthwhile_factor(down, across) {
            let (column, row) = (column.part(..active.end), row.part(active.start..));
            if rescale(column, row, scale.part(i..=i), factor) {
                (changed, settled) = (true, 0);
            }
        }
        a.set(i, i, diagonal);
        i = if i + 1 < active.end {
            i + 1
        } else {
            active.start
        };
    }
    changed
}

/// The power of the radix that best evens out a column and a row with these norms.
#[inline(always)]
fn worthwhile_factor<R: Real>(mut column: R, mut row: R) -> Option<R> {
    let (radix, before) = (R::of(RADIX), column + row);
    let is_even = row <= column * radix && column < row * radix;
    if is_even || column == R::ZERO || row == R::ZERO || !before.finite() {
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

/// Multiplies `column` and the one cell of `record` by `factor` and divides `row` by it, unless
/// something would leave the range of the numbers.
fn rescale<T: Scalar>(
    column: VectorMut<T>,
    row: VectorMut<T>,
    record: VectorMut<T::Real>,
    factor: T::Real,
) -> bool {
    let (total, inverse) = (record.get(0) * factor, T::Real::ONE / factor);
    let has_inverse = |x: T::Real| x.exponent().abs() <= T::Real::MAX_EXPONENT;
    let grown = if factor > T::Real::ONE {
        largest(column.read()) * factor
    } else {
        largest(row.read()) * inverse
    };
    let is_safe = has_inverse(factor) && has_inverse(total) && grown.finite();
    if is_safe {
        record.set(0, total);
        column.fill_with(|i| column.get(i).times(factor));
        row.fill_with(|j| row.get(j).times(inverse));
    }
    is_safe
}

/// Turns the columns of `z` from vectors of the balanced matrix into those of the original.
pub fn unbalance<T: Scalar>(z: MatrixMut<T>, active: Range<usize>, scale: Vector<T::Real>) {
    undo_scaling(z, active.clone(), scale);
    undo_exchanges(z, active, scale);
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
pub fn undo_exchanges<T: Scalar>(z: MatrixMut<T>, active: Range<usize>, scale: Vector<T::Real>) {
    if active.len() == z.rows() {
        return;
    }
    for j in 0..z.cols() {
        for i in (0..active.start).rev().chain(active.end..z.rows()) {
            z.column(j).swap(i, scale.get(i).to_f64() as usize - 1);
        }
    }
}
