//! Every variant of every step, in both precisions and on every instruction set.

use std::ops::Range;

use super::*;
use crate::blas::gemm::{Update, adjoint, gemm};
use crate::blas::vector::largest_in;
use crate::matrix::{Complex, Matrix, MatrixMut, Part, Real, Scalar};
use crate::runtime::Workspace;
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};
use crate::tuning::general::CACHED_BYTES;

/// A random matrix that is triangular outside `active`.
fn sample<'a, T: Scalar>(n: usize, active: &Range<usize>, ws: &'a Workspace) -> MatrixMut<'a, T> {
    let a = Random(n as u64).matrix(n, n, ws);
    for j in 0..n {
        let end = if active.contains(&j) { active.end } else { j + 1 };
        a.column(j).part(end..).fill(T::ZERO);
    }
    a
}

fn product<'a, T: Scalar>(a: Matrix<T>, b: Matrix<T>, ws: &'a Workspace) -> Matrix<'a, T> {
    let c = ws.matrix(a.rows(), b.cols()).unwrap();
    gemm(c, Update::Set, a, b, ws);
    c.read()
}

/// Checks that A·Z = Z·H, and that `apply` multiplies by Z.
fn assert_similar<T: Scalar>(
    [a, z, reduced]: [Matrix<T>; 3],
    apply: impl Fn(MatrixMut<T>),
    ws: &Workspace,
) {
    let (n, h) = (a.rows(), copied(reduced, ws));
    (0..n).for_each(|j| h.column(j).part(n.min(j + 2)..).fill(T::ZERO));
    let size = largest_in(h.read(), Part::Full).to_f64().ceil() as usize;
    let left = product(a, z, ws);
    assert_entries(product(z, h.read(), ws), 2 * n * size, |i, j| left.get(i, j));
    for cols in [1, n] {
        let (x, expected) = (copied(a.block(.., ..cols), ws), product(z, a, ws));
        apply(x);
        assert_entries(x.read(), 4 * n, |i, j| expected.get(i, j));
    }
}

fn check_reductions<T: Scalar>(
    n: usize,
    active: Range<usize>,
    scratch: &Workspace,
    ws: &Workspace,
) {
    let ws = &ws.scope();
    let (a, z) = (sample::<T>(n, &active, ws).read(), Random(1).matrix(n, n, ws));

    let (h, pivots) = (copied(a, ws), ws.indices(n).unwrap());
    reduce_by_elimination(h, active.clone(), pivots, scratch);
    let stored = Eliminations { a: h.read(), active: active.clone(), pivots: pivots.read() };
    stored.form(z);
    assert_similar([a, z.read(), h.read()], |x| stored.apply(x, scratch), ws);

    let (h, heads) = (copied(a, ws), ws.vector(n).unwrap());
    reduce_by_reflections(h, active.clone(), heads, scratch);
    let stored = Reflections { a: h.read(), active, heads: heads.read() };
    stored.form(z, scratch);
    assert_similar([a, z.read(), h.read()], |x| stored.apply(x, scratch), ws);
    gemm(h, Update::Set, adjoint(z), z, ws);
    assert_entries(h.read(), 2 * n + 4, |i, j| if i == j { T::ONE } else { T::ZERO });
}

fn reductions<T: Scalar>(ws: &Workspace) {
    let cached = (CACHED_BYTES / size_of::<T>()).isqrt();
    for n in [1, 2, 3, 4, 5, 6, 8, 17, 33, 70] {
        check_reductions::<T>(n, 0..n, ws, ws);
    }
    for n in [7, 21, cached + 3] {
        check_reductions::<T>(n, 2..n - 3, ws, ws);
    }
    without_memory(|none| check_reductions::<T>(45, 1..43, none, ws));
}

#[test]
fn reductions_are_similarities() {
    on_all_kernels!(reductions: f32, f64, Complex<f32>, Complex<f64>);
}

fn lr_and_inverse_iteration<T: Scalar>(ws: &Workspace) {
    for n in [1, 2, 3, 4, 9, 30] {
        let h = Random(n as u64).matrix::<T>(n, n, ws);
        (0..n).for_each(|j| h.column(j).part(n.min(j + 2)..).fill(T::NAN));
        let (w, z) = (ws.vector(n).unwrap(), ws.matrix::<T>(n, n).unwrap());
        lr_eigenvalues(copied(h.read(), ws), 0..n, w).unwrap();

        let select = ws.indices(n).unwrap();
        let is_wanted = |k: usize| T::IS_COMPLEX || w.get(k).im >= T::Real::ZERO;
        (0..n).for_each(|k| select.store(k, is_wanted(k).into()));
        let (re, im) = (w.re(), w.im().read());
        let iteration = InverseIteration {
            h: h.read(),
            scratch: ws.vector(n).unwrap(),
            flags: ws.vector(n).unwrap(),
        };
        let found = iteration.run(Eigenvalues { re, im }, select.read(), z);
        assert_eq!((found.columns, found.failed), (n, None));

        let widen = |x: T| Complex::new(x.re(), x.im());
        let x = ws.vector(n).unwrap();
        for k in (0..n).filter(|&k| is_wanted(k)) {
            x.fill_with(|i| widen(z.get(i, k)));
            if !T::IS_COMPLEX && im.get(k) != T::Real::ZERO {
                x.im().fill_with(|i| z.get(i, k + 1).re());
            }
            assert!(x.iter().any(|entry| entry == Scalar::ONE));
            let residual = ws.vector(n).unwrap();
            residual.fill_with(|i| {
                let first = i.saturating_sub(1);
                sum(n - first, |j| widen(h.get(i, first + j)) * x.get(first + j))
            });
            assert_entries(residual.as_column().read(), 10 * n * n, |i, _| w.get(k) * x.get(i));
        }
    }
}

#[test]
fn lr_and_inverse_iteration_give_eigenpairs() {
    on_all_kernels!(lr_and_inverse_iteration: f32, f64, Complex<f32>, Complex<f64>);
}
