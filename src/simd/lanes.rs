//! An instruction set, and its register of real or complex scalars.

use crate::matrix::register::{MAX_LANES, Register, on};
use crate::matrix::{Cursor, Real, Scalar};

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
        #[cfg(all(target_arch = "aarch64", not(miri)))]
        // SAFETY: a prefetch has no effect that a program can see, and never faults.
        unsafe {
            std::arch::asm!(
                "prfm pldl1keep, [{}]",
                in(reg) at.addr(),
                options(nomem, nostack, preserves_flags)
            );
        }
        let _ = at;
    }

    /// The scalar a·b + c, rounded as [`Lanes::mul_add`] rounds it.
    #[inline(always)]
    fn mul_add<R: Real>(self, a: R, b: R, c: R) -> R {
        if Self::FUSED { a.fused_mul_add(b, c) } else { a * b + c }
    }
}

type Raw<T, S> = <S as Simd>::Register<<T as Scalar>::Real>;

/// One scalar in each lane: a register of real parts and, if complex, one of imaginary parts.
#[derive(Clone, Copy)]
pub struct Lanes<T: Scalar, S: Simd> {
    pub(super) re: Raw<T, S>,
    im: T::IfComplex<Raw<T, S>>,
    pub(super) simd: S,
}

impl<T: Scalar, S: Simd> Lanes<T, S> {
    pub const COUNT: usize = Raw::<T, S>::LANES;

    #[inline(always)]
    pub(super) fn new(simd: S, re: Raw<T, S>, im: Raw<T, S>) -> Self {
        let im = T::keep(im);
        Self { re, im, simd }
    }

    /// For real scalars this is a stand-in, and whatever is computed from it is dropped.
    #[inline(always)]
    pub(super) fn raw_im(self) -> Raw<T, S> {
        T::kept(self.im, self.re)
    }

    #[inline(always)]
    pub(super) fn splat(simd: S, x: T) -> Self {
        on!(simd, Self::new(simd, Register::splat(x.re()), Register::splat(x.im())))
    }

    #[inline(always)]
    pub fn simd(self) -> S {
        self.simd
    }

    /// A real scalar drops `im`.
    #[inline(always)]
    pub fn from_parts(re: Lanes<T::Real, S>, im: Lanes<T::Real, S>) -> Self {
        Self::new(re.simd, re.re, im.re)
    }

    #[inline(always)]
    pub fn re(self) -> Lanes<T::Real, S> {
        Lanes::new(self.simd, self.re, self.re)
    }

    #[inline(always)]
    pub fn im(self) -> Lanes<T::Real, S> {
        if T::IS_COMPLEX {
            Lanes::new(self.simd, self.raw_im(), self.raw_im())
        } else {
            self.simd.zero()
        }
    }

    /// # Safety
    /// [`COUNT`](Self::COUNT) contiguous entries from `from` must be valid for reading.
    #[inline(always)]
    pub unsafe fn load(simd: S, from: Cursor<T>) -> Self {
        // SAFETY: the caller's promise, and `simd` for the instruction set.
        unsafe { Self::new(simd, Register::load(from.re()), Register::load(from.im())) }
    }

    /// # Safety
    /// [`COUNT`](Self::COUNT) contiguous entries from `to` must be valid for writing.
    #[inline(always)]
    pub unsafe fn store(self, to: Cursor<T>) {
        // SAFETY: the caller's promise, and `self` for the instruction set.
        unsafe {
            self.re.store(to.re());
            if T::IS_COMPLEX {
                self.raw_im().store(to.im());
            }
        }
    }

    /// Lane `k` of a register that is in memory.
    #[inline(always)]
    pub fn lane(&self, k: usize) -> T {
        assert!(k < Self::COUNT);
        let (re, im) = (&raw const self.re, &raw const self.im);
        // SAFETY: a register is laid out as its lanes, and for a complex scalar `im` is a register.
        unsafe {
            let im = if T::IS_COMPLEX { im.cast::<T::Real>().add(k).read() } else { T::Real::ZERO };
            T::from_parts(re.cast::<T::Real>().add(k).read(), im)
        }
    }

    #[inline(always)]
    pub fn set_lane(&mut self, k: usize, x: T) {
        assert!(k < Self::COUNT);
        // SAFETY: as in `lane`.
        unsafe {
            (&raw mut self.re).cast::<T::Real>().add(k).write(x.re());
            if T::IS_COMPLEX {
                (&raw mut self.im).cast::<T::Real>().add(k).write(x.im());
            }
        }
    }
}

impl<R: Real, S: Simd> Lanes<R, S> {
    /// The lanes, followed by zeros.
    #[inline(always)]
    pub fn to_array(self) -> [R; MAX_LANES] {
        let mut lanes = [R::ZERO; MAX_LANES];
        // SAFETY: no register has more than MAX_LANES lanes.
        unsafe { self.store(Cursor::real(lanes.as_mut_ptr())) };
        lanes
    }

    #[inline(always)]
    pub fn from_fn(simd: S, mut lane: impl FnMut(usize) -> R) -> Self {
        let mut lanes = [R::ZERO; MAX_LANES];
        for (k, entry) in lanes[..Self::COUNT].iter_mut().enumerate() {
            *entry = lane(k);
        }
        // SAFETY: no register has more than MAX_LANES lanes.
        unsafe { Self::load(simd, Cursor::real(lanes.as_mut_ptr())) }
    }
}
