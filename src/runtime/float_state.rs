//! Runs the library in the default floating-point environment, whatever the caller's is.
//!
//! Callers trap on invalid operations (`-ffpe-trap`) or flush subnormals to zero (`-ffast-math`).
//! The algorithms assume neither, and vector code computes freely in lanes that it then discards.

/// Calls `body` with traps masked, gradual underflow and rounding to nearest, then puts back the
/// caller's modes and exception flags.
#[inline]
pub fn with_default_state<O>(body: impl FnOnce() -> O) -> O {
    struct Restore(State);

    impl Drop for Restore {
        #[inline]
        fn drop(&mut self) {
            switch(read(), self.0);
        }
    }

    // Out of line, so that no arithmetic is moved across the switches.
    #[inline(never)]
    fn run<O>(body: impl FnOnce() -> O) -> O {
        std::hint::black_box(body())
    }

    // Every routine passes here, so no program links one without the other.
    #[cfg(all(target_os = "linux", not(miri)))]
    super::threads::glibc::link_pthreads();

    let saved = Restore(read());
    switch(saved.0, with_default_modes(saved.0));
    run(body)
}

/// Writing the register is slow, and mostly needless.
#[inline]
fn switch(from: State, to: State) {
    if from != to {
        write(to);
    }
}

use register::{State, read, with_default_modes, write};

#[cfg(all(target_arch = "x86_64", not(miri)))]
mod register {
    use std::arch::asm;

    /// MXCSR.
    pub type State = u32;

    #[inline]
    pub fn with_default_modes(state: State) -> State {
        const FLAGS: u32 = 0x3f;
        const ALL_MASKED: u32 = 0x1f80;
        state & FLAGS | ALL_MASKED
    }

    #[inline]
    pub fn read() -> State {
        let mut state = 0;
        // SAFETY: stores four bytes to a local.
        unsafe { asm!("stmxcsr [{}]", in(reg) &mut state, options(nostack)) };
        state
    }

    #[inline]
    pub fn write(state: State) {
        // SAFETY: the state is the default one, or the one that the caller came with.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &state, options(nostack)) };
    }
}

#[cfg(all(target_arch = "aarch64", not(miri)))]
mod register {
    use std::arch::asm;

    /// FPCR and FPSR.
    pub type State = (u64, u64);

    #[inline]
    pub fn with_default_modes((_, flags): State) -> State {
        (0, flags)
    }

    #[inline]
    pub fn read() -> State {
        let (modes, flags);
        // SAFETY: reads two registers that user code may read.
        unsafe {
            asm!("mrs {}, fpcr", "mrs {}, fpsr", out(reg) modes, out(reg) flags, options(nostack));
        }
        (modes, flags)
    }

    #[inline]
    pub fn write((modes, flags): State) {
        // SAFETY: the state is the default one, or the one that the caller came with.
        unsafe {
            // Mostly the flags alone have changed, and a write to FPCR can drain the pipeline.
            if modes != read().0 {
                asm!("msr fpcr, {}", in(reg) modes, options(nostack));
            }
            asm!("msr fpsr, {}", in(reg) flags, options(nostack));
        }
    }
}

/// Other processors run in the caller's environment.
#[cfg(any(miri, not(any(target_arch = "x86_64", target_arch = "aarch64"))))]
mod register {
    pub type State = bool;

    pub fn with_default_modes(state: State) -> State {
        state
    }

    pub fn read() -> State {
        false
    }

    pub fn write(_: State) {}
}
