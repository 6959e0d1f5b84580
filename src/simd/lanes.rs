//! Safe arithmetic on a register of real or complex scalars.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::register::on;
use super::{MAX_LANES, Mask, Register, Simd};
use crate::matrix::{Cursor, Real, Scalar};

type Raw<T, S> = <S as Simd>::Register<<T as Scalar>::Real>;

/// One scalar in each lane: a register of real parts and, if complex, one of imaginary parts.
#[derive(Clone, Copy)]
pub struct Lanes<T: Scalar, S: Simd> {
    pub(super) re: Raw<T, S>,
    im: T::IfComplex<Raw<T, S>>,
    pub(super) simd: S,
}

impl<T: Scalar, S: Simd> Lanes<T, S> {
    pub const COUNT: usize = Raw::<T, S>::LANES;

    #[inline(always)]
    pub(super) fn new(simd: S, re: Raw<T, S>, im: Raw<T, S>) -> Self {
        let im = T::keep(im);
        Self { re, im, simd }
    }

    /// For real scalars this is a stand-in, and whatever is computed from it is dropped.
    #[inline(always)]
    pub(super) fn raw_im(self) -> Raw<T, S> {
        T::kept(self.im, self.re)
    }

    #[inline(always)]
    pub(super) fn splat(simd: S, x: T) -> Self {
        on!(simd, Self::new(simd, Register::splat(x.re()), Register::splat(x.im())))
    }

    #[inline(always)]
    pub fn simd(self) -> S {
        self.simd
    }

    /// A real scalar drops `im`.
    #[inline(always)]
    pub fn from_parts(re: Lanes<T::Real, S>, im: Lanes<T::Real, S>) -> Self {
        Self::new(re.simd, re.re, im.re)
    }

    #[inline(always)]
    pub fn re(self) -> Lanes<T::Real, S> {
        Lanes::new(self.simd, self.re, self.re)
    }

    #[inline(always)]
    pub fn im(self) -> Lanes<T::Real, S> {
        if T::IS_COMPLEX {
            Lanes::new(self.simd, self.raw_im(), self.raw_im())
        } else {
            self.simd.zero()
        }
    }

    /// # Safety
    /// [`COUNT`](Self::COUNT) contiguous entries from `from` must be valid for reading.
    #[inline(always)]
    pub unsafe fn load(simd: S, from: Cursor<T>) -> Self {
        // SAFETY: the caller's promise, and `simd` for the instruction set.
        unsafe { Self::new(simd, Register::load(from.re()), Register::load(from.im())) }
    }

    /// The lanes outside `mask` are zero.
    ///
    /// # Safety
    /// The entries of the lanes in `mask` must be valid for reading.
    #[inline(always)]
    pub unsafe fn load_masked(from: Cursor<T>, mask: Mask<T::Real, S>) -> Self {
        // SAFETY: the caller's promise, and the mask's proof for the instruction set.
        unsafe {
            let re = Register::load_masked(from.re(), mask.raw);
            Self::new(mask.simd, re, Register::load_masked(from.im(), mask.raw))
        }
    }

    /// # Safety
    /// [`COUNT`](Self::COUNT) contiguous entries from `to` must be valid for writing.
    #[inline(always)]
    pub unsafe fn store(self, to: Cursor<T>) {
        // SAFETY: the caller's promise, and `self` for the instruction set.
        unsafe {
            self.re.store(to.re());
            if T::IS_COMPLEX {
                self.raw_im().store(to.im());
            }
        }
    }

    /// # Safety
    /// The entries of the lanes in `mask` must be valid for writing.
    #[inline(always)]
    pub unsafe fn store_masked(self, to: Cursor<T>, mask: Mask<T::Real, S>) {
        // SAFETY: the caller's promise, and `self` for the instruction set.
        unsafe {
            self.re.store_masked(to.re(), mask.raw);
            if T::IS_COMPLEX {
                self.raw_im().store_masked(to.im(), mask.raw);
            }
        }
    }

    /// Lane `k` of a register that is in memory.
    #[inline(always)]
    pub fn lane(&self, k: usize) -> T {
        assert!(k < Self::COUNT);
        let (re, im) = (&raw const self.re, &raw const self.im);
        // SAFETY: a register is laid out as its lanes, and for a complex scalar `im` is a register.
        unsafe {
            let im = if T::IS_COMPLEX { im.cast::<T::Real>().add(k).read() } else { T::Real::ZERO };
            T::from_parts(re.cast::<T::Real>().add(k).read(), im)
        }
    }

