//! The reduction in the caller's own storage, one entry at a time, and the uses of the reflections
//! that it leaves there: u = x − H·x in each row, left of the diagonal. LAPACK's counterpart is
//! `sptrd`.

use super::storage::{Triangle, TriangleMut};
use crate::matrix::{MatrixMut, Real, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::block_reflector::Stored;
use crate::transforms::householder::{Reflection, reflect_columns};
use crate::transforms::strips::apply_by_strips;

/// Reduces the matrix whose diagonal is `d`, with no memory but the unfinished part of `betas`.
#[inline(always)]
pub fn reduce<T: Scalar>(a: impl TriangleMut<T>, d: VectorMut<T::Real>, betas: VectorMut<T>) {
    for i in (1..a.order()).rev() {
        let w = betas.part(..i);
        w.fill_with(|j| a.get(i, j));
        let reflection = Reflection::make(w, i - 1);
        (0..i).for_each(|j| a.set(i, j, w.get(j)));
        let (v, tau) = (|j| a.get(i, j), reflection.tau);

        if tau != T::Real::ZERO {
            w.fill_with(|j| v(j).times(d.get(j)));
            for (j, k) in below_diagonal(i) {
                w.update(j, |sum| sum + a.get(k, j) * v(k));
                w.update(k, |sum| sum + a.get(k, j).conjugate() * v(j));
            }
            let product =
                (0..i).fold(T::Real::ZERO, |sum, j| sum + (v(j).conjugate() * w.get(j)).re());
            w.fill_with(|j| (w.get(j) - v(j).times(product * tau * T::Real::HALF)).times(tau));
            let change = |j, k| v(j) * w.get(k).conjugate() + w.get(j) * v(k).conjugate();
            (0..i).for_each(|j| d.update(j, |old| old - change(j, j).re()));
            below_diagonal(i).for_each(|(j, k)| a.set(k, j, a.get(k, j) - change(j, k)));
        }
        (0..i).for_each(|j| a.set(i, j, v(j) * reflection.stored_pivot()));
        betas.set(i, reflection.beta);
    }
}

/// The (column, row) of each entry.
fn below_diagonal(order: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..order).flat_map(move |j| (j + 1..order).map(move |k| (j, k)))
}

/// ‖u‖/√2 for row i, which some stored forms keep on the diagonal. `e[i]` is that row's
/// off-diagonal entry.
pub fn size<T: Scalar>(a: impl Triangle<T>, e: Vector<T::Real>, i: usize) -> T::Real {
    if i == 0 { T::Real::ZERO } else { a.get(i, i - 1).modulus().sqrt() * e.get(i).abs().sqrt() }
}

/// z ← Q·z, given the [`size`] of each row's reflection.
pub fn apply<T: Scalar>(
    a: impl Triangle<T>,
    size: impl Fn(usize) -> T::Real,
    z: MatrixMut<T>,
    ws: &Workspace,
) {
    let stored = |k: usize| {
        let i = a.order() - 1 - k;
        let (pivot, size) = (a.get(i, i - 1), size(i));
        let ratio = if size == T::Real::ZERO { size } else { pivot.modulus() / size };
        Stored {
            rows: 0..i,
            tau: ratio * ratio,
            entry: move |j| a.get(i, j).quotient(pivot).conjugate(),
        }
    };
    apply_by_strips(z, a.order() - 1, stored, ws);
}

/// Overwrites the reflections in `q` with their product. `e[i]` is row i's off-diagonal entry.
pub fn form<T: Scalar>(q: MatrixMut<T>, e: Vector<T::Real>) {
    for i in 0..q.rows() {
        let (row, column) = (q.row(i).part(..i), q.column(i).part(..i));
        if i > 0 && row.get(i - 1) != T::ZERO {
            column.fill_with(|j| row.get(j).quotient(row.get(i - 1)).conjugate());
            reflect_columns(
                q.block(..i, ..i),
                row.get(i - 1).modulus() / e.get(i).abs(),
                column.read(),
            );
        }
        row.fill(T::ZERO);
        column.fill(T::ZERO);
        q.set(i, i, T::ONE);
    }
}
