//! One step of a QR sweep on a bidiagonal matrix: a rotation from the right, then one from the left
//! (the inner loop of LAPACK's `bdsqr`).
//!
//! The steps form one chain of dependent square roots and divisions, whose length is the time of a
//! small SVD. The left rotation depends only on the direction of the right one, so applying that
//! one unnormalised lets both square roots and both divisions run at the same time.

use crate::matrix::Real;
use crate::simd::{Simd, rarely, unpacked};
use crate::transforms::givens::Rotation;

/// Rows i − 1 and i of columns i and i + 1, as a sweep finds them:
///
/// ```text
/// pivot     bulge
/// diagonal  superdiagonal
/// ```
#[derive(Clone, Copy)]
pub struct Front<R> {
    pub pivot: R,
    bulge: R,
    pub diagonal: R,
    superdiagonal: R,
}

/// The rotations of plane (i, i + 1), and the finished column i.
pub struct Step<R> {
    pub right: Rotation<R>,
    pub left: Rotation<R>,
    pub superdiagonal: R,
    pub diagonal: R,
}

impl<R: Real> Front<R> {
    #[inline(always)]
    pub fn new(pivot: R, bulge: R, diagonal: R, superdiagonal: R) -> Self {
        Self {
            pivot: unpacked(pivot),
            bulge: unpacked(bulge),
            diagonal: unpacked(diagonal),
            superdiagonal: unpacked(superdiagonal),
        }
    }

    /// Moves down a row, given that row's diagonal and superdiagonal entries.
    #[inline(always)]
    pub fn advanced<S: Simd>(self, simd: S, next_diagonal: R, next_e: R) -> (Self, Step<R>) {
        let (p, q) = (self.pivot, self.bulge);
        let top_left = simd.mul_add(p, self.diagonal, q * self.superdiagonal);
        let top_right = simd.mul_add(p, self.superdiagonal, -(q * self.diagonal));
        let (bottom_left, bottom_right) = (q * next_diagonal, p * next_diagonal);
        let right_square = unpacked(simd.mul_add(p, p, q * q));
        let left_square = unpacked(simd.mul_add(top_left, top_left, bottom_left * bottom_left));
        if right_square.min(left_square) < R::SQUARE_MIN {
            rarely();
            return self.advanced_safely(next_diagonal, next_e);
        }

        let (right_reciprocal, right_norm) = (R::ONE / right_square, right_square.sqrt());
        let (left_norm, left_reciprocal) = (left_square.sqrt(), R::ONE / left_square);
        let right_inverse = unpacked(right_norm * right_reciprocal);
        let left_inverse = unpacked(left_norm * left_reciprocal);
        let pivot = simd.mul_add(top_left, top_right, bottom_left * bottom_right);
        // The rotations keep the determinant, which gives the new diagonal entry.
        let front = Self::new(
            pivot * right_inverse * left_inverse,
            bottom_left * next_e * left_inverse,
            self.diagonal * next_diagonal * right_norm * left_inverse,
            top_left * next_e * left_inverse,
        );
        let step = Step {
            right: rotation(p * right_inverse, q * right_inverse),
            left: rotation(top_left * left_inverse, bottom_left * left_inverse),
            superdiagonal: right_norm,
            diagonal: left_norm * right_inverse,
        };
        (front, step)
    }

    /// The same, one rotation after the other, for entries whose products underflow.
    #[inline(always)]
    fn advanced_safely(self, next_diagonal: R, next_e: R) -> (Self, Step<R>) {
        let (right, finished_e) = Rotation::zeroing(self.pivot, self.bulge);
        let (top_left, top_right) = right.of(self.diagonal, self.superdiagonal);
        let (bottom_left, bottom_right) = (right.s * next_diagonal, right.c * next_diagonal);
        let (left, finished_diagonal) = Rotation::zeroing(top_left, bottom_left);
        let (pivot, diagonal) = left.of(top_right, bottom_right);
        let (bulge, superdiagonal) = (left.s * next_e, left.c * next_e);
        let step = Step {
            right: rotation(right.c, right.s),
            left: rotation(left.c, left.s),
            superdiagonal: finished_e,
            diagonal: finished_diagonal,
        };
        (Self::new(pivot, bulge, diagonal, superdiagonal), step)
    }
}

#[inline(always)]
fn rotation<R: Real>(c: R, s: R) -> Rotation<R> {
    Rotation { c: unpacked(c), s: unpacked(s) }
}
