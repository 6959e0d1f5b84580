//! The power iteration on an operator B.
//!
//! Each step forms B·x and divides it by its entry γ of largest modulus. γ tends to the eigenvalue of
//! largest modulus, and the error shrinks by |λ₂/λ₁| a step (Wilkinson, "The Algebraic Eigenvalue
//! Problem", chapter 9).

use super::history::{History, Moduli};
use crate::blas::scan::scan;
use crate::blas::vector::copy;
use crate::matrix::{Error, Part, Real, Result, Scalar, Vector, VectorMut};
use crate::methods::iteration::{distance, fill_at_random};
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

/// Rounding may leave a residual of this many times √n·ε·‖A‖.
const NOISE: f64 = 16.0;

/// Two eigenvalues are distinct if they are this many times their residuals apart.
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

/// The B whose dominant eigenvector is a wanted eigenvector of a matrix A.
pub trait Operator<T: Scalar> {
    /// y ← B·x, for an x whose largest entry is near 1. Both are contiguous.
    fn apply(&mut self, y: VectorMut<T>, x: Vector<T>) -> Result;

    /// An estimate of ‖A‖.
    fn norm(&self) -> T::Real;

    /// The eigenvalue of A that goes with one of B.
    fn eigenvalue(&self, gamma: T) -> T {
        gamma
    }

    /// The largest entry of A·x − value·x, given y = B·x.
    fn residual(&self, value: T, x: Vector<T>, y: Vector<T>) -> T::Real {
        distance(y, value, x)
    }

    /// The residual that rounding alone may leave at order `n`.
    fn noise(&self, n: usize) -> T::Real {
        T::Real::of(NOISE) * T::Real::of_count(n).sqrt() * T::Real::EPSILON * self.norm()
    }
}

/// Where an iteration ended.
#[derive(Clone, Copy)]
pub struct Estimate<T: Scalar> {
    /// The eigenvalue of B.
    gamma: T,
    /// The eigenvalue of A.
    pub value: T,
    pub residual: T::Real,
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
        let ws = &ws.scope();
        let random = ws.vector(x.len())?;
        fill_at_random(random, 0);
        let chosen = match scan(x.as_column().read(), Part::Full, "x")? > R::ZERO {
            true => Some(self.run(operator, x, ws)?),
            false => None,
        };
        if let Some(unfinished) = chosen.filter(|run| run.status == Err(LIMIT_REACHED)) {
            return Ok(unfinished);
        }
        let check = self.run(operator, random, ws)?;
        let stands = |chosen: &Estimate<T>| {
            let doubt = R::of(DISTINCT) * (chosen.residual + check.residual);
            let is_other = (check.value - chosen.value).modulus() > doubt + operator.noise(x.len());
            let is_larger = is_other && check.gamma.modulus() > chosen.gamma.modulus();
            chosen.status.is_ok() && check.status != Err(Error::NoDominantEigenvalue) && !is_larger
        };
        Ok(chosen.filter(stands).unwrap_or_else(|| {
            copy(x, random.read());
            check
        }))
    }

    /// Iterates from `x`, which is not zero, and leaves the last estimate of the vector there.
    pub fn run<T: Scalar<Real = R>>(
        self,
        operator: &mut dyn Operator<T>,
        x: VectorMut<T>,
        ws: &Workspace,
    ) -> Result<Estimate<T>> {
        let (n, ws) = (x.len(), &ws.scope());
        let mut history = History::new(operator, x.read(), ws)?;
        let mut watch = Watch::new(self.limit);
        let mut settled: Option<Estimate<T>> = None;
        for iterations in 1.. {
            let (gamma, residual, vector) = history.advance(operator, self.accelerated)?;
            let mut estimate = Estimate {
                gamma,
                value: operator.eigenvalue(gamma),
                residual,
                iterations,
                status: Ok(()),
            };
            // At the level of rounding errors, go on only while that helps.
            if settled.is_some_and(|best| residual >= best.residual) {
                break;
            }
            copy(x, vector);
            if residual <= self.tolerance * estimate.value.modulus() {
                return Ok(estimate);
            }
            if residual <= operator.noise(n) {
                settled = Some(estimate);
            } else {
                estimate.status = watch.observe(iterations, residual, history.moduli());
                if estimate.status.is_err() {
                    return Ok(estimate);
                }
            }
            if iterations == self.limit {
                break;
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
