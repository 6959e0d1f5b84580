//! The plain power method, on a matrix or on a function that multiplies by one.

use super::iteration::{Acceleration, Iteration};
use super::operator::{Operator, scramble};
use crate::blas::gemv::gemv;
use crate::blas::scan::scan;
use crate::blas::vector::largest;
use crate::matrix::{Matrix, Part, Real, Result, Scaling, Vector, VectorMut};
use crate::methods::balanced::Units;
use crate::methods::input::{row_sum_norm, unit_copy};
use crate::methods::{Form, Progress, Stop};
use crate::runtime::Workspace;

/// Where products with A come from.
pub enum Source<'a, R: Real> {
    Matrix(Matrix<'a, R>),
    /// Stores A times its first argument in its second. Both are contiguous.
    Function(&'a mut dyn FnMut(Vector<R>, VectorMut<R>) -> Result),
}

/// A as an operator, balanced and scaled if it is a matrix.
pub struct Multiplier<'a, R: Real> {
    source: Source<'a, R>,
    factor: R,
    /// What undoes the scaling.
    pub unit: R,
    units: Units<'a, R>,
    /// For a function, the largest growth that it has shown.
    norm: R,
}

impl<'a, R: Real> Multiplier<'a, R> {
    pub fn new<'s: 'a>(source: Source<'s, R>, form: Form, ws: &'a Workspace) -> Result<Self> {
        Ok(match (source, form) {
            (Source::Matrix(a), Form::General) => {
                let size = scan(a, Part::Full, "a")?;
                let (units, b) = Units::balance(a, size, ws)?;
                let Scaling { factor, inverse } = Scaling::if_needed(units.largest_entry(b, size));
                let norm = row_sum_norm(b, factor).max(size * factor);
                Self { source: Source::Matrix(b), factor, unit: inverse, units, norm }
            }
            (Source::Matrix(a), Form::Hermitian) => {
                let (whole, scaling) = unit_copy(a, form, ws)?;
                Self {
                    source: Source::Matrix(whole.read()),
                    factor: R::ONE,
                    unit: scaling.inverse,
                    units: Units::NONE,
                    norm: row_sum_norm(whole.read(), R::ONE),
                }
            }
            (Source::Function(product), _) => Self {
                source: Source::Function(product),
                factor: R::ONE,
                unit: R::ONE,
                units: Units::NONE,
                norm: R::ZERO,
            },
        })
    }
}

impl<R: Real> Operator<R> for Multiplier<'_, R> {
    fn apply(&mut self, y: VectorMut<R>, x: Vector<R>) -> Result {
        y.fill(R::ZERO);
        match &mut self.source {
            Source::Matrix(a) => gemv(y, self.factor, *a, x),
            Source::Function(product) => {
                product(x, y)?;
                let size = scan(y.as_column().read(), Part::Full, "product")?;
                self.norm = self.norm.max(size / largest(x));
            }
        }
        Ok(())
    }

    fn norm(&self) -> R {
        self.norm
    }

    fn units(&self) -> Units<'_, R> {
        self.units
    }

    fn sample_rounding(&mut self, y: VectorMut<R>, x: VectorMut<R>, seed: usize) -> Result {
        scramble(x, 2 * seed);
        self.apply(y, x.read())?;
        scramble(y, 2 * seed + 1);
        Ok(())
    }
}

/// The eigenvalue of largest modulus, and in `x` its vector, whose largest entry is 1. It starts from
/// `x` unless that is zero. The last estimates are stored even if they have not converged.
pub fn dominant<R: Real>(
    source: Source<R>,
    acceleration: Acceleration,
    stop: Stop,
    value: &mut R,
    x: VectorMut<R>,
    progress: &mut Progress,
    ws: &Workspace,
) -> Result {
    let iteration = Iteration::new(stop, acceleration)?;
    let mut operator = Multiplier::new(source, Form::General, ws)?;
    let estimate = iteration.run_checked(&mut operator, x, ws)?;
    estimate.report(operator.unit, value, progress)
}
