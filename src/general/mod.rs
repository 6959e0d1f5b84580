//! Real and complex general matrices.

pub mod decomposition;
pub mod driver;
pub mod hessenberg;
#[allow(unsafe_code)]
pub mod kernels;
mod scaling;
pub mod schur;
