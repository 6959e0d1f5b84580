//! The QZ algorithm for a real or complex pencil A − λ·B, after Moler and Stewart.
//!
//! [`permutation`] finds the irreducible blocks, and [`structure`] which way up each is best. In each,
//! [`reduction`] makes A Hessenberg and B triangular, and [`multishift`] makes A quasi-triangular; both
//! expect the largest entry of each matrix to be near 1. [`values`], [`vectors`] and [`reordering`] work
//! on that form. Each step goes on, more slowly, without heap memory.

mod block;
mod blocked_reduction;
mod decomposition;
mod deflation;
mod double_shift;
pub mod driver;
mod early_deflation;
#[allow(unsafe_code)]
mod kernels;
mod multishift;
mod permutation;
mod reduction;
mod reordering;
mod scales;
mod schur_form;
mod shifts;
mod single_shift;
mod structure;
mod substitution;
mod swap;
mod sweep;
mod sylvester;
mod values;
mod vectors;
mod window;

pub use kernels::Pencil;
