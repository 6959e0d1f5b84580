//! Real symmetric matrices, through the exported symbols.

mod common;

use common::{Dense, call};

#[test]
fn trbak1_applies_the_stored_reflection() {
    let a = Dense::from_rows(&[[1.0, 0.0], [0.5, 1.0]]);
    let call = call("trbak1")
        .int("n", 2)
        .int("m", 2)
        .matrix("a", &a)
        .vector("e", &[f64::NAN, -0.25])
        .matrix("z", &Dense::identity(2));
    assert_eq!(call.run().get_matrix("z"), Dense::diagonal(&[-1.0, 1.0]));
    assert_eq!(call.run_c().get_int("ierr"), 0);
}
