//! Every method in both precisions, on every instruction set, with memory and without.

use super::bidiagonal::sort_with;
use super::driver::{decompose, decompose_and_project, decompose_sorted};
use super::problem::Left;
use crate::compat::SVD_ORDER_UP_TO;
use crate::matrix::{Complex, Matrix, MatrixMut, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};
use crate::tuning::svd::{QR_ITERATION_UP_TO, SLABS_UP_TO, leaf_rows, qr_first_from};

#[derive(Clone, Copy)]
enum Memory {
    Plenty,
    /// Runs out part of the way through the larger shapes.
    Stack,
    Refused,
}

impl Memory {
    fn run(self, ws: &Workspace, call: impl FnOnce(&Workspace) -> Result) {
        match self {
            Self::Plenty => call(ws),
            Self::Stack => Workspace::run_in(&mut [], call),
            Self::Refused => without_memory(call),
        }
        .unwrap()
    }
}

/// Solves in a copy of `a`, which V replaces unless U does. Returns the copy, w and V.
fn solved<'a, R: Real>(
    a: Matrix<R>,
    left: Left<'a, R>,
    memory: Memory,
    ws: &'a Workspace,
) -> (MatrixMut<'a, R>, VectorMut<'a, R>, MatrixMut<'a, R>) {
    let (m, n) = (a.rows(), a.cols());
    let (entries, w) = (ws.matrix(m.max(n), n).unwrap(), ws.vector(n).unwrap());
    let work = entries.block(..m, ..);
    work.fill_with(|i, j| a.get(i, j));
    let v = match left {
        Left::Vectors => ws.matrix(n, n).unwrap(),
        _ => entries.block(..n, ..),
    };
    let scratch = ws.vector(n).unwrap();
    memory.run(ws, |ws| match left {
        Left::Applied(b) => decompose_and_project(m, entries, w, b, scratch, ws),
        _ => decompose(work.read(), w, true, work, Some(v), scratch, ws),
    });
    (work, w, v)
}

#[track_caller]
fn assert_orthonormal<T: Scalar>(q: MatrixMut<T>, units: usize, ws: &Workspace) {
    let identity = ws.matrix::<T>(q.cols(), q.cols()).unwrap();
    identity.set_identity();
    let product = |i, j| sum(q.rows(), |k| q.get(k, i).conjugate() * q.get(k, j));
    assert_entries(identity.read(), units, product);
}

fn check<R: Real>(a: Matrix<R>, memory: Memory, ws: &Workspace) {
    let (m, n) = (a.rows(), a.cols());
    let (u, w, v) = solved(a, Left::Vectors, memory, ws);
    let units = 20 + 2 * m.max(n);
    let scaled_units = units * w.iter().fold(R::ONE, R::max).to_f64() as usize;
    assert!(w.iter().all(|w| w >= R::ZERO));
    assert_entries(a, scaled_units, |i, j| sum(n, |k| u.get(i, k) * w.get(k) * v.get(j, k)));
    assert_orthonormal(v, units, ws);
    assert_orthonormal(if m < n { u.transposed() } else { u }, units, ws);

    let [values, scratch] = [(); 2].map(|()| ws.vector(n).unwrap());
    let work = ws.matrix(m, n).unwrap();
    memory.run(ws, |ws| decompose(a, values, false, work, None, scratch, ws));
    [w, values].into_iter().for_each(|w| sort_with(w, |_, _| {}));
    assert_entries(values.read().as_column(), scaled_units, |i, _| w.get(i));

    let b = ws.matrix(m.max(n), 2).unwrap();
    b.block(..m, ..).fill_with(|i, j| a.get(i, j * (n - 1)));
    let (_, w, v) = solved(a, Left::Applied(b), memory, ws);
    assert_entries(b.read(), scaled_units, |i, j| match i < n {
        true => w.get(i) * v.get(j * (n - 1), i),
        false => R::ZERO,
    });
}

fn decomposes<R: Real>(ws: &Workspace) {
    let small = [(1, 1), (1, 4), (3, 3), (12, 12), (9, 20), (40, 32), (700, 9)];
    let (few, many) = (SLABS_UP_TO + 1, QR_ITERATION_UP_TO + 1);
    let large = [(many, many), (45, 45), (5, 40), (35, 50), (70, 66), (leaf_rows(few) + 1, few)];
    for (m, n) in small.into_iter().chain(large) {
        let ws = &ws.scope();
        let a = Random(m as u64).matrix::<R>(m, n, ws);
        for memory in [Memory::Plenty, Memory::Stack, Memory::Refused] {
            check(a.read(), memory, ws);
        }
        // Rank one leaves rounding errors that shrink until their squares underflow.
        a.fill(R::ONE);
        check(a.read(), Memory::Plenty, ws);
        a.fill_with(|i, j| R::of_count(usize::from(i == j && j % 5 != 3 || i + 1 == j)));
        check(a.read(), Memory::Plenty, ws);
        for step in [1.0, 0.7_f64] {
            let entry = |i: usize, j: usize| ((i * j) as f64).cos() * step.powi(j as i32);
            a.fill_with(|i, j| if i.abs_diff(j) < 3 { R::of(entry(i, j)) } else { R::ZERO });
            check(a.read(), Memory::Plenty, ws);
        }
    }
}

