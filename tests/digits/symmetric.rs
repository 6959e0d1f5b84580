//! Tiny vector components, and graded symmetric and tridiagonal matrices.

use std::f64::consts::PI;

use crate::common::abi::{self, Int};
use crate::common::compat::EXPLICIT_QL_SIGNS_UP_TO;
use crate::common::tuning::symmetric::{SMALL_UP_TO, TINY_UP_TO, two_stages_from};
use crate::common::tuning::tridiagonal::{
    DIVIDE_ABOVE, DIVIDE_AND_MULTIPLY_ABOVE, DIVIDE_WITH_SIGNS_ABOVE, INTERPOLATE_FROM, TAILS_ABOVE,
};
use crate::common::{Call, Complex, Dense, Random, assert_small, call};

/// Both sides of each order at which the method for all vectors changes.
fn orders() -> impl Iterator<Item = usize> {
    let small = [TINY_UP_TO, TAILS_ABOVE, DIVIDE_ABOVE, SMALL_UP_TO];
    let larger = [DIVIDE_WITH_SIGNS_ABOVE, DIVIDE_AND_MULTIPLY_ABOVE];
    small.into_iter().chain(larger).flat_map(|n| [n, n + 1])
}

/// A call of any of the routines for a matrix with `width` diagonals below the main one.
fn given(routine: &str, a: &Dense, width: usize) -> Call {
    let (n, width) = (a.rows, width.min(a.rows - 1));
    let entry = |i: usize, back: usize| if i >= back { a[(i, i - back)].re } else { f64::NAN };
    let diagonal = |k: usize| (0..n).map(|i| entry(i, k)).collect::<Vec<_>>();
    let start = call(routine).int("n", n).int("matz", 1).int("m", n.min(3)).int("mb", width + 1);
    match routine {
        "rs" | "rsm" | "tred1" | "tred2" => start.matrix("a", a),
        "ch" | "htridi" => start.complex("a", a),
        "rsb" => start.matrix("a", &Dense::real(n, width + 1, |i, k| entry(i, width - k))),
        "rt" => start.matrix("a", &Dense::real(n, 3, |i, k| entry((i + k / 2) % n, 1 - k % 2))),
        _ => {
            let squares: Vec<f64> = diagonal(1).iter().map(|e| e * e).collect();
            let start = start.vector("d", &diagonal(0)).vector("w", &diagonal(0));
            start.vector("e", &diagonal(1)).vector("e2", &squares).matrix("z", &Dense::identity(n))
        }
    }
}

/// The eigenvalues and vectors that a call leaves.
fn solved(routine: &str, a: &Dense, width: usize) -> (Vec<f64>, Dense) {
    let after = given(routine, a, width).run();
    let w = after.get_vector(if routine.contains("tql") { "d" } else { "w" });
    (w, if routine == "ch" { after.get_complex("z") } else { after.get_matrix("z") })
}

fn reversed(a: &Dense) -> Dense {
    a.map(|i, j, _| a[(a.rows - 1 - i, a.cols - 1 - j)])
}

#[track_caller]
fn assert_digits(found: impl IntoIterator<Item = f64>, exact: &[f64], case: &str) {
    for (k, (x, y)) in found.into_iter().zip(exact).enumerate() {
        assert!((x / y - 1.0).abs() < 1e-10, "{case}: number {k} is {x:e}, not {y:e}");
    }
}

/// The Jacobi matrix of the Laguerre polynomials.
fn laguerre(n: usize) -> Dense {
    let d: Vec<f64> = (0..n).map(|k| (2 * k + 1) as f64).collect();
    Dense::tridiagonal(&d, &(0..n).map(|k| k as f64).collect::<Vec<_>>())
}

/// The first component of its vector for the `node`, from the polynomials' own recurrence.
fn laguerre_component(n: usize, node: f64) -> f64 {
    let (mut previous, mut p, mut norm) = (0.0, 1.0_f64, 1.0_f64);
    for k in (0..n - 1).map(|k| k as f64) {
        (previous, p) = (p, ((node - 2.0 * k - 1.0) * p - k * previous) / (k + 1.0));
        norm = norm.hypot(p);
    }
    1.0 / norm
}

