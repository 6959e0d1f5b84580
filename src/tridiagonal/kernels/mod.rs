//! The vector code that applies the rotations of QL sweeps, and the products of divide and conquer.

pub mod combination;
pub mod rotated;
pub mod sweeps;
