//! What the tests through the exported symbols share.

// Each test program uses some of it.
#![allow(dead_code, unused_imports)]

pub mod abi;
mod call;
mod dense;
mod random;

pub use call::{Call, call};
pub use dense::{Complex, Dense, assert_small};
pub use random::Random;
