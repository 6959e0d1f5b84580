//! The methods beyond EISPACK, through their C functions.

// Every `unsafe` block here is one call whose arrays are `Array`s of the documented shapes.
#![allow(clippy::undocumented_unsafe_blocks)]

#[path = "../common/mod.rs"]
mod common;

mod bad_input;
mod characteristic;
mod general;
mod inverse;
mod jacobi;
mod nonlinear;
mod power;
mod select;
mod support;
mod tridiagonal;
