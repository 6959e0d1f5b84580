//! The singular value decomposition and least squares: scan, scale and solve.

use crate::blas::scan::scan;
use crate::blas::vector::scale;
use crate::matrix::{Matrix, MatrixMut, Part, Real, Result, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::svd::{Left, Problem};

/// A = U·diag(w)·Vᵀ for an m×n matrix with n > 0.
///
/// `u` is m×n, and is scratch unless `wants_u`; `scratch` has n entries. `a` may be `u`, and `v` may
/// start at either if U is not wanted.
pub fn decompose<R: Real>(
    a: Matrix<R>,
    w: VectorMut<R>,
    wants_u: bool,
    u: MatrixMut<R>,
    v: Option<MatrixMut<R>>,
    scratch: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    let scaling = Scaling::if_needed(scan(a, Part::Full, "a").inspect_err(|_| w.fill(R::NAN))?);
    let problem = Problem {
        a,
        factor: scaling.factor,
        work: u,
        left: if wants_u { Left::Vectors } else { Left::Nothing },
        w,
        v,
        scratch,
    };
    solve(problem, scaling, ws)
}

/// The same for the first m rows of `a`, with V in the first n rows of `a`, and Uᵀ·B in those of
/// `b`. Both have max(m, n) rows.
pub fn decompose_and_project<R: Real>(
    m: usize,
    a: MatrixMut<R>,
    w: VectorMut<R>,
    b: MatrixMut<R>,
    scratch: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    let work = a.block(..m, ..);
    let scaling =
        Scaling::if_needed(scan(work.read(), Part::Full, "a").inspect_err(|_| w.fill(R::NAN))?);
    scan(b.block(..m, ..).read(), Part::Full, "b").inspect_err(|_| w.fill(R::NAN))?;
    b.block(m.., ..).fill(R::ZERO);
    let problem = Problem {
        a: work.read(),
        factor: scaling.factor,
        work,
        left: if b.is_empty() { Left::Nothing } else { Left::Applied(b) },
        w,
        v: Some(a.block(..a.cols(), ..)),
        scratch,
    };
    solve(problem, scaling, ws)
}

fn solve<R: Real>(problem: Problem<R>, scaling: Scaling<R>, ws: &Workspace) -> Result {
    let outcome = problem.solve(ws);
    if !scaling.is_none() {
        scale(problem.w, scaling.inverse);
    }
    outcome
}
