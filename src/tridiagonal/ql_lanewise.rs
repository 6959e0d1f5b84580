//! The iteration of [`ql`](super::ql) on small matrices side by side, one in each vector lane.
//!
//! All lanes sweep together. Where a lane's block has ended or converged, its rotation is the
//! identity, so no lane's result depends on the others.
//!
//! In LAPACK: `steqr`.

use super::ql::SWEEP_LIMIT;
use crate::matrix::{Real, Scalar};
use crate::runtime::Signs;
use crate::simd::{Lanes, Mask, Simd};

/// Overwrites `d` with the eigenvalues, unsorted, and multiplies `z`, which is stored column after
/// column and may be empty, by the eigenvectors. Works on the lanes in `healthy`, whose matrices can
/// be squared, and returns those that converged.
#[inline(always)]
pub fn iterate<T: Scalar, S: Simd>(
    simd: S,
    d: &mut [Lanes<T::Real, S>],
    e: &mut [Lanes<T::Real, S>],
    z: &mut [Lanes<T, S>],
    mut healthy: Mask<T::Real, S>,
) -> Mask<T::Real, S> {
    let (n, signs) = (d.len(), Signs::selected());
    let (mut shift, mut norm) =
        (simd.zero(), simd.splat(T::Real::SQUARE_MIN.sqrt() / T::Real::EPSILON * T::Real::of(4.0)));
    for top in 0..n - 1 {
        norm = norm.max((d[top] - shift).abs() + e[top].abs());
        let mut active = healthy & norm.less(norm + e[top].abs());
        // The plane that ends each lane's block.
        let mut end = simd.splat(T::Real::of_count(n));
        for i in (top + 1..n - 1).rev() {
            end = norm.less(norm + e[i].abs()).select(end, simd.splat(T::Real::of_count(i)));
        }
        for _ in 0..SWEEP_LIMIT {
            if !active.any() {
                break;
            }
            shift = active.select(sweep(simd, top, [d, e], z, active, end, signs), shift);
            active = active & norm.less(norm + e[top].abs());
        }
        healthy = healthy & !active;
    }
    healthy
}

/// One sweep of the `active` lanes over the planes from `top` up to `end`. Returns the shift.
#[inline(always)]
fn sweep<T: Scalar, S: Simd>(
    simd: S,
    top: usize,
    [d, e]: [&mut [Lanes<T::Real, S>]; 2],
    z: &mut [Lanes<T, S>],
    active: Mask<T::Real, S>,
    end: Lanes<T::Real, S>,
    signs: Signs,
) -> Lanes<T::Real, S> {
    let (n, zero, one) = (d.len(), simd.zero::<T::Real>(), simd.splat(T::Real::ONE));
    let half_gap = (d[top + 1] - d[top]).mul_add(simd.splat(T::Real::HALF), zero);
    let root = half_gap.mul_add(half_gap, e[top] * e[top]).sqrt();
    let ratio = active.select(e[top] / (half_gap + root.flip_sign(half_gap)), zero);
    let precise_shift = ratio.neg_mul_add(e[top], d[top]);
    // The rows below need it only to the rounding error of the gap, and so need not wait as long.
    let shift = (d[top] + half_gap) - root.flip_sign(half_gap);

    let (mut pivot, mut below) = (d[n - 1] - shift, d[n - 1]);
    let (mut c, mut s, mut cross, mut was_rotated) = (one, zero, zero, zero.less(zero));
    for i in (top..n - 1).rev() {
        let square = pivot.mul_add(pivot, e[i] * e[i]);
        let is_inside = active & simd.splat(T::Real::of_count(i)).less(end);
        let is_rotated = is_inside & simd.splat(T::Real::SQUARE_MIN).less(square);
        let mut inverse = is_rotated.select(square.inverse_sqrt(), zero);
        if signs == Signs::Slatec {
            inverse = inverse.flip_sign(pivot.abs().less(e[i].abs()).select(e[i], pivot));
        }
        if i + 2 < n {
            e[i + 1] = was_rotated.select(s * (square * inverse), e[i + 1]);
        }
        let carried = c * e[i];
        (c, s) = (is_rotated.select(pivot * inverse, one), e[i] * inverse);
        if i > top {
            let shifted = d[i] - shift;
            cross = s * carried;
            let moved = c.mul_add(cross, s * (s * shifted));
            (d[i + 1], below) = (below + moved, d[i] - moved);
            pivot = c.mul_add(shifted, -cross);
            e[i] = (is_inside & !is_rotated).select(zero, e[i]);
        } else {
            pivot = -(ratio * cross) * s;
            d[i + 1] = below + c.neg_mul_add(pivot, ratio * e[i]);
            d[i] = c.mul_add(pivot, precise_shift);
            e[i] = active.select(s * pivot, e[i]);
        }
        was_rotated = is_rotated;
        if !z.is_empty() {
            let (left, right) = z[i * n..][..2 * n].split_at_mut(n);
            for (y, x) in left.iter_mut().zip(right) {
                (*x, *y) = (x.times_add(c, y.times(s)), x.neg_times_add(s, y.times(c)));
            }
        }
    }
    shift
}
