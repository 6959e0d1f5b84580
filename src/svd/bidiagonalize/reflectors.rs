//! One side's transformation, Q or P, as the reduction leaves it (LAPACK's `ormbr`).
//!
//! It is an ordering, and then for each run of steps their pivoting and their reflections. A run's
//! interchanges reach into its own vectors alone, so that short ones stay short.

use std::ops::Range;

use crate::matrix::{IndicesMut, MatrixMut, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::svd::grading::Interchanges;
use crate::transforms::block_reflector::Stored;
use crate::transforms::strips::apply_by_strips;

#[derive(Clone, Copy)]
pub struct Reflectors<'a, T: Scalar> {
    /// Vector k is in column k, from row k + `offset` to before row `ends[k]`.
    pub vectors: MatrixMut<'a, T>,
    offset: usize,
    pub ends: IndicesMut<'a>,
    pub taus: VectorMut<'a, T::Real>,
    /// That of the staircase form.
    pub ordering: Interchanges<'a>,
    /// Only a graded matrix has any.
    pub pivots: Interchanges<'a>,
    /// Steps in a run.
    pub run: usize,
    /// Room to list the steps whose reflection is not the identity.
    steps: IndicesMut<'a>,
}

impl<'a, T: Scalar> Reflectors<'a, T> {
    pub fn new(
        vectors: MatrixMut<'a, T>,
        offset: usize,
        graded: bool,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let count = vectors.cols();
        Ok(Self {
            vectors,
            offset,
            ends: ws.indices(count + offset)?,
            taus: ws.vector(count)?,
            ordering: Interchanges::new(vectors.rows(), ws)?,
            pivots: Interchanges::new(if graded { count + offset } else { 0 }, ws)?,
            run: count + offset,
            steps: ws.indices(count)?,
        })
    }

    /// The first step of the run that holds step k.
    pub fn start_of_run(self, k: usize) -> usize {
        k - k % self.run
    }

    /// C ← Q·C.
    pub fn apply(self, c: MatrixMut<T>, ws: &Workspace) {
        for run in self.runs().rev() {
            self.reflect(c, run.clone(), false, ws);
            self.pivots.undo_part(self.shifted(run), c);
        }
        self.ordering.undo(c);
    }

    /// C ← Q*·C.
    pub fn apply_adjoint(self, c: MatrixMut<T>, ws: &Workspace) {
        self.ordering.apply(c);
        for run in self.runs() {
            self.pivots.apply_part(self.shifted(run.clone()), c);
            self.reflect(c, run, true, ws);
        }
    }

    fn runs(self) -> impl DoubleEndedIterator<Item = Range<usize>> {
        let (count, run) = (self.taus.len(), self.run);
        (0..count).step_by(run).map(move |first| first..count.min(first + run))
    }

    /// The rows in which these steps have their pivots.
    fn shifted(self, steps: Range<usize>) -> Range<usize> {
        steps.start + self.offset..steps.end + self.offset
    }

    fn reflect(self, c: MatrixMut<T>, run: Range<usize>, is_reversed: bool, ws: &Workspace) {
        let mut count = 0;
        for k in run.clone().filter(|&k| self.taus.get(k) != T::Real::ZERO) {
            self.steps.set(count, k);
            count += 1;
        }
        let stored = |index: usize| {
            let k = self.steps.get(if is_reversed { count - 1 - index } else { index });
            let end = self.ends.get(if self.pivots.is_empty() { k } else { run.end - 1 });
            let vector = self.vectors.column(k).read();
            Stored {
                rows: k + self.offset..end,
                tau: self.taus.get(k),
                entry: move |i| vector.get(i),
            }
        };
        apply_by_strips(c, count, stored, ws);
    }
}