    #[inline(always)]
    pub fn set_lane(&mut self, k: usize, x: T) {
        assert!(k < Self::COUNT);
        // SAFETY: as in `lane`.
        unsafe {
            (&raw mut self.re).cast::<T::Real>().add(k).write(x.re());
            if T::IS_COMPLEX {
                (&raw mut self.im).cast::<T::Real>().add(k).write(x.im());
            }
        }
    }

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
    fn turned_times_add(self, plus: bool, factor: Lanes<T::Real, S>, addend: Self) -> Self {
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
        self.turned_times_add(true, factor.im(), self.times_add(factor.re(), addend))
    }

    /// `addend` − `self`·`factor`.
    #[inline(always)]
    pub fn neg_mul_add(self, factor: Self, addend: Self) -> Self {
        self.turned_times_add(false, factor.im(), self.neg_times_add(factor.re(), addend))
    }

    /// `addend` + conj(`self`)·`factor`.
    #[inline(always)]
    pub fn conj_mul_add(self, factor: Self, addend: Self) -> Self {
        factor.turned_times_add(false, self.im(), factor.times_add(self.re(), addend))
    }

    /// `addend` − conj(`self`)·`factor`.
    #[inline(always)]
    pub fn conj_neg_mul_add(self, factor: Self, addend: Self) -> Self {
        factor.turned_times_add(true, self.im(), factor.neg_times_add(self.re(), addend))
    }

    /// `addend` + |`self`|².
    #[inline(always)]
    pub fn add_modulus_squared(self, addend: Lanes<T::Real, S>) -> Lanes<T::Real, S> {
        let sum = self.re().times_add(self.re(), addend);
        if T::IS_COMPLEX { self.im().times_add(self.im(), sum) } else { sum }
    }

    /// The sum of the lanes.
    #[inline(always)]
    pub fn sum(self) -> T {
        on!(self.simd, T::from_parts(self.re.sum(), self.raw_im().sum()))
    }

    /// The quotient by real lanes.
    #[inline(always)]
    pub fn over(self, divisor: Lanes<T::Real, S>) -> Self {
        Self::from_parts(self.re() / divisor, self.im() / divisor)
    }

    /// In lane k, the sum of the lanes of `square[k]`.
    #[inline(always)]
    pub fn sum_each(mut square: [Self; MAX_LANES]) -> Self {
        for round in 0..Self::COUNT.ilog2() {
            let half = Self::COUNT >> (round + 1);
            for k in 0..Self::COUNT / 2 {
                if k < half {
                    let (low, high) = square[k].interleave(square[k + half]);
                    square[k] = low + high;
                }
            }
        }
        square[0]
    }

    /// (a₀ b₀ a₁ b₁ …), in two registers.
    #[inline(always)]
    fn interleave(self, other: Self) -> (Self, Self) {
        let re = on!(self.simd, self.re.interleave(other.re));
        let im = on!(self.simd, self.raw_im().interleave(other.raw_im()));
        (Self::new(self.simd, re.0, im.0), Self::new(self.simd, re.1, im.1))
    }

    /// Transposes the square held in the first [`COUNT`](Self::COUNT) registers.
    #[inline(always)]
    pub fn transpose(square: &mut [Self; MAX_LANES]) {
        // Each round rotates the bits of (register, lane) by one place.
        for _ in 0..Self::COUNT.ilog2() {
            let old = *square;
            for k in 0..Self::COUNT / 2 {
                (square[2 * k], square[2 * k + 1]) = old[k].interleave(old[k + Self::COUNT / 2]);
            }
        }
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

    /// The lanes, followed by zeros.
    #[inline(always)]
    pub fn to_array(self) -> [R; MAX_LANES] {
        let mut lanes = [R::ZERO; MAX_LANES];
        // SAFETY: no register has more than MAX_LANES lanes.
        unsafe { self.store(Cursor::real(lanes.as_mut_ptr())) };
        lanes
    }

    #[inline(always)]
    pub fn from_fn(simd: S, mut lane: impl FnMut(usize) -> R) -> Self {
        let mut lanes = [R::ZERO; MAX_LANES];
        for (k, entry) in lanes[..Self::COUNT].iter_mut().enumerate() {
            *entry = lane(k);
        }
        // SAFETY: no register has more than MAX_LANES lanes.
        unsafe { Self::load(simd, Cursor::real(lanes.as_mut_ptr())) }
    }

    #[inline(always)]
    pub fn largest(self) -> R {
        let mut folded = self;
        for _ in 0..Self::COUNT.ilog2() {
            let (low, high) = folded.interleave(folded);
            folded = low.max(high);
        }
        folded.to_array()[0]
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
        self.turned_times_add(true, other.im(), self.times(other.re()))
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
