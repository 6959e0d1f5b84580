//! Reduction to Hessenberg form by elimination with row interchanges (Wilkinson, *The Algebraic
//! Eigenvalue Problem*, chapter 6), in 5n³/6 multiply-adds.
//!
//! Step k exchanges row and column k with those of the largest entry of column k − 1, and then
//! takes A to N⁻¹·A·N, where N is the identity with the multipliers below the diagonal of column k.

use std::ops::Range;

use super::steps;
use crate::kernels::Workspace;
use crate::kernels::vector::inline::{add_scaled, swap};
use crate::matrix::simd::{Simd, with_simd};
use crate::matrix::{IndicesMut, MatrixMut, Real, Scalar, Vector};

/// Reduces the active part of `a`, and leaves the [`Eliminations`](super::Eliminations) in `pivots`
/// and below the subdiagonal.
pub fn reduce_by_elimination<T: Scalar>(
    a: MatrixMut<T>,
    active: Range<usize>,
    pivots: IndicesMut,
    _ws: &Workspace,
) {
    with_simd!(a.has_contiguous_columns(), |simd| in_place(
        simd,
        a.block(..active.end, ..),
        steps(&active),
        pivots
    ));
}

/// The index of the first entry that is largest in |re| + |im|.
#[inline(always)]
fn first_largest<T: Scalar>(x: Vector<T>) -> usize {
    let (mut index, mut largest) = (0, T::Real::ZERO);
    for (i, entry) in x.iter().enumerate() {
        if entry.abs1() > largest {
            (index, largest) = (i, entry.abs1());
        }
    }
    index
}

/// One step after another. `a` ends at the last active row.
#[inline(always)]
fn in_place<T: Scalar, S: Simd>(simd: S, a: MatrixMut<T>, steps: Range<usize>, pivots: IndicesMut) {
    for k in steps {
        let cleared = a.column(k - 1);
        let row = k + first_largest(cleared.part(k..).read());
        pivots.set(k, row);
        let pivot = cleared.get(row);
        if pivot == T::ZERO {
            continue;
        }
        if row != k {
            (k - 1..a.cols()).for_each(|j| a.column(j).swap(k, row));
            swap(simd, a.column(k), a.column(row));
        }
        let multipliers = cleared.part(k + 1..);
        multipliers.fill_with(|i| multipliers.get(i).quotient(pivot));
        for j in k..a.cols() {
            let column = a.column(j);
            add_scaled(
                simd,
                column.part(k + 1..),
                -column.get(k),
                multipliers.read(),
            );
        }
        for j in k + 1..a.rows() {
            add_scaled(simd, a.column(k), cleared.get(j), a.column(j).read());
        }
    }
}
