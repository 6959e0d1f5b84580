//! Parallel loops.
//!
//! Work is cut into tasks by its size alone, and no task depends on which thread runs it, so
//! results have the same bits on any number of threads.

#[cfg(all(target_os = "linux", not(miri)))]
mod affinity;
#[cfg(all(target_os = "linux", not(miri)))]
mod cgroup;
mod count;
#[cfg(all(target_os = "linux", not(miri)))]
pub(super) mod glibc;
mod parts;
mod spawn;
mod stack;
pub(super) mod team;
#[cfg(test)]
mod tests;

use std::sync::{Mutex, MutexGuard};

pub use count::{set_thread_limit, thread_limit};
pub use parts::{Items, Ranges, Tiles};
use parts::{Parts, Views};

use super::Workspace;
use super::arena::Arena;
use crate::matrix::{Footprint, MatrixMut, Scalar};
use crate::tuning::runtime::{WORK_TO_SHARE, WORK_TO_START};

impl Workspace<'_> {
    /// Runs `task(k, part k, shared, workspace)` for each k below `count`, in any order.
    ///
    /// Views do not cross threads by themselves, so `task` can hold none: it gets its own part of
    /// `parts`, and the read-only views `shared`. Views may overlap, though. Unless their addresses
    /// show that no task can write what another uses, the tasks run on this thread, in order.
    ///
    /// `work` is the time of all tasks together, in multiply-adds of a matrix product (about 25 a
    /// nanosecond). It decides whether other threads help.
    pub fn split<P: Parts, V: Views + Copy>(
        &self,
        count: usize,
        mut parts: P,
        shared: V,
        work: usize,
        task: impl Fn(usize, P::Part, V, &Workspace) + Sync,
    ) {
        let is_parallel = count > 1 && self.would_share(work) && are_independent(&parts, &shared);
        let Some(team) = self.team.filter(|_| is_parallel) else {
            return (0..count).for_each(|k| task(k, parts.part(k), shared, &self.scope()));
        };
        let queue = Queue(Mutex::new((0..count, parts, shared)));
        let next = || {
            let (tasks, parts, shared) = &mut *queue.lock()?;
            tasks.next().map(|k| (k, parts.part(k), *shared))
        };
        let run_next = |arena: Arena| {
            if let Some((k, part, shared)) = next() {
                task(k, part, shared, &Workspace { arena, team: None });
            }
        };
        team.run(count, &run_next, &self.arena);
    }

    /// Whether a parallel loop of this much work may get help.
    pub fn would_share(&self, work: usize) -> bool {
        self.team.is_some_and(|team| {
            let enough = if team.has_started() { WORK_TO_SHARE } else { WORK_TO_START };
            work >= enough && thread_limit() > 1
        })
    }

    /// Runs `task` on each item, such as the chunks of a slice, as [`split`](Self::split).
    pub fn for_each<I>(&self, items: I, work: usize, task: impl Fn(I::Item, &Workspace) + Sync)
    where
        I: ExactSizeIterator<Item: Send> + Send,
    {
        self.split(items.len(), Items(items), (), work, |_, item, (), ws| task(item, ws));
    }

    /// Runs `task(first column, block, workspace)` on each block of `width` columns of `a`, as
    /// [`split`](Self::split). Transpose `a` for blocks of rows.
    pub fn for_column_blocks<T: Scalar>(
        &self,
        a: MatrixMut<T>,
        width: usize,
        work: usize,
        task: impl Fn(usize, MatrixMut<T>, &Workspace) + Sync,
    ) {
        let firsts = (0..a.cols()).step_by(width);
        self.for_column_blocks_with(a, width, firsts, work, task);
    }

    /// The same, with the next of `items` for each block in place of its first column.
    pub fn for_column_blocks_with<T: Scalar, I: ExactSizeIterator<Item: Send> + Send>(
        &self,
        a: MatrixMut<T>,
        width: usize,
        items: I,
        work: usize,
        task: impl Fn(I::Item, MatrixMut<T>, &Workspace) + Sync,
    ) {
        let (count, parts) = (items.len(), (column_blocks(a, width), Items(items)));
        self.split(count, parts, (), work, |_, (block, item), (), ws| task(item, block, ws));
    }
}

/// Gives task k the k-th block of `width` columns.
#[inline]
pub fn column_blocks<'a, T: Scalar>(
    a: MatrixMut<'a, T>,
    width: usize,
) -> impl Parts<Part = MatrixMut<'a, T>> {
    let cols = a.cols();
    Ranges::new(a, move |k| cols.min(k * width)..cols.min((k + 1) * width))
}

/// Whether `shared` is read-only, and each writable view has its entries to itself.
fn are_independent(parts: &dyn Views, shared: &dyn Views) -> bool {
    let (mut independent, mut index) = (true, 0);
    shared.footprints(&mut |_, writable| independent &= !writable);
    parts.footprints(&mut |own, writable| {
        index += 1;
        let mut other_index = 0;
        let mut compare = |other: Footprint, _| {
            other_index += 1;
            let clash = if other_index == index { own.repeats } else { own.may_overlap(other) };
            independent &= !(writable && clash);
        };
        parts.footprints(&mut compare);
        shared.footprints(&mut compare);
    });
    independent
}

/// What the threads of a loop take their tasks from.
struct Queue<V>(Mutex<V>);

// SAFETY: only `split` makes one. It cuts each part once, under the lock, after `are_independent` has
// shown that no task can write an entry that another one uses. Its own thread can reach no other view
// until the loop has ended.
unsafe impl<V> Sync for Queue<V> {}

impl<V> Queue<V> {
    /// `None` after a panic.
    fn lock(&self) -> Option<MutexGuard<'_, V>> {
        self.0.lock().ok()
    }
}
