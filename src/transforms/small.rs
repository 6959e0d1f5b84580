//! Unitary transformations of two or three neighbouring rows or columns.

use crate::matrix::Scalar;
use crate::simd::{Lanes, Simd};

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
            simd.mul_add(x.re(), factor, self.re()),
            simd.mul_add(x.im(), factor, self.im()),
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
