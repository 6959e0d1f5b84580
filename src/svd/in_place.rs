//! Golub and Reinsch's method in the caller's arrays alone, for when memory is refused (LAPACK's
//! `gebd2`, `org2r` and `bdsqr`).
//!
//! A step is a reflector H, the interchange that brings its pivot to the front, and the phase φ that
//! makes its beta real. Its vector is kept in the entries that it annihilated, with τ·φ in place of
//! its 1. That is the vector's largest entry, and so marks the pivot.

use super::bidiagonal::{Bidiagonal, sort, swap_columns};
use super::grading::pivot_of;
use super::problem::{Left, Problem};
use crate::blas::vector::{copy, scale};
use crate::matrix::{Error, MatrixMut, Result, Scalar, VectorMut};
use crate::transforms::householder::{Reflection, reflect_columns, reflect_rows};
use crate::tuning::svd::STRIP_ROWS;

/// Passes on the `outcome` of another method, unless that found no memory. Each takes all that it
/// needs before it changes anything.
#[inline]
pub fn if_refused<T: Scalar>(
    outcome: Result,
    problem: Problem<T>,
    is_graded: &dyn Fn() -> bool,
) -> Result {
    match outcome {
        Err(Error::OutOfMemory) => solve(problem, is_graded()),
        outcome => outcome,
    }
}

#[cold]
#[inline(never)]
pub fn solve<T: Scalar>(problem: Problem<T>, graded: bool) -> Result {
    let (m, n, bidiagonal) = (problem.a.rows(), problem.a.cols(), problem.bidiagonal());
    let a = problem.work.block(.., ..n);
    problem.load(a);
    reduce(a, problem.right_hand_sides().block(..m, ..), bidiagonal, graded);

    if let Some(v) = problem.v {
        // Moving each right reflector from its row to the next column frees the upper triangle.
        for k in (1..n).rev() {
            let to = v.column(k).part(k..);
            if k <= m {
                copy(to, a.row(k - 1).part(k..).read());
            } else {
                to.fill(T::ZERO);
            }
        }
        v.column(0).fill(T::ZERO);
        form_product(v, n, graded);
    }
    let nothing = a.block(..0, ..);
    let u = match problem.left {
        Left::Nothing => nothing,
        Left::Vectors => {
            form_product(problem.work, m.min(n), graded);
            a
        }
        Left::Applied(b) => b.block(..n, ..).transposed(),
    };
    let v = problem.v.unwrap_or(nothing);
    let outcome = bidiagonal.diagonalize(u, v, graded);
    if problem.sorted {
        sort(problem.w, u, v);
    }
    problem.unscale();
    outcome
}

/// Bidiagonalises `a`, and applies the left transformations to `b` as well.
fn reduce<T: Scalar>(a: MatrixMut<T>, b: MatrixMut<T>, to: Bidiagonal<T::Real>, graded: bool) {
    let (m, n, mut scratch) = (a.rows(), a.cols(), [T::ZERO; STRIP_ROWS]);
    let scratch = VectorMut::from_slice(&mut scratch);
    let pivot_of = |x: VectorMut<T>| if graded { pivot_of(x.read()) } else { 0 };
    to.d.fill(T::Real::ZERO);
    to.e.fill(T::Real::ZERO);
    for k in 0..m.min(n) {
        let column = a.column(k).part(k..);
        let pivot = pivot_of(column);
        let Reflection { tau, beta } = Reflection::make(column, pivot);
        let (entry, phase) = polar(beta);
        for rest in [a.block(k.., k + 1..), b.block(k.., ..)] {
            reflect_columns(rest, tau, column.read());
            swap_columns(rest.transposed(), 0, pivot);
            scale(rest.row(0), phase.conjugate());
        }
        column.set(pivot, phase.times(tau));
        to.d.set(k, entry);

        if k + 1 < n {
            let (row, rest) = (a.row(k).part(k + 1..), a.block(k + 1.., k + 1..));
            row.fill_with(|j| row.get(j).conjugate());
            let pivot = pivot_of(row);
            let Reflection { tau, beta } = Reflection::make(row, pivot);
            let (entry, phase) = polar(beta);
            reflect_rows(rest, tau, row.read(), scratch);
            swap_columns(rest, 0, pivot);
            scale(rest.column(0), phase);
            row.set(pivot, phase.times(tau));
            to.e.set(k + 1, entry);
        }
    }
}

/// A real number and the phase that turn it into `x`. A real `x` keeps its sign.
fn polar<T: Scalar>(x: T) -> (T::Real, T) {
    if T::IS_COMPLEX { (x.modulus(), x.phase()) } else { (x.re(), T::ONE) }
}

/// Replaces the `count` steps in the lower triangle of `q` by the leading columns of their product.
fn form_product<T: Scalar>(q: MatrixMut<T>, count: usize, graded: bool) {
    q.block(.., count..).fill(T::ZERO);
    q.block(count.., count..).diagonal().fill(T::ONE);
    for k in (0..count).rev() {
        let (vector, rest) = (q.column(k).part(k..), q.block(k.., k + 1..));
        let pivot = if graded { pivot_of(vector.read()) } else { 0 };
        let (tau, phase) = polar(vector.get(pivot));
        vector.set(pivot, T::ONE);
        swap_columns(rest.transposed(), 0, pivot);
        reflect_columns(rest, tau, vector.read());
        scale(vector, phase.times(-tau));
        vector.set(pivot, phase.times(T::Real::ONE - tau));
        q.column(k).part(..k).fill(T::ZERO);
    }
}
