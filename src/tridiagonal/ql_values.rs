//! Eigenvalues alone, by the sweep of [`ql`](super::ql) written in squares: one division and no
//! square root for each rotation.

use super::ql::{self, Convention, SWEEP_LIMIT, is_moderate};
use crate::matrix::simd::{OneLane, Simd, unpacked, with_simd};
use crate::matrix::{Error, Real, Result, VectorMut};

/// A sweep may run across a coupling that has become negligible, so the block's end is sought
/// only after this many eigenvalues.
const SEARCH_PERIOD: usize = 4;

/// Overwrites `d` with the eigenvalues, unsorted, of a matrix whose entries' eighth powers are in range.
/// The small ones of a graded matrix keep their relative accuracy.
pub fn eigenvalues<R: Real>(d: VectorMut<R>, e: VectorMut<R>) -> Result {
    with_simd!(|simd| eigenvalues_inline(simd, d, e))
}

/// The same for a given instruction set, compiled into the caller.
#[inline(always)]
pub fn eigenvalues_inline<R: Real, S: Simd>(simd: S, d: VectorMut<R>, e: VectorMut<R>) -> Result {
    // What a sweep drops as underflow must be below the rounding error of every coupling's square.
    let floor = R::SQUARE_MIN * R::power_of_two(R::MAX_EXPONENT / 4) / (R::EPSILON * R::EPSILON);
    if e.iter().any(|e| e != R::ZERO && e * e < floor) {
        return with_roots(d, e);
    }
    e.fill_with(|i| e.get(i) * e.get(i));
    iterate(simd, d, e)
}

#[cold]
fn with_roots<R: Real>(d: VectorMut<R>, e: VectorMut<R>) -> Result {
    ql::iterate(OneLane, d, e, Convention::Implicit, |_, _| ())
}

#[inline(always)]
fn iterate<R: Real, S: Simd>(simd: S, d: VectorMut<R>, squares: VectorMut<R>) -> Result {
    let n = d.len();
    assert!(squares.len() + 1 == n);
    let is_split = |i: usize| {
        let negligible = R::EPSILON * R::HALF * (d.get(i).abs() + d.get(i + 1).abs());
        squares.get(i) <= negligible * negligible + R::SQUARE_MIN
    };
    let (mut bottom, mut sweeps_left) = (0, SWEEP_LIMIT * n);
    for top in 0..n - 1 {
        if bottom <= top || top % SEARCH_PERIOD == 0 {
            bottom = (top..n - 1).find(|&i| is_split(i)).unwrap_or(n - 1);
            if bottom < n - 1 {
                squares.set(bottom, R::ZERO);
            }
        }
        while !is_split(top) {
            sweeps_left =
                (sweeps_left.checked_sub(1)).ok_or(Error::NoConvergence { index: top + 1 })?;
            sweep(simd, d.part(top..=bottom), squares.part(top..bottom));
        }
    }
    Ok(())
}

#[inline(always)]
fn sweep<R: Real, S: Simd>(simd: S, d: VectorMut<R>, squares: VectorMut<R>) {
    let last = squares.len();
    let half_gap = (d.get(1) - d.get(0)) * R::HALF;
    let root = simd.mul_add(half_gap, half_gap, squares.get(0)).sqrt();
    let first_shifted = squares.get(0) / (half_gap + root.copysign(half_gap));
    let precise_shift = d.get(0) - first_shifted;
    if last == 1 {
        d.set(0, precise_shift);
        d.set(1, d.get(1) + first_shifted);
        return squares.set(0, R::ZERO);
    }
    let shift = (d.get(0) + half_gap) - root.copysign(half_gap);

    let mut minors = Minors::new(d.get(last) - shift);
    let mut below = d.get(last);
    for i in (1..last).rev() {
        let (moved, square_below) = minors.advance(simd, d.get(i) - shift, squares.get(i));
        d.set(i + 1, below + moved);
        below = d.get(i) - moved;
        if i + 1 < last {
            squares.set(i + 1, square_below);
        }
    }

    // The shift makes the leading 2×2 minor vanish, which gives the last minor as a product.
    minors.dropped *= first_shifted;
    let square_below = minors.measure(simd, squares.get(0));
    let scaled_minor = -minors.dropped * minors.inverse;
    let rise = scaled_minor * minors.minor;
    d.set(1, below + (first_shifted - rise));
    d.set(0, precise_shift + rise);
    squares.set(1, square_below);
    squares.set(0, -minors.dropped * minors.sine_squared * scaled_minor);
}

/// Trailing minors of the shifted block, all scaled alike.
struct Minors<R> {
    minor: R,
    previous_minor: R,
    /// The coupling's term in `minor`.
    dropped: R,
    /// The product of the rotations' squared lengths, and its inverse.
    square: R,
    inverse: R,
    sine_squared: R,
}

impl<R: Real> Minors<R> {
    #[inline(always)]
    fn new(pivot: R) -> Self {
        Self {
            minor: pivot,
            previous_minor: R::ONE,
            dropped: R::ZERO,
            square: R::ONE,
            inverse: R::ONE,
            sine_squared: R::ZERO,
        }
    }

    /// Finds the rotation that clears the next coupling. Returns the new square of the one below.
    #[inline(always)]
    fn measure<S: Simd>(&mut self, simd: S, coupling: R) -> R {
        let mut square = simd.mul_add(coupling, self.square, self.minor * self.minor);
        let square_below = self.sine_squared * (square * self.inverse);
        if !is_moderate(square) {
            if square < R::SQUARE_MIN {
                // Pivot and coupling have both vanished, so the block splits here.
                *self = Self::new(R::ONE);
                self.previous_minor = R::ZERO;
                return square_below;
            }
            let factor = R::power_of_two(-square.exponent() / 2);
            self.minor *= factor;
            self.previous_minor *= factor;
            self.dropped *= factor;
            self.square *= factor * factor;
            square *= factor * factor;
        }
        self.inverse = unpacked(R::ONE / square);
        self.sine_squared = coupling * self.square * self.inverse;
        self.square = square;
        square_below
    }

    /// Takes in the row above. Returns what moves from its diagonal entry to the next one down, and
    /// the new square of the coupling below that.
    #[inline(always)]
    fn advance<S: Simd>(&mut self, simd: S, shifted: R, coupling: R) -> (R, R) {
        let square_below = self.measure(simd, coupling);
        self.dropped = coupling * self.previous_minor;
        let moved =
            simd.mul_add(self.dropped * self.minor, self.inverse, self.sine_squared * shifted);
        self.previous_minor = self.minor;
        self.minor = unpacked(simd.mul_add(shifted, self.minor, -self.dropped));
        (moved, square_below)
    }
}
