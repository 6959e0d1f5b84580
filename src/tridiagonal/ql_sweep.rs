//! One sweep of the QL iteration, arranged so that little in it waits.
//!
//! In the textbook sweep each rotation waits for the square root and the division of the one before.
//! But the pivots of T − σI are quotients of its trailing minors, which obey a three-term recurrence.
//! Carrying those unnormalised leaves one multiply-add between rotations, and the roots and
//! divisions overlap. The new diagonal is rational in the minors, so the next shift waits for no
//! root but its own.
//!
//! The diagonal changes by what each rotation moves from one entry to the next, and the shift is
//! never stored. So a large shift does not swamp small entries, as in the implicit method, whose
//! rotations are the same but for their signs.
//!
//! In LAPACK: the sweep of `steqr`.

use super::short::{ANY_ORDER, inner_planes};
use crate::matrix::{Real, VectorMut};
use crate::runtime::Signs;
use crate::simd::{Simd, rarely, unpacked};
use crate::transforms::givens::Rotation;

/// Whose eigenvector signs to reproduce. They follow from the signs of the rotations and from the
/// number of sweeps, and so from the test for a negligible off-diagonal entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Convention {
    /// `tql2`: an off-diagonal entry is judged against the largest shifted row so far.
    Explicit,
    /// `imtql2`: it is judged against its neighbours, which suits graded matrices.
    Implicit,
}

/// A 2×2 block on the diagonal.
#[derive(Clone, Copy)]
pub struct Corner<R> {
    pub first: R,
    pub second: R,
    pub off_diagonal: R,
}

impl<R: Real> Corner<R> {
    #[inline(always)]
    pub fn at(d: VectorMut<R>, e: VectorMut<R>, i: usize) -> Self {
        Self { first: d.get(i), second: d.get(i + 1), off_diagonal: e.get(i) }
    }
}

/// Sweeps a block from its last plane to its first. `corner` is a copy of the block's leading 2×2,
/// before and after.
///
/// Returns the shift, and whether the results are valid. Only those of a short block may not be: its
/// sweep has no branch, and finds out afterwards that numbers left the range.
#[inline(always)]
pub fn sweep<R: Real, S: Simd, const ORDER: usize>(
    simd: S,
    corner: &mut Corner<R>,
    d: VectorMut<R>,
    e: VectorMut<R>,
    rule: (Convention, Signs),
    mut rotate: impl FnMut(usize, Rotation<R>),
) -> (R, bool) {
    let (last, Corner { first, second, off_diagonal }) = (e.len(), *corner);
    assert!(d.len() == last + 1);
    // The shift is the corner's eigenvalue that is nearer to `first`.
    let half_gap = (second - first) * R::HALF;
    let square = simd.mul_add(half_gap, half_gap, off_diagonal * off_diagonal);
    let root = if ORDER != ANY_ORDER || square.is_safe_square() {
        square.sqrt()
    } else {
        rarely();
        half_gap.hypot(off_diagonal)
    };
    let side = R::ONE.copysign(half_gap);
    let first_shifted = off_diagonal * (off_diagonal / simd.mul_add(root, side, half_gap));
    // The rows below need it only to the rounding error of the gap, and so need not wait as long.
    let shift = simd.mul_add(root, -side, first + half_gap);

    let mut pivots = Pivots::<R, ORDER>::new(d.get(last) - shift, rule);
    // What the next diagonal entry down is before the rotation above it adds to it.
    let mut below = d.get(last);
    inner_planes::<ORDER>(
        last,
        #[inline(always)]
        |i| {
            let (before, diagonal) = (pivots.rotation, d.get(i));
            let Step { length, moved } = pivots.advance(simd, diagonal - shift, e.get(i));
            d.set(i + 1, moved.added_to(simd, below));
            below = moved.taken_from(simd, diagonal);
            if i + 1 < last {
                e.set(i + 1, before.s * length);
                // One step late, when its operands are ready and it clogs no queue.
                rotate(i + 1, before);
            }
        },
    );

    let before = pivots.rotation;
    let (Step { length, moved }, off_diagonal) = pivots.finish(simd, first_shifted, off_diagonal);
    let second = unpacked(moved.added_to(simd, below + first_shifted));
    *corner = Corner { first: moved.taken_from(simd, first - first_shifted), second, off_diagonal };
    d.set(0, corner.first);
    d.set(1, second);
    e.set(0, off_diagonal);
    if last > 1 {
        e.set(1, before.s * length);
        rotate(1, before);
    }
    rotate(0, pivots.rotation);
    let limit = R::power_of_two(R::MAX_EXPONENT / 4);
    (shift, pivots.spread <= limit && square >= R::SQUARE_MIN)
}

/// Whether a recurrence on minors may go on from this sum of squares without being normalised.
#[inline(always)]
pub fn is_moderate<R: Real>(square: R) -> bool {
    let limit = R::MAX_EXPONENT / 4;
    square >= R::power_of_two(-limit) && square <= R::power_of_two(limit)
}

/// The one of larger modulus, or `p`. SLATEC gives a rotation's radius its sign, in both methods.
#[inline(always)]
fn larger<R: Real>(p: R, q: R) -> R {
    std::hint::select_unpredictable(p.abs() >= q.abs(), p, q)
}

/// What a rotation does to the matrix.
struct Step<R> {
    /// The signed length of (pivot, off-diagonal entry).
    length: R,
    /// What goes from the upper diagonal entry to the lower.
    moved: Product<R>,
}

/// Two factors, of which the second is known later.
#[derive(Clone, Copy)]
pub struct Product<R>(pub R, pub R);

