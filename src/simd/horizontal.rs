//! Operations across the lanes: reductions and transposes.

use super::lanes::{Lanes, Simd};
use crate::matrix::register::{MAX_LANES, Register, on};
use crate::matrix::{Real, Scalar};

impl<T: Scalar, S: Simd> Lanes<T, S> {
    /// The sum of the lanes.
    #[inline(always)]
    pub fn sum(self) -> T {
        on!(self.simd, T::from_parts(self.re.sum(), self.raw_im().sum()))
    }

    /// In lane k, the sum of the lanes of `square[k]`.
    #[inline(always)]
    pub fn sum_each(mut square: [Self; MAX_LANES]) -> Self {
        for round in 0..Self::COUNT.ilog2() {
            let half = Self::COUNT >> (round + 1);
            for k in 0..Self::COUNT / 2 {
                if k < half {
                    let (low, high) = square[k].interleave(square[k + half]);
                    square[k] = low + high;
                }
            }
        }
        square[0]
    }

    /// (a₀ b₀ a₁ b₁ …), in two registers.
    #[inline(always)]
    fn interleave(self, other: Self) -> (Self, Self) {
        let re = on!(self.simd, self.re.interleave(other.re));
        let im = on!(self.simd, self.raw_im().interleave(other.raw_im()));
        (Self::new(self.simd, re.0, im.0), Self::new(self.simd, re.1, im.1))
    }

    /// Transposes the square held in the first [`COUNT`](Self::COUNT) registers.
    #[inline(always)]
    pub fn transpose(square: &mut [Self; MAX_LANES]) {
        let simd = square[0].simd;
        let (mut re, mut im) = ([square[0].re; MAX_LANES], [square[0].re; MAX_LANES]);
        for k in 0..Self::COUNT {
            (re[k], im[k]) = (square[k].re, square[k].raw_im());
        }
        on!(simd, Register::<T::Real>::transpose(&mut re));
        if const { T::IS_COMPLEX } {
            on!(simd, Register::<T::Real>::transpose(&mut im));
        }
        for k in 0..Self::COUNT {
            square[k] = Self::new(simd, re[k], im[k]);
        }
    }
}

impl<R: Real, S: Simd> Lanes<R, S> {
    #[inline(always)]
    pub fn largest(self) -> R {
        let mut folded = self;
        for _ in 0..Self::COUNT.ilog2() {
            let (low, high) = folded.interleave(folded);
            folded = low.max(high);
        }
        folded.to_array()[0]
    }
}
