//! The QR factorisation by reflections, in place: 2mn² − ⅔n³ operations for m ≥ n (LAPACK's
//! `geqrf` and `geqrt3`).
//!
//! Each panel is factored recursively (after Elmroth and Gustavson), so that nearly all the work of
//! a tall, thin matrix is in matrix products too. The memory taken does not depend on m.

use super::block_reflector::{BlockReflector, Stored, triangular_factor};
use super::householder::{Reflection, reflect_columns};
use crate::blas::gemm::{Update, adjoint, gemm};
use crate::blas::vector::{copy, copy_matrix, copy_part, largest};
use crate::matrix::{Matrix, MatrixMut, Part, Real, Result, Scalar, Vector, VectorMut};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::tuning::blas::QR_LEAF_WIDTH;

/// Factors A = Q·R, and replaces `c`, which has as many rows, by Q*·C. It cannot fail, and C has
/// no effect on the bits of the factors.
///
/// R replaces the upper triangle. Q = H₀·H₁⋯ has min(m, n) reflections, made as by
/// [`Reflection::make`]: vector k lies below the diagonal in column k, without its leading 1,
/// and its τ in `tau[k]`. [`reflections`] reads them back.
pub fn factor<T: Scalar>(
    a: MatrixMut<T>,
    tau: Option<VectorMut<T::Real>>,
    c: Option<MatrixMut<T>>,
    ws: &Workspace,
) {
    let c = c.unwrap_or(a.block(.., ..0));
    let is_small = a.rows() <= SMALL_ORDER || a.cols() <= QR_LEAF_WIDTH;
    if is_small || by_panels(a, tau, c, ws).is_err() {
        by_columns(a, tau, c);
    }
}

/// The reflections that [`factor`] left, for `apply_reflections`.
pub fn reflections<'a, T: Scalar>(
    a: Matrix<'a, T>,
    tau: Vector<'a, T::Real>,
    k: usize,
) -> Stored<T::Real, impl Fn(usize) -> T + 'a> {
    Stored {
        rows: k..a.rows(),
        tau: tau.get(k),
        entry: move |i| if i == k { T::ONE } else { a.get(i, k) },
    }
}

fn by_columns<T: Scalar>(a: MatrixMut<T>, tau: Option<VectorMut<T::Real>>, c: MatrixMut<T>) {
    for k in 0..a.rows().min(a.cols()) {
        let v = a.column(k).part(k..);
        let reflection = Reflection::make(v, 0);
        for rest in [a.block(k.., k + 1..), c.block(k.., ..)] {
            reflect_columns(rest, reflection.tau, v.read());
        }
        v.set(0, reflection.beta);
        if let Some(tau) = tau {
            tau.set(k, reflection.tau);
        }
    }
}

/// Wider panels make faster products, but waste work on the zeros of V and T.
fn panel_width(cols: usize) -> usize {
    match cols {
        0..=160 => 16,
        161..=700 => 32,
        _ => 64,
    }
}

fn by_panels<T: Scalar>(
    a: MatrixMut<T>,
    tau: Option<VectorMut<T::Real>>,
    c: MatrixMut<T>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let (count, width) = (a.rows().min(a.cols()), panel_width(a.cols()));
    let (r, t) = (ws.matrix(width, width)?, ws.matrix(width, width)?);
    let scratch = ws.matrix(2 * width, a.cols().max(c.cols()).max(width))?;
    for first in (0..count).step_by(width) {
        let end = count.min(first + width);
        if first > 0 {
            (first..end).for_each(|j| drop_noise(a.column(j), first));
        }
        let (v, square) = (a.block(first.., first..end), ..end - first);
        let (r, t) = (r.block(square, square), t.block(square, square));
        let block = factor_panel(v, r, t, scratch, ws);
        for rest in [a.block(first.., end..), c.block(first.., ..)] {
            block.apply_left(rest, true, scratch, ws);
        }
        copy_part(v.block(square, ..), T::Real::ONE, r.read(), Part::Upper);
        if let Some(tau) = tau {
            copy(tau.part(first..end), t.re().diagonal().read());
        }
    }
    Ok(())
}

/// Clears a column from row `first` on, if that lies far below the rounding errors of its part in R.
/// What is left of equal columns gives nearly parallel vectors, whose errors would add up in Q.
fn drop_noise<T: Scalar>(column: VectorMut<T>, first: usize) {
    let (done, rest) = (column.part(..first), column.part(first..));
    let floor = largest(done.read()) * T::Real::EPSILON * T::Real::EPSILON.sqrt();
    if rest.iter().all(|x| x.abs1() <= floor) {
        rest.fill(T::ZERO);
    }
}

