//! The polynomial problem Σ λᵏ·Aₖ·x = 0.
//!
//! QZ on the companion pencil, in about 50(M·n)³ operations, is backward stable only for eigenvalues
//! near the scale γ by which λ was divided. One scale serves most problems. Heavy damping, or roots
//! that span many decades, take several (Gaubert and Sharify, "Tropical scaling of polynomial
//! matrices", 2009).
//!
//! An eigenvalue far from γ may have no right digit, but it stays on its side of the circle |λ| = γ.
//! So the eigenvalues are ranked by modulus and accepted in that order, and each further pass is
//! scaled for the first whose backward error is still large.

mod coefficients;
mod level;
mod pass;
mod scaled;

use std::ops::Range;

use super::equilibration::times_power_of_two;
use crate::blas::vector::copy;
use crate::matrix::{Complex, Error, MatrixMut, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
pub use coefficients::Coefficient;
use coefficients::Polynomial;
use level::{INFINITE, Level, level, number};
use pass::{Eigenvalue, Pass};

/// A backward error is small up to this many times ε times the pencil's order, or 16 if that is less.
const TOLERANCE: f64 = 4.0;

/// The most scales that are tried for one eigenvalue.
const ATTEMPTS: usize = 24;

/// The M·n eigenvalues α/β, with β ≥ 0, and a vector of length 1 and a backward error for each.
pub struct Solution<'a, R: Real> {
    pub alpha: VectorMut<'a, Complex<R>>,
    pub beta: VectorMut<'a, R>,
    pub vectors: Option<MatrixMut<'a, Complex<R>>>,
    pub errors: Option<VectorMut<'a, R>>,
}

/// Fills `solution`, by rising modulus. It does so even if the polynomial is [`Error::Singular`] for
/// every λ, or if a backward error exceeds √ε, which is [`Error::Inaccurate`].
pub fn solve<R: Real>(
    coefficients: &[Coefficient<R>],
    solution: Solution<R>,
    ws: &Workspace,
) -> Result {
    let (order, ws) = (solution.beta.len(), &ws.scope());
    if order == 0 {
        return Ok(());
    }
    let polynomial = &Polynomial::new(coefficients, ws)?;
    let gap = level(R::ONE + R::EPSILON.sqrt().sqrt());
    let mut accepted = Accepted { levels: ws.slice(order, INFINITE)?, count: 0, gap };
    let errors = solution.errors.map_or_else(|| ws.vector(order), Ok)?;
    let solution = Solution { errors: Some(errors), ..solution };
    let mut tolerance = R::of(TOLERANCE) * R::of_count(order.max(16)) * R::EPSILON;
    let mut search = Search::new(polynomial, polynomial.centre, -INFINITE);
    let mut is_first = true;
    while accepted.count < order {
        let ws = &ws.scope();
        let pass = Pass::new(polynomial, search.gamma, tolerance, ws)?;
        if is_first && let Some(j) = pass.values.iter().position(|value| value.is_undefined) {
            solution.store(&pass, 0..order, search.gamma);
            return Err(Error::Singular { index: j + 1 });
        }
        is_first = false;
        let mut ranks = accepted.next_group(pass.values);
        let error = worst(&pass.values[ranks.clone()]);
        if error > tolerance {
            if search.advance(polynomial, error, pass.values[accepted.count].level) {
                continue;
            }
            // No scale does better. Asking less of the others bounds the number of such searches.
            tolerance *= R::of(4.0);
        }
        while ranks.end < order {
            let end = accepted.end_of_group(pass.values, ranks.end);
            if worst(&pass.values[ranks.end..end]) > tolerance {
                break;
            }
            ranks.end = end;
        }
        solution.store(&pass, ranks.clone(), search.gamma);
        ranks.clone().for_each(|j| accepted.levels[j] = pass.values[j].level);
        accepted.count = ranks.end;
        if let Some(next) = pass.values.get(ranks.end) {
            search = Search::new(polynomial, next.level, accepted.levels[ranks.end - 1]);
        }
    }
    match errors.iter().all(|error| error <= R::EPSILON.sqrt()) {
        true => Ok(()),
        false => Err(Error::Inaccurate),
    }
}

