//! Symmetric band matrices, in band storage throughout.

mod elimination;
pub mod inverse_iteration;
pub mod qr;
mod rotations;
pub mod storage;
#[cfg(test)]
mod tests;
pub mod tridiagonalize;
pub mod two_stage;

pub use elimination::solve_shifted;
pub use storage::{Band, BandMut};
pub use two_stage::two_stage_tridiagonal;
