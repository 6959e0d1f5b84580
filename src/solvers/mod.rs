//! The compiled solvers, for the fronts in this workspace. This is no public interface.
//!
//! Except for the batches, they work in the caller's arrays, whose contents they may destroy, and go
//! on when memory is refused. No order is 0.

pub(crate) mod batch;
mod general;
mod subset;
mod symmetric;
mod unit_vectors;
mod unpacked;

pub use batch::{
    BatchResult, Eigenvectors, Failed, Report, general_batch, hermitian_batch, svd_batch,
};
pub use general::*;
pub use subset::{Subset, hermitian_subset, tridiagonal_subset};
pub use symmetric::*;
pub use unpacked::unpack_vectors;

pub use crate::definite::Form;
pub use crate::matrix::{
    Complex, Cursor, Error, IndicesMut, Matrix, MatrixMut, MatrixView, Real, Scalar, Stack,
    StackMut, StackView, Vector, VectorMut, Width,
};
pub use crate::runtime::Workspace;
pub use crate::runtime::threads::{set_thread_limit, thread_limit};
pub use crate::symmetric::tridiagonal::Tridiagonal;

/// Whether `EISPACK_VERBOSE` is 1.
pub fn is_verbose() -> bool {
    crate::environment::read(c"EISPACK_VERBOSE", |value| Some(value == "1")) == Some(true)
}
