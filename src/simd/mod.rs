//! Vector code, written once for every instruction set and scalar type.
//!
//! A [`Simd`] value proves that the processor has an instruction set, [`Lanes`] is a register of
//! scalars, and [`with_simd!`] runs a body compiled for the best set there is. Everything that the
//! body calls with lanes, closures included, must be `#[inline(always)]`: a function left out of
//! line is compiled without the instruction set, and is correct but very slow.

mod arithmetic;
#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod body;
mod dispatch;
mod hints;
mod horizontal;
mod lanes;
mod mask;
#[cfg(target_arch = "aarch64")]
mod neon;
mod pair;
mod portable;
mod selection;
mod span;
pub mod strip;
#[cfg(test)]
mod tests;
mod unrolled;

pub use crate::matrix::register::MAX_LANES;
pub(crate) use dispatch::{with_height, with_simd};
pub use hints::{rarely, unpacked};
pub use lanes::{Lanes, Simd};
pub use mask::Mask;
pub use pair::pair_mul_add;
pub use portable::OneLane;
#[cfg(test)]
pub use selection::on_each_instruction_set;
pub use selection::{InstructionSet, padded};
pub use span::Span;
pub use unrolled::Unrolled;
