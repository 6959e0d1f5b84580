//! EISPACK's routines, a family to a file. Each is a Fortran symbol and a C function.

#![deny(unsafe_code)]
// The argument lists are EISPACK's.
#![allow(clippy::too_many_arguments)]

pub mod band;
pub mod complex_steps;
pub mod definite;
pub mod general_eigenvalues;
pub mod general_steps;
pub mod hermitian;
pub mod jacobi;
pub mod pencil;
pub mod sign_symmetric;
pub mod singular_values;
pub mod symmetric;
pub mod tridiagonal;
pub mod tridiagonal_selected;
