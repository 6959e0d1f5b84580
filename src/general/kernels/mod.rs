//! The vector code of the Hessenberg reductions and the QR iteration.

pub mod hessenberg;
pub mod schur;
