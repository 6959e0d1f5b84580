//! Binary logarithms in fixed point, which hold the modulus of any eigenvalue and its powers. They
//! are computed here because the library does not link the system's mathematical functions.

use std::f64::consts::LN_2;

use crate::matrix::Real;

/// log₂ of a modulus, times [`OCTAVE`].
pub type Level = i64;

/// The level of 2.
pub const OCTAVE: Level = 1 << 16;

/// The level of infinity, and negated that of zero.
pub const INFINITE: Level = 1 << 40;

/// The level of a finite x ≥ 0. Subnormal numbers all have about the same.
pub fn level<R: Real>(x: R) -> Level {
    if x == R::ZERO {
        return -INFINITE;
    }
    let exponent = x.exponent().min(R::MAX_EXPONENT);
    let mut fraction = (x * R::power_of_two(-exponent)).to_f64();
    let mut level = Level::from(exponent);
    // Squaring doubles the logarithm, and so brings its next bit before the point.
    for _ in 0..OCTAVE.ilog2() {
        fraction *= fraction;
        level = 2 * level + Level::from(fraction >= 2.0);
        fraction *= if fraction >= 2.0 { 0.5 } else { 1.0 };
    }
    level
}

/// The number with this level, as a fraction in [1, 2) and an exponent.
pub fn number<R: Real>(level: Level) -> (R, i32) {
    let x = level.rem_euclid(OCTAVE) as f64 / OCTAVE as f64 * LN_2;
    let terms = if x == 0.0 { 0 } else { 17 };
    let fraction = (1..=terms).rev().fold(1.0, |sum, k| 1.0 + sum * x / f64::from(k));
    (R::of(fraction), level.div_euclid(OCTAVE) as i32)
}
