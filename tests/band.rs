//! Symmetric band matrices, through the exported symbols.

mod common;

use common::tuning::band::FACTORED_Q_ABOVE;
use common::{Call, Dense, Random, assert_small, call};

/// Orders and numbers of diagonals: from a diagonal matrix to a full one, and on both sides of the
/// widths that fill whole registers.
const SHAPES: [(usize, usize); 16] = [
    (1, 1),
    (6, 1),
    (7, 2),
    (3, 3),
    (20, 4),
    (FACTORED_Q_ABOVE, 5),
    (FACTORED_Q_ABOVE + 1, 5),
    (FACTORED_Q_ABOVE + 1, 2),
    (FACTORED_Q_ABOVE + 1, 1),
    (60, 9),
    (60, 10),
    (90, 17),
    (80, 25),
    (100, 33),
    (90, 41),
    (66, 66),
];

fn banded(a: &Dense, mb: usize) -> Dense {
    a.map(|i, j, x| if i.abs_diff(j) < mb { x } else { 0.0.into() })
}

fn random_band(n: usize, mb: usize) -> Dense {
    banded(&Random(n as u64).symmetric(n), mb)
}

/// `count` diagonals of which the main one is the `mb`-th, with NaN in the corners.
fn stored(a: &Dense, mb: usize, count: usize) -> Dense {
    Dense::real(a.rows, count, |i, k| match (i + k + 1).checked_sub(mb) {
        Some(j) if j < a.rows => a[(i, j)].re,
        _ => f64::NAN,
    })
}

fn given(routine: &str, a: &Dense, mb: usize) -> Call {
    let call = call(routine).int("n", a.rows).int("mb", mb).int("mbw", mb);
    let call = call.int("matz", 1).int("nv", 0);
    call.matrix("a", &stored(a, mb, mb))
}

fn eigenvalues(a: &Dense, mb: usize) -> Vec<f64> {
    given("rsb", a, mb).int("matz", 0).run().get_vector("w")
}

fn vectors_for(a: &Dense, mb: usize, w: &[f64]) -> Call {
    let call = given("bandv", a, mb).real("e21", 0.0);
    call.int("m", w.len()).vector("w", w)
}

#[track_caller]
fn assert_eigenpairs(a: &Dense, w: &[f64], z: &Dense) {
    assert_small(a.residual(w, z), a.rows, "the residual");
    assert_small(z.departure_from_orthonormal(), a.rows, "the orthogonality");
}

#[test]
fn rsb_finds_all_eigenpairs_at_any_scale() {
    let scaled =
        [1e300, 1e-300, 0.0].map(|size| [(20, 4, size), (FACTORED_Q_ABOVE + 8, 4, size)]).concat();
    for (n, mb, size) in SHAPES.map(|(n, mb)| (n, mb, 1.0)).into_iter().chain(scaled) {
        let a = random_band(n, mb).scaled(size);
        let solved = given("rsb", &a, mb).run_c();
        let (w, z) = (solved.get_vector("w"), solved.get_matrix("z"));
        assert!(w.is_sorted());
        assert_eigenpairs(&a, &w, &z);
        assert_eigenpairs(&a, &eigenvalues(&a, mb), &z);
    }
}

/// The square of the second difference, long enough for many groups of sweeps to be under way.
#[test]
fn rsb_finds_the_spectrum_of_a_long_band() {
    let n = 1500;
    let cells = Dense::real(n, 3, |i, k| match k {
        2 if i == 0 || i == n - 1 => 5.0,
        _ => [1.0, -4.0, 6.0][k],
    });
    let call = call("rsb").int("n", n).int("mb", 3).int("matz", 0);
    let w = call.matrix("a", &cells).run().get_vector("w");
    for (k, value) in w.into_iter().enumerate() {
        let angle = std::f64::consts::PI * (k + 1) as f64 / (2 * n + 2) as f64;
        assert_small((value / 16.0 - angle.sin().powi(4)).abs(), n, "a value");
    }
}

