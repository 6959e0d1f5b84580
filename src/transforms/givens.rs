//! Givens rotations (LAPACK's `lartg`, and `rot`).

use super::small::{Operand, Transform, transform_columns};
use crate::matrix::{Cursor, MatrixMut, Real, Scalar, Scaling, VectorMut};
use crate::simd::{Simd, Span, pair_mul_add, unpacked, with_simd};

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

    /// What the rows of a matrix meet when it is multiplied by G*.
    #[inline(always)]
    pub fn conjugated(self) -> Self {
        Self { s: self.s.conjugate(), ..self }
    }

    /// A ← G·A for two rows of contiguous columns.
    #[inline(always)]
    pub fn apply_left<S: Simd>(self, simd: S, a: MatrixMut<T>) {
        assert!(a.has_contiguous_columns() && a.rows() == 2);
        // SAFETY: these are the entries of A.
        unsafe { self.rotate_rows(simd, a.cursor(0, 0), a.col_stride(), a.cols()) }
    }

    /// A ← A·G* for two contiguous columns.
    #[inline(always)]
    pub fn apply_right<S: Simd>(self, simd: S, a: MatrixMut<T>) {
        assert!(a.has_contiguous_columns() && a.cols() == 2);
        let columns = [a.cursor(0, 0), a.cursor(0, 1)];
        // SAFETY: these are the entries of A.
        unsafe { transform_columns(simd, self.conjugated(), columns, a.rows()) }
    }

    /// Rotates the two entries from `top` in each of `count` columns. They share a short register.
    ///
    /// # Safety
    /// Those entries must be valid for reading and writing.
    #[inline(always)]
    pub unsafe fn rotate_rows<S: Simd>(
        self,
        simd: S,
        mut top: Cursor<T>,
        stride: isize,
        count: usize,
    ) {
        // From a zero that it can see, the compiler makes a `vmovq` that Valgrind 3.19 lacks.
        let (c, re, im, zero) = (self.c, self.s.re(), self.s.im(), unpacked(T::Real::ZERO));
        // One plane of the result, from that plane of both entries and from the other.
        let plane = {
            #[inline(always)]
            |own: [T::Real; 2], other: [T::Real; 2], im: T::Real| {
                let mut sum = pair_mul_add(simd, own[0], [c, -re], None);
                sum = pair_mul_add(simd, own[1], [re, c], Some(sum));
                if T::IS_COMPLEX {
                    sum = pair_mul_add(simd, other[0], [zero, im], Some(sum));
                    sum = pair_mul_add(simd, other[1], [im, zero], Some(sum));
                }
                sum
            }
        };
        for _ in 0..count {
            // SAFETY: the caller's promise.
            unsafe {
                let (x, y) = (top.read(), top.add(1).read());
                let (real, imaginary) = ([x.re(), y.re()], [x.im(), y.im()]);
                top.re().cast::<[T::Real; 2]>().write(plane(real, imaginary, -im));
                if T::IS_COMPLEX {
                    top.im().cast::<[T::Real; 2]>().write(plane(imaginary, real, im));
                }
            }
            top = top.offset(stride);
        }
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
