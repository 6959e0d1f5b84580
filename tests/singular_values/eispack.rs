//! EISPACK's `svd` and `minfit`.

use crate::common::abi::{BAD_ARGUMENT, NOT_FINITE, eispack_set_threads, last_error, routine};
use crate::common::tuning::svd::{STRIP_COLUMNS, cached_bytes};
use crate::common::{Call, Dense, Random, assert_small, call};
use crate::matrices::{TREES, hard_matrices, shapes};

fn svd(a: &Dense, matu: bool, matv: bool) -> Call {
    let sized = call("svd").int("m", a.rows).int("n", a.cols);
    sized.matrix("a", a).int("matu", matu).int("matv", matv)
}

fn minfit(a: &Dense, b: &Dense) -> Call {
    let sized = call("minfit").int("m", a.rows).int("n", a.cols);
    sized.matrix("a", a).int("ip", b.cols).matrix("b", b)
}

/// The first rows of an array after a call.
fn rows(after: &Call, name: &str, count: usize) -> Dense {
    let all = after.get_matrix(name);
    all.block(0..count, 0..all.cols)
}

fn sorted_values(after: &Call) -> Vec<f64> {
    let mut w = after.get_vector("w");
    w.sort_by(|x, y| y.total_cmp(x));
    w
}

fn size(a: &Dense) -> f64 {
    a.norm().max(f64::MIN_POSITIVE)
}

#[track_caller]
fn assert_decomposition(a: &Dense, u: &Dense, w: &[f64], v: &Dense, what: &str) {
    let (order, size) = (a.rows.max(a.cols), size(a));
    assert!(w.iter().all(|w| w.is_sign_positive()), "{what}");
    let stretched = u.map(|_, j, x| x * (w[j] / size));
    let residual = &(&stretched * &v.adjoint()) - &a.map(|_, _, x| x / size);
    assert_small(residual.norm(), order, &format!("{what}: the residual"));
    let thin = if a.rows < a.cols { &u.adjoint() } else { u };
    for (q, name) in [(thin, "U"), (v, "V")] {
        let error = q.departure_from_orthonormal();
        assert_small(error, order, &format!("{what}: the error in {name}"));
    }
}

#[track_caller]
fn check_svd(a: &Dense, what: &str) -> Call {
    let after = svd(a, true, true).run();
    let (u, v) = (rows(&after, "u", a.rows), rows(&after, "v", a.cols));
    assert_decomposition(a, &u, &after.get_vector("w"), &v, what);
    after
}

#[test]
fn svd_decomposes_every_shape() {
    for (m, n) in shapes().into_iter().chain(TREES) {
        check_svd(&Random(1).real(m, n), &format!("{m} by {n}"));
    }
}

#[test]
fn svd_decomposes_hard_matrices() {
    for (m, n) in shapes().into_iter().filter(|&(m, n)| m < 200 && m.min(n) < 50).chain([(100, 97)])
    {
        for (name, a) in hard_matrices(m, n) {
            check_svd(&a, &format!("{name}, {m} by {n}"));
        }
    }
}

/// Large enough for every parallel loop. The band's first steps fit in the cache, and later ones need
/// panels.
#[test]
fn a_large_matrix_is_decomposed_alike_on_any_number_of_threads() {
    let (m, n) = (1500, 780);
    assert!((m - 30) * (n - 30) * size_of::<f64>() > cached_bytes(1));
    let a = Random(2).real(m, n).map(|i, j, x| x * f64::from(i.abs_diff(2 * j) < 150));
    let probes = Random(3).real(n, 3);
    let [(u, w, v), shared] = [1, 3].map(|threads| {
        eispack_set_threads(threads);
        let after = svd(&a, true, true).run();
        (rows(&after, "u", m), after.get_vector("w"), rows(&after, "v", n))
    });
    eispack_set_threads(0);
    assert!(u == shared.0 && w == shared.1 && v == shared.2);

    assert!(w.is_sorted_by(|x, y| x >= y));
    let error = &(&a * &(&v * &probes)) - &(&u * &probes.map(|i, _, x| x * w[i]));
    assert_small(error.norm() / w[0] / probes.norm(), n, "the residual");
    for q in [u, v] {
        let error = &(&q.adjoint() * &(&q * &probes)) - &probes;
        assert_small(error.norm() / probes.norm(), n, "the loss of orthogonality");
    }
}

#[test]
fn the_flags_change_nothing_else() {
    for (m, n) in shapes() {
        let a = Random(3).real(m, n);
        let both = svd(&a, true, true).run();
        let (left, right) = (svd(&a, true, false).run(), svd(&a, false, true).run_c());
        assert_eq!(rows(&left, "u", m), rows(&both, "u", m));
        assert_eq!(rows(&right, "v", n), rows(&both, "v", n));
        assert!(left.get_vector("v").iter().all(|x| x.is_nan()));
        let values = svd(&a, false, false).run().get_vector("w");
        for (x, y) in values.iter().zip(both.get_vector("w")) {
            assert_small((x - y).abs() / size(&a), m.max(n), "a value");
        }
    }
}

#[test]
fn the_vectors_may_replace_the_matrix() {
    let position = |name| routine("svd").arguments.iter().position(|a| a.name == name);
    for (m, n) in shapes() {
        let a = Random(4).real(m, n);
        let apart = svd(&a, true, true).run();
        let cases = [("u", m, &["a"][..]), ("v", n, &["a"]), ("v", n, &["a", "u"])];
        for (output, count, others) in cases {
            let before = svd(&a, output == "u", true).matrix(output, &a);
            let after = before.invoke(|pointers| {
                for &other in others {
                    pointers[position(other).unwrap()] = pointers[position(output).unwrap()];
                }
                // SAFETY: the three arrays have the same shape.
                unsafe { (routine("svd").fortran)(pointers) }
            });
            assert_eq!(after.get_int("ierr"), 0);
            assert_eq!(after.get_vector("w"), apart.get_vector("w"));
            assert_eq!(rows(&after, output, count), rows(&apart, output, count));
        }
    }
}

