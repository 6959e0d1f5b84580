//! Dense eigenvalue and singular value solvers, and a drop-in replacement for EISPACK.
//!
//! ```
//! let (values, vectors) = eispack::array::hermitian(&[[2.0_f64, -1.0], [-1.0, 2.0]])?;
//! assert!((values[0] - 1.0).abs() < 1e-14 && (vectors[0][0] - vectors[1][0]).abs() < 1e-14);
//! # Ok::<(), eispack::Error>(())
//! ```
//!
//! | You have | Use |
//! |---|---|
//! | A small array, such as `[[f64; 3]; 3]` | [`array`](mod@array), which returns arrays |
//! | A slice, or a matrix of `ndarray`, `nalgebra` or `faer` | [`borrowed`], which reads it where it lies |
//! | A loop that must not allocate | [`borrowed::Workspace`], which writes into your arrays |
//! | Many matrices of one shape | [`batch`] |
//!
//! Those have the most common problems. The functions at the top of the crate have all, and take a
//! [`Matrix`] or slices:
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
//! optimisation, when they also need megabytes of stack. This in the program's `Cargo.toml` makes them fast in a debug build too:
//!
//! ```toml
//! [profile.dev.package.eispack]
//! opt-level = 3
//! ```
//!
//! The default feature `ffi` exports EISPACK's Fortran symbols and the C functions; a Rust program
//! can do without it. The features `ndarray`, `nalgebra` and `faer` implement
//! [`AsView`](borrowed::AsView) and [`AsViewMut`](borrowed::AsViewMut) for those crates' matrices.

// Much of the crate serves EISPACK's routines alone.
#![cfg_attr(any(test, not(feature = "routines")), allow(dead_code, unused_imports))]

// Imports point down this list only. A family may use `unsafe` in its `kernels` alone, and the API in
// its views.

#[cfg(all(feature = "routines", not(test)))]
#[doc(hidden)]
#[allow(rustdoc::private_intra_doc_links, reason = "it is read with --document-private-items")]
pub mod ffi;

#[deny(unsafe_code, missing_docs)]
mod api;
#[doc(hidden)]
#[forbid(unsafe_code)]
#[allow(rustdoc::broken_intra_doc_links, reason = "it reports each link to a hidden item")]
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
