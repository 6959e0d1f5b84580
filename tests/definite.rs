//! Definite pencils and interleaved Hermitian matrices, through the exported symbols.

mod common;

use common::abi::types::*;
use common::abi::{Int, eispack_definite_complex, eispack_hermitian_complex};
use common::tuning::methods::{
    CONGRUENCE_BLOCKS_DOUBLE_ABOVE, DEFINITE_UNBLOCKED_UP_TO as UNBLOCKED, TRSM_LEAF_ORDER as LEAF,
};
use common::{Call, Complex, Dense, Random, assert_small, call};

/// On both sides of the scalar loops and of the small triangle, and with several blocks.
const ORDERS: [usize; 10] =
    [1, 2, UNBLOCKED, UNBLOCKED + 1, 20, LEAF, LEAF + 1, 2 * LEAF, 2 * LEAF + 1, 3 * LEAF + 14];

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
    for n in CONGRUENCE_BLOCKS_DOUBLE_ABOVE.map(|order| order + 10) {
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
    let mut infinite = b.clone();
    infinite[(1, 3)] = f64::INFINITY.into();
    for failed in [given("rsg", &infinite, &b), given("rsgab", &a, &infinite)] {
        let failed = failed.try_run();
        assert_eq!(failed.get_int("ierr"), 1);
        assert!(failed.get_vector("w").iter().all(|x| x.is_nan()));
    }
    assert_eq!(given("reduc", &a, &infinite).try_run().get_int("ierr"), 1);
    let short = given("rsg", &a, &b).int("nm", 4).try_run();
    assert_eq!(short.get_int("ierr"), 50);
}

/// Calls `solve(nm, a, w, z)` with the lower triangle of `a`, padded with NaN, and with `z` = `a`.
fn interleaved(
    a: &Dense,
    solve: impl FnOnce(Int, *const Complex, *mut f64, *mut Complex) -> Int,
) -> (Int, Vec<f64>, Dense) {
    let (n, mut stored, mut w) = (a.rows, padded_lower(a), vec![0.0; a.rows]);
    let start = stored.as_mut_ptr();
    let status = solve(n as Int + 1, start, w.as_mut_ptr(), start);
    assert!(stored.chunks(n + 1).all(|column| column[n].re.is_nan()));
    (status, w, Dense::new(n, n, |i, j| stored[i + j * (n + 1)]))
}

fn padded_lower(a: &Dense) -> Vec<Complex> {
    let entry = |i: usize, j: usize| match i {
        _ if i == j => Complex::new(a[(i, i)].re, f64::NAN),
        _ if i > j && i < a.rows => a[(i, j)],
        _ => Complex::new(f64::NAN, f64::NAN),
    };
    (0..a.cols).flat_map(|j| (0..=a.rows).map(move |i| entry(i, j))).collect()
}

fn hermitian(a: &Dense, has_vectors: bool) -> (Int, Vec<f64>, Dense) {
    // SAFETY: the arrays have the documented shapes.
    interleaved(a, |nm, a, w, z| unsafe {
        eispack_hermitian_complex(
            nm,
            nm - 1,
            a,
            w,
            if has_vectors { z } else { std::ptr::null_mut() },
        )
    })
}

fn definite(problem: Int, a: &Dense, b: &Dense, has_vectors: bool) -> (Int, Vec<f64>, Dense) {
    let b = padded_lower(b);
    // SAFETY: the arrays have the documented shapes.
    interleaved(a, |nm, a, w, z| unsafe {
        let z = if has_vectors { z } else { std::ptr::null_mut() };
        eispack_definite_complex(problem, nm, nm - 1, a, b.as_ptr(), w, z)
    })
}

fn complex_pencil(n: usize) -> (Dense, Dense) {
    let mut random = Random(n as u64);
    let shift = Dense::identity(n).scaled(7.0 * (n as f64).sqrt());
    (random.hermitian(n), &random.hermitian(n) + &shift)
}

#[test]
fn interleaved_hermitian_matrices_are_diagonalised() {
    for n in ORDERS {
        let a = complex_pencil(n).0;
        let (status, w, z) = hermitian(&a, true);
        assert!(status == 0 && w.is_sorted());
        assert_small(a.residual(&w, &z), n, "residual");
        assert_small(z.departure_from_orthonormal(), n, "orthogonality");
        let alone = Dense::diagonal(&hermitian(&a, false).1);
        assert_small(distance(&alone, &Dense::diagonal(&w)), n, "the values");
    }
}

#[test]
fn hermitian_definite_problems_are_solved() {
    for n in ORDERS {
        let (a, b) = complex_pencil(n);
        for problem in [EISPACK_PENCIL, EISPACK_PRODUCT_AB, EISPACK_PRODUCT_BA] {
            let (status, w, z) = definite(problem, &a, &b, true);
            assert!(status == 0 && w.is_sorted());
            let residual = match problem {
                EISPACK_PENCIL => distance(&(&(&b * &z) * &Dense::diagonal(&w)), &(&a * &z)),
                EISPACK_PRODUCT_AB => (&a * &b).residual(&w, &z),
                _ => (&b * &a).residual(&w, &z),
            };
            assert_small(residual, n, "residual");
            let scaling = match problem {
                EISPACK_PRODUCT_BA => distance(&(&z * &z.adjoint()), &b),
                _ => distance(&(&z.adjoint() * &(&b * &z)), &Dense::identity(n)),
            };
            assert_small(scaling, n, "the scaling of the vectors");
            let alone = Dense::diagonal(&definite(problem, &a, &b, false).1);
            assert_small(distance(&alone, &Dense::diagonal(&w)), n, "the values");
        }
    }
}

#[test]
fn bad_interleaved_input_is_refused() {
    const BAD_ARGUMENT: Int = -2000000001;
    const NOT_FINITE: Int = -2000000002;
    const NOT_DEFINITE: Int = -2000000005;
    let (a, b) = complex_pencil(5);
    let mut infinite = b.clone();
    infinite[(3, 1)].im = f64::INFINITY;
    for (status, w, _) in
        [hermitian(&infinite, true), definite(EISPACK_PENCIL, &a, &infinite, true)]
    {
        assert!(status == NOT_FINITE && w.iter().all(|x| x.is_nan()));
    }
    for (problem, b, expected) in [(0, &b, BAD_ARGUMENT), (EISPACK_PENCIL, &a, NOT_DEFINITE)] {
        let (status, w, kept) = definite(problem, &a, b, true);
        assert_eq!((status, w, kept[(3, 1)]), (expected, vec![0.0; 5], a[(3, 1)]));
    }
    let empty = Dense::identity(0);
    assert_eq!(
        (hermitian(&empty, true).0, definite(EISPACK_PENCIL, &empty, &empty, true).0),
        (0, 0)
    );
}
