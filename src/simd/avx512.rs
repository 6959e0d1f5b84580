//! AVX-512: 32 registers of 512 bits.

use std::arch::x86_64::*;

use super::body::Body;
use super::lanes::Simd;
use crate::matrix::Real;
use crate::matrix::register::{Register, operations};

/// Proof that the processor has AVX-512.
#[derive(Clone, Copy, Debug)]
pub struct Avx512(());

impl Avx512 {
    pub(super) fn detect() -> Option<Self> {
        let present = is_x86_feature_detected!("avx512f")
            && is_x86_feature_detected!("avx512dq")
            && is_x86_feature_detected!("avx512vl")
            && is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("fma");
        present.then_some(Self(()))
    }

    /// # Safety
    /// [`detect`](Self::detect) must have succeeded.
    #[inline(always)]
    pub(super) unsafe fn detected() -> Self {
        Self(())
    }
}

// SAFETY: a value is made only after the features were detected.
unsafe impl Simd for Avx512 {
    type Register<R: Real> = R::Avx512;
    const REGISTERS: usize = 32;
    const FUSED: bool = true;

    #[inline(always)]
    fn vectorize<O>(self, body: impl FnOnce() -> O) -> O {
        // SAFETY: `self` proves that the features are there.
        unsafe { body.on_avx512() }
    }
}

impl Register<f64> for __m512d {
    const LANES: usize = 8;
    type Mask = u8;

    operations! {
        splat(x: f64) -> Self = _mm512_set1_pd(x);
        load(from: *const f64) -> Self = _mm512_loadu_pd(from);
        store(self, to: *mut f64) = _mm512_storeu_pd(to, self);
        load_masked(from: *const f64, mask: u8) -> Self = _mm512_maskz_loadu_pd(mask, from);
        store_masked(self, to: *mut f64, mask: u8) = _mm512_mask_storeu_pd(to, mask, self);

        add(self, other: Self) -> Self = _mm512_add_pd(self, other);
        sub(self, other: Self) -> Self = _mm512_sub_pd(self, other);
        mul(self, other: Self) -> Self = _mm512_mul_pd(self, other);
        div(self, other: Self) -> Self = _mm512_div_pd(self, other);
        sqrt(self) -> Self = _mm512_sqrt_pd(self);
        inverse_sqrt(self) -> Self = {
            // Fourteen bits, times four terms of the series for 1/√(1 − error).
            let guess = _mm512_rsqrt14_pd(self);
            let error = self.mul(guess).neg_mul_add(guess, Self::splat(1.0));
            let tail = error.mul_add(Self::splat(35.0 / 128.0), Self::splat(5.0 / 16.0));
            let head = error.mul_add(Self::splat(3.0 / 8.0), Self::splat(0.5));
            guess.mul(error).mul_add(error.mul(error).mul_add(tail, head), guess)
        };
        mul_add(self, factor: Self, addend: Self) -> Self = _mm512_fmadd_pd(self, factor, addend);
        neg_mul_add(self, factor: Self, addend: Self) -> Self =
            _mm512_fnmadd_pd(self, factor, addend);
        max(self, other: Self) -> Self = _mm512_max_pd(other, self);
        min(self, other: Self) -> Self = _mm512_min_pd(other, self);
        abs(self) -> Self = _mm512_andnot_pd(Self::splat(-0.0), self);
        flip_sign(self, sign: Self) -> Self =
            _mm512_xor_pd(self, _mm512_and_pd(sign, Self::splat(-0.0)));
        sum(self) -> f64 = _mm512_reduce_add_pd(self);
        interleave(self, other: Self) -> (Self, Self) = {
            let low = _mm512_setr_epi64(0, 8, 1, 9, 2, 10, 3, 11);
            let high = _mm512_add_epi64(low, _mm512_set1_epi64(4));
            (_mm512_permutex2var_pd(self, low, other), _mm512_permutex2var_pd(self, high, other))
        };

        less(self, other: Self) -> u8 = _mm512_cmp_pd_mask::<_CMP_LT_OQ>(self, other);
        less_or_equal(self, other: Self) -> u8 = _mm512_cmp_pd_mask::<_CMP_LE_OQ>(self, other);
        equal(self, other: Self) -> u8 = _mm512_cmp_pd_mask::<_CMP_EQ_OQ>(self, other);
        select(mask: u8, chosen: Self, otherwise: Self) -> Self =
            _mm512_mask_blend_pd(mask, otherwise, chosen);
        mask_from_bits(bits: u32) -> u8 = bits as u8;
        mask_to_bits(mask: u8) -> u32 = mask.into();
        mask_and(a: u8, b: u8) -> u8 = a & b;
        mask_or(a: u8, b: u8) -> u8 = a | b;
        mask_not(a: u8) -> u8 = !a;
    }
}

impl Register<f32> for __m512 {
    const LANES: usize = 16;
    type Mask = u16;

    operations! {
        splat(x: f32) -> Self = _mm512_set1_ps(x);
        load(from: *const f32) -> Self = _mm512_loadu_ps(from);
        store(self, to: *mut f32) = _mm512_storeu_ps(to, self);
        load_masked(from: *const f32, mask: u16) -> Self = _mm512_maskz_loadu_ps(mask, from);
        store_masked(self, to: *mut f32, mask: u16) = _mm512_mask_storeu_ps(to, mask, self);

        add(self, other: Self) -> Self = _mm512_add_ps(self, other);
        sub(self, other: Self) -> Self = _mm512_sub_ps(self, other);
        mul(self, other: Self) -> Self = _mm512_mul_ps(self, other);
        div(self, other: Self) -> Self = _mm512_div_ps(self, other);
        sqrt(self) -> Self = _mm512_sqrt_ps(self);
        mul_add(self, factor: Self, addend: Self) -> Self = _mm512_fmadd_ps(self, factor, addend);
        neg_mul_add(self, factor: Self, addend: Self) -> Self =
            _mm512_fnmadd_ps(self, factor, addend);
        max(self, other: Self) -> Self = _mm512_max_ps(other, self);
        min(self, other: Self) -> Self = _mm512_min_ps(other, self);
        abs(self) -> Self = _mm512_andnot_ps(Self::splat(-0.0), self);
        flip_sign(self, sign: Self) -> Self =
            _mm512_xor_ps(self, _mm512_and_ps(sign, Self::splat(-0.0)));
        sum(self) -> f32 = _mm512_reduce_add_ps(self);
        interleave(self, other: Self) -> (Self, Self) = {
            let low = _mm512_setr_epi32(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
            let high = _mm512_add_epi32(low, _mm512_set1_epi32(8));
            (_mm512_permutex2var_ps(self, low, other), _mm512_permutex2var_ps(self, high, other))
        };

        less(self, other: Self) -> u16 = _mm512_cmp_ps_mask::<_CMP_LT_OQ>(self, other);
        less_or_equal(self, other: Self) -> u16 = _mm512_cmp_ps_mask::<_CMP_LE_OQ>(self, other);
        equal(self, other: Self) -> u16 = _mm512_cmp_ps_mask::<_CMP_EQ_OQ>(self, other);
        select(mask: u16, chosen: Self, otherwise: Self) -> Self =
            _mm512_mask_blend_ps(mask, otherwise, chosen);
        mask_from_bits(bits: u32) -> u16 = bits as u16;
        mask_to_bits(mask: u16) -> u32 = mask.into();
        mask_and(a: u16, b: u16) -> u16 = a & b;
        mask_or(a: u16, b: u16) -> u16 = a | b;
        mask_not(a: u16) -> u16 = !a;
    }
}
