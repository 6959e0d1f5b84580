//! Unitary transformations of two or three neighbouring rows or columns.

use crate::general::kernels::schur::Reflector;
use crate::matrix::{Real, Scalar};
use crate::simd::{Lanes, Simd};
use crate::transforms::givens::Rotation;

/// What a transformation acts on: a number, or several at once. All are rounded alike, so the bits of
/// an entry do not depend on how much of the pencil is kept up to date.
pub trait Operand<T: Scalar, S: Simd>: Copy {
    /// factor·`self`.
    fn scaled_real(self, simd: S, factor: T::Real) -> Self;
    /// `self` + factor·x.
    fn plus_real(self, simd: S, factor: T::Real, x: Self) -> Self;
    /// `self` + i·factor·x, for a complex scalar.
    fn plus_imaginary(self, simd: S, factor: T::Real, x: Self) -> Self;

    #[inline(always)]
    fn scaled(self, simd: S, factor: T) -> Self {
        let product = self.scaled_real(simd, factor.re());
        if const { T::IS_COMPLEX } {
            product.plus_imaginary(simd, factor.im(), self)
        } else {
            product
        }
    }

    #[inline(always)]
    fn plus(self, simd: S, factor: T, x: Self) -> Self {
        let sum = self.plus_real(simd, factor.re(), x);
        if const { T::IS_COMPLEX } { sum.plus_imaginary(simd, factor.im(), x) } else { sum }
    }
}

impl<T: Scalar, S: Simd> Operand<T, S> for T {
    #[inline(always)]
    fn scaled_real(self, _: S, factor: T::Real) -> Self {
        self.times(factor)
    }

    #[inline(always)]
    fn plus_real(self, simd: S, factor: T::Real, x: Self) -> Self {
        T::from_parts(
            simd.mul_add(factor, x.re(), self.re()),
            simd.mul_add(factor, x.im(), self.im()),
        )
    }

    #[inline(always)]
    fn plus_imaginary(self, simd: S, factor: T::Real, x: Self) -> Self {
        self.plus_real(simd, factor, T::from_parts(-x.im(), x.re()))
    }
}

impl<T: Scalar, S: Simd> Operand<T, S> for Lanes<T, S> {
    #[inline(always)]
    fn scaled_real(self, simd: S, factor: T::Real) -> Self {
        self.times(simd.splat(factor))
    }

    #[inline(always)]
    fn plus_real(self, simd: S, factor: T::Real, x: Self) -> Self {
        x.times_add(simd.splat(factor), self)
    }

    #[inline(always)]
    fn plus_imaginary(self, simd: S, factor: T::Real, x: Self) -> Self {
        let factor = simd.splat(factor);
        Self::from_parts(
            x.im().neg_times_add(factor, self.re()),
            x.re().times_add(factor, self.im()),
        )
    }
}

/// A unitary matrix of order `N`.
pub trait Transform<T: Scalar, const N: usize>: Copy + Sync {
    /// Its product with `x`.
    fn times<S: Simd, V: Operand<T, S>>(self, simd: S, x: [V; N]) -> [V; N];
}

/// The rotation that takes (x, y) to (c·x + s·y, c·y − conj(s)·x), as LAPACK's `lartg` makes it.
#[derive(Clone, Copy)]
pub struct Givens<T: Scalar> {
    c: T::Real,
    s: T,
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
        if !(first.is_safe_square() && (first * both).is_safe_square()) {
            return Self::zeroing_scaled(p, q);
        }
        // One root serves for both |p| and |r|.
        let root = (first * both).sqrt();
        (Self { c: first / root, s: (p * q.conjugate()).over(root) }, p.times(both / root))
    }

    #[cold]
    fn zeroing_scaled(p: T, q: T) -> (Self, T) {
        let (Rotation { c, s }, r) = Rotation::zeroing(p.modulus(), q.modulus());
        (Self { c, s: (p.phase() * q.phase().conjugate()).times(s) }, p.phase().times(r))
    }

    /// The rotation that takes (p, q) to (0, r), and r.
    #[inline(always)]
    pub fn zeroing_first(p: T, q: T) -> (Self, T) {
        let (rotation, r) = Self::zeroing(q.conjugate(), -p.conjugate());
        (rotation, r.conjugate())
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

/// The transpose of the reflector, which is what it does to a row.
impl<T: Scalar> Transform<T, 3> for Reflector<T> {
    #[inline(always)]
    fn times<S: Simd, V: Operand<T, S>>(self, simd: S, [x, y, z]: [V; 3]) -> [V; 3] {
        let sum = x.plus(simd, self.v[0], y).plus(simd, self.v[1], z);
        [
            x.plus_real(simd, -self.tau, sum),
            y.plus(simd, -self.weights[0], sum),
            z.plus(simd, -self.weights[1], sum),
        ]
    }
}

/// For a reflector that was made from a vector whose last entry is zero.
impl<T: Scalar> Transform<T, 2> for Reflector<T> {
    #[inline(always)]
    fn times<S: Simd, V: Operand<T, S>>(self, simd: S, [x, y]: [V; 2]) -> [V; 2] {
        let sum = x.plus(simd, self.v[0], y);
        [x.plus_real(simd, -self.tau, sum), y.plus(simd, -self.weights[0], sum)]
    }
}
