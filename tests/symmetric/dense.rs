//! Full symmetric and Hermitian matrices.

use crate::common::tuning::symmetric::{BY_ROWS_UP_TO, UNBLOCKED_BYTES, two_stages_from};
use crate::common::{Call, Dense, Random, abi, assert_small, call};
use crate::matrices::{around, dense_orders};
use crate::{assert_eigenpairs, assert_same_spectrum, matrices};

pub fn real(routine: &str, a: &Dense) -> Call {
    call(routine).int("n", a.rows).matrix("a", &a.lower())
}

pub fn packed(routine: &str, a: &Dense) -> Call {
    let rows: Vec<f64> = (0..a.rows).flat_map(|i| (0..=i).map(move |j| a[(i, j)].re)).collect();
    call(routine).int("n", a.rows).int("nv", rows.len()).vector("a", &rows)
}

pub fn complex(routine: &str, a: &Dense) -> Call {
    let im = a.im().lower().map(|i, j, x| if i == j { f64::NAN.into() } else { x });
    let folded =
        Dense::real(a.rows, a.rows, |i, j| if i >= j { a[(i, j)].re } else { a[(j, i)].im });
    call(routine).int("n", a.rows).matrix("ar", &a.lower()).matrix("ai", &im).matrix("a", &folded)
}

/// The eigenvalues and vectors of the tridiagonal matrix that a reduction left.
fn tridiagonal_pairs(reduced: &Call) -> (Vec<f64>, Dense) {
    let identity = Dense::identity(reduced.get_int("n") as usize);
    let solved = call("imtql2").matrix("z", &identity).after(reduced).run();
    (solved.get_vector("d"), solved.get_matrix("z"))
}

#[test]
fn real_drivers_solve_every_matrix() {
    for n in dense_orders() {
        for (name, a) in matrices::dense(n, false) {
            for given in [real("rs", &a), packed("rsp", &a)] {
                let after = given.clone().int("matz", 1).run();
                let w = after.get_vector("w");
                assert_eigenpairs(&a, &w, &after.get_matrix("z"), name);
                assert_same_spectrum(&given.int("matz", 0).run_c().get_vector("w"), &w, name);
            }
            let some = real("rsm", &a).int("m", n.div_ceil(3)).run();
            assert_eigenpairs(&a, &some.get_vector("w"), &some.get_matrix("z"), name);
        }
    }
}

#[test]
fn ch_solves_every_matrix() {
    for n in dense_orders() {
        for (name, a) in matrices::dense(n, true) {
            let after = complex("ch", &a).int("matz", 1).run();
            let (w, z) = (after.get_vector("w"), after.get_complex("z"));
            assert_eigenpairs(&a, &w, &z, name);
            assert_eq!(z.im().block(n - 1..n, 0..n).norm(), 0.0, "the last components are real");
            assert_same_spectrum(
                &complex("ch", &a).int("matz", 0).run_c().get_vector("w"),
                &w,
                name,
            );
        }
    }
}

#[test]
fn real_steps_fit_together() {
    let unblocked = (2 * UNBLOCKED_BYTES / size_of::<f64>()).isqrt();
    for n in [1, 2, 6, 100].into_iter().chain(around([BY_ROWS_UP_TO, unblocked])) {
        let a = Random(1).symmetric(n);
        let formed = real("tred2", &a).run();
        let (q, t) = (
            formed.get_matrix("z"),
            Dense::tridiagonal(&formed.get_vector("d"), &formed.get_vector("e")),
        );
        assert_small((&(&a * &q) - &(&q * &t)).norm() / a.norm(), n, "AQ − QT");
        assert_small(q.departure_from_orthonormal(), n, "Q");
        for (reduced, back) in
            [(real("tred1", &a).run(), "trbak1"), (packed("tred3", &a).run(), "trbak3")]
        {
            let (w, v) = tridiagonal_pairs(&reduced);
            let z = call(back)
                .int("m", n.min(40))
                .matrix("z", &v)
                .after(&reduced)
                .run()
                .get_matrix("z");
            assert_eigenpairs(&a, &w, &z, back);
        }
    }
}

