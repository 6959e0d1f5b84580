//! Real and complex general matrices.

pub mod driver;
pub mod hessenberg;
#[allow(unsafe_code)]
pub mod kernels;
pub mod schur;
