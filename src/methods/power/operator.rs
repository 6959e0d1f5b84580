//! What the power iteration needs of a matrix, and how it tells rounding errors from lack of convergence.

use crate::blas::vector::largest;
use crate::matrix::{Real, Result, Scalar, Scaling, Vector, VectorMut};
use crate::methods::balanced::Units;
use crate::methods::iteration::{random_numbers, subtract_multiple};
use crate::runtime::Workspace;

/// Rounding may leave errors of this many times √n·ε times the terms of a sum.
const NOISE: f64 = 16.0;

/// The relative error that rounding may leave in a product with a matrix of order `n`.
pub fn roundoff<R: Real>(n: usize) -> R {
    R::of(NOISE) * R::of_count(n).sqrt() * R::EPSILON
}

/// The B whose dominant eigenvector is a wanted eigenvector of a matrix A. All vectors are contiguous,
/// and x has a largest entry near 1.
pub trait Operator<T: Scalar> {
    /// y ← B·x.
    fn apply(&mut self, y: VectorMut<T>, x: Vector<T>) -> Result;

    /// An estimate of ‖A‖.
    fn norm(&self) -> T::Real;

    fn units(&self) -> Units<'_, T::Real>;

    /// The eigenvalue of A that goes with one of B.
    fn eigenvalue(&self, gamma: T) -> T {
        gamma
    }

    /// r ← A·x − value·x, given y = B·x.
    fn residual(&self, r: VectorMut<T>, value: T, x: Vector<T>, y: Vector<T>) {
        subtract_multiple(r, y, value, x);
    }

    /// What is left to converge, in the units of A, given y = B·x and the size of the `residual`.
    fn error(&self, _value: T, residual: T::Real, _x: Vector<T>, _y: Vector<T>) -> T::Real {
        residual
    }

    /// y ← a sample of the rounding errors in B·x, over ε. It may spoil `x`.
    fn sample_rounding(&mut self, y: VectorMut<T>, x: VectorMut<T>, seed: usize) -> Result;

    /// The [`error`](Self::error) that rounding alone may leave at this x, given y = B·x.
    ///
    /// ε·‖A‖ says nothing where the entries differ much in size. So this samples the errors of one
    /// step, and what the next step makes of them.
    fn noise(
        &mut self,
        x: Vector<T>,
        y: Vector<T>,
        seed: usize,
        ws: &Workspace,
    ) -> Result<T::Real> {
        let (n, ws) = (x.len(), &ws.scope());
        let (first, second) = (ws.vector(n)?, ws.vector(n)?);
        second.fill_with(|i| x.get(i));
        self.sample_rounding(first, second, seed)?;
        let (direct, unit) =
            (self.units().size(first.read(), x), Scaling::to_unit(largest(first.read())));
        if direct == T::Real::ZERO {
            return Ok(direct);
        }
        first.fill_with(|i| unit.apply(first.get(i)));
        self.sample_rounding(second, first, seed + 1)?;
        let passed_on = self.units().size(second.read(), x) * (unit.inverse / largest(y));
        Ok(roundoff::<T::Real>(n) * direct.max(passed_on))
    }
}

/// Multiplies the entries by random numbers of modulus near 1, so that sums of them do not cancel.
pub fn scramble<T: Scalar>(x: VectorMut<T>, seed: usize) {
    let mut random = random_numbers::<T::Real>(seed);
    x.fill_with(|i| {
        let factor = random();
        x.get(i).times(factor + T::Real::HALF.copysign(factor))
    });
}
