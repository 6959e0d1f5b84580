//! The last three iterates of the power method, and what they reveal.
//!
//! Once they lie in the plane of two eigenvectors, the error is a geometric sequence. Aitken's δ²
//! process removes it, and the linear relation among the three gives both eigenvalues (Wilkinson,
//! "The Algebraic Eigenvalue Problem", chapter 9).

use super::iterate::Operator;
use crate::blas::vector::{dot, largest};
use crate::matrix::{Complex, Real, Result, Scalar, Vector, VectorMut, complex_sqrt};
use crate::methods::iteration::{distance, divide_by_largest};
use crate::runtime::Workspace;

/// Errors that shrink more slowly than this are not extrapolated: it would magnify rounding errors,
/// and could lead to an eigenvalue that is not dominant.
const SLOWEST_RATIO: f64 = 0.999;

/// How the moduli of the two leading eigenvalues compare.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Moduli {
    Equal,
    /// They differ, or the iterates have all but stopped moving.
    Distinct,
    /// More than two eigenvectors are still in play.
    Unknown,
}

/// An iterate, and the entry of B times the one before it that was divided by.
#[derive(Clone, Copy)]
struct Iterate<'a, T: Scalar> {
    x: VectorMut<'a, T>,
    gamma: T,
    pivot: usize,
}

/// The last three iterates, newest last.
pub struct History<'a, T: Scalar> {
    iterates: [Iterate<'a, T>; 3],
    steps: usize,
    /// B times the newest.
    beta: VectorMut<'a, T>,
    /// For an extrapolated vector and its beta.
    scratch: [VectorMut<'a, T>; 2],
}

impl<'a, T: Scalar> History<'a, T> {
    pub fn new(
        operator: &mut dyn Operator<T>,
        start: Vector<T>,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let vectors = ws.matrix(start.len(), 6)?;
        let iterates =
            [0, 1, 2].map(|j| Iterate { x: vectors.column(j), gamma: T::ZERO, pivot: 0 });
        let (x, beta, size) = (iterates[2].x, vectors.column(3), largest(start));
        x.fill_with(|i| start.get(i).over(size));
        operator.apply(beta, x.read())?;
        Ok(Self { iterates, steps: 0, beta, scratch: [4, 5].map(|j| vectors.column(j)) })
    }

    /// Takes a step. Returns the best estimate of B's eigenvalue, its residual and its vector.
    pub fn advance(
        &mut self,
        operator: &mut dyn Operator<T>,
        accelerated: bool,
    ) -> Result<(T, T::Real, Vector<'a, T>)> {
        let [oldest, _, last] = self.iterates;
        if self.beta.iter().all(|y| y == T::ZERO) {
            divide_by_largest(last.x, last.x.read());
            return Ok((T::ZERO, T::Real::ZERO, last.x.read()));
        }
        let x = oldest.x;
        let pivot = divide_by_largest(x, self.beta.read());
        let gamma = self.beta.get(pivot);
        operator.apply(self.beta, x.read())?;
        self.iterates = [self.iterates[1], last, Iterate { x, gamma, pivot }];
        self.steps += 1;

        // The pivot may wander among entries of equal modulus, whose phases are no part of λ.
        let gamma = match self.steps {
            1 => gamma,
            _ => gamma * last.x.get(pivot).phase().conjugate(),
        };
        let measured = |gamma: T, x: VectorMut<'a, T>, y: VectorMut<T>| {
            let residual = operator.residual(operator.eigenvalue(gamma), x.read(), y.read());
            (gamma, residual, x.read())
        };
        let plain = measured(gamma, x, self.beta);
        let extrapolated = accelerated
            .then(|| self.extrapolate())
            .flatten()
            .map(|gamma| measured(gamma, self.scratch[0], self.scratch[1]));
        Ok(extrapolated.filter(|e| e.1 < plain.1).unwrap_or(plain))
    }

    /// Compares the two leading eigenvalues, if the iterates lie in a plane. It spoils the vector
    /// that the last step returned.
    pub fn moduli(&self) -> Moduli {
        let [first, second, third] = self.iterates.map(|iterate| iterate.x.read());
        let root_epsilon = T::Real::EPSILON.sqrt();
        // Least squares for third = a·first + b·second, by way of the part of second that is new.
        let along = |u: Vector<T>, v: Vector<T>| dot(u, v).over(dot(u, u).re());
        let (new, rest) = (self.scratch[0], self.scratch[1]);
        if self.steps < 2 {
            return Moduli::Unknown;
        }
        let overlap = along(first, second);
        new.fill_with(|i| second.get(i) - overlap * first.get(i));
        let novelty = dot(new.read(), new.read()).re() / dot(second, second).re();
        if novelty < root_epsilon {
            return Moduli::Distinct;
        }
        let old = along(first, third);
        rest.fill_with(|i| third.get(i) - old * first.get(i));
        let b = along(new.read(), rest.read());
        if distance(rest.read(), b, new.read()) > root_epsilon * novelty {
            return Moduli::Unknown;
        }
        // In units of the last γ, the two eigenvalues are the roots of μ² − b·μ − q.
        let q = (old - b * overlap) * self.iterates[1].gamma.quotient(self.iterates[2].gamma);
        let complex = |x: T| Complex::new(x.re(), x.im());
        let half = complex(b.times(T::Real::HALF));
        let root = complex_sqrt(half * half + complex(q));
        let (one, other) = ((half + root).modulus(), (half - root).modulus());
        match (one - other).abs() <= root_epsilon * (one + other) {
            true => Moduli::Equal,
            false => Moduli::Distinct,
        }
    }

    /// Aitken's δ² estimate of γ. The vector that goes with it, and its beta, are left in `scratch`.
    fn extrapolate(&self) -> Option<T> {
        let [first, second, third] = self.iterates;
        let change = third.gamma - second.gamma;
        let ratio = change.quotient(second.gamma - first.gamma);
        let is_steady = first.pivot == second.pivot && second.pivot == third.pivot;
        (self.steps >= 3 && is_steady && ratio.modulus() < T::Real::of(SLOWEST_RATIO)).then(|| {
            let weight = ratio.quotient(T::ONE - ratio);
            let limit = |last: T, before: T| last + weight * (last - before);
            self.scratch[0].fill_with(|i| limit(third.x.get(i), second.x.get(i)));
            self.scratch[1].fill_with(|i| limit(self.beta.get(i), third.gamma * third.x.get(i)));
            limit(third.gamma, second.gamma)
        })
    }
}
