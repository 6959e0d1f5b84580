//! SLATEC's signs. They are chosen for the whole process, so these tests are a program of their own.

mod common;
#[path = "symmetric/textbook.rs"]
mod textbook;

use std::path::Path;

use common::abi::{self, Int};
use common::compat::{EXPLICIT_QL_SIGNS_UP_TO, IMPLICIT_QL_SIGNS_UP_TO};
use common::tuning::symmetric::{LANEWISE_UP_TO, TWO_REGISTERS_UP_TO};
use common::tuning::tridiagonal::{DIVIDE_AND_MULTIPLY_ABOVE, UNROLLED_UP_TO};
use common::{Dense, Random, call};
use serde_json::Value;

unsafe extern "C" {
    safe fn eispack_set_signs(signs: Int) -> Int;
}

fn select_slatec() {
    assert_eq!(eispack_set_signs(1), 0);
}

/// A recorded scalar, vector or matrix, with NaN where it has no value.
fn recorded(value: &Value) -> Dense {
    let number = |entry: &Value| entry.as_f64().unwrap_or(f64::NAN);
    match value.as_array().map(Vec::as_slice) {
        Some(columns @ [Value::Array(first), ..]) => {
            Dense::real(first.len(), columns.len(), |i, j| number(&columns[j][i]))
        }
        Some(entries) => Dense::real(entries.len(), 1, |i, _| number(&entries[i])),
        None => Dense::real(1, 1, |_, _| number(value)),
    }
}

#[test]
fn the_vectors_are_those_of_the_recorded_calls() {
    select_slatec();
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    for routine in ["tql2", "imtql2", "rst", "rt", "rs", "rsp", "ch", "rsg", "rsgab", "rsgba"] {
        let file = root.join(format!("tests/recorded/slatec/{routine}.jsonl"));
        let (name, mut compared) = (if routine == "ch" { "zr" } else { "z" }, 0);
        for line in std::fs::read_to_string(file).unwrap().lines() {
            let record: Value = serde_json::from_str(line).unwrap();
            let Some(expected) = record["after"].get(name).map(recorded) else { continue };
            let arguments = record["before"].as_object().unwrap().iter();
            let given = arguments.fold(call(routine), |call, (k, x)| call.matrix(k, &recorded(x)));
            let found = given.try_run().get_matrix(name);
            let known = found.map(|i, j, x| if expected[(i, j)].is_nan() { 0.0.into() } else { x });
            let wanted = found.map(|i, j, _| expected[(i, j)]);
            let wanted = wanted.map(|_, _, x| if x.is_nan() { 0.0.into() } else { x });
            let error = (&known - &wanted).norm();
            assert!(error <= 1e-8 * wanted.norm(), "{routine}, {}: {error}", record["case"]);
            compared += usize::from(wanted.norm() > 0.0);
        }
        assert!(compared > 0, "{routine} has no record with vectors");
    }
}

#[test]
fn every_method_has_the_signs_of_the_sweeps() {
    select_slatec();
    for n in [UNROLLED_UP_TO, DIVIDE_AND_MULTIPLY_ABOVE] {
        textbook::assert_signs("tql2", n, true);
        textbook::assert_signs("tql2", n + 1, true);
    }
    textbook::assert_signs("tql2", EXPLICIT_QL_SIGNS_UP_TO, true);
    textbook::assert_signs("imtql2", IMPLICIT_QL_SIGNS_UP_TO, true);
}

#[test]
fn a_batch_has_the_signs_of_rs() {
    select_slatec();
    for n in [2, 3, TWO_REGISTERS_UP_TO, LANEWISE_UP_TO] {
        let (count, random) = (9, &mut Random(1));
        let batch: Vec<Dense> = (0..count).map(|_| random.symmetric(n)).collect();
        let mut z: Vec<f64> =
            (0..count * n * n).map(|k| batch[k / (n * n)][(k % n, k / n % n)].re).collect();
        let (mut w, mut statuses) = (vec![0.0; count * n], vec![0; count]);
        let ([order, problems], a) = ([n as Int, count as Int], z.as_mut_ptr());
        let (values, each) = (w.as_mut_ptr(), statuses.as_mut_ptr());
        // SAFETY: the arrays have the documented shapes.
        let status = unsafe {
            abi::eispack_rs_batch(order, order, problems, order * order, a, values, 1, a, each)
        };
        assert_eq!(status, 0);
        for (a, z) in batch.iter().zip(z.chunks(n * n)) {
            let alone = call("rs").int("n", n).int("matz", 1).matrix("a", a).run().get_matrix("z");
            assert!((&alone - &Dense::real(n, n, |i, j| z[i + j * n])).norm() < 1e-8, "order {n}");
        }
    }
}
