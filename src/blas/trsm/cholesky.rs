//! The Cholesky factor of a small matrix, a column at a time in a padded copy (`potf2`).

use super::strip::Buffer;
use crate::blas::vector::inline::copy_part;
use crate::matrix::{Error, MatrixMut, Part, Real, Result, Scalar, VectorMut};
use crate::simd::{Mask, Simd, Span, with_simd};
use crate::tuning::methods::TRSM_LEAF_ORDER as LEAF_ORDER;

/// Replaces the lower triangle of `b`, of order up to [`LEAF_ORDER`], by its Cholesky factor. On
/// failure the first zero of the diagonal is at the pivot that was not positive.
pub fn factor_small<T: Scalar>(b: MatrixMut<T>) -> Result {
    let n = b.rows();
    let mut buffer = Buffer::new();
    // SAFETY: each register that is used is written first.
    let padded = unsafe { buffer.columns(n) };
    with_simd!(|simd| {
        let lanes = simd.lanes::<T>();
        for j in 0..n {
            for v in j / lanes..n.div_ceil(lanes) {
                let entries = Span::clipped(simd, v * lanes, j..n).load(b.column(j));
                Span::full(simd, v * lanes).store(padded.column(j), entries);
            }
        }
        let outcome = factor_padded(simd, padded);
        copy_part(simd, b, T::Real::ONE, padded.block(..n, ..).read(), Part::Lower);
        outcome
    })
}

#[inline(always)]
fn factor_padded<T: Scalar, S: Simd>(simd: S, l: MatrixMut<T>) -> Result {
    let (n, lanes) = (l.cols(), simd.lanes::<T>());
    // The pivots are kept apart, which shortens the chain from one square root to the next.
    let (mut pivots, mut roots) = ([T::Real::ZERO; LEAF_ORDER], [T::Real::ZERO; LEAF_ORDER]);
    let pivots = VectorMut::from_slice(&mut pivots);
    pivots.part(..n).fill_with(|j| l.get(j, j).re());
    for j in 0..n {
        let pivot = pivots.get(j);
        if pivot <= T::Real::ZERO || !pivot.finite() {
            l.diagonal().fill_with(|j| T::from_real(roots[j]));
            return Err(Error::NotDefinite);
        }
        roots[j] = pivot.sqrt();
        let factor = simd.splat(T::Real::ONE / roots[j]);
        for v in (j + 1) / lanes..n.div_ceil(lanes) {
            let span = Span::full(simd, v * lanes);
            let mut sum = span.load(l.column(j));
            for k in 0..j {
                sum =
                    (span.load(l.column(k))).neg_mul_add(simd.splat(l.get(j, k).conjugate()), sum);
            }
            let below = Mask::of_range(simd, (j + 1).saturating_sub(v * lanes)..lanes);
            let column = below.select(sum.times(factor), simd.zero());
            span.store(l.column(j), column);
            let mut rest = column.re().neg_mul_add(column.re(), span.load(pivots));
            if T::IS_COMPLEX {
                rest = column.im().neg_mul_add(column.im(), rest);
            }
            span.store(pivots, rest);
        }
    }
    l.diagonal().fill_with(|j| T::from_real(roots[j]));
    Ok(())
}
