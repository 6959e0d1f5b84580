//! The QZ algorithm for a real pencil A − λ·B, after Moler and Stewart.
//!
//! [`reduce`] makes A Hessenberg and B triangular, [`iterate`] makes A quasi-triangular, and
//! [`eigenvalues`] and [`eigenvectors`] read that form. The first two expect the largest entry of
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
mod shifts;
mod substitution;
mod swap;
mod sweep;
mod values;
mod vectors;
mod window;

pub use deflation::Negligible;
pub use kernels::Pencil;
pub use multishift::iterate;
pub use reduction::reduce;
pub use values::eigenvalues;
pub use vectors::{SchurForm, eigenvectors};

/// Up to this order, single transformations of a woven copy are faster than blocks of them.
pub const WOVEN_UP_TO: usize = 96;
