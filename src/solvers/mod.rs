//! The compiled solvers, for the fronts in this workspace. This is no public interface.
//!
//! They work in the caller's arrays, whose contents they may destroy, and go on when memory is
//! refused. No order is 0.

mod general;
mod subset;
mod symmetric;

pub use general::*;
pub use subset::{Subset, hermitian_subset, tridiagonal_subset};
pub use symmetric::*;

pub use crate::definite::Form;
pub use crate::matrix::{Cursor, IndicesMut, MatrixMut, Real, Scalar, VectorMut, Width};
pub use crate::runtime::Workspace;
pub use crate::symmetric::tridiagonal::Tridiagonal;

/// Whether `EISPACK_VERBOSE` is 1.
pub fn is_verbose() -> bool {
    crate::environment::read(c"EISPACK_VERBOSE", |value| Some(value == "1")) == Some(true)
}
