//! The promises that every exported routine keeps, whatever program it is called in.
//!
//! `harness/cases.txt` has a valid call of each, or a rule for making one. The modules repeat those calls in hostile
//! circumstances, or spoil them, and compare with the plain call.

#![cfg(all(target_os = "linux", target_pointer_width = "64"))]

#[path = "../common/mod.rs"]
mod common;
mod harness;

mod arbitrary_calls;
mod bad_input;
mod float_state;
mod memory;
mod names;
mod not_finite;
mod pressure;
mod replay;
mod threads;
mod user_workspace;

use common::abi::ROUTINES;
use harness::{CASES, for_all_cases, for_cases, judge};

#[test]
fn every_routine_has_a_case() {
    let all = ROUTINES.iter().map(|routine| routine.name);
    let missing: Vec<_> = all.filter(|&name| CASES.iter().all(|case| case.label != name)).collect();
    assert!(missing.is_empty(), "cases.txt lacks {missing:?}");
}

#[test]
fn the_plain_calls_are_right() {
    for_all_cases(&[1, 2, 3, 7, 40], |trial, report| {
        if let Some(name) = judge::first_not_finite(&trial.reference) {
            report.fault(format_args!("{name} is not finite"));
        }
        // A rough tolerance gives rough vectors.
        if !trial.case.label.ends_with("rough") {
            report.check(judge::small_residual(&trial.before, &trial.reference));
        }
    });
}

#[test]
fn the_judge_notices_a_wrong_value() {
    for_cases(
        &[7],
        |case| case.is_driver(),
        |trial, report| {
            let mut wrong = trial.reference.clone();
            let values = wrong.first_of(&["w", "wr", "alfr", "d"]).unwrap();
            wrong[values].values[3] += 1e-3;
            let verdict = judge::equivalent(&trial.before, &wrong, &trial.reference);
            report.require(verdict.is_err(), "it passes as equivalent");
            let has_vectors = wrong.first_of(&["z", "zr"]).is_some()
                || ["svd", "minfit"].contains(&trial.case.label);
            let verdict = judge::small_residual(&trial.before, &wrong);
            report.require(verdict.is_err() || !has_vectors, "its residual is small");
        },
    );
}
