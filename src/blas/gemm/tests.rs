use super::*;
use crate::matrix::Complex;
use crate::runtime::threads::set_thread_limit;
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};

/// A random matrix stored by columns or by rows.
fn operand<'a, T: Scalar>(
    random: &mut Random,
    shape: (usize, usize),
    by_rows: bool,
    ws: &'a Workspace,
) -> MatrixMut<'a, T> {
    if by_rows {
        random.matrix(shape.1, shape.0, ws).transposed()
    } else {
        random.matrix(shape.0, shape.1, ws)
    }
}

fn check_every_layout<T: Scalar>(ws: &Workspace) {
    let random = &mut Random(1);
    let shapes =
        [(1, 1, 1), (3, 5, 0), (7, 3, 4), (19, 19, 9), (32, 6, 8), (70, 70, 61), (141, 15, 263)];
    for (m, n, k) in shapes {
        for layout in 0..24 {
            let ws = &ws.scope();
            let a = operand::<T>(random, (m, k), layout & 1 != 0, ws);
            let b = operand::<T>(random, (k, n), layout & 2 != 0, ws);
            let c = operand::<T>(random, (m, n), layout & 4 != 0, ws);
            let part = [Part::Full, Part::Lower, Part::Upper][layout / 8];
            let update = [Update::Set, Update::Add, Update::Subtract][layout % 3];
            let old = copied(c.read(), ws);
            let left = |i, l| {
                if layout % 5 == 0 { a.get(i, l).conjugate() } else { a.get(i, l) }
            };
            let factor = if layout % 5 == 0 { conjugate(a) } else { a.into() };
            gemmt(c, part, update, factor, conjugate(b), ws);
            assert_entries(c.read(), 4 * k, |i, j| {
                let product = sum(k, |l| left(i, l) * b.get(l, j).conjugate());
                match update {
                    _ if !part.rows(j, m).contains(&i) => old.get(i, j),
                    Update::Set => product,
                    Update::Add => old.get(i, j) + product,
                    Update::Subtract => old.get(i, j) - product,
                }
            });
        }
    }
}

#[test]
fn agrees_with_the_definition() {
    on_all_kernels!(check_every_layout: f32, f64, Complex<f64>);
}

#[test]
fn bits_depend_on_neither_threads_nor_memory() {
    set_thread_limit(3);
    Workspace::run(|ws| {
        let random = &mut Random(2);
        for by_rows in [false, true] {
            let a = operand::<f64>(random, (300, 290), by_rows, ws);
            let b = operand::<f64>(random, (290, 410), by_rows, ws);
            let (shared, alone) = (ws.matrix(300, 410).unwrap(), ws.matrix(300, 410).unwrap());
            gemm(shared, Update::Set, a, b, ws);
            without_memory(|ws| gemm(alone, Update::Set, a, b, ws));
            assert_entries(shared.read(), 0, |i, j| alone.get(i, j));
        }
    });
}

/// Zeros that a tile leaves out, also in a whole slab of terms and where C is only set.
fn check_envelopes<T: Scalar>(ws: &Workspace) {
    let (random, n) = (&mut Random(3), 270);
    let is_stored: [fn(usize, usize) -> bool; 4] =
        [|i, j| i.abs_diff(j) < 4, |i, j| i > j + 100, |i, j| (i, j) == (41, 7), |_, _| false];
    for (k, is_stored) in is_stored.into_iter().enumerate() {
        let ws = &ws.scope();
        let (sparse, full) = (operand::<T>(random, (n, n), k == 1, ws), random.matrix(n, 13, ws));
        sparse.fill_with(|i, j| if is_stored(i, j) { sparse.get(i, j) } else { T::ZERO });
        for (a, b) in [(sparse, full), (full.transposed(), sparse)] {
            let c = random.matrix::<T>(a.rows(), b.cols(), ws);
            let product = |i, j| sum(n, |l| a.get(i, l) * b.get(l, j));
            gemm(c, Update::Set, a, b, ws);
            assert_entries(c.read(), 4 * n, product);
            gemm(c, Update::Add, a, b, ws);
            assert_entries(c.read(), 8 * n, |i, j| product(i, j) + product(i, j));
        }
    }
}

#[test]
fn zeros_around_the_envelope_change_nothing() {
    on_all_kernels!(check_envelopes: f32, Complex<f64>);
}
