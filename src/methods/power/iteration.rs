//! The power iteration on an operator B.
//!
//! Each step forms B·x and divides it by its entry γ of largest modulus. γ tends to the eigenvalue of
//! largest modulus, and the error shrinks by |λ₂/λ₁| a step (Wilkinson, "The Algebraic Eigenvalue
//! Problem", chapter 9).

use super::iterates::{Iterates, Moduli};
use super::operator::{Operator, roundoff};
use crate::blas::scan::scan;
use crate::blas::vector::copy;
use crate::matrix::{Error, Part, Real, Result, Scalar, VectorMut};
use crate::methods::iteration::fill_at_random;
use crate::methods::{Progress, Stop};
use crate::runtime::Workspace;

const DEFAULT_LIMIT: usize = 10_000;

const LIMIT_REACHED: Error = Error::NoConvergence { index: 1 };

/// Steps in a row that must show two eigenvalues of equal modulus before that is believed.
const EVIDENCE: usize = 3;

/// The fewest steps from which a lack of progress says anything about the eigenvalues.
const SHORTEST_STALL: usize = 32;

/// The iteration has stalled if doubling its steps leaves this share of the residual.
const STALLED: f64 = 0.9;

/// Two eigenvalues are distinct if they are this many times their errors apart.
const DISTINCT: f64 = 10.0;

/// What is done to speed up the power method.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Acceleration {
    /// Nothing.
    #[default]
    None,
    /// Aitken's δ² process, which takes out the error that is due to the second eigenvalue.
    Aitken,
}

/// Where an iteration ended.
#[derive(Clone, Copy)]
pub struct Estimate<T: Scalar> {
    /// The eigenvalue of B.
    gamma: T,
    /// The eigenvalue of A.
    pub value: T,
    /// The largest entry of A·x − value·x, in the caller's units.
    residual: T::Real,
    /// What is left to converge.
    pub error: T::Real,
    pub iterations: usize,
    /// Whether it converged.
    pub status: Result,
}

impl<T: Scalar> Estimate<T> {
    /// Hands out the results for `unit` times the matrix that was iterated on.
    pub fn report(self, unit: T::Real, value: &mut T, progress: &mut Progress) -> Result {
        *value = self.value.times(unit);
        progress.iterations = self.iterations;
        progress.residual = (self.residual * unit).to_f64();
        match self.status {
            Ok(()) if !value.finite() => Err(Error::Overflow),
            status => status,
        }
    }
}

/// How to iterate.
#[derive(Clone, Copy)]
pub struct Iteration<R> {
    tolerance: R,
    limit: usize,
    accelerated: bool,
}

impl<R: Real> Iteration<R> {
    pub fn new(stop: Stop, acceleration: Acceleration) -> Result<Self> {
        let (tolerance, limit) = stop.resolve(DEFAULT_LIMIT)?;
        Ok(Self { tolerance, limit, accelerated: acceleration == Acceleration::Aitken })
    }

    /// Iterates from the caller's `x`, or from a random vector if that is zero.
    ///
    /// A chosen vector may have no component along the dominant one, so a second run from a random
    /// vector checks the verdict, and overrules it if it finds a larger eigenvalue or none.
    pub fn run_checked<T: Scalar<Real = R>>(
        self,
        operator: &mut dyn Operator<T>,
        x: VectorMut<T>,
        ws: &Workspace,
    ) -> Result<Estimate<T>> {
        Error::require(!x.is_empty(), "n", "is zero")?;
        let (n, ws) = (x.len(), &ws.scope());
        let vector = ws.vector(n)?;
        let is_chosen = scan(x.as_column().read(), Part::Full, "x")? > R::ZERO;
        let run = |operator: &mut dyn Operator<T>| {
            self.run(operator, vector, ws).inspect(|_| operator.units().leave(vector))
        };
        let mut chosen = None;
        if is_chosen {
            copy(vector, x.read());
            operator.units().enter(vector);
            let estimate = run(operator)?;
            copy(x, vector.read());
            if estimate.status == Err(LIMIT_REACHED) {
                return Ok(estimate);
            }
            chosen = Some(estimate);
        }
        fill_at_random(vector, 0);
        let check = run(operator)?;
        let stands = |chosen: &Estimate<T>| {
            let doubt = R::of(DISTINCT) * (chosen.error + check.error);
            let doubt = doubt + roundoff::<R>(n) * check.value.modulus();
            let is_other = (check.value - chosen.value).modulus() > doubt;
            let is_larger = is_other && check.gamma.modulus() > chosen.gamma.modulus();
            chosen.status.is_ok() && check.status != Err(Error::NoDominantEigenvalue) && !is_larger
        };
        Ok(chosen.filter(stands).unwrap_or_else(|| {
            copy(x, vector.read());
            check
        }))
    }

