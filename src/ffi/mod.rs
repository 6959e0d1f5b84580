//! The C and Fortran interface.
//!
//! A routine in [`routines`] or [`methods`] is a function that checks sizes, makes views and calls
//! a driver or a step. `build.rs` reads its parameters and its doc comment, and writes the exported
//! symbols around it.

mod argument;
mod boundary;
mod control;
mod helpers;
mod loan;
mod methods;
mod routines;
mod status;

/// What a routine's file needs.
mod prelude {
    pub use super::argument::{Float, In, InOut, Logical, Out, Work, size};
    pub use super::status::{Coded, Outcome, iteration_outcome};
    pub use crate::matrix::{Error, Int};
    pub use crate::runtime::Workspace;
}

/// Each exported function is sound if its arrays have their documented shapes.
#[allow(unused, clippy::all, clippy::undocumented_unsafe_blocks)]
mod exports {
    use std::cmp::{max, min};

    use num_traits::abs;

    use super::argument::by_reference;
    use super::boundary;
    use super::methods::types::*;
    use super::prelude::*;

    include!(concat!(env!("OUT_DIR"), "/exports.rs"));
}
