//! Partial pivoting in one column.

use std::hint::select_unpredictable;

use crate::matrix::{Real, Scalar, Vector, VectorMut};

/// Brings the pivot to the top of `x` and turns the rest into multipliers. Returns where it was.
#[inline(always)]
pub fn make_multipliers<T: Scalar>(x: VectorMut<T>) -> usize {
    let row = first_largest(x.read());
    let pivot = x.get(row);
    x.swap(0, row);
    if pivot != T::ZERO {
        for i in 1..x.len() {
            x.set(i, x.get(i).quotient(pivot));
        }
    }
    row
}

/// The index of the first entry that is largest in |re| + |im|.
#[inline(always)]
pub fn first_largest<T: Scalar>(x: Vector<T>) -> usize {
    let (mut index, mut largest) = (0, T::Real::ZERO);
    for (i, entry) in x.iter().enumerate() {
        index = select_unpredictable(entry.abs1() > largest, i, index);
        largest = largest.max(entry.abs1());
    }
    index
}
