//! Eigenvectors of a symmetric band matrix for known eigenvalues, by inverse iteration (Peters and
//! Wilkinson, 1971): one band elimination for each, and nearly always two solves.
//!
//! A vector is made orthogonal to those of nearby eigenvalues after every solve, and is accepted on
//! its true residual.
//!
//! In LAPACK: `stein`, for a band.

use super::Band;
use super::elimination::{Elimination, checked_size};
use crate::blas::random::scattered;
use crate::matrix::{Error, MatrixMut, Real, Result, Scaling, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::tridiagonal::orthogonalise::orthonormalise;

/// Eigenvalues closer than this fraction of ‖A‖, or than ‖A‖/n, do not get orthogonal vectors by
/// themselves.
const NEARBY: f64 = 1e-3;
const MOST_SOLVES: usize = 8;
/// The residual, in units of n·ε·‖A‖, beyond which a vector has failed. Eigenvalues that were
/// computed to a little less than full accuracy still get their vectors.
const WORST_RESIDUAL: f64 = 100.0;

/// Fills the columns of `z` with orthonormal vectors for `w`, which ascends or descends. `work` has
/// n(2w + 1) entries. A vector that fails is zero, and the last of them is reported.
pub fn eigenvectors<R: Real>(
    a: Band<R>,
    w: Vector<R>,
    z: MatrixMut<R>,
    work: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    let (ws, n) = (&ws.scope(), a.order());
    let factor = Scaling::to_unit(checked_size(a, w)?).factor;
    let row_sum = |i| (a.reach(i)).fold(R::ZERO, |sum, j| sum + (factor * a.get(i, j)).abs());
    let size = match (0..n).map(row_sum).fold(R::ZERO, R::max) {
        size if size > R::ZERO => size,
        _ => R::ONE,
    };
    let (precision, nearby) = (R::EPSILON * size, R::of(NEARBY.max(1.0 / n as f64)) * size);
    let good = R::of_count(n).sqrt() * precision;
    let tolerable = R::of(WORST_RESIDUAL) * R::of_count(n.max(10)) * precision;
    let descends = w.len() > 1 && w.get(w.len() - 1) < w.get(0);
    let direction = if descends { -R::ONE } else { R::ONE };

    let mut system = Elimination::new(a, factor, work, true, ws);
    let (mut outcome, mut first_near, mut shift) = (Ok(()), 0, R::ZERO);
    for r in 0..w.len() {
        let (value, x) = (factor * w.get(r), z.column(r));
        while (value - factor * w.get(first_near)).abs() > nearby {
            first_near += 1;
        }
        // A repeated shift would favour the vector that is already known.
        let is_crowded = first_near < r && direction * (value - shift) < precision;
        shift = if is_crowded { shift + direction * precision } else { value };
        x.fill_with(|i| scattered(r * n + i));
        let mut error = R::INFINITY;
        for solve in 1..=MOST_SOLVES {
            system.eliminate(shift, x);
            system.substitute(precision, R::MAX.sqrt(), x);
            orthonormalise(x, (first_near..r).map(|j| z.column(j).read()));
            // One solve leaves too much of the other vectors, whatever its residual.
            if solve > 1 {
                let before = std::mem::replace(&mut error, residual(a, factor, value, x.read()));
                if error <= good || (error <= tolerable && error > R::HALF * before) {
                    break;
                }
            }
        }
        if !(error.finite() && error <= tolerable) {
            x.fill(R::ZERO);
            outcome = Err(Error::NoConvergence { index: r + 1 });
        }
    }
    outcome
}

/// ‖factor·A·x − value·x‖₂.
fn residual<R: Real>(a: Band<R>, factor: R, value: R, x: Vector<R>) -> R {
    let entry = |i: usize| {
        let terms = a.reach(i).map(|j| factor * a.get(i, j) * x.get(j));
        terms.fold(-value * x.get(i), |sum, term| sum + term)
    };
    let squares = (0..a.order()).map(|i| entry(i).modulus_squared());
    squares.fold(R::ZERO, |sum, square| sum + square).sqrt()
}
