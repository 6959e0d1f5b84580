//! The plain power method, on a matrix or on a function that multiplies by one.

use super::iterate::{Acceleration, Iteration, Operator};
use crate::blas::gemv::gemv;
use crate::blas::scan::scan;
use crate::blas::vector::largest;
use crate::matrix::{Matrix, Part, Real, Result, Scaling, Vector, VectorMut};
use crate::methods::input::{row_sum_norm, unit_copy};
use crate::methods::{Form, Progress, Stop};
use crate::runtime::Workspace;

/// Where products with A come from.
pub enum Source<'a, R: Real> {
    Matrix(Matrix<'a, R>),
    /// Stores A times its first argument in its second. Both are contiguous.
    Function(&'a mut dyn FnMut(Vector<R>, VectorMut<R>) -> Result),
}

/// A as an operator, scaled if it is a matrix.
pub struct Multiplier<'a, R: Real> {
    source: Source<'a, R>,
    factor: R,
    /// What undoes the scaling.
    pub unit: R,
    /// For a function, the largest growth that it has shown.
    norm: R,
}

impl<'a, R: Real> Multiplier<'a, R> {
    pub fn new<'s: 'a>(source: Source<'s, R>, form: Form, ws: &'a Workspace) -> Result<Self> {
        let of_matrix = |a: Matrix<'a, R>, factor, unit| Self {
            source: Source::Matrix(a),
            factor,
            unit,
            norm: row_sum_norm(a, factor),
        };
        Ok(match (source, form) {
            (Source::Matrix(a), Form::General) => {
                let scaling = Scaling::if_needed(scan(a, Part::Full, "a")?);
                of_matrix(a, scaling.factor, scaling.inverse)
            }
            (Source::Matrix(a), Form::Hermitian) => {
                let (whole, scaling) = unit_copy(a, form, ws)?;
                of_matrix(whole.read(), R::ONE, scaling.inverse)
            }
            (Source::Function(product), _) => Self {
                source: Source::Function(product),
                factor: R::ONE,
                unit: R::ONE,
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
