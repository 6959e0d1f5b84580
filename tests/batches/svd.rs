//! `eispack_sorted_svd_batch` and its complex twin.

use std::ptr::null_mut;

use crate::common::abi::{self, BAD_ARGUMENT, Int, NOT_FINITE};
use crate::common::tuning::batch::SVD_LANEWISE_UP_TO;
use crate::common::{Complex, Dense, Random, assert_small};
use crate::matrices::hard_matrices;
use crate::{OVERFLOW, Padded, bits, with_phases};

struct Solved {
    status: Int,
    u: Dense,
    /// A column.
    s: Dense,
    vt: Dense,
}

/// With `ncu` columns of U and `nrvt` rows of V*, or none if 0. By the real function if it can be.
fn decompose(matrices: &[Dense], [ncu, nrvt]: [usize; 2]) -> Vec<Solved> {
    let (count, m, n) = (matrices.len(), matrices[0].rows, matrices[0].cols);
    let mut arrays =
        [Padded::of(matrices), Padded::new(count, m, ncu), Padded::new(count, nrvt, n)];
    let [[nm, stride], [_, stride_u], [ldvt, stride_vt]] = arrays.each_ref().map(Padded::steps);
    let (mut values, mut statuses) = (vec![f64::NAN; m.min(n) * count], vec![-1; count]);
    let (s, each) = (values.as_mut_ptr(), statuses.as_mut_ptr());
    macro_rules! call {
        ($function:ident, $arrays:expr) => {{
            let [m, n, count, ncu, nrvt] = [m, n, count, ncu, nrvt].map(|size| size as Int);
            let [a, u, vt] = $arrays;
            let [u, vt] =
                [(ncu, u), (nrvt, vt)].map(|(len, q)| if len > 0 { q } else { null_mut() });
            // SAFETY: the arrays have these shapes.
            unsafe {
                abi::$function(
                    nm, m, n, count, stride, a, s, ncu, stride_u, u, nrvt, ldvt, stride_vt, vt,
                    each,
                )
            }
        }};
    }
    let status = if matrices.iter().all(|a| a.im().norm() == 0.0) {
        let mut reals = arrays.each_ref().map(|array| array.planes()[0].clone());
        let status = call!(eispack_sorted_svd_batch, reals.each_mut().map(|x| x.as_mut_ptr()));
        for (array, reals) in arrays.iter_mut().zip(reals) {
            array.entries = reals.into_iter().map(Complex::from).collect();
        }
        status
    } else {
        call!(eispack_sorted_svd_complex_batch, arrays.each_mut().map(|x| x.entries.as_mut_ptr()))
    };
    assert_eq!(status, statuses.iter().copied().find(|&status| status != 0).unwrap_or(0));
    let [a, u, vt] = arrays.map(|array| array.matrices());
    assert!(a.iter().zip(matrices).all(|(after, before)| bits(&after.re()) == bits(&before.re())));
    let s = |k: usize| Dense::real(m.min(n), 1, |j, _| values[k * m.min(n) + j]);
    let factors = u.into_iter().zip(vt).enumerate();
    factors.map(|(k, (u, vt))| Solved { status: statuses[k], u, s: s(k), vt }).collect()
}

#[track_caller]
fn check(a: &Dense, Solved { status, u, s, vt }: &Solved, name: &str) {
    let (m, n, k) = (a.rows, a.cols, s.rows);
    let (what, size) = (format!("{name}, {m} by {n}"), a.norm().max(f64::MIN_POSITIVE));
    assert!(*status == 0 && s.cells.is_sorted_by(|x, y| x.re >= y.re && y.re >= 0.0), "{what}");
    let product =
        &u.block(0..m, 0..k).map(|_, j, x| x * (s[(j, 0)] / size)) * &vt.block(0..k, 0..n);
    assert_small((&product - &a.map(|_, _, x| x / size)).norm(), m.max(n), &what);
    assert_small(u.departure_from_orthonormal(), m, &what);
    assert_small(vt.adjoint().departure_from_orthonormal(), n, &what);
}

fn shapes() -> impl Iterator<Item = (usize, usize)> {
    let (most, small) = (SVD_LANEWISE_UP_TO, (1..=4).flat_map(|m| (1..=4).map(move |n| (m, n))));
    small.chain([(most, 3), (most, most), (most + 1, 3), (2, most + 1), (40, 35)])
}

/// The hard ones, and small integers, among which ranks, zeros and ties are exact.
fn mixed(m: usize, n: usize) -> (Vec<&'static str>, Vec<Dense>) {
    let (random, mut all) = (&mut Random(5), hard_matrices(m, n));
    let mut integers = |m, n| Dense::real(m, n, |_, _| (1.6 * random.uniform()).round());
    for _ in 0..if m <= SVD_LANEWISE_UP_TO { 20 } else { 1 } {
        all.push(("integers", integers(m, n)));
        all.push(("rank 1", &integers(m, 1) * &integers(1, n)));
        all.push(("rank 2", (&integers(m, 2) * &integers(2, n)).scaled(0.1)));
    }
    all.push(("subnormal", integers(m, n).scaled(1e-310)));
    all.into_iter().unzip()
}

