//! A user workspace keeps calls off the heap.

use std::ffi::c_void;
use std::ptr::null_mut;

use crate::common::abi::{BAD_ARGUMENT, Int, Role, eispack_set_threads};
use crate::harness::block::Block;
use crate::harness::cases::product;
use crate::harness::judge::equivalent;
use crate::harness::resources::{UNLIMITED, measured};
use crate::harness::{
    Arguments, Edge, Entry, Inputs, Layout, Placed, Report, Trial, for_all_cases, for_cases,
    isolated, isolated_each,
};
use crate::pressure::run_with;

unsafe extern "C" {
    safe fn eispack_workspace_size(rows: Int, cols: Int) -> usize;
    fn eispack_lend_workspace(buffer: *mut c_void, bytes: usize) -> Int;
}

/// Runs `body` with a buffer that ends at an unmapped page, is full of junk, and is not aligned.
fn with_buffer<O>(bytes: usize, body: impl FnOnce() -> O) -> O {
    let (bytes, block) = (bytes | 1, Block::in_pages(Edge::End, bytes | 1, 1, 0));
    // SAFETY: the block has these bytes, and is taken back before it ends.
    unsafe {
        block.at(block.first).write_bytes(0xff, bytes.min(4 << 20));
        assert_eq!(eispack_lend_workspace(block.at(block.first).cast(), bytes), 0);
        let outcome = body();
        assert_eq!(eispack_lend_workspace(null_mut(), 0), 0);
        outcome
    }
}

/// The size for this call, by the rule that the documentation gives.
fn documented_size(call: &Arguments) -> usize {
    let arrays =
        || call.each().filter(|(argument, array)| argument.role != Role::Work && !array.is_null);
    let n = call.first_of(&["n", "igh"]).map_or(0, |name| call.size(name));
    let rows = match call.routine.name {
        "polynomial" | "quadratic" => call["beta"].rows,
        "svd" | "minfit" => call.rows(),
        _ => n,
    };
    let cols = match call.routine.name {
        "polynomial" | "quadratic" => rows,
        "rsp" | "tred3" | "trbak3" | "nonlinear" => n,
        name if name.ends_with("_batch") => n,
        _ => arrays().map(|(_, array)| array.cols).max().unwrap(),
    };
    eispack_workspace_size(rows as Int, cols as Int)
}

fn run_off_the_heap(bytes: usize, before: &Arguments, report: &mut Report) -> Arguments {
    let mut placed = Placed::new(before, Layout::PLAIN);
    eispack_set_threads(4);
    if bytes >= documented_size(before) {
        placed.pass_no_scratch();
    }
    placed.run_within(Entry::C, |call| {
        let used = with_buffer(bytes, || measured(call));
        report.require(used.heap.requests + used.threads.requests == 0, format_args!("{used:?}"));
    })
}

/// A routine that is refused memory takes another path, and its bits show it.
fn check_stated_size(before: &Arguments, report: &mut Report) {
    let (bytes, (reference, used)) =
        (documented_size(before), run_with(UNLIMITED, before, Layout::PLAIN));
    report.require(
        reference.status == 0 && used.heap.peak <= bytes,
        format_args!("{bytes} bytes are stated: {used:?}"),
    );
    let after = run_off_the_heap(bytes, before, report);
    report.same_bits(&after, &reference);
}

#[test]
fn the_stated_size_is_enough_for_the_fastest_path() {
    let check = |trial: &Trial, report: &mut Report| check_stated_size(&trial.before, report);
    for_all_cases(&[3, 40, 110], check);
    for_cases(
        &[300],
        |case| ["rs", "ch", "rg", "cg", "rgg", "svd", "select_general"].contains(&case.label),
        check,
    );
}

/// At these sizes the fixed part of the bound no longer hides the part that grows with the rows.
#[test]
fn so_it_is_for_long_and_thin_problems() {
    const ROWS: usize = 30_000;
    let long = "tridib ratqr tinvit bandv/general select_tridiagonal sturm_count power/product";
    let long = long.split(' ').map(|label| (label, ROWS, 2));
    let tall = ["svd", "minfit"].map(|label| (label, 4, ROWS as Int));
    isolated_each(
        long.chain(tall).map(|call| (call.0.to_owned(), call)),
        |(label, n, m), report| {
            eispack_set_threads(1);
            let mut inputs =
                Inputs::seeded(n, 1.0).with("m", m).with("k", m).with("mm", m).with("mbw", 3);
            check_stated_size(inputs.before(label), report);
        },
    );
}

/// The methods that take over only at large orders have other needs.
#[test]
fn and_for_large_ones() {
    let calls = [("rs/values", 1000), ("rs", 700), ("rsm", 1000), ("rg/values", 600)];
    isolated_each(calls.map(|call| (call.0.to_owned(), call)), |(label, n), report| {
        eispack_set_threads(1);
        check_stated_size(Inputs::seeded(n, 1.0).with("m", 40).before(label), report);
    });
}

#[test]
fn a_smaller_buffer_serves_too() {
    for_cases(
        &[110],
        |case| case.is_driver(),
        |Trial { before, reference, .. }, report| {
            let after = run_off_the_heap(150_000, before, report);
            report.check(equivalent(before, &after, reference));
        },
    );
}

#[test]
fn a_buffer_belongs_to_its_thread_and_can_be_ended() {
    isolated(|report| {
        let before = Inputs::seeded(150, 1.0).before("rs").clone();
        let uses_heap = || run_with(UNLIMITED, &before, Layout::PLAIN).1.heap.peak > 0;
        with_buffer(documented_size(&before), || {
            report.require(!uses_heap() && !uses_heap(), "the lender used the heap");
            let is_apart = std::thread::scope(|scope| scope.spawn(uses_heap).join().unwrap());
            report.require(is_apart, "another thread used the buffer");
        });
        report.require(uses_heap(), "the buffer was not given back");
    });
}

#[test]
fn a_callback_cannot_disturb_the_buffer_of_its_caller() {
    unsafe extern "C" fn meddling(n: Int, x: *const f64, y: *mut f64, context: *mut c_void) -> Int {
        // SAFETY: the context is the one given below, and the vectors are the library's.
        unsafe {
            let inner = (*context.cast::<Option<Arguments>>()).take();
            let is_solved = inner.is_none_or(|inner| inner.run().status == 0);
            let is_refused = eispack_lend_workspace(null_mut(), 0) == BAD_ARGUMENT;
            product(n, x, y, context) + Int::from(!(is_solved && is_refused))
        }
    }

    isolated(|report| {
        let mut inputs = Inputs::seeded(150, 1.0);
        let (mut inner, reference) =
            (Some(inputs.before("rs").clone()), inputs.after("power/product").clone());
        let mut outer = inputs.before("power/product").clone();
        outer.set("product", meddling as *const () as usize as f64);
        outer.set("context", &raw mut inner as usize as f64);
        report
            .same_bits(&with_buffer(eispack_workspace_size(150, 150), || outer.run()), &reference);
    });
}

#[test]
fn impossible_sizes_do_no_harm() {
    assert_eq!(eispack_workspace_size(Int::MAX, Int::MAX), usize::MAX);
    assert_eq!(eispack_workspace_size(Int::MIN, -1), eispack_workspace_size(0, 0));
    let mut buffer = [0_u8];
    // SAFETY: the buffer is refused.
    let status = unsafe { eispack_lend_workspace(buffer.as_mut_ptr().cast(), usize::MAX) };
    assert_eq!(status, BAD_ARGUMENT);
}
