//! Symmetric-definite pencils, through the exported symbols.

mod common;

use common::{Call, Dense, Random, assert_small, call};

/// On both sides of the scalar loops and of the small triangle, and with several blocks.
const ORDERS: [usize; 10] = [1, 2, 9, 10, 20, 32, 33, 64, 65, 110];

/// A symmetric matrix and a well-conditioned positive definite one.
fn pencil(n: usize) -> (Dense, Dense) {
    let mut random = Random(n as u64);
    let shift = Dense::identity(n).scaled(5.0 * (n as f64).sqrt());
    (random.symmetric(n), &random.symmetric(n) + &shift)
}

fn given(routine: &str, a: &Dense, b: &Dense) -> Call {
    let call = call(routine).int("n", a.rows).int("matz", 1);
    call.matrix("a", &a.upper()).matrix("b", &b.upper())
}

fn factor(reduced: &Call) -> Dense {
    let diagonal = reduced.get_vector("dl");
    reduced.get_matrix("b").map(|i, j, x| match i.cmp(&j) {
        std::cmp::Ordering::Less => 0.0.into(),
        std::cmp::Ordering::Equal => diagonal[i].into(),
        std::cmp::Ordering::Greater => x,
    })
}

fn from_lower(a: &Dense) -> Dense {
    a.map(|i, j, _| a[(i.max(j), i.min(j))])
}

fn distance(a: &Dense, b: &Dense) -> f64 {
    (a - b).norm() / b.norm()
}

#[test]
fn the_drivers_solve_their_problems() {
    for n in ORDERS {
        let (a, b) = pencil(n);
        for routine in ["rsg", "rsgab", "rsgba"] {
            let solved = given(routine, &a, &b).run();
            let (w, z) = (solved.get_vector("w"), solved.get_matrix("z"));
            assert!(w.is_sorted());
            let residual = match routine {
                "rsg" => distance(&(&(&b * &z) * &Dense::diagonal(&w)), &(&a * &z)),
                "rsgab" => (&a * &b).residual(&w, &z),
                _ => (&b * &a).residual(&w, &z),
            };
            assert_small(residual, n, routine);
            let scaling = match routine {
                "rsgba" => distance(&(&z * &z.adjoint()), &b),
                _ => distance(&(&z.adjoint() * &(&b * &z)), &Dense::identity(n)),
            };
            assert_small(scaling, n, "the scaling of the vectors");

            let alone = given(routine, &a, &b).int("matz", 0).run_c();
            let values = Dense::diagonal(&alone.get_vector("w"));
            assert_small(distance(&values, &Dense::diagonal(&w)), n, "the values");
            assert!(alone.get_vector("z").iter().all(|x| x.is_nan()));
        }
    }
}

#[test]
fn the_reductions_are_congruences_and_keep_the_upper_triangles() {
    for n in ORDERS {
        let (a, b) = pencil(n);
        for routine in ["reduc", "reduc2"] {
            let reduced = given(routine, &a, &b).run();
            let (l, c) = (factor(&reduced), from_lower(&reduced.get_matrix("a")));
            assert_small(distance(&(&l * &l.adjoint()), &b), n, "the factor");
            let error = match routine {
                "reduc" => distance(&(&(&l * &c) * &l.adjoint()), &a),
                _ => distance(&(&(&l.adjoint() * &a) * &l), &c),
            };
            assert_small(error, n, routine);
            assert_eq!(from_lower(&reduced.get_matrix("b").adjoint()), b);
            let kept = reduced.get_matrix("a");
            assert!((0..n).all(|j| (0..j).all(|i| kept[(i, j)] == a[(i, j)])));

            let only_factor = l.map(|i, j, x| if i > j { x } else { f64::NAN.into() });
            let again = call(routine).int("n", -(n as i64)).matrix("a", &a.upper());
            let again = again.matrix("b", &only_factor).after(&reduced).run();
            assert_eq!(again.get_matrix("a"), kept);
        }
    }
}

/// The blocks grow with the order. A few vectors check the congruence at the cost of O(n²).
#[test]
fn large_reductions_are_congruences() {
    for n in [330, 810] {
        let ((a, b), x) = (pencil(n), Random(1).real(n, 2));
        for routine in ["reduc", "reduc2"] {
            let reduced = given(routine, &a, &b).run();
            let (l, c) = (factor(&reduced), from_lower(&reduced.get_matrix("a")));
            let error = match routine {
                "reduc" => distance(&(&l * &(&c * &(&l.adjoint() * &x))), &(&a * &x)),
                _ => distance(&(&l.adjoint() * &(&a * &(&l * &x))), &(&c * &x)),
            };
            assert_small(error, n, routine);
        }
    }
}

#[test]
fn the_back_transformations_take_any_number_of_vectors() {
    for (n, m) in [(1, 1), (9, 1), (20, 31), (70, 3), (40, 300)] {
        let ((a, b), z) = (pencil(n), Random(2).real(n, m));
        let reduced = given("reduc", &a, &b).run();
        let l = factor(&reduced);
        let run = |routine| {
            let call = call(routine).int("m", m).matrix("z", &z);
            call.after(&reduced).run().get_matrix("z")
        };
        assert_small(distance(&(&l.adjoint() * &run("rebak")), &z), n, "rebak");
        assert_small(distance(&run("rebakb"), &(&l * &z)), n, "rebakb");
    }
}

#[test]
fn entries_of_any_size_give_the_same_eigenvalues() {
    let (a, b) = pencil(12);
    let w = Dense::diagonal(&given("rsg", &a, &b).run().get_vector("w"));
    for (of_a, of_b) in [(1e300, 1e300), (1e-300, 1e-300), (1e150, 1e-150), (1.0, 1e299)] {
        let scaled = given("rsg", &a.scaled(of_a), &b.scaled(of_b)).run();
        let values = Dense::diagonal(&scaled.get_vector("w")).scaled(of_b / of_a);
        assert_small(distance(&values, &w), 12, "the scaled values");
    }
}

#[test]
fn a_matrix_that_is_not_definite_is_reported_and_kept() {
    for (n, row) in [(1, 0), (6, 5), (70, 3), (70, 69)] {
        let (a, mut b) = pencil(n);
        b[(row, row)] = 0.0.into();
        for routine in ["rsg", "rsgab", "rsgba", "reduc", "reduc2"] {
            let failed = given(routine, &a, &b).try_run();
            assert_eq!(failed.get_int("ierr") as usize, 7 * n + 1);
            assert_eq!(from_lower(&failed.get_matrix("a").adjoint()), a);
            assert_eq!(from_lower(&failed.get_matrix("b").adjoint()), b);
        }
    }
}

#[test]
fn bad_input_is_refused() {
    let (a, b) = pencil(5);
    let mut spoilt = b.clone();
    spoilt[(1, 3)] = f64::INFINITY.into();
    for failed in [given("rsg", &spoilt, &b), given("rsgab", &a, &spoilt)] {
        let failed = failed.try_run();
        assert_eq!(failed.get_int("ierr"), 1);
        assert!(failed.get_vector("w").iter().all(|x| x.is_nan()));
    }
    assert_eq!(given("reduc", &a, &spoilt).try_run().get_int("ierr"), 1);
    let short = given("rsg", &a, &b).int("nm", 4).try_run();
    assert_eq!(short.get_int("ierr"), 50);
}
