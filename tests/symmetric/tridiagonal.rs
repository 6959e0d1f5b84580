//! All eigenvalues and vectors of a tridiagonal matrix.

use std::f64::consts::PI;

use crate::common::compat::EXPLICIT_QL_SIGNS_UP_TO;
use crate::common::tuning::tridiagonal::{INTERPOLATE_FROM, MULTIPLIED_UP_TO};
use crate::common::{Dense, Random, assert_small};
use crate::matrices::{Tridiagonal, tridiagonal_orders, tridiagonals};
use crate::{assert_eigenpairs, assert_same_spectrum};

#[test]
fn every_routine_solves_every_matrix() {
    for n in tridiagonal_orders() {
        for t in tridiagonals(n) {
            let rst = t.call("rst").vector("w", &t.d).int("matz", 1).run();
            let w = rst.get_vector("w");
            assert_eigenpairs(&t.dense(), &w, &rst.get_matrix("z"), t.name);
            for routine in ["tql2", "imtql2"] {
                let after = t.call(routine).matrix("z", &Dense::identity(n)).run();
                assert_eigenpairs(
                    &t.dense(),
                    &after.get_vector("d"),
                    &after.get_matrix("z"),
                    t.name,
                );
            }
            for (routine, values) in [("tql1", "d"), ("imtql1", "d"), ("imtqlv", "w")] {
                assert_same_spectrum(&t.call(routine).run().get_vector(values), &w, t.name);
            }
        }
    }
}

#[test]
fn division_solves_large_matrices() {
    for n in [EXPLICIT_QL_SIGNS_UP_TO + 1, INTERPOLATE_FROM + 10] {
        for t in tridiagonals(n).iter().filter(|t| !["huge", "tiny", "zero"].contains(&t.name)) {
            let after = t.call("tql2").matrix("z", &Dense::identity(n)).run();
            assert_eigenpairs(&t.dense(), &after.get_vector("d"), &after.get_matrix("z"), t.name);
        }
    }
}

/// Nothing deflates here, so the last merge is on either side of where it starts to interpolate.
#[test]
fn a_large_matrix_multiplies_the_vectors_it_is_given() {
    for n in [INTERPOLATE_FROM - 1, INTERPOLATE_FROM] {
        let d = Random(4).vector(n);
        let t = Tridiagonal::new("near the Laplacian", n, |i| 1e-2 * d[i], |_| 1.0);
        let rst = t.call("rst").vector("w", &t.d).int("matz", 1).run();
        let (w, v) = (rst.get_vector("w"), rst.get_matrix("z"));
        assert_eigenpairs(&t.dense(), &w, &v, t.name);
        let q = Random(5).orthogonal(n);
        let after = t.call("tql2").matrix("z", &q).run();
        let z = &q.adjoint() * &after.get_matrix("z");
        assert_eigenpairs(&t.dense(), &after.get_vector("d"), &z, t.name);
    }
}

/// The halves are divided again before they multiply, and in one case the matrix splits there.
#[test]
fn products_with_the_vectors_of_blocks_are_merged() {
    let (n, d) = (2 * MULTIPLIED_UP_TO + 2, Random(4).vector(2 * MULTIPLIED_UP_TO + 2));
    for split in [0, n / 4] {
        let t = Tridiagonal::new("chain", n, |i| 0.1 * d[i], |i| f64::from(i != split));
        // The identity upside down, which is not taken for a diagonal matrix, plus a full row.
        let z =
            Dense::real(n, n, |i, j| f64::from(i + j == n - 1) + if i == 0 { d[j] } else { 0.0 });
        let after = t.call("tql2").matrix("z", &z).run();
        let product = after.get_matrix("z");
        let rest = |j: usize| (0..n - 1).map(|i| d[i] * product[(n - 1 - i, j)].re).sum::<f64>();
        let v = Dense::real(n, n, |i, j| match n - 1 - i {
            0 => (product[(0, j)].re - rest(j)) / (1.0 + d[n - 1]),
            row => product[(row, j)].re,
        });
        assert_eigenpairs(&t.dense(), &after.get_vector("d"), &v, t.name);
    }
}

/// Glued matrices have clusters of small eigenvalues, far below the glue, that are nearly tied.
#[test]
fn clusters_of_small_eigenvalues_keep_their_digits() {
    let glue = |i: usize| if i.is_multiple_of(21) { 1e6 } else { 1.0 };
    let t = Tridiagonal::new("glued", 21 * 20, |i| 3.0 + (i % 21) as f64, glue);
    let rst = t.call("rst").vector("w", &t.d).int("matz", 1).run();
    let w = rst.get_vector("w");
    assert_eigenpairs(&t.dense(), &w, &rst.get_matrix("z"), t.name);
    let by_bisection = t.call("tridib").int("m11", 1).int("m", w.len()).run().get_vector("w");
    for (x, y) in w.into_iter().zip(by_bisection) {
        assert!((x / y - 1.0).abs() < 1e-12, "{x} is not {y}");
    }
}

#[test]
fn the_laplacian_has_its_known_spectrum() {
    let n = 3000;
    let known: Vec<f64> =
        (1..=n).map(|k| 2.0 - 2.0 * (k as f64 * PI / (n + 1) as f64).cos()).collect();
    for routine in ["tql1", "tqlrat"] {
        assert_same_spectrum(
            &Tridiagonal::laplacian(n).call(routine).run().get_vector("d"),
            &known,
            routine,
        );
    }
}

#[test]
fn any_z_is_multiplied_by_the_vectors() {
    for n in [5, 40, 140] {
        let (t, z) = (Tridiagonal::random(n, 2), Random(3).real(n, n));
        let v = t.call("tql2").matrix("z", &Dense::identity(n)).run().get_matrix("z");
        let product = t.call("tql2").matrix("z", &z).run().get_matrix("z");
        assert_small((&product - &(&z * &v)).norm() / z.norm(), n, "z·V");
    }
}

/// Sturm counts, which check them, have that accuracy on a diagonally dominant matrix.
#[test]
fn graded_matrices_keep_their_small_eigenvalues() {
    for (n, decades) in [(7, 12.0), (30, 60.0), (120, 40.0), (40, 250.0)] {
        let shapes: [fn(f64) -> f64; 2] = [|x| x, |x| 1.0 - x];
        for shape in shapes {
            let root = |i: usize| 10_f64.powf(-0.5 * decades * shape(i as f64 / n as f64));
            let t = Tridiagonal::new(
                "graded",
                n,
                |i| root(i) * root(i),
                |i| 0.3 * root(i - 1) * root(i),
            );
            let below = |x: f64| {
                let mut pivot = 1.0;
                let is_negative = |&i: &usize| {
                    pivot = t.d[i] - x - if i > 0 { t.e[i] / pivot * t.e[i] } else { 0.0 };
                    pivot < 0.0
                };
                (0..n).filter(is_negative).count()
            };
            for routine in ["imtql1", "imtql2"] {
                let w = t.call(routine).matrix("z", &Dense::identity(n)).run().get_vector("d");
                for (k, x) in w.into_iter().enumerate() {
                    let is_bracketed =
                        below(x * (1.0 - 1e-12)) <= k && k < below(x * (1.0 + 1e-12));
                    assert!(
                        is_bracketed,
                        "{routine}: eigenvalue {k} of {n} over {decades} decades"
                    );
                }
            }
        }
    }
}

#[test]
fn entries_near_overflow_are_scaled() {
    let big = 2_f64.powi(1023);
    let t = Tridiagonal::new("largest", 2, |_| 0.0, |_| big);
    assert_eq!(t.call("tql1").run().get_vector("d"), [-big, big]);
}
