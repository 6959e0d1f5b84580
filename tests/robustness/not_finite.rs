//! A NaN or an infinity in any one entry of the input gets the documented code and NaN results.

use crate::bad_input::message_names;
use crate::common::abi::{Argument, BAD_ARGUMENT, Int, NOT_FINITE, Role, last_error};
use crate::harness::judge::first_difference;
use crate::harness::{Arguments, Entry, Layout, Placed, Report, Trial, for_all_cases, is_unset};

const INFINITIES: [f64; 2] = [f64::INFINITY, f64::NEG_INFINITY];

/// The `ierr` that says that nothing is correct, where one is prescribed.
fn code(call: &Arguments) -> Option<Int> {
    const BY_QL: &str =
        "rst tql1 tql2 tqlrat imtql1 imtql2 imtqlv rs rsm rsp ch rsb rt rsg rsgab rsgba";
    const BY_QR: &str = "rg hqr hqr2 cg comqr comqr2 comlr comlr2 rgg qzit svd minfit bqr";
    let is_in = |names: &str| names.split(' ').any(|name| name == call.routine.name);
    (is_in(BY_QL).then_some(1)).or_else(|| is_in(BY_QR).then(|| call.int("n")))
}

fn check_fortran(spoilt: &Arguments, reference: &Arguments, report: &mut Report) {
    let after = Placed::new(spoilt, Layout::PLAIN).run(Entry::Fortran);
    let has_ierr = after.has("ierr");
    let is_right = code(spoilt).map_or(after.status != 0, |code| after.status == code);
    report.require(is_right || !has_ierr, format_args!("ierr is {}", after.status));
    // The outputs are the arrays that are only written or, failing those, the ones that are updated.
    let is_written =
        |(argument, _): (&Argument, _)| argument.role == Role::Out && argument.is_floating();
    let output = if after.results().any(is_written) { Role::Out } else { Role::InOut };
    for (Argument { name, is_real, role, .. }, array) in after.results() {
        let is_nan = |x: &f64| x.is_nan() && !is_unset(*x);
        let clean = &reference[name];
        let is_eigenvalue = ["w", "wr", "wi", "alfr", "alfi", "d"].contains(name)
            && !spoilt.routine.name.ends_with("invit");
        if is_eigenvalue && has_ierr {
            let mut wanted =
                array.values.iter().zip(&clean.values).filter(|pair| !is_unset(*pair.1));
            report
                .require(wanted.all(|pair| is_nan(pair.0)), format_args!("{name} is not all NaN"));
        } else if !has_ierr && *is_real && *role == output && clean.known().next().is_some() {
            report.require(array.values.iter().any(is_nan), format_args!("{name} has no NaN"));
        }
    }
}

fn check_entry(
    Trial { before, reference, .. }: &Trial,
    argument: &Argument,
    k: usize,
    poison: f64,
    report: &mut Report,
) {
    let (name, rows) = (argument.name, before[argument.name].rows);
    report.step(format_args!("{name}({},{}) = {poison}", k % rows + 1, k / rows + 1));
    let mut spoilt = before.clone();
    spoilt[name].values[k] = poison;
    let mut after = spoilt.run();
    if after.status == 0 {
        // An entry that a routine may ignore must then have no effect at all.
        after[name].values[k] = reference[name].values[k];
        let is_ignored =
            before[name].may_be_ignored && first_difference(&after, reference).is_none();
        return report.require(is_ignored, "it was not noticed");
    }
    // A tolerance, an option or an index that is NaN is also an impossible one.
    let is_refused = after.status == BAD_ARGUMENT && (argument.shape.is_empty() || name == "scale");
    report.require(
        after.status == NOT_FINITE || is_refused,
        format_args!("the status is {}", after.status),
    );
    report.require(
        message_names(before, &[name]),
        format_args!("the message is \"{}\"", last_error()),
    );
    if before.entries().len() == 2 && !is_refused {
        check_fortran(&spoilt, reference, report);
    }
}

/// Spoils the inputs' entries one at a time: all of them, or about `samples` of each argument.
fn check_entries(trial: &Trial, samples: usize, report: &mut Report) {
    for (argument, array) in trial
        .before
        .each()
        .filter(|(argument, _)| argument.is_floating() && argument.role != Role::Work)
    {
        let given: Vec<_> =
            (0..array.values.len()).filter(|&k| !is_unset(array.values[k])).collect();
        let chosen = given.iter().step_by(1 + given.len() / samples).chain(given.last());
        // Bounds, tolerances and the points of a Sturm count may be infinite.
        let may_be_infinite = argument.shape.is_empty()
            || (trial.case.routine, argument.name) == ("sturm_count", "x");
        for (&k, &infinity) in chosen.zip(INFINITIES.iter().cycle()) {
            check_entry(trial, argument, k, f64::NAN, report);
            if !may_be_infinite {
                check_entry(trial, argument, k, infinity, report);
            }
        }
    }
}

#[test]
fn every_entry_of_a_small_problem_is_looked_at() {
    for_all_cases(&[1, 2, 3, 4, 6], |trial, report| check_entries(trial, 100, report));
}

#[test]
fn so_are_the_entries_of_a_large_one() {
    for_all_cases(&[19, 67], |trial, report| check_entries(trial, 7, report));
}
