//! Every method in both precisions, on every instruction set, with memory and without.

use super::{Left, Problem};
use crate::matrix::{Matrix, MatrixMut, Real, VectorMut};
use crate::runtime::Workspace;
use crate::testing::{Random, assert_entries, on_all_kernels, sum, without_memory};

#[derive(Clone, Copy)]
enum Memory {
    Plenty,
    /// Runs out part of the way through the larger shapes.
    Stack,
    Refused,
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
    let problem = Problem {
        a: work.read(),
        factor: R::ONE,
        work,
        left,
        w,
        v: Some(v),
        scratch: ws.vector(n).unwrap(),
    };
    let outcome = match memory {
        Memory::Plenty => problem.solve(ws),
        Memory::Stack => Workspace::run_in(&mut [], |ws| problem.solve(ws)),
        Memory::Refused => without_memory(|ws| problem.solve(ws)),
    };
    outcome.unwrap();
    (work, w, v)
}

#[track_caller]
fn assert_orthonormal<R: Real>(q: MatrixMut<R>, units: usize, ws: &Workspace) {
    let identity = ws.matrix::<R>(q.cols(), q.cols()).unwrap();
    identity.set_identity();
    assert_entries(identity.read(), units, |i, j| sum(q.rows(), |k| q.get(k, i) * q.get(k, j)));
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
    let large = [(33, 33), (45, 45), (5, 40), (35, 50), (70, 66), (600, 34)];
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
    }
}

#[test]
fn the_factors_are_orthogonal_and_restore_the_matrix() {
    on_all_kernels!(decomposes: f32, f64);
}

fn agrees_with_the_plain_method(ws: &Workspace) {
    for (m, n) in [(5, 5), (30, 17), (128, 32), (129, 32), (2000, 6)] {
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
