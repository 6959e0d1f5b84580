//! Parallel loops.
//!
//! Work is cut into tasks by its size alone, and no task depends on which thread runs it, so
//! results have the same bits on any number of threads.

mod count;
mod spawn;
mod team;

use std::sync::{Mutex, PoisonError};

pub use count::{set_thread_limit, thread_limit};
pub(super) use team::Team;

use super::Workspace;
use crate::matrix::{MatrixMut, Scalar};

/// Multiply-adds at matrix-product speed that make it worth starting a thread.
const WORK_TO_START: usize = 4_000_000;
/// The same for handing work to threads that are already there.
const WORK_TO_SHARE: usize = 150_000;

impl Workspace<'_> {
    /// Runs `task(0)` to `task(count − 1)` in any order, each with a workspace of its own.
    ///
    /// `work` is the time of all tasks together, in multiply-adds of a matrix product (about 25 a
    /// nanosecond). It decides whether other threads help.
    pub fn parallel(&self, count: usize, work: usize, task: &(dyn Fn(usize, &Workspace) + Sync)) {
        match self.team {
            Some(team) if count > 1 && self.would_share(work) => {
                team.run(count, task, &self.serial());
            }
            _ => (0..count).for_each(|k| task(k, &self.scope())),
        }
    }

    /// Whether a parallel loop of this much work may get help.
    pub fn would_share(&self, work: usize) -> bool {
        self.team.is_some_and(|team| {
            let enough = if team.has_started() { WORK_TO_SHARE } else { WORK_TO_START };
            work >= enough && thread_limit() > 1
        })
    }

    /// Runs `task` on each item, such as the chunks of a slice, as [`parallel`](Self::parallel).
    pub fn for_each<I>(&self, items: I, work: usize, task: impl Fn(I::Item, &Workspace) + Sync)
    where
        I: ExactSizeIterator + Send,
    {
        if !self.would_share(work) {
            return items.for_each(|item| task(item, &self.scope()));
        }
        let count = items.len();
        let items = Mutex::new(items);
        self.parallel(count, work, &|_, ws| {
            let item = items.lock().unwrap_or_else(PoisonError::into_inner).next();
            if let Some(item) = item {
                task(item, ws);
            }
        });
    }

    /// Runs `task(first column, block, workspace)` on each block of `width` columns of `a`, as
    /// [`parallel`](Self::parallel). Transpose `a` for blocks of rows.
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
    pub fn for_column_blocks_with<T: Scalar, I: ExactSizeIterator + Send>(
        &self,
        a: MatrixMut<T>,
        width: usize,
        items: I,
        work: usize,
        task: impl Fn(I::Item, MatrixMut<T>, &Workspace) + Sync,
    ) {
        let cols = a.cols();
        // SAFETY: the blocks are disjoint, and a `Sync` task can hold no other view.
        let a = unsafe { Shared::new(a) };
        self.for_each(items.enumerate(), work, |(k, item), ws| {
            let first = k * width;
            task(item, a.get().block(.., first..cols.min(first + width)), ws);
        });
    }
}

/// Views that the tasks of one parallel loop share.
pub struct Shared<V>(V);

// SAFETY: `new` demands that the views are used without a race.
unsafe impl<V> Sync for Shared<V> {}

impl<V: Copy> Shared<V> {
    /// # Safety
    /// No task may write an entry that another one reads or writes.
    #[inline]
    pub unsafe fn new(views: V) -> Self {
        Self(views)
    }

    #[inline]
    pub fn get(&self) -> V {
        self.0
    }
}