fn worst<R: Real>(values: &[Eigenvalue<R>]) -> R {
    values.iter().fold(R::ZERO, |worst, value| worst.max(value.error.strict))
}

impl<R: Real> Solution<'_, R> {
    fn store(&self, pass: &Pass<R>, ranks: Range<usize>, gamma: Level) {
        // Sharing γ between α and β keeps both in range.
        let (fraction, power) = number::<R>(gamma);
        for (j, value) in ranks.clone().zip(&pass.values[ranks]) {
            self.alpha.set(j, times_power_of_two(value.alpha.times(fraction), power / 2));
            self.beta.set(j, times_power_of_two(value.beta, power / 2 - power));
            self.vectors.inspect(|z| copy(z.column(j), pass.vectors.column(value.column)));
            self.errors.inspect(|errors| errors.set(j, value.error.normwise));
        }
    }
}

/// The smallest eigenvalues, which need no further pass.
struct Accepted<'a> {
    levels: &'a mut [Level],
    count: usize,
    /// Rounding errors may change the order of moduli that are closer than this, so a group of them
    /// must come from one pass, or one might be taken twice and another lost.
    gap: Level,
}

impl Accepted<'_> {
    /// The fewest ranks that a pass must supply for any progress. They start where a circle divides
    /// both its eigenvalues and the accepted ones alike.
    fn next_group<R>(&self, values: &[Eigenvalue<R>]) -> Range<usize> {
        let divides = |&j: &usize| {
            let inside = values[j - 1].level.max(self.levels[j - 1]);
            values[j].level.min(self.levels[j]) - inside > self.gap
        };
        (1..=self.count).rfind(divides).unwrap_or(0)..self.end_of_group(values, self.count)
    }

    fn end_of_group<R>(&self, values: &[Eigenvalue<R>], start: usize) -> usize {
        let is_apart = |&j: &usize| values[j].level - values[j - 1].level > self.gap;
        (start + 1..values.len()).find(is_apart).unwrap_or(values.len())
    }
}

/// The search for the scale of one eigenvalue. It follows the estimates, within a bracket that it also
/// bisects, because a wrong estimate may lie much closer to γ than the eigenvalue does.
struct Search<R> {
    gamma: Level,
    /// The eigenvalue's scale lies strictly between these.
    bracket: [Level; 2],
    attempts: usize,
    /// The least error so far, and its scale.
    best: (R, Level),
}

impl<R: Real> Search<R> {
    fn new(polynomial: &Polynomial<R>, estimate: Level, least: Level) -> Self {
        let gamma = polynomial.scale_for(estimate);
        let bracket = [polynomial.scale_for(least) - 1, polynomial.scale_for(INFINITE) + 1];
        Self { gamma, bracket, attempts: 0, best: (R::INFINITY, gamma) }
    }

    /// Moves on from a pass that left this error and estimate. Returns false if that pass is the best.
    fn advance(&mut self, polynomial: &Polynomial<R>, error: R, estimate: Level) -> bool {
        let tried = self.gamma;
        if error < self.best.0 {
            self.best = (error, tried);
        }
        self.attempts += 1;
        self.bracket[usize::from(estimate < tried)] = tried;
        let [low, high] = self.bracket;
        let is_inside = |gamma: &Level| (low + 1..high).contains(gamma);
        let [estimate, middle] = [estimate, (low + high) / 2].map(|x| polynomial.scale_for(x));
        let bisects = self.attempts > 2 && self.attempts % 2 == 1;
        let candidates = if bisects { [middle, estimate] } else { [estimate, middle] };
        match candidates.into_iter().find(is_inside) {
            Some(gamma) if estimate != tried && self.attempts < ATTEMPTS => self.gamma = gamma,
            _ => (self.gamma, self.attempts) = (self.best.1, ATTEMPTS),
        }
        self.gamma != tried
    }
}
