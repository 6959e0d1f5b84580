//! The methods beyond EISPACK. Each is a C function.

// The argument lists follow the conventions of the EISPACK routines.
#![allow(clippy::too_many_arguments)]

pub mod band_pencil;
pub mod batch;
pub mod characteristic;
pub mod general;
pub mod hermitian;
pub mod nonlinear;
pub mod pencil;
pub mod power;
pub mod schur;
pub mod select;
pub mod singular_values;
mod stacks;
mod support;
pub mod symmetric;
pub mod types;

use super::element::Float;
use crate::matrix::Int;
