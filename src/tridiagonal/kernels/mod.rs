//! The vector code that applies the rotations of QL sweeps.

pub mod rotated;
pub mod sweeps;
