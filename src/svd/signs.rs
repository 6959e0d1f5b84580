//! Chooses between the plain methods and those for graded matrices, and keeps EISPACK's order and
//! signs with either.
//!
//! Where those are owed, EISPACK's method runs first. Its result stands unless it shows small values
//! of a graded matrix. Then the matrix is decomposed again, and the first result only lends its order
//! and signs to the second.

use super::bidiagonal::{is_well_conditioned, sort_with, swap_columns};
use super::problem::{Left, Problem};
use super::{direct, in_place, precondition, small};
use crate::blas::vector::{dot, scale};
use crate::compat::SVD_ORDER_UP_TO;
use crate::matrix::{MatrixMut, Result, Scalar};
use crate::runtime::Workspace;

/// Fails only if the iteration reaches its limit. `is_graded` is asked while the matrix is intact,
/// and only if the answer matters.
#[inline]
pub fn solve<T: Scalar>(
    problem: Problem<T>,
    is_graded: &dyn Fn() -> bool,
    ws: &Workspace,
) -> Result {
    let (m, n) = (problem.a.rows(), problem.a.cols());
    if problem.sorted || n > SVD_ORDER_UP_TO {
        return if is_graded() {
            precondition::solve(problem, ws)
        } else {
            direct::solve(problem, false, ws)
        };
    }
    let is_doubtful = || !is_well_conditioned(problem.w.read(), m.min(n)) && is_graded();
    let outcome = {
        let ws = &ws.scope();
        small::solve(problem, false, &is_doubtful, ws)
            .and_then(|first_v| first_v.map_or(Ok(()), |first_v| solve_again(problem, first_v, ws)))
    };
    in_place::if_refused(outcome, problem, is_graded)
}

/// Replaces EISPACK's values by accurate ones in the same order, whose vectors have its signs.
#[cold]
#[inline(never)]
fn solve_again<'a, T: Scalar>(
    problem: Problem<T>,
    mut first_v: MatrixMut<'a, T>,
    ws: &'a Workspace,
) -> Result {
    let (w, n) = (problem.w, problem.w.len());
    let u = match problem.left {
        Left::Nothing => problem.work.block(..0, ..),
        Left::Vectors => problem.work,
        Left::Applied(b) => b.block(..n, ..).transposed(),
    };
    // The signs always come from V, so that those of U do not depend on whether V is wanted.
    let rows = if u.is_empty() && problem.v.is_none() { 0 } else { n };
    let v = problem.v.map_or_else(|| ws.matrix(rows, n), Ok)?;
    let swaps = ws.slice(n, 0)?;
    if first_v.rows() < rows {
        first_v = ws.matrix(rows, n)?;
        let right = Problem { left: Left::Nothing, v: Some(first_v), ..problem };
        small::solve(right, false, &|| false, &ws.scope())?;
    }
    sort_with(w, |i, j| {
        swaps[i] = j;
        swap_columns(first_v, i, j);
    });

    precondition::solve(Problem { v: (rows > 0).then_some(v), sorted: true, ..problem }, ws)?;
    for j in 0..n {
        if dot(first_v.column(j).read(), v.column(j).read()).re() < T::Real::ZERO {
            [u, v].into_iter().for_each(|q| scale(q.column(j), -T::ONE));
        }
    }
    for (i, &j) in swaps.iter().enumerate().rev() {
        w.swap(i, j);
        [u, v].into_iter().for_each(|q| swap_columns(q, i, j));
    }
    Ok(())
}
