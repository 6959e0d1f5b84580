//! Symmetric band matrices, in band storage, and the reduction of a full matrix by way of a band.

pub mod driver;
mod elimination;
pub mod factored;
pub mod inverse_iteration;
#[allow(unsafe_code)]
mod kernels;
pub mod qr;
pub mod remainder;
pub mod rotations;
pub mod storage;
#[cfg(test)]
mod tests;
pub mod tridiagonalize;
pub mod two_stage;

pub use elimination::solve_shifted;
pub use storage::{Band, BandMut};
