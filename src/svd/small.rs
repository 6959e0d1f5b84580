//! Golub and Reinsch's method for a few columns, on padded copies (LAPACK's `gesvd`).
//!
//! The matrix is made bidiagonal, the transformations are formed, and the QR iteration rotates them.

use super::bidiagonal::{Phases, sort};
use super::grading::Interchanges;
use super::problem::{Left, Problem, project};
use super::unblocked::Reduction;
use crate::blas::padded::Padded;
use crate::blas::vector::copy_matrix;
use crate::matrix::{MatrixMut, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::householder::reflect_columns;
use crate::tuning::svd::QR_ITERATION_UP_TO;

/// If `is_doubtful` rejects the values, only `w` and `scratch` have changed, and the V that goes with
/// them is returned. It has no rows unless it was wanted.
pub fn solve<'a, T: Scalar>(
    problem: Problem<T>,
    graded: bool,
    is_doubtful: &dyn Fn() -> bool,
    ws: &'a Workspace,
) -> Result<Option<MatrixMut<'a, T>>> {
    let (m, n) = (problem.a.rows(), problem.a.cols());
    let v = Padded::new(problem.v.map_or(0, |_| n), n, ws)?;
    let ws = &ws.scope();
    let (a, nothing) = (Padded::new(m, problem.work.cols(), ws)?, Padded::new(0, n, ws)?);
    let (u, strip) = match problem.left {
        Left::Nothing => (nothing, nothing.view()),
        Left::Vectors => (a.columns(0..n), nothing.view()),
        Left::Applied(_) => (Padded::new(n, n, ws)?, problem.strip(n, ws)?),
    };
    let taus = &mut [T::Real::ZERO; QR_ITERATION_UP_TO][..m.min(n)];
    let reduction = Reduction {
        a,
        v,
        taus: VectorMut::from_slice(taus),
        phases: Phases::new(n, ws)?,
        pivots: if graded { Interchanges::new(m.min(n), ws)? } else { Interchanges::none() },
    };

    problem.load(a.view().block(.., ..n));
    v.view().diagonal().fill(T::ONE);
    reduction.run(problem.bidiagonal(), problem.wants_u());
    if let Left::Applied(_) = problem.left {
        let phases = reduction.phases.left;
        u.view().diagonal().fill_with(|j| if T::IS_COMPLEX { phases.get(j) } else { T::ONE });
    }
    let outcome = problem.bidiagonal().diagonalize_padded(u, v, graded);
    if is_doubtful() {
        return Ok(Some(v.view()));
    }
    if problem.sorted {
        sort(problem.w, u.view(), v.view());
    }

    problem.unscale();
    match problem.left {
        Left::Nothing => {}
        Left::Vectors => {
            reduction.pivots.undo(a.view());
            copy_matrix(problem.work, a.view().read());
        }
        Left::Applied(b) => {
            reduction.pivots.apply(b);
            for (k, tau) in reduction.taus.iter().enumerate() {
                reflect_columns(b.block(k..m, ..), tau, a.view().column(k).part(k..).read());
            }
            project(b, u.view().read(), strip, ws);
        }
    }
    if let Some(to) = problem.v {
        copy_matrix(to, v.view().read());
    }
    outcome.and(Ok(None))
}
