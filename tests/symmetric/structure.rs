//! Matrices that fall into independent blocks, or whose reduction can end early.

use crate::common::compat::EXPLICIT_QL_SIGNS_UP_TO;
use crate::common::tuning::symmetric::{
    DECOUPLE_ABOVE, UNBLOCKED_BYTES, chased_below, two_stages_from,
};
use crate::common::{Dense, Random, assert_small, call};
use crate::dense::{complex, packed, real};
use crate::matrices::around;
use crate::{assert_eigenpairs, assert_same_spectrum};

/// Solves with and without vectors, and returns the eigenvalues.
fn solve(a: &Dense, name: &str) -> Vec<f64> {
    let (n, is_complex) = (a.rows, a.im().norm() > 0.0);
    let given = if is_complex { complex("ch", a) } else { real("rs", a) };
    let after = given.clone().int("matz", 1).run();
    let z = if is_complex { after.get_complex("z") } else { after.get_matrix("z") };
    let w = after.get_vector("w");
    assert_eigenpairs(a, &w, &z, name);
    assert_eq!(z.im().block(n - 1..n, 0..n).norm(), 0.0, "{name}: the last components are real");
    assert_same_spectrum(&given.int("matz", 0).run().get_vector("w"), &w, name);
    w
}

#[test]
fn blocks_and_mirror_images_are_solved() {
    for n in around([DECOUPLE_ABOVE, EXPLICIT_QL_SIGNS_UP_TO]).chain([EXPLICIT_QL_SIGNS_UP_TO + 2])
    {
        for a in [Random(1).symmetric(n), Random(2).hermitian(n)] {
            let mirrored = a.map(|i, j, x| x + a[(n - 1 - i, n - 1 - j)]);
            let kind = |i: usize| (i.min(n - 1 - i) + 1).trailing_zeros();
            let corner = |i: usize, j: usize| f64::from(i + j == 0);
            solve(&mirrored, "centrosymmetric");
            solve(&mirrored.map(|i, j, x| x * f64::from(kind(i) == kind(j))), "interleaved blocks");
            solve(&mirrored.map(|i, j, x| x + corner(i, j)), "all but centrosymmetric");
        }
    }
}

#[test]
fn a_membrane_has_its_known_frequencies() {
    let side = EXPLICIT_QL_SIGNS_UP_TO.isqrt() + 1;
    let distance =
        |i: usize, j: usize| (i / side).abs_diff(j / side) + (i % side).abs_diff(j % side);
    let a = Dense::real(side * side, side * side, |i, j| [4.0, -1.0, 0.0][distance(i, j).min(2)]);
    let line =
        |k: usize| 2.0 - 2.0 * ((k + 1) as f64 * std::f64::consts::PI / (side + 1) as f64).cos();
    let mut expected: Vec<f64> = (0..a.rows).map(|k| line(k / side) + line(k % side)).collect();
    expected.sort_by(f64::total_cmp);
    assert_same_spectrum(&solve(&a, "membrane"), &expected, "membrane");
    assert_same_spectrum(&packed("rsp", &a).int("matz", 1).run().get_vector("w"), &expected, "rsp");
}

/// The sums that make the two halves overflow here, but the eigenvalues do not.
#[test]
fn a_mirrored_matrix_near_overflow_keeps_its_eigenvalues() {
    let n = DECOUPLE_ABOVE + 2;
    let a = Dense::real(n, n, |i, j| if i == j { 1.5e308 } else { 1e300 });
    let w = real("rs", &a).int("matz", 0).run().get_vector("w");
    let mut expected = vec![1.5e308 - 1e300; n];
    expected[n - 1] += n as f64 * 1e300;
    assert_same_spectrum(&w, &expected, "near overflow");
}

#[test]
fn a_nan_in_one_block_is_an_error() {
    let n = DECOUPLE_ABOVE + 2;
    let a = Dense::real(n, n, |i, j| if (i, j) == (7, 7) { f64::NAN } else { f64::from(i == j) });
    let after = real("rs", &a).int("matz", 0).try_run();
    assert_eq!(after.get_int("ierr"), 1);
    assert!(after.get_vector("w").iter().all(|w| w.is_nan()));
}

