//! Golub and Reinsch's method in the caller's arrays alone, for when memory is refused.
//!
//! Each reflection's vector is kept in the entries that it cleared, with τ in place of its leading 1.

use super::{Bidiagonal, Left, Problem};
use crate::blas::vector::{copy, scale};
use crate::matrix::{MatrixMut, Real, Result, VectorMut};
use crate::transforms::householder::{Reflection, reflect_columns, reflect_rows};

/// Rows that are reflected from the right together.
const STRIP_ROWS: usize = 128;

#[cold]
pub(super) fn solve<R: Real>(problem: Problem<R>) -> Result {
    let (a, bidiagonal) = (problem.work, problem.bidiagonal());
    let (m, n, nothing) = (a.rows(), a.cols(), a.block(..0, ..));
    problem.load(a);
    reduce(a, problem.left.right_hand_sides(), bidiagonal);

    if let Some(v) = problem.v {
        // Moving each right reflection from its row to the next column frees the upper triangle.
        for k in (1..n).rev() {
            let to = v.column(k).part(k..);
            if k <= m {
                copy(to, a.row(k - 1).part(k..).read());
            } else {
                to.fill(R::ZERO);
            }
        }
        v.column(0).fill(R::ZERO);
        form_product(v);
    }
    let u = match problem.left {
        Left::Nothing => nothing,
        Left::Vectors => {
            form_product(a);
            a
        }
        Left::Applied(b) => b.block(..n, ..).transposed(),
    };
    bidiagonal.diagonalize(u, problem.v.unwrap_or(nothing))
}

/// Bidiagonalises `a`, and applies the left reflections to `b` as well.
fn reduce<R: Real>(a: MatrixMut<R>, b: Option<MatrixMut<R>>, Bidiagonal { d, e }: Bidiagonal<R>) {
    let (m, n, mut scratch) = (a.rows(), a.cols(), [R::ZERO; STRIP_ROWS]);
    let scratch = VectorMut::from_slice(&mut scratch);
    d.fill(R::ZERO);
    e.fill(R::ZERO);
    for k in 0..m.min(n) {
        let column = a.column(k).part(k..);
        let Reflection { tau, beta } = Reflection::make(column, 0);
        reflect_columns(a.block(k.., k + 1..), tau, column.read());
        if let Some(b) = b {
            reflect_columns(b.block(k..m, ..), tau, column.read());
        }
        column.set(0, tau);
        d.set(k, beta);

        if k + 1 < n {
            let row = a.row(k).part(k + 1..);
            let Reflection { tau, beta } = Reflection::make(row, 0);
            reflect_rows(a.block(k + 1.., k + 1..), tau, row.read(), scratch);
            row.set(0, tau);
            e.set(k + 1, beta);
        }
    }
}

/// Replaces the reflections in the lower triangle of `q` by the leading columns of their product.
fn form_product<R: Real>(q: MatrixMut<R>) {
    let count = q.rows().min(q.cols());
    q.block(.., count..).fill(R::ZERO);
    for k in (0..count).rev() {
        let (tau, vector) = (q.get(k, k), q.column(k).part(k..));
        vector.set(0, R::ONE);
        reflect_columns(q.block(k.., k + 1..count), tau, vector.read());
        scale(vector, -tau);
        vector.set(0, R::ONE - tau);
        q.column(k).part(..k).fill(R::ZERO);
    }
}
