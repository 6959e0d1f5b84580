//! An entry of A together with the same entry of B, in one short register for each plane.

use crate::matrix::{Cursor, Real, Scalar};
use crate::simd::Simd;
use crate::transforms::small::Operand;

/// (aᵢⱼ, bᵢⱼ). Every transformation of a pencil treats both alike.
#[derive(Clone, Copy)]
pub struct Entry<T: Scalar> {
    re: [T::Real; 2],
    im: T::IfComplex<[T::Real; 2]>,
}

impl<T: Scalar> Entry<T> {
    #[inline(always)]
    pub fn new(a: T, b: T) -> Self {
        Self::from_planes([a.re(), b.re()], [a.im(), b.im()])
    }

    #[inline(always)]
    pub fn zero() -> Self {
        Self::only_a(T::ZERO)
    }

    /// An entry below the diagonal, where B is zero.
    #[inline(always)]
    pub fn only_a(a: T) -> Self {
        Self::new(a, T::ZERO)
    }

    #[inline(always)]
    pub fn a(self) -> T {
        T::from_parts(self.re[0], self.im()[0])
    }

    #[inline(always)]
    pub fn b(self) -> T {
        T::from_parts(self.re[1], self.im()[1])
    }

    /// # Safety
    /// Two contiguous scalars from `from` must be valid for reading.
    #[inline(always)]
    pub(super) unsafe fn read(from: Cursor<T>) -> Self {
        // SAFETY: the caller's promise.
        unsafe { Self::from_planes(*from.re().cast(), *from.im().cast()) }
    }

    /// # Safety
    /// Two contiguous scalars from `to` must be valid for writing.
    #[inline(always)]
    pub(super) unsafe fn write(self, to: Cursor<T>) {
        // SAFETY: the caller's promise.
        unsafe {
            *to.re().cast() = self.re;
            if T::IS_COMPLEX {
                *to.im().cast() = self.im();
            }
        }
    }

    #[inline(always)]
    fn from_planes(re: [T::Real; 2], im: [T::Real; 2]) -> Self {
        Self { re, im: T::keep(im) }
    }

    /// For a real scalar this is a stand-in, and whatever is computed from it is dropped.
    #[inline(always)]
    fn im(self) -> [T::Real; 2] {
        T::kept(self.im, self.re)
    }
}

impl<T: Scalar, S: Simd> Operand<T, S> for Entry<T> {
    #[inline(always)]
    fn scaled_real(self, simd: S, factor: T::Real) -> Self {
        Self::from_planes(
            combine(simd, factor, self.re, None),
            combine(simd, factor, self.im(), None),
        )
    }

    #[inline(always)]
    fn plus_real(self, simd: S, factor: T::Real, x: Self) -> Self {
        let re = combine(simd, factor, x.re, Some(self.re));
        Self::from_planes(re, combine(simd, factor, x.im(), Some(self.im())))
    }

    #[inline(always)]
    fn plus_imaginary(self, simd: S, factor: T::Real, x: Self) -> Self {
        let re = combine(simd, -factor, x.im(), Some(self.re));
        Self::from_planes(re, combine(simd, factor, x.re, Some(self.im())))
    }
}

/// factor·x, plus the addend if there is one.
#[inline(always)]
fn combine<R: Real, S: Simd>(simd: S, factor: R, x: [R; 2], addend: Option<[R; 2]>) -> [R; 2] {
    // Left to itself, the compiler vectorises the loops around an entry instead, which are too short.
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
