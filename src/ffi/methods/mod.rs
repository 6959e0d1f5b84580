//! The methods beyond EISPACK. Each is a C function.

// The argument lists follow the conventions of the EISPACK routines.
#![allow(clippy::too_many_arguments)]

pub mod batch;
pub mod types;
