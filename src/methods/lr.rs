//! Rutishauser's LR algorithm for a real matrix.
//!
//! Balancing and elimination give a Hessenberg matrix, and the iteration that `comlr` uses, with two
//! shifts at a time, gives its eigenvalues. About 5n³ operations. Elimination is not orthogonal, so there is
//! no promise of stability (Wilkinson, "The Algebraic Eigenvalue Problem", chapter 8).

use super::input::{check_range, copy_whole, rescale};
use super::iteration::fill_at_random;
use super::{Form, Progress, Stop};
use crate::blas::vector::{copy_matrix, dot, largest_in};
use crate::general::hessenberg::{Sweeps, balance, lr_eigenvalues_within, reduce_by_elimination};
use crate::matrix::{
    Complex, Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut,
};
use crate::runtime::Workspace;
use crate::transforms::householder::{Reflection, reflect_columns, reflect_rows};

/// All eigenvalues, with conjugate pairs adjacent and the positive imaginary part first. An iteration
/// is a sweep, and the residual is the largest subdiagonal entry that was neglected. At the limit,
/// those that were not found are NaN.
pub fn eigenvalues<R: Real>(
    a: Matrix<R>,
    stop: Stop,
    w: VectorMut<Complex<R>>,
    progress: &mut Progress,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    let (tolerance, limit) = stop.resolve(usize::MAX)?;
    let (balanced, h) = (ws.matrix(n, n)?, ws.matrix(n, n)?);
    let (v, scratch, pivots) = (ws.vector(n)?, ws.vector(n)?, ws.indices(n)?);
    copy_whole(balanced, a, Form::General)?;
    if n == 0 {
        return Ok(());
    }
    symmetrize_if_tridiagonal(balanced);
    let active = balance(balanced, scratch);
    let scaling = Scaling::to_unit(largest_in(balanced.read(), Part::Full));
    rescale(balanced, scaling.factor);
    let products = (0..n).map(|i| dot(balanced.row(i).read(), balanced.column(i).read()));
    let trace_of_square = products.fold(R::ZERO, |sum, x| sum + x);

    let mut sweeps = Sweeps { tolerance, limit, used: 0, neglected: R::ZERO };
    let iterate = |sweeps: &mut Sweeps<R>| {
        copy_matrix(h, balanced.read());
        reduce_by_elimination(h, active.clone(), pivots, ws);
        lr_eigenvalues_within(h, active.clone(), w, sweeps)
    };
    let mut status = iterate(&mut sweeps);
    if status.is_err() && sweeps.used < limit {
        // Interchanges can restore a pattern, such as a cyclic permutation's, sweep after sweep. A
        // random reflection leaves none.
        let (v, block) = (v.part(active.clone()), active.clone());
        fill_at_random(v, 0);
        let tau = Reflection::make(v, 0).tau;
        reflect_columns(balanced.block(block.clone(), ..), tau, v.read());
        reflect_rows(balanced.block(.., block), tau, v.read(), scratch);
        status = iterate(&mut sweeps);
    }
    progress.iterations = sweeps.used;
    progress.residual = scaling.undo(sweeps.neglected).to_f64();
    let squares = w.iter().fold(R::ZERO, |sum, x| sum + (x * x).re);
    w.fill_with(|i| scaling.undo(w.get(i)));
    status.inspect_err(|error| match *error {
        Error::NoConvergence { index } => w.part(..index).fill(Complex::NAN),
        _ => w.fill(Complex::NAN),
    })?;
    // Σλ² = trace(A²) is a cheap witness of growth that has cost half the digits.
    match (squares - trace_of_square).abs() <= R::of_count(n * n) * tolerance.sqrt() {
        true => check_range(w.as_column().read()),
        false => Err(Error::Inaccurate),
    }
}

/// The eigenvalues of a tridiagonal matrix depend only on the products of opposite entries. Balancing
/// cannot see that a chain of uneven ones is badly scaled, and interchanges would then spoil them.
fn symmetrize_if_tridiagonal<R: Real>(a: MatrixMut<R>) {
    let n = a.rows();
    if (2..n).all(|i| (0..i - 1).all(|j| a.get(i, j) == R::ZERO && a.get(j, i) == R::ZERO)) {
        for i in 1..n {
            let (lower, upper) = (a.get(i, i - 1), a.get(i - 1, i));
            if lower.abs() != upper.abs() {
                let mean = lower.abs().sqrt() * upper.abs().sqrt();
                a.set(i, i - 1, mean.copysign(lower));
                a.set(i - 1, i, mean.copysign(upper));
            }
        }
    }
}
