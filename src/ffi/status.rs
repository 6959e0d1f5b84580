//! How a failure becomes a number: EISPACK's `ierr`, or a named status.

use std::fmt;

use crate::matrix::{Error, Int, Result};

/// A size, index, option or pointer is impossible. No array was changed.
pub const EISPACK_BAD_ARGUMENT: Int = -2000000001;
/// The input holds a NaN or an infinity.
pub const EISPACK_NOT_FINITE: Int = -2000000002;
/// Temporary memory could not be had.
pub const EISPACK_OUT_OF_MEMORY: Int = -2000000003;
/// An iteration reached its limit.
pub const EISPACK_ITERATION_LIMIT: Int = -2000000004;
/// A matrix that must be definite is not.
pub const EISPACK_NOT_DEFINITE: Int = -2000000005;
/// A tridiagonal matrix has no diagonal similarity to a symmetric one.
pub const EISPACK_NOT_SYMMETRIZABLE: Int = -2000000006;
/// A linear system is singular to working precision.
pub const EISPACK_SINGULAR: Int = -2000000007;
/// More eigenvalues or vectors are selected than the output can hold.
pub const EISPACK_NO_ROOM: Int = -2000000008;
/// An index range ends between eigenvalues that cannot be told apart.
pub const EISPACK_TIE: Int = -2000000009;
/// No single eigenvalue has the largest modulus.
pub const EISPACK_NO_DOMINANT_EIGENVALUE: Int = -2000000010;
/// The matrix has no full set of eigenvectors.
pub const EISPACK_DEFECTIVE: Int = -2000000011;
/// The minimal polynomial has a lower degree than the characteristic one.
pub const EISPACK_DEROGATORY: Int = -2000000012;
/// The caller's function reported a failure.
pub const EISPACK_CALLBACK_FAILED: Int = -2000000013;
/// A result is too large for the floating-point type.
pub const EISPACK_OVERFLOW: Int = -2000000014;
/// An unstable method, or an inexact input, has cost more accuracy than is allowed.
pub const EISPACK_INACCURATE: Int = -2000000015;
/// The two matrices of a pencil have a common null vector.
pub const EISPACK_SINGULAR_PENCIL: Int = -2000000016;
/// More eigenvalues are selected than the pencil has finite ones.
pub const EISPACK_TOO_FEW_FINITE: Int = -2000000017;
/// The library found a fault in itself. Please report it.
pub const EISPACK_INTERNAL_ERROR: Int = -2000000099;

/// What a routine returns.
pub type Outcome = std::result::Result<(), Failure>;

#[derive(Clone, Copy, Debug)]
pub struct Failure {
    /// `None` if the library panicked.
    pub error: Option<Error>,
    /// The routine's own `ierr` for this failure.
    code: Option<i64>,
    /// What the routine knows about the failure, and the solver did not.
    culprit: Option<Culprit>,
    /// Ends the message.
    remark: &'static str,
}

/// Reads as "argument `argument` `fault` `index`".
#[derive(Clone, Copy, Debug)]
struct Culprit {
    argument: &'static str,
    fault: &'static str,
    index: usize,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self { error: Some(error), ..Self::PANIC }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (self.culprit, self.error) {
            (Some(Culprit { argument, fault, index }), _) => {
                write!(f, "argument {argument} {fault} {index}")
            }
            (None, Some(Error::NoRoom { needed })) => {
                write!(f, "argument mm is too small for the {needed} that are selected")
            }
            (None, Some(error)) => error.fmt(f),
            (None, None) => f.write_str("internal error"),
        }?;
        if self.remark.is_empty() { Ok(()) } else { write!(f, "; {}", self.remark) }
    }
}

impl Failure {
    pub const PANIC: Self = Self { error: None, code: None, culprit: None, remark: "" };

    /// Gives the failure the `ierr` that EISPACK documents for it.
    pub fn with_code(self, code: i64) -> Self {
        Self { code: Some(code), ..self }
    }

