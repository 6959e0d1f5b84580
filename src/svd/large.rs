//! For many columns, and m ≥ n: A = Q·B·P* and B = X·Σ·Yᵀ give U = Q·X and V = P·Y (LAPACK's
//! `gesdd`).
//!
//! The values come out in descending order. Without vectors they are [`root_free`]'s.

use super::bidiagonal::{Bidiagonal, sort};
use super::bidiagonalize::{Reduction, Watched};
use super::problem::{Left, Problem, project};
use super::{divide_conquer, root_free, sturm, zero_shift};
use crate::blas::vector::copy;
use crate::matrix::{MatrixMut, Real, Result, Scalar, Vector};
use crate::runtime::Workspace;

/// Returns false if the small rows or columns that are `watched` would lose their digits. Then only `w`
/// and `scratch` have changed.
pub fn solve<T: Scalar>(
    problem: Problem<T>,
    graded: bool,
    watched: Watched,
    ws: &Workspace,
) -> Result<bool> {
    let (m, n) = (problem.a.rows(), problem.a.cols());
    let (mut reduction, nothing) = (Reduction::new(m, n, graded, ws)?, ws.matrix(0, n)?);
    let (x, strip) = (problem.square_u(n, ws)?.unwrap_or(nothing), problem.strip(n, ws)?);
    let (y, bidiagonal) = (problem.v.unwrap_or(nothing), problem.bidiagonal());

    problem.load(reduction.matrix());
    if !reduction.run(bidiagonal, watched, ws)? {
        return Ok(false);
    }
    let outcome = diagonalize(bidiagonal, x.re(), y.re(), graded, ws);
    problem.unscale();
    if T::IS_COMPLEX {
        apply_phases(x, reduction.phases.left.read());
        apply_phases(y, reduction.phases.right.read());
    }

    if problem.wants_u() {
        problem.extend_u(n);
        reduction.q.apply(problem.work, ws);
    }
    if let Some(v) = problem.v {
        reduction.p.apply(v, ws);
    }
    // Until now the vectors that deflated have stayed side by side, and their zeros have saved work.
    sort(problem.w, if problem.wants_u() { problem.work } else { x }, y);
    if let Left::Applied(b) = problem.left {
        reduction.q.apply_adjoint(b, ws);
        project(b, x.read(), strip, ws);
    }
    outcome.and(Ok(true))
}

/// The decomposition of B. `x` and `y` may have no rows. It needs no memory.
fn diagonalize<R: Real>(
    bidiagonal: Bidiagonal<R>,
    x: MatrixMut<R>,
    y: MatrixMut<R>,
    graded: bool,
    ws: &Workspace,
) -> Result {
    let nothing = x.block(..0, ..);
    let values = || {
        if graded {
            let finish = |block: Bidiagonal<R>, _| root_free::singular_values(block);
            zero_shift::diagonalize(bidiagonal, nothing, nothing, &finish)
        } else {
            root_free::singular_values(bidiagonal)
        }
    };
    if x.is_empty() && y.is_empty() {
        return values();
    }
    let ws = &ws.scope();
    let Ok(w) = divide_conquer::solve(bidiagonal, x, y, graded, ws) else {
        x.set_identity();
        y.set_identity();
        return bidiagonal.diagonalize(x, y, graded);
    };
    // Only the QR iteration is proven to keep the small values of every bidiagonal matrix.
    if graded && !sturm::confirms(bidiagonal, w.read(), ws) {
        sort(w, x, y);
        if values().is_ok() {
            sort(bidiagonal.d, nothing, nothing);
            return Ok(());
        }
    }
    copy(bidiagonal.d, w.read());
    Ok(())
}

/// Q ← diag(`phases`)·Re Q.
fn apply_phases<T: Scalar>(q: MatrixMut<T>, phases: Vector<T>) {
    q.fill_with(|i, j| phases.get(i).times(q.re().get(i, j)));
}
