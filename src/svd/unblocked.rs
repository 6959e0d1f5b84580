//! Bidiagonalisation of a few columns that are padded to whole registers (LAPACK's `gebd2` and
//! `org2r`).
//!
//! The time goes in waiting for square roots, so each reflector's inner products are taken with
//! the unscaled vector while its norm is on the way.

use super::bidiagonal::{Bidiagonal, Phases, swap_columns};
use super::grading::{Interchanges, pivot_of};
use super::kernels::{Columns, with_columns};
use crate::blas::padded::Padded;
use crate::matrix::{Real, Scalar, VectorMut};
use crate::simd::Simd;
use crate::transforms::householder::Reflection;
use crate::tuning::svd::QR_ITERATION_UP_TO;

/// The reduction of the first n columns of `a`. The left reflectors' vectors replace them, and the
/// right transformations multiply `v`, which is n×n or has no rows.
#[derive(Clone, Copy)]
pub struct Reduction<'a, T: Scalar> {
    pub a: Padded<'a, T>,
    pub v: Padded<'a, T>,
    /// One for each of the min(m, n) steps.
    pub taus: VectorMut<'a, T::Real>,
    pub phases: Phases<'a, T>,
    /// The row pivots of a graded matrix. Others have none, and their columns are not pivoted either.
    pub pivots: Interchanges<'a>,
}

impl<T: Scalar> Reduction<'_, T> {
    /// If `forms_q`, the left transformation but for its interchanges replaces all columns of `a`.
    pub fn run(self, bidiagonal: Bidiagonal<T::Real>, forms_q: bool) {
        let (a, v) = (self.a, self.v);
        with_columns!(a, v, |simd| {
            self.reduce(simd, a, v, bidiagonal);
            if forms_q {
                self.form_q(a);
            }
            for j in 0..self.phases.left.len() {
                v.scale(j, self.phases.right.get(j));
                if forms_q {
                    a.scale(j, self.phases.left.get(j));
                }
            }
        });
    }

    #[inline(always)]
    fn reduce<S: Simd>(self, simd: S, a: Columns<T, S>, v: Columns<T, S>, b: Bidiagonal<T::Real>) {
        let (entries, n, graded) = (a.entries(), b.d.len(), !self.pivots.is_empty());
        let row = &mut [T::ZERO; QR_ITERATION_UP_TO];
        let row = VectorMut::from_slice(&mut row[..n]);
        b.d.part(self.taus.len()..).fill(T::Real::ZERO);
        b.e.part(self.taus.len()..).fill(T::Real::ZERO);
        for k in 0..self.taus.len() {
            if graded {
                self.pivot_rows(k);
            }
            let pivot = entries.get(k, k);
            a.shape(k, k, T::ZERO, T::ONE);
            let square = add_square(simd, pivot, a.dot(k, k).re());
            let (left, factor) = reflection(entries.column(k).part(k..), pivot, square, graded);
            self.taus.set(k, left.tau);
            b.d.set(k, self.phases.diagonal(k, left.beta));
            if k + 1 < n {
                // Row k is finished by this loop, and the matrix has no more use for it.
                let mut square = T::Real::ZERO;
                for j in k + 1..n {
                    let top = entries.get(k, j);
                    let weight = conj_mul_add(simd, factor, a.dot(k, j), top).times(left.tau);
                    a.subtract(j, weight * factor, k);
                    row.set(j, top - weight);
                    square = add_square(simd, top - weight, square);
                }
                if graded {
                    self.pivot_columns(k + 1, row);
                }
                let (right, factor) = reflection(row.part(k + 1..), row.get(k + 1), square, graded);
                b.e.set(k + 1, self.phases.superdiagonal(k + 1, right.beta));
                a.reflect_rows(k + 1, right.tau, factor, row.read());
                v.reflect_rows(k + 1, right.tau, factor, row.read());
            }
            a.shape(k, k, T::ONE, factor);
        }
    }

    #[cold]
    fn pivot_rows(self, k: usize) {
        let a = self.a.view();
        self.pivots.record(k, k + pivot_of(a.column(k).part(k..).read()), &[a.transposed()]);
    }

    #[cold]
    fn pivot_columns(self, k: usize, row: VectorMut<T>) {
        let pivot = k + pivot_of(row.part(k..).read());
        row.swap(k, pivot);
        [self.a, self.v].into_iter().for_each(|q| swap_columns(q.view(), k, pivot));
    }

    /// Replaces the reflectors' vectors by the leading columns of their product.
    #[inline(always)]
    fn form_q<S: Simd>(self, q: Columns<T, S>) {
        let (m, cols) = (self.a.view().rows(), q.entries().cols());
        for j in self.taus.len()..cols {
            q.shape(j, j, if j < m { T::ONE } else { T::ZERO }, T::ZERO);
        }
        for k in (0..self.taus.len()).rev() {
            let tau = self.taus.get(k);
            for j in k + 1..cols.min(m) {
                q.subtract(j, q.dot(k, j).times(tau), k);
            }
            q.shape(k, k, T::from_real(T::Real::ONE - tau), T::from_real(-tau));
        }
    }
}

/// The reflector for `x`, given its first entry and its sum of squares; and the factor that turns
/// what `x` then holds below that entry into its vector. A graded `x` is scaled at once, since its
/// products with small columns could underflow.
#[inline(always)]
fn reflection<T: Scalar>(
    x: VectorMut<T>,
    pivot: T,
    square: T::Real,
    graded: bool,
) -> (Reflection<T>, T) {
    if square.is_safe_square() && !graded {
        Reflection::of(pivot, square.sqrt())
    } else {
        (scaled_reflection(x, pivot), T::ONE)
    }
}

#[cold]
fn scaled_reflection<T: Scalar>(x: VectorMut<T>, pivot: T) -> Reflection<T> {
    x.set(0, pivot);
    let reflection = Reflection::make(x, 0);
    x.set(0, T::ZERO);
    reflection
}

/// `sum` + |x|².
#[inline(always)]
fn add_square<T: Scalar, S: Simd>(simd: S, x: T, sum: T::Real) -> T::Real {
    conj_mul_add(simd, x, x, T::from_real(sum)).re()
}

/// conj(a)·b + c.
#[inline(always)]
fn conj_mul_add<T: Scalar, S: Simd>(simd: S, a: T, b: T, c: T) -> T {
    if T::IS_COMPLEX {
        a.conjugate() * b + c
    } else {
        T::from_parts(simd.mul_add(a.re(), b.re(), c.re()), T::Real::ZERO)
    }
}
