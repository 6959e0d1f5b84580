//! Goes through a stack without the GIL, and takes it back now and then to let signals through.

use std::ops::Range;

use eispack::solvers::{BatchResult, Failed, Workspace, thread_limit};
use pyo3::prelude::*;

use crate::arrays::{Input, Scalar};
use crate::exceptions::exception;

/// Roughly the nanoseconds that a solver takes for each unit of n³.
#[derive(Clone, Copy)]
pub enum Cost {
    Hermitian = 1,
    Svd = 2,
    General = 4,
    Pencil = 16,
}

/// The work of one thread between two looks at the signals: about a tenth of a second. That hides
/// the start of the threads, and the 5 ms for which another thread may keep the GIL.
const CHUNK_WORK: usize = 1 << 27;

/// A call with less work than this keeps the GIL, as getting it back could take a thousand times as
/// long as the call.
const BRIEF_WORK: usize = 1 << 14;

/// The problems of one call.
pub struct Problems<'a, 'py> {
    py: Python<'py>,
    stack: &'a [usize],
    /// The largest dimension of a matrix.
    order: usize,
    /// Of each problem.
    work: usize,
}

impl<'a, 'py> Problems<'a, 'py> {
    pub fn new(py: Python<'py>, stack: &'a [usize], [m, n]: [usize; 2], cost: Cost) -> Self {
        // At the smallest orders, the lower powers of n take most of the time.
        let work =
            [m, n, m.min(n)].iter().fold(cost as usize, |work, x| work.saturating_mul(x + 4));
        Self { py, stack, order: m.max(n), work }
    }

    pub fn of<T: Scalar>(a: &'a Input<'py, T>, cost: Cost) -> Self {
        let real = Self::new(a.py(), a.stack(), [a.rows(), a.cols()], cost);
        Self { work: real.work.saturating_mul(if T::IS_COMPLEX { 3 } else { 1 }), ..real }
    }

    /// For a solver that shares a range of problems among the threads.
    pub fn in_batches(
        self,
        solve: impl FnMut(Range<usize>, &Workspace) -> BatchResult + Send,
    ) -> PyResult<()> {
        // A batch of one takes another path, so the thread count must not decide whether there is one.
        match CHUNK_WORK / self.work {
            0 | 1 => self.in_chunks(1, solve),
            len => self.in_chunks(len * thread_limit(), solve),
        }
    }

    pub fn one_by_one(
        self,
        mut solve: impl FnMut(usize, &Workspace) -> eispack::Result + Send,
    ) -> PyResult<()> {
        let len = (CHUNK_WORK / self.work).max(1);
        self.in_chunks(len, move |chunk, ws| {
            (chunk.enumerate()).try_for_each(|(index, k)| {
                solve(k, &ws.scope()).map_err(|error| Failed { index, error })
            })
        })
    }

    /// `solve` counts the index of a failure from the start of its chunk.
    fn in_chunks(
        self,
        len: usize,
        mut solve: impl FnMut(Range<usize>, &Workspace) -> BatchResult + Send,
    ) -> PyResult<()> {
        let (count, mut start) = (self.stack.iter().product::<usize>(), 0);
        let is_brief = self.work.saturating_mul(count) < BRIEF_WORK;
        while start < count {
            if start > 0 {
                self.py.check_signals()?;
            }
            // The last chunk takes a problem that would be left alone.
            let end = if len > 1 && count - start <= len + 1 { count } else { start + len };
            let size = self.order.max(end - start);
            let mut run = || Workspace::run_for_order(size, |ws| solve(start..end, ws));
            let outcome = if is_brief { run() } else { self.py.detach(run) };
            if let Err(Failed { index, error }) = outcome {
                return Err(exception(self.py, error, self.stack, start + index)?);
            }
            start = end;
        }
        Ok(())
    }
}
