//! The recorded calls of the original EISPACK give the answers that they gave then.

use std::path::Path;

use serde_json::Value;

use crate::common::abi::ROUTINES;
use crate::common::{Complex, Dense, call};
use crate::harness::{
    Arguments, Array, Entry, Layout, Placed, Report, UNSET, is_unset, isolated_each,
};

/// Relative to the largest entry of the argument. Records have ten digits or more.
const TOLERANCE: f64 = 1e-9;

/// An entry that is not specified becomes a quiet NaN.
fn array(stored: &Value) -> Array {
    fn items(value: &Value) -> &[Value] {
        value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice)
    }
    let number = |x: &Value| x.as_f64().unwrap_or(if x.is_null() { f64::NAN } else { UNSET });
    match items(stored) {
        columns @ [Value::Array(first), ..] => {
            Array::new(first.len(), columns.len(), |i, j| number(&columns[j][i]))
        }
        column => Array::new(column.len(), 1, |i, _| number(&column[i])),
    }
}

fn repeat(routine: &str, record: &Value, report: &mut Report) {
    let mut before = Arguments::new(routine);
    for argument in before.routine.arguments {
        before[argument.name] = array(&record["before"][argument.name]);
    }
    let after = Placed::new(&before, Layout::PLAIN).run(Entry::Fortran);
    for (name, stored) in record["after"].as_object().unwrap() {
        let (expected, got) = (array(stored), &after[name.as_str()]);
        let slack = TOLERANCE * expected.known().fold(0.0, |largest, x| x.abs().max(largest));
        assert_eq!(expected.values.len(), got.values.len());
        let is_wrong = |&(_, (&want, &got)): &(usize, (&f64, &f64))| match want {
            _ if is_unset(want) => !got.is_nan(),
            _ => !want.is_nan() && (got.is_nan() || (got - want).abs() > slack),
        };
        if let Some((k, (want, got))) =
            expected.values.iter().zip(&got.values).enumerate().find(is_wrong)
        {
            report.fault(format_args!("entry {k} of {name} is {got}, and was {want}"));
        }
    }
}

/// The matrices are too bulky to store, and come from the minimal standard generator.
fn compare_signs(record: &Value, report: &mut Report) {
    let [n, mut state] = ["n", "seed"].map(|key| record[key].as_u64().unwrap() as usize);
    let mut next = |_, _| {
        state = state * 48271 % 2147483647;
        state as f64 / 2147483647.0 - 0.5
    };
    let probe = Dense::real(1, n, &mut next);
    let [first, second] = [(); 2].map(|()| Dense::real(n, n, &mut next).adjoint());
    let a = &first + &first.adjoint();
    let b = &(&second + &second.adjoint()) + &Dense::identity(n).scaled(n as f64);
    let start = |name| call(name).int("n", n).int("matz", 1);
    let z = match record["path"].as_str().unwrap() {
        "ch" => {
            let hermitian = a.map(|i, j, x| x + Complex::I * (second[(i, j)] - second[(j, i)]));
            start("ch").complex("a", &hermitian).run().get_matrix("zr")
        }
        "rsp" => {
            let packed: Vec<_> =
                (0..n).flat_map(|i| (0..=i).map(move |j| (i, j))).map(|at| a[at].re).collect();
            start("rsp").int("nv", packed.len()).vector("a", &packed).run().get_matrix("z")
        }
        "tred2_tql2" => {
            call("tql2").after(&start("tred2").matrix("a", &a).run()).run().get_matrix("z")
        }
        driver => start(driver).matrix("a", &a).matrix("b", &b).run().get_matrix("z"),
    };
    let signs: String =
        (&probe * &z).cells.iter().map(|x| if x.re > 0.0 { '+' } else { '-' }).collect();
    report.require(record["signs"] == signs, "eigenvectors have the other sign");
}

#[test]
fn the_answers_are_the_originals() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let directory = root.join("tests/recorded");
    // Only a packaged crate may lack the records.
    if !directory.exists() && root.join("Cargo.toml.orig").exists() {
        return;
    }
    let names = ROUTINES.iter().map(|routine| routine.name).filter(|&name| name != "jacobi");
    isolated_each(names.map(|name| (name.to_owned(), name)), |routine, report| {
        let lines = std::fs::read_to_string(directory.join(format!("{routine}.jsonl"))).unwrap();
        for line in lines.lines() {
            let record: Value = serde_json::from_str(line).unwrap();
            report.step(&record["case"]);
            match record.get("signs") {
                Some(_) => compare_signs(&record, report),
                None => repeat(routine, &record, report),
            }
        }
    });
}
