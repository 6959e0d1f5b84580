//! Jacobi's method for a symmetric or Hermitian matrix.
//!
//! Each plane rotation clears one pair of off-diagonal entries, and the matrix tends to diagonal form.
//! An entry counts as cleared when |aᵢⱼ| ≤ ε·√|aᵢᵢ·aⱼⱼ|. With that test, every eigenvalue of a
//! positive definite D·H·D has a relative error of about ε·cond(H), whatever the diagonal D (Demmel
//! and Veselić, "Jacobi's method is more accurate than QR", 1992). A sweep over all pairs costs 2n³
//! operations, twice that with vectors, and about ten are needed. LAPACK has only the one-sided form, `gesvj`.

mod budget;
mod classical;
mod cyclic;
#[allow(unsafe_code)]
mod kernels;

use super::input::{check_range, copy_whole, rescale};
use super::{Form, Progress, Stop};
use crate::blas::sort::sort_indices;
use crate::blas::vector::{copy_scaled, norm};
use crate::matrix::{Error, Matrix, MatrixMut, Real, Result, Scalar, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::simd::padded;
use budget::Budget;
use kernels::Problem;

/// The default limit, in rotations for each pair of entries.
const SWEEPS: usize = 60;

/// The kernels' intermediate values may exceed ‖A‖ by this power of two.
const HEADROOM: i32 = 12;

/// The order in which Jacobi's method takes the off-diagonal entries.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pivoting {
    /// Each in turn, sweep after sweep. This is much the faster.
    #[default]
    Cyclic,
    /// Always the largest, which takes the fewest rotations.
    Classical,
}

/// All eigenvalues, ascending, and orthonormal vectors. `z` may be `a`. An iteration is a rotation,
/// and the residual is the largest off-diagonal entry. At the limit, the diagonal and the product of
/// the rotations so far are stored, unsorted.
pub fn solve<T: Scalar>(
    a: Matrix<T>,
    pivoting: Pivoting,
    stop: Stop,
    w: VectorMut<T::Real>,
    z: Option<MatrixMut<T>>,
    progress: &mut Progress,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    let (tolerance, limit) = stop.resolve(SWEEPS.saturating_mul(n * n / 2))?;
    let padded = padded::<T>(n);
    let problem = Problem {
        a: ws.matrix(padded, padded)?,
        diagonal: ws.vector(padded)?,
        vectors: ws.matrix(if z.is_some() { padded } else { 0 }, padded)?,
        tolerance,
    };
    let order = ws.slice(n, 0)?;
    let whole = problem.a.block(..n, ..n);
    let scaling = scaling(copy_whole(whole, a, Form::Hermitian)?, n);
    rescale(whole, scaling.factor);
    (0..n).for_each(|i| problem.diagonal.set(i, whole.get(i, i).re()));
    whole.diagonal().fill(T::ZERO);
    problem.vectors.diagonal().fill(T::ONE);

    let mut budget = Budget { used: 0, limit };
    let has_converged = match pivoting {
        Pivoting::Cyclic => cyclic::diagonalize(problem, n, &mut budget),
        Pivoting::Classical => classical::diagonalize(problem, n, &mut budget, ws)?,
    };
    let left = (0..n).flat_map(|j| whole.column(j).part(j + 1..).iter().map(T::modulus));
    progress.iterations = budget.used;
    progress.residual = scaling.undo(left.fold(T::Real::ZERO, Real::max)).to_f64();

    (0..n).for_each(|j| order[j] = j);
    if has_converged {
        let value = |j: usize| problem.diagonal.get(j).to_f64();
        sort_indices(order, &|i, j| value(i).total_cmp(&value(j)).then(i.cmp(&j)));
    }
    for (k, &j) in order.iter().enumerate() {
        w.set(k, scaling.undo(problem.diagonal.get(j)));
        if let Some(z) = z {
            // Cosines that round to 1 lengthen the vectors a little.
            let vector = problem.vectors.column(j).part(..n).read();
            copy_scaled(z.column(k), T::ONE.over(norm(vector)), vector);
        }
    }
    match has_converged {
        true => check_range(w.as_column().read()),
        false => Err(Error::NoConvergence { index: 1 }),
    }
}

/// Scales a small matrix up, but a large one down only as far as it must, since the smallest entries
/// of a graded matrix matter as much as the largest.
fn scaling<R: Real>(largest: R, n: usize) -> Scaling<R> {
    let excess = largest.exponent() + n.max(1).ilog2() as i32 + HEADROOM - R::MAX_EXPONENT;
    match largest < R::ONE {
        true => Scaling::to_unit(largest),
        false => Scaling::to_unit(R::power_of_two(excess.max(0))),
    }
}