#[test]
fn gauss_weights_keep_their_digits_in_the_first_row_or_the_last() {
    for n in orders().chain([EXPLICIT_QL_SIGNS_UP_TO, EXPLICIT_QL_SIGNS_UP_TO + 1]) {
        for (a, row) in [(laguerre(n), 0), (reversed(&laguerre(n)), n - 1)] {
            for routine in ["tql2", "imtql2", "rst", "rt", "rs", "ch", "rsb"] {
                let (w, z) = solved(routine, &a, 1);
                let exact: Vec<f64> = w.iter().map(|&x| laguerre_component(n, x)).collect();
                let case = format!("{routine}, order {n}, row {row}");
                assert_digits((0..n).map(|j| z[(row, j)].re.hypot(z[(row, j)].im)), &exact, &case);
            }
        }
    }
}

/// The vectors of Krawtchouk's polynomials decay at both ends, to binomial probabilities.
#[test]
fn both_tails_of_a_vector_keep_their_digits() {
    for n in [DIVIDE_ABOVE, DIVIDE_ABOVE + 1, INTERPOLATE_FROM + 20] {
        let (p, last) = (0.3, (n - 1) as f64);
        let steps = || (0..n).map(|k| k as f64);
        let d: Vec<f64> = steps().map(|k| p * (last - k) + k * (1.0 - p)).collect();
        let e: Vec<f64> = steps().map(|k| (p * (1.0 - p) * k * (last + 1.0 - k)).sqrt()).collect();
        let a = Dense::tridiagonal(&d, &e);
        let values = given("imtqlv", &a, 1).int("m", n).run();
        let by_inverse_iteration = call("tinvit").after(&values).run().get_matrix("z");
        for z in [solved("rst", &a, 1).1, by_inverse_iteration] {
            assert_small(z.departure_from_orthonormal(), n, "the loss of orthogonality");
            for (row, p) in [(0, p), (n - 1, 1.0 - p)] {
                let binomial = steps().scan((1.0 - p).powf(last / 2.0), |root, k| {
                    let next = *root * ((last - k) / (k + 1.0) * p / (1.0 - p)).sqrt();
                    Some(std::mem::replace(root, next))
                });
                let (exact, case) = (binomial.collect::<Vec<_>>(), format!("order {n}, row {row}"));
                assert_digits((0..n).map(|j| z[(row, j)].re.hypot(z[(row, j)].im)), &exact, &case);
            }
        }
    }
}

