//! Chooses among the methods that bidiagonalise the matrix as it is.

use super::bidiagonalize::Watched;
use super::problem::Problem;
use super::{in_place, large, small};
use crate::matrix::{Result, Scalar};
use crate::runtime::Workspace;
use crate::tuning::svd::QR_ITERATION_UP_TO;

/// Whether this many columns are left to [`small`], which alone takes fewer rows than columns.
pub fn is_small(n: usize) -> bool {
    n <= QR_ITERATION_UP_TO
}

/// Fails only if the iteration reaches its limit.
pub fn solve<T: Scalar>(problem: Problem<T>, graded: bool, ws: &Workspace) -> Result {
    let outcome = if is_small(problem.a.cols()) {
        small::solve(problem, graded, &|| false, &ws.scope()).map(drop)
    } else {
        large::solve(problem, graded, Watched::default(), &ws.scope()).map(drop)
    };
    in_place::if_refused(outcome, problem, &|| graded)
}
