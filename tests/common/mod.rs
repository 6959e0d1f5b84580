//! What the tests through the exported symbols share.

// Each test program uses some of it.
#![allow(dead_code, unused_imports)]

pub mod abi;
mod call;
#[path = "../../src/compat.rs"]
pub mod compat;
mod dense;
mod random;
#[path = "../../src/tuning.rs"]
pub mod tuning;

pub use call::{Call, call};
pub use dense::{Complex, Dense, assert_small};
pub use random::Random;
