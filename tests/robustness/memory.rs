//! A routine touches only the entries that are its own, wherever and however they lie.

use crate::common::abi::Role;
use crate::harness::judge::equivalent;
use crate::harness::{Edge, Entry, Layout, Placed, Trial, for_all_cases, for_cases};

/// Each of the smallest has code of its own. The others are not multiples of a register's width, and
/// lie on both sides of the switch to blocked methods.
const ORDERS: [usize; 9] = [1, 2, 3, 4, 5, 13, 32, 33, 131];

#[test]
fn arrays_may_touch_unmapped_pages_and_inputs_may_be_read_only() {
    for_all_cases(&ORDERS, |Trial { before, reference, .. }, report| {
        let mut before = before.clone();
        // A tolerance is stored only when it is reset.
        if before.has("eps1") && before["eps1"].values[0] > 0.0 {
            before["eps1"].is_literal = true;
        }
        let before = &before;
        let entries = before.entries().iter().cycle();
        for (&entry, (edge, padding)) in
            entries.zip([(Edge::End, 0), (Edge::Start, 0), (Edge::End, 3)])
        {
            report.step(format_args!("{entry:?}, at the {edge:?}, with {padding} more rows"));
            let layout = Layout { edge: Some(edge), padding, ..Layout::PLAIN };
            report.same_bits(&Placed::new(before, layout).run(entry), reference);
        }
    });
}

/// Every column is between unmapped pages, so this also shows that no padding row is read.
#[test]
fn matrices_may_span_more_entries_than_an_integer_counts() {
    for_all_cases(&[3, 4, 13, 70], |Trial { before, reference, .. }, report| {
        for edge in [Edge::End, Edge::Start] {
            report.step(format_args!("columns at the {edge:?}"));
            let layout = Layout { edge: Some(edge), is_sparse: true, ..Layout::PLAIN };
            report.same_bits(&Placed::new(before, layout).run(before.entries()[0]), reference);
        }
    });
}

/// In every other test those entries hold signalling NaN, which a comparison could overlook.
#[test]
fn entries_outside_the_input_have_no_effect() {
    for_all_cases(&[2, 3, 4, 13, 70], |Trial { before, reference, .. }, report| {
        for filler in [1.25e300, -0.123456789] {
            report.step(format_args!("with {filler:e} there"));
            let layout = Layout { filler, padding: 1, ..Layout::PLAIN };
            report.same_bits(&Placed::new(before, layout).run(Entry::C), reference);
        }
    });
}

#[test]
fn c_callers_need_no_scratch() {
    for_all_cases(&[1, 4, 70], |Trial { before, reference, .. }, report| {
        if before.each().any(|(argument, _)| argument.role == Role::Work) {
            let mut placed = Placed::new(before, Layout::PLAIN);
            placed.pass_no_scratch();
            report.same_bits(&placed.run(Entry::C), reference);
        }
    });
}

type Pairs = &'static [(&'static str, &'static str)];

/// The cases, and their arguments that may be the same array. The second of a pair survives, except
/// for `e2`.
const SHARING: [(&str, Pairs); 13] = [
    ("tred2 rs jacobi rsm/values rsg rsgab rsgba rs_batch", &[("a", "z")]),
    ("tred1 tred3 htridi htrid3 bandr bandr/values figi", &[("e", "e2")]),
    ("rs rs/values", &[("fv1", "fv2")]),
    ("rs/values rsg/values", &[("a", "z")]),
    ("svd svd/tall svd/wide svd/values svd/left svd/right", &[("a", "u")]),
    ("svd/right", &[("a", "v")]),
    ("svd/right", &[("a", "u"), ("a", "v")]),
    ("ratqr ratqr/largest", &[("d", "w"), ("e2", "bd")]),
    ("ch_batch jacobi_method", &[("ar", "zr"), ("ai", "zi")]),
    ("givens", &[("ar", "hr"), ("ai", "hi")]),
    ("schur", &[("ar", "tr"), ("ai", "ti")]),
    ("deflate", &[("ar", "br"), ("ai", "bi")]),
    ("lift", &[("yr", "zr"), ("yi", "zi")]),
];

/// Repeats `check` for each way in which the trial's arguments may be shared. It gets a trial that
/// does not ask for the results that sharing overwrites.
pub fn for_each_sharing(trial: &Trial, mut check: impl FnMut(&Trial, Layout)) {
    for &(labels, shared) in &SHARING {
        if labels.split(' ').any(|label| label == trial.case.label) {
            let (mut before, mut reference) = (trial.before.clone(), trial.reference.clone());
            for &(first, second) in shared {
                let lost = if second == "e2" { second } else { first };
                for call in [&mut before, &mut reference] {
                    call[lost].is_destroyed = true;
                }
            }
            check(&Trial { before, reference, ..*trial }, Layout { shared, ..Layout::PLAIN });
        }
    }
}

#[test]
fn arguments_may_be_the_same_array() {
    let is_shared =
        |label| SHARING.iter().any(|row| row.0.split(' ').any(|listed| listed == label));
    for_cases(
        &[1, 2, 3, 4, 13, 33, 150],
        |case| is_shared(case.label),
        |trial, report| {
            for_each_sharing(trial, |Trial { before, reference, .. }, layout| {
                report.step(format_args!("{:?}", layout.shared));
                let after = Placed::new(before, layout).run(before.entries()[0]);
                report.check(equivalent(before, &after, reference));
            });
        },
    );
}

#[test]
fn real_and_imaginary_parts_may_interleave() {
    for_all_cases(&[1, 3, 4, 13, 70], |Trial { before, reference, .. }, report| {
        if before.first_of(&["ai", "hi", "zi"]).is_some() {
            let layout = Layout { interleaves: true, edge: Some(Edge::End), ..Layout::PLAIN };
            report.same_bits(&Placed::new(before, layout).run(before.entries()[0]), reference);
        }
    });
}
