//! Singular values alone, by shifted QR sweeps on the squares of a bidiagonal matrix's entries. In
//! LAPACK that is the job of `lasq1`.
//!
//! Chasing a bulge makes each step wait for the square roots and divisions of the one before. But
//! the rotations are known without it. With the shift μ, let x and w solve Bᵀ·w = x, and B·x = μ·w in
//! all rows but the last. The right rotations are those that gather x into its last entry, and the
//! left ones do that for w. Both vectors follow from a recurrence with two multiply-adds to a step,
//! and each new entry of B is the old one times ratios of the norms of their leading parts.
//!
//! The computed vectors solve those equations within ε‖B‖ times those norms. That bounds each entry
//! which the sweep takes to be zero, so the values have errors of ε‖B‖. It converges after other
//! numbers of sweeps than [`qr_iteration`](super::qr_iteration), and cannot give EISPACK's order.

use super::bidiagonal::Bidiagonal;
use super::zero_shift::SWEEPS_PER_VALUE;
use crate::blas::vector::largest;
use crate::matrix::{Error, Real, Result, Scaling, VectorMut};
use crate::simd::{Simd, rarely, unpacked, with_simd};

/// The least shift and squared diagonal entry, about ε³. Less would let the norms part beyond the range.
const FLOOR: f64 = 1e-48;
/// The vectors are scaled up when the squared norm of w falls below this. That of x is at least ε⁶
/// times as large, and a step takes off ε⁵ at most.
const LEAST_SQUARE: f64 = 1e-90;

/// Leaves the singular values in `d`, unsorted.
pub fn singular_values<R: Real>(Bidiagonal { d, e }: Bidiagonal<R>) -> Result {
    e.set(0, R::ZERO);
    let size = largest(d.read()).max(largest(e.read()));
    // Entries below ¼ keep the vectors from growing.
    let scaling = Scaling::to_unit(size * R::of(8.0));
    let square = |x: R| scaling.apply(x) * scaling.apply(x);
    [d, e].into_iter().for_each(|x| x.fill_with(|j| square(x.get(j))));
    let negligible = square(size) * R::EPSILON * R::EPSILON;

    let (mut first, mut sweeps_left) = (d.len(), SWEEPS_PER_VALUE * d.len());
    for last in (0..d.len()).rev() {
        while e.get(last) > negligible {
            if first >= last {
                first = (0..last).rev().find(|&j| e.get(j) <= negligible).unwrap_or(0);
            }
            let (d, e) = (d.part(first..last + 1), e.part(first..last + 1));
            if is_tied(d, e, negligible) {
                break;
            }
            sweeps_left =
                sweeps_left.checked_sub(1).ok_or(Error::NoConvergence { index: last + 1 })?;
            if with_simd!(|simd| sweep(simd, d, e)) <= negligible {
                first = last;
            }
        }
        let is_zero = d.get(last).to_f64() < 256.0 * FLOOR;
        d.update(last, |square| if is_zero { R::ZERO } else { scaling.undo(square.sqrt()) });
    }
    Ok(())
}

/// Whether the last two values are so near that the shift's rounding error hides which is which.
fn is_tied<R: Real>(d: VectorMut<R>, e: VectorMut<R>, negligible: R) -> bool {
    let (last, noise) = (d.len() - 1, R::of(16.0) * negligible);
    let gap = || d.get(last).sqrt() - d.get(last - 1).sqrt();
    e.get(last) <= noise && gap() * gap() <= noise
}

/// The eigenvalue of the trailing 2×2 of BᵀB that is nearer to its last entry.
#[inline(always)]
fn shift<R: Real>(d: VectorMut<R>, e: VectorMut<R>) -> f64 {
    let column = |j: usize| (d.get(j).to_f64(), e.get(j).to_f64());
    let ((upper, upper_e), (lower, lower_e)) = (column(d.len() - 2), column(d.len() - 1));
    let half_gap = 0.5 * ((upper - lower) + (upper_e - lower_e));
    let square = Real::max(upper, FLOOR) * lower_e;
    let root = (half_gap * half_gap + square).sqrt();
    Real::max(lower + (lower_e - square / (half_gap + root.copysign(half_gap))), FLOOR)
}

/// Returns the smallest superdiagonal entry before the last. It works in double precision, for the
/// range. To spare divisions, x and w take B's entries as factors, and their signs are left out.
#[inline(always)]
fn sweep<R: Real, S: Simd>(simd: S, d: VectorMut<R>, e: VectorMut<R>) -> R {
    assert!(d.len() == e.len());
    let (shift, mut diagonal) = (shift(d, e), Real::max(d.get(0).to_f64(), FLOOR));
    // The vectors' latest entries, their squared norms so far, and the inverses of those.
    let [mut x, mut w, mut x_square, mut w_square, mut x_inverse, mut w_inverse] = [1.0; 6];
    let (mut superdiagonal, mut smallest) = (f64::INFINITY, R::INFINITY);
    for k in 1..d.len() {
        let (above, next) = (e.get(k).to_f64(), Real::max(d.get(k).to_f64(), FLOOR));
        x = unpacked(simd.mul_add(-shift, w, diagonal * x));
        w = unpacked(simd.mul_add(above, w, x));
        let mut new_x_square = unpacked(simd.mul_add(diagonal * above, x_square, x * x));
        let mut new_w_square = unpacked(simd.mul_add(above * next, w_square, w * w));
        if new_w_square < LEAST_SQUARE {
            rarely();
            let factor = f64::power_of_two(-new_w_square.exponent() / 2);
            (x, w) = (x * factor, w * factor);
            for square in [&mut x_square, &mut w_square, &mut new_x_square, &mut new_w_square] {
                *square *= factor * factor;
            }
            (x_inverse, w_inverse) = (1.0 / x_square, 1.0 / w_square);
        }
        let (x_rise, w_rise) = (unpacked(new_x_square * x_inverse), new_w_square * w_inverse);
        (x_inverse, w_inverse) = (unpacked(1.0 / new_x_square), unpacked(1.0 / new_w_square));
        d.set(k - 1, R::of(diagonal * w_rise * (x_square * x_inverse)));
        e.set(k - 1, R::of(superdiagonal * x_rise));
        smallest = smallest.min(R::of(superdiagonal * x_rise));
        superdiagonal = unpacked(above * (w_square * w_inverse));
        (diagonal, x_square, w_square) = (next, new_x_square, new_w_square);
    }
    x = simd.mul_add(-shift, w, diagonal * x);
    e.set(0, R::ZERO);
    e.set(d.len() - 1, R::of(superdiagonal * (x * x_inverse * x)));
    d.set(d.len() - 1, R::of(diagonal * (x_square * w_inverse)));
    smallest
}
