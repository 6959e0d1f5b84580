//! Registers as plain arrays, which the compiler maps to whatever the target always has.

use std::array::from_fn;

use super::body::Body;
use super::register::operations;
use super::{Register, Simd};
use crate::matrix::Real;

/// 128-bit registers in plain Rust: the twin of every other instruction set.
#[derive(Clone, Copy, Debug)]
pub struct Portable;

/// One scalar at a time, for strided data.
#[derive(Clone, Copy, Debug)]
pub struct OneLane;

// SAFETY: plain Rust runs everywhere.
unsafe impl Simd for Portable {
    type Register<R: Real> = R::Portable;
    const REGISTERS: usize = 16;
    const FUSED: bool = false;

    #[inline(always)]
    fn vectorize<O>(self, body: impl FnOnce() -> O) -> O {
        body.out_of_line()
    }
}

// SAFETY: plain Rust runs everywhere.
unsafe impl Simd for OneLane {
    type Register<R: Real> = [R; 1];
    const REGISTERS: usize = 16;
    const FUSED: bool = false;

    #[inline(always)]
    fn vectorize<O>(self, body: impl FnOnce() -> O) -> O {
        body.out_of_line()
    }
}

impl<R: Real, const N: usize> Register<R> for [R; N] {
    const LANES: usize = N;
    type Mask = [bool; N];

    operations! {
        splat(x: R) -> Self = [x; N];
        load(from: *const R) -> Self = from.cast::<Self>().read();
        store(self, to: *mut R) = to.cast::<Self>().write(self);
        load_masked(from: *const R, mask: [bool; N]) -> Self =
            from_fn(|k| if mask[k] { from.wrapping_add(k).read() } else { R::ZERO });
        store_masked(self, to: *mut R, mask: [bool; N]) =
            (0..N).filter(|&k| mask[k]).for_each(|k| to.wrapping_add(k).write(self[k]));

        add(self, other: Self) -> Self = from_fn(|k| self[k] + other[k]);
        sub(self, other: Self) -> Self = from_fn(|k| self[k] - other[k]);
        mul(self, other: Self) -> Self = from_fn(|k| self[k] * other[k]);
        div(self, other: Self) -> Self = from_fn(|k| self[k] / other[k]);
        sqrt(self) -> Self = from_fn(|k| self[k].sqrt());
        mul_add(self, factor: Self, addend: Self) -> Self =
            from_fn(|k| addend[k] + self[k] * factor[k]);
        neg_mul_add(self, factor: Self, addend: Self) -> Self =
            from_fn(|k| addend[k] - self[k] * factor[k]);
        max(self, other: Self) -> Self = from_fn(|k| self[k].max(other[k]));
        min(self, other: Self) -> Self = from_fn(|k| self[k].min(other[k]));
        abs(self) -> Self = from_fn(|k| self[k].abs());
        flip_sign(self, sign: Self) -> Self = from_fn(|k| self[k] * R::ONE.copysign(sign[k]));
        sum(self) -> R = self[1..].iter().fold(self[0], |sum, &x| sum + x);
        interleave(self, other: Self) -> (Self, Self) = {
            let mixed = |k: usize| [self, other][k % 2][k / 2];
            (from_fn(mixed), from_fn(|k| mixed(N + k)))
        };

        less(self, other: Self) -> [bool; N] = from_fn(|k| self[k] < other[k]);
        less_or_equal(self, other: Self) -> [bool; N] = from_fn(|k| self[k] <= other[k]);
        equal(self, other: Self) -> [bool; N] = from_fn(|k| self[k] == other[k]);
        select(mask: [bool; N], chosen: Self, otherwise: Self) -> Self =
            from_fn(|k| if mask[k] { chosen[k] } else { otherwise[k] });
        mask_from_bits(bits: u32) -> [bool; N] = from_fn(|k| bits >> k & 1 == 1);
        mask_to_bits(mask: [bool; N]) -> u32 = (0..N).map(|k| u32::from(mask[k]) << k).sum();
        mask_and(a: [bool; N], b: [bool; N]) -> [bool; N] = from_fn(|k| a[k] & b[k]);
        mask_or(a: [bool; N], b: [bool; N]) -> [bool; N] = from_fn(|k| a[k] | b[k]);
        mask_not(a: [bool; N]) -> [bool; N] = from_fn(|k| !a[k]);
    }
}
