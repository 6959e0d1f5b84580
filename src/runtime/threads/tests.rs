//! The parallel loop gives each task its own entries, and refuses threads to views that overlap.

use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};

use super::{Ranges, Tiles, are_independent, column_blocks, set_thread_limit};
use crate::matrix::{Complex, MatrixMut};
use crate::runtime::Workspace;

#[test]
fn tasks_on_other_threads_cover_each_entry_once() {
    set_thread_limit(3);
    Workspace::run(|ws| {
        let whole = ws.matrix::<f64>(20, 9).unwrap();
        let (a, weights) = (whole.block(..13, ..), whole.block(13.., ..));
        weights.fill(2.0);
        let (tiles, arrived) = (Tiles { matrices: &[a], height: 5, width: 4 }, AtomicUsize::new(0));
        ws.split(tiles.count(), tiles, weights.read(), usize::MAX, |_, ((i, j), tile), w, _| {
            // The first task waits for a second, which only another thread can start.
            arrived.fetch_add(1, SeqCst);
            while arrived.load(SeqCst) < 2 {
                std::thread::yield_now();
            }
            tile.fill_with(|r, c| tile.get(r, c) + w.get(0, 0) * (i + r + 13 * (j + c)) as f64);
        });
        assert!((0..13 * 9).all(|k| a.get(k % 13, k / 13) == 2.0 * k as f64));
    });
}

#[test]
fn views_that_overlap_are_not_independent() {
    Workspace::run(|ws| {
        let a = ws.matrix::<f64>(8, 8).unwrap();
        let (top, bottom) = (a.block(..4, ..), a.block(4.., ..));
        let cut = |a| column_blocks(a, 2);
        assert!(are_independent(&(cut(top), cut(bottom)), &()));
        assert!(are_independent(&cut(top), &bottom.transposed().read()));
        assert!(!are_independent(&cut(top), &bottom));
        assert!(!are_independent(&cut(top), &a.column(7).read()));
        assert!(!are_independent(&(cut(top), cut(a.block(3.., ..))), &()));
        assert!(!are_independent(&cut(a.column(0).as_spaced_matrix(4, 2, 3)), &()));
        let twice = MatrixMut::<Complex<f64>>::from_planes(top, top);
        assert!(!are_independent(&column_blocks(twice, 2), &()));
    });
}

#[test]
#[should_panic = "parts overlap"]
fn ranges_that_overlap_are_refused() {
    Workspace::run(|ws| {
        let parts = Ranges::new(ws.vector::<f64>(8).unwrap(), |k| 3 * k..3 * k + 4);
        ws.split(2, parts, (), 0, |_, x, (), _| x.fill(1.0));
    });
}
