//! Why a computation gave no answer.
//!
//! Inside the crate arguments have EISPACK's names. `api::call` gives them a Rust caller's.

#![deny(missing_docs)]

use std::fmt;

/// The result of a computation that can fail.
///
/// ```
/// fn stiffest(k: &[[f64; 2]; 2]) -> eispack::Result<f64> {
///     Ok(eispack::array::hermitian_values(k)?[1])
/// }
///
/// assert_eq!(stiffest(&[[3.0, 0.0], [0.0, 2.0]]), Ok(3.0));
/// ```
pub type Result<T = ()> = std::result::Result<T, Error>;

/// Why a computation gave no answer. Arguments have the names of the function's parameters. Indices
/// are ordinals, and count from 1.
///
/// Any function may fail with [`BadArgument`](Self::BadArgument), [`NotFinite`](Self::NotFinite),
/// [`OutOfMemory`](Self::OutOfMemory) or [`Overflow`](Self::Overflow), and any that iterates with
/// [`NoConvergence`](Self::NoConvergence). Each documents its other failures.
///
/// ```
/// let error = eispack::array::hermitian(&[[f64::NAN]]).unwrap_err();
/// assert_eq!(error, eispack::Error::NotFinite { argument: "a" });
/// assert_eq!(error.to_string(), "argument a holds a NaN or an infinity");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A size, index, option or pointer is impossible. Nothing was changed.
    BadArgument {
        /// The argument's name.
        argument: &'static str,
        /// What is wrong with it.
        reason: &'static str,
    },
    /// The input holds a NaN or an infinity.
    NotFinite {
        /// The argument's name.
        argument: &'static str,
    },
    /// Temporary memory could not be had.
    OutOfMemory,
    /// An iteration reached its limit.
    NoConvergence {
        /// The eigenvalue or vector that it was working on.
        index: usize,
    },
    /// A matrix that must be definite is not.
    NotDefinite,
    /// A tridiagonal matrix has no diagonal similarity to a symmetric one.
    NotSymmetrizable {
        /// The row whose subdiagonal entry does not suit the one across the diagonal.
        row: usize,
    },
    /// A linear system is singular to working precision.
    Singular {
        /// Which of the systems.
        index: usize,
    },
    /// More eigenvalues or vectors are selected than the output can hold.
    NoRoom {
        /// How many it would have to hold.
        needed: usize,
    },
    /// An index range ends between eigenvalues that cannot be told apart.
    Tie {
        /// The selected eigenvalue that is tied with one outside the range.
        index: usize,
    },
    /// No single eigenvalue has the largest modulus.
    NoDominantEigenvalue,
    /// The matrix has no full set of eigenvectors.
    Defective,
    /// The minimal polynomial has a lower degree than the characteristic one.
    Derogatory,
    /// The caller's function reported a failure.
    CallbackFailed,
    /// A result is too large for the floating-point type.
    Overflow,
    /// An unstable method, or an inexact input, has cost more accuracy than is allowed.
    Inaccurate,
    /// The two matrices of a pencil have a common null vector, so every number is an eigenvalue.
    SingularPencil,
    /// More eigenvalues are selected than the pencil has finite ones.
    TooFewFinite {
        /// How many it has.
        count: usize,
    },
}

impl Error {
    /// Fails with [`Error::BadArgument`] unless `holds`.
    #[inline]
    pub(crate) fn require(holds: bool, argument: &'static str, reason: &'static str) -> Result {
        if holds { Ok(()) } else { Err(Self::BadArgument { argument, reason }) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::BadArgument { argument, reason } => write!(f, "argument {argument} {reason}"),
            Self::NotFinite { argument } => {
                write!(f, "argument {argument} holds a NaN or an infinity")
            }
            Self::OutOfMemory => f.write_str("out of memory"),
            Self::NoConvergence { index } => {
                write!(f, "iteration limit reached at eigenvalue {index}")
            }
            Self::NotDefinite => f.write_str("the matrix is not definite"),
            Self::NotSymmetrizable { row } => {
                write!(f, "the matrix cannot be symmetrized at row {row}")
            }
            Self::Singular { index } => write!(f, "system {index} is nearly singular"),
            Self::NoRoom { needed } => write!(f, "no room for the {needed} that are selected"),
            Self::Tie { index } => write!(f, "eigenvalue {index} is tied with its neighbour"),
            Self::NoDominantEigenvalue => f.write_str("no single eigenvalue dominates"),
            Self::Defective => f.write_str("the matrix is defective"),
            Self::Derogatory => f.write_str("the matrix is derogatory"),
            Self::CallbackFailed => f.write_str("the callback reported a failure"),
            Self::Overflow => f.write_str("a result overflows"),
            Self::Inaccurate => f.write_str("the result is inaccurate"),
            Self::SingularPencil => f.write_str("the two matrices have a common null vector"),
            Self::TooFewFinite { count } => {
                write!(f, "the pencil has only {count} finite eigenvalues")
            }
        }
    }
}

impl std::error::Error for Error {}
