//! The QL iteration with Wilkinson's shift: about 1.7 sweeps for each eigenvalue.
//!
//! In the textbook sweep each rotation waits for the square root and the division of the one before.
//! But the pivots of T − σI are quotients of its trailing minors, which obey a three-term recurrence.
//! Carrying those unnormalised leaves one multiply-add between rotations, and the roots and
//! divisions overlap.
//!
//! The diagonal changes by what each rotation moves from one entry to the next, and the shift is
//! never stored. So a large shift does not swamp small entries, as in the implicit method, whose
//! rotations are the same but for their signs.

use crate::kernels::rotation::Rotation;
use crate::matrix::simd::{Simd, unpacked};
use crate::matrix::{Error, Real, Result, VectorMut};

/// Whose eigenvector signs to reproduce. They follow from the signs of the rotations and from the
/// number of sweeps, and so from the test for a negligible coupling.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Convention {
    /// `tql2`: a coupling is judged against the largest shifted row so far.
    Explicit,
    /// `imtql2`: it is judged against its neighbours, which suits graded matrices.
    Implicit,
}

/// Sweeps allowed for each eigenvalue, on average.
pub const SWEEP_LIMIT: usize = 30;

/// Overwrites `d` with the eigenvalues, unsorted, of a matrix of moderate size.
/// `rotate(i, rotation)` must rotate (x, y) = (column i + 1, column i) of the eigenvectors.
#[inline(always)]
pub fn iterate<R: Real, S: Simd>(
    simd: S,
    d: VectorMut<R>,
    e: VectorMut<R>,
    convention: Convention,
    mut rotate: impl FnMut(usize, Rotation<R>),
) -> Result {
    let n = d.len();
    assert!(e.len() + 1 == n);
    let (mut shift, mut norm, mut sweeps_left) = (R::ZERO, R::ZERO, SWEEP_LIMIT * n);
    for top in 0..n - 1 {
        norm = norm.max((d.get(top) - shift).abs() + e.get(top).abs());
        let is_split = |i: usize| {
            let beside = match convention {
                Convention::Explicit => norm,
                Convention::Implicit => d.get(i).abs() + d.get(i + 1).abs(),
            };
            e.get(i).is_negligible_beside(beside.max(R::SQUARE_MIN))
        };
        let mut bottom = top;
        while !is_split(top) {
            if bottom == top || convention == Convention::Implicit {
                bottom = (top + 1..n - 1).find(|&i| is_split(i)).unwrap_or(n - 1);
            }
            sweeps_left =
                (sweeps_left.checked_sub(1)).ok_or(Error::NoConvergence { index: top + 1 })?;
            if bottom < n - 1 {
                e.set(bottom, R::ZERO);
            }
            let (d, e) = (d.part(top..=bottom), e.part(top..bottom));
            shift = sweep(
                simd,
                d,
                e,
                convention,
                #[inline(always)]
                |i, rotation| rotate(top + i, rotation),
            );
        }
    }
    Ok(())
}

