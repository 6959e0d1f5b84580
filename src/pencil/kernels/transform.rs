//! Orthogonal transformations of two or three neighbouring rows or columns.

use crate::general::kernels::schur::Reflector;
use crate::matrix::Real;
use crate::simd::{Lanes, Simd};
use crate::transforms::givens::Rotation;

/// What a transformation acts on: a number, or several at once. All are rounded alike.
pub trait Operand<R: Real, S: Simd>: Copy {
    /// factor·`self`.
    fn scaled(self, simd: S, factor: R) -> Self;
    /// `self` + factor·x.
    fn plus(self, simd: S, factor: R, x: Self) -> Self;
}

impl<R: Real, S: Simd> Operand<R, S> for R {
    #[inline(always)]
    fn scaled(self, _: S, factor: R) -> Self {
        self * factor
    }

    #[inline(always)]
    fn plus(self, simd: S, factor: R, x: Self) -> Self {
        simd.mul_add(factor, x, self)
    }
}

impl<R: Real, S: Simd> Operand<R, S> for Lanes<R, S> {
    #[inline(always)]
    fn scaled(self, simd: S, factor: R) -> Self {
        self.times(simd.splat(factor))
    }

    #[inline(always)]
    fn plus(self, simd: S, factor: R, x: Self) -> Self {
        x.times_add(simd.splat(factor), self)
    }
}

/// An orthogonal matrix of order `N`.
pub trait Transform<R: Real, const N: usize>: Copy + Sync {
    /// Its product with `x`.
    fn times<S: Simd, V: Operand<R, S>>(self, simd: S, x: [V; N]) -> [V; N];
}

impl<R: Real> Transform<R, 2> for Rotation<R> {
    #[inline(always)]
    fn times<S: Simd, V: Operand<R, S>>(self, simd: S, [x, y]: [V; 2]) -> [V; 2] {
        // In a chain of rotations x is the result of the one before, so it comes in last.
        [
            y.scaled(simd, self.s).plus(simd, self.c, x),
            y.scaled(simd, self.c).plus(simd, -self.s, x),
        ]
    }
}

impl<R: Real> Transform<R, 3> for Reflector<R> {
    #[inline(always)]
    fn times<S: Simd, V: Operand<R, S>>(self, simd: S, [x, y, z]: [V; 3]) -> [V; 3] {
        let sum = x.plus(simd, self.v[0], y).plus(simd, self.v[1], z);
        [
            x.plus(simd, -self.tau, sum),
            y.plus(simd, -self.weights[0], sum),
            z.plus(simd, -self.weights[1], sum),
        ]
    }
}

/// For a reflection that was made from a vector whose last entry is zero.
impl<R: Real> Transform<R, 2> for Reflector<R> {
    #[inline(always)]
    fn times<S: Simd, V: Operand<R, S>>(self, simd: S, [x, y]: [V; 2]) -> [V; 2] {
        let sum = x.plus(simd, self.v[0], y);
        [x.plus(simd, -self.tau, sum), y.plus(simd, -self.weights[0], sum)]
    }
}
