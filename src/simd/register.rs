//! The operations that an instruction set provides on a register of reals.

use super::portable::{Pair, Single};
use crate::matrix::Real;

/// A vector register, laid out in memory as an array of its lanes.
///
/// # Safety
/// Every method requires a processor with the register's instruction set. Loads and stores also
/// require that the entries of the chosen lanes are valid; the others are not touched.
#[allow(clippy::missing_safety_doc)]
pub trait Register<R>: Copy + Send + Sync {
    const LANES: usize;
    type Mask: Copy;

    unsafe fn splat(x: R) -> Self;
    unsafe fn load(from: *const R) -> Self;
    unsafe fn store(self, to: *mut R);
    /// The other lanes are zero.
    unsafe fn load_masked(from: *const R, mask: Self::Mask) -> Self;
    unsafe fn store_masked(self, to: *mut R, mask: Self::Mask);

    unsafe fn add(self, other: Self) -> Self;
    unsafe fn sub(self, other: Self) -> Self;
    unsafe fn mul(self, other: Self) -> Self;
    unsafe fn div(self, other: Self) -> Self;
    unsafe fn sqrt(self) -> Self;
    /// 1/√`self`, for a normal number.
    #[inline(always)]
    unsafe fn inverse_sqrt(self) -> Self
    where
        R: Real,
    {
        // SAFETY: the caller vouches for the instruction set.
        unsafe { self.sqrt().mul(Self::splat(R::ONE).div(self)) }
    }
    /// `addend` + `self`·`factor`.
    unsafe fn mul_add(self, factor: Self, addend: Self) -> Self;
    /// `addend` − `self`·`factor`.
    unsafe fn neg_mul_add(self, factor: Self, addend: Self) -> Self;
    /// `self` if either is NaN.
    unsafe fn max(self, other: Self) -> Self;
    /// `self` if either is NaN.
    unsafe fn min(self, other: Self) -> Self;
    unsafe fn abs(self) -> Self;
    /// `self`, negated where `sign` has its sign bit set.
    unsafe fn flip_sign(self, sign: Self) -> Self;
    unsafe fn sum(self) -> R;
    /// (a₀ b₀ a₁ b₁ …), in two registers.
    unsafe fn interleave(self, other: Self) -> (Self, Self);

    unsafe fn less(self, other: Self) -> Self::Mask;
    unsafe fn less_or_equal(self, other: Self) -> Self::Mask;
    unsafe fn equal(self, other: Self) -> Self::Mask;
    unsafe fn select(mask: Self::Mask, chosen: Self, otherwise: Self) -> Self;
    /// Lane k is set if bit k is.
    unsafe fn mask_from_bits(bits: u32) -> Self::Mask;
    unsafe fn mask_to_bits(mask: Self::Mask) -> u32;
    unsafe fn mask_and(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    unsafe fn mask_or(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    unsafe fn mask_not(a: Self::Mask) -> Self::Mask;
}

/// The register that each instruction set has for a real type.
pub trait Registers: Sized {
    type Portable: Register<Self>;
    #[cfg(target_arch = "x86_64")]
    type Avx2: Register<Self>;
    #[cfg(target_arch = "x86_64")]
    type Avx512: Register<Self>;
}

impl Registers for f32 {
    type Portable = Pair<Pair<Single<f32>>>;
    #[cfg(target_arch = "x86_64")]
    type Avx2 = std::arch::x86_64::__m256;
    #[cfg(target_arch = "x86_64")]
    type Avx512 = std::arch::x86_64::__m512;
}

impl Registers for f64 {
    type Portable = Pair<Single<f64>>;
    #[cfg(target_arch = "x86_64")]
    type Avx2 = std::arch::x86_64::__m256d;
    #[cfg(target_arch = "x86_64")]
    type Avx512 = std::arch::x86_64::__m512d;
}

/// Writes methods of [`Register`] as a table of `name(arguments) -> type = expression;`.
macro_rules! operations {
    ($($name:ident($($arguments:tt)*) $(-> $output:ty)? = $body:expr;)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe)]
        unsafe fn $name($($arguments)*) $(-> $output)? {
            // SAFETY: the caller vouches for the instruction set and for the entries.
            unsafe { $body }
        }
    )*};
}

/// Evaluates register operations that touch no memory.
macro_rules! on {
    ($simd:expr, $operations:expr) => {{
        let _proof: S = $simd;
        // SAFETY: a `Simd` value proves that the processor has the instruction set.
        unsafe { $operations }
    }};
}

pub(super) use {on, operations};
