//! Inverse iteration.
//!
//! The power method on (A − p·I)⁻¹ finds the eigenvalue p + 1/γ nearest the shift p. It costs one LU
//! factorisation, ⅔n³ operations, and 4n² a step. A singular factor is no obstacle: its errors lie
//! along the wanted vector (Golub and Van Loan, chapter 7). LAPACK's `hsein` does this for a
//! Hessenberg matrix and a shift that is an eigenvalue.

use super::iteration::{Acceleration, Iteration};
use super::operator::{Operator, roundoff, scramble};
use crate::blas::gemv::gemv;
use crate::blas::scan::scan;
use crate::blas::vector::{copy, copy_part, largest};
use crate::matrix::{Error, Matrix, Part, Real, Result, Scalar, Scaling, Vector, VectorMut};
use crate::methods::balanced::Units;
use crate::methods::equilibration::{Equilibration, exponent};
use crate::methods::input::row_sum_norm;
use crate::methods::iteration::subtract_multiple;
use crate::methods::lu::{Lu, least_pivot};
use crate::methods::{Progress, Stop};
use crate::runtime::Workspace;

struct ShiftedInverse<'a, T: Scalar> {
    a: Matrix<'a, T>,
    units: Units<'a, T::Real>,
    norm: T::Real,
    shift: T,
    /// What the rows of A − p·I were multiplied by.
    weights: Vector<'a, T::Real>,
    lu: Lu<'a, T>,
    work: VectorMut<'a, T>,
}

impl<'a, T: Scalar> ShiftedInverse<'a, T> {
    /// Also returns the scaling that was applied to A and the shift.
    fn new(a: Matrix<'a, T>, shift: T, ws: &'a Workspace) -> Result<(Self, Scaling<T::Real>)> {
        let (n, size) = (a.rows(), scan(a, Part::Full, "a")?);
        let (units, balanced) = Units::balance(a, size, ws)?;
        let shift_size = shift.re().abs().max(shift.im().abs());
        let scaling = Scaling::to_unit(units.largest_entry(balanced, size).max(shift_size));
        let (a, factors, shift) = (ws.matrix(n, n)?, ws.matrix(n, n)?, scaling.apply(shift));
        copy_part(a, scaling.factor, balanced, Part::Full);
        let norm = row_sum_norm(a.read(), T::Real::ONE).max(T::Real::ONE).max(scaling.apply(size));

        // Pivots must be chosen among rows of equal weight, or a graded matrix loses its small rows.
        let term = |i, j| match exponent(a.get(i, j)) {
            entry if i == j => entry.max(exponent(shift)),
            entry => entry,
        };
        let (rows, weights) = (Equilibration::of(n, term, ws)?.rows, ws.vector(n)?);
        let least = rows.iter().copied().min().unwrap_or(0);
        weights
            .fill_with(|i| T::Real::power_of_two((rows[i] - least).min(T::Real::MAX_EXPONENT / 4)));
        factors.fill_with(|i, j| a.get(i, j).times(weights.get(i)));
        (0..n).for_each(|i| factors.update(i, i, |x| x - shift.times(weights.get(i))));
        let (lu, work) = (Lu::new(factors, least_pivot(), ws)?, ws.vector(n)?);
        Ok((Self { a: a.read(), units, norm, shift, weights: weights.read(), lu, work }, scaling))
    }
}

impl<T: Scalar> Operator<T> for ShiftedInverse<'_, T> {
    fn apply(&mut self, y: VectorMut<T>, x: Vector<T>) -> Result {
        y.fill_with(|i| x.get(i).times(self.weights.get(i)));
        self.lu.solve(y);
        Ok(())
    }

    fn norm(&self) -> T::Real {
        self.norm
    }

    fn units(&self) -> Units<'_, T::Real> {
        self.units
    }

    fn eigenvalue(&self, gamma: T) -> T {
        self.shift + T::ONE.quotient(gamma)
    }

    fn residual(&self, r: VectorMut<T>, value: T, x: Vector<T>, _: Vector<T>) {
        r.fill(T::ZERO);
        gemv(r, T::ONE, self.a, x);
        subtract_multiple(r, r.read(), value, x);
    }

    /// The residual that the next vector y has with this value, which is x − (value − p)·y. That of x
    /// is tiny after one step wherever in the pseudospectrum the shift lies, and in a graded matrix it
    /// is lost in the errors of the large entries.
    fn error(&self, value: T, _: T::Real, x: Vector<T>, y: Vector<T>) -> T::Real {
        subtract_multiple(self.work, x, value - self.shift, y);
        self.units.size(self.work.read(), x) / largest(y)
    }

    fn sample_rounding(&mut self, y: VectorMut<T>, x: VectorMut<T>, seed: usize) -> Result {
        copy(y, x.read());
        self.lu.sum_terms(y);
        scramble(y, seed);
        self.lu.solve(y);
        Ok(())
    }

    /// A solve is exact for factors that are changed by ε·|L|·|U|.
    fn noise(
        &mut self,
        x: Vector<T>,
        y: Vector<T>,
        seed: usize,
        ws: &Workspace,
    ) -> Result<T::Real> {
        let ws = &ws.scope();
        let (sample, mut size) = (ws.vector(x.len())?, T::Real::ZERO);
        copy(self.work, x);
        for seed in seed..seed + 2 {
            self.sample_rounding(sample, self.work, seed)?;
            size = size.max(self.units.size(sample.read(), x));
        }
        Ok(roundoff::<T::Real>(x.len()) * size / largest(y))
    }
}

/// The eigenvalue nearest `shift`, and in `x` its vector, whose largest entry is 1. It starts from
/// `x` unless that is zero. The last estimates are stored even if they have not converged.
pub fn nearest<T: Scalar>(
    a: Matrix<T>,
    shift: T,
    stop: Stop,
    value: &mut T,
    x: VectorMut<T>,
    progress: &mut Progress,
    ws: &Workspace,
) -> Result {
    let iteration = Iteration::new(stop, Acceleration::None)?;
    if !shift.finite() {
        return Err(Error::NotFinite { argument: "shift" });
    }
    let ws = &ws.scope();
    let (mut operator, scaling) = ShiftedInverse::new(a, shift, ws)?;
    let estimate = iteration.run_checked(&mut operator, x, ws)?;
    estimate.report(scaling.inverse, value, progress)
}
