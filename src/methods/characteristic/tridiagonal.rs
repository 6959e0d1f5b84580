//! The characteristic polynomial of a tridiagonal matrix.
//!
//! Its leading minors obey pᵢ = (λ − dᵢ)·pᵢ₋₁ − lᵢ·uᵢ·pᵢ₋₂, which gives the coefficients in O(n²)
//! operations and a value in O(n) (Wilkinson, "The Algebraic Eigenvalue Problem", chapter 5).

use std::ops::{Mul, Sub};

use crate::blas::scan::scan;
use crate::blas::vector::{axpy, copy, scale};
use crate::matrix::{Error, Part, Real, Result, Vector, VectorMut};
use crate::methods::input::check_range;
use crate::runtime::Workspace;

/// A matrix by its diagonals. Entry i of `lower` and `upper` lies between rows i and i + 1.
#[derive(Clone, Copy)]
pub struct Diagonals<'a, R: Real> {
    pub main: Vector<'a, R>,
    pub lower: Vector<'a, R>,
    pub upper: Vector<'a, R>,
}

impl<R: Real> Diagonals<'_, R> {
    fn check(self) -> Result {
        let named = [(self.main, "d"), (self.lower, "e"), (self.upper, "f")];
        (named.iter()).try_for_each(|&(x, name)| scan(x.as_column(), Part::Full, name).map(drop))
    }

    /// The two entries between row `i` and the one before it.
    fn off_diagonal(self, i: usize) -> (R, R) {
        match i {
            0 => (R::ZERO, R::ZERO),
            _ => (self.lower.get(i - 1), self.upper.get(i - 1)),
        }
    }

    /// The n + 1 coefficients, by falling powers.
    pub fn coefficients(self, c: VectorMut<R>, ws: &Workspace) -> Result {
        self.check()?;
        let ws = &ws.scope();
        // The last two minors, by rising powers.
        let (mut minor, mut older) = (ws.vector(c.len())?, ws.vector(c.len())?);
        minor.set(0, R::ONE);
        for (i, diagonal) in self.main.iter().enumerate() {
            let (lower, upper) = self.off_diagonal(i);
            let last = minor.part(..=i).read();
            scale(older.part(..i), -lower * upper);
            axpy(older.part(..=i), -diagonal, last);
            axpy(older.part(1..=i + 1), R::ONE, last);
            (minor, older) = (older, minor);
        }
        copy(c, minor.reversed().read());
        check_range(c.as_column().read())
    }

    /// det(x·I − T).
    pub fn value(self, x: R) -> Result<Wide<R>> {
        self.check()?;
        if !x.finite() {
            return Err(Error::NotFinite { argument: "x" });
        }
        let wide = |x: R| Wide::new(x, 0);
        let (mut minor, mut older) = (wide(R::ONE), wide(R::ZERO));
        for (i, diagonal) in self.main.iter().enumerate() {
            let (lower, upper) = self.off_diagonal(i);
            let next = (wide(x) - wide(diagonal)) * minor - wide(lower) * wide(upper) * older;
            (minor, older) = (next, minor);
        }
        Ok(minor)
    }
}

/// The number fraction·2^exponent, with ½ ≤ |fraction| < 1, or both zero.
#[derive(Clone, Copy)]
pub struct Wide<R> {
    pub fraction: R,
    pub exponent: i64,
}

impl<R: Real> Wide<R> {
    fn new(mut fraction: R, mut exponent: i64) -> Self {
        if fraction == R::ZERO {
            exponent = 0;
        }
        // Only the largest and the subnormal numbers take a second step.
        while fraction != R::ZERO && fraction.exponent() != -1 {
            let step = (fraction.exponent() + 1).min(R::MAX_EXPONENT);
            fraction *= R::power_of_two(-step);
            exponent += i64::from(step);
        }
        Self { fraction, exponent }
    }

    /// The fraction that goes with a larger exponent.
    fn aligned(self, exponent: i64) -> R {
        let shift = (self.exponent - exponent).max((-R::MAX_EXPONENT / 2).into());
        self.fraction * R::power_of_two(shift.min(0) as i32)
    }
}

impl<R: Real> Mul for Wide<R> {
    type Output = Self;

    #[allow(clippy::suspicious_arithmetic_impl)]
    fn mul(self, other: Self) -> Self {
        Self::new(self.fraction * other.fraction, self.exponent + other.exponent)
    }
}

impl<R: Real> Sub for Wide<R> {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        let terms = [self, other].into_iter().filter(|x| x.fraction != R::ZERO);
        let exponent = terms.map(|x| x.exponent).max().unwrap_or(0);
        Self::new(self.aligned(exponent) - other.aligned(exponent), exponent)
    }
}
