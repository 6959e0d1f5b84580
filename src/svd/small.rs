//! Golub and Reinsch's method for a few columns, on copies that are padded to whole registers.
//!
//! Reflections from the left and the right in turn make the matrix bidiagonal, their products are
//! formed, and the QR iteration rotates those. The time goes in waiting for square roots, so each
//! reflection's inner products are taken with the unscaled vector while its norm is on the way.

use super::kernels::{Columns, Padded, with_columns};
use super::{Bidiagonal, Left, Problem, project};
use crate::blas::vector::copy_matrix;
use crate::matrix::{Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::simd::Simd;
use crate::transforms::householder::{Reflection, reflect_columns};

/// Up to this many columns, this is faster than divide and conquer.
pub(super) const MOST_COLUMNS: usize = 44;

pub(super) fn solve<R: Real>(problem: Problem<R>, ws: &Workspace) -> Result {
    let (m, n) = (problem.a.rows(), problem.a.cols());
    let (a, nothing) = (Padded::new(m, n, ws)?, Padded::new(0, n, ws)?);
    let v = Padded::new(problem.v.map_or(0, |_| n), n, ws)?;
    let (u, strip) = match problem.left {
        Left::Nothing => (nothing, nothing.view()),
        Left::Vectors => (a, nothing.view()),
        Left::Applied(b) => (Padded::new(n, n, ws)?, ws.matrix(n, b.cols().min(n))?),
    };

    problem.load(a.view());
    v.view().diagonal().fill(R::ONE);
    let bidiagonal = problem.bidiagonal();
    let taus = &mut [R::ZERO; MOST_COLUMNS][..m.min(n)];
    with_columns!(a, v, |simd| {
        reduce(simd, a, v, bidiagonal, taus);
        if let Left::Vectors = problem.left {
            form_product(a, taus);
        }
    });
    if let Left::Applied(b) = problem.left {
        for (k, &tau) in taus.iter().enumerate() {
            reflect_columns(b.block(k..m, ..), tau, a.view().column(k).part(k..).read());
        }
        u.view().diagonal().fill(R::ONE);
    }

    let outcome = bidiagonal.diagonalize_padded(u, v);
    match problem.left {
        Left::Nothing => {}
        Left::Vectors => copy_matrix(problem.work, u.view().read()),
        Left::Applied(b) => project(b, u.view().read(), strip, ws),
    }
    if let Some(to) = problem.v {
        copy_matrix(to, v.view().read());
    }
    outcome
}

/// Bidiagonalises `a`, in one step for each of `taus`. The left reflections' vectors replace its
/// columns, and the right reflections multiply `v`.
#[inline(always)]
fn reduce<R: Real, S: Simd>(
    simd: S,
    a: Columns<R, S>,
    v: Columns<R, S>,
    Bidiagonal { d, e }: Bidiagonal<R>,
    taus: &mut [R],
) {
    let (entries, n) = (a.entries(), a.entries().cols());
    let row = &mut [R::ZERO; MOST_COLUMNS];
    let row = VectorMut::from_slice(&mut row[..n]);
    d.part(taus.len()..).fill(R::ZERO);
    e.part(taus.len()..).fill(R::ZERO);
    for (k, tau) in taus.iter_mut().enumerate() {
        let pivot = entries.get(k, k);
        a.shape(k, k, R::ZERO, R::ONE);
        let square = simd.mul_add(pivot, pivot, a.dot(k, k));
        let (left, factor) = reflection(entries.column(k).part(k..), pivot, square);
        *tau = left.tau;
        d.set(k, left.beta);
        if k + 1 < n {
            // Row k is finished by this loop, and the matrix has no more use for it.
            let mut square = R::ZERO;
            for j in k + 1..n {
                let top = entries.get(k, j);
                let weight = left.tau * simd.mul_add(factor, a.dot(k, j), top);
                a.subtract(j, weight * factor, k);
                row.set(j, top - weight);
                square = simd.mul_add(top - weight, top - weight, square);
            }
            let (right, factor) = reflection(row.part(k + 1..), row.get(k + 1), square);
            e.set(k + 1, right.beta);
            a.reflect_rows(k + 1, right.tau, factor, row.read());
            v.reflect_rows(k + 1, right.tau, factor, row.read());
        }
        a.shape(k, k, R::ONE, factor);
    }
}

/// The reflection that clears `x`, given its first entry and its sum of squares; and the factor
/// that turns what `x` then holds below that entry into the reflection's vector.
#[inline(always)]
fn reflection<R: Real>(x: VectorMut<R>, pivot: R, square: R) -> (Reflection<R>, R) {
    if square.is_safe_square() {
        Reflection::of(pivot, square.sqrt())
    } else {
        (tiny_reflection(x, pivot), R::ONE)
    }
}

#[cold]
fn tiny_reflection<R: Real>(x: VectorMut<R>, pivot: R) -> Reflection<R> {
    x.set(0, pivot);
    let reflection = Reflection::make(x, 0);
    x.set(0, R::ZERO);
    reflection
}

/// Replaces the reflections' vectors by the leading columns of their product.
#[inline(always)]
fn form_product<R: Real, S: Simd>(q: Columns<R, S>, taus: &[R]) {
    for j in taus.len()..q.entries().cols() {
        q.shape(j, 0, R::ZERO, R::ZERO);
    }
    for (k, &tau) in taus.iter().enumerate().rev() {
        for j in k + 1..taus.len() {
            q.subtract(j, tau * q.dot(k, j), k);
        }
        q.shape(k, k, R::ONE - tau, -tau);
    }
}
