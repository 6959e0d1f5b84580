//! The operations that an instruction set provides on a register of reals.
//!
//! `Real` is bounded by [`Registers`], so this file stands below it and imports nothing of the crate.

use num_traits::One;

/// The most lanes that any register has.
pub const MAX_LANES: usize = 16;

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
        R: One,
    {
        // SAFETY: the caller vouches for the instruction set.
        unsafe { self.sqrt().mul(Self::splat(R::one()).div(self)) }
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
    /// Transposes the square held in the first [`LANES`](Self::LANES) registers.
    #[inline(always)]
    unsafe fn transpose(square: &mut [Self; MAX_LANES]) {
        // Each round rotates the bits of (register, lane) by one place.
        for _ in 0..Self::LANES.ilog2() {
            let old = *square;
            for k in 0..Self::LANES / 2 {
                // SAFETY: the caller vouches for the instruction set.
                (square[2 * k], square[2 * k + 1]) =
                    unsafe { old[k].interleave(old[k + Self::LANES / 2]) };
            }
        }
    }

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

/// A register of one lane.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Single<R>(pub(crate) R);

/// A register of two halves.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Halves<H>(pub(crate) H, pub(crate) H);

/// The register that each instruction set has for a real type.
pub trait Registers: Sized {
    type Portable: Register<Self>;
    #[cfg(target_arch = "x86_64")]
    type Avx2: Register<Self>;
    #[cfg(target_arch = "x86_64")]
    type Avx512: Register<Self>;
    #[cfg(target_arch = "aarch64")]
    type Neon: Register<Self>;

    /// See [`unpacked`](crate::simd::unpacked).
    fn through_register(self) -> Self;
}

macro_rules! registers {
    ($real:ty: $portable:ty, $avx2:ident, $avx512:ident, $neon:ident) => {
        impl Registers for $real {
            type Portable = $portable;
            #[cfg(target_arch = "x86_64")]
            type Avx2 = std::arch::x86_64::$avx2;
            #[cfg(target_arch = "x86_64")]
            type Avx512 = std::arch::x86_64::$avx512;
            #[cfg(target_arch = "aarch64")]
            type Neon = std::arch::aarch64::$neon;

            #[inline(always)]
            #[allow(unused_mut)]
            fn through_register(mut self) -> Self {
                #[cfg(all(target_arch = "x86_64", not(miri)))]
                // SAFETY: there is no instruction, so the register keeps its value.
                unsafe {
                    std::arch::asm!(
                        "/* {} */",
                        inout(xmm_reg) self,
                        options(pure, nomem, nostack, preserves_flags)
                    );
                }
                #[cfg(all(target_arch = "aarch64", not(miri)))]
                // SAFETY: as above.
                unsafe {
                    std::arch::asm!(
                        "/* {:v} */",
                        inout(vreg) self,
                        options(pure, nomem, nostack, preserves_flags)
                    );
                }
                self
            }
        }
    };
}

registers!(f32: Halves<Halves<Single<f32>>>, __m256, __m512, float32x4_t);
registers!(f64: Halves<Single<f64>>, __m256d, __m512d, float64x2_t);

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

pub(crate) use {on, operations};
