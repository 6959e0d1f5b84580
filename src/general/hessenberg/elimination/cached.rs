//! Elimination on a padded copy, with one pass over the matrix for both sides of a step.

use std::ops::Range;

use super::pivot::first_largest;
use crate::general::kernels::hessenberg::Passes;
use crate::matrix::{IndicesMut, MatrixMut, Result, Scalar, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Lanes, Simd, Span, with_simd};

/// `a` has contiguous columns, and ends at the last active row.
pub fn reduce<T: Scalar>(
    a: MatrixMut<T>,
    steps: Range<usize>,
    pivots: IndicesMut,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    with_simd!(|simd| {
        let work = Passes::new(simd, a.rows(), a.cols(), ws)?;
        let multipliers = work.vectors(1, ws)?.column(0);
        work.load(a.read(), steps.start - 1);
        for k in steps.clone() {
            let row = k + first_largest(work.entries.column(k - 1).part(k..a.rows()).read());
            pivots.set(k, row);
            step(simd, work, k, row, multipliers);
        }
        work.store(a, steps.start - 1);
        Ok(())
    })
}

/// Step `k`, with its pivot in `row`.
#[inline(always)]
fn step<T: Scalar, S: Simd>(
    simd: S,
    work: Passes<T, S>,
    k: usize,
    row: usize,
    multipliers: VectorMut<T>,
) {
    let a = work.entries;
    let (cleared, target, source) = (a.column(k - 1), a.column(k), a.column(row));
    let pivot = cleared.get(row);
    if pivot == T::ZERO {
        return;
    }
    // The rows of these columns are interchanged in registers, as the next pivot waits for them.
    let (displaced, top, second) = (cleared.get(k), source.get(row), source.get(k));
    for i in work.registers(0) {
        let span = Span::full(simd, i);
        let (is_top, is_row) = (work.lane_of(i, k), work.lane_of(i, row));
        let is_below = work.lanes_from(i, k + 1);
        let x = is_row.select(simd.splat(displaced), span.load(cleared));
        let factors = is_below.select(divided(simd, x, pivot), simd.zero());
        span.store(multipliers, factors);
        let x = is_top.select(simd.splat(pivot), x);
        span.store(cleared, is_below.select(factors, x));

        let y = is_row.select(simd.splat(second), span.load(source));
        let y = is_top.select(simd.splat(top), y);
        span.store(source, span.load(target));
        span.store(target, factors.neg_mul_add(simd.splat(top), y));
    }
    (k + 1..a.cols()).for_each(|j| a.column(j).swap(k, row));
    work.eliminate(k, multipliers.read());
}

/// x/`pivot` for entries that are no larger than the pivot.
#[inline(always)]
fn divided<T: Scalar, S: Simd>(simd: S, x: Lanes<T, S>, pivot: T) -> Lanes<T, S> {
    let (x, divisor) = if T::IS_COMPLEX {
        let scaling = Scaling::to_unit(pivot.abs1());
        let (x, pivot) = (x.times(simd.splat(scaling.factor)), scaling.apply(pivot));
        (x * simd.splat(pivot.conjugate()), pivot.modulus_squared())
    } else {
        (x, pivot.re())
    };
    Lanes::from_parts(x.re() / simd.splat(divisor), x.im() / simd.splat(divisor))
}
