//! The same steps an entry at a time, which is fastest for the smallest orders and needs no memory
//! (Martin and Wilkinson, 1968), as LAPACK's `potf2` and `sygs2`.
//!
//! A and B are read from the lower triangle of a `source` with a real diagonal. It may be the array that
//! is written, of which only the lower triangle is touched.

use std::ops::Range;

use crate::blas::trsm::Triangle;
use crate::matrix::{Error, Matrix, MatrixMut, Real, Result, Scalar, VectorMut};

/// `first` + Σ term(k).
#[inline(always)]
fn sum<T: Scalar>(first: T, range: Range<usize>, term: impl Fn(usize) -> T) -> T {
    range.fold(first, |sum, k| sum + term(k))
}

/// B = L·L*, with L in the strict lower triangle of `l` and in `diagonal`.
#[inline]
pub fn factor<T: Scalar>(
    l: MatrixMut<T>,
    diagonal: VectorMut<T::Real>,
    source: Matrix<T>,
) -> Result {
    for j in 0..l.rows() {
        let rest =
            |i: usize| sum(source.get(i, j), 0..j, |k| -l.get(i, k) * l.get(j, k).conjugate());
        let pivot = rest(j).re();
        if pivot <= T::Real::ZERO || !pivot.finite() {
            diagonal.set(j, T::Real::ZERO);
            return Err(Error::NotDefinite);
        }
        diagonal.set(j, pivot.sqrt());
        let inverse = T::Real::ONE / diagonal.get(j);
        (j + 1..l.rows()).for_each(|i| l.set(i, j, rest(i).times(inverse)));
    }
    Ok(())
}

/// C = L⁻¹·A·L⁻*.
#[inline]
pub fn divide<T: Scalar>(c: MatrixMut<T>, source: Matrix<T>, l: Triangle<T>) {
    let (n, diagonal, l) = (c.rows(), l.diagonal(), l.entries());
    for j in 0..n {
        let inverse = T::Real::ONE / diagonal.get(j);
        for i in j..n {
            let rest = sum(source.get(i, j), 0..j, |k| -c.get(i, k) * l.get(j, k).conjugate());
            c.set(i, j, rest.times(inverse));
        }
    }
    for i in 0..n {
        let inverse = T::Real::ONE / diagonal.get(i);
        for j in 0..=i {
            let rest = sum(c.get(i, j), 0..j, |k| -l.get(i, k) * c.get(j, k).conjugate());
            let rest = sum(rest, j..i, |k| -l.get(i, k) * c.get(k, j));
            c.set(i, j, rest.times(inverse));
        }
    }
}

/// C = L*·A·L.
#[inline]
pub fn multiply<T: Scalar>(c: MatrixMut<T>, source: Matrix<T>, l: Triangle<T>) {
    let (n, diagonal, l) = (c.rows(), l.diagonal(), l.entries());
    for j in 0..n {
        for i in j..n {
            let first = source.get(i, j).times(diagonal.get(j));
            let left = sum(first, j + 1..i + 1, |k| source.get(i, k) * l.get(k, j));
            c.set(i, j, sum(left, i + 1..n, |k| source.get(k, i).conjugate() * l.get(k, j)));
        }
        for i in j..n {
            let term = |k: usize| l.get(k, i).conjugate() * c.get(k, j);
            c.set(i, j, sum(c.get(i, j).times(diagonal.get(i)), i + 1..n, term));
        }
    }
}

/// Z ← L⁻*·Z.
pub fn solve_adjoint<T: Scalar>(z: MatrixMut<T>, l: Triangle<T>) {
    for i in (0..z.rows()).rev() {
        let (inverse, l) = (T::Real::ONE / l.diagonal().get(i), l.adjoint().row(i));
        for x in (0..z.cols()).map(|j| z.column(j)) {
            let rest = sum(x.get(i), i + 1..x.len(), |k| -l(k) * x.get(k));
            x.set(i, rest.times(inverse));
        }
    }
}

/// Z ← L·Z.
pub fn multiply_vectors<T: Scalar>(z: MatrixMut<T>, l: Triangle<T>) {
    for i in (0..z.rows()).rev() {
        let (entry, l) = (l.diagonal().get(i), l.row(i));
        for x in (0..z.cols()).map(|j| z.column(j)) {
            x.set(i, sum(x.get(i).times(entry), 0..i, |k| l(k) * x.get(k)));
        }
    }
}
