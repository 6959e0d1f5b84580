//! Threads, stacks and processes.

use std::ffi::c_void;
use std::sync::Barrier;
use std::thread;

use crate::common::abi::{Int, eispack_set_threads};
use crate::harness::block::Mapping;
use crate::harness::cases::product;
use crate::harness::resources::{UNLIMITED, Used, measured, rationed};
use crate::harness::{
    Arguments, Entry, Inputs, Layout, Placed, Report, Trial, for_all_cases, for_cases, isolated,
};

/// An order at which every driver that returns vectors starts threads.
const LARGE: usize = 420;

/// Calls with `limit` as the library's setting, while the system has only `available` threads.
fn run_on(limit: Int, available: usize, before: &Arguments) -> (Arguments, Used) {
    eispack_set_threads(limit);
    let mut used = Used::default();
    let after = Placed::new(before, Layout::PLAIN)
        .run_within(Entry::C, |call| used = rationed(UNLIMITED, available, call));
    (after, used)
}

/// The call starts threads, and has the bits that it has without them.
fn check_shared(before: &Arguments, report: &mut Report) {
    let (after, used) = run_on(3, UNLIMITED, before);
    report.require(used.threads.peak > 0, "no thread was started");
    report.same_bits(&after, &run_on(1, 0, before).0);
}

#[test]
fn results_have_the_same_bits_on_any_number_of_threads() {
    let is_repetition =
        |label: &str| label.ends_with("graded") || ["svd/left", "svd/right"].contains(&label);
    for_cases(
        &[LARGE],
        |case| case.is_driver() && !is_repetition(case.label),
        |trial, report| {
            for limit in [2, 5] {
                report.step(format_args!("{limit} threads"));
                let (after, Used { threads, .. }) = run_on(limit, UNLIMITED, &trial.before);
                report.same_bits(&after, &trial.reference);
                report.require(
                    threads.peak < limit as usize && threads.left == 0,
                    format_args!("{threads:?}"),
                );
                let has_vectors = after.first_of(&["z", "zr", "v"]).is_some();
                report.require(threads.peak > 0 || !has_vectors, "no thread was started");
            }
        },
    );
}

#[test]
fn so_do_those_of_the_steps_and_the_other_functions() {
    for_cases(
        &[200],
        |case| !case.is_driver(),
        |trial, report| {
            report.same_bits(&run_on(3, UNLIMITED, &trial.before).0, &trial.reference);
        },
    );
    isolated(|report| {
        for label in
            ["rs_batch", "ch_batch", "rg_batch", "sorted_svd_batch", "sorted_svd_complex_batch"]
        {
            report.step(label);
            check_shared(Inputs::seeded(6, 1.0).with("count", 3000).before(label), report);
        }
    });
}

#[test]
fn and_vectors_that_come_back_through_two_stages() {
    isolated(|report| {
        check_shared(Inputs::seeded(1100, 1.0).with("m", 100).before("rsm"), report);
    });
}

#[test]
fn a_call_makes_do_with_the_threads_that_the_system_grants() {
    for_cases(
        &[LARGE],
        |case| case.label == "rs",
        |trial, report| {
            for available in [0, 1] {
                let (after, Used { threads, .. }) = run_on(4, available, &trial.before);
                report.require(threads.requests == available + 1, format_args!("{threads:?}"));
                report.same_bits(&after, &trial.reference);
            }
        },
    );
}

