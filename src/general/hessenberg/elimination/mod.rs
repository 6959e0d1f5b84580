//! Reduction to Hessenberg form by elimination with row interchanges (Wilkinson, *The Algebraic
//! Eigenvalue Problem*, chapter 6), in 5n³/6 multiply-adds. LAPACK has no counterpart.
//!
//! Step k interchanges row and column k with those of the largest entry of column k − 1, and then
//! takes A to N⁻¹·A·N, where N is the identity with the multipliers below the diagonal of column k.
//! Four variants take the same steps: [`in_place`], [`small`], [`cached`] and [`blocked`].

mod blocked;
mod cached;
pub(super) mod pivot;
mod small;
mod stored;

use std::ops::Range;

use pivot::make_multipliers;
pub use small::reduce as reduce_small;
pub use stored::{Eliminations, HARMLESS_ORDER, is_harmless};

use super::steps::{fits_cache, steps, unrolled_if_tiny};
use crate::matrix::{IndicesMut, MatrixMut, Scalar};
use crate::runtime::Workspace;
use crate::tuning::general::SCALAR_ELIMINATION_UP_TO;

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
    } else if a.cols() <= SCALAR_ELIMINATION_UP_TO || !a.has_contiguous_columns() {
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
        let row = k + make_multipliers(cleared.part(k..));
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
