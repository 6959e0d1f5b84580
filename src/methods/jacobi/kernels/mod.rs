//! The vector code of Jacobi's method.

mod blocks;
mod problem;
mod rotations;

pub use blocks::Schedule;
pub use problem::{Problem, block_width};