/// Factors the tall `v`, leaving R in the upper triangle of `r`, and Q in `v` and `t`, with all
/// its zeros and ones. The strict lower triangle of `t` is zero on entry. `scratch` has twice as many
/// rows as `t`, and as many columns.
pub fn factor_panel<'a, T: Scalar>(
    v: MatrixMut<'a, T>,
    r: MatrixMut<T>,
    t: MatrixMut<'a, T>,
    scratch: MatrixMut<T>,
    ws: &Workspace,
) -> BlockReflector<'a, T> {
    let width = v.cols();
    if width <= QR_LEAF_WIDTH {
        let (tau, top) = (scratch.re().column(0), v.block(..width, ..));
        by_columns(v, Some(tau), v.block(.., ..0));
        copy_part(r, T::Real::ONE, top.read(), Part::Upper);
        for j in 0..width {
            top.column(j).part(..j).fill(T::ZERO);
            top.set(j, j, T::ONE);
        }
        triangular_factor(t, v.read(), tau.read(), ws);
    } else {
        let half = (width / 2).next_multiple_of(QR_LEAF_WIDTH);
        let (head, tail) = (..half, half..width);
        let left = v.block(.., head);
        let first = factor_panel(left, r.block(head, head), t.block(head, head), scratch, ws);
        first.apply_left(v.block(.., half..), true, scratch, ws);
        copy_matrix(r.block(head, half..), v.block(head, half..).read());
        v.block(head, half..).fill(T::ZERO);
        let corner = |m: MatrixMut<'a, T>| m.block(half.., half..);
        let second = factor_panel(corner(v), r.block(half.., half..), corner(t), scratch, ws);

        // The corner of T is −T₁·V₁*·V₂·T₂.
        let (off_diagonal, product) = (t.block(head, tail), scratch.block(head, ..width - half));
        let overlap = adjoint(left.block(half.., ..));
        gemm(off_diagonal, Update::Set, overlap, second.v, ws);
        gemm(product, Update::Set, off_diagonal, second.t, ws);
        off_diagonal.fill(T::ZERO);
        gemm(off_diagonal, Update::Subtract, first.t, product, ws);
    }
    BlockReflector { v: v.read(), t: t.read() }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Random, assert_entries, copied, on_all_kernels, without_memory};
    use crate::transforms::block_reflector::apply_reflections;

    fn restores_both_matrices<T: Scalar>(ws: &Workspace) {
        let shapes = [(1, 1), (7, 12), (33, 5), (40, 70), (300, 21), (170, 165)];
        for ((m, n), starved) in shapes.into_iter().flat_map(|s| [(s, false), (s, true)]) {
            let (ws, mut random) = (&ws.scope(), Random(m as u64));
            let (a, c) = (random.matrix::<T>(m, n, ws), random.matrix::<T>(m, 5, ws));
            let (factors, product) = (copied(a.read(), ws), copied(c.read(), ws));
            let tau = ws.vector(m.min(n)).unwrap();
            let run = |ws: &Workspace| factor(factors, Some(tau), Some(product), ws);
            if starved {
                without_memory(run)
            } else {
                run(ws)
            }

            let r = ws.matrix(m, n).unwrap();
            copy_part(r, T::Real::ONE, factors.read(), Part::Upper);
            for (got, expected) in [(r, a), (product, c)] {
                let stored = |k| reflections(factors.read(), tau.read(), k);
                apply_reflections(got, tau.len(), stored, ws);
                assert_entries(got.read(), 10 + m, |i, j| expected.get(i, j));
            }
        }
    }

    #[test]
    fn what_is_left_of_equal_columns_is_dropped_but_a_small_column_is_not() {
        Workspace::run(|ws| {
            let (a, tau) = (ws.matrix(90, 64).unwrap(), ws.vector(64).unwrap());
            a.fill(1.0);
            a.column(63).fill_with(|i| 1e-40 * i as f64);
            factor::<f64>(a, Some(tau), None, ws);
            assert!(tau.part(32..63).iter().all(|tau| tau == 0.0));
            assert!(a.get(63, 63).abs() > 1e-40);
        });
    }

    #[test]
    fn the_reflections_restore_both_matrices() {
        on_all_kernels!(restores_both_matrices: f32, f64);
    }
}