#[test]
fn a_low_rank_ends_the_reduction() {
    for n in [100, (2 * UNBLOCKED_BYTES / size_of::<f64>()).isqrt() + 60] {
        let points = Random(3).vector(n);
        let kernel = Dense::real(n, n, |i, j| (-10.0 * (points[i] - points[j]).powi(2)).exp());
        let samples = Random(4).hermitian(n).block(0..n, 0..9);
        let shifted = kernel.map(|i, j, x| x + 0.1 * f64::from(i == j));
        solve(&(&samples * &samples.adjoint()), "covariance");
        for (name, a) in [("kernel", kernel), ("shifted kernel", shifted)] {
            let w = solve(&a, name);
            let reduced = real("tred1", &a).run();
            assert!(reduced.get_vector("e")[..n / 3].iter().all(|&e| e == 0.0), "{name}");
            let solved = call("imtql2").matrix("z", &Dense::identity(n)).after(&reduced).run();
            let z = call("trbak1").int("m", n).matrix("z", &solved.get_matrix("z")).after(&reduced);
            assert_eigenpairs(&a, &w, &z.run().get_matrix("z"), name);
        }
    }
}

/// Each entry is as small as noise, but together they move an eigenvalue by 190ε.
#[test]
fn entries_that_add_up_are_no_noise() {
    let (n, len, entry) = (256, 240, 0.8 * f64::EPSILON);
    let a = Dense::real(n, n, |i, j| if i == j { 1.0 } else { entry * f64::from(i.max(j) < len) });
    let largest = real("rs", &a).int("matz", 1).run().get_vector("w")[n - 1];
    assert_small((largest - 1.0 - (len - 1) as f64 * entry).abs(), 1, "the largest eigenvalue");
}

#[test]
fn a_band_in_full_storage_is_chased() {
    let n = EXPLICIT_QL_SIGNS_UP_TO + 1;
    let full = Random(5).symmetric(n);
    for width in [1, 2].into_iter().chain(around([chased_below(n, n) - 1, chased_below(n, 0) - 1]))
    {
        let a = full.map(|i, j, x| x * f64::from(i.abs_diff(j) <= width) + 3.0 * f64::from(i == j));
        let w = solve(&a, "band");
        assert_eigenpairs(&a, &w, &real("rsm", &a).int("m", 5).run().get_matrix("z"), "rsm");
    }
}

#[test]
fn a_low_rank_ends_the_first_of_two_stages() {
    let (m, rank) = (4, 30);
    let n = two_stages_from(m);
    let samples = Random(6).symmetric(n).block(0..n, 0..rank);
    let a = (&samples * &samples.adjoint()).map(|i, j, x| 0.5 * f64::from(i == j) - x);
    let gram = (&samples.adjoint() * &samples).map(|i, j, x| 0.5 * f64::from(i == j) - x);
    let mut expected = solve(&gram, "the Gram matrix");
    expected.resize(n, 0.5);
    assert_same_spectrum(&real("rs", &a).int("matz", 0).run().get_vector("w"), &expected, "values");
    assert_eigenpairs(&a, &expected, &real("rsm", &a).int("m", m).run().get_matrix("z"), "vectors");
}

/// The first reflections carry the one entry that is left from the top of the rest to its bottom.
#[test]
fn an_entry_that_a_pending_update_moves_is_not_dropped() {
    let n = two_stages_from(1);
    // The first panel has as many rows as leave whole tiles of 24.
    for row in [(n - 1) % 24 + 1, 24] {
        let is_linked = |i: usize, j: usize| (i.min(j), i.max(j)) == (0, n - 1);
        let diagonal = |i: usize| if i == row { 3.0 } else { 1.0 };
        let a =
            Dense::real(
                n,
                n,
                |i, j| if i == j { diagonal(i) } else { 0.5 * f64::from(is_linked(i, j)) },
            );
        let mut expected = vec![1.0; n];
        (expected[0], expected[n - 2], expected[n - 1]) = (0.5, 1.5, 3.0);
        assert_same_spectrum(
            &real("rsm", &a).int("m", 1).run().get_vector("w"),
            &expected,
            "moved",
        );
    }
}