#[test]
fn every_matrix_of_a_mixed_batch_is_decomposed() {
    for (m, n) in shapes() {
        let ((names, real), k) = (mixed(m, n), m.min(n));
        for batch in [real.iter().map(with_phases).collect(), real] {
            let full = decompose(&batch, [m, n]);
            (0..batch.len()).for_each(|at| check(&batch[at], &full[at], names[at]));
            for wanted in [[k, k], [0, n], [m, 0], [0, 0]] {
                for (some, all) in decompose(&batch, wanted).iter().zip(&full) {
                    assert!((&some.s - &all.s).norm() <= 1e-13 * all.s.norm() + 1e-320);
                    assert_small((&some.u - &all.u.block(0..m, 0..wanted[0])).norm(), m, "U");
                    assert_small((&some.vt - &all.vt.block(0..wanted[1], 0..n)).norm(), n, "V");
                }
            }
        }
    }
}

#[test]
fn no_bit_depends_on_the_neighbours() {
    for (m, n) in [(2, 2), (3, 3), (4, 4), (2, 3)] {
        let real = mixed(m, n).1;
        for batch in [real.iter().map(with_phases).collect(), real] {
            let together = decompose(&batch, [m, n]);
            for (a, among) in batch.iter().zip(together) {
                let spoiled = with_phases(a).map(|_, _, x| x * f64::NAN);
                let spoiled = if batch[1] == batch[1].re() { spoiled.re() } else { spoiled };
                let [bad, own] = &decompose(&[spoiled, a.clone()], [m, n])[..] else { panic!() };
                assert!(bad.status == NOT_FINITE && bad.s.cells.iter().all(|s| s.is_nan()));
                let all_bits = |x: &Solved| (x.status, [&x.u, &x.s, &x.vt].map(bits));
                assert_eq!(all_bits(own), all_bits(&among));
            }
        }
    }
}

/// The values multiply to the determinant, which the smallest one decides as much as the largest.
#[test]
fn graded_matrices_keep_their_small_values() {
    let random = &mut Random(6);
    for (n, decades) in [2, 3, 4, 6].into_iter().flat_map(|n| [(n, 8.0), (n, 24.0)]) {
        let mut scales = || Vec::from_iter((0..n).map(|_| 10_f64.powf(decades * random.uniform())));
        let (mut batch, mut determinants, ones) = (Vec::new(), Vec::new(), vec![1.0; n]);
        for seed in 0..20 {
            let (q, [r, c]) = (Random(seed).orthogonal(n), [scales(), scales()]);
            for (r, c) in [(&r, &ones), (&ones, &c), (&r, &c)] {
                batch.push(q.map(|i, j, x| x * r[i] * c[j]));
                determinants.push(r.iter().zip(c).map(|(r, c)| r * c).product::<f64>());
            }
            let upper =
                Dense::real(n, n, |i, j| r[i] * f64::from(i == j) + c[i] * f64::from(i + 1 == j));
            batch.extend([upper.adjoint(), upper]);
            determinants.extend([r.iter().product::<f64>(); 2]);
        }
        for batch in [batch.iter().map(with_phases).collect(), batch] {
            for (k, found) in decompose(&batch, [0, 0]).into_iter().enumerate() {
                let ratio = found.s.cells.iter().fold(1.0 / determinants[k], |p, s| p * s.re);
                assert!((ratio - 1.0).abs() < 1e-11, "{ratio} for matrix {k} of order {n}");
            }
        }
    }
}

#[test]
fn a_value_that_overflows_is_reported() {
    let [large, fits] = [0.9, 0.4].map(|x| Dense::real(2, 2, |_, _| x * f64::MAX));
    let solved = decompose(&[fits, large], [2, 2]);
    assert_eq!((solved[0].status, solved[1].status), (0, OVERFLOW));
    assert_small((solved[0].s[(0, 0)].re / f64::MAX - 0.8).abs(), 2, "the value");
}

#[test]
fn a_factor_is_thin_or_square() {
    let (mut a, mut s, mut u, mut status) = ([1.0; 8], [0.0; 2], [0.0; 16], [7]);
    let (a, s, u, each) = (a.as_mut_ptr(), s.as_mut_ptr(), u.as_mut_ptr(), status.as_mut_ptr());
    // SAFETY: the arrays hold a 4×2 matrix and its factors.
    let refused = unsafe {
        abi::eispack_sorted_svd_batch(4, 4, 2, 1, 8, a, s, 3, 16, u, 0, 0, 0, null_mut(), each)
    };
    assert!(refused == BAD_ARGUMENT && abi::last_error().contains("ncu") && status == [7]);
}
