//! A loop that reuses a workspace allocates nothing, and nor do small arrays and batches.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use eispack::borrowed::Workspace;
use eispack::{Definite, Matrix, Result, Selection, Vectors, array, batch};

use crate::support::*;

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
}

struct Counting;

// SAFETY: it passes each request on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(block, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Those of this thread.
fn allocations<O>(call: impl FnOnce() -> Result<O>) -> usize {
    let before = ALLOCATIONS.get();
    call().unwrap();
    ALLOCATIONS.get() - before
}

#[test]
fn the_count_sees_a_function_that_returns_its_results() {
    let a = hermitian::<f64>(3, 0.0, 0);
    assert_eq!(allocations(|| eispack::hermitian(&a, Selection::All, Vectors::Yes)), 2);
}

/// Graded matrices take other paths, with more copies.
fn graded<T: Field>(a: &Matrix<T>) -> Matrix<T> {
    let entry = |i: usize, j: usize| {
        let x = a[(i, j)].into() * 0.5_f64.powi((60 * (i + j) / (a.rows() + a.cols())) as i32);
        T::of(x.re, x.im)
    };
    Matrix::from_fn(a.rows(), a.cols(), entry).unwrap()
}

/// Only the first call of a new workspace may allocate, and only once.
fn assert_reuses<A>(
    long: usize,
    inputs: [A; 2],
    mut call: impl FnMut(&mut Workspace, &A) -> Result,
) {
    let workspace = &mut Workspace::new();
    let counts = inputs.map(|input| allocations(|| call(workspace, &input)));
    assert_eq!(counts, [usize::from(long > 8), 0], "at order {long}");
}

fn eigenproblems<T: Field>(n: usize) {
    let (a, b) = (hermitian::<T>(n, 0.0, n), hermitian::<T>(n, 2.0 * n as f64, 1));
    let (mut w, mut z) = (vec![0.0; n], Strided::output(n, n, 1));
    let inputs = || [a.clone(), graded(&a)];
    assert_reuses(n, inputs(), |ws, a| ws.hermitian(a, &mut w, &mut z.view_mut()));
    assert_reuses(n, inputs(), |ws, a| ws.hermitian_values(a, &mut w));
    assert_reuses(n, inputs(), |ws, a| {
        ws.definite(Definite::Pencil, a, &b, &mut w, &mut z.view_mut())
    });
    let (a, mut w, mut z) = (dense::<T>(n, n, n), vec![C::ZERO; n], filled::<C>(n, n, 0.0));
    assert_reuses(n, [a.clone(), graded(&a)], |ws, a| ws.general(a, &mut w, &mut z));
}

fn svd<T: Field>(m: usize, n: usize) {
    let (a, k) = (dense::<T>(m, n, m), m.min(n));
    for (left, right) in [(k, k), (m, n)] {
        let (mut u, mut v) = (Strided::output(m, left, 1), Strided::output(n, right, 0));
        let mut s = vec![0.0; k];
        assert_reuses(m.max(n), [a.clone(), graded(&a)], |ws, a| {
            ws.svd(a, &mut s, &mut u.view_mut(), &mut v.view_mut())
        });
    }
}

#[test]
fn a_workspace_allocates_once() {
    for n in [3, 8, 9, 20, 33, 260] {
        eigenproblems::<f64>(n);
        eigenproblems::<C>(n);
    }
    for (m, n) in [(3, 3), (8, 8), (20, 20), (260, 260), (400, 3), (40, 300)] {
        svd::<f64>(m, n);
        svd::<C>(m, n);
    }
}

#[test]
fn a_workspace_serves_smaller_problems_and_grows_for_larger_ones() {
    let workspace = &mut Workspace::new();
    let counts = [40, 12, 40, 80, 40].map(|n| {
        let (a, mut w) = (hermitian::<f64>(n, 0.0, n), vec![0.0; n]);
        allocations(|| workspace.hermitian_values(&a, &mut w))
    });
    assert_eq!(counts, [1, 0, 0, 1, 0]);
}

fn arrays<T: Field, const N: usize>() {
    let rows = |a: &Matrix<T>| -> [[T; N]; N] {
        std::array::from_fn(|i| std::array::from_fn(|j| a[(i, j)]))
    };
    let (a, b) = (dense::<T>(N, N, N), rows(&hermitian(N, 2.0 * N as f64, 1)));
    for a in [rows(&a), rows(&graded(&a))] {
        let counts = [
            allocations(|| array::hermitian(&a)),
            allocations(|| array::definite(Definite::Pencil, &b, &b)),
            allocations(|| array::general(&a)),
            allocations(|| array::svd(&a)),
        ];
        assert_eq!(counts, [0; 4], "at order {N}");
    }
}

#[test]
fn arrays_need_no_heap_up_to_order_16() {
    arrays::<f64, 3>();
    arrays::<C, 8>();
    arrays::<C, 16>();
}

#[test]
fn a_batch_of_small_matrices_needs_no_heap() {
    let a = [[[2.0, 1.0, 0.0], [1.0, 3.0, 1.0], [0.5, 1.0, 5.0]]; 50];
    let (mut w, mut u, mut v) = ([[0.0; 3]; 50], a, a);
    let (mut values, mut vectors) = ([[C::ZERO; 3]; 50], [[[C::ZERO; 3]; 3]; 50]);
    assert_eq!(allocations(|| batch::hermitian(&a, &mut w, &mut u)?.all()), 0);
    assert_eq!(allocations(|| batch::svd(&a, &mut w, &mut u, &mut v)?.all()), 0);
    assert_eq!(allocations(|| batch::general(&a, &mut values, &mut vectors)?.all()), 0);
}
