//! Impossible sizes, indices and pointers get the documented code, and change no array.

use crate::common::abi::{Argument, BAD_ARGUMENT, Int, OPTIONAL, Role, last_error};
use crate::harness::arguments::is_leading;
use crate::harness::placement::is_address;
use crate::harness::{
    Arguments, Edge, Entry, Layout, Placed, Report, Trial, for_all_cases, is_unset,
};

const ORDERS: [usize; 2] = [6, 35];
const NEGATIVE: [Int; 2] = [-1, Int::MIN];

/// Whether the thread's last message names the routine and one of these arguments.
pub fn message_names(call: &Arguments, names: &[&str]) -> bool {
    let message = last_error();
    let mut words = message.split([' ', ',']).skip(2);
    // Both planes of a complex array may go by their stem.
    let is_named = |word| {
        names.iter().any(|&name| name == word || name.strip_suffix(['r', 'i']) == Some(word))
    };
    message.starts_with(&format!("{}: argument ", call.routine.name)) && words.any(is_named)
}

/// Makes the call through each entry after `spoil`, and expects a refusal that blames one of `names`.
fn expect_refusal(
    before: &Arguments,
    names: &[&str],
    report: &mut Report,
    spoil: impl Fn(&mut Placed),
) {
    for &entry in before.entries() {
        let mut placed = Placed::new(before, Layout::PLAIN);
        spoil(&mut placed);
        check_refusal(before, &placed.run(entry), entry, names, report);
    }
}

fn check_refusal(
    before: &Arguments,
    after: &Arguments,
    entry: Entry,
    names: &[&str],
    report: &mut Report,
) {
    let expected = match entry {
        Entry::C => BAD_ARGUMENT,
        Entry::Fortran if !before.has("ierr") => 0,
        Entry::Fortran => match (before.routine.name, names[0]) {
            // Without an order, any code but 0 serves.
            (_, "null n") => after.status.max(1),
            ("rsb", "mb") => after.int("n").saturating_mul(12),
            ("rsp", "nv") => after.int("n").saturating_mul(20),
            ("tridib", "m11" | "m") => {
                let is_inside = (1..=after.int("n") + 1).contains(&after.int("m11"));
                3 * after.int("n") + 1 + Int::from(is_inside)
            }
            _ => after.int("n").saturating_mul(10),
        },
    };
    report.require(
        after.status == expected,
        format_args!("{entry:?} got {}, not {expected}", after.status),
    );
    report
        .require(message_names(before, names), format_args!("the message is \"{}\"", last_error()));
    for (argument, array) in before.each().filter(|(argument, _)| !argument.shape.is_empty()) {
        report.require(
            array.has_bits_of(&after[argument.name]),
            format_args!("{} was changed", argument.name),
        );
    }
}

/// The values that an integer argument cannot have, given the others.
fn impossible_values(call: &Arguments, name: &str) -> Vec<Int> {
    let (routine, rows) = (call.routine.name, call.rows() as Int);
    let n = call.first_of(&["n", "igh"]).map_or(0, |name| call.int(name).abs());
    let nm = if call.has("stride") { n } else { rows.max(n) };
    let is_without_v = routine == "svd" && call.int("matv") == 0;
    let beyond = |limit: Int| vec![limit + 1, Int::MAX];
    let more = match name {
        "nm" if is_without_v => vec![0, rows - 1],
        "n" if is_without_v || call.has("ncu") => vec![],
        "nm" => vec![0, nm - 1],
        "ldvt" if call.has("stride") && call["vt"].is_null => vec![],
        _ if name.starts_with("ld") => vec![0, nm - 1],
        _ if name.strip_prefix("stride_").is_some_and(|of| call[of].is_null) => return vec![],
        _ if name.starts_with("stride") => vec![0, rows - 1],
        "n" if routine.starts_with("reduc") => return vec![nm + 1, -nm - 1, Int::MAX, Int::MIN],
        "n" if call.has("nm")
            && call.each().any(|(a, array)| a.shape.first() == Some(&"nm") && !array.is_null) =>
        {
            beyond(nm)
        }
        "n" if call.has("nm") && call.entries().len() == 2 => beyond(nm),
        "low" => vec![0, call.int("igh") + 2, Int::MAX],
        "igh" => beyond(n),
        "m11" => vec![0, n + 1, Int::MAX],
        "first" if call.int("which") == 1 => vec![0, n + 1, Int::MAX],
        "mb" if routine == "rsb" => vec![0, n + 1, Int::MAX],
        "mb" | "mbw" | "degree" => vec![0],
        "m" if routine.contains("svd") || routine == "minfit" => beyond(nm),
        "m" if routine == "rsm" => return beyond(n),
        "m" if ["tridib", "ratqr"].contains(&routine) => beyond(n),
        "k" if routine == "dominant" || ![0, 2].contains(&call.int("which")) => beyond(n),
        "nv" if routine == "rsp" => vec![0, n * (n + 1) / 2 - 1],
        "method" | "form" | "which" | "discs" | "problem" => beyond(6),
        "n" | "m" | "mm" | "ip" | "count" | "limit" | "ncu" | "nrvt" => vec![],
        _ => return vec![],
    };
    [&more[..], &NEGATIVE].concat()
}

