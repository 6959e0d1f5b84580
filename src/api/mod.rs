//! The safe Rust interface.
//!
//! Every function copies its input into a workspace, calls a driver or a method, and copies the
//! results out. This is the only module that owns memory.

mod characteristic;
mod convert;
mod general;
mod iterative;
mod matrix;
mod results;
mod scalar;
mod schur;
mod singular_values;
mod symmetric;
#[cfg(test)]
mod tests;

pub use characteristic::{
    characteristic, characteristic_tridiagonal, characteristic_value, frobenius, power_sums,
};
pub use general::{general, gershgorin, givens, left_vectors, lr, pencil, polynomial, schur};
pub use iterative::{
    MatrixFunction, Operator, Product, deflate, dominant, inverse_iteration, lift, nonlinear, power,
};
pub use matrix::Matrix;
pub use results::{
    Biorthogonal, Deflated, Discs, Eigen, Factors, Fit, Generalized, GeneralizedSchur, Pair, Rule,
    Schur, Similar, Singular, Svd, TwoSided, Vectors,
};
pub use scalar::{Real, Scalar};
pub use schur::{Leads, PencilLeads, generalized_schur, ordered_schur, two_sided_pencil};
pub use singular_values::{least_squares, singular, svd};
pub use symmetric::{
    Definite, band, band_pencil, definite, hermitian, hermitian_definite, jacobi, quadrature,
    sign_symmetric, sturm_count, tridiagonal,
};

pub use crate::matrix::{Complex, Error, Result};
pub use crate::methods::characteristic::Expansion;
pub use crate::methods::jacobi::Pivoting;
pub use crate::methods::power::Acceleration;
pub use crate::methods::select::Selection;
pub use crate::methods::{Form, Progress, Stop};
