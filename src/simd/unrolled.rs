//! Two registers as one.

use super::lanes::Simd;
use crate::matrix::Real;
use crate::matrix::register::Halves;

/// An instruction set with its registers taken in pairs. Code that waits on one chain of operations
/// then works on the second register meanwhile.
///
/// The pair must not exceed [`MAX_LANES`](crate::matrix::register::MAX_LANES).
#[derive(Clone, Copy)]
pub struct Unrolled<S>(pub S);

// SAFETY: a pair uses only the instructions of its halves, which the inner value vouches for.
unsafe impl<S: Simd> Simd for Unrolled<S> {
    type Register<R: Real> = Halves<S::Register<R>>;
    const REGISTERS: usize = S::REGISTERS / 2;
    const FUSED: bool = S::FUSED;

    #[inline(always)]
    fn vectorize<O>(self, body: impl FnOnce() -> O) -> O {
        self.0.vectorize(body)
    }
}