#[test]
fn bandr_is_a_similarity_that_keeps_the_first_row() {
    for (n, mb) in SHAPES.into_iter().chain([(4, 7)]) {
        let a = random_band(n, mb);
        let reduced = given("bandr", &a, mb).run();
        let (d, e) = (reduced.get_vector("d"), reduced.get_vector("e"));
        let (t, q) = (Dense::tridiagonal(&d, &e), reduced.get_matrix("z"));
        assert_small((&(&a * &q) - &(&q * &t)).norm() / a.norm(), n, "AQ − QT");
        assert_small(q.departure_from_orthonormal(), n, "the orthogonality");
        assert_eq!((e[0], q[(0, 0)].re), (0.0, 1.0));
        let squares: Vec<f64> = e.iter().map(|x| x * x).collect();
        assert_eq!(reduced.get_vector("e2"), squares);

        let left = reduced.get_matrix("a");
        assert!((0..n).all(|i| left[(i, mb - 1)].re == d[i]));
        assert!(mb == 1 || (1..n).all(|i| left[(i, mb - 2)].re == e[i]));
        assert!((0..mb).all(|k| (0..n).all(|i| left[(i, k)].is_nan() == (i + k + 1 < mb))));
        let alone = given("bandr", &a, mb).int("matz", 0).run();
        assert_eq!((alone.get_vector("d"), alone.get_vector("e")), (d, e));
    }
}

#[test]
fn bandv_finds_orthonormal_vectors_in_either_order() {
    for (n, mb) in [(1, 1), (6, 1), (7, 2), (3, 5), (20, 4), (60, 10)] {
        let a = random_band(n, mb);
        let mut w = eigenvalues(&a, mb.min(n));
        for order in [0.0, 2.0] {
            let z = vectors_for(&a, mb, &w).real("e21", order).run();
            assert_eigenpairs(&a, &w, &z.get_matrix("z"));
            w.reverse();
        }
    }
}

#[test]
fn bandv_separates_repeated_and_clustered_eigenvalues() {
    let n = 63;
    let glued = |glue: f64| {
        let d: Vec<f64> = (0..n).map(|i| ((i % 21) as f64 - 10.0).abs()).collect();
        let e = (0..n).map(|i| if i % 21 == 0 { glue } else { 1.0 });
        Dense::tridiagonal(&d, &e.collect::<Vec<_>>())
    };
    let blocks = Dense::real(n, n, |i, j| f64::from(i / 3 == j / 3));
    let (identity, zero) = (Dense::identity(n), Dense::real(n, n, |_, _| 0.0));
    let extreme = [glued(1e-9).scaled(1e-300), glued(1e-14).scaled(1e300)];
    for a in [glued(0.0), blocks, identity, zero].iter().chain(&extreme) {
        let w = eigenvalues(a, 3);
        assert_eigenpairs(a, &w, &vectors_for(a, 3, &w).run().get_matrix("z"));
    }
}

#[test]
fn bandv_reports_a_value_that_is_no_eigenvalue() {
    let a = random_band(12, 3);
    let w = eigenvalues(&a, 3);
    let failed = vectors_for(&a, 3, &[w[0], (w[4] + w[5]) / 2.0, w[9]]).try_run();
    assert_eq!(failed.get_int("ierr"), -2);
    let z = failed.get_matrix("z");
    assert_eq!(z.block(0..12, 1..2).norm(), 0.0);
    assert_eigenpairs(&a, &w[9..10], &z.block(0..12, 2..3));
}

#[test]
fn bandv_solves_shifted_systems() {
    let shifts = [0.3, 0.3, -1.0];
    for (n, mb) in [(1, 1), (9, 2), (3, 5), (40, 7)] {
        let unsymmetric = banded(&Random(3).real(n, n), mb);
        for (a, e21, mbw) in [(random_band(n, mb), 1.0, mb), (unsymmetric, -1.0, 2 * mb - 1)] {
            let b = Random(4).real(n, 3);
            let call = vectors_for(&a, mb, &shifts).real("e21", e21).int("mbw", mbw);
            let call = call.matrix("a", &stored(&a, mb, mbw)).matrix("z", &b);
            let x = call.run().get_matrix("z");
            let left = &(&a * &x) - &(&x * &Dense::diagonal(&shifts));
            assert_small((&left - &b).norm() / (a.norm() * x.norm()), n, "a residual");
        }
    }
}

