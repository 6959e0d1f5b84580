//! Verifies eigenpairs against the matrix as it was given, and refines those that fail.
//!
//! Balancing can spoil vectors (James, Langou and Lowery, 2014) and, more rarely, eigenvalues
//! (Watkins, 2006). Its eigenvalues are usually far better than any found without it, so they stay if
//! they can: a vector with a large residual is found again by inverse iteration, at O(n²) each. Only
//! if an eigenvalue has no good vector at all is the whole problem solved again, by unitary steps.

use super::orientation::reverse_rows;
use super::problem::{Order, Problem, Side};
use super::residual::{columns_of_vectors, mark_large_residuals};
use crate::blas::vector::{copy_matrix, copy_part, largest_in, scale, swap};
use crate::general::hessenberg::{
    InverseIteration, Reflections, reduce_by_reflections, sum_of_sizes,
};
use crate::matrix::{Complex, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling};
use crate::runtime::Workspace;

/// A residual is small up to this many times max(n, 10)·ε·‖A‖₁·‖x‖₁.
const TOLERANCE: f64 = 2.0;
/// Without vectors, about this many eigenvalues at most are checked. Ill conditioning is a trait of
/// whole regions of the spectrum, and checking all would cost more than finding them.
const SAMPLES: usize = 64;

/// Leaves results with small residuals. `original` has the matrix before scaling and reduction, which
/// is destroyed, and the results that were found for it.
#[cold]
pub fn verify_and_refine<T: Scalar>(original: &Problem<T>, ws: &Workspace) -> Result {
    let Problem { a, w, order, .. } = *original;
    let scaling = Scaling::to_unit(largest_in(a.read(), Part::Full));
    copy_part(a, scaling.factor, a.read(), Part::Full);
    let check = |z, side| refine(original, scaling, z, side, ws);
    let is_kept = match order {
        Order::Eispack => check(original.vectors.right, Side::Right),
        // The vectors have no say, since the eigenvalues must not depend on them.
        Order::Any => check(None, Side::Right).and_then(|is_kept| {
            for (z, side) in original.sides().filter(|_| is_kept) {
                check(Some(z), side)?;
            }
            Ok(is_kept)
        }),
    };
    if is_kept == Ok(true) {
        return Ok(());
    }
    let outcome = original.solve(false, ws);
    scale(w, Complex::from_real(scaling.inverse));
    outcome.map(|_| ())
}

/// Whether every eigenvalue has a good vector on that `side`. The best that was found for each is
/// left in `z`. The matrix has been multiplied by `scaling`, and is not changed.
fn refine<T: Scalar>(
    original: &Problem<T>,
    scaling: Scaling<T::Real>,
    z: Option<MatrixMut<T>>,
    side: Side,
    ws: &Workspace,
) -> Result<bool> {
    let (ws, n, w) = (&ws.scope(), original.a.rows(), original.w.read());
    let a = if side == Side::Right { original.a.read() } else { original.a.read().transposed() };
    let tolerance = T::Real::of(TOLERANCE) * T::Real::of_count(n.max(10)) * T::Real::EPSILON;
    let is_doubtful = ws.slice(n, true)?;
    if let Some(z) = z {
        mark_large_residuals(a, scaling, w, z, tolerance * norm(a), is_doubtful, ws)?;
        if !is_doubtful.contains(&true) {
            return Ok(true);
        }
    }
    let (h, heads, found) = (ws.matrix(n, n)?, ws.vector(n)?, ws.matrix(n, 2)?);
    let iteration = InverseIteration { h: h.read(), scratch: ws.vector(n)?, flags: ws.vector(n)? };
    // The transpose is block triangular again once it is reversed.
    let active = original.active.clone();
    let (a, active) = match side {
        Side::Right => (a, active),
        Side::Left => (
            a.reversed_columns().transposed().reversed_columns().transposed(),
            n - active.end..n - active.start,
        ),
    };
    copy_matrix(h, a);
    reduce_by_reflections(h, active.clone(), heads, ws);
    let reflections = Reflections { a: h.read(), active, heads: heads.read() };

    let step = if z.is_some() { 1 } else { n.div_ceil(SAMPLES) };
    let doubtful = columns_of_vectors::<T>(w, 0..n).filter(|columns| is_doubtful[columns.start]);
    let (mut is_good, size) = (true, iteration.norm());
    for columns in doubtful.step_by(step) {
        let (k, x) = (
            columns.start,
            z.map_or(found.block(.., ..columns.len()), |z| z.block(.., columns.clone())),
        );
        is_good &= iteration.vector(scaling.apply(w.get(k)), x, size, k) <= tolerance;
    }
    if let Some(z) = z {
        // Gathered at the left, the new vectors are transformed together.
        let chosen = (0..n).filter(|&j| is_doubtful[j]).enumerate();
        let gathered = z.block(.., ..chosen.clone().count());
        chosen.for_each(|(k, j)| swap(z.column(k), z.column(j)));
        reflections.apply(gathered, ws);
        if side == Side::Left {
            reverse_rows(gathered);
        }
        let places = (0..gathered.cols()).rev().zip((0..n).rev().filter(|&j| is_doubtful[j]));
        places.for_each(|(k, j)| swap(z.column(k), z.column(j)));
    }
    Ok(is_good)
}

/// The largest sum of |re| + |im| over a column.
fn norm<T: Scalar>(a: Matrix<T>) -> T::Real {
    (0..a.cols()).map(|j| sum_of_sizes(a.column(j))).fold(T::Real::ZERO, Real::max)
}
