//! The edges of what the routines accept, and what their messages say beyond them.

mod common;

use common::abi::{BAD_ARGUMENT, last_error};
use common::{Call, Dense, Random, call};

fn chain(routine: &str, n: usize) -> Call {
    let ones = vec![1.0; n];
    let start = call(routine).int("n", n).real("eps1", 0.0);
    start.vector("d", &vec![2.0; n]).vector("e", &ones).vector("e2", &ones)
}

fn random(rows: usize, cols: usize) -> Dense {
    let mut random = Random(rows as u64);
    Dense::real(rows, cols, |_, _| random.uniform())
}

#[test]
fn a_wide_svd_without_v_needs_only_its_own_rows() {
    for (m, n) in [(1, 2), (2, 5), (7, 41), (40, 150)] {
        for matu in [0, 1] {
            let svd = call("svd").int("m", m).int("n", n).matrix("a", &random(m, n));
            let svd = svd.int("matu", matu).int("matv", 0);
            let (padded, tight) = (svd.run(), svd.clone().int("nm", m).run());
            assert_eq!(tight.get_vector("w"), padded.get_vector("w"));
            let with_v = svd.int("nm", m).int("matv", 1).try_run();
            assert_eq!(with_v.get_int("ierr"), 10 * n as i32);
        }
    }
}

#[test]
fn rsm_takes_a_negative_count_for_none() {
    let rsm = call("rsm").int("n", 5).matrix("a", &random(5, 5));
    let values = |m: i32| rsm.clone().int("m", m).run().get_vector("w");
    assert_eq!([values(-1), values(i32::MIN)], [values(0), values(0)]);
}

#[test]
fn tridib_tells_which_index_is_out_of_range() {
    let select = |m11: i32, m: i32| chain("tridib", 4).int("m11", m11).int("m", m);
    for (m11, m, ierr) in [(0, 2, 13), (6, 0, 13), (3, 3, 14), (5, 1, 14), (2, -1, 14)] {
        assert_eq!(select(m11, m).try_run().get_int("ierr"), ierr, "m11 = {m11}, m = {m}");
        assert_eq!(select(m11, m).run_c().get_int("ierr"), BAD_ARGUMENT);
    }
    for (m11, m) in [(1, 4), (4, 1), (5, 0)] {
        select(m11, m).run();
    }
}

#[test]
fn a_matrix_that_is_not_definite_is_named_with_its_minor_and_triangle() {
    for (n, order) in [(1, 1), (3, 2), (20, 20), (150, 97)] {
        let b = Dense::real(n, n, |i, j| f64::from(i == j && i + 1 != order));
        for routine in ["rsg", "rsgab", "rsgba", "reduc", "reduc2"] {
            let pencil = call(routine).int("n", n).int("matz", 0);
            let after = pencil.matrix("a", &random(n, n)).matrix("b", &b).try_run();
            assert_eq!(after.get_int("ierr"), 7 * n as i32 + 1);
            let expected = format!(
                "{routine}: argument b is not positive definite in its leading minor of order \
                 {order}; the upper triangles of a and b are read, whereas rs reads the lower"
            );
            assert_eq!(last_error(), expected);
        }
    }
}

#[test]
fn other_failures_name_their_argument_and_index() {
    let message = |call: Call| {
        assert_ne!(call.try_run().get_int("ierr"), 0);
        last_error()
    };
    let t = Dense::real(4, 3, |i, j| if (i, j) == (2, 0) { -1.0 } else { 1.0 });
    assert_eq!(
        message(call("rt").int("n", 4).int("matz", 0).matrix("a", &t)),
        "rt: argument a cannot be symmetrized at row 3"
    );
    assert_eq!(
        message(call("figi").int("n", 4).matrix("t", &t)),
        "figi: argument t cannot be symmetrized at row 3"
    );
    assert_eq!(
        message(chain("bisect", 4).real("lb", 0.0).real("ub", 9.0).int("mm", 3)),
        "bisect: argument mm is too small for the 4 that are selected"
    );
    assert_eq!(
        message(chain("ratqr", 4).int("m", 1).int("type", 0).int("idef", -1)),
        "ratqr: argument idef claims the wrong sign for eigenvalue 4"
    );
    let tied = chain("tridib", 4).vector("e", &[0.0; 4]).vector("e2", &[0.0; 4]);
    assert_eq!(
        message(tied.int("m11", 1).int("m", 2)),
        "tridib: argument m divides a tie at eigenvalue 2"
    );
}
