//! The Cholesky factor of a small matrix, a column at a time in a padded copy.

use super::LEAF_ORDER;
use super::strip::Room;
use crate::blas::vector::inline::copy_part;
use crate::matrix::{Error, MatrixMut, Part, Real, Result, VectorMut};
use crate::simd::{Mask, Simd, Span, with_simd};

/// Replaces the lower triangle of `b`, of order up to [`LEAF_ORDER`], by its Cholesky factor. On
/// failure the first zero of the diagonal is at the pivot that was not positive.
pub fn factor_small<R: Real>(b: MatrixMut<R>) -> Result {
    let n = b.rows();
    let mut room = Room::new();
    // SAFETY: each register that is used is written first.
    let padded = unsafe { room.columns(n) };
    with_simd!(|simd| {
        let lanes = simd.lanes::<R>();
        for j in 0..n {
            for v in j / lanes..n.div_ceil(lanes) {
                let entries = Span::clipped(simd, v * lanes, j..n).load(b.column(j));
                Span::full(simd, v * lanes).store(padded.column(j), entries);
            }
        }
        let outcome = factor_padded(simd, padded);
        copy_part(simd, b, R::ONE, padded.block(..n, ..).read(), Part::Lower);
        outcome
    })
}

#[inline(always)]
fn factor_padded<R: Real, S: Simd>(simd: S, l: MatrixMut<R>) -> Result {
    let (n, lanes) = (l.cols(), simd.lanes::<R>());
    // The pivots are kept apart, which shortens the chain from one square root to the next.
    let (mut pivots, mut roots) = ([R::ZERO; LEAF_ORDER], [R::ZERO; LEAF_ORDER]);
    let pivots = VectorMut::from_slice(&mut pivots);
    pivots.part(..n).fill_with(|j| l.get(j, j));
    for j in 0..n {
        let pivot = pivots.get(j);
        if pivot <= R::ZERO || !pivot.finite() {
            l.diagonal().fill_with(|j| roots[j]);
            return Err(Error::NotDefinite);
        }
        roots[j] = pivot.sqrt();
        let factor = simd.splat(R::ONE / roots[j]);
        for v in (j + 1) / lanes..n.div_ceil(lanes) {
            let span = Span::full(simd, v * lanes);
            let mut sum = span.load(l.column(j));
            for k in 0..j {
                sum = (span.load(l.column(k))).neg_mul_add(simd.splat(l.get(j, k)), sum);
            }
            let below = Mask::of_range(simd, (j + 1).saturating_sub(v * lanes)..lanes);
            let column = below.select(sum * factor, simd.zero());
            span.store(l.column(j), column);
            span.store(pivots, column.neg_mul_add(column, span.load(pivots)));
        }
    }
    l.diagonal().fill_with(|j| roots[j]);
    Ok(())
}
