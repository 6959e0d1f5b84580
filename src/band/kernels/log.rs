//! Gathers the Q of a bulge chase from the reflections of a batch of sweeps: 4n³/3 flops.
//!
//! A reflection overlaps only those of the same and the next step in earlier sweeps. So the steps
//! may be taken from the last to the first, each for all sweeps of the batch, and a few rows of Q
//! then stay in the first-level cache for that many reflections.

use std::ops::Range;

use super::Record;
use crate::matrix::{MatrixMut, Real, Result, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::runtime::threads::Shared;
use crate::simd::{Simd, Span, with_simd};

/// Rows of Q in one task.
const TASK_ROWS: usize = 64;
/// Registers in a column of the strip that takes the batch at once.
const HEIGHT: usize = 4;

/// The reflections of a batch of sweeps.
#[derive(Clone, Copy)]
pub struct Log<'a, R: Real> {
    entries: MatrixMut<'a, R>,
}

impl<R: Real> Record<R> for Log<'_, R> {
    #[inline(always)]
    fn entry(&self, sweep: usize, step: usize) -> VectorMut<'_, R> {
        self.entries.column(step * Self::BATCH + sweep % Self::BATCH)
    }
}

impl<'a, R: Real> Log<'a, R> {
    /// Sweeps in a batch. Batches start at multiples of this.
    pub const BATCH: usize = 24;

    /// For a matrix of this order, and reflections of this length.
    pub fn new(order: usize, width: usize, ws: &'a Workspace) -> Result<Self> {
        let count = Self::BATCH * (order - 1).div_ceil(width);
        let entries = ws.vector(count * (width + 1))?.as_matrix(width + 1, count);
        Ok(Self { entries })
    }

    /// Multiplies Q, the product of all earlier sweeps, by the reflections of these.
    pub fn apply(self, q: MatrixMut<R>, sweeps: Range<usize>, ws: &Workspace) {
        let (n, width) = (q.rows(), self.entries.rows() - 1);
        let work = (4 * Self::BATCH * n).saturating_mul(n - sweeps.start);
        // SAFETY: the tasks only read the log.
        let log = unsafe { Shared::new(self) };
        ws.for_column_blocks(q.transposed(), TASK_ROWS, work, |top, rows, _| {
            let (log, rows) = (log.get(), rows.transposed());
            // A row of the identity never spreads beyond the step at which it is first met.
            let steps = (top + rows.rows() - 1).div_ceil(width);
            with_simd!(rows.has_contiguous_columns(), |simd| {
                let (lanes, mut done) = (simd.lanes::<R>(), 0);
                while done + HEIGHT * lanes <= rows.rows() {
                    let span = |v: usize| Span::full(simd, done + v * lanes);
                    let spans = [span(0), span(1), span(2), span(3)];
                    log.apply_to::<_, HEIGHT>(simd, rows, spans, steps, sweeps.clone());
                    done += HEIGHT * lanes;
                }
                for first in (done..rows.rows()).step_by(lanes) {
                    let span = Span::partial(simd, first..rows.rows());
                    log.apply_to(simd, rows, [span], steps, sweeps.clone());
                }
            });
        });
    }

    #[inline(always)]
    fn apply_to<S: Simd, const COUNT: usize>(
        self,
        simd: S,
        q: MatrixMut<R>,
        spans: [Span<R, S>; COUNT],
        steps: usize,
        sweeps: Range<usize>,
    ) {
        let (n, width) = (q.cols(), self.entries.rows() - 1);
        for step in (0..steps).rev() {
            for sweep in sweeps.start..sweeps.end.min(n - 1 - step * width) {
                let (first, entry) = (sweep + 1 + step * width, self.entry(sweep, step).read());
                let v = entry.part(1..=width.min(n - first));
                reflect(simd, q.block(.., first..), spans, entry.get(0), v);
            }
        }
    }
}

/// Multiplies these rows of the leading columns of Q by I − τ·v·vᵀ.
#[inline(always)]
fn reflect<R: Real, S: Simd, const COUNT: usize>(
    simd: S,
    q: MatrixMut<R>,
    spans: [Span<R, S>; COUNT],
    tau: R,
    v: Vector<R>,
) {
    let mut products = [simd.zero::<R>(); COUNT];
    for j in 0..v.len() {
        let (column, entry) = (q.column(j), simd.splat(v.get(j)));
        for k in 0..COUNT {
            products[k] = spans[k].load(column).mul_add(entry, products[k]);
        }
    }
    for product in &mut products {
        *product = *product * simd.splat(tau);
    }
    for j in 0..v.len() {
        let (column, entry) = (q.column(j), simd.splat(v.get(j)));
        for k in 0..COUNT {
            spans[k].store(column, products[k].neg_mul_add(entry, spans[k].load(column)));
        }
    }
}
