//! Every crossover and block size, each with its reason (LAPACK's `ilaenv`).
//!
//! The tests take their orders from here, so this file imports nothing.

#[path = "tuning/band.rs"]
pub mod band;
#[path = "tuning/blas.rs"]
pub mod blas;
#[path = "tuning/general.rs"]
pub mod general;
#[path = "tuning/methods.rs"]
pub mod methods;
#[path = "tuning/modes.rs"]
pub mod modes;
#[path = "tuning/pencil.rs"]
pub mod pencil;
#[path = "tuning/runtime.rs"]
pub mod runtime;
#[path = "tuning/svd.rs"]
pub mod svd;
#[path = "tuning/symmetric.rs"]
pub mod symmetric;
#[path = "tuning/tridiagonal.rs"]
pub mod tridiagonal;
