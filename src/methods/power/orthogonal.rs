//! The power method with orthogonalisation.
//!
//! Purifying each iterate of the vectors already found makes the next eigenvalue dominant. The
//! orthonormal vectors that result are eigenvectors of a symmetric matrix. For any other they are
//! Schur vectors, A·Q = Q·R, and the eigenvectors follow from those of the triangular R. So no left
//! vectors are needed (Saad, "Numerical Methods for Large Eigenvalue Problems", chapter 4).

use super::iteration::{Acceleration, Iteration};
use super::operator::{Operator, roundoff};
use super::source::{Multiplier, Source};
use crate::blas::gemv::{gemv, gemv_adjoint};
use crate::blas::vector::{copy, largest};
use crate::matrix::{Error, Matrix, MatrixMut, Real, Result, Vector, VectorMut};
use crate::methods::balanced::Units;
use crate::methods::input::check_range;
use crate::methods::iteration::{fill_at_random, normalize, subtract_multiple};
use crate::methods::repeated::last_eigenvector;
use crate::methods::{Form, Progress, Stop};
use crate::runtime::Workspace;

/// An entry of R is taken for zero up to this many times the residuals of the Schur vectors.
const UNCERTAINTY: f64 = 10.0;

/// Each projection may gain as many digits as the type has. What is still shrinking after this many
/// is nothing but their rounding errors.
const PROJECTIONS: usize = 6;

/// (I − Q·Qᵀ)·A.
struct Purified<'a, 'b, R: Real> {
    a: &'b mut Multiplier<'a, R>,
    found: Matrix<'b, R>,
    weights: VectorMut<'b, R>,
}

impl<R: Real> Purified<'_, '_, R> {
    /// Each projection removes what cancellation left of the one before.
    fn purify(&self, y: VectorMut<R>) {
        let mut size = R::INFINITY;
        for _ in 0..PROJECTIONS {
            gemv_adjoint(self.weights, self.found, y.read());
            gemv(y, -R::ONE, self.found, self.weights.read());
            let before = std::mem::replace(&mut size, largest(y.read()));
            if size >= R::HALF * before {
                return;
            }
        }
        y.fill(R::ZERO);
    }
}

impl<R: Real> Operator<R> for Purified<'_, '_, R> {
    fn apply(&mut self, y: VectorMut<R>, x: Vector<R>) -> Result {
        self.a.apply(y, x).map(|()| self.purify(y))
    }

    fn norm(&self) -> R {
        self.a.norm()
    }

    fn units(&self) -> Units<'_, R> {
        self.a.units()
    }

    fn sample_rounding(&mut self, y: VectorMut<R>, x: VectorMut<R>, seed: usize) -> Result {
        self.a.sample_rounding(y, x, seed).map(|()| self.purify(y))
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
    let (x, product, weights) = (ws.vector(n)?, ws.vector(n)?, ws.vector(count)?);
    let a = &mut Multiplier::new(source, form, ws)?;
    let (mut errors, mut noise) = (R::ZERO, R::ZERO);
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
        errors += estimate.error;
        if form == Form::General {
            copy(x, next.read());
            operator.sample_rounding(product, x, k)?;
            noise += roundoff::<R>(n) * largest(product.read()).max(estimate.value.abs());
        }

        let basis = q.block(.., ..=k).read();
        a.apply(product, next.read())?;
        gemv_adjoint(r.column(k).part(..=k), basis, product.read());
        copy(x, next.read());
        if form == Form::General {
            let (y, negligible) = (weights.part(..=k), R::of(UNCERTAINTY) * errors + noise);
            last_eigenvector(r.block(..=k, ..=k).read(), negligible, y)?;
            gemv(x, R::ONE, found, y.part(..k).read());
            normalize(x);
            a.apply(product, x.read())?;
        }
        subtract_multiple(product, product.read(), r.get(k, k), x.read());
        let relative = a.units().callers_size(product.read(), x.read());
        a.units().leave(x);
        normalize(x);
        let residual = a.unit * relative * largest(x.read());
        progress.residual = Real::max(progress.residual, residual.to_f64());
        w.set(k, a.unit * r.get(k, k));
        copy(z.column(k), x.read());
    }
    check_range(w.as_column().read())
}
