//! Chooses among the methods that bidiagonalise the matrix as it is.

use super::problem::Problem;
use super::{in_place, large, small};
use crate::matrix::{Result, Scalar};
use crate::runtime::Workspace;
use crate::tuning::svd::{COMPLEX_QR_ITERATION_UP_TO, QR_ITERATION_UP_TO};

/// Whether this many columns are left to [`small`], which alone takes fewer rows than columns.
pub fn is_small<T: Scalar>(n: usize) -> bool {
    n <= if T::IS_COMPLEX { COMPLEX_QR_ITERATION_UP_TO } else { QR_ITERATION_UP_TO }
}

/// Fails only if the iteration reaches its limit.
pub fn solve<T: Scalar>(problem: Problem<T>, graded: bool, ws: &Workspace) -> Result {
    let outcome = if is_small::<T>(problem.a.cols()) {
        small::solve(problem, graded, &|| false, &ws.scope()).map(drop)
    } else {
        large::solve(problem, graded, &ws.scope())
    };
    in_place::if_refused(outcome, problem, &|| graded)
}
