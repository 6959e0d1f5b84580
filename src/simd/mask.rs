//! Comparisons of lanes, choices between them, and loads and stores of some of them.

use std::ops::{BitAnd, BitOr, Not, Range};

use super::lanes::{Lanes, Simd};
use crate::matrix::register::{MAX_LANES, Register, on};
use crate::matrix::{Cursor, Real, Scalar};

/// A truth value in each lane.
#[derive(Clone, Copy)]
pub struct Mask<R: Real, S: Simd> {
    raw: <S::Register<R> as Register<R>>::Mask,
    simd: S,
}

macro_rules! comparisons {
    ($($name:ident),*) => {$(
        #[inline(always)]
        pub fn $name(self, other: Self) -> Mask<R, S> {
            let raw = on!(self.simd, self.re.$name(other.re));
            Mask { raw, simd: self.simd }
        }
    )*};
}

impl<R: Real, S: Simd> Lanes<R, S> {
    comparisons!(less, less_or_equal, equal);
}

impl<T: Scalar, S: Simd> Lanes<T, S> {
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
}

impl<R: Real, S: Simd> Mask<R, S> {
    /// Lane k is set if bit k is.
    #[inline(always)]
    pub fn from_bits(simd: S, bits: u32) -> Self {
        let raw = on!(simd, S::Register::<R>::mask_from_bits(bits));
        Self { raw, simd }
    }

    /// The lanes in `range`, which may reach past the last lane.
    #[inline(always)]
    pub fn of_range(simd: S, range: Range<usize>) -> Self {
        let below = |lane: usize| (1 << lane.min(MAX_LANES)) - 1;
        Self::from_bits(simd, below(range.end) & !below(range.start))
    }

    #[inline(always)]
    pub fn bits(self) -> u32 {
        on!(self.simd, S::Register::<R>::mask_to_bits(self.raw))
    }

    #[inline(always)]
    pub fn any(self) -> bool {
        self.bits() != 0
    }

    #[inline(always)]
    pub fn all(self) -> bool {
        !(!self).any()
    }

    /// `chosen` in the lanes that are set and `otherwise` in the rest.
    #[inline(always)]
    pub fn select<T: Scalar<Real = R>>(
        self,
        chosen: Lanes<T, S>,
        otherwise: Lanes<T, S>,
    ) -> Lanes<T, S> {
        let re = on!(self.simd, Register::select(self.raw, chosen.re, otherwise.re));
        let im = on!(self.simd, Register::select(self.raw, chosen.raw_im(), otherwise.raw_im()));
        Lanes::new(self.simd, re, im)
    }
}

macro_rules! logical {
    ($($operator:ident $name:ident($($other:ident)?) = $raw:ident;)*) => {$(
        impl<R: Real, S: Simd> $operator for Mask<R, S> {
            type Output = Self;
            #[inline(always)]
            fn $name(self $(, $other: Self)?) -> Self {
                let raw = on!(self.simd, S::Register::<R>::$raw(self.raw $(, $other.raw)?));
                Self { raw, ..self }
            }
        }
    )*};
}

logical! {
    BitAnd bitand(other) = mask_and;
    BitOr bitor(other) = mask_or;
    Not not() = mask_not;
}
