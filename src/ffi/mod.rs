//! The C and Fortran interface.
//!
//! A routine in [`routines`] or [`methods`] checks sizes, makes views and calls a driver or a step.
//! It is compiled once, for integers of either width. [`declaration`] describes how it is written.
//!
//! The symbols of one flavour are a few instructions each around those calls. They are in `symbols`,
//! which is part of this crate with the feature `ffi`, and of the crate in `front` otherwise. What
//! is public here is public for that crate alone.

#[macro_use]
mod declaration;

mod argument;
mod boundary;
mod callback;
mod element;
pub mod helpers;
pub mod methods;
mod parameter;
mod planar;
pub mod report;
pub mod routines;
pub mod settings;
mod status;
#[cfg(feature = "ffi")]
mod symbols;
pub mod user_workspace;

/// What a routine's file needs.
mod prelude {
    pub use super::argument::{In, InOut, Out, Work, size};
    pub use super::callback::{Callback, Context};
    pub use super::element::{ComplexFloat, Float, Logical};
    pub use super::parameter::Status;
    pub use super::planar::Planar;
    pub use super::status::{Coded, Failure, Outcome, iteration_outcome};
    pub use crate::matrix::{Error, Int, Part};
    pub use crate::runtime::Workspace;
}

/// What the symbols need besides.
pub mod support {
    pub use super::argument::by_reference;
    pub use super::element::{ComplexFloat, Float};
    pub use super::status::Outcome;
    pub use crate::matrix::{Result, Width};
}
