//! Two neighbouring reals in one short register.

use super::lanes::Simd;
use crate::matrix::Real;

/// factor·x, plus the addend if there is one.
#[inline(always)]
pub fn pair_mul_add<R: Real, S: Simd>(
    simd: S,
    factor: R,
    x: [R; 2],
    addend: Option<[R; 2]>,
) -> [R; 2] {
    // Left to itself, the compiler leaves the pair unpacked, or vectorises the short loop around it.
    #[cfg(target_arch = "x86_64")]
    if const { S::FUSED && size_of::<R>() == size_of::<f64>() } {
        use std::arch::x86_64::{_mm_fmadd_pd, _mm_mul_pd, _mm_set1_pd};
        use std::mem::transmute_copy;
        // SAFETY: these are two `f64`, and a fused `Simd` value proves that the processor has
        // multiply-add.
        return unsafe {
            let (factor, x) = (_mm_set1_pd(factor.to_f64()), transmute_copy(&x));
            transmute_copy(&match addend {
                Some(addend) => _mm_fmadd_pd(factor, x, transmute_copy(&addend)),
                None => _mm_mul_pd(factor, x),
            })
        };
    }
    #[cfg(target_arch = "aarch64")]
    if const { S::FUSED && size_of::<R>() == size_of::<f64>() } {
        use std::arch::aarch64::{vdupq_n_f64, vfmaq_f64, vmulq_f64};
        use std::mem::transmute_copy;
        // SAFETY: these are two `f64`, and a fused `Simd` value proves that the processor has NEON.
        return unsafe {
            let (factor, x) = (vdupq_n_f64(factor.to_f64()), transmute_copy(&x));
            transmute_copy(&match addend {
                Some(addend) => vfmaq_f64(transmute_copy(&addend), factor, x),
                None => vmulq_f64(factor, x),
            })
        };
    }
    match addend {
        Some([a, b]) => [simd.mul_add(factor, x[0], a), simd.mul_add(factor, x[1], b)],
        None => [factor * x[0], factor * x[1]],
    }
}
