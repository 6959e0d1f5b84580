//! Which columns and rows hold nothing but rounding errors when their step comes.
//!
//! They get no reflector. That spares a matrix of low rank most of its steps, and one with tied singular
//! values most of P. The remains of equal columns would also give nearly parallel vectors, whose errors
//! add up in Q and P.

use crate::matrix::Real;

/// Follows the entries of B as they appear.
pub struct Noise<R> {
    /// Between tied values a row collects errors like a sum of n terms: this share of the values.
    share: R,
    /// A graded matrix has no errors on the scale of its largest entry.
    is_graded: bool,
    largest: R,
    /// The reciprocal of the 1-norm of the last column of B's inverse (Demmel and Kahan's μ). Dropping δ
    /// times this from the row changes each singular value by δ times itself at most.
    mu: R,
    /// The next μ over the next diagonal entry.
    ratio: R,
}

impl<R: Real> Noise<R> {
    pub fn new(n: usize, is_graded: bool) -> Self {
        let share = R::HALF * R::EPSILON * R::of_count(n).sqrt();
        Self { share, is_graded, largest: R::ZERO, mu: R::ZERO, ratio: R::ONE }
    }

    /// The norm up to which the next column is noise.
    pub fn in_column(&self) -> R {
        let floor = (R::HALF * R::EPSILON * self.largest).max(R::SQUARE_MIN.sqrt());
        if self.is_graded { R::ZERO } else { floor }
    }

    /// The same for the row after it.
    pub fn in_row(&self) -> R {
        self.in_column().max(self.share * self.mu)
    }

    pub fn add_diagonal(&mut self, modulus: R) {
        (self.largest, self.mu) = (self.largest.max(modulus), modulus * self.ratio);
    }

    pub fn add_superdiagonal(&mut self, modulus: R) {
        self.ratio = if modulus == R::ZERO { R::ONE } else { self.mu / (self.mu + modulus) };
        self.largest = self.largest.max(modulus);
    }
}
