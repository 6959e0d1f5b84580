//! Safe arithmetic in each lane.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::lanes::{Lanes, Simd};
use crate::matrix::register::{Register, on};
use crate::matrix::{Real, Scalar};

impl<T: Scalar, S: Simd> Lanes<T, S> {
    #[inline(always)]
    pub fn conjugate(self) -> Self {
        Self::from_parts(self.re(), -self.im())
    }

    /// The product with real lanes.
    #[inline(always)]
    pub fn times(self, factor: Lanes<T::Real, S>) -> Self {
        let (re, im) = on!(self.simd, (self.re.mul(factor.re), self.raw_im().mul(factor.re)));
        Self::new(self.simd, re, im)
    }

    /// `addend` + `self`·`factor`, for a real factor.
    #[inline(always)]
    pub fn times_add(self, factor: Lanes<T::Real, S>, addend: Self) -> Self {
        let re = on!(self.simd, self.re.mul_add(factor.re, addend.re));
        let im = on!(self.simd, self.raw_im().mul_add(factor.re, addend.raw_im()));
        Self::new(self.simd, re, im)
    }

    /// `addend` − `self`·`factor`, for a real factor.
    #[inline(always)]
    pub fn neg_times_add(self, factor: Lanes<T::Real, S>, addend: Self) -> Self {
        let re = on!(self.simd, self.re.neg_mul_add(factor.re, addend.re));
        let im = on!(self.simd, self.raw_im().neg_mul_add(factor.re, addend.raw_im()));
        Self::new(self.simd, re, im)
    }

    /// `addend` ± i·`self`·`factor`, for a real factor; just `addend` for real scalars.
    #[inline(always)]
    fn i_times_add(self, plus: bool, factor: Lanes<T::Real, S>, addend: Self) -> Self {
        if !T::IS_COMPLEX {
            addend
        } else if plus {
            let re = self.im().neg_times_add(factor, addend.re());
            Self::from_parts(re, self.re().times_add(factor, addend.im()))
        } else {
            let re = self.im().times_add(factor, addend.re());
            Self::from_parts(re, self.re().neg_times_add(factor, addend.im()))
        }
    }

    /// `addend` + `self`·`factor`.
    #[inline(always)]
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        self.i_times_add(true, factor.im(), self.times_add(factor.re(), addend))
    }

    /// `addend` − `self`·`factor`.
    #[inline(always)]
    pub fn neg_mul_add(self, factor: Self, addend: Self) -> Self {
        self.i_times_add(false, factor.im(), self.neg_times_add(factor.re(), addend))
    }

    /// `addend` + conj(`self`)·`factor`.
    #[inline(always)]
    pub fn conj_mul_add(self, factor: Self, addend: Self) -> Self {
        factor.i_times_add(false, self.im(), factor.times_add(self.re(), addend))
    }

    /// `addend` − conj(`self`)·`factor`.
    #[inline(always)]
    pub fn conj_neg_mul_add(self, factor: Self, addend: Self) -> Self {
        factor.i_times_add(true, self.im(), factor.neg_times_add(self.re(), addend))
    }

    /// `addend` + |`self`|².
    #[inline(always)]
    pub fn add_modulus_squared(self, addend: Lanes<T::Real, S>) -> Lanes<T::Real, S> {
        let sum = self.re().times_add(self.re(), addend);
        if T::IS_COMPLEX { self.im().times_add(self.im(), sum) } else { sum }
    }

    /// The quotient by real lanes.
    #[inline(always)]
    pub fn over(self, divisor: Lanes<T::Real, S>) -> Self {
        Self::from_parts(self.re() / divisor, self.im() / divisor)
    }
}

macro_rules! real_operations {
    ($($(#[$doc:meta])* $name:ident($($other:ident)?);)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        pub fn $name(self $(, $other: Self)?) -> Self {
            let raw = on!(self.simd, self.re.$name($($other.re)?));
            Self::new(self.simd, raw, raw)
        }
    )*};
}

impl<R: Real, S: Simd> Lanes<R, S> {
    real_operations! {
        sqrt();
        /// 1/√`self`, for a normal number.
        inverse_sqrt();
        abs();
        /// `self` where either is NaN.
        max(other);
        /// `self` where either is NaN.
        min(other);
        /// `self`, negated where `sign` has its sign bit set.
        flip_sign(sign);
    }
}

macro_rules! additive {
    ($($operator:ident $name:ident),*) => {$(
        impl<T: Scalar, S: Simd> $operator for Lanes<T, S> {
            type Output = Self;
            #[inline(always)]
            fn $name(self, other: Self) -> Self {
                let re = on!(self.simd, self.re.$name(other.re));
                Self::new(self.simd, re, on!(self.simd, self.raw_im().$name(other.raw_im())))
            }
        }
    )*};
}

additive!(Add add, Sub sub);

impl<T: Scalar, S: Simd> Mul for Lanes<T, S> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        self.i_times_add(true, other.im(), self.times(other.re()))
    }
}

impl<R: Real, S: Simd> Div for Lanes<R, S> {
    type Output = Self;
    #[inline(always)]
    fn div(self, other: Self) -> Self {
        let raw = on!(self.simd, self.re.div(other.re));
        Self::new(self.simd, raw, raw)
    }
}

impl<T: Scalar, S: Simd> Neg for Lanes<T, S> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        let minus = self.simd.splat(-T::Real::ONE);
        Self::from_parts(self.re().flip_sign(minus), self.im().flip_sign(minus))
    }
}
