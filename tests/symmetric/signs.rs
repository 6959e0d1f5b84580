//! Eigenvector signs, against the textbook form of the sweeps that define them.

use crate::common::compat::{EXPLICIT_QL_SIGNS_UP_TO, IMPLICIT_QL_SIGNS_UP_TO};
use crate::common::tuning::tridiagonal::DIVIDE_WITH_SIGNS_ABOVE;
use crate::common::{Dense, Random, call};
use crate::matrices::{Tridiagonal, dense_orders, tridiagonal_orders};
use crate::textbook::{assert_signs, sweep_row};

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
    for n in dense_orders().chain([150]).chain([EXPLICIT_QL_SIGNS_UP_TO]) {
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

/// With SLATEC's signs, or out of range, a row is rotated to find them. Here they are counted.
#[test]
fn counted_signs_are_those_of_the_rotations() {
    for n in [DIVIDE_WITH_SIGNS_ABOVE + 1, 90, 200] {
        let Tridiagonal { d, e, .. } = Tridiagonal::random(n, n as u64);
        let far = |i: usize| if i % 17 == 5 { 40.0 + i as f64 } else { 0.0 };
        let new = |name, d: &dyn Fn(usize) -> f64, e: &dyn Fn(usize) -> f64| {
            Tridiagonal::new(name, n, d, e)
        };
        for t in [
            new("localised", &|i| d[i], &|i| e[i]),
            new("split", &|i| d[i], &|i| if i % 9 == 4 { -0.0 } else { e[i] }),
            new("outliers", &|i| d[i] + far(i), &|i| 3.0 + e[i]),
            new("rising", &|i| d[i] * 1.05_f64.powi(i as i32), &|i| e[i] * 1.05_f64.powi(i as i32)),
        ] {
            let z = Random(6).real(n, n);
            let found = t.call("tql2").matrix("z", &z).run().get_matrix("z");
            let row = (0..n).map(|j| z[(0, j)].re).collect();
            for (j, x) in sweep_row(&t.d, &t.e, row, false, false).into_iter().enumerate() {
                assert!((found[(0, j)].re - x).abs() < 1e-6, "{}, order {n}: vector {j}", t.name);
            }
        }
    }
}

/// `rs` knows that the rest is noise and passes over it, while `tql2` sweeps it.
#[test]
fn a_matrix_of_low_rank_keeps_the_signs_in_its_range() {
    for (n, rank) in [(100, 7), (200, 50)] {
        let x = Random(9).real(n, rank);
        let a = &x * &x.adjoint();
        let given = |routine| call(routine).int("n", n).int("matz", 1).matrix("a", &a);
        let steps = call("tql2").after(&given("tred2").run()).run().get_matrix("z");
        let change = &given("rs").run().get_matrix("z") - &steps;
        assert!(change.block(0..n, n - rank..n).norm() < 1e-8, "rank {rank}");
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
