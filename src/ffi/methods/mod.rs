//! The methods beyond EISPACK. Each is a C function.

// The argument lists follow the conventions of the EISPACK routines.
#![allow(clippy::too_many_arguments)]

pub mod batch;
pub mod characteristic;
pub mod general;
pub mod nonlinear;
pub mod power;
pub mod select;
mod support;
pub mod symmetric;
pub mod types;

use super::prelude::{Float, Int};
