//! The singular value decomposition and least squares: scan the input and choose a method.
//!
//! In LAPACK: `gesvd` and `gesdd`.

use super::grading::is_graded;
use super::problem::{Left, Problem};
use super::{direct, in_place, signs, tall, wide};
use crate::blas::scan::scan;
use crate::blas::vector::copy_matrix;
use crate::compat::SVD_ORDER_UP_TO;
use crate::matrix::{Matrix, MatrixMut, Part, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::svd::qr_first_from;

/// A = U·diag(w)·Vᵀ for an m×n matrix with n > 0, as EISPACK's `svd` has it.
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
    let size = scan(a, Part::Full, "a").inspect_err(|_| w.fill(R::NAN))?;
    let left = if wants_u { Left::Vectors } else { Left::Nothing };
    solve(Problem { a, size, work: u, left, w, v, scratch, sorted: false }, ws)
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
    let (work, v) = (a.block(..m, ..), Some(a.block(..a.cols(), ..)));
    let size = scan(work.read(), Part::Full, "a").inspect_err(|_| w.fill(R::NAN))?;
    scan(b.block(..m, ..).read(), Part::Full, "b").inspect_err(|_| w.fill(R::NAN))?;
    b.block(m.., ..).fill(R::ZERO);
    let left = if b.is_empty() { Left::Nothing } else { Left::Applied(b) };
    solve(Problem { a: work.read(), size, work, left, w, v, scratch, sorted: false }, ws)
}

/// A = U·diag(s)·V* with k = min(m, n) descending values (LAPACK's `gesvd` and `gesdd`).
///
/// `u` is m×k or m×m, and `vh`, for V*, is k×n or n×n; which are asked for changes no factor. `a` is
/// destroyed, and one thin factor may start where it does. `scratch` has k entries. Any strides serve.
pub fn decompose_sorted<T: Scalar>(
    a: MatrixMut<T>,
    s: VectorMut<T::Real>,
    u: Option<MatrixMut<T>>,
    vh: Option<MatrixMut<T>>,
    scratch: VectorMut<T::Real>,
    ws: &Workspace,
) -> Result {
    let size = scan(a.read(), Part::Full, "a").inspect_err(|_| s.fill(T::Real::NAN))?;
    // Aᵀ = (V*)ᵀ·Σ·Uᵀ, so nothing is conjugated.
    let (a, u, vh) = if a.rows() < a.cols() {
        (a.transposed(), vh.map(MatrixMut::transposed), u.map(MatrixMut::transposed))
    } else {
        (a, u, vh)
    };
    if a.is_empty() {
        u.into_iter().for_each(MatrixMut::set_identity);
        return Ok(());
    }
    let (work, left) = u.map_or((a, Left::Nothing), |u| (u, Left::Vectors));
    let problem = Problem { a: a.read(), size, work, left, w: s, v: vh, scratch, sorted: true };
    let outcome = solve_with_any_strides(problem, &ws.scope());
    vh.into_iter().for_each(take_adjoint);
    outcome
}

/// Needs contiguous columns in `work`, unless the problem is small.
fn solve<T: Scalar>(problem: Problem<T>, ws: &Workspace) -> Result {
    let (m, n) = (problem.a.rows(), problem.a.cols());
    let is_graded = || is_graded(problem.a, problem.size);
    let outcome = match m {
        0 => return in_place::solve(problem, false),
        _ if m < n && n > SVD_ORDER_UP_TO => wide::solve(problem, solve, &ws.scope()),
        _ if m >= qr_first_from(n) => tall::solve(problem, &ws.scope()),
        _ => return signs::solve(problem, &is_graded, ws),
    };
    in_place::if_refused(outcome, problem, &is_graded)
}

/// Gives the methods that work in U and V copies of those with contiguous columns.
fn solve_with_any_strides<T: Scalar>(problem: Problem<T>, ws: &Workspace) -> Result {
    let (m, n) = (problem.a.rows(), problem.a.cols());
    let is_tall = m >= qr_first_from(n);
    if !is_tall && direct::is_small(n) {
        return solve(problem, ws);
    }
    let copy_of = |q: MatrixMut<T>, is_used: bool| {
        let needs_copy = is_used && !q.has_contiguous_columns();
        needs_copy.then(|| ws.matrix::<T>(q.rows(), q.cols())).transpose()
    };
    let work = copy_of(problem.work, is_tall || problem.wants_u());
    let (Ok(work), Ok(v)) = (work, problem.v.map_or(Ok(None), |v| copy_of(v, true))) else {
        return in_place::solve(problem, is_graded(problem.a, problem.size));
    };
    let copied = Problem { work: work.unwrap_or(problem.work), v: v.or(problem.v), ..problem };
    let outcome = solve(copied, ws);
    for pair in [work.zip(problem.wants_u().then_some(problem.work)), v.zip(problem.v)] {
        pair.into_iter().for_each(|(from, to)| copy_matrix(to, from.read()));
    }
    outcome
}

/// Q ← Q*, for a square matrix.
fn take_adjoint<T: Scalar>(q: MatrixMut<T>) {
    for j in 0..q.cols() {
        for i in j..q.rows() {
            let (lower, upper) = (q.get(i, j), q.get(j, i));
            q.set(i, j, upper.conjugate());
            q.set(j, i, lower.conjugate());
        }
    }
}
