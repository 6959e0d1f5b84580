//! Compiles a closure as a function of its own, for one instruction set.
//!
//! These are methods of the closure rather than free functions because the compiler then files each
//! under the closure's module. Otherwise all vector code would be one unit, compiled on one core.

pub trait Body<O> {
    fn out_of_line(self) -> O;

    /// # Safety
    /// The processor must have the features that `Avx2` stands for.
    #[cfg(target_arch = "x86_64")]
    unsafe fn on_avx2(self) -> O;

    /// # Safety
    /// The processor must have the features that `Avx512` stands for.
    #[cfg(target_arch = "x86_64")]
    unsafe fn on_avx512(self) -> O;
}

impl<O, F: FnOnce() -> O> Body<O> for F {
    #[inline(never)]
    fn out_of_line(self) -> O {
        self()
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2,fma")]
    #[inline(never)]
    unsafe fn on_avx2(self) -> O {
        self()
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx512f,avx512dq,avx512vl,avx2,fma")]
    #[inline(never)]
    unsafe fn on_avx512(self) -> O {
        self()
    }
}
