//! What programs written for the original rely on, and what bad input gets.

use crate::common::abi::{BAD_ARGUMENT, NOT_FINITE, eispack_set_threads, last_error};
use crate::common::tuning::general::one_bulge_up_to;
use crate::common::{Complex, Dense, Random, call};
use crate::{cg, eigenvalues, hessenberg, iteration, rg};

#[test]
fn vectors_do_not_change_a_bit_of_the_eigenvalues() {
    let mut random = Random(5);
    for n in 1..=32 {
        let a = random.complex(n, n);
        let graded = a.map(|i, j, x| x * 0.01_f64.powi((i + j) as i32));
        let cyclic = Dense::real(n, n, |i, j| f64::from(i == j + 1 || (i, j) == (0, n - 1)));
        for a in [a, graded, cyclic] {
            let h = hessenberg(&a, 0.0);
            for (without, with) in [
                (iteration("hqr", &h), iteration("hqr2", &h)),
                (iteration("comqr", &h), iteration("comqr2", &h)),
                (rg(&a, 0), rg(&a, 1)),
                (cg(&a, 0), cg(&a, 1)),
            ] {
                assert_eq!(eigenvalues(&without.run()), eigenvalues(&with.run()));
            }
        }
    }
}

/// `rg` takes a path of its own for a matrix that balancing leaves alone, and the others here not.
#[test]
fn rg_has_the_order_of_its_steps() {
    let mut random = Random(18);
    for n in 2..=32 {
        let a = random.real(n, n);
        let uneven = a.map(|i, j, x| if i == 1 && j != 1 { x * 1e3 } else { x });
        let reducible = a.map(|i, j, x| if i == 0 && j != 0 { Complex::ZERO } else { x });
        for a in [a.scaled(1e-30), a.scaled(1e30), uneven, reducible, a] {
            let balanced = call("balanc").int("n", n).matrix("a", &a).run();
            let reduced = call("elmhes").after(&balanced).run();
            let steps = call("hqr").matrix("h", &reduced.get_matrix("a")).after(&reduced).run();
            for (x, y) in eigenvalues(&rg(&a, 1).run()).into_iter().zip(eigenvalues(&steps)) {
                assert!((x - y).l1_norm() < 1e-10 * a.norm(), "order {n}: {x} is not {y}");
            }
        }
    }
}

#[test]
fn a_last_block_gives_the_eigenvalue_farther_from_its_corner_first() {
    for (rows, expected) in
        [([[1.0, 2.0], [3.0, 2.0]], [-1.0, 4.0]), ([[2.0, 2.0], [3.0, 1.0]], [4.0, -1.0])]
    {
        let found = eigenvalues(&iteration("hqr", &Dense::from_rows(&rows)).run());
        assert_eq!(found, expected.map(Complex::from));
    }
}

#[test]
fn entries_below_the_subdiagonal_are_left_alone() {
    for n in [6, one_bulge_up_to(false, false) + 1] {
        let a = Random(6).complex(n, n);
        let (clear, marked) = (hessenberg(&a, 0.0), hessenberg(&a, f64::NAN));
        for (name, plane) in [("hqr", "h"), ("hqr2", "h"), ("comqr", "hr"), ("comqr2", "hr")] {
            let after = iteration(name, &marked).run();
            assert_eq!(eigenvalues(&after), eigenvalues(&iteration(name, &clear).run()));
            let h = after.get_matrix(plane);
            assert!((0..n).all(|j| (j + 2..n).all(|i| h[(i, j)].re.is_nan())));
        }
    }
}

#[test]
fn no_vectors_are_stored_unless_asked_for() {
    let a = Random(7).complex(5, 5);
    let untouched = [rg(&a, 0).run().get_matrix("z"), cg(&a, 0).run().get_complex("z")];
    assert!(untouched.iter().flat_map(|z| &z.cells).all(|x| x.re.is_nan()));
}

#[test]
fn results_do_not_depend_on_the_threads() {
    let a = Random(8).real(330, 330);
    let results = [1, 3].map(|threads| {
        eispack_set_threads(threads);
        let after = rg(&a, 1).run();
        (eigenvalues(&after), after.get_matrix("z"))
    });
    assert!(results[0] == results[1]);
}

#[test]
fn input_that_is_not_finite_gives_the_order_and_nan() {
    for bad in [f64::NAN, f64::INFINITY] {
        let mut a = Random(9).complex(5, 5);
        let bad_z = iteration("hqr2", &a).matrix("z", &Dense::diagonal(&[bad; 5]));
        let bad_heads = iteration("comqr2", &a).vector("ortr", &[bad; 5]);
        a[(1, 3)] = bad.into();
        let iterations = ["hqr", "hqr2", "comqr", "comqr2"].map(|name| iteration(name, &a));
        for call in [rg(&a, 1), cg(&a, 0), bad_z, bad_heads].iter().chain(&iterations) {
            let after = call.try_run();
            assert_eq!(after.get_int("ierr"), 5);
            assert!(eigenvalues(&after).iter().all(|x| x.re.is_nan() && x.im.is_nan()));
            assert_eq!(call.run_c().get_int("ierr"), NOT_FINITE);
        }
    }
}

#[test]
fn impossible_sizes_are_refused_and_change_nothing() {
    let a = Random(10).real(4, 4);
    assert_eq!(rg(&a, 1).int("nm", 3).try_run().get_int("ierr"), 40);
    assert_eq!(cg(&a, 1).int("nm", 3).try_run().get_int("ierr"), 40);
    for (name, plane) in [("hqr", "h"), ("hqr2", "h"), ("comqr", "hr"), ("comqr2", "hr")] {
        for (low, igh, culprit) in [(0, 4, "low"), (1, 5, "igh"), (4, 2, "igh")] {
            let call = iteration(name, &a).int("low", low).int("igh", igh);
            let after = call.try_run();
            assert_eq!((after.get_int("ierr"), after.get_matrix(plane)), (40, a.clone()));
            assert_eq!(call.run_c().get_int("ierr"), BAD_ARGUMENT);
            assert!(last_error().contains(culprit));
        }
    }
}
