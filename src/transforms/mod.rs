//! Householder reflectors and Givens rotations, single and blocked.

pub mod block_reflector;
pub mod givens;
pub mod householder;
pub mod qr;
#[cfg(test)]
mod tests;
