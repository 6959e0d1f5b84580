//! Eigenvalues alone, by the [sweep](super::ql_sweep) written in squares: one division and no
//! square root for each rotation. Short blocks wait for the shift anyway, and take the usual sweep.
//! LAPACK's counterpart is `sterf`.

use super::ql::{Iteration, SWEEP_LIMIT};
use super::ql_sweep::{Corner, Product, is_moderate};
use crate::matrix::{Error, Real, Result, Vector, VectorMut};
use crate::simd::{OneLane, Simd, rarely, unpacked, with_simd};
use crate::tuning::tridiagonal::{SEARCH_PERIOD, UNROLLED_UP_TO};

/// Overwrites `d` with the eigenvalues, unsorted, of a matrix whose entries' eighth powers are in
/// range. The small ones of a graded matrix keep their relative accuracy.
pub fn eigenvalues<R: Real>(d: VectorMut<R>, e: VectorMut<R>) -> Result {
    let (n, long) = (d.len(), d.len().saturating_sub(UNROLLED_UP_TO));
    if !(d.is_contiguous() && e.is_contiguous() && has_safe_squares(e.read())) {
        return Iteration::for_values(n).find(OneLane, 0..n, d, e, &mut ());
    }
    if long > 0 {
        e.fill_with(|i| e.get(i) * e.get(i));
        with_simd!(|simd| iterate(simd, long, d, e))?;
        (long..n - 1).for_each(|i| e.update(i, R::sqrt));
    }
    with_simd!(|simd| {
        assert!(d.is_contiguous() && e.is_contiguous());
        Iteration::for_values(n).finish(simd, long, d, e, &mut ())
    })
}

/// Whether what a sweep drops as underflow is below the rounding error of every off-diagonal square.
#[inline(always)]
pub fn has_safe_squares<R: Real>(e: Vector<R>) -> bool {
    let floor = R::SQUARE_MIN * R::power_of_two(R::MAX_EXPONENT / 4) / (R::EPSILON * R::EPSILON);
    !e.iter().any(|e| e != R::ZERO && e * e < floor)
}

/// Finds the first `count` eigenvalues.
#[inline(always)]
fn iterate<R: Real, S: Simd>(
    simd: S,
    count: usize,
    d: VectorMut<R>,
    squares: VectorMut<R>,
) -> Result {
    let n = d.len();
    assert!(squares.len() + 1 == n && count < n && d.is_contiguous() && squares.is_contiguous());
    let is_split = |Corner { first, second, off_diagonal }: Corner<R>| {
        let negligible = R::EPSILON * R::HALF * (first.abs() + second.abs());
        off_diagonal <= negligible * negligible + R::SQUARE_MIN
    };
    let (mut bottom, mut sweeps_left) = (0, SWEEP_LIMIT * n);
    for top in 0..count {
        if bottom <= top || top % SEARCH_PERIOD == 0 {
            bottom = (top..n - 1).find(|&i| is_split(Corner::at(d, squares, i))).unwrap_or(n - 1);
            if bottom < n - 1 {
                squares.set(bottom, R::ZERO);
            }
        }
        let mut corner = Corner::at(d, squares, top);
        while !is_split(corner) {
            sweeps_left =
                (sweeps_left.checked_sub(1)).ok_or(Error::NoConvergence { index: top + 1 })?;
            (corner, _) = sweep(simd, corner, d.part(top..=bottom), squares.part(top..bottom));
        }
    }
    Ok(())
}

/// Returns the new leading 2×2 block, given the old one, and the shift. Their off-diagonal entries are
/// squares too.
#[inline(always)]
pub fn sweep<R: Real, S: Simd>(
    simd: S,
    Corner { first, second, off_diagonal }: Corner<R>,
    d: VectorMut<R>,
    squares: VectorMut<R>,
) -> (Corner<R>, R) {
    let last = squares.len();
    assert!(d.len() == last + 1);
    let half_gap = (second - first) * R::HALF;
    let (root, side) =
        (simd.mul_add(half_gap, half_gap, off_diagonal).sqrt(), R::ONE.copysign(half_gap));
    let first_shifted = off_diagonal / simd.mul_add(root, side, half_gap);
    let shift = simd.mul_add(root, -side, first + half_gap);
    let stored = |first: R, second: R, off_diagonal: R| {
        d.set(0, first);
        d.set(1, second);
        squares.set(0, off_diagonal);
        (Corner { first, second, off_diagonal }, shift)
    };
    if last == 1 {
        return stored(first - first_shifted, second + first_shifted, R::ZERO);
    }

    let mut minors = Minors::new(d.get(last) - shift);
    let mut below = d.get(last);
    for i in (1..last).rev() {
        let diagonal = d.get(i);
        let (moved, square_below) = minors.advance(simd, diagonal - shift, squares.get(i));
        d.set(i + 1, moved.added_to(simd, below));
        below = moved.taken_from(simd, diagonal);
        if i + 1 < last {
            squares.set(i + 1, square_below);
        }
    }

    // The shift makes the leading 2×2 minor vanish, which gives the last minor as a product.
    minors.dropped *= first_shifted;
    squares.set(1, minors.measure(simd, off_diagonal));
    let moved = Product(minors.dropped * minors.minor, minors.inverse);
    let pivot_squared = minors.dropped * minors.inverse * minors.dropped;
    stored(
        moved.taken_from(simd, first - first_shifted),
        moved.added_to(simd, below + first_shifted),
        unpacked(pivot_squared * (minors.weighted * minors.inverse)),
    )
}

/// Trailing minors of the shifted block, all scaled alike.
struct Minors<R> {
    minor: R,
    previous_minor: R,
    /// The off-diagonal entry's term in `minor`.
    dropped: R,
    /// The product of the rotations' squared lengths, and its inverse.
    square: R,
    inverse: R,
    /// The off-diagonal entry's term in `square`.
    weighted: R,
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
            weighted: R::ZERO,
        }
    }

    /// Finds the rotation that zeroes the next off-diagonal entry. Returns the new square of the
    /// one below.
    #[inline(always)]
    fn measure<S: Simd>(&mut self, simd: S, off_diagonal: R) -> R {
        let mut square = simd.mul_add(off_diagonal, self.square, self.minor * self.minor);
        let square_below = (self.weighted * self.inverse) * (square * self.inverse);
        if !is_moderate(square) {
            rarely();
            if square < R::SQUARE_MIN {
                // Pivot and off-diagonal entry have both vanished, so the block splits here.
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
        self.weighted = unpacked(off_diagonal * self.square);
        self.square = square;
        square_below
    }

    /// Takes in the row above. Returns what moves from its diagonal entry to the next one down, and
    /// the new square of the off-diagonal entry below that.
    #[inline(always)]
    fn advance<S: Simd>(&mut self, simd: S, shifted: R, off_diagonal: R) -> (Product<R>, R) {
        let square_below = self.measure(simd, off_diagonal);
        self.dropped = off_diagonal * self.previous_minor;
        let moved = simd.mul_add(self.dropped, self.minor, self.weighted * shifted);
        self.previous_minor = self.minor;
        self.minor = unpacked(simd.mul_add(shifted, self.minor, -self.dropped));
        (Product(moved, self.inverse), square_below)
    }
}