/// How small the row is that lies at this fraction of the order, from 0 to 1.
type Shape = (&'static str, fn(f64) -> f64);

const SHAPES: [Shape; 4] = [
    ("small end first", |x| 1.0 - x),
    ("large end first", |x| x),
    ("small middle", |x| 1.0 - (2.0 * x - 1.0).abs()),
    ("large middle", |x| (2.0 * x - 1.0).abs()),
];

/// D·B·D with a diagonally dominant B of this `width`, and D² spanning so many `decades`.
fn graded(n: usize, width: usize, shape: Shape, decades: f64, is_complex: bool) -> Dense {
    let depth = |i: usize| shape.1(i as f64 / (n - 1) as f64);
    let units: Vec<f64> = (0..n).map(|i| 10_f64.powf(-0.5 * decades * depth(i))).collect();
    let b = Random(n as u64).hermitian(n);
    (if is_complex { b } else { b.re() }).map(|i, j, x| {
        let entry = match i.abs_diff(j) {
            0 => 2.0 + 0.25 * x,
            k if k <= width => x * 0.2 / width as f64,
            _ => Complex::ZERO,
        };
        entry * (units[i] * units[j])
    })
}

/// A residual below ε·√(aᵢᵢ·λ) in each row i proves that λ has its digits.
#[track_caller]
fn assert_graded_pairs(a: &Dense, w: &[f64], z: &Dense, case: &str) {
    let picked: Vec<usize> = (0..z.cols).step_by(1 + z.cols / 24).collect();
    let some = Dense::new(a.rows, picked.len(), |i, k| z[(i, picked[k])]);
    let scaled = (a * &some).map(|i, k, x| {
        (x - some[(i, k)] * w[picked[k]]) / (a[(i, i)].re.sqrt() * w[picked[k]].sqrt())
    });
    assert!(scaled.norm() < 1e-9, "{case}: the scaled residual is {:e}", scaled.norm());
    assert_small(some.departure_from_orthonormal(), a.rows, case);
}

/// Checks the routine with vectors and without, and returns the eigenvalues.
#[track_caller]
fn check_graded(routine: &str, a: &Dense, width: usize, shape: Shape) -> Vec<f64> {
    let ((w, z), case) = (solved(routine, a, width), format!("{routine}, {}, {}", shape.0, a.rows));
    assert_graded_pairs(a, &w, &z, &case);
    if !routine.contains("tql") {
        let alone = given(routine, a, width).int("matz", 0).int("m", 0).run().get_vector("w");
        assert_digits(alone, &w, &case);
    }
    w
}

#[test]
fn tridiagonal_matrices_keep_their_digits_under_any_grading() {
    for n in orders().chain([3, EXPLICIT_QL_SIGNS_UP_TO + 1]) {
        for (shape, decades) in SHAPES.into_iter().flat_map(|s| [(s, 20.0), (s, 200.0)]) {
            let a = graded(n, 1, shape, decades, false);
            for routine in ["tql2", "imtql2", "rt", "rs"] {
                check_graded(routine, &a, 1, shape);
            }
            let w = check_graded("rst", &a, 1, shape);
            // The squares of the steeper grading underflow.
            for routine in
                ["tql1", "imtql1"].into_iter().chain((decades < 100.0).then_some("tqlrat"))
            {
                assert_digits(given(routine, &a, 1).run().get_vector("d"), &w, routine);
            }
        }
    }
}

#[test]
fn bisection_and_inverse_iteration_go_down_to_the_smallest_row() {
    for (shape, decades) in SHAPES.into_iter().flat_map(|s| [(s, 20.0), (s, 200.0)]) {
        let a = graded(101, 1, shape, decades, false);
        let values = given("tridib", &a, 1).real("eps1", 0.0).int("m11", 1).run();
        let z = call("tinvit").after(&values).run().get_matrix("z");
        assert_digits(values.get_vector("w"), &check_graded("rst", &a, 1, shape), shape.0);
        assert_graded_pairs(&a, &values.get_vector("w"), &z, shape.0);
    }
}

#[test]
fn full_matrices_keep_their_digits_under_any_grading() {
    for n in orders().chain([3, EXPLICIT_QL_SIGNS_UP_TO + 1]) {
        for shape in SHAPES {
            let a = graded(n, n, shape, 18.0, true);
            check_graded("ch", &a, n, shape);
            check_graded("rs", &a.re(), n, shape);
            check_graded("rsm", &a.re(), n, shape);
        }
    }
}

#[test]
fn orders_that_suit_two_stages_keep_their_digits() {
    let n = two_stages_from(3);
    for shape in &SHAPES[..2] {
        check_graded("rsm", &graded(n, n, *shape, 18.0, false), n, *shape);
    }
}

/// Its diagonal is even, and only the reduction shows how small the lowest eigenvalues are.
#[test]
fn a_beam_gets_the_accuracy_of_one_stage() {
    let n = two_stages_from(0);
    let a = Dense::real(n, n, |i, j| match i.abs_diff(j) {
        0 if i == 0 || i == n - 1 => 5.0,
        k => [6.0, -4.0, 1.0, 0.0][k.min(3)],
    });
    // With one sign changed it is not centrosymmetric, and is reduced as a whole.
    let whole = a.map(|i, j, x| if (i == 0) != (j == 0) { -x } else { x });
    let lowest = [&a, &whole].map(|a| given("rs", a, n).int("matz", 0).run().get_vector("w")[0]);
    let by_steps = call("tql1").after(&given("tred1", &whole, n).run()).run().get_vector("d");
    assert_digits([lowest[1]], &by_steps, "the lowest eigenvalue");
    let exact = (2.0 * (PI / (2 * n + 2) as f64).sin()).powi(4);
    assert!(lowest.iter().all(|lowest| (lowest - exact).abs() < 16.0 * f64::EPSILON));
}

#[test]
fn bands_keep_their_digits_from_either_end() {
    for (n, width) in [(5, 2), (20, 3), (DIVIDE_AND_MULTIPLY_ABOVE + 1, 9)] {
        for shape in &SHAPES[..2] {
            for routine in ["rsb", "rs"] {
                check_graded(routine, &graded(n, width, *shape, 18.0, false), width, *shape);
            }
        }
    }
}

#[test]
fn independent_blocks_are_not_mixed() {
    let a = graded(30, 30, SHAPES[1], 18.0, false).map(|i, j, x| x * f64::from(i % 3 == j % 3));
    check_graded("rs", &a, 30, SHAPES[1]);
    let z = solved("rs", &a, 30).1;
    assert!((0..30).all(|j| (0..30).filter(|&i| z[(i, j)].re != 0.0).count() <= 10));
}

#[test]
fn a_batch_keeps_the_digits_of_its_graded_matrices() {
    for n in [3, 6] {
        let batch = SHAPES.map(|shape| graded(n, n, shape, 18.0, false));
        let mut z: Vec<f64> =
            (0..4 * n * n).map(|k| batch[k / n / n][(k % n, k / n % n)].re).collect();
        let (mut w, mut statuses, order) = (vec![0.0; 4 * n], [0; 4], n as Int);
        let (a, values, each) = (z.as_mut_ptr(), w.as_mut_ptr(), statuses.as_mut_ptr());
        // SAFETY: the arrays have the documented shapes.
        let status =
            unsafe { abi::eispack_rs_batch(order, order, 4, order * order, a, values, 1, a, each) };
        assert_eq!(status, 0);
        for (k, a) in batch.iter().enumerate() {
            let vectors = Dense::real(n, n, |i, j| z[(k * n + j) * n + i]);
            assert_graded_pairs(a, &w[k * n..][..n], &vectors, SHAPES[k].0);
        }
    }
}

/// The grading is strong enough to change the method, and mild enough for the steps to be right.
#[test]
fn reordering_changes_no_sign() {
    for n in [3, DIVIDE_ABOVE, DIVIDE_AND_MULTIPLY_ABOVE + 1] {
        let a = graded(n, n, SHAPES[1], 6.0, false);
        let by_steps = call("tql2").after(&given("tred2", &a, n).run()).run().get_matrix("z");
        assert!((&solved("rs", &a, n).1 - &by_steps).norm() < 1e-5, "rs, order {n}");

        let a = graded(n, n, SHAPES[1], 6.0, true);
        let reduced = given("htridi", &a, n).run();
        let v = call("tql2").matrix("z", &Dense::identity(n)).after(&reduced).run().get_matrix("z");
        let by_steps = call("htribk").int("m", n).matrix("zr", &v).after(&reduced).run();
        let change = &solved("ch", &a, n).1 - &by_steps.get_complex("z");
        assert!(change.norm() < 1e-5, "ch, order {n}");
    }
}

/// The zero on its diagonal makes the first shift of QL as large as t.
#[test]
fn a_graded_saddle_point_keeps_its_small_eigenvalue() {
    for t in [1e-7, 1e-9, 1e-20] {
        let a = Dense::from_rows(&[[t * t, t, 2.0 * t], [t, 0.0, 1.0], [2.0 * t, 1.0, 1.0]]);
        for matz in [0, 1] {
            let w = given("rs", &a, 3).int("matz", matz).run().get_vector("w");
            assert_digits([w[1]], &[-2.0 * t * t], "the small eigenvalue");
        }
    }
}