#[test]
fn hermitian_steps_fit_together() {
    for n in [1, 2, 6, 257].into_iter().chain(around([BY_ROWS_UP_TO])) {
        let a = Random(2).hermitian(n);
        for (reduce, back) in [("htridi", "htribk"), ("htrid3", "htrib3")] {
            let reduced = complex(reduce, &a).run();
            assert!(reduced.get_vector("e").iter().all(|&e| e >= 0.0));
            let (w, v) = tridiagonal_pairs(&reduced);
            let z = call(back)
                .int("m", n.min(40))
                .matrix("zr", &v)
                .after(&reduced)
                .run()
                .get_complex("z");
            assert_eigenpairs(&a, &w, &z, back);
        }
    }
}

#[test]
fn one_and_two_stages_agree() {
    for (n, m) in
        [1, 40].into_iter().flat_map(|m| around([two_stages_from(m) - 1]).map(move |n| (n, m)))
    {
        let a = Random(3).symmetric(n);
        let some = real("rsm", &a).int("m", m).run();
        assert_eigenpairs(&a, &some.get_vector("w"), &some.get_matrix("z"), "some vectors");
        for none in [real("rs", &a).int("matz", 0), real("rsm", &a).int("m", 0)] {
            assert_same_spectrum(&none.run().get_vector("w"), &some.get_vector("w"), "no vectors");
        }
    }
}

/// A check of every pair would take many times as long as finding them.
#[test]
fn all_vectors_come_back_through_one_or_two_stages() {
    for n in around([two_stages_from(1 << 20) - 1]) {
        let a = Random(5).symmetric(n);
        let after = real("rs", &a).int("matz", 1).run();
        let (w, z) = (after.get_vector("w"), after.get_matrix("z"));
        let picked = [0, 1, n / 3, n / 2, n - 2, n - 1];
        let some = Dense::new(n, picked.len(), |i, j| z[(i, picked[j])]);
        assert_eigenpairs(&a, &picked.map(|j| w[j]), &some, "all vectors");
    }
}

/// What is left of it after one step is rounding noise, which decays into subnormal blocks.
#[test]
fn rsm_finds_the_null_vectors_of_a_rank_one_matrix() {
    let a = Dense::real(70, 70, |_, _| 1.0);
    let after = real("rsm", &a).int("m", 18).run();
    assert_eigenpairs(&a, &after.get_vector("w"), &after.get_matrix("z"), "ones");
}

#[test]
fn a_nan_is_an_error_at_once() {
    for (n, matz) in [(3, 0), (3, 1), (20, 0), (20, 1), (200, 1)] {
        let mut a = Random(4).symmetric(n);
        a[(n - 1, 1)] = f64::NAN.into();
        let given = real("rs", &a).int("matz", matz);
        let after = given.try_run();
        assert_eq!(after.get_int("ierr"), 1);
        assert!(after.get_vector("w").iter().all(|w| w.is_nan()));
        assert_eq!(given.run_c().get_int("ierr"), abi::NOT_FINITE);
        assert_eq!(abi::last_error(), "rs: argument a holds a NaN or an infinity");
    }
}

/// A reflection that only exchanges two rows must leave zeros, whose signs decide the next one.
#[test]
fn tred2_splits_a_permuted_matrix_of_pairs_exactly() {
    for half in [3, 5, 20, 40] {
        let (n, weights) = (2 * half, Random(9).vector(half));
        let a = Dense::real(n, n, |i, j| if i + j == n - 1 { weights[i.min(j)] } else { 0.0 });
        let e = real("tred2", &a).run().get_vector("e");
        assert!(e.iter().step_by(2).all(|&e| e == 0.0), "{e:?}");
        assert!(e.iter().skip(1).step_by(2).all(|e| weights.iter().any(|x| x.abs() == e.abs())));
    }
}
