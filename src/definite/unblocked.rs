//! The same steps an entry at a time, which is fastest for the smallest orders and needs no memory
//! (Martin and Wilkinson, 1968). A and B are read from their upper triangles.

use std::ops::Range;

use crate::blas::trsm::Triangle;
use crate::matrix::{Error, MatrixMut, Real, Result, VectorMut};

/// Up to this order these loops are faster than copying into vector registers.
pub const FASTEST_UP_TO: usize = 9;

/// `first` + Σ term(k).
#[inline(always)]
fn sum<R: Real>(first: R, range: Range<usize>, term: impl Fn(usize) -> R) -> R {
    range.fold(first, |sum, k| sum + term(k))
}

/// B = L·Lᵀ, with L in the strict lower triangle of `b` and in `diagonal`.
pub fn factor<R: Real>(b: MatrixMut<R>, diagonal: VectorMut<R>) -> Result {
    for j in 0..b.rows() {
        let rest = |i: usize| sum(b.get(j, i), 0..j, |k| -b.get(i, k) * b.get(j, k));
        let pivot = rest(j);
        if pivot <= R::ZERO || !pivot.finite() {
            diagonal.set(j, R::ZERO);
            return Err(Error::NotDefinite);
        }
        diagonal.set(j, pivot.sqrt());
        let inverse = R::ONE / diagonal.get(j);
        (j + 1..b.rows()).for_each(|i| b.set(i, j, rest(i) * inverse));
    }
    Ok(())
}

/// L⁻¹·A·L⁻ᵀ into the lower triangle of `a`.
pub fn divide<R: Real>(a: MatrixMut<R>, l: Triangle<R>) {
    let (n, diagonal, l) = (a.rows(), l.diagonal(), l.entries());
    for j in 0..n {
        let inverse = R::ONE / diagonal.get(j);
        for i in j..n {
            let rest = sum(a.get(j, i), 0..j, |k| -a.get(i, k) * l.get(j, k));
            a.set(i, j, rest * inverse);
        }
    }
    for i in 0..n {
        let inverse = R::ONE / diagonal.get(i);
        for j in 0..=i {
            let rest = sum(a.get(i, j), 0..j, |k| -l.get(i, k) * a.get(j, k));
            let rest = sum(rest, j..i, |k| -l.get(i, k) * a.get(k, j));
            a.set(i, j, rest * inverse);
        }
    }
}

/// Lᵀ·A·L into the lower triangle of `a`.
pub fn multiply<R: Real>(a: MatrixMut<R>, l: Triangle<R>) {
    let (n, diagonal, l) = (a.rows(), l.diagonal(), l.entries());
    for j in 0..n {
        let below = |i: usize| i + 1..n;
        for i in j..n {
            let term = |k: usize| a.get(i.min(k), i.max(k)) * l.get(k, j);
            a.set(i, j, sum(a.get(j, i) * diagonal.get(j), below(j), term));
        }
        for i in j..n {
            let term = |k: usize| l.get(k, i) * a.get(k, j);
            a.set(i, j, sum(diagonal.get(i) * a.get(i, j), below(i), term));
        }
    }
}

/// Z ← L⁻ᵀ·Z.
pub fn solve_transposed<R: Real>(z: MatrixMut<R>, l: Triangle<R>) {
    for i in (0..z.rows()).rev() {
        let (inverse, l) = (R::ONE / l.diagonal().get(i), l.entries().column(i));
        for x in (0..z.cols()).map(|j| z.column(j)) {
            let rest = sum(x.get(i), i + 1..x.len(), |k| -l.get(k) * x.get(k));
            x.set(i, rest * inverse);
        }
    }
}

/// Z ← L·Z.
pub fn multiply_vectors<R: Real>(z: MatrixMut<R>, l: Triangle<R>) {
    for i in (0..z.rows()).rev() {
        let (entry, l) = (l.diagonal().get(i), l.entries().row(i));
        for x in (0..z.cols()).map(|j| z.column(j)) {
            x.set(i, sum(entry * x.get(i), 0..i, |k| l.get(k) * x.get(k)));
        }
    }
}
