//! Gathers the Q of a bulge chase from the reflections of a batch of sweeps: 4n³/3 flops.
//!
//! A reflection overlaps only those of the same and the next step in earlier sweeps. So the steps
//! may be taken from the last to the first, each for all sweeps of the batch, and a few rows of Q
//! then stay in the first-level cache for that many reflections.
//!
//! In LAPACK: the `VECT` option of `sbtrd`.

use std::ops::Range;

use super::reflectors::{ChaseReflectors, Layout};
use crate::matrix::{Matrix, MatrixMut, Real, Vector};
use crate::runtime::Workspace;
use crate::runtime::threads::column_blocks;
use crate::simd::{Simd, Span, with_simd};
use crate::tuning::blas::CHASE_Q_TASK_ROWS;

/// Registers in a column of the strip that takes the batch at once.
const HEIGHT: usize = 4;

impl<R: Real> ChaseReflectors<'_, R> {
    /// Multiplies Q, the product of all earlier sweeps, by the reflectors of this
    /// [batch](Self::batch).
    pub fn accumulate(self, q: MatrixMut<R>, sweeps: Range<usize>, ws: &Workspace) {
        let (n, layout) = (q.rows(), self.layout);
        let work = (4 * Self::BATCH * n).saturating_mul(n - sweeps.start);
        let (count, parts) =
            (n.div_ceil(CHASE_Q_TASK_ROWS), column_blocks(q.transposed(), CHASE_Q_TASK_ROWS));
        ws.split(count, parts, self.entries.read(), work, |task, rows, reflectors, _| {
            let rows = rows.transposed();
            // A row of the identity never spreads beyond the step at which it is first met.
            let steps = (task * CHASE_Q_TASK_ROWS + rows.rows() - 1).div_ceil(layout.width);
            let batch = Batch { reflectors, layout, steps, sweeps: sweeps.clone() };
            with_simd!(rows.has_contiguous_columns(), |simd| {
                let (lanes, mut done) = (simd.lanes::<R>(), 0);
                while done + HEIGHT * lanes <= rows.rows() {
                    let span = |v: usize| Span::full(simd, done + v * lanes);
                    batch.apply::<_, HEIGHT>(simd, rows, [span(0), span(1), span(2), span(3)]);
                    done += HEIGHT * lanes;
                }
                for first in (done..rows.rows()).step_by(lanes) {
                    batch.apply(simd, rows, [Span::partial(simd, first..rows.rows())]);
                }
            });
        });
    }
}

/// The first `steps` reflectors of some sweeps.
struct Batch<'a, R: Real> {
    reflectors: Matrix<'a, R>,
    layout: Layout,
    steps: usize,
    sweeps: Range<usize>,
}

impl<R: Real> Batch<'_, R> {
    #[inline(always)]
    fn apply<S: Simd, const COUNT: usize>(
        &self,
        simd: S,
        q: MatrixMut<R>,
        spans: [Span<R, S>; COUNT],
    ) {
        let (n, width) = (q.cols(), self.layout.width);
        for step in (0..self.steps).rev() {
            for sweep in self.sweeps.start..self.sweeps.end.min(n - 1 - step * width) {
                let first = sweep + 1 + step * width;
                let stored = self.reflectors.column(self.layout.column(sweep, step));
                let v = stored.part(1..=width.min(n - first));
                reflect(simd, q.block(.., first..), spans, stored.get(0), v);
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
