//! One call for each problem: check the input, scale it, choose a method by order, run the steps.

pub mod band;
pub mod definite;
pub mod general;
pub mod pencil;
pub mod sign_symmetric;
pub mod svd;
pub mod symmetric;
pub mod tridiagonal;
