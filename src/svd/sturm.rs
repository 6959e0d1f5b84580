//! Confirms that small singular values have their digits, by counting the values on either side.
//!
//! The tridiagonal matrix with a zero diagonal and B's entries beside it has the eigenvalues ±σ. The
//! signs of its pivots count them exactly for entries within a few ulps of B's, which have the same
//! values to high relative accuracy (Demmel and Kahan, 1990). Each lane takes a value.

use std::cmp::Reverse;

use super::bidiagonal::Bidiagonal;
use crate::blas::vector::copy;
use crate::matrix::{Real, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Lanes, Simd, with_simd};
use crate::tuning::svd::WELL_CONDITIONED_UP_TO;

/// Whether those of the values `w` that an error of ε‖B‖ could spoil are as near to B's, beside
/// themselves, as the others. Without memory they count as unconfirmed.
pub fn confirms<R: Real>(b: Bidiagonal<R>, w: Vector<R>, ws: &Workspace) -> bool {
    let (n, ws) = (w.len(), &ws.scope());
    let Ok(sorted) = ws.slice(n, R::ZERO) else { return false };
    copy(VectorMut::from_slice(sorted), w);
    sorted.sort_unstable_by_key(|value| Reverse(value.to_f64().to_bits()));
    let (largest, condition) = (sorted[0], R::of(WELL_CONDITIONED_UP_TO));
    // Below this, the pivots could leave the range.
    if sorted[n - 1] <= R::ONE.max(largest * largest) * R::SQUARE_MIN {
        return false;
    }
    let first = sorted.partition_point(|&value| value * condition >= largest);
    let margin = condition * R::EPSILON;
    with_simd!(|simd| {
        for start in (first..n).step_by(simd.lanes::<R>()).rev() {
            let index = |lane: usize| (start + lane).min(n - 1);
            let values = Lanes::from_fn(simd, |lane| sorted[index(lane)]);
            let larger = Lanes::from_fn(simd, |lane| R::of_count(index(lane)));
            let bounds =
                [values * simd.splat(R::ONE - margin), values * simd.splat(R::ONE + margin)];
            let [above_low, above_high] = count_above(simd, b, bounds);
            if !(larger.less(above_low) & above_high.less_or_equal(larger)).all() {
                return false;
            }
        }
        true
    })
}

/// How many singular values exceed each of the positive `bounds`.
#[inline(always)]
fn count_above<R: Real, S: Simd>(
    simd: S,
    Bidiagonal { d, e }: Bidiagonal<R>,
    bounds: [Lanes<R, S>; 2],
) -> [Lanes<R, S>; 2] {
    let (zero, one) = (simd.zero::<R>(), simd.splat(R::ONE));
    let (mut pivots, mut counts) = (bounds, [zero; 2]);
    for k in 1..2 * d.len() {
        let entry = simd.splat(if k % 2 == 1 { d.get(k / 2) } else { e.get(k / 2) });
        for i in 0..2 {
            pivots[i] = entry.neg_mul_add(entry / pivots[i], bounds[i]);
            counts[i] = counts[i] + pivots[i].less(zero).select(one, zero);
        }
    }
    // A zero pivot before a zero entry leaves a NaN for good, and then the count fits no value.
    for i in 0..2 {
        counts[i] = pivots[i].equal(pivots[i]).select(counts[i], simd.splat(R::NAN));
    }
    counts
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::on_all_kernels;

    /// Blocks [t t; 0 t] have the values t·φ and t/φ, with φ the golden ratio.
    fn tells_right_from_wrong<R: Real>(ws: &Workspace) {
        let (n, golden) = (22, R::of(0.5 + 1.25_f64.sqrt()));
        let [d, e, w] = [(); 3].map(|()| ws.vector::<R>(n).unwrap());
        d.fill_with(|j| R::of(0.03_f64.powi(j as i32 / 2)));
        e.fill_with(|j| d.get(j) * R::of_count(j % 2));
        w.fill_with(|j| d.get(j) * if j % 2 == 1 { golden } else { R::ONE / golden });
        assert!(confirms(Bidiagonal { d, e }, w.read(), ws));
        for (j, errors) in (6..n).flat_map(|j| [(j, 2.0), (j, -2.0)]) {
            let right = w.get(j);
            w.set(j, right * (R::ONE + R::of(errors * WELL_CONDITIONED_UP_TO) * R::EPSILON));
            assert!(!confirms(Bidiagonal { d, e }, w.read(), ws));
            w.set(j, right);
        }
    }

    #[test]
    fn a_small_value_is_confirmed_only_if_it_is_right() {
        on_all_kernels!(tells_right_from_wrong: f32, f64);
    }
}
