//! Some eigenvalues and vectors of a tridiagonal matrix.

use crate::common::{Call, assert_small, call};
use crate::matrices::{Tridiagonal, tridiagonals};
use crate::{assert_eigenpairs, assert_same_spectrum};

fn everywhere(call: Call, n: usize) -> Call {
    call.real("lb", f64::NEG_INFINITY).real("ub", f64::INFINITY).int("mm", n)
}

#[test]
fn every_finder_feeds_inverse_iteration() {
    for n in [1, 2, 7, 40, 110] {
        for t in tridiagonals(n) {
            let all = t.call("imtqlv").int("m", n).run();
            let finders = [
                everywhere(t.call("bisect"), n).run(),
                t.call("tridib").int("m11", 1).int("m", n).run(),
                t.call("ratqr").int("m", n).int("type", 1).int("idef", 0).run(),
            ];
            for found in finders.iter().chain([&all]) {
                assert_same_spectrum(&found.get_vector("w"), &all.get_vector("w"), t.name);
                let z = call("tinvit").after(found).run().get_matrix("z");
                assert_eigenpairs(&t.dense(), &found.get_vector("w"), &z, t.name);
            }
            let both = everywhere(t.call("tsturm"), n).run();
            let z = both.get_matrix("z");
            assert_small(t.dense().residual(&both.get_vector("w"), &z), n, t.name);
            assert_small(z.departure_from_orthonormal(), n, t.name);
        }
    }
}

#[test]
fn a_few_of_a_tight_cluster_are_orthogonal() {
    for t in
        tridiagonals(315).iter().filter(|t| ["glued Wilkinson", "one cluster"].contains(&t.name))
    {
        let found = t.call("ratqr").int("m", 25).int("type", 0).int("idef", 0).run();
        let (w, z) = (found.get_vector("w"), call("tinvit").after(&found).run().get_matrix("z"));
        assert!(w[..25].is_sorted_by(|a, b| a >= b) && found.get_vector("e2")[0] == 2.0);
        assert_small(t.dense().residual(&w, &z), 315, t.name);
        assert_small(z.departure_from_orthonormal(), 315, t.name);
    }
}

#[test]
fn the_interval_is_closed_below_and_open_above() {
    let t = Tridiagonal::new("diagonal", 4, |i| i as f64, |_| 0.0);
    let between = |mm| t.call("bisect").real("lb", 1.0).real("ub", 3.0).int("mm", mm).try_run();
    assert_eq!(between(2).get_vector("w"), [1.0, 2.0]);
    assert_eq!(between(2).get_ints("ind"), [2, 3]);
    assert_eq!((between(1).get_int("ierr"), between(1).get_int("m")), (13, 2));
}

#[test]
fn tridib_brackets_its_eigenvalues_or_reports_a_tie() {
    let t = Tridiagonal::random(50, 4);
    let all = t.call("tql1").run().get_vector("d");
    let found = t.call("tridib").int("m11", 11).int("m", 20).run();
    let (lb, ub) = (found.get_real("lb"), found.get_real("ub"));
    assert!(all[9] < lb && lb <= all[10] && all[29] < ub && ub <= all[30]);
    assert_same_spectrum(&found.get_vector("w"), &all[10..30], "inner indices");
    assert!(found.get_real("eps1") < 0.0);

    let tied = Tridiagonal::new("tied", 4, |i| [1.0, 2.0, 2.0, 3.0][i], |_| 0.0);
    let status = |m11, m| tied.call("tridib").int("m11", m11).int("m", m).try_run().get_int("ierr");
    assert_eq!([status(3, 2), status(1, 2), status(2, 2), status(2, 4)], [13, 14, 0, 14]);
}

#[test]
fn a_tolerance_is_kept_and_met() {
    let t = Tridiagonal::random(30, 5);
    let rough = everywhere(t.call("bisect"), 30).real("eps1", 1e-3).run();
    let exact = t.call("tql1").run().get_vector("d");
    assert!(rough.get_vector("w").iter().zip(exact).all(|(x, y)| (x - y).abs() <= 1e-3));
    assert_eq!(rough.get_real("eps1"), 1e-3);
}

#[test]
fn ratqr_checks_a_claim_of_definiteness() {
    let status = |smallest, idef| {
        let call = Tridiagonal::laplacian(6).call("ratqr").int("m", 2);
        call.int("type", smallest).int("idef", idef).try_run().get_int("ierr")
    };
    assert_eq!([status(1, 1), status(1, -1), status(0, -1)], [0, 0, 37]);
}

#[test]
fn a_value_that_is_no_eigenvalue_gets_a_zero_vector() {
    let call = Tridiagonal::laplacian(3).call("tinvit").int("m", 2).ints("ind", &[1, 1]);
    let after = call.vector("w", &[2.0, 2.5]).try_run();
    assert_eq!(after.get_int("ierr"), -2);
    let z = after.get_matrix("z");
    assert_small(
        Tridiagonal::laplacian(3).dense().residual(&[2.0], &z.block(0..3, 0..1)),
        3,
        "the good vector",
    );
    assert_eq!(z.block(0..3, 1..2).norm(), 0.0);
}
