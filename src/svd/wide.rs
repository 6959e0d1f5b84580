//! EISPACK's factors for fewer rows than columns, from those of the transposed matrix.
//!
//! V is the full U of Aᵀ, and the last n − m values and columns of U are exactly zero.
//!
//! In LAPACK: the `gelqf` path of `gesdd`.

use super::problem::{Left, Problem, project};
use crate::blas::vector::copy_matrix;
use crate::matrix::{Result, Scalar};
use crate::runtime::Workspace;

/// For a real matrix. `solve` takes the transposed problem, and needs no memory.
pub fn solve<T: Scalar>(
    problem: Problem<T>,
    solve: fn(Problem<T>, &Workspace) -> Result,
    ws: &Workspace,
) -> Result {
    debug_assert!(!T::IS_COMPLEX);
    let (m, n, b) = (problem.a.rows(), problem.a.cols(), problem.right_hand_sides());
    let (transposed, u, strip) =
        (ws.matrix(n, m)?, problem.square_u(m, ws)?, problem.strip(m, ws)?);

    copy_matrix(transposed, problem.a.transposed());
    let (work, left) = problem.v.map_or((transposed, Left::Nothing), |v| (v, Left::Vectors));
    let (w, scratch) = (problem.w.part(..m), problem.scratch.part(..m));
    let a = transposed.read();
    let outcome = solve(Problem { a, work, left, w, v: u, scratch, sorted: true, ..problem }, ws);

    problem.w.part(m..).fill(T::Real::ZERO);
    if problem.wants_u() {
        problem.extend_u(m);
    } else if let Some(u) = u {
        project(b, u.read(), strip, ws);
    }
    outcome
}
