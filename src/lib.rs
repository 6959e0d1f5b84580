//! Dense eigenvalue and singular value solvers, and a drop-in replacement for EISPACK.
//!
//! ```
//! use eispack::{Matrix, Selection, Vectors};
//!
//! let a = Matrix::from_rows(&[[2.0_f64, -1.0], [-1.0, 2.0]])?;
//! let pairs = eispack::hermitian(&a, Selection::All, Vectors::Yes)?;
//! assert!((pairs.values[0] - 1.0).abs() < 1e-14);
//! # Ok::<(), eispack::Error>(())
//! ```
//!
//! | Problem | Function |
//! |---|---|
//! | Symmetric or Hermitian | [`hermitian`], [`tridiagonal()`], [`band()`], [`jacobi`] |
//! | Definite pencil | [`definite()`], [`hermitian_definite`], [`band_pencil`] |
//! | General matrix | [`general()`], [`left_vectors`], [`schur()`], [`ordered_schur`] |
//! | General pencil | [`pencil()`], [`two_sided_pencil`], [`generalized_schur`] |
//! | Singular values and least squares | [`svd()`], [`singular`], [`least_squares`] |
//! | Polynomial or nonlinear | [`polynomial`], [`nonlinear`] |
//!
//! The solvers are compiled with this crate, and are about a hundred times slower without
//! optimisation. This in the program's `Cargo.toml` makes them fast in a debug build too:
//!
//! ```toml
//! [profile.dev.package.eispack]
//! opt-level = 3
//! ```
//!
//! The default feature `ffi` exports EISPACK's Fortran symbols and the C functions; a Rust program
//! can do without it.

// Much of the crate serves EISPACK's routines alone.
#![cfg_attr(any(test, not(feature = "routines")), allow(dead_code, unused_imports))]

// Imports point down this list only. A family may use `unsafe` in its `kernels` alone.

#[cfg(all(feature = "routines", not(test)))]
#[doc(hidden)]
pub mod ffi;

#[forbid(unsafe_code)]
mod api;
#[doc(hidden)]
#[forbid(unsafe_code)]
pub mod solvers;

#[deny(unsafe_code)]
mod methods;

#[deny(unsafe_code)]
mod modes;

#[forbid(unsafe_code)]
mod definite;

#[forbid(unsafe_code)]
mod symmetric;

#[deny(unsafe_code)]
mod band;
#[deny(unsafe_code)]
mod svd;

#[deny(unsafe_code)]
mod tridiagonal;

#[deny(unsafe_code)]
mod pencil;

#[deny(unsafe_code)]
mod general;

mod transforms;

mod blas;

mod runtime;

mod simd;

mod matrix;

mod compat;
mod compiled;
mod environment;
mod tuning;

#[cfg(test)]
mod testing;

pub use api::*;