/// Runs the call on several threads at once.
fn run_together(callers: usize, before: &Arguments) -> Vec<Arguments> {
    let start = Barrier::new(callers);
    let call = || {
        Placed::new(before, Layout::PLAIN).run_within(Entry::C, |call| {
            start.wait();
            call();
        })
    };
    thread::scope(|scope| {
        let threads: Vec<_> = (0..callers).map(|_| scope.spawn(call)).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}

#[test]
fn simultaneous_callers_get_the_bits_that_one_gets() {
    for_all_cases(&[37], |Trial { before, reference, .. }, report| {
        run_together(4, before).iter().for_each(|after| report.same_bits(after, reference));
    });
}

#[test]
fn simultaneous_callers_share_the_thread_limit() {
    const CALLERS: usize = 6;
    for_cases(
        &[LARGE],
        |case| case.label == "rs",
        |Trial { before, reference, .. }, report| {
            eispack_set_threads(3);
            let mut results = Vec::new();
            let used = measured(|| results = run_together(CALLERS, before));
            results.iter().for_each(|after| report.same_bits(after, reference));
            // Only a call that is alone may start helpers, and it starts two.
            report.require(used.threads.peak <= CALLERS + 2, format_args!("{:?}", used.threads));
        },
    );
}

/// The outer call cannot return before the inner one has, so any queue would be a deadlock.
#[test]
fn a_call_never_waits_for_another() {
    unsafe extern "C" fn waiting(n: Int, x: *const f64, y: *mut f64, context: *mut c_void) -> Int {
        // SAFETY: the context is the one given below.
        if let Some(inner) = unsafe { &mut *context.cast::<Option<Arguments>>() }.take() {
            let status = thread::spawn(move || inner.run().status).join();
            if status.ok() != Some(0) {
                return 1;
            }
        }
        // SAFETY: the library's promise.
        unsafe { product(n, x, y, context) }
    }

    isolated(|report| {
        eispack_set_threads(2);
        let mut inputs = Inputs::seeded(LARGE, 1.0);
        let mut inner = Some(inputs.before("rs").clone());
        let mut outer = inputs.before("power/product").clone();
        outer.set("product", waiting as *const () as usize as f64);
        outer.set("context", &raw mut inner as usize as f64);
        report.require(outer.run().status == 0 && inner.is_none(), "a call failed");
    });
}

/// How far below its caller's frame `call` writes to the stack.
fn stack_depth(call: &mut dyn FnMut()) -> usize {
    const PAINT: u8 = 0xa5;

    struct Task<'a> {
        call: &'a mut dyn FnMut(),
        top: usize,
    }

    extern "C" fn start(task: *mut c_void) -> *mut c_void {
        // SAFETY: the task outlives the thread, and its owner only waits.
        let task = unsafe { &mut *task.cast::<Task>() };
        let marker = 0_u8;
        task.top = std::hint::black_box(&raw const marker).addr();
        (task.call)();
        std::ptr::null_mut()
    }

    let stack = Mapping::new(1 << 20, libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE);
    let mut task = Task { call, top: 0 };
    // SAFETY: the stack is this function's own, and is read after its thread has ended.
    let untouched = unsafe {
        stack.start.write_bytes(PAINT, stack.len);
        let (mut attributes, mut thread) = (std::mem::zeroed(), std::mem::zeroed());
        libc::pthread_attr_init(&mut attributes);
        libc::pthread_attr_setstack(&mut attributes, stack.start.cast(), stack.len);
        assert_eq!(
            libc::pthread_create(&mut thread, &attributes, start, (&raw mut task).cast()),
            0
        );
        libc::pthread_join(thread, std::ptr::null_mut());
        (0..stack.len).take_while(|&k| stack.start.add(k).read() == PAINT).count()
    };
    task.top - (stack.start.addr() + untouched)
}

#[test]
fn a_call_needs_at_most_128_kib_of_stack() {
    let check = |Trial { before, .. }: &Trial, report: &mut crate::harness::Report| {
        eispack_set_threads(2);
        let mut depth = 0;
        Placed::new(before, Layout::PLAIN)
            .run_within(before.entries()[0], |call| depth = stack_depth(call));
        report.require(depth > 0 && depth <= 128 << 10, format_args!("{depth} bytes"));
    };
    for_all_cases(&[4, 20, 90], check);
    for_cases(&[LARGE], |case| ["rs", "ch", "rg", "rgg", "svd"].contains(&case.label), check);
}

#[test]
fn a_child_that_is_forked_during_a_threaded_call_can_make_one() {
    for_cases(
        &[LARGE],
        |case| case.label == "rs",
        |Trial { before, reference, .. }, _| {
            eispack_set_threads(2);
            let start = Barrier::new(2);
            thread::scope(|scope| {
                scope.spawn(|| {
                    before.run();
                    start.wait();
                    before.run();
                });
                start.wait();
                for _ in 0..3 {
                    isolated(|report| {
                        let (after, used) = run_on(2, UNLIMITED, before);
                        report.require(used.threads.peak == 1, "the child has no helper");
                        report.same_bits(&after, reference);
                    });
                }
            });
        },
    );
}
