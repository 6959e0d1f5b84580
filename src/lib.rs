//! Dense eigenvalue and singular value solvers, and a drop-in replacement for EISPACK.

#![allow(dead_code, unused_imports)]

// Imports point down this list only, and only three modules may use `unsafe`.

#[cfg(all(feature = "ffi", not(test)))]
mod ffi;

#[forbid(unsafe_code)]
mod api;

#[forbid(unsafe_code)]
mod methods;

#[forbid(unsafe_code)]
mod drivers;

#[forbid(unsafe_code)]
mod band;
#[forbid(unsafe_code)]
mod definite;
#[forbid(unsafe_code)]
mod general;
#[forbid(unsafe_code)]
mod pencil;
#[forbid(unsafe_code)]
mod svd;
#[forbid(unsafe_code)]
mod symmetric;
#[forbid(unsafe_code)]
mod tridiagonal;

mod kernels;

mod matrix;

#[cfg(test)]
mod testing;

pub use api::*;