impl<R: Real> Product<R> {
    #[inline(always)]
    pub fn added_to<S: Simd>(self, simd: S, x: R) -> R {
        unpacked(simd.mul_add(self.0, self.1, x))
    }

    #[inline(always)]
    pub fn taken_from<S: Simd>(self, simd: S, x: R) -> R {
        unpacked(simd.mul_add(-self.0, self.1, x))
    }
}

/// The QL factorisation of a shifted block, as far up as it has come.
struct Pivots<R, const ORDER: usize> {
    /// What decides the sign of a rotation.
    rule: (Convention, Signs),
    rotation: Rotation<R>,
    /// The pivot times `root`: a trailing minor.
    minor: R,
    /// The minor before it, which is `rotation.c` times `root`.
    previous_minor: R,
    /// The off-diagonal entry's term in `minor`.
    dropped: R,
    /// The product of the rotations' lengths, with its square and its inverse.
    root: R,
    square: R,
    inverse: R,
    /// The sum of all those squares and their inverses.
    spread: R,
}

impl<R: Real, const ORDER: usize> Pivots<R, ORDER> {
    #[inline(always)]
    fn new(pivot: R, rule: (Convention, Signs)) -> Self {
        Self {
            rule,
            rotation: Rotation::IDENTITY,
            minor: pivot,
            previous_minor: R::ONE,
            dropped: R::ZERO,
            root: R::ONE,
            square: R::ONE,
            inverse: R::ONE,
            spread: -R::ZERO,
        }
    }

    /// Takes in the row above.
    #[inline(always)]
    fn advance<S: Simd>(&mut self, simd: S, shifted: R, off_diagonal: R) -> Step<R> {
        let (minor, e_squared) = (self.minor, unpacked(off_diagonal * off_diagonal));
        let square = simd.mul_add(e_squared, self.square, minor * minor);
        if ORDER == ANY_ORDER && !is_moderate(square) {
            rarely();
            let carried = self.rotation.c * off_diagonal;
            let length = self.make_rotation_and_normalise(off_diagonal);
            let Rotation { c, s } = self.rotation;
            (self.previous_minor, self.dropped) = (c, s * carried);
            self.minor = c * shifted - self.dropped;
            return Step { length, moved: Product(c * self.dropped + s * (s * shifted), R::ONE) };
        }
        self.dropped = unpacked(e_squared * self.previous_minor);
        let moved = simd.mul_add(self.dropped, minor, e_squared * self.square * shifted);
        let (length, per_square) = self.make_rotation(square, off_diagonal);
        self.previous_minor = minor;
        self.minor = unpacked(simd.mul_add(shifted, minor, -self.dropped));
        Step { length, moved: Product(moved, per_square) }
    }

    /// Takes in the first row, and also returns its new off-diagonal entry. `moved` leaves out
    /// `shifted`.
    ///
    /// The shift makes the leading 2×2 minor vanish, which gives the last minor as a product.
    #[inline(always)]
    fn finish<S: Simd>(&mut self, simd: S, shifted: R, off_diagonal: R) -> (Step<R>, R) {
        let minor = self.minor;
        let square = simd.mul_add(off_diagonal * off_diagonal, self.square, minor * minor);
        if ORDER == ANY_ORDER && !is_moderate(square) {
            rarely();
            let cross = self.dropped * self.inverse;
            let length = self.make_rotation_and_normalise(off_diagonal);
            let Rotation { c, s } = self.rotation;
            let pivot = -(shifted / length) * cross;
            return (Step { length, moved: Product(-c, pivot) }, s * pivot);
        }
        let (lost, sine) = (shifted * self.dropped, off_diagonal * self.root);
        let (length, per_square) = self.make_rotation(square, off_diagonal);
        (Step { length, moved: Product(lost * minor, per_square) }, -(lost * per_square) * sine)
    }

    /// Finds the rotation that zeroes the off-diagonal entry. Returns its length and 1/`square`.
    #[inline(always)]
    fn make_rotation(&mut self, square: R, off_diagonal: R) -> (R, R) {
        let per_square = unpacked(R::ONE / square);
        let root = match self.rule {
            (_, Signs::Slatec) => {
                // Keeps this a branch, which costs the other signs less than a selection would.
                rarely();
                square.sqrt().copysign(larger(self.minor, off_diagonal * self.root))
            }
            (Convention::Explicit, _) => square.sqrt(),
            (Convention::Implicit, _) => square.sqrt().copysign(self.rotation.s * self.root),
        };
        let (inverse, length) = (unpacked(root * per_square), root * self.inverse);
        self.rotation = Rotation {
            c: unpacked(self.minor * inverse),
            s: unpacked(off_diagonal * self.root * inverse),
        };
        (self.root, self.square, self.inverse) = (root, square, inverse);
        self.spread += square + per_square;
        (length, per_square)
    }

    /// The same for numbers of any size, after which `root` starts again from 1.
    #[inline(always)]
    fn make_rotation_and_normalise(&mut self, off_diagonal: R) -> R {
        let (Rotation { c, s }, length) =
            Rotation::zeroing(self.minor * self.inverse, off_diagonal);
        let sign = match self.rule {
            (_, Signs::Slatec) => R::ONE.copysign(larger(c, s)),
            (Convention::Explicit, _) => R::ONE,
            // The implicit method keeps the new off-diagonal entries positive.
            (Convention::Implicit, _) => R::ONE.copysign(self.rotation.s),
        };
        self.rotation = Rotation { c: sign * c, s: sign * s };
        (self.root, self.square, self.inverse) = (R::ONE, R::ONE, R::ONE);
        sign * length
    }
}
