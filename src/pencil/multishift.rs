//! The QZ iteration for large pencils: early deflation and sweeps with many shifts, in turn (Kågström
//! and Kressner, SIAM J. Matrix Anal. Appl. 29, 2006; LAPACK's `laqz0`). Blocks that have become small
//! are finished in a window by double shifts.

use std::ops::Range;

use super::deflation::{Negligible, last_block};
use super::double_shift::{self, MOST_SWEEPS, wanted_part};
use super::early_deflation::deflate_early;
use super::kernels::Pencil;
use super::shifts::Shifts;
use super::sweep::Sweep;
use super::window::Window;
use crate::matrix::{Error, Real, Result};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::tuning::pencil::{ENOUGH_DEFLATED, MULTISHIFT_ABOVE, bulges_and_window};

/// Rounds without a deflation after which the shifts are exceptional.
const PATIENCE: usize = 5;

/// Makes the A of a Hessenberg-triangular pencil quasi-triangular, and updates Z. Without Z, only the
/// diagonal blocks are kept up to date. On failure, the rows after the error's index are finished.
pub fn iterate<R: Real>(pencil: &Pencil<R>, negligible: Negligible<R>, ws: &Workspace) -> Result {
    let (n, ws) = (pencil.order(), &ws.scope());
    if n > SMALL_ORDER
        && !pencil.is_interleaved()
        && let Ok(iteration) = Iteration::new(pencil, negligible, ws)
    {
        return iteration.run(pencil, ws);
    }
    double_shift::iterate(pencil, 0..n, negligible)
}

struct Iteration<'a, R: Real> {
    negligible: Negligible<R>,
    shifts: &'a mut [Shifts<R>],
    /// The order of the window for early deflation.
    searched: usize,
    window: Window<'a, R>,
    sweep: Sweep<'a, R>,
}

impl<'a, R: Real> Iteration<'a, R> {
    fn new(pencil: &Pencil<R>, negligible: Negligible<R>, ws: &'a Workspace) -> Result<Self> {
        let n = pencil.order();
        let (bulges, searched) = bulges_and_window(n);
        let swept = Sweep::<R>::window_order(bulges).min(n);
        Ok(Self {
            negligible,
            shifts: ws.slice(bulges, Shifts::ZERO)?,
            searched,
            window: Window::new(pencil, swept, searched.max(MULTISHIFT_ABOVE).min(n), ws)?,
            sweep: Sweep::new(n, bulges, ws)?,
        })
    }

    fn run(mut self, pencil: &Pencil<R>, ws: &Workspace) -> Result {
        let (mut end, mut stalls) = (pencil.order(), 0);
        while end > 0 {
            let block = last_block(pencil, 0..end, self.negligible);
            let (part, range) = wanted_part(pencil, block.clone());
            let deflated = if block.len() <= 2 {
                block.len()
            } else if block.len() <= MULTISHIFT_ABOVE.max(self.searched) {
                let failure = Error::NoConvergence { index: end };
                self.finish(&part, range, ws).map_err(|_| failure)?;
                block.len()
            } else if stalls < MOST_SWEEPS {
                self.round(&part, range, stalls, ws)
            } else {
                return Err(Error::NoConvergence { index: end });
            };
            end -= deflated;
            stalls = if deflated == 0 { stalls + 1 } else { 0 };
        }
        Ok(())
    }

    fn finish(&self, pencil: &Pencil<R>, block: Range<usize>, ws: &Workspace) -> Result {
        let mut copy = self.window.open_collecting(pencil, block.clone());
        if block.end == pencil.order() {
            copy.q = copy.q.block(..0, ..);
        }
        if pencil.z.is_empty() {
            copy.z = copy.z.block(..0, ..);
        }
        double_shift::iterate(&copy, 0..block.len(), self.negligible)?;
        self.window.close(&copy, pencil, block, ws);
        Ok(())
    }

    /// An early deflation and, unless that did well, a sweep. Returns the rows that were split off.
    fn round(
        &mut self,
        pencil: &Pencil<R>,
        block: Range<usize>,
        stalls: usize,
        ws: &Workspace,
    ) -> usize {
        let (negligible, rows) = (self.negligible, block.end - self.searched..block.end);
        let found = deflate_early(pencil, rows, negligible, self.shifts, &self.window, ws);
        if 100 * found.deflated >= ENOUGH_DEFLATED * self.searched {
            return found.deflated;
        }
        let (block, mut count) = (block.start..block.end - found.deflated, found.shifts);
        if count == 0 || (stalls + 1).is_multiple_of(PATIENCE) {
            count = self.shifts.len().min((block.len() - 1) / 2);
            for (k, shifts) in self.shifts[..count].iter_mut().enumerate() {
                *shifts = Shifts::exceptional(pencil, block.end - 2 * k, stalls + k, negligible);
            }
        }
        let shifts = &self.shifts[..count];
        self.sweep.run(pencil, block, shifts, negligible, &self.window, ws);
        found.deflated
    }
}
