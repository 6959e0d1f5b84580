//! How much memory calls take, and what they do when it is refused.

use crate::common::abi::{Int, OUT_OF_MEMORY, eispack_set_threads};
use crate::harness::judge::equivalent;
use crate::harness::resources::{UNLIMITED, Used, rationed};
use crate::harness::{
    Arguments, Inputs, Layout, Placed, Trial, for_all_cases, for_cases, isolated_each,
};
use crate::memory::for_each_sharing;

/// The least order whose matrices do not fit in the memory that a call has on its stack.
const BEYOND_THE_STACK: usize = 101;

pub fn run_with(bytes: usize, before: &Arguments, layout: Layout) -> (Arguments, Used) {
    let (mut used, entry) = (Used::default(), before.entries()[0]);
    let after = Placed::new(before, layout)
        .run_within(entry, |call| used = rationed(bytes, UNLIMITED, call));
    (after, used)
}

fn is_eispack(call: &Arguments) -> bool {
    call.entries().len() == 2 && call.routine.name != "jacobi"
}

#[test]
fn small_orders_use_neither_heap_nor_threads() {
    let orders = [1, 2, 3, 4, 5, 8, 9, 10, 16, 17, 31, 32];
    for_cases(
        &orders,
        |case| Arguments::new(case.routine).entries().len() == 2,
        |Trial { before, .. }, report| {
            eispack_set_threads(4);
            if before.rows() <= 32 {
                let mut placed = Placed::new(before, Layout::PLAIN);
                placed.pass_no_scratch();
                placed.run_within(crate::harness::Entry::C, |call| {
                    let used = rationed(UNLIMITED, UNLIMITED, call);
                    report.require(
                        used.heap.requests + used.threads.requests == 0,
                        format_args!("{:?}", used.heap),
                    );
                });
            }
        },
    );
}

#[test]
fn eispack_routines_need_no_heap_and_other_functions_say_so_if_they_do() {
    for_all_cases(&[BEYOND_THE_STACK], |trial, report| {
        let mut check = |Trial { before, reference, .. }: &Trial, layout: Layout| {
            let heap = run_with(UNLIMITED, before, layout).1.heap;
            report.require(heap.left == 0, "it leaks");
            let mut budgets =
                vec![0, heap.peak / 3, heap.peak * 2 / 3, heap.peak.saturating_sub(1)];
            budgets.dedup();
            for bytes in budgets {
                report.step(format_args!(
                    "{bytes} of {} bytes, sharing {:?}",
                    heap.peak, layout.shared
                ));
                let (after, used) = run_with(bytes, before, layout);
                report.require(used.heap.left == 0, "it leaks");
                let refusal = if before.routine.name == "jacobi" {
                    10 * before.int("n")
                } else {
                    OUT_OF_MEMORY
                };
                if is_eispack(before) || after.status != refusal {
                    report.check(equivalent(before, &after, reference));
                }
            }
        };
        check(trial, Layout::PLAIN);
        for_each_sharing(trial, check);
    });
}

/// There is room for the copy of the matrix, and at most for the second stage's reflections.
#[test]
fn one_stage_serves_if_two_do_not_fit() {
    let n = 910;
    isolated_each([120, 160].map(|percent| (format!("{percent}%"), percent)), |percent, report| {
        let before = &Inputs::seeded(n, 1.0).with("m", 3).before("rsm").clone();
        let (reference, used) = run_with(UNLIMITED, before, Layout::PLAIN);
        let bytes = n * n * size_of::<f64>() * percent / 100;
        report.require(bytes < used.heap.peak, "nothing would be refused");
        let (after, used) = run_with(bytes, before, Layout::PLAIN);
        report.require(used.heap.left == 0, "it leaks");
        report.check(equivalent(before, &after, &reference));
    });
}

/// The cases, their order, other sizes, and the most reals of heap that they may take.
type Limit = (&'static str, usize, &'static [(&'static str, Int)], usize);

const LIMITS: [Limit; 7] = [
    ("rs rsm rsp rst tql2 imtql2 tred2", 700, &[], 700 * 700 * 5 / 2),
    ("tql1 tqlrat imtql1 imtqlv rst/values bisect tridib ratqr", 2000, &[], 16 * 2000),
    // It is linear in the order, and 50 MB at order 20000 with the caller's own arrays.
    ("rsb/values", 4000, &[("mb", 17)], 50_000_000 / 8 / 5 - 20 * 4000),
    ("rg rg/values rg/graded", 400, &[], 3 * 400 * 400),
    ("cg cg/values cg/graded", 300, &[], 2 * 3 * 300 * 300),
    ("minfit", 3, &[("m", 1_000_000), ("ip", 1)], 1_000_000 / 10),
    ("quadrature", 10_000, &[], 10_000_000 / 8 - 4 * 10_000),
];

#[test]
fn extra_memory_is_within_its_limits() {
    let calls = LIMITS
        .iter()
        .flat_map(|limit| limit.0.split(' ').map(move |label| (label.to_owned(), (label, limit))));
    isolated_each(calls, |(label, &(_, n, sizes, reals)), report| {
        eispack_set_threads(1);
        let mut inputs = sizes
            .iter()
            .fold(Inputs::seeded(n, 1.0), |inputs, &(name, size)| inputs.with(name, size));
        let (after, used) = run_with(UNLIMITED, inputs.before(label), Layout::PLAIN);
        let taken = used.heap.peak / size_of::<f64>();
        report.require(
            after.status == 0 && taken <= reals,
            format_args!("{taken} reals, not {reals}"),
        );
    });
}
