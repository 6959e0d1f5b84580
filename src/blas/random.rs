//! Reproducible numbers without a pattern, for start vectors and exceptional shifts.
//!
//! In LAPACK: `larnv`.

use crate::matrix::{Complex, Real};

/// A number in (−1, 1) that has no pattern in `seed`.
pub fn scattered<R: Real>(seed: usize) -> R {
    let mut bits = (seed as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ bits >> 31).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    R::of(f64::from((bits >> 32) as i32) / 2_147_483_648.0)
}

/// Point `k` of a sequence that fills the square with corners ±1 ± i evenly and has no symmetry.
pub fn scattered_point<R: Real>(k: usize) -> Complex<R> {
    let coordinate = |step: f64| R::of(2.0 * (k as f64 * step).fract() - 1.0);
    Complex::new(coordinate(std::f64::consts::SQRT_2), coordinate(std::f64::consts::E))
}
