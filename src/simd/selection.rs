//! Chooses the instruction set, once per process.

use std::sync::atomic::{AtomicU8, Ordering};

use super::lanes::Simd;
#[cfg(target_arch = "aarch64")]
use super::neon::Neon;
use super::portable::Portable;
#[cfg(target_arch = "x86_64")]
use super::{avx2::Avx2, avx512::Avx512};
use crate::environment;
use crate::matrix::Scalar;

/// An instruction set that this processor has.
#[derive(Clone, Copy, Debug)]
pub enum InstructionSet {
    Portable(Portable),
    #[cfg(target_arch = "x86_64")]
    Avx2(Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(Avx512),
    #[cfg(target_arch = "aarch64")]
    Neon(Neon),
}

const UNKNOWN: u8 = 0;
const PORTABLE: u8 = 1;
#[cfg(target_arch = "x86_64")]
const AVX2: u8 = 2;
#[cfg(target_arch = "x86_64")]
const AVX512: u8 = 3;
#[cfg(target_arch = "aarch64")]
const NEON: u8 = 2;

static LEVEL: AtomicU8 = AtomicU8::new(UNKNOWN);

impl InstructionSet {
    /// The best that the processor has and `EISPACK_KERNELS` allows.
    #[inline(always)]
    pub fn selected() -> Self {
        match level() {
            #[cfg(target_arch = "x86_64")]
            // SAFETY: no level exceeds what `best_level` detected.
            AVX512 => Self::Avx512(unsafe { Avx512::detected() }),
            #[cfg(target_arch = "x86_64")]
            // SAFETY: as above, and AVX-512 includes AVX2.
            AVX2 => Self::Avx2(unsafe { Avx2::detected() }),
            #[cfg(target_arch = "aarch64")]
            NEON => Self::Neon(Neon),
            _ => Self::Portable(Portable),
        }
    }

    /// How many scalars its registers hold.
    #[inline]
    pub fn lanes<T: Scalar>(self) -> usize {
        match self {
            Self::Portable(simd) => simd.lanes::<T>(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(simd) => simd.lanes::<T>(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(simd) => simd.lanes::<T>(),
            #[cfg(target_arch = "aarch64")]
            Self::Neon(simd) => simd.lanes::<T>(),
        }
    }

    /// Its name in `EISPACK_KERNELS`.
    pub fn name(self) -> &'static std::ffi::CStr {
        match self {
            Self::Portable(_) => c"portable",
            #[cfg(target_arch = "x86_64")]
            Self::Avx2(_) => c"avx2",
            #[cfg(target_arch = "x86_64")]
            Self::Avx512(_) => c"avx512",
            #[cfg(target_arch = "aarch64")]
            Self::Neon(_) => c"neon",
        }
    }
}

/// `len` rounded up to whole registers of the instruction set in use.
#[inline]
pub fn padded<T: Scalar>(len: usize) -> usize {
    let lanes = InstructionSet::selected().lanes::<T>();
    (len + lanes - 1) & !(lanes - 1)
}

#[inline(always)]
fn level() -> u8 {
    #[cfg(test)]
    if FORCED.get() != UNKNOWN {
        return FORCED.get();
    }
    match LEVEL.load(Ordering::Relaxed) {
        UNKNOWN => choose_level(),
        level => level,
    }
}

#[cold]
fn choose_level() -> u8 {
    let allowed = environment::read(c"EISPACK_KERNELS", |name| match name {
        "portable" => Some(PORTABLE),
        #[cfg(target_arch = "x86_64")]
        "avx2" => Some(AVX2),
        #[cfg(target_arch = "aarch64")]
        "neon" => Some(NEON),
        _ => None,
    });
    let level = best_level().min(allowed.unwrap_or(u8::MAX));
    LEVEL.store(level, Ordering::Relaxed);
    level
}

#[cfg(target_arch = "x86_64")]
fn best_level() -> u8 {
    if Avx512::detect().is_some() {
        AVX512
    } else if Avx2::detect().is_some() {
        AVX2
    } else {
        PORTABLE
    }
}

#[cfg(target_arch = "aarch64")]
fn best_level() -> u8 {
    NEON
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
fn best_level() -> u8 {
    PORTABLE
}

#[cfg(test)]
thread_local! {
    static FORCED: std::cell::Cell<u8> = const { std::cell::Cell::new(UNKNOWN) };
}

/// Runs `test` with each instruction set of this processor selected on this thread, portable first.
#[cfg(test)]
pub fn on_each_instruction_set(mut test: impl FnMut()) {
    for level in PORTABLE..=best_level() {
        FORCED.set(level);
        test();
    }
    FORCED.set(UNKNOWN);
}
