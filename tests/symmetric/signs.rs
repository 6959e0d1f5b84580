//! Eigenvector signs, against the textbook form of the sweeps that define them.

use crate::common::compat::{EXPLICIT_QL_SIGNS_UP_TO, IMPLICIT_QL_SIGNS_UP_TO};
use crate::common::tuning::symmetric::by_rows_up_to;
use crate::common::{Dense, Random, call};
use crate::matrices::{around, dense_orders, tridiagonal_orders};
use crate::textbook::assert_signs;

#[test]
fn tridiagonal_routines_have_the_signs_of_their_sweeps() {
    for n in tridiagonal_orders().skip(1).chain([EXPLICIT_QL_SIGNS_UP_TO]) {
        assert_signs("tql2", n, false);
        if n <= IMPLICIT_QL_SIGNS_UP_TO {
            assert_signs("imtql2", n, false);
        }
    }
}

#[test]
fn drivers_have_the_signs_of_their_steps() {
    for n in dense_orders().chain(around([by_rows_up_to(false)])).chain([EXPLICIT_QL_SIGNS_UP_TO]) {
        let a = Random(7).hermitian(n);
        let given = |routine| {
            call(routine).int("n", n).int("m", n).int("matz", 1).matrix("a", &a).complex("a", &a)
        };
        let steps = call("tql2").after(&given("tred2").run()).run();
        assert!((&given("rs").run().get_matrix("z") - &steps.get_matrix("z")).norm() < 1e-8);

        let reduced = given("htridi").run();
        let v = call("tql2").matrix("z", &Dense::identity(n)).after(&reduced).run().get_matrix("z");
        let steps = call("htribk").matrix("zr", &v).after(&reduced).run();
        assert!((&given("ch").run().get_complex("z") - &steps.get_complex("z")).norm() < 1e-8);
    }
}

#[test]
fn equal_eigenvalues_keep_their_unit_vectors() {
    for n in [3, 40, 150] {
        let after = call("rs").int("n", n).int("matz", 1).matrix("a", &Dense::identity(n)).run();
        assert_eq!(after.get_matrix("z"), Dense::identity(n));
    }
}

/// The powers cross each limit at which a fast path gives way to one that scales.
#[test]
fn a_power_of_two_changes_no_sign() {
    for n in [2, 3, 4, 7, 12, 40] {
        let a = Random(8).hermitian(n);
        let solved = |a: &Dense| {
            let given = |routine| call(routine).int("n", n).int("matz", 1);
            let (real, complex) = (given("rs").matrix("a", a), given("ch").complex("a", a));
            [real.run().get_matrix("z"), complex.run().get_complex("z")]
        };
        let expected = solved(&a);
        for power in [20, 45, 70, 120, 135, 250, 260, 520].into_iter().flat_map(|k| [k, -k]) {
            for (found, expected) in solved(&a.scaled(2_f64.powi(power))).iter().zip(&expected) {
                assert!((found - expected).norm() < 1e-10, "order {n}, times 2^{power}");
            }
        }
    }
}
