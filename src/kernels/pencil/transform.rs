//! Orthogonal transformations of two or three neighbouring rows or columns.

use crate::kernels::reflection::Reflection;
use crate::kernels::rotation::Rotation;
use crate::matrix::Real;
use crate::matrix::simd::{Lanes, Simd};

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
    fn image<S: Simd, V: Operand<R, S>>(self, simd: S, x: [V; N]) -> [V; N];
}

impl<R: Real> Transform<R, 2> for Rotation<R> {
    #[inline(always)]
    fn image<S: Simd, V: Operand<R, S>>(self, simd: S, [x, y]: [V; 2]) -> [V; 2] {
        // In a chain of rotations x is the result of the one before, so it comes in last.
        [
            y.scaled(simd, self.s).plus(simd, self.c, x),
            y.scaled(simd, self.c).plus(simd, -self.s, x),
        ]
    }
}

/// The reflection I + w·vᵀ of order three with v₀ = 1. If v₂ = 0, it serves for order two as well.
#[derive(Clone, Copy, Debug)]
pub struct Reflector<R> {
    v: [R; 2],
    w: [R; 3],
}

impl<R: Real> Reflector<R> {
    pub const IDENTITY: Self = Self {
        v: [R::ZERO; 2],
        w: [R::ZERO; 3],
    };

    /// Whether the squares of x neither overflow nor underflow.
    #[inline(always)]
    pub fn is_in_range<S: Simd>(simd: S, x: [R; 3]) -> bool {
        sum_of_squares(simd, x).is_safe_square()
    }

    /// The reflection that clears all of such an x but its first entry, and what that entry becomes.
    #[inline(always)]
    pub fn clearing_in_range<S: Simd>(simd: S, x: [R; 3]) -> (Self, R) {
        let (Reflection { tau, image }, factor) =
            Reflection::of(x[0], sum_of_squares(simd, x).sqrt());
        let v = [x[1] * factor, x[2] * factor];
        let w = [-tau, -tau * v[0], -tau * v[1]];
        (Self { v, w }, image)
    }
}

#[inline(always)]
fn sum_of_squares<R: Real, S: Simd>(simd: S, x: [R; 3]) -> R {
    simd.mul_add(x[0], x[0], simd.mul_add(x[1], x[1], x[2] * x[2]))
}

impl<R: Real> Transform<R, 3> for Reflector<R> {
    #[inline(always)]
    fn image<S: Simd, V: Operand<R, S>>(self, simd: S, [x, y, z]: [V; 3]) -> [V; 3] {
        let sum = x.plus(simd, self.v[0], y).plus(simd, self.v[1], z);
        [
            x.plus(simd, self.w[0], sum),
            y.plus(simd, self.w[1], sum),
            z.plus(simd, self.w[2], sum),
        ]
    }
}

impl<R: Real> Transform<R, 2> for Reflector<R> {
    #[inline(always)]
    fn image<S: Simd, V: Operand<R, S>>(self, simd: S, [x, y]: [V; 2]) -> [V; 2] {
        let sum = x.plus(simd, self.v[0], y);
        [x.plus(simd, self.w[0], sum), y.plus(simd, self.w[1], sum)]
    }
}