#[test]
fn impossible_sizes_are_refused() {
    for_all_cases(&ORDERS, |Trial { before, .. }, report| {
        let is_integer =
            |argument: &&Argument| argument.role == Role::Value && !argument.is_floating();
        for Argument { name, .. } in before.routine.arguments.iter().filter(is_integer) {
            // A method that is given no matrix has no use for a leading dimension.
            let has_matrix =
                before.each().any(|(a, array)| a.shape.first() == Some(name) && !array.is_null);
            if is_leading(name)
                && !has_matrix
                && !before.has("stride")
                && before.entries().len() == 1
            {
                continue;
            }
            for value in impossible_values(before, name) {
                report.step(format_args!("{name} = {value}"));
                // Two sizes that do not fit each other share the blame.
                let partner = match *name {
                    "n" | "m" | "igh" if value.unsigned_abs() > 1 => "nm",
                    "m11" => "m",
                    "first" => "k",
                    "low" => "igh",
                    _ => name,
                };
                expect_refusal(before, &[name, partner], report, |placed| {
                    placed.misstate(name, value)
                });
            }
        }
    });
}

#[test]
fn index_arrays_are_checked_entry_by_entry() {
    for_all_cases(&ORDERS[..1], |Trial { before, .. }, report| {
        let is_input = |(argument, _): &(&Argument, _)| argument.role == Role::In;
        for (Argument { name, .. }, array) in before.each().filter(is_input) {
            let is_index = |k: usize| match *name {
                "int" | "ind" => !is_unset(array.values[k]),
                "scale" => !(before.size("low")..=before.size("igh")).contains(&(k + 1)),
                _ => false,
            };
            for k in (0..array.values.len()).filter(|&k| is_index(k)) {
                for value in [0, -1, ORDERS[0] as Int + 1, Int::MIN, Int::MAX] {
                    report.step(format_args!("{name}({}) = {value}", k + 1));
                    let mut spoilt = before.clone();
                    spoilt[name].values[k] = value.into();
                    expect_refusal(&spoilt, &[name], report, |_| ());
                }
            }
        }
    });
}

#[test]
fn null_pointers_are_refused() {
    for_all_cases(&ORDERS, |Trial { before, .. }, report| {
        for (argument, array) in before.each() {
            let name = argument.name;
            let is_optional = matches!(argument.role, Role::Work | Role::Status)
                || OPTIONAL.contains(&(before.routine.name, name));
            let entries = before
                .entries()
                .iter()
                .filter(|&&entry| entry == Entry::Fortran || argument.role != Role::Value);
            for &entry in entries.filter(|_| !array.is_null && !array.values.is_empty()) {
                report.step(format_args!("{name} is null"));
                let mut placed = Placed::new(before, Layout::PLAIN);
                placed.pass_null(name);
                let after = placed.run(entry);
                if !is_optional {
                    check_refusal(before, &after, entry, &[&format!("null {name}"), name], report);
                }
                report.require(!last_error().ends_with("internal error"), "it panicked");
            }
            if is_address(argument) && array.values[0] != 0.0 {
                report.step(format_args!("{name} is null"));
                expect_refusal(before, &[name, "a"], report, |placed| placed.misstate(name, 0));
            }
        }
    });
}

#[test]
fn order_zero_touches_nothing_but_ierr() {
    for_all_cases(&[1], |Trial { before, .. }, report| {
        for &entry in
            before.entries().iter().filter(|_| before.has("n") && before.entries().len() == 2)
        {
            let mut placed = Placed::new(before, Layout { edge: Some(Edge::End), ..Layout::PLAIN });
            placed.misstate("n", 0);
            let others = before
                .each()
                .filter(|(argument, _)| !matches!(argument.role, Role::Value | Role::Status));
            others.for_each(|(argument, _)| placed.pass_null(argument.name));
            report.require(placed.run(entry).status == 0, format_args!("{entry:?} failed"));
        }
    });
}
