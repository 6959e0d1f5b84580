//! QR factorisations that prepare a graded matrix for bidiagonalisation (Drmač, 2017; LAPACK's
//! `gesvdq`).
//!
//! Bidiagonalisation is drawn towards isolated small singular values, and then mixes their rows and
//! columns with large ones. A QR factorisation of sorted columns does not. In R* the small values have
//! both rows and columns of their own, and that matrix is decomposed instead. Graded rows need a
//! factorisation with complete pivoting, whose R* has graded columns and is factored in its turn.
//!
//! Most gradings are gradual and need neither. So a large matrix is first bidiagonalised as it is,
//! until that is seen to cost digits.

use super::bidiagonalize::Watched;
use super::grading::{Interchanges, has_small_columns, is_sparse};
use super::problem::{Left, Problem, project};
use super::{direct, in_place, large, pivoted_qr, wide};
use crate::blas::vector::largest;
use crate::matrix::{Matrix, Real, Result, Scalar};
use crate::runtime::Workspace;
use crate::transforms::qr;
use crate::transforms::strips::apply_by_strips;
use crate::tuning::svd::STEEPLY_GRADED_FROM;

/// Fails only if the iteration reaches its limit.
pub fn solve<T: Scalar>(problem: Problem<T>, ws: &Workspace) -> Result {
    let (a, ws) = (problem.a, &ws.scope());
    let outcome = if a.rows() < a.cols() {
        wide::solve(problem, solve, ws)
    } else if is_sparse(a) {
        direct::solve(problem, true, ws)
    } else {
        has_steep_rows(a, &ws.scope()).and_then(|rows| solve_dense(problem, rows, ws))
    };
    in_place::if_refused(outcome, problem, &|| true)
}

/// Whether the rows are steeply graded even after the columns are brought to one size.
fn has_steep_rows<T: Scalar>(a: Matrix<T>, ws: &Workspace) -> Result<bool> {
    let floors = ws.vector(a.cols())?;
    floors.fill_with(|j| largest(a.column(j)) / T::Real::of(STEEPLY_GRADED_FROM));
    Ok(has_small_columns(a.transposed(), |j| floors.get(j)))
}

/// Whether some columns are smaller than the largest entry by this `ratio`.
fn spans<T: Scalar>(a: Matrix<T>, size: T::Real, ratio: f64) -> bool {
    has_small_columns(a, |_| size * T::Real::of(1.0 / ratio))
}

fn solve_dense<T: Scalar>(problem: Problem<T>, has_steep_rows: bool, ws: &Workspace) -> Result {
    let Problem { a, size, .. } = problem;
    let watched = Watched { rows: has_steep_rows, columns: spans(a, size, STEEPLY_GRADED_FROM) };
    let widest = T::Real::EPSILON.to_f64().powi(-2);
    // The factorisation is kinder to the small components of a least-squares solution.
    let can_watch = (watched.rows || watched.columns)
        && problem.right_hand_sides().is_empty()
        && !direct::is_small(a.cols())
        && !spans(a, size, widest)
        && !(watched.rows && spans(a.transposed(), size, widest));
    if can_watch && large::solve(problem, true, watched, &ws.scope())? {
        return Ok(());
    }
    factor_first(problem, has_steep_rows, ws)
}

/// With its rows and columns interchanged A = Q·R, and R* = V·Σ·X* gives U = Q·X.
fn factor_first<T: Scalar>(problem: Problem<T>, pivots: bool, ws: &Workspace) -> Result {
    let (a, b) = (problem.a, problem.right_hand_sides());
    let spans = |ratio: f64| spans(a, problem.size, ratio);
    if !pivots && !spans(STEEPLY_GRADED_FROM) {
        return direct::solve(problem, true, ws);
    }
    // Over a wider range than ε², divide and conquer drops small components of V, by which a
    // least-squares solution multiplies large numbers.
    let needs_sweeps = !direct::is_small(a.cols()) && spans(f64::EPSILON.powi(-2));
    let (m, n) = (a.rows(), a.cols());
    let (factors, tau, top) = (ws.matrix(m, n)?, ws.vector(n)?, problem.work.block(..n, ..n));
    let (x, strip) = (problem.square_u(n, ws)?, problem.strip(n, ws)?);
    let interchanges =
        |a| if pivots { Interchanges::new(n, ws) } else { Interchanges::of_largest_rows(a, ws) };
    let (rows, columns) = (interchanges(a)?, interchanges(a.transposed())?);

    problem.load(factors);
    if pivots {
        pivoted_qr::factor(factors, tau, rows, columns);
    } else {
        rows.apply(factors);
        columns.apply_to_columns(factors);
        qr::factor(factors, Some(tau), None, ws);
    }

    let (work, left) = problem.v.map_or((top, Left::Nothing), |v| (v, Left::Vectors));
    work.fill_with(|i, j| if i < j { T::ZERO } else { factors.get(j, i).conjugate() });
    let adjoint = Problem { work, left, v: x, sorted: true, ..problem.with_matrix(work.read()) };
    let outcome = if pivots {
        let solve = if b.is_empty() { solve_dense } else { factor_first };
        in_place::if_refused(solve(adjoint, false, &ws.scope()), adjoint, &|| true)
    } else if needs_sweeps && (problem.v.is_some() || x.is_some()) {
        in_place::solve(adjoint, true)
    } else {
        direct::solve(adjoint, true, ws)
    };
    problem.unscale();

    let reflector = |k| qr::reflections(factors.read(), tau.read(), k);
    problem.v.into_iter().for_each(|v| columns.undo(v));
    if problem.wants_u() {
        problem.extend_u(n);
        apply_by_strips(problem.work, n, reflector, ws);
        rows.undo(problem.work);
    } else if let Some(x) = x {
        rows.apply(b);
        apply_by_strips(b, n, |k| reflector(n - 1 - k), ws);
        project(b, x.read(), strip, ws);
    }
    outcome
}
