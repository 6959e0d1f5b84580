//! Vector code, written once for every instruction set and scalar type.
//!
//! A [`Simd`] value proves that the processor has an instruction set, [`Lanes`] is a register of
//! scalars, and [`with_simd!`] runs a body compiled for the best set there is. Everything that the
//! body calls with lanes, closures included, must be `#[inline(always)]`: a function left out of
//! line is compiled without the instruction set, and is correct but very slow.

mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod body;
mod hints;
mod lanes;
mod mask;
mod portable;
mod register;
mod selection;
mod span;
#[cfg(target_arch = "x86_64")]
pub mod strip;
mod twice;

pub use hints::{rarely, unpacked};
pub use lanes::Lanes;
pub use mask::Mask;
pub use portable::{OneLane, Portable};
pub use register::{Register, Registers};
pub use selection::InstructionSet;
#[cfg(test)]
pub use selection::on_each_instruction_set;
pub use span::Span;
pub use twice::Twice;
#[cfg(target_arch = "x86_64")]
pub use {avx2::Avx2, avx512::Avx512};

use crate::matrix::{Real, Scalar};

/// The most lanes that any register has.
pub const MAX_LANES: usize = 16;

/// `len` rounded up to whole registers of the instruction set in use.
#[inline]
pub fn padded<T: Scalar>(len: usize) -> usize {
    let lanes = InstructionSet::selected().lanes::<T>();
    (len + lanes - 1) & !(lanes - 1)
}

/// An instruction set.
///
/// # Safety
/// A value may exist only if the processor can run every method of its registers.
pub unsafe trait Simd: Copy + Send + Sync + 'static {
    type Register<R: Real>: Register<R>;
    /// How many vector registers there are.
    const REGISTERS: usize;
    /// Whether multiply-add is one instruction.
    const FUSED: bool;

    /// Runs `body`, which should be `#[inline(always)]`, as a function of its own that is compiled
    /// for this instruction set.
    fn vectorize<O>(self, body: impl FnOnce() -> O) -> O;

    /// How many scalars a [`Lanes`] holds.
    #[inline(always)]
    fn lanes<T: Scalar>(self) -> usize {
        Lanes::<T, Self>::COUNT
    }

    #[inline(always)]
    fn splat<T: Scalar>(self, x: T) -> Lanes<T, Self> {
        Lanes::splat(self, x)
    }

    #[inline(always)]
    fn zero<T: Scalar>(self) -> Lanes<T, Self> {
        self.splat(T::ZERO)
    }

    /// Hints that the cache line of `at`, which need not be valid, will be used soon.
    #[inline(always)]
    fn prefetch<R>(self, at: *const R) {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: every x86-64 processor has the instruction, and it never faults.
        unsafe {
            std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(at.cast());
        }
        let _ = at;
    }

    /// The scalar a·b + c, rounded as [`Lanes::mul_add`] rounds it.
    #[inline(always)]
    fn mul_add<R: Real>(self, a: R, b: R, c: R) -> R {
        if Self::FUSED { a.fused_mul_add(b, c) } else { a * b + c }
    }
}

/// `with_simd!(|simd| body)` evaluates `body` compiled for the instruction set in use.
///
/// `with_simd!(contiguous, |simd| body)` uses [`OneLane`], which takes any stride, unless the
/// condition holds.
macro_rules! with_simd {
    (|$simd:ident| $body:expr) => {{
        use $crate::simd::InstructionSet;
        match InstructionSet::selected() {
            #[cfg(all(target_arch = "x86_64", not(avx2_only)))]
            InstructionSet::Avx512($simd) => $crate::simd::with_simd!(@on $simd, $body),
            #[cfg(target_arch = "x86_64")]
            InstructionSet::Avx2($simd) => $crate::simd::with_simd!(@on $simd, $body),
            #[cfg(not(avx2_only))]
            InstructionSet::Portable($simd) => $crate::simd::with_simd!(@on $simd, $body),
            #[cfg(avx2_only)]
            _ => unreachable!(),
        }
    }};
    (@on $simd:ident, $body:expr) => {
        $crate::simd::Simd::vectorize($simd, #[inline(always)] || $body)
    };
    ($contiguous:expr, |$simd:ident| $body:expr) => {
        if $contiguous {
            $crate::simd::with_simd!(|$simd| $body)
        } else {
            let $simd = $crate::simd::OneLane;
            $crate::simd::with_simd!(@on $simd, $body)
        }
    };
}

/// `with_height!(count, [1, 2], 4, |HEIGHT| body)` evaluates `body` with the constant `HEIGHT`
/// equal to `count` if that is listed, and to 4 otherwise, so that it can size an array of registers.
macro_rules! with_height {
    ($count:expr, [$($listed:literal),*], $otherwise:literal, |$height:ident| $body:expr) => {
        match $count {
            $($listed => {
                const $height: usize = $listed;
                $body
            })*
            _ => {
                const $height: usize = $otherwise;
                $body
            }
        }
    };
}

pub(crate) use {with_height, with_simd};
