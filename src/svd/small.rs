//! Golub and Reinsch's method for a few columns, on padded copies (LAPACK's `gesvd`).
//!
//! The matrix is made bidiagonal, the transformations are formed, and the QR iteration rotates them.
//! If that shows small singular values and the matrix is graded, it is done again so as to keep
//! their digits. Pivoting and other sweeps change the order and signs, so the first result lends its
//! own to the second.

use super::bidiagonal::{Phases, is_well_conditioned, sort, sort_with, swap_columns};
use super::grading::Interchanges;
use super::kernels::Padded;
use super::problem::{Left, Problem, project};
use super::unblocked::Reduction;
use crate::blas::vector::{copy_matrix, dot, scale};
use crate::matrix::{Error, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::householder::reflect_columns;
use crate::tuning::svd::QR_ITERATION_UP_TO;

pub fn solve<T: Scalar>(
    problem: Problem<T>,
    is_graded: &dyn Fn() -> bool,
    ws: &Workspace,
) -> Result {
    let (m, n) = (problem.a.rows(), problem.a.cols());
    let (a, nothing) = (Padded::new(m, problem.work.cols(), ws)?, Padded::new(0, n, ws)?);
    let (u, strip) = match problem.left {
        Left::Nothing => (nothing, nothing.view()),
        Left::Vectors => (a.columns(0..n), nothing.view()),
        Left::Applied(b) => (Padded::new(n, n, ws)?, ws.matrix(n, b.cols().min(n))?),
    };
    let taus = &mut [T::Real::ZERO; QR_ITERATION_UP_TO][..m.min(n)];
    let mut reduction = Reduction {
        a,
        v: Padded::new(problem.v.map_or(0, |_| n), n, ws)?,
        taus: VectorMut::from_slice(taus),
        phases: Phases::new(n, ws)?,
        pivots: Interchanges::none(),
    };

    let mut outcome = decompose(problem, &reduction, u);
    if !is_well_conditioned(problem.w.read(), m.min(n)) && is_graded() {
        outcome = decompose_graded(problem, &mut reduction, u, ws);
        if let Err(Error::OutOfMemory) = outcome {
            return outcome;
        }
    }
    if problem.sorted {
        sort(problem.w, u.view(), reduction.v.view());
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
        copy_matrix(to, reduction.v.view().read());
    }
    outcome
}

/// Finds the values, and the vectors in the copies. Those are zero on entry, but for the matrix.
#[inline]
fn decompose<T: Scalar>(problem: Problem<T>, reduction: &Reduction<T>, u: Padded<T>) -> Result {
    let (bidiagonal, v) = (problem.bidiagonal(), reduction.v);
    problem.load(reduction.a.view().block(.., ..problem.a.cols()));
    v.view().diagonal().fill(T::ONE);
    reduction.run(bidiagonal, problem.wants_u());
    if let Left::Applied(_) = problem.left {
        let phases = reduction.phases.left;
        u.view().diagonal().fill_with(|j| if T::IS_COMPLEX { phases.get(j) } else { T::ONE });
    }
    bidiagonal.diagonalize_padded(u, v, !reduction.pivots.is_empty())
}

/// Replaces a first decomposition by one with accurate small values, in the same order and with
/// the same signs unless it is to be sorted.
#[cold]
#[inline(never)]
fn decompose_graded<'a, T: Scalar>(
    problem: Problem<T>,
    reduction: &mut Reduction<'a, T>,
    u: Padded<T>,
    ws: &'a Workspace,
) -> Result {
    let (w, n) = (problem.w, problem.w.len());
    let again = |reduction: &Reduction<T>| {
        [u, reduction.v].into_iter().for_each(|q| q.view().fill(T::ZERO));
        decompose(problem, reduction, u)
    };
    let pivots = Interchanges::new(reduction.taus.len(), ws)?;
    if problem.sorted {
        reduction.pivots = pivots;
        return again(reduction);
    }
    // The signs always come from V, so that those of U do not depend on whether V is wanted.
    if reduction.v.view().is_empty() && !u.view().is_empty() {
        reduction.v = Padded::new(n, n, ws)?;
        again(reduction)?;
    }
    let (left, right) = (u.view(), reduction.v.view());
    let (first, ranks) = (ws.matrix(right.rows(), n)?, ws.slice(n, 0)?);
    copy_matrix(first, right.read());
    sort_with(w, |i, j| {
        ranks[i] = j;
        swap_columns(first, i, j);
    });

    reduction.pivots = pivots;
    again(reduction)?;
    sort(w, left, right);
    for j in 0..n {
        if dot(first.column(j).read(), right.column(j).read()).re() < T::Real::ZERO {
            [left, right].into_iter().for_each(|q| scale(q.column(j), -T::ONE));
        }
    }
    for (i, &j) in ranks.iter().enumerate().rev() {
        w.swap(i, j);
        [left, right].into_iter().for_each(|q| swap_columns(q, i, j));
    }
    Ok(())
}
