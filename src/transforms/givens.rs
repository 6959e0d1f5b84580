//! Givens rotations (LAPACK's `lartg`, and `rot`).

use super::small::{Operand, Transform};
use crate::matrix::{MatrixMut, Real, Scalar, Scaling, VectorMut};
use crate::simd::{Simd, Span, with_simd};

/// The real rotation that takes (x, y) to (c·x + s·y, c·y − s·x).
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

/// The rotation G of real or complex pairs that takes (x, y) to (c·x + s·y, c·y − conj(s)·x).
#[derive(Clone, Copy)]
pub struct Givens<T: Scalar> {
    pub c: T::Real,
    pub s: T,
}

impl<T: Scalar> Givens<T> {
    pub const IDENTITY: Self = Self { c: T::Real::ONE, s: T::ZERO };

    /// The rotation that takes (p, q) to (r, 0), and r. It is the identity if both are zero.
    #[inline(always)]
    pub fn zeroing(p: T, q: T) -> (Self, T) {
        if const { !T::IS_COMPLEX } {
            let (Rotation { c, s }, r) = Rotation::zeroing(p.re(), q.re());
            return (Self { c, s: T::from_real(s) }, T::from_real(r));
        }
        let first = p.modulus_squared();
        let both = first + q.modulus_squared();
        let limits = T::Real::SQUARE_MIN..=T::Real::ONE / T::Real::SQUARE_MIN;
        if !(first >= T::Real::SQUARE_MIN && limits.contains(&(first * both))) {
            return Self::zeroing_scaled(p, q);
        }
        // One root serves for both |p| and |r|, and the division need not wait for it.
        let factor = (first * both).sqrt() * (T::Real::ONE / (first * both));
        (Self { c: first * factor, s: (p * q.conjugate()).times(factor) }, p.times(both * factor))
    }

    #[cold]
    fn zeroing_scaled(p: T, q: T) -> (Self, T) {
        // The modulus of a subnormal number has too few digits.
        let scaling = Scaling::to_unit(p.abs1().max(q.abs1()));
        let (first, second) = (scaling.apply(p).modulus(), scaling.apply(q).modulus());
        let (Rotation { c, s }, r) = Rotation::zeroing(first, second);
        (
            Self { c, s: (p.phase() * q.phase().conjugate()).times(s) },
            p.phase().times(scaling.undo(r)),
        )
    }

    /// The rotation that takes (p, q) to (0, r), and r.
    #[inline(always)]
    pub fn zeroing_first(p: T, q: T) -> (Self, T) {
        let (rotation, r) = Self::zeroing(q.conjugate(), -p.conjugate());
        (rotation, r.conjugate())
    }

    /// A ← G·A for two rows.
    #[inline(always)]
    pub fn apply_left<S: Simd>(self, simd: S, a: MatrixMut<T>) {
        for j in 0..a.cols() {
            let [x, y] = self.times(simd, [a.get(0, j), a.get(1, j)]);
            a.set(0, j, x);
            a.set(1, j, y);
        }
    }

    /// A ← A·G* for two columns.
    #[inline(always)]
    pub fn apply_right<S: Simd>(self, simd: S, a: MatrixMut<T>) {
        let (left, right) = (a.column(0), a.column(1));
        let (cosine, sine) = (simd.splat(self.c), simd.splat(self.s));
        Span::for_each(
            simd,
            0..a.rows(),
            #[inline(always)]
            |span| {
                let (x, y) = (span.load(left), span.load(right));
                span.store(left, sine.conj_mul_add(y, x.times(cosine)));
                span.store(right, x.neg_mul_add(sine, y.times(cosine)));
            },
        );
    }
}

impl<T: Scalar> Transform<T, 2> for Givens<T> {
    #[inline(always)]
    fn times<S: Simd, V: Operand<T, S>>(self, simd: S, [x, y]: [V; 2]) -> [V; 2] {
        // In a chain of rotations x is the result of the one before, so it comes in last.
        [
            y.scaled(simd, self.s).plus_real(simd, self.c, x),
            y.scaled_real(simd, self.c).plus(simd, -self.s.conjugate(), x),
        ]
    }
}
