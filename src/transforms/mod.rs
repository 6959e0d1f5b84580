//! Householder reflectors and Givens rotations, single and blocked.

pub mod block_reflector;
pub mod chain;
pub mod givens;
pub mod householder;
pub mod lanewise;
pub mod qr;
pub mod small;
pub mod small_reflector;
pub mod strips;
#[cfg(test)]
mod tests;
