//! The last three iterates of the power method, and what they reveal.
//!
//! Once they lie in the plane of two eigenvectors, the error is a geometric sequence. Aitken's δ²
//! process removes it, and the linear relation among the three gives both eigenvalues (Wilkinson,
//! "The Algebraic Eigenvalue Problem", chapter 9).

use super::operator::Operator;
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

/// An estimate of B's dominant pair.
#[derive(Clone, Copy)]
pub struct Step<'a, T: Scalar> {
    pub gamma: T,
    pub x: Vector<'a, T>,
    /// B·x.
    pub product: Vector<'a, T>,
    /// The size of A·x − λ·x.
    pub residual: T::Real,
}

/// The last three iterates, newest last.
pub struct Iterates<'a, T: Scalar> {
    last: [Iterate<'a, T>; 3],
    steps: usize,
    /// B times the newest.
    product: VectorMut<'a, T>,
    work: [VectorMut<'a, T>; 2],
    /// For an extrapolated vector and its product.
    extrapolated: [VectorMut<'a, T>; 2],
}

impl<'a, T: Scalar> Iterates<'a, T> {
    pub fn new(
        operator: &mut dyn Operator<T>,
        start: Vector<T>,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let vectors = ws.matrix(start.len(), 8)?;
        let iterates =
            [0, 1, 2].map(|j| Iterate { x: vectors.column(j), gamma: T::ZERO, pivot: 0 });
        let (x, product, size) = (iterates[2].x, vectors.column(3), largest(start));
        x.fill_with(|i| start.get(i).over(size));
        operator.apply(product, x.read())?;
        Ok(Self {
            last: iterates,
            steps: 0,
            product,
            work: [6, 7].map(|j| vectors.column(j)),
            extrapolated: [4, 5].map(|j| vectors.column(j)),
        })
    }

    /// Takes a step. Returns the best estimate.
    pub fn advance(
        &mut self,
        operator: &mut dyn Operator<T>,
        accelerated: bool,
    ) -> Result<Step<'a, T>> {
        let [oldest, _, last] = self.last;
        if self.product.iter().all(|y| y == T::ZERO) {
            divide_by_largest(last.x, last.x.read());
            let (x, product) = (last.x.read(), self.product.read());
            return Ok(Step { gamma: T::ZERO, x, product, residual: T::Real::ZERO });
        }
        let x = oldest.x;
        let pivot = divide_by_largest(x, self.product.read());
        let gamma = self.product.get(pivot);
        operator.apply(self.product, x.read())?;
        self.last = [self.last[1], last, Iterate { x, gamma, pivot }];
        self.steps += 1;

        // The pivot may wander among entries of equal modulus, whose phases are no part of λ.
        let gamma = match self.steps {
            1 => gamma,
            _ => gamma * last.x.get(pivot).phase().conjugate(),
        };
        let measured = |gamma: T, x: VectorMut<'a, T>, product: VectorMut<'a, T>| {
            let (x, product) = (x.read(), product.read());
            operator.residual(self.work[0], operator.eigenvalue(gamma), x, product);
            Step { gamma, x, product, residual: operator.units().size(self.work[0].read(), x) }
        };
        let plain = measured(gamma, x, self.product);
        let extrapolated = accelerated
            .then(|| self.extrapolate())
            .flatten()
            .map(|gamma| measured(gamma, self.extrapolated[0], self.extrapolated[1]));
        Ok(extrapolated.filter(|step| step.residual < plain.residual).unwrap_or(plain))
    }

    /// Compares the two leading eigenvalues, if the iterates lie in a plane.
    pub fn moduli(&self) -> Moduli {
        let [first, second, third] = self.last.map(|iterate| iterate.x.read());
        let root_epsilon = T::Real::EPSILON.sqrt();
        // Least squares for third = a·first + b·second, by way of the part of second that is new.
        let along = |u: Vector<T>, v: Vector<T>| dot(u, v).over(dot(u, u).re());
        let [new, rest] = self.work;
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
        let q = (old - b * overlap) * self.last[1].gamma.quotient(self.last[2].gamma);
        let complex = |x: T| Complex::new(x.re(), x.im());
        let half = complex(b.times(T::Real::HALF));
        let root = complex_sqrt(half * half + complex(q));
        let (one, other) = ((half + root).modulus(), (half - root).modulus());
        match (one - other).abs() <= root_epsilon * (one + other) {
            true => Moduli::Equal,
            false => Moduli::Distinct,
        }
    }

    /// Aitken's δ² estimate of γ. The vector that goes with it, and its product, are left in `extrapolated`.
    fn extrapolate(&self) -> Option<T> {
        let [first, second, third] = self.last;
        let change = third.gamma - second.gamma;
        let ratio = change.quotient(second.gamma - first.gamma);
        let is_steady = first.pivot == second.pivot && second.pivot == third.pivot;
        (self.steps >= 3 && is_steady && ratio.modulus() < T::Real::of(SLOWEST_RATIO)).then(|| {
            let weight = ratio.quotient(T::ONE - ratio);
            let limit = |last: T, before: T| last + weight * (last - before);
            self.extrapolated[0].fill_with(|i| limit(third.x.get(i), second.x.get(i)));
            self.extrapolated[1]
                .fill_with(|i| limit(self.product.get(i), third.gamma * third.x.get(i)));
            limit(third.gamma, second.gamma)
        })
    }
}
