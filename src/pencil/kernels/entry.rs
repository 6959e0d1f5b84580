//! An entry of A together with the same entry of B, in one short register.

use super::transform::Operand;
use crate::matrix::Real;
use crate::simd::Simd;

/// (aᵢⱼ, bᵢⱼ). Every transformation of a pencil treats both alike.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(transparent)]
pub struct Entry<R>(pub [R; 2]);

impl<R: Real> Entry<R> {
    pub const ZERO: Self = Self([R::ZERO; 2]);

    #[inline(always)]
    pub fn a(self) -> R {
        self.0[0]
    }

    #[inline(always)]
    pub fn b(self) -> R {
        self.0[1]
    }

    /// An entry below the diagonal, where B is zero.
    #[inline(always)]
    pub fn only_a(a: R) -> Self {
        Self([a, R::ZERO])
    }
}

impl<R: Real, S: Simd> Operand<R, S> for Entry<R> {
    #[inline(always)]
    fn scaled(self, _simd: S, factor: R) -> Self {
        #[cfg(target_arch = "x86_64")]
        if let Some(product) = fused::combine(_simd, factor, self, None) {
            return product;
        }
        Self([self.a() * factor, self.b() * factor])
    }

    #[inline(always)]
    fn plus(self, simd: S, factor: R, x: Self) -> Self {
        #[cfg(target_arch = "x86_64")]
        if let Some(sum) = fused::combine(simd, factor, x, Some(self)) {
            return sum;
        }
        Self([simd.mul_add(factor, x.a(), self.a()), simd.mul_add(factor, x.b(), self.b())])
    }
}

/// Left to itself, the compiler vectorises the loops around an entry instead, which are too short.
#[cfg(target_arch = "x86_64")]
mod fused {
    use std::arch::x86_64::{__m128d, _mm_fmadd_pd, _mm_mul_pd, _mm_set1_pd};
    use std::mem::transmute_copy;

    use super::*;

    /// factor·x, plus the addend if there is one; or nothing unless `R` is `f64` and `S` is fused.
    #[inline(always)]
    pub fn combine<R: Real, S: Simd>(
        _: S,
        factor: R,
        x: Entry<R>,
        addend: Option<Entry<R>>,
    ) -> Option<Entry<R>> {
        if !S::FUSED || size_of::<Entry<R>>() != size_of::<__m128d>() {
            return None;
        }
        // SAFETY: an entry of this size is two `f64`, and a fused `Simd` value proves that the
        // processor has multiply-add.
        unsafe {
            let (factor, x) = (_mm_set1_pd(factor.to_f64()), transmute_copy(&x));
            Some(transmute_copy(&match addend {
                Some(addend) => _mm_fmadd_pd(factor, x, transmute_copy(&addend)),
                None => _mm_mul_pd(factor, x),
            }))
        }
    }
}
