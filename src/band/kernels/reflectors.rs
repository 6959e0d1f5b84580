//! Storage for the reflectors of a bulge chase (the `hous` array of LAPACK's `sytrd_sb2st`).

use crate::matrix::{MatrixMut, Real, Result};
use crate::runtime::Workspace;
use crate::tuning::blas::CHASE_BATCH;

/// Each reflector is a column: τ, and then the vector. Those of one step lie together.
#[derive(Clone, Copy)]
pub struct ChaseReflectors<'a, R: Real> {
    pub(super) entries: MatrixMut<'a, R>,
    pub(super) layout: Layout,
}

#[derive(Clone, Copy)]
pub(super) struct Layout {
    pub order: usize,
    /// The length of the vectors.
    pub width: usize,
    /// Only the latest [`CHASE_BATCH`] sweeps are kept.
    is_batch: bool,
}

impl Layout {
    pub fn steps(self) -> usize {
        (self.order - 1).div_ceil(self.width)
    }

    /// How many reflectors the steps before this one have. Step k is in n − 1 − k·width sweeps.
    #[inline(always)]
    pub fn before(self, step: usize) -> usize {
        if self.is_batch {
            return step * CHASE_BATCH;
        }
        step * (self.order - 1) - self.width * step * step.saturating_sub(1) / 2
    }

    #[inline(always)]
    pub fn column(self, sweep: usize, step: usize) -> usize {
        self.before(step) + if self.is_batch { sweep % CHASE_BATCH } else { sweep }
    }
}

impl<'a, R: Real> ChaseReflectors<'a, R> {
    /// Sweeps in a batch. Batches start at multiples of this.
    pub const BATCH: usize = CHASE_BATCH;

    /// For all sweeps, in n²/2 entries, as [`apply`](Self::apply) needs them.
    pub fn all(order: usize, width: usize, ws: &'a Workspace) -> Result<Self> {
        Self::new(Layout { order, width, is_batch: false }, ws)
    }

    /// For one batch of sweeps, as [`accumulate`](Self::accumulate) needs them.
    pub fn batch(order: usize, width: usize, ws: &'a Workspace) -> Result<Self> {
        Self::new(Layout { order, width, is_batch: true }, ws)
    }

    fn new(layout: Layout, ws: &'a Workspace) -> Result<Self> {
        let (rows, count) = (layout.width + 1, layout.before(layout.steps()));
        Ok(Self { entries: ws.vector(rows * count)?.as_matrix(rows, count), layout })
    }
}
