//! Up to which orders the signs of EISPACK's vectors and the order of its eigenvalues are kept.
//!
//! These are promises, not tuning. The tests take their orders from here.

/// Eigenvector signs and phases of `tql2`, and of the drivers that rest on it.
pub const EXPLICIT_QL_SIGNS_UP_TO: usize = 256;
/// Eigenvector signs of `imtql2`, `rst` and `rt`.
pub const IMPLICIT_QL_SIGNS_UP_TO: usize = 32;
/// The order of singular values and the signs of their vectors.
pub const SVD_ORDER_UP_TO: usize = 32;
/// The order of the eigenvalues of a general matrix.
pub const QR_ORDER_UP_TO: usize = 32;
