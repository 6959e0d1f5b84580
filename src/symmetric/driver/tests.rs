//! The drivers in both precisions, on every instruction set, with memory and without.

use super::batch::{Batch, solve_one};
use super::*;
use crate::matrix::{Complex, StackMut};
use crate::testing::{Random, assert_entries, copied, on_all_kernels, sum, without_memory};

fn hermitian<'a, T: Scalar>(random: &mut Random, n: usize, ws: &'a Workspace) -> MatrixMut<'a, T> {
    let (half, a) = (random.matrix::<T>(n, n, ws), ws.matrix(n, n).unwrap());
    a.fill_with(|i, j| half.get(i, j) + half.get(j, i).conjugate());
    a
}

#[track_caller]
fn assert_eigenpairs<T: Scalar>(
    a: MatrixMut<T>,
    w: VectorMut<T::Real>,
    z: MatrixMut<T>,
    ws: &Workspace,
) {
    let (n, m) = (z.rows(), z.cols());
    assert!((1..n).all(|j| w.get(j - 1) <= w.get(j)));
    let (beta, gram) = (ws.matrix(n, m).unwrap(), ws.matrix(m, m).unwrap());
    beta.fill_with(|i, j| sum(n, |k| a.get(i, k) * z.get(k, j)));
    assert_entries(beta.read(), 10 * n, |i, j| z.get(i, j).times(w.get(j)));
    gram.fill_with(|i, j| sum(n, |k| z.get(k, i).conjugate() * z.get(k, j)));
    assert_entries(gram.read(), 10 * n, |i, j| if i == j { T::ONE } else { T::ZERO });
}

fn check_drivers<T: Scalar>(ws: &Workspace) {
    let random = &mut Random(1);
    for (n, has_memory) in [1, 2, 3, 4, 5, 13, 17, 32, 45, 64, 75, 131]
        .into_iter()
        .flat_map(|n| [(n, true), (n, false)])
    {
        let ws = &ws.scope();
        let run = |driver: &dyn Fn(&Workspace) -> Result| {
            if has_memory { driver(ws) } else { without_memory(driver) }.unwrap();
        };
        let (a, z) = (hermitian::<T>(random, n, ws), ws.matrix(n, n).unwrap());
        let [w, d, scratch @ ..] = [(); 7].map(|()| ws.vector(n).unwrap());
        let t = Tridiagonal::<T>::around(d, ws).unwrap();
        let [first, second, third] = [(); 3].map(|()| copied(a.read(), ws));

        run(&|ws| eigenpairs(first, t, z, ws));
        assert_eigenpairs(a, d, z, ws);
        run(&|ws| eigenvalues(second, t, ws));
        assert_eigenpairs(a, d, z, ws);
        let (some, block_indices) = (z.block(.., ..n.div_ceil(3)), ws.indices(n).unwrap());
        run(&|ws| smallest_eigenpairs(third, t, w, some, (block_indices, scratch), ws));
        assert_eigenpairs(a, w, some, ws);
        if !T::IS_COMPLEX {
            run(&|ws| real_eigenpairs(a.re().read(), Tridiagonal::real(d, w), z.re(), ws));
            assert_eigenpairs(a, d, z, ws);
        }
    }
}

#[test]
fn drivers_give_eigenpairs() {
    on_all_kernels!(check_drivers: f32, f64, Complex<f64>);
}

fn check_blocked_reduction<T: Scalar>(ws: &Workspace) {
    let (n, m) = (741, 3);
    let (a, z) = (hermitian::<T>(&mut Random(2), n, ws), ws.matrix(n, m).unwrap());
    let [w, d, scratch @ ..] = [(); 7].map(|()| ws.vector(n).unwrap());
    let (t, block_indices) = (Tridiagonal::<T>::around(d, ws).unwrap(), ws.indices(n).unwrap());
    smallest_eigenpairs(copied(a.read(), ws), t, w, z, (block_indices, scratch), ws).unwrap();
    assert_eigenpairs(a, w, z, ws);
}

#[test]
fn the_blocked_reduction_is_a_similarity() {
    on_all_kernels!(check_blocked_reduction: f32, f64, Complex<f64>);
}

fn check_batch<T: Scalar>(ws: &Workspace) {
    let (random, count) = (&mut Random(3), 19);
    for n in [1, 2, 3, 8, 9] {
        let (a, z) = (ws.matrix::<T>(n * n, count).unwrap(), ws.matrix(n * n, count).unwrap());
        for k in 0..count {
            let matrix = hermitian::<T>(random, n, ws);
            a.column(k).as_matrix(n, n).fill_with(|i, j| matrix.get(i, j));
        }
        let w = ws.matrix(n, count).unwrap();
        let stack = |a, cols| StackMut::in_columns(a, n, cols, n);
        let values = StackMut::in_columns(w, n, 1, n);
        let batch = Batch { a: stack(a, n).read(), w: values, z: Some(stack(z, n)) };
        let mut solve_alone = |k, ws: &Workspace| {
            let z = batch.z.map(|z| z.matrix(k));
            solve_one(batch.a.matrix(k), w.column(k), z, ws).unwrap();
        };
        batch.solve(&mut solve_alone, ws);
        for k in 0..count {
            assert_eigenpairs(
                a.column(k).as_matrix(n, n),
                w.column(k),
                z.column(k).as_matrix(n, n),
                ws,
            );
        }
    }
}

#[test]
fn every_lane_of_a_batch_is_solved() {
    on_all_kernels!(check_batch: f32, f64, Complex<f64>);
}
