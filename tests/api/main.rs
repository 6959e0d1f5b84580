//! The safe Rust interface, in double precision. The unit tests have single precision.

mod allocation;
mod batches;
mod errors;
mod forms;
mod released;
mod support;
mod views;
