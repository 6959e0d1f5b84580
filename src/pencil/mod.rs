//! The QZ algorithm for a real pencil A − λ·B, after Moler and Stewart.
//!
//! [`reduction`] makes A Hessenberg and B triangular, [`multishift`] makes A quasi-triangular, and
//! [`values`] and [`vectors`] read that form. The first two expect the largest entry of
//! each matrix to be near 1. Each works, more slowly, without any memory.

mod blocked_reduction;
mod bulge;
mod deflation;
mod double_shift;
pub mod driver;
mod early_deflation;
#[allow(unsafe_code)]
mod kernels;
mod multishift;
mod reduction;
mod scales;
mod schur_form;
mod shifts;
mod substitution;
mod swap;
mod sweep;
mod values;
mod vectors;
mod window;

pub use kernels::Pencil;
