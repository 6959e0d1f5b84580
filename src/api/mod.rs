//! The safe Rust interface.

pub use crate::matrix::Error;
