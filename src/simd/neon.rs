//! NEON, which every AArch64 processor has: 32 registers of 128 bits.
//!
//! They are taken in pairs, which gives the kernels the shapes that they have with AVX2. A tile of
//! two lanes leaves too little work in a loop: with single registers, `rs` of order 20 or 60 runs 1.4
//! times the instructions.

use std::arch::aarch64::*;

use super::body::Body;
use super::lanes::Simd;
use crate::matrix::Real;
use crate::matrix::register::{Halves, Register, operations};

#[derive(Clone, Copy, Debug)]
pub struct Neon;

// SAFETY: the target includes the instruction set.
unsafe impl Simd for Neon {
    type Register<R: Real> = Halves<R::Neon>;
    const REGISTERS: usize = 32 / 2;
    const FUSED: bool = true;

    #[inline(always)]
    fn vectorize<O>(self, body: impl FnOnce() -> O) -> O {
        body.out_of_line()
    }
}

/// NEON selects by a register of lanes, but has no masked load or store, so those go lane by lane
/// and test bits. A mask has both forms, and the compiler drops the one that is not used.
#[derive(Clone, Copy)]
pub struct NeonMask<V> {
    lanes: V,
    bits: u32,
}

/// Lane k holds 2ᵏ.
const BITS_64: [u64; 2] = [1, 2];
const BITS_32: [u32; 4] = [1, 2, 4, 8];

#[inline(always)]
fn mask_64(lanes: uint64x2_t) -> NeonMask<uint64x2_t> {
    // SAFETY: the target includes the instruction set, and the array fills a register.
    let bits = unsafe { vaddvq_u64(vandq_u64(lanes, vld1q_u64(BITS_64.as_ptr()))) as u32 };
    NeonMask { lanes, bits }
}

#[inline(always)]
fn mask_32(lanes: uint32x4_t) -> NeonMask<uint32x4_t> {
    // SAFETY: as above.
    let bits = unsafe { vaddvq_u32(vandq_u32(lanes, vld1q_u32(BITS_32.as_ptr()))) };
    NeonMask { lanes, bits }
}

/// Runs `body` with the constant `LANE` equal to each listed lane that is in the mask.
macro_rules! for_lanes_in {
    ($mask:expr, [$($listed:literal),*], |$lane:ident| $body:expr) => {$(
        if $mask.bits & 1 << $listed != 0 {
            const $lane: i32 = $listed;
            $body
        }
    )*};
}

impl Register<f64> for float64x2_t {
    const LANES: usize = 2;
    type Mask = NeonMask<uint64x2_t>;

    operations! {
        splat(x: f64) -> Self = vdupq_n_f64(x);
        load(from: *const f64) -> Self = vld1q_f64(from);
        store(self, to: *mut f64) = vst1q_f64(to, self);
        load_masked(from: *const f64, mask: Self::Mask) -> Self = {
            let mut x = Self::splat(0.0);
            for_lanes_in!(mask, [0, 1], |K| x = vld1q_lane_f64::<K>(from.wrapping_add(K as _), x));
            x
        };
        store_masked(self, to: *mut f64, mask: Self::Mask) = {
            for_lanes_in!(mask, [0, 1], |K| vst1q_lane_f64::<K>(to.wrapping_add(K as _), self));
        };

        add(self, other: Self) -> Self = vaddq_f64(self, other);
        sub(self, other: Self) -> Self = vsubq_f64(self, other);
        mul(self, other: Self) -> Self = vmulq_f64(self, other);
        div(self, other: Self) -> Self = vdivq_f64(self, other);
        sqrt(self) -> Self = vsqrtq_f64(self);
        mul_add(self, factor: Self, addend: Self) -> Self = vfmaq_f64(addend, self, factor);
        neg_mul_add(self, factor: Self, addend: Self) -> Self = vfmsq_f64(addend, self, factor);
        // Neither `fmax` nor `fmaxnm` treats NaN as the other instruction sets do.
        max(self, other: Self) -> Self = vbslq_f64(vcgtq_f64(other, self), other, self);
        min(self, other: Self) -> Self = vbslq_f64(vcltq_f64(other, self), other, self);
        abs(self) -> Self = vabsq_f64(self);
        flip_sign(self, sign: Self) -> Self = {
            let sign = vandq_u64(vreinterpretq_u64_f64(sign), vdupq_n_u64(1 << 63));
            vreinterpretq_f64_u64(veorq_u64(vreinterpretq_u64_f64(self), sign))
        };
        sum(self) -> f64 = vaddvq_f64(self);
        interleave(self, other: Self) -> (Self, Self) =
            (vzip1q_f64(self, other), vzip2q_f64(self, other));

        less(self, other: Self) -> Self::Mask = mask_64(vcltq_f64(self, other));
        less_or_equal(self, other: Self) -> Self::Mask = mask_64(vcleq_f64(self, other));
        equal(self, other: Self) -> Self::Mask = mask_64(vceqq_f64(self, other));
        select(mask: Self::Mask, chosen: Self, otherwise: Self) -> Self =
            vbslq_f64(mask.lanes, chosen, otherwise);
        mask_from_bits(bits: u32) -> Self::Mask = {
            let lanes = vtstq_u64(vdupq_n_u64(bits.into()), vld1q_u64(BITS_64.as_ptr()));
            NeonMask { lanes, bits: bits & 0b11 }
        };
        mask_to_bits(mask: Self::Mask) -> u32 = mask.bits;
        mask_and(a: Self::Mask, b: Self::Mask) -> Self::Mask = mask_64(vandq_u64(a.lanes, b.lanes));
        mask_or(a: Self::Mask, b: Self::Mask) -> Self::Mask = mask_64(vorrq_u64(a.lanes, b.lanes));
        mask_not(a: Self::Mask) -> Self::Mask = mask_64(vceqzq_u64(a.lanes));
    }
}

