//! Givens rotations (LAPACK's `lartg`, and `rot`).

use crate::matrix::{Real, Scalar, Scaling, VectorMut};
use crate::simd::{Simd, Span, with_simd};

/// The rotation that takes (x, y) to (c·x + s·y, c·y − s·x).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rotation<R> {
    pub c: R,
    pub s: R,
}

impl<R: Real> Rotation<R> {
    pub const IDENTITY: Self = Self { c: R::ONE, s: R::ZERO };

    /// The rotation (c, s) = (p, q)/r that takes (p, q) to (r, 0), and r = √(p² + q²).
    /// It is the identity if both are zero.
    #[inline(always)]
    pub fn zeroing(p: R, q: R) -> (Self, R) {
        let square = p * p + q * q;
        if square.is_safe_square() {
            let r = square.sqrt();
            (Self { c: p / r, s: q / r }, r)
        } else {
            Self::zeroing_scaled(p, q)
        }
    }

    #[cold]
    fn zeroing_scaled(p: R, q: R) -> (Self, R) {
        if p == R::ZERO && q == R::ZERO {
            return (Self::IDENTITY, R::ZERO);
        }
        let scaling = Scaling::to_unit(p.abs().max(q.abs()));
        let (p, q) = (scaling.apply(p), scaling.apply(q));
        let r = (p * p + q * q).sqrt();
        (Self { c: p / r, s: q / r }, scaling.undo(r))
    }

    #[inline(always)]
    pub fn of<T: Scalar<Real = R>>(self, x: T, y: T) -> (T, T) {
        (x.times(self.c) + y.times(self.s), y.times(self.c) - x.times(self.s))
    }

    /// Rotates each pair (xᵢ, yᵢ).
    pub fn apply<T: Scalar<Real = R>>(self, x: VectorMut<T>, y: VectorMut<T>) {
        with_simd!(x.is_contiguous() && y.is_contiguous(), |simd| self.apply_inline(simd, x, y))
    }

    /// The same for a given instruction set, compiled into the caller.
    #[inline(always)]
    pub fn apply_inline<T: Scalar<Real = R>, S: Simd>(
        self,
        simd: S,
        x: VectorMut<T>,
        y: VectorMut<T>,
    ) {
        assert!(x.len() == y.len());
        let (c, s) = (simd.splat(self.c), simd.splat(self.s));
        Span::for_each(
            simd,
            0..x.len(),
            #[inline(always)]
            |span| {
                let (old_x, old_y) = (span.load(x), span.load(y));
                span.store(x, old_x.times_add(c, old_y.times(s)));
                span.store(y, old_x.neg_times_add(s, old_y.times(c)));
            },
        );
    }
}
