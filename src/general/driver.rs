//! All eigenvalues, and all eigenvectors, of a real or complex general matrix (LAPACK's `geev`).
//!
//! The steps are EISPACK's: balance, reduce to Hessenberg form, iterate, transform back. Two of
//! them are not unitary and can magnify rounding errors: the scaling in balancing, and the
//! elimination that reduces a small real matrix. Where they may have, the results are verified
//! against the matrix as it was given, and refined.

mod balanced;
mod orientation;
mod problem;
mod refine;
mod residual;
mod small;
#[cfg(test)]
mod tests;

pub use orientation::has_structure;
use problem::{Order, Problem};

use super::hessenberg::{isolate, undo_permutation};
use super::scaling::scale_into_range;
use super::schur::{LeftVectors, Vectors};
use crate::blas::vector::{largest_in, scale};
use crate::matrix::{Complex, Error, MatrixMut, Part, Result, Scalar, VectorMut};
use crate::runtime::Workspace;

/// Stores the eigenvalues of `a`, which is destroyed, in `w`, and its eigenvectors in `z`.
///
/// `factors` and `heads` are scratch, as long as `w`. `heads` may share entries with `w`.
#[inline(always)]
pub fn solve<T: Scalar>(
    a: MatrixMut<T>,
    w: VectorMut<Complex<T::Real>>,
    z: Option<MatrixMut<T>>,
    factors: VectorMut<T::Real>,
    heads: VectorMut<T>,
    ws: &Workspace,
) -> Result {
    if !T::IS_COMPLEX
        && let Some(outcome) = small::solve(a.re().read(), w, z.map(|z| z.re()), ws)
    {
        return outcome;
    }
    let vectors = Vectors { right: z, left: None };
    solve_any(Problem::new(a, w, vectors, heads, Order::Eispack), factors, ws)
}

/// The same with left vectors too, for which u*·A = λ·u*, and in no particular order.
///
/// The eigenvalues have the same bits whichever vectors are wanted, and so have the vectors of each
/// side. It cannot do without memory for five vectors.
pub fn solve_two_sided<T: Scalar>(
    a: MatrixMut<T>,
    w: VectorMut<Complex<T::Real>>,
    left: Option<MatrixMut<T>>,
    right: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    if n == 0 {
        return Ok(());
    }
    let (factors, heads) = (ws.vector(n)?, ws.vector(n)?);
    let diagonals = ws.matrix(if left.is_some() { n } else { 0 }, 3)?;
    let vectors = Vectors { right, left: left.map(|z| LeftVectors { z, diagonals }) };
    solve_any(Problem::new(a, w, vectors, heads, Order::Any), factors, ws)?;
    // So far they are the vectors of the transpose.
    if let Some(z) = left {
        for j in (0..n).filter(|&j| T::IS_COMPLEX || w.get(j).im < T::Real::ZERO) {
            scale(if T::IS_COMPLEX { z.column(j).im() } else { z.column(j).re() }, -T::Real::ONE);
        }
    }
    Ok(())
}

fn solve_any<T: Scalar>(
    mut problem: Problem<T>,
    factors: VectorMut<T::Real>,
    ws: &Workspace,
) -> Result {
    let Problem { a, w, .. } = problem;
    let size = largest_in(a.read(), Part::Full);
    if !size.finite() {
        w.fill(Complex::NAN);
        let argument = if T::IS_COMPLEX { "ar or ai" } else { "a" };
        return Err(Error::NotFinite { argument });
    }
    let scaling = scale_into_range(a, size, Part::Full);
    problem.active = isolate(a, factors);
    let outcome = balanced::solve(&problem, scaling.apply(size), factors, ws);
    if !scaling.is_none() {
        scale(w, Complex::from_real(scaling.inverse));
    }
    outcome?;
    for (z, _) in problem.sides() {
        undo_permutation(z, problem.active.clone(), factors.read());
    }
    Ok(())
}