#[test]
fn bandv_leaves_the_determinant_and_reports_a_singular_system() {
    let a = Dense::tridiagonal(&[2.0; 5], &[-1.0; 5]);
    let solve = |shifts: &[f64]| {
        let call = vectors_for(&a, 2, shifts).real("e21", 1.0);
        let solved = call.matrix("z", &a).try_run();
        let determinant: f64 = solved.get_vector("rv")[..5].iter().product();
        (solved.get_int("ierr"), determinant.abs())
    };
    assert_eq!(solve(&[0.0, 2.0]), (-2, 0.0));
    let (ierr, determinant) = solve(&[2.0, 0.0]);
    assert_eq!(ierr, -1);
    assert_small((determinant / 6.0 - 1.0).abs(), 5, "the determinant");
}

/// The first `count` eigenvalues that bqr deflates from A + tI.
fn deflated(a: &Dense, mb: usize, t: f64, count: usize) -> Vec<f64> {
    let mut state = given("bqr", a, mb).real("t", t).real("r", 0.0);
    let orders = (1..=a.rows).rev().take(count);
    let deflate = |n: usize| {
        state = call("bqr").int("n", n).after(&state).run();
        let last_row = state.get_matrix("a").block(n - 1..n, mb.saturating_sub(n)..mb);
        assert_eq!(last_row.norm(), 0.0);
        state.get_real("t")
    };
    orders.map(deflate).collect()
}

#[test]
fn bqr_deflates_the_whole_spectrum() {
    let swap = Dense::tridiagonal(&[0.0; 8], &[1.0; 8]);
    let cases = [
        (random_band(1, 1), 1),
        (random_band(25, 4), 4),
        (random_band(32, 26), 26),
        (random_band(9, 3).scaled(1e300), 3),
        (random_band(9, 3).scaled(1e-300), 3),
        (Dense::real(7, 7, |_, _| 1.0), 7),
        (swap, 3),
    ];
    for (a, mb) in cases {
        let mut w = deflated(&a, mb, 0.0, a.rows);
        w.sort_by(f64::total_cmp);
        assert_eigenpairs(&a, &w, &given("rsb", &a, mb).run().get_matrix("z"));
    }
}

#[test]
fn bqr_finds_the_lowest_modes_in_order() {
    let (n, t) = (100, 0.5);
    let a = Dense::tridiagonal(&vec![2.0; n], &vec![-1.0; n]);
    for (value, expected) in deflated(&a, 3, t, 5).into_iter().zip(eigenvalues(&a, 3)) {
        assert_small((value - t - expected).abs(), n, "an eigenvalue");
    }
}

#[test]
fn bad_input_is_refused() {
    let mut a = random_band(5, 3);
    let ierr = |call: Call| call.try_run().get_int("ierr");
    for mb in [-1, 0, 6] {
        assert_eq!(ierr(given("rsb", &a, 3).int("mb", mb)), 60);
    }
    assert_eq!(ierr(given("rsb", &a, 3).int("nm", 4)), 50);
    assert_eq!(ierr(vectors_for(&a, 3, &[0.0]).real("e21", 3.0)), 50);
    assert_eq!(ierr(vectors_for(&a, 2, &[0.0]).real("e21", -1.0)), 50);
    assert_eq!(ierr(vectors_for(&a, 3, &[f64::NAN])), 1);

    a[(4, 2)] = f64::INFINITY.into();
    assert_eq!(ierr(given("rsb", &a, 3)), 1);
    assert_eq!(ierr(vectors_for(&a, 3, &[0.0])), 1);
    let failed = given("bqr", &a, 3).real("t", 0.0).real("r", 0.0).try_run();
    assert!(failed.get_int("ierr") == 5 && failed.get_real("t").is_nan());
    let reduced = given("bandr", &a, 3).vector("d", &[0.0; 5]).run();
    assert!(reduced.get_vector("d").iter().all(|x| x.is_nan()));
}
