//! AVX2 and FMA: 16 registers of 256 bits.

use std::arch::x86_64::*;

use super::body::Body;
use super::lanes::Simd;
use crate::matrix::Real;
use crate::matrix::register::{MAX_LANES, Register, operations};

/// Proof that the processor has AVX2 and FMA.
#[derive(Clone, Copy, Debug)]
pub struct Avx2(());

impl Avx2 {
    pub(super) fn detect() -> Option<Self> {
        let present = is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma");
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
unsafe impl Simd for Avx2 {
    type Register<R: Real> = R::Avx2;
    const REGISTERS: usize = 16;
    const FUSED: bool = true;

    #[inline(always)]
    fn vectorize<O>(self, body: impl FnOnce() -> O) -> O {
        // SAFETY: `self` proves that the features are there.
        unsafe { body.on_avx2() }
    }
}

impl Register<f64> for __m256d {
    const LANES: usize = 4;
    type Mask = Self;

    operations! {
        splat(x: f64) -> Self = _mm256_set1_pd(x);
        load(from: *const f64) -> Self = _mm256_loadu_pd(from);
        store(self, to: *mut f64) = _mm256_storeu_pd(to, self);
        load_masked(from: *const f64, mask: Self) -> Self =
            _mm256_maskload_pd(from, _mm256_castpd_si256(mask));
        store_masked(self, to: *mut f64, mask: Self) =
            _mm256_maskstore_pd(to, _mm256_castpd_si256(mask), self);

        add(self, other: Self) -> Self = _mm256_add_pd(self, other);
        sub(self, other: Self) -> Self = _mm256_sub_pd(self, other);
        mul(self, other: Self) -> Self = _mm256_mul_pd(self, other);
        div(self, other: Self) -> Self = _mm256_div_pd(self, other);
        sqrt(self) -> Self = _mm256_sqrt_pd(self);
        mul_add(self, factor: Self, addend: Self) -> Self = _mm256_fmadd_pd(self, factor, addend);
        neg_mul_add(self, factor: Self, addend: Self) -> Self =
            _mm256_fnmadd_pd(self, factor, addend);
        max(self, other: Self) -> Self = _mm256_max_pd(other, self);
        min(self, other: Self) -> Self = _mm256_min_pd(other, self);
        abs(self) -> Self = _mm256_andnot_pd(Self::splat(-0.0), self);
        flip_sign(self, sign: Self) -> Self =
            _mm256_xor_pd(self, _mm256_and_pd(sign, Self::splat(-0.0)));
        sum(self) -> f64 = {
            let half = _mm_add_pd(_mm256_castpd256_pd128(self), _mm256_extractf128_pd::<1>(self));
            _mm_cvtsd_f64(_mm_add_sd(half, _mm_unpackhi_pd(half, half)))
        };
        interleave(self, other: Self) -> (Self, Self) = {
            let (low, high) = (_mm256_unpacklo_pd(self, other), _mm256_unpackhi_pd(self, other));
            (_mm256_permute2f128_pd::<0x20>(low, high), _mm256_permute2f128_pd::<0x31>(low, high))
        };
        // From two rounds of `interleave`, the compiler would make twice as many shuffles, and slow ones.
        transpose(square: &mut [Self; MAX_LANES]) = {
            let [a, b, c, d, ..] = *square;
            let even = [_mm256_unpacklo_pd(a, b), _mm256_unpacklo_pd(c, d)];
            let odd = [_mm256_unpackhi_pd(a, b), _mm256_unpackhi_pd(c, d)];
            square[0] = _mm256_permute2f128_pd::<0x20>(even[0], even[1]);
            square[1] = _mm256_permute2f128_pd::<0x20>(odd[0], odd[1]);
            square[2] = _mm256_permute2f128_pd::<0x31>(even[0], even[1]);
            square[3] = _mm256_permute2f128_pd::<0x31>(odd[0], odd[1]);
        };

        less(self, other: Self) -> Self = _mm256_cmp_pd::<_CMP_LT_OQ>(self, other);
        less_or_equal(self, other: Self) -> Self = _mm256_cmp_pd::<_CMP_LE_OQ>(self, other);
        equal(self, other: Self) -> Self = _mm256_cmp_pd::<_CMP_EQ_OQ>(self, other);
        select(mask: Self, chosen: Self, otherwise: Self) -> Self =
            _mm256_blendv_pd(otherwise, chosen, mask);
        mask_from_bits(bits: u32) -> Self = {
            let lanes = _mm256_setr_epi64x(1, 2, 4, 8);
            let chosen = _mm256_and_si256(_mm256_set1_epi64x(bits.into()), lanes);
            _mm256_castsi256_pd(_mm256_cmpeq_epi64(chosen, lanes))
        };
        mask_to_bits(mask: Self) -> u32 = _mm256_movemask_pd(mask) as u32;
        mask_and(a: Self, b: Self) -> Self = _mm256_and_pd(a, b);
        mask_or(a: Self, b: Self) -> Self = _mm256_or_pd(a, b);
        mask_not(a: Self) -> Self = _mm256_xor_pd(a, Self::mask_from_bits(!0));
    }
}

impl Register<f32> for __m256 {
    const LANES: usize = 8;
    type Mask = Self;

    operations! {
        splat(x: f32) -> Self = _mm256_set1_ps(x);
        load(from: *const f32) -> Self = _mm256_loadu_ps(from);
        store(self, to: *mut f32) = _mm256_storeu_ps(to, self);
        load_masked(from: *const f32, mask: Self) -> Self =
            _mm256_maskload_ps(from, _mm256_castps_si256(mask));
        store_masked(self, to: *mut f32, mask: Self) =
            _mm256_maskstore_ps(to, _mm256_castps_si256(mask), self);

        add(self, other: Self) -> Self = _mm256_add_ps(self, other);
        sub(self, other: Self) -> Self = _mm256_sub_ps(self, other);
        mul(self, other: Self) -> Self = _mm256_mul_ps(self, other);
        div(self, other: Self) -> Self = _mm256_div_ps(self, other);
        sqrt(self) -> Self = _mm256_sqrt_ps(self);
        mul_add(self, factor: Self, addend: Self) -> Self = _mm256_fmadd_ps(self, factor, addend);
        neg_mul_add(self, factor: Self, addend: Self) -> Self =
            _mm256_fnmadd_ps(self, factor, addend);
        max(self, other: Self) -> Self = _mm256_max_ps(other, self);
        min(self, other: Self) -> Self = _mm256_min_ps(other, self);
        abs(self) -> Self = _mm256_andnot_ps(Self::splat(-0.0), self);
        flip_sign(self, sign: Self) -> Self =
            _mm256_xor_ps(self, _mm256_and_ps(sign, Self::splat(-0.0)));
        sum(self) -> f32 = {
            let half = _mm_add_ps(_mm256_castps256_ps128(self), _mm256_extractf128_ps::<1>(self));
            let quarter = _mm_add_ps(half, _mm_movehl_ps(half, half));
            _mm_cvtss_f32(_mm_add_ss(quarter, _mm_movehdup_ps(quarter)))
        };
        interleave(self, other: Self) -> (Self, Self) = {
            let (low, high) = (_mm256_unpacklo_ps(self, other), _mm256_unpackhi_ps(self, other));
            (_mm256_permute2f128_ps::<0x20>(low, high), _mm256_permute2f128_ps::<0x31>(low, high))
        };

        less(self, other: Self) -> Self = _mm256_cmp_ps::<_CMP_LT_OQ>(self, other);
        less_or_equal(self, other: Self) -> Self = _mm256_cmp_ps::<_CMP_LE_OQ>(self, other);
        equal(self, other: Self) -> Self = _mm256_cmp_ps::<_CMP_EQ_OQ>(self, other);
        select(mask: Self, chosen: Self, otherwise: Self) -> Self =
            _mm256_blendv_ps(otherwise, chosen, mask);
        mask_from_bits(bits: u32) -> Self = {
            let lanes = _mm256_setr_epi32(1, 2, 4, 8, 16, 32, 64, 128);
            let chosen = _mm256_and_si256(_mm256_set1_epi32(bits as i32), lanes);
            _mm256_castsi256_ps(_mm256_cmpeq_epi32(chosen, lanes))
        };
        mask_to_bits(mask: Self) -> u32 = _mm256_movemask_ps(mask) as u32;
        mask_and(a: Self, b: Self) -> Self = _mm256_and_ps(a, b);
        mask_or(a: Self, b: Self) -> Self = _mm256_or_ps(a, b);
        mask_not(a: Self) -> Self = _mm256_xor_ps(a, Self::mask_from_bits(!0));
    }
}
