//! The safe Rust interface.
//!
//! A function checks its arguments, views them as the solvers do, and copies only what a driver would
//! destroy. This is the only module that owns memory.
//!
//! What is added here goes into a module, where it cannot clash in a program's `use eispack::*`.

pub mod array;
pub mod batch;
pub mod borrowed;
pub mod threads;

mod banded;
mod call;
mod characteristic;
mod convert;
mod general;
mod hermitian;
mod iterative;
mod matrix;
mod outputs;
mod ranked;
mod results;
mod scalar;
mod schur;
mod singular_values;
#[cfg(test)]
mod tests;

pub use banded::{band, band_pencil, quadrature, sign_symmetric, sturm_count, tridiagonal};
pub use characteristic::{
    characteristic, characteristic_tridiagonal, characteristic_value, frobenius, power_sums,
};
pub use general::{general, gershgorin, givens, left_vectors, lr, pencil, polynomial, schur};
pub use hermitian::{Definite, definite, hermitian, hermitian_definite, jacobi};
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

pub use crate::matrix::{Complex, Error, Result};

// The methods know nothing of this interface, so the examples of their options are added here.

///
/// ```
/// let a = eispack::Matrix::from_rows(&[[1.0, 2.0], [3.0, 4.0]])?;
/// assert_eq!(eispack::characteristic(&a, eispack::Expansion::Leverrier)?, [1.0, -5.0, -2.0]);
/// # Ok::<(), eispack::Error>(())
/// ```
pub use crate::methods::characteristic::Expansion;

///
/// ```
/// use eispack::{Pivoting, Stop, Vectors};
///
/// let a = eispack::Matrix::from_rows(&[[2.0_f64, 1.0], [1.0, 2.0]])?;
/// let (pairs, _) = eispack::jacobi(&a, Pivoting::Classical, Stop::default(), Vectors::No)?;
/// assert!((pairs.values[1] - 3.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub use crate::methods::jacobi::Pivoting;

///
/// ```
/// use eispack::{Acceleration, Stop};
///
/// let a = eispack::Matrix::from_rows(&[[10.0_f64, 1.0], [0.0, 9.0]])?;
/// let steps = |how| eispack::power(&a, None, how, Stop::default()).map(|(_, p)| p.iterations);
/// assert!(steps(Acceleration::Aitken)? < steps(Acceleration::None)?);
/// # Ok::<(), eispack::Error>(())
/// ```
pub use crate::methods::power::Acceleration;

///
/// ```
/// use eispack::{Selection, Vectors};
///
/// let middle = Selection::Indices { skip: 1, count: 1 };
/// let pairs = eispack::tridiagonal(&[2.0_f64; 3], &[-1.0; 2], middle, Vectors::No)?;
/// assert!((pairs.values[0] - 2.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub use crate::methods::select::Selection;

///
/// ```
/// let lower = eispack::Matrix::from_rows(&[[1.0, f64::NAN], [2.0, 1.0]])?;
/// assert_eq!(eispack::givens(&lower, eispack::Form::Hermitian)?.form[(0, 1)], 2.0);
/// # Ok::<(), eispack::Error>(())
/// ```
pub use crate::methods::Form;

///
/// ```
/// let a = eispack::Matrix::from_rows(&[[2.0_f64, 1.0], [1.0, 2.0]])?;
/// let (_, progress) = eispack::inverse_iteration(&a, 2.9, None, Default::default())?;
/// assert!(progress.iterations > 0 && progress.residual < 1e-13);
/// # Ok::<(), eispack::Error>(())
/// ```
pub use crate::methods::Progress;

///
/// ```
/// let a = eispack::Matrix::from_rows(&[[2.0_f64, 1.0], [1.0, 2.0]])?;
/// let roughly = eispack::Stop { tolerance: 1e-4, limit: 100 };
/// let (pair, _) = eispack::power(&a, None, eispack::Acceleration::None, roughly)?;
/// assert!((pair.value - 3.0).abs() < 1e-3);
/// # Ok::<(), eispack::Error>(())
/// ```
pub use crate::methods::Stop;
