//! An entry of A together with the same entry of B, in one short register for each plane.

use crate::matrix::{Cursor, Scalar};
use crate::simd::{Simd, pair_mul_add};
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
            pair_mul_add(simd, factor, self.re, None),
            pair_mul_add(simd, factor, self.im(), None),
        )
    }

    #[inline(always)]
    fn plus_real(self, simd: S, factor: T::Real, x: Self) -> Self {
        let re = pair_mul_add(simd, factor, x.re, Some(self.re));
        Self::from_planes(re, pair_mul_add(simd, factor, x.im(), Some(self.im())))
    }

    #[inline(always)]
    fn plus_imaginary(self, simd: S, factor: T::Real, x: Self) -> Self {
        let re = pair_mul_add(simd, -factor, x.im(), Some(self.re));
        Self::from_planes(re, pair_mul_add(simd, factor, x.re, Some(self.im())))
    }
}
