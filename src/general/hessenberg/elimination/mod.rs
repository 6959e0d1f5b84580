//! Reduction to Hessenberg form by elimination with row interchanges (Wilkinson, *The Algebraic
//! Eigenvalue Problem*, chapter 6), in 5n³/6 multiply-adds.
//!
//! Step k exchanges row and column k with those of the largest entry of column k − 1, and then
//! takes A to N⁻¹·A·N, where N is the identity with the multipliers below the diagonal of column k.
//! Four variants take the same steps: [`in_place`], [`small`], [`cached`] and [`blocked`].

mod blocked;
mod cached;
mod small;
mod stored;

use std::hint::select_unpredictable;
use std::ops::Range;

pub use small::reduce as reduce_small;
pub use stored::Eliminations;

use super::{fits_cache, steps, unrolled_if_tiny};
use crate::matrix::{IndicesMut, MatrixMut, Real, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;

/// Up to this order, scalar code is done before vector code has set up its copy.
const SCALAR_ORDER: usize = 5;

/// Reduces the active part of `a`, and leaves the [`Eliminations`] in `pivots` and below the
/// subdiagonal.
pub fn reduce_by_elimination<T: Scalar>(
    a: MatrixMut<T>,
    active: Range<usize>,
    pivots: IndicesMut,
    ws: &Workspace,
) {
    let (a, steps) = (a.block(..active.end, ..), steps(&active));
    let is_done = if steps.is_empty() {
        true
    } else if a.cols() <= SCALAR_ORDER || !a.has_contiguous_columns() {
        false
    } else if fits_cache(a.read()) {
        cached::reduce(a, steps.clone(), pivots, ws).is_ok()
    } else {
        blocked::reduce(a, steps.clone(), pivots, ws).is_ok()
    };
    if !is_done {
        unrolled_if_tiny(
            a,
            active,
            #[inline(always)]
            |a, active| in_place(a, active, pivots),
        );
    }
}

/// One step after another, without memory. `a` ends at the last active row.
#[inline(always)]
fn in_place<T: Scalar>(a: MatrixMut<T>, active: Range<usize>, pivots: IndicesMut) {
    for k in steps(&active) {
        let cleared = a.column(k - 1);
        let row = k + clear_by_pivoting(cleared.part(k..));
        pivots.set(k, row);
        for i in 0..a.rows() {
            a.row(i).swap(k, row);
        }
        for j in k..a.cols() {
            let column = a.column(j);
            column.swap(k, row);
            let top = column.get(k);
            for i in k + 1..a.rows() {
                column.set(i, column.get(i) - cleared.get(i) * top);
            }
        }
        for i in 0..a.rows() {
            let mut sum = a.get(i, k);
            for j in k + 1..a.rows() {
                sum += a.get(i, j) * cleared.get(j);
            }
            a.set(i, k, sum);
        }
    }
}

/// Brings the pivot to the top of `x` and turns the rest into multipliers. Returns where it was.
#[inline(always)]
pub(super) fn clear_by_pivoting<T: Scalar>(x: VectorMut<T>) -> usize {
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
fn first_largest<T: Scalar>(x: Vector<T>) -> usize {
    let (mut index, mut largest) = (0, T::Real::ZERO);
    for (i, entry) in x.iter().enumerate() {
        index = select_unpredictable(entry.abs1() > largest, i, index);
        largest = largest.max(entry.abs1());
    }
    index
}