    /// Lets the message name an argument. `fault` leads up to the `index`.
    pub fn blaming(self, argument: &'static str, fault: &'static str, index: usize) -> Self {
        Self { culprit: Some(Culprit { argument, fault, index }), ..self }
    }

    pub fn remarking(self, remark: &'static str) -> Self {
        Self { remark, ..self }
    }

    /// The first leading minor of `argument` that is not positive definite has this `order`.
    pub fn not_definite(argument: &'static str, order: usize) -> Self {
        let fault = "is not positive definite in its leading minor of order";
        Self::from(Error::NotDefinite).blaming(argument, fault, order)
    }

    #[cold]
    pub fn named_status(&self) -> Int {
        match self.error {
            Some(Error::BadArgument { .. }) => EISPACK_BAD_ARGUMENT,
            Some(Error::NotFinite { .. }) => EISPACK_NOT_FINITE,
            Some(Error::OutOfMemory) => EISPACK_OUT_OF_MEMORY,
            Some(Error::NoConvergence { .. }) => EISPACK_ITERATION_LIMIT,
            Some(Error::NotDefinite) => EISPACK_NOT_DEFINITE,
            Some(Error::NotSymmetrizable { .. }) => EISPACK_NOT_SYMMETRIZABLE,
            Some(Error::Singular { .. }) => EISPACK_SINGULAR,
            Some(Error::NoRoom { .. }) => EISPACK_NO_ROOM,
            Some(Error::Tie { .. }) => EISPACK_TIE,
            Some(Error::NoDominantEigenvalue) => EISPACK_NO_DOMINANT_EIGENVALUE,
            Some(Error::Defective) => EISPACK_DEFECTIVE,
            Some(Error::Derogatory) => EISPACK_DEROGATORY,
            Some(Error::CallbackFailed) => EISPACK_CALLBACK_FAILED,
            Some(Error::Overflow) => EISPACK_OVERFLOW,
            Some(Error::Inaccurate) => EISPACK_INACCURATE,
            Some(Error::SingularPencil) => EISPACK_SINGULAR_PENCIL,
            Some(Error::TooFewFinite { .. }) => EISPACK_TOO_FEW_FINITE,
            None => EISPACK_INTERNAL_ERROR,
        }
    }

    /// Fortran's `ierr` in a call of order `n`. Unless the routine has a code of its own, it is 1
    /// for input that is not finite, the index for an iteration limit, and otherwise 10·n.
    #[cold]
    pub fn ierr(&self, n: Int) -> Int {
        let code = match (self.code, self.error) {
            (Some(code), _) => code,
            (_, Some(Error::NotFinite { .. })) => 1,
            (_, Some(Error::NoConvergence { index })) => index as Int,
            _ => n.saturating_mul(10),
        };
        if code == 0 { 1 } else { code }
    }

    /// What the C twin of an EISPACK routine returns: `ierr` for a failure of the mathematics, and
    /// a named status for one of the call.
    #[cold]
    pub fn routine_status(&self) -> Int {
        match (self.code, self.error) {
            (_, Some(Error::BadArgument { .. } | Error::NotFinite { .. })) => self.named_status(),
            (Some(_), _) | (_, Some(Error::NoConvergence { .. })) => self.ierr(0),
            _ => self.named_status(),
        }
    }
}

/// Gives failures the `ierr` that EISPACK documents for them.
pub trait Coded<T> {
    /// `code` returns `None` for a failure that keeps its default.
    fn coded(self, code: impl FnOnce(Error) -> Option<i64>) -> std::result::Result<T, Failure>;
}

impl<T> Coded<T> for Result<T> {
    #[inline]
    fn coded(self, code: impl FnOnce(Error) -> Option<i64>) -> std::result::Result<T, Failure> {
        self.map_err(|error| Failure { code: code(error), ..error.into() })
    }
}

/// The outcome of an iteration that finds its `n` values from the last up, as QR, LR, QZ and the SVD
/// do. Input that is not finite gets the code which says that none is right.
pub fn iteration_outcome(result: Result, n: usize) -> Outcome {
    result.coded(|error| matches!(error, Error::NotFinite { .. }).then_some(n as i64))
}
