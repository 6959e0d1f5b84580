//! The power method with orthogonalisation.
//!
//! Purifying each iterate of the vectors already found makes the next eigenvalue dominant. The
//! orthonormal vectors that result are eigenvectors of a symmetric matrix. For any other they are
//! Schur vectors, A·Q = Q·R, and the eigenvectors follow from those of the triangular R. So no left
//! vectors are needed (Saad, "Numerical Methods for Large Eigenvalue Problems", chapter 4).

use super::iterate::{Acceleration, Iteration, Operator};
use super::source::{Multiplier, Source};
use crate::blas::gemv::{gemv, gemv_adjoint};
use crate::blas::vector::{copy, largest};
use crate::matrix::{Error, Matrix, MatrixMut, Real, Result, Vector, VectorMut};
use crate::methods::input::check_range;
use crate::methods::iteration::{distance, fill_at_random, normalize};
use crate::methods::repeated::last_eigenvector;
use crate::methods::{Form, Progress, Stop};
use crate::runtime::Workspace;

/// An entry of R is taken for zero up to this many times the residuals of the Schur vectors.
const UNCERTAINTY: f64 = 10.0;

/// (I − Q·Qᵀ)·A.
struct Purified<'a, 'b, R: Real> {
    a: &'b mut Multiplier<'a, R>,
    found: Matrix<'b, R>,
    weights: VectorMut<'b, R>,
}

impl<R: Real> Purified<'_, '_, R> {
    /// The second pass removes what cancellation left of the first.
    fn purify(&self, y: VectorMut<R>) {
        for _ in 0..2 {
            gemv_adjoint(self.weights, self.found, y.read());
            gemv(y, -R::ONE, self.found, self.weights.read());
        }
    }
}

impl<R: Real> Operator<R> for Purified<'_, '_, R> {
    fn apply(&mut self, y: VectorMut<R>, x: Vector<R>) -> Result {
        self.a.apply(y, x)?;
        self.purify(y);
        // Rounding errors alone are no direction, and might not even be orthogonal to Q.
        if !self.found.is_empty() && largest(y.read()) <= R::EPSILON * self.norm() {
            y.fill(R::ZERO);
        }
        Ok(())
    }

    fn norm(&self) -> R {
        self.a.norm()
    }
}

/// The eigenvalues of largest modulus, in that order, and vectors of length 1. If an iteration
/// fails, the pairs before it are right and the other eigenvalues are NaN.
pub fn dominant_pairs<R: Real>(
    source: Source<R>,
    form: Form,
    stop: Stop,
    w: VectorMut<R>,
    z: MatrixMut<R>,
    progress: &mut Progress,
    ws: &Workspace,
) -> Result {
    let iteration = Iteration::new(stop, Acceleration::None)?;
    let (n, count, ws) = (z.rows(), z.cols(), &ws.scope());
    Error::require(count <= n, "k", "exceeds the order")?;
    let (q, r) = (ws.matrix(n, count)?, ws.matrix(count, count)?);
    let (x, beta, weights) = (ws.vector(n)?, ws.vector(n)?, ws.vector(count)?);
    let a = &mut Multiplier::new(source, form, ws)?;
    let mut errors = R::ZERO;
    *progress = Progress::default();
    w.fill(R::NAN);
    for k in 0..count {
        let (next, found) = (q.column(k), q.block(.., ..k).read());
        let mut operator = Purified { a, found, weights: weights.part(..k) };
        fill_at_random(next, k);
        operator.purify(next);
        let estimate = iteration.run(&mut operator, next, ws)?;
        progress.iterations += estimate.iterations;
        estimate.status.map_err(|error| match error {
            Error::NoConvergence { .. } => Error::NoConvergence { index: k + 1 },
            other => other,
        })?;
        operator.purify(next);
        normalize(next);
        errors += estimate.residual;

        let basis = q.block(.., ..=k).read();
        a.apply(beta, next.read())?;
        gemv_adjoint(r.column(k).part(..=k), basis, beta.read());
        copy(x, next.read());
        if form == Form::General {
            let (y, negligible) = (weights.part(..=k), R::of(UNCERTAINTY) * errors + a.noise(n));
            last_eigenvector(r.block(..=k, ..=k).read(), negligible, y)?;
            gemv(x, R::ONE, found, y.part(..k).read());
            normalize(x);
            a.apply(beta, x.read())?;
        }
        let residual = a.unit * distance(beta.read(), r.get(k, k), x.read());
        progress.residual = Real::max(progress.residual, residual.to_f64());
        w.set(k, a.unit * r.get(k, k));
        copy(z.column(k), x.read());
    }
    check_range(w.as_column().read())
}
