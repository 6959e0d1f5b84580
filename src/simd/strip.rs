//! A short column in registers, whose number is a constant.

use super::lanes::{Lanes, Simd};
use super::selection::InstructionSet;
use super::span::Span;
use crate::matrix::{Scalar, VectorMut};

/// The tallest column that is held in registers.
const MOST_REGISTERS: usize = 8;

/// Whether a column of this many rows can be held.
#[inline]
pub fn fits_strip<T: Scalar>(rows: usize) -> bool {
    rows <= MOST_REGISTERS * InstructionSet::selected().lanes::<T>()
}

/// `with_strip_height!(registers, MOST, |HEIGHT| body)` evaluates `body` with the constant `HEIGHT`
/// equal to `registers`, which is from 1 to the constant `MOST`. Greater heights are not compiled.
macro_rules! with_strip_height {
    ($registers:expr, $most:expr, |$height:ident| $body:expr) => {
        $crate::simd::with_height!($registers, [1, 2, 3, 4, 5, 6, 7], 8, |$height| {
            if const { $height <= $most } { $body } else { unreachable!() }
        })
    };
}

pub(crate) use with_strip_height;

/// The leading entries of a contiguous vector.
#[derive(Clone, Copy)]
pub struct Strip<T: Scalar, S: Simd, const HEIGHT: usize>(pub [Lanes<T, S>; HEIGHT]);

impl<T: Scalar, S: Simd, const HEIGHT: usize> Strip<T, S, HEIGHT> {
    #[inline(always)]
    pub fn load(simd: S, from: VectorMut<T>) -> Self {
        let (mut registers, lanes) = ([simd.zero(); HEIGHT], simd.lanes::<T>());
        let from = from.part(..HEIGHT * lanes);
        for (k, register) in registers.iter_mut().enumerate() {
            *register = Span::full(simd, k * lanes).load(from);
        }
        Self(registers)
    }

    #[inline(always)]
    pub fn store(self, to: VectorMut<T>) {
        let (simd, lanes) = (self.simd(), Lanes::<T, S>::COUNT);
        let to = to.part(..HEIGHT * lanes);
        for (k, &register) in self.0.iter().enumerate() {
            Span::full(simd, k * lanes).store(to, register);
        }
    }

    #[inline(always)]
    pub fn simd(self) -> S {
        self.0[0].simd()
    }
}
