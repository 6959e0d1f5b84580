//! Sign-symmetric tridiagonal matrices, through the exported symbols.

mod common;

use common::{Call, Dense, Random, assert_small, call};

/// Opposite entries have the same sign, and every seventh pair is zero.
fn sign_symmetric(n: usize) -> Dense {
    let mut random = Random(n as u64);
    let mut e = random.vector(n);
    e.iter_mut().step_by(7).for_each(|x| *x = 0.0);
    let symmetric = Dense::tridiagonal(&random.vector(n), &e);
    symmetric.map(|_, _, x| x * (1.0 + 0.4 * random.uniform()))
}

fn given(routine: &str, a: &Dense) -> Call {
    let n = a.rows;
    let cells = Dense::real(n, 3, |i, k| match (i + k).checked_sub(1) {
        Some(j) if j < n => a[(i, j)].re,
        _ => f64::NAN,
    });
    let call = call(routine).int("n", n).int("matz", 1);
    call.matrix("a", &cells).matrix("t", &cells)
}

#[test]
fn the_driver_and_both_sequences_of_steps_agree() {
    for n in [1, 2, 3, 9, 30, 90] {
        let a = sign_symmetric(n);
        let solved = given("rt", &a).run();
        let (w, z) = (solved.get_vector("w"), solved.get_matrix("z"));
        assert!(w.is_sorted());
        assert_small(a.residual(&w, &z), n, "the residual of rt");
        let values = given("rt", &a).int("matz", 0).run().get_vector("w");
        assert_small(a.residual(&values, &z), n, "the values alone");

        let solved = call("imtql2").after(&given("figi2", &a).run()).run();
        let (d, z) = (solved.get_vector("d"), solved.get_matrix("z"));
        assert_small(a.residual(&d, &z), n, "the residual after figi2");

        let reduced = given("figi", &a).run();
        let (e, e2) = (reduced.get_vector("e"), reduced.get_vector("e2"));
        assert!((1..n).all(|i| (e[i] * e[i] - e2[i]).abs() <= 4.0 * f64::EPSILON * e2[i]));
        let solved = call("imtql2").matrix("z", &Dense::identity(n));
        let solved = solved.after(&reduced).run();
        let vectors = call("bakvec").int("m", n).vector("e", &e);
        let z = vectors.after(&solved).run().get_matrix("z");
        assert_small(a.residual(&d, &z), n, "the residual after bakvec");
    }
}

#[test]
fn products_that_overflow_or_underflow_do_no_harm() {
    let a = sign_symmetric(12);
    for size in [1e-300, 1e300] {
        let mut a = a.scaled(size);
        let solved = given("rt", &a).run();
        let (w, z) = (solved.get_vector("w"), solved.get_matrix("z"));
        assert_small(a.residual(&w, &z), 12, "the residual");
        a[(2, 3)] = -a[(2, 3)];
        assert_eq!(given("rt", &a).try_run().get_int("ierr"), 12 + 4);
    }
}

/// D grows by 10⁸ in each row, far beyond the range of the numbers.
#[test]
fn a_similarity_that_would_overflow_is_scaled() {
    let n = 60;
    let a = Dense::real(n, n, |i, j| match i as i64 - j as i64 {
        1 => 1e8,
        -1 => 1e-8,
        _ => 0.0,
    });
    let solved = given("rt", &a).run();
    let (w, z) = (solved.get_vector("w"), solved.get_matrix("z"));
    let smallest = -2.0 * (std::f64::consts::PI / (n + 1) as f64).cos();
    assert_small((w[0] - smallest).abs(), n, "the first eigenvalue");
    assert_small(a.residual(&w, &z), n, "the residual");
}

#[test]
fn bakvec_reports_vectors_that_are_not_finite() {
    let (a, mut z) = (sign_symmetric(5), Dense::identity(5));
    z[(3, 1)] = f64::INFINITY.into();
    let vectors = call("bakvec").int("m", 5).matrix("z", &z);
    let refused = vectors.after(&given("figi", &a).run()).try_run();
    assert_eq!(refused.get_int("ierr"), 1);
    assert!(refused.get_vector("z").iter().all(|x| x.is_nan()));
}

#[test]
fn each_unfit_pair_has_its_code() {
    let codes = |a: &Dense| {
        let calls =
            [given("rt", a).int("matz", 0), given("rt", a), given("figi", a), given("figi2", a)];
        calls.map(|call| call.try_run().get_int("ierr"))
    };
    let mut a = sign_symmetric(5);
    a[(2, 1)] = 0.0.into();
    assert_eq!(codes(&a), [0, 13, -18, 13]);
    let vectors = call("bakvec").int("m", 5).matrix("z", &a);
    let refused = vectors.after(&given("figi", &a).try_run()).try_run();
    assert_eq!((refused.get_int("ierr"), refused.get_matrix("z")), (13, a.clone()));

    a[(3, 4)] = -a[(3, 4)];
    assert_eq!(codes(&a), [10, 13, 10, 13]);
    a[(0, 1)] = f64::NAN.into();
    assert_eq!(codes(&a), [1; 4]);
}