    /// Iterates from `x`, which is not zero, and leaves the last estimate of the vector there. Both are
    /// in the operator's units.
    pub fn run<T: Scalar<Real = R>>(
        self,
        operator: &mut dyn Operator<T>,
        x: VectorMut<T>,
        ws: &Workspace,
    ) -> Result<Estimate<T>> {
        let (n, ws) = (x.len(), &ws.scope());
        let (mut iterates, residual) = (Iterates::new(operator, x.read(), ws)?, ws.vector(n)?);
        let (mut watch, roundoff) = (Watch::new(self.limit), roundoff::<R>(n));
        let mut settled: Option<Estimate<T>> = None;
        // The last sample of the noise, and its step.
        let mut noise = (R::ZERO, 0);
        for iterations in 1..=self.limit {
            let step = iterates.advance(operator, self.accelerated)?;
            let (gamma, value) = (step.gamma, operator.eigenvalue(step.gamma));
            let enough = self.tolerance * value.modulus();
            let is_near = step.residual <= enough.max(roundoff * operator.norm());
            let error = match is_near {
                true => operator.error(value, step.residual, step.x, step.product),
                false => step.residual,
            };
            // At the level of rounding errors, go on only while that helps.
            if settled.is_some_and(|best| !is_near || error >= best.error) {
                break;
            }
            copy(x, step.x);
            let is_done = error.max(step.residual) <= enough;
            let mut is_settled =
                is_near && (settled.is_some() || error <= enough.max(roundoff * value.modulus()));
            if is_near && !is_settled && (error <= noise.0 || iterations >= 2 * noise.1) {
                noise = (operator.noise(step.x, step.product, 4 * iterations, ws)?, iterations);
                is_settled = error <= noise.0;
            }
            let estimate = |status| {
                operator.residual(residual, value, x.read(), step.product);
                let residual = operator.units().callers_size(residual.read(), x.read());
                Estimate { gamma, value, residual, error, iterations, status }
            };
            if is_done {
                return Ok(estimate(Ok(())));
            } else if is_settled {
                settled = Some(estimate(Ok(())));
            } else if let Err(failure) = watch.observe(iterations, error, iterates.moduli()) {
                return Ok(estimate(Err(failure)));
            }
        }
        settled.ok_or(LIMIT_REACHED)
    }
}

/// Decides when to give up, and why.
struct Watch<R> {
    limit: usize,
    /// Steps in a row that showed equal moduli.
    equal: usize,
    /// The largest residuals in the second quarter and in the second half of the steps allowed.
    peaks: [R; 2],
}

impl<R: Real> Watch<R> {
    fn new(limit: usize) -> Self {
        Self { limit, equal: 0, peaks: [R::ZERO; 2] }
    }

    fn observe(&mut self, step: usize, residual: R, moduli: Moduli) -> Result {
        self.equal = match moduli {
            Moduli::Equal => self.equal + 1,
            _ => 0,
        };
        if step > self.limit / 4 {
            let peak = &mut self.peaks[usize::from(step > self.limit / 2)];
            *peak = peak.max(residual);
        }
        // Three or more eigenvalues of equal modulus show only by the lack of progress.
        let has_stalled = step == self.limit
            && step >= SHORTEST_STALL
            && moduli == Moduli::Unknown
            && self.peaks[1] >= R::of(STALLED) * self.peaks[0];
        if self.equal == EVIDENCE || has_stalled {
            Err(Error::NoDominantEigenvalue)
        } else if step == self.limit {
            Err(LIMIT_REACHED)
        } else {
            Ok(())
        }
    }
}
