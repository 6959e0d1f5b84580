//! Checked working copies of the caller's matrices.

use crate::blas::scan::scan;
use crate::blas::vector::{copy_matrix, copy_part, largest_in};
use crate::matrix::{Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling};
use crate::runtime::Workspace;

/// What is known of a square matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// Nothing: every entry is read.
    General,
    /// It is Hermitian or, if real, symmetric. Only the lower triangle is read, without the
    /// imaginary parts of the diagonal.
    Hermitian,
}

/// Fails unless every result is finite.
pub fn check_range<T: Scalar>(results: Matrix<T>) -> Result {
    match largest_in(results, Part::Full).finite() {
        true => Ok(()),
        false => Err(Error::Overflow),
    }
}

/// B ← A with both triangles. Returns the size of the largest entry.
pub fn copy_whole<T: Scalar>(b: MatrixMut<T>, a: Matrix<T>, form: Form) -> Result<T::Real> {
    match form {
        Form::General => copy_matrix(b, a),
        Form::Hermitian => {
            for j in 0..a.cols() {
                b.set(j, j, T::from_real(a.re().get(j, j)));
                for i in j + 1..a.rows() {
                    b.set(i, j, a.get(i, j));
                    b.set(j, i, a.get(i, j).conjugate());
                }
            }
        }
    }
    scan(b.read(), Part::Full, "a")
}

/// A copy of A with both triangles, scaled so that its largest entry is near 1.
pub fn unit_copy<'a, T: Scalar>(
    a: Matrix<T>,
    form: Form,
    ws: &'a Workspace,
) -> Result<(MatrixMut<'a, T>, Scaling<T::Real>)> {
    let copy = ws.matrix(a.rows(), a.cols())?;
    let scaling = Scaling::to_unit(copy_whole(copy, a, form)?);
    rescale(copy, scaling.factor);
    Ok((copy, scaling))
}

/// A ← factor·A.
pub fn rescale<T: Scalar>(a: MatrixMut<T>, factor: T::Real) {
    copy_part(a, factor, a.read(), Part::Full);
}

/// The largest sum of |re| + |im| along a row of factor·A.
pub fn row_sum_norm<T: Scalar>(a: Matrix<T>, factor: T::Real) -> T::Real {
    let sum = |i| (a.row(i).iter()).fold(T::Real::ZERO, |sum, x| sum + x.times(factor).abs1());
    (0..a.rows()).map(sum).fold(T::Real::ZERO, Real::max)
}
