//! Registers as plain values, which the compiler maps to whatever the target always has.

use super::body::Body;
use super::lanes::Simd;
use crate::matrix::Real;
use crate::matrix::register::{Halves, Register, Single, operations};

/// 128-bit registers in plain Rust: the twin of every other instruction set.
#[derive(Clone, Copy, Debug)]
pub struct Portable;

/// One scalar at a time, for strided data.
#[derive(Clone, Copy, Debug)]
pub struct OneLane;

// SAFETY: plain Rust runs everywhere.
unsafe impl Simd for Portable {
    type Register<R: Real> = R::Portable;
    const REGISTERS: usize = 16;
    const FUSED: bool = false;

    #[inline(always)]
    fn vectorize<O>(self, body: impl FnOnce() -> O) -> O {
        body.out_of_line()
    }
}

// SAFETY: plain Rust runs everywhere.
unsafe impl Simd for OneLane {
    type Register<R: Real> = Single<R>;
    const REGISTERS: usize = 16;
    const FUSED: bool = false;

    #[inline(always)]
    fn vectorize<O>(self, body: impl FnOnce() -> O) -> O {
        body.out_of_line()
    }
}

impl<R: Real> Register<R> for Single<R> {
    const LANES: usize = 1;
    type Mask = bool;

    operations! {
        splat(x: R) -> Self = Self(x);
        load(from: *const R) -> Self = Self(*from);
        store(self, to: *mut R) = *to = self.0;
        load_masked(from: *const R, mask: bool) -> Self = Self(if mask { *from } else { R::ZERO });
        store_masked(self, to: *mut R, mask: bool) = if mask { *to = self.0 };

        add(self, other: Self) -> Self = Self(self.0 + other.0);
        sub(self, other: Self) -> Self = Self(self.0 - other.0);
        mul(self, other: Self) -> Self = Self(self.0 * other.0);
        div(self, other: Self) -> Self = Self(self.0 / other.0);
        sqrt(self) -> Self = Self(self.0.sqrt());
        mul_add(self, factor: Self, addend: Self) -> Self = Self(addend.0 + self.0 * factor.0);
        neg_mul_add(self, factor: Self, addend: Self) -> Self = Self(addend.0 - self.0 * factor.0);
        max(self, other: Self) -> Self = Self(self.0.max(other.0));
        min(self, other: Self) -> Self = Self(self.0.min(other.0));
        abs(self) -> Self = Self(self.0.abs());
        flip_sign(self, sign: Self) -> Self = Self(self.0 * R::ONE.copysign(sign.0));
        sum(self) -> R = self.0;
        interleave(self, other: Self) -> (Self, Self) = (self, other);

        less(self, other: Self) -> bool = self.0 < other.0;
        less_or_equal(self, other: Self) -> bool = self.0 <= other.0;
        equal(self, other: Self) -> bool = self.0 == other.0;
        select(mask: bool, chosen: Self, otherwise: Self) -> Self =
            if mask { chosen } else { otherwise };
        mask_from_bits(bits: u32) -> bool = bits & 1 == 1;
        mask_to_bits(mask: bool) -> u32 = mask as u32;
        mask_and(a: bool, b: bool) -> bool = a & b;
        mask_or(a: bool, b: bool) -> bool = a | b;
        mask_not(a: bool) -> bool = !a;
    }
}

impl<R: Real, H: Register<R>> Register<R> for Halves<H> {
    const LANES: usize = 2 * H::LANES;
    type Mask = (H::Mask, H::Mask);

    operations! {
        splat(x: R) -> Self = Self(H::splat(x), H::splat(x));
        load(from: *const R) -> Self = Self(H::load(from), H::load(from.add(H::LANES)));
        store(self, to: *mut R) = {
            self.0.store(to);
            self.1.store(to.add(H::LANES));
        };
        load_masked(from: *const R, mask: Self::Mask) -> Self =
            Self(H::load_masked(from, mask.0), H::load_masked(from.wrapping_add(H::LANES), mask.1));
        store_masked(self, to: *mut R, mask: Self::Mask) = {
            self.0.store_masked(to, mask.0);
            self.1.store_masked(to.wrapping_add(H::LANES), mask.1);
        };

        add(self, other: Self) -> Self = Self(self.0.add(other.0), self.1.add(other.1));
        sub(self, other: Self) -> Self = Self(self.0.sub(other.0), self.1.sub(other.1));
        mul(self, other: Self) -> Self = Self(self.0.mul(other.0), self.1.mul(other.1));
        div(self, other: Self) -> Self = Self(self.0.div(other.0), self.1.div(other.1));
        sqrt(self) -> Self = Self(self.0.sqrt(), self.1.sqrt());
        inverse_sqrt(self) -> Self = Self(self.0.inverse_sqrt(), self.1.inverse_sqrt());
        mul_add(self, factor: Self, addend: Self) -> Self =
            Self(self.0.mul_add(factor.0, addend.0), self.1.mul_add(factor.1, addend.1));
        neg_mul_add(self, factor: Self, addend: Self) -> Self =
            Self(self.0.neg_mul_add(factor.0, addend.0), self.1.neg_mul_add(factor.1, addend.1));
        max(self, other: Self) -> Self = Self(self.0.max(other.0), self.1.max(other.1));
        min(self, other: Self) -> Self = Self(self.0.min(other.0), self.1.min(other.1));
        abs(self) -> Self = Self(self.0.abs(), self.1.abs());
        flip_sign(self, sign: Self) -> Self =
            Self(self.0.flip_sign(sign.0), self.1.flip_sign(sign.1));
        sum(self) -> R = self.0.add(self.1).sum();
        interleave(self, other: Self) -> (Self, Self) = {
            let (low, high) = (self.0.interleave(other.0), self.1.interleave(other.1));
            (Self(low.0, low.1), Self(high.0, high.1))
        };

        less(self, other: Self) -> Self::Mask =
            (self.0.less(other.0), self.1.less(other.1));
        less_or_equal(self, other: Self) -> Self::Mask =
            (self.0.less_or_equal(other.0), self.1.less_or_equal(other.1));
        equal(self, other: Self) -> Self::Mask =
            (self.0.equal(other.0), self.1.equal(other.1));
        select(mask: Self::Mask, chosen: Self, otherwise: Self) -> Self =
            Self(H::select(mask.0, chosen.0, otherwise.0), H::select(mask.1, chosen.1, otherwise.1));
        mask_from_bits(bits: u32) -> Self::Mask =
            (H::mask_from_bits(bits), H::mask_from_bits(bits >> H::LANES));
        mask_to_bits(mask: Self::Mask) -> u32 =
            H::mask_to_bits(mask.0) | H::mask_to_bits(mask.1) << H::LANES;
        mask_and(a: Self::Mask, b: Self::Mask) -> Self::Mask =
            (H::mask_and(a.0, b.0), H::mask_and(a.1, b.1));
        mask_or(a: Self::Mask, b: Self::Mask) -> Self::Mask =
            (H::mask_or(a.0, b.0), H::mask_or(a.1, b.1));
        mask_not(a: Self::Mask) -> Self::Mask = (H::mask_not(a.0), H::mask_not(a.1));
    }
}
