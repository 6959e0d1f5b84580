//! Inverse iteration.
//!
//! The power method on (A − p·I)⁻¹ finds the eigenvalue p + 1/γ nearest the shift p. It costs one LU
//! factorisation, ⅔n³ operations, and 4n² a step. A singular factor is no obstacle: its errors lie
//! along the wanted vector (Golub and Van Loan, chapter 7).

use super::iterate::{Acceleration, Iteration, Operator};
use crate::blas::gemv::gemv;
use crate::blas::vector::{copy, copy_matrix};
use crate::matrix::{Error, Matrix, Real, Result, Scalar, Scaling, Vector, VectorMut};
use crate::methods::input::{copy_whole, rescale, row_sum_norm};
use crate::methods::iteration::distance;
use crate::methods::lu::Lu;
use crate::methods::{Form, Progress, Stop};
use crate::runtime::Workspace;

struct ShiftedInverse<'a, T: Scalar> {
    a: Matrix<'a, T>,
    norm: T::Real,
    shift: T,
    lu: Lu<'a, T>,
    scratch: VectorMut<'a, T>,
}

impl<T: Scalar> Operator<T> for ShiftedInverse<'_, T> {
    fn apply(&mut self, y: VectorMut<T>, x: Vector<T>) -> Result {
        copy(y, x);
        self.lu.solve(y);
        Ok(())
    }

    fn norm(&self) -> T::Real {
        self.norm
    }

    fn eigenvalue(&self, gamma: T) -> T {
        self.shift + T::ONE.quotient(gamma)
    }

    fn residual(&self, value: T, x: Vector<T>, _: Vector<T>) -> T::Real {
        self.scratch.fill(T::ZERO);
        gemv(self.scratch, T::ONE, self.a, x);
        distance(self.scratch.read(), value, x)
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
    let (n, ws) = (a.rows(), &ws.scope());
    let (scaled, factors) = (ws.matrix(n, n)?, ws.matrix(n, n)?);
    let size = copy_whole(scaled, a, Form::General)?;
    let scaling = Scaling::to_unit(size.max(shift.re().abs()).max(shift.im().abs()));
    let shift = scaling.apply(shift);
    rescale(scaled, scaling.factor);
    copy_matrix(factors, scaled.read());
    (0..n).for_each(|i| factors.update(i, i, |x| x - shift));
    let mut operator = ShiftedInverse {
        a: scaled.read(),
        norm: row_sum_norm(scaled.read(), T::Real::ONE).max(T::Real::ONE),
        shift,
        lu: Lu::new(factors, T::Real::EPSILON, ws)?,
        scratch: ws.vector(n)?,
    };
    let estimate = iteration.run_checked(&mut operator, x, ws)?;
    estimate.report(scaling.inverse, value, progress)
}