/// One sweep over a block, from its last plane to its first. Returns the shift.
#[inline(always)]
fn sweep<R: Real, S: Simd>(
    simd: S,
    d: VectorMut<R>,
    e: VectorMut<R>,
    convention: Convention,
    mut rotate: impl FnMut(usize, Rotation<R>),
) -> R {
    let last = e.len();
    // The shift is d₀ − ratio·e₀, the nearer eigenvalue of the leading 2×2 block.
    let half_gap = simd.mul_add(d.get(1) - d.get(0), R::HALF, R::ZERO);
    let root = half_gap.hypot(e.get(0)).copysign(half_gap);
    let ratio = e.get(0) / (half_gap + root);
    let precise_shift = simd.mul_add(-ratio, e.get(0), d.get(0));
    // The rows below need it only to the rounding error of the gap, and so need not wait as long.
    let shift = (d.get(0) + half_gap) - root;

    let mut pivots = Pivots::new(d.get(last) - shift, convention);
    // What the next diagonal entry down is before the rotation above it adds to it.
    let mut below = d.get(last);
    // s·c′·e of the latest rotation, with c′ from the one before.
    let mut cross = R::ZERO;
    for i in (1..last).rev() {
        let (before, shifted, coupling) = (pivots.rotation, d.get(i) - shift, e.get(i));
        let (Rotation { c, s }, length) = pivots.advance(simd, shifted, coupling);
        cross = s * (before.c * coupling);
        let moved = simd.mul_add(c, cross, s * (s * shifted));
        d.set(i + 1, below + moved);
        below = d.get(i) - moved;
        if i + 1 < last {
            e.set(i + 1, before.s * length);
            // One step late, when its operands are ready and it clogs no queue.
            rotate(i + 1, before);
        }
    }

    // The shift makes the leading 2×2 minor vanish, which gives the last pivot as a product.
    let (before, shifted) = (pivots.rotation, ratio * e.get(0));
    let (Rotation { c, s }, length) = pivots.advance(simd, shifted, e.get(0));
    let pivot = -(ratio * cross) * s;
    d.set(1, below + simd.mul_add(-c, pivot, shifted));
    d.set(0, simd.mul_add(c, pivot, precise_shift));
    if last > 1 {
        e.set(1, before.s * length);
        rotate(1, before);
    }
    e.set(0, s * pivot);
    rotate(0, Rotation { c, s });
    shift
}

/// Whether a recurrence on minors may go on from this sum of squares without being normalised.
#[inline(always)]
pub fn is_moderate<R: Real>(square: R) -> bool {
    let limit = R::MAX_EXPONENT / 4;
    square >= R::power_of_two(-limit) && square <= R::power_of_two(limit)
}

/// The QL factorisation of a shifted block, as far up as it has come.
struct Pivots<R> {
    convention: Convention,
    rotation: Rotation<R>,
    /// The pivot times `root`: a trailing minor.
    minor: R,
    /// The minor before it, which is `rotation.c` times `root`.
    previous_minor: R,
    /// The product of the rotations' lengths, with its square and its inverse.
    root: R,
    square: R,
    inverse: R,
}

impl<R: Real> Pivots<R> {
    #[inline(always)]
    fn new(pivot: R, convention: Convention) -> Self {
        Self::normalised(pivot, Rotation::IDENTITY, convention)
    }

    #[inline(always)]
    fn normalised(pivot: R, rotation: Rotation<R>, convention: Convention) -> Self {
        Self {
            convention,
            rotation,
            minor: pivot,
            previous_minor: rotation.c,
            root: R::ONE,
            square: R::ONE,
            inverse: R::ONE,
        }
    }

    /// Takes in the row above. Returns the rotation that clears its coupling, and the signed length
    /// of (pivot, coupling).
    #[inline(always)]
    fn advance<S: Simd>(&mut self, simd: S, shifted: R, coupling: R) -> (Rotation<R>, R) {
        // The implicit method keeps the new couplings positive.
        let sign = match self.convention {
            Convention::Explicit => R::ONE,
            Convention::Implicit => self.rotation.s,
        };
        let coupling_squared = coupling * coupling;
        let square = simd.mul_add(coupling_squared, self.square, self.minor * self.minor);
        if !is_moderate(square) {
            let (Rotation { c, s }, length) =
                Rotation::zeroing(self.minor * self.inverse, coupling);
            let sign = R::ONE.copysign(sign);
            let (c, s) = (sign * c, sign * s);
            let pivot = c * shifted - s * self.rotation.c * coupling;
            *self = Self::normalised(pivot, Rotation { c, s }, self.convention);
            return (self.rotation, sign * length);
        }
        let root = match self.convention {
            Convention::Explicit => square.sqrt(),
            Convention::Implicit => square.sqrt().copysign(sign * self.root),
        };
        // This division need not wait for the root.
        let (inverse, length) = (root * (R::ONE / square), root * self.inverse);
        *self = Self {
            convention: self.convention,
            rotation: Rotation {
                c: unpacked(self.minor * inverse),
                s: unpacked(coupling * self.root * inverse),
            },
            minor: simd.mul_add(shifted, self.minor, -(coupling_squared * self.previous_minor)),
            previous_minor: self.minor,
            root,
            square,
            inverse,
        };
        (self.rotation, length)
    }
}
