//! Real and complex general matrices.

pub mod hessenberg;
pub mod schur;
