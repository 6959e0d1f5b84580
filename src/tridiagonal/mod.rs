//! Symmetric tridiagonal matrices.
//!
//! `d` is the diagonal, and `e`, one shorter, the off-diagonal.

pub mod bisection;
pub mod blocks;
mod cuts;
pub mod deflation;
pub mod divide_conquer;
pub mod driver;
pub mod grading;
pub mod inverse_iteration;
#[allow(unsafe_code)]
pub mod kernels;
mod listing;
mod merge;
pub mod orthogonalise;
pub mod ql;
pub mod ql_lanewise;
mod ql_signs;
pub mod ql_sweep;
pub mod ql_values;
pub mod ql_vectors;
pub mod recombine;
pub mod secular;
mod secular_product;
pub mod secular_vectors;
pub mod short;
pub mod sign_symmetric;
pub mod sort;
mod sturm;
mod tails;