#[test]
fn minfit_applies_u_and_keeps_the_residual() {
    let counts = |shape| [1, 3, STRIP_COLUMNS + 1].map(|ip| (shape, ip));
    for ((m, n), ip) in shapes().into_iter().flat_map(counts).chain(TREES.map(|shape| (shape, 2))) {
        let (a, b) = (Random(5).real(m, n), Random(6).real(m, ip));
        let (after, order) = (minfit(&a, &b).run(), m.max(n));
        let (w, all) = (after.get_vector("w"), after.get_matrix("b"));
        let stretched = rows(&after, "b", n).map(|i, _, x| x * w[i]);
        let error = &(&rows(&after, "a", n) * &stretched) - &(&a.adjoint() * &b);
        assert_small(error.norm() / a.adjoint().norm() / b.norm(), order, "A'B");
        let gram = &b.adjoint() * &b;
        let error = &(&all.adjoint() * &all) - &gram;
        assert_small(error.norm() / gram.norm(), order, "B'B");

        let without = minfit(&a, &b.block(0..m, 0..0)).run();
        assert_eq!(without.get_vector("w"), w);
        assert_eq!(rows(&without, "a", n), rows(&after, "a", n));
    }
}

#[test]
fn minfit_decomposes_hard_matrices() {
    for (m, n) in [(6, 6), (4, 9), (140, 5), (50, 50)] {
        for (name, a) in hard_matrices(m, n) {
            let after = minfit(&a, &Dense::identity(m)).run();
            let (u, v) = (rows(&after, "b", n).adjoint(), rows(&after, "a", n));
            assert_decomposition(&a, &u, &after.get_vector("w"), &v, name);
        }
    }
}

#[test]
fn known_values_come_out() {
    // The difference matrix has the singular values 2·cos(kπ/(2n + 1)).
    for n in [5, 60] {
        let a = Dense::real(n, n, |i, j| f64::from(i == j) - f64::from(i == j + 1));
        for (k, w) in sorted_values(&svd(&a, false, true).run()).into_iter().enumerate() {
            let angle = std::f64::consts::PI * (k + 1) as f64 / (2 * n + 1) as f64;
            assert_small((w - 2.0 * angle.cos()).abs(), n, "a value");
        }
    }
    let diagonal = Dense::diagonal(&[-3.0, 1e-200, 0.0, 7.0]);
    let w = svd(&diagonal, true, true).run().get_vector("w");
    assert_eq!(w, [3.0, 1e-200, 0.0, 7.0]);
}

#[test]
fn a_subnormal_diagonal_entry_does_not_stall_the_iteration() {
    let a = Dense::from_rows(&[[7044.0, 0.0, 0.0], [0.0, -1.3e-322, 57.0], [0.0; 3]]);
    let w = sorted_values(&check_svd(&a, "subnormal"));
    assert_eq!(w[..2], [7044.0, 57.0]);
    assert_small(w[2] / w[0], 3, "the zero value");
}

#[test]
fn a_matrix_without_rows_has_zero_values() {
    let after = svd(&Dense::real(0, 3, |_, _| 0.0), true, true).run();
    assert_eq!(after.get_vector("w"), [0.0; 3]);
    assert_eq!(after.get_matrix("v"), Dense::identity(3));
}

#[test]
fn input_that_is_not_finite_is_reported() {
    for bad in [f64::NAN, f64::INFINITY] {
        let (good, mut spoilt) = (Random(7).real(6, 4), Random(8).real(6, 4));
        spoilt[(5, 3)] = bad.into();
        let calls = [svd(&spoilt, true, true), minfit(&spoilt, &good), minfit(&good, &spoilt)];
        for (before, argument) in calls.iter().zip(["argument a", "argument a", "argument b"]) {
            let after = before.try_run();
            assert_eq!(after.get_int("ierr"), 4);
            assert!(after.get_vector("w").iter().all(|w| w.is_nan()));
            assert_eq!(before.run_c().get_int("ierr"), NOT_FINITE);
            assert!(last_error().contains(argument));
        }
    }
}

#[test]
fn the_leading_dimension_must_hold_both_sizes() {
    for (m, n) in [(5, 3), (3, 5)] {
        let a = Random(9).real(m, n);
        for before in [svd(&a, false, true), minfit(&a, &a)] {
            let before = before.int("nm", 4);
            let after = before.try_run();
            assert_eq!(after.get_int("ierr") as usize, 10 * n);
            assert_eq!(rows(&after, "a", 3), a.block(0..3, 0..n));
            assert_eq!(before.run_c().get_int("ierr"), BAD_ARGUMENT);
        }
    }
}

#[test]
fn without_v_the_leading_dimension_need_only_hold_the_rows() {
    for (m, n) in shapes().into_iter().filter(|(m, n)| m < n) {
        let a = Random(10).real(m, n);
        let (padded, tight) = (svd(&a, true, false).run(), svd(&a, true, false).int("nm", m).run());
        assert_eq!(tight.get_vector("w"), padded.get_vector("w"));
        assert_eq!(rows(&tight, "u", m), rows(&padded, "u", m));
    }
}