impl Register<f32> for float32x4_t {
    const LANES: usize = 4;
    type Mask = NeonMask<uint32x4_t>;

    operations! {
        splat(x: f32) -> Self = vdupq_n_f32(x);
        load(from: *const f32) -> Self = vld1q_f32(from);
        store(self, to: *mut f32) = vst1q_f32(to, self);
        load_masked(from: *const f32, mask: Self::Mask) -> Self = {
            let mut x = Self::splat(0.0);
            for_lanes_in!(mask, [0, 1, 2, 3], |K| {
                x = vld1q_lane_f32::<K>(from.wrapping_add(K as _), x)
            });
            x
        };
        store_masked(self, to: *mut f32, mask: Self::Mask) = {
            for_lanes_in!(mask, [0, 1, 2, 3], |K| vst1q_lane_f32::<K>(to.wrapping_add(K as _), self));
        };

        add(self, other: Self) -> Self = vaddq_f32(self, other);
        sub(self, other: Self) -> Self = vsubq_f32(self, other);
        mul(self, other: Self) -> Self = vmulq_f32(self, other);
        div(self, other: Self) -> Self = vdivq_f32(self, other);
        sqrt(self) -> Self = vsqrtq_f32(self);
        mul_add(self, factor: Self, addend: Self) -> Self = vfmaq_f32(addend, self, factor);
        neg_mul_add(self, factor: Self, addend: Self) -> Self = vfmsq_f32(addend, self, factor);
        max(self, other: Self) -> Self = vbslq_f32(vcgtq_f32(other, self), other, self);
        min(self, other: Self) -> Self = vbslq_f32(vcltq_f32(other, self), other, self);
        abs(self) -> Self = vabsq_f32(self);
        flip_sign(self, sign: Self) -> Self = {
            let sign = vandq_u32(vreinterpretq_u32_f32(sign), vdupq_n_u32(1 << 31));
            vreinterpretq_f32_u32(veorq_u32(vreinterpretq_u32_f32(self), sign))
        };
        sum(self) -> f32 = vaddv_f32(vadd_f32(vget_low_f32(self), vget_high_f32(self)));
        interleave(self, other: Self) -> (Self, Self) =
            (vzip1q_f32(self, other), vzip2q_f32(self, other));

        less(self, other: Self) -> Self::Mask = mask_32(vcltq_f32(self, other));
        less_or_equal(self, other: Self) -> Self::Mask = mask_32(vcleq_f32(self, other));
        equal(self, other: Self) -> Self::Mask = mask_32(vceqq_f32(self, other));
        select(mask: Self::Mask, chosen: Self, otherwise: Self) -> Self =
            vbslq_f32(mask.lanes, chosen, otherwise);
        mask_from_bits(bits: u32) -> Self::Mask = {
            let lanes = vtstq_u32(vdupq_n_u32(bits), vld1q_u32(BITS_32.as_ptr()));
            NeonMask { lanes, bits: bits & 0b1111 }
        };
        mask_to_bits(mask: Self::Mask) -> u32 = mask.bits;
        mask_and(a: Self::Mask, b: Self::Mask) -> Self::Mask = mask_32(vandq_u32(a.lanes, b.lanes));
        mask_or(a: Self::Mask, b: Self::Mask) -> Self::Mask = mask_32(vorrq_u32(a.lanes, b.lanes));
        mask_not(a: Self::Mask) -> Self::Mask = mask_32(vmvnq_u32(a.lanes));
    }
}
