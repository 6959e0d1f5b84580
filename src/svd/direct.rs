//! Chooses among the methods that bidiagonalise the matrix as it is.

use super::problem::Problem;
use super::{in_place, large, small};
use crate::matrix::{Error, Result, Scalar};
use crate::runtime::Workspace;
use crate::tuning::svd::{COMPLEX_QR_ITERATION_UP_TO, QR_ITERATION_UP_TO};

/// Whether this many columns are left to [`small`], which alone takes fewer rows than columns.
pub fn is_small<T: Scalar>(n: usize) -> bool {
    n <= if T::IS_COMPLEX { COMPLEX_QR_ITERATION_UP_TO } else { QR_ITERATION_UP_TO }
}

/// Fails only if the iteration reaches its limit. `is_graded` is asked while the matrix is intact,
/// and only if the answer matters.
#[inline]
pub fn solve<T: Scalar>(
    problem: Problem<T>,
    is_graded: &dyn Fn() -> bool,
    ws: &Workspace,
) -> Result {
    // Each method takes its memory before it changes anything.
    let outcome = if is_small::<T>(problem.a.cols()) {
        small::solve(problem, is_graded, &ws.scope())
    } else {
        large::solve(problem, is_graded(), &ws.scope())
    };
    match outcome {
        Err(Error::OutOfMemory) => in_place::solve(problem, is_graded()),
        outcome => outcome,
    }
}
