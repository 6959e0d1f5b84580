//! Householder deflation of a symmetric or Hermitian matrix.
//!
//! If the reflection H takes an eigenvector to a multiple of the first unit vector, then H·A·H is the
//! eigenvalue beside a matrix of order n − 1 that has the others. 8n² operations (Wilkinson, "The
//! Algebraic Eigenvalue Problem", chapter 9).

use super::input::{check_range, row_sum_norm, unit_copy};
use super::{Form, tolerance_or};
use crate::blas::scan::scan;
use crate::blas::vector::{copy, copy_matrix, norm};
use crate::matrix::{Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Vector};
use crate::runtime::Workspace;
use crate::transforms::householder::{Reflection, reflect_columns, reflect_rows};

/// What deflation takes out of a matrix.
#[derive(Clone, Copy)]
pub struct Removed<R> {
    /// The Rayleigh quotient λ of the vector x.
    pub value: R,
    /// ‖A·x − λ·x‖/‖x‖: no eigenvalue has moved by more.
    pub residual: R,
}

impl<R: Real> Removed<R> {
    pub const UNKNOWN: Self = Self { value: R::NAN, residual: R::NAN };
}

/// Stores in `b` the whole matrix of order n − 1 that is left when the eigenvector `x` is removed. It
/// does so even if the residual exceeds `tolerance`·‖A‖, which is [`Error::Inaccurate`].
pub fn deflate<T: Scalar>(
    a: Matrix<T>,
    x: Vector<T>,
    tolerance: f64,
    b: MatrixMut<T>,
    removed: &mut Removed<T::Real>,
    ws: &Workspace,
) -> Result {
    let tolerance = tolerance_or(tolerance, T::Real::EPSILON.sqrt())?;
    let ws = &ws.scope();
    let (tau, v) = reflection(x, ws)?;
    let (a, scaling) = unit_copy(a, Form::Hermitian, ws)?;
    let size = row_sum_norm(a.read(), T::Real::ONE);
    reflect_rows(a, tau, v, ws.vector(x.len())?);
    reflect_columns(a, tau, v);
    let rest = a.block(1.., 1..);
    b.fill_with(|i, j| {
        let mean = (rest.get(i, j) + rest.get(j, i).conjugate()).times(T::Real::HALF);
        scaling.undo(mean)
    });
    let residual = norm(a.column(0).part(1..).read());
    removed.value = scaling.undo(a.get(0, 0).re());
    removed.residual = scaling.undo(residual);
    match residual <= tolerance * size {
        true => check_range(b.read()),
        false => Err(Error::Inaccurate),
    }
}

/// Turns vectors `y` of the matrix that is left when `x` is removed into those of the original.
pub fn lift<T: Scalar>(x: Vector<T>, y: Matrix<T>, z: MatrixMut<T>, ws: &Workspace) -> Result {
    let ws = &ws.scope();
    let (tau, v) = reflection(x, ws)?;
    scan(y, Part::Full, "y")?;
    let lifted = ws.matrix(z.rows(), z.cols())?;
    copy_matrix(lifted.block(1.., ..), y);
    reflect_columns(lifted, tau, v);
    copy_matrix(z, lifted.read());
    Ok(())
}

fn reflection<'a, T: Scalar>(x: Vector<T>, ws: &'a Workspace) -> Result<(T::Real, Vector<'a, T>)> {
    let size = scan(x.as_column(), Part::Full, "x")?;
    Error::require(size > T::Real::ZERO, "x", "is zero")?;
    let v = ws.vector(x.len())?;
    copy(v, x);
    Ok((Reflection::make(v, 0).tau, v.read()))
}
