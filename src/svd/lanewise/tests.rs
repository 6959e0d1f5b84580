//! The lanes alone, in both precisions and on every instruction set.

use super::*;
use crate::matrix::Complex;
use crate::testing::{Random, assert_entries, on_all_kernels, sum};

/// Entry (i, j) of each kind of matrix that must not need the driver, given a random `x`.
fn entry<T: Scalar>(kind: usize, i: usize, j: usize, x: T) -> T {
    let power = |k: i32| x.times(T::Real::power_of_two(k));
    match kind % 8 {
        0 => T::ZERO,
        1 => T::from_real(T::Real::of(f64::from(i == j || i + j == 1))),
        2 if j == 1 => T::ZERO,
        3 => power(-8 * (i as i32 % 3)),
        4 => power(8 * (j as i32 % 3)),
        5 => power(T::Real::MAX_EXPONENT - 8),
        6 => power(16 - T::Real::MAX_EXPONENT),
        _ => x,
    }
}

fn check<T: Scalar>(ws: &Workspace) {
    let (random, count) = (&mut Random(1), 2 * MAX_LANES + 3);
    for (m, n) in [(1, 2), (2, 2), (3, 3), (4, 4), (2, 4), (SVD_LANEWISE_UP_TO, 3)] {
        let (ws, k) = (&ws.scope(), m.min(n));
        let stack = |m, n| StackMut::<T>::in_columns(ws.matrix(m * n, count).unwrap(), m, n, m);
        let (a, u, vh) = (stack(m, n), stack(m, m), stack(n, n));
        let s = StackMut::in_columns(ws.matrix(k, count).unwrap(), k, 1, k);
        (0..count).for_each(|at| a.matrix(at).fill_with(|i, j| entry(at, i, j, random.scalar())));
        let batch = Batch { a: a.read(), s, u: Some(u), vh: Some(vh) };
        batch.solve(&mut |at, _| panic!("matrix {at} of {m} by {n} was left"), ws);

        let identity = ws.matrix::<T>(m.max(n), m.max(n)).unwrap();
        identity.set_identity();
        for at in 0..count {
            let (a, s, u, vh) = (a.matrix(at), s.matrix(at).column(0), u.matrix(at), vh.matrix(at));
            let size = s.get(0).max(T::Real::MIN_POSITIVE);
            a.fill_with(|i, j| a.get(i, j).over(size));
            assert_entries(a.read(), 20, |i, j| {
                sum(k, |l| u.get(i, l).times(s.get(l) / size) * vh.get(l, j))
            });
            for q in [u, vh] {
                assert_entries(identity.block(..q.rows(), ..q.rows()).read(), 20, |i, j| {
                    sum(q.rows(), |l| q.get(l, i).conjugate() * q.get(l, j))
                });
            }
        }
    }
}

#[test]
fn zero_singular_graded_and_scaled_matrices_stay_in_their_lanes() {
    on_all_kernels!(check: f32, f64, Complex<f32>, Complex<f64>);
}
