//! What the iterative methods share: when they stop, what they report, and where they start.

use crate::blas::vector::norm;
use crate::matrix::{Error, Real, Result, Scalar, Vector, VectorMut};

/// When an iteration stops. The default asks for full accuracy within the method's own limit.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Stop {
    /// The relative accuracy that is enough, below 1, or 0 for as much as rounding allows.
    pub tolerance: f64,
    /// The most iterations, or 0 for the method's default.
    pub limit: usize,
}

impl Stop {
    /// The tolerance, at least ε, and the limit.
    pub(crate) fn resolve<R: Real>(self, default_limit: usize) -> Result<(R, usize)> {
        let tolerance = tolerance_or(self.tolerance, R::EPSILON)?;
        let limit = match self.limit {
            0 => default_limit,
            limit => limit,
        };
        Ok((tolerance.max(R::EPSILON), limit))
    }
}

/// A relative tolerance, checked, or `default` in place of 0.
pub fn tolerance_or<R: Real>(tolerance: f64, default: R) -> Result<R> {
    Error::require((0.0..1.0).contains(&tolerance), "tolerance", "is not in [0, 1)")?;
    Ok(if tolerance == 0.0 { default } else { R::of(tolerance) })
}

/// How far an iteration went.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// The iterations used.
    pub iterations: usize,
    /// What was left at the end, in the units of the matrix. Each method says what it measures.
    pub residual: f64,
}

/// Numbers in (−1, 1) that depend on `seed` alone, and that no structure of a matrix is likely to share.
pub fn random_numbers<R: Real>(seed: usize) -> impl FnMut() -> R {
    // Knuth's multiplier for a linear congruential generator modulo 2⁶⁴.
    const MULTIPLIER: u64 = 6364136223846793005;
    let mut state = (2 * seed as u64 + 1).wrapping_mul(MULTIPLIER);
    move || {
        state = (state ^ state >> 32).wrapping_mul(MULTIPLIER);
        R::of(state as i64 as f64 / i64::MAX as f64)
    }
}

pub fn fill_at_random<T: Scalar>(x: VectorMut<T>, seed: usize) {
    let mut part = random_numbers(seed);
    x.fill_with(|_| T::from_parts(part(), part()));
}

/// The index of the first entry of largest modulus. Rounding errors do not break a tie.
pub fn first_largest<T: Scalar>(x: Vector<T>) -> usize {
    let largest = x.iter().map(T::modulus).fold(T::Real::ZERO, Real::max);
    let tied = largest * (T::Real::ONE - T::Real::of(8.0) * T::Real::EPSILON);
    x.iter().position(|x| x.modulus() >= tied).unwrap_or(0)
}

/// y ← x divided by its first largest entry, which is not zero. Returns that entry's index.
pub fn divide_by_largest<T: Scalar>(y: VectorMut<T>, x: Vector<T>) -> usize {
    let pivot = first_largest(x);
    let divisor = x.get(pivot);
    y.fill_with(|i| x.get(i).quotient(divisor));
    y.set(pivot, T::ONE);
    pivot
}

/// Scales `x` to length 1, with its first largest entry real and positive. A zero vector stays.
pub fn normalize<T: Scalar>(x: VectorMut<T>) {
    if x.iter().any(|x| x != T::ZERO) {
        divide_by_largest(x, x.read());
        let length = norm(x.read());
        x.fill_with(|i| x.get(i).over(length));
    }
}

/// r ← y − value·x. `r` may be `y`.
pub fn subtract_multiple<T: Scalar>(r: VectorMut<T>, y: Vector<T>, value: T, x: Vector<T>) {
    r.fill_with(|i| y.get(i) - value * x.get(i));
}

/// The largest modulus in y − value·x.
pub fn distance<T: Scalar>(y: Vector<T>, value: T, x: Vector<T>) -> T::Real {
    let gaps = y.iter().zip(x.iter()).map(|(y, x)| y - value * x);
    gaps.map(T::modulus).fold(T::Real::ZERO, Real::max)
}
