//! For many columns, and m ≥ n: A = Q·B·Pᵀ and B = X·Σ·Yᵀ give U = Q·X and V = P·Y.
//!
//! The values come out in descending order.

use super::bidiagonalize::Reduction;
use super::kernels::Padded;
use super::{Bidiagonal, Left, Problem, divide_conquer, project};
use crate::blas::vector::swap;
use crate::matrix::{MatrixMut, Real, Result, VectorMut};
use crate::runtime::Workspace;

/// Right-hand sides that are multiplied by Xᵀ together.
const STRIP_COLUMNS: usize = 192;

pub(super) fn solve<R: Real>(problem: Problem<R>, ws: &Workspace) -> Result {
    let (m, n) = (problem.a.rows(), problem.a.cols());
    let (reduction, nothing) = (Reduction::new(m, n, ws)?, Padded::new(0, n, ws)?);
    let (x, strip) = match problem.left {
        Left::Nothing => (nothing.view(), nothing.view()),
        Left::Vectors => (problem.work.block(..n, ..), nothing.view()),
        Left::Applied(b) => (ws.matrix(n, n)?, ws.matrix(n, b.cols().min(STRIP_COLUMNS))?),
    };
    let (y, bidiagonal) = (problem.v.unwrap_or(nothing.view()), problem.bidiagonal());

    problem.load(reduction.matrix());
    reduction.run(bidiagonal, ws)?;
    let outcome = if x.is_empty() && y.is_empty() {
        bidiagonal.diagonalize_padded(nothing, nothing)
    } else {
        find_vectors(bidiagonal, x, y, ws)
    };
    if outcome.is_ok() {
        sort(problem.w, x, y);
    }

    match problem.left {
        Left::Nothing => {}
        Left::Vectors => {
            problem.work.block(n.., ..).fill(R::ZERO);
            reduction.apply_left(problem.work, false, ws);
        }
        Left::Applied(b) => {
            reduction.apply_left(b, true, ws);
            project(b, x.read(), strip, ws);
        }
    }
    if let Some(v) = problem.v {
        reduction.apply_right(v, ws);
    }
    outcome
}

/// By divide and conquer, or if that fails by the QR iteration, which needs no memory.
fn find_vectors<R: Real>(
    bidiagonal: Bidiagonal<R>,
    x: MatrixMut<R>,
    y: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    divide_conquer::solve(bidiagonal, x, y, ws).or_else(|_| {
        x.set_identity();
        y.set_identity();
        bidiagonal.diagonalize(x, y)
    })
}

/// By selection, which moves each column at most once.
fn sort<R: Real>(w: VectorMut<R>, x: MatrixMut<R>, y: MatrixMut<R>) {
    for i in 0..w.len() {
        let (mut largest, mut value) = (i, w.get(i));
        for j in i + 1..w.len() {
            if w.get(j) > value {
                (largest, value) = (j, w.get(j));
            }
        }
        if largest != i {
            w.swap(i, largest);
            swap(x.column(i), x.column(largest));
            swap(y.column(i), y.column(largest));
        }
    }
}