#[test]
fn the_factors_are_orthogonal_and_restore_the_matrix() {
    on_all_kernels!(decomposes: f32, f64);
}

fn agrees_with_the_plain_method(ws: &Workspace) {
    let (n, tall) = (SVD_ORDER_UP_TO, qr_first_from(SVD_ORDER_UP_TO));
    for (m, n) in [(5, 5), (30, 17), (tall - 1, n), (tall, n), (30_000, 6)] {
        let ws = &ws.scope();
        let a = Random(n as u64).matrix::<f64>(m, n, ws).read();
        let [(u, w, v), plain] =
            [Memory::Plenty, Memory::Refused].map(|memory| solved(a, Left::Vectors, memory, ws));
        // A different order or sign would show in the first digits.
        let units = 1 << 20;
        assert_entries(u.read(), units, |i, j| plain.0.get(i, j));
        assert_entries(w.read().as_column(), units, |i, _| plain.1.get(i));
        assert_entries(v.read(), units, |i, j| plain.2.get(i, j));
    }
}

#[test]
fn order_and_signs_of_few_columns_do_not_depend_on_the_method() {
    Workspace::run(agrees_with_the_plain_method);
}

/// With the full factor on the longer side, and the other one in place of the matrix.
fn sorts<T: Scalar>(ws: &Workspace) {
    let many = QR_ITERATION_UP_TO + 1;
    let shapes = [(7, 4), (4, 7), (qr_first_from(3), 3), (many, many + 3)];
    for ((m, n), step) in shapes.into_iter().flat_map(|shape| [(shape, 1.0), (shape, 0.01_f64)]) {
        let (ws, k) = (&ws.scope(), m.min(n));
        let a = Random(m as u64).matrix::<T>(m, n, ws);
        a.fill_with(|i, j| a.get(i, j).times(T::Real::of(step.powf(4.0 * i as f64 / m as f64))));
        let [plenty, refused] = [Memory::Plenty, Memory::Refused].map(|memory| {
            let (copy, full) = (copied(a.read(), ws), ws.matrix(m.max(n), m.max(n)).unwrap());
            let (s, scratch) = (ws.vector(k).unwrap(), ws.vector(k).unwrap());
            let (u, vh) =
                if m > n { (full, copy.block(..k, ..)) } else { (copy.block(.., ..k), full) };
            memory.run(ws, |ws| decompose_sorted(copy, s, Some(u), Some(vh), scratch, ws));
            let (units, term) = (20 + 2 * m.max(n), |i, l, j| u.get(i, l) * vh.get(l, j));
            assert_entries(a.read(), 4 * units, |i, j| sum(k, |l| term(i, l, j).times(s.get(l))));
            [u, vh].into_iter().for_each(|q| assert_orthonormal(q, units, ws));
            s
        });
        assert!(plenty.iter().is_sorted_by(|x, y| x >= y));
        let ratios = ws.matrix(k, 1).unwrap();
        ratios.fill_with(|i, _| plenty.get(i) / refused.get(i));
        assert_entries(ratios.read(), 1000, |_, _| T::Real::ONE);
    }
}

#[test]
fn sorted_factors_and_small_values_do_not_need_memory() {
    on_all_kernels!(sorts: f32, f64, Complex<f32>, Complex<f64>);
}

fn stays_orthogonal(ws: &Workspace) {
    let (m, n) = (1_000_000, 3);
    let a = Random(1).matrix::<f32>(m, n, ws);
    a.column(0).fill(1.0);
    let (u, _, _) = solved(a.read(), Left::Vectors, Memory::Plenty, ws);
    let product = |i, j| sum(m, |k| f64::from(u.get(k, i)) * f64::from(u.get(k, j))) as f32;
    let identity = ws.matrix::<f32>(n, n).unwrap();
    identity.set_identity();
    assert_entries(identity.read(), 30, product);
}

#[test]
fn a_million_rows_cost_no_orthogonality() {
    Workspace::run(stays_orthogonal);
}
