//! The QZ iteration for large pencils: early deflation and sweeps with many shifts, in turn (Kågström
//! and Kressner, SIAM J. Matrix Anal. Appl. 29, 2006; LAPACK's `laqz0`). Blocks that have become small
//! are finished in a window by double shifts.

use std::ops::Range;

use super::deflation::{Negligible, last_block};
use super::double_shift::{self, MOST_SWEEPS};
use super::early_deflation::deflate_early;
use super::kernels::Pencil;
use super::shifts::Shifts;
use super::structure;
use super::sweep::Sweep;
use super::window::Window;
use crate::matrix::{Error, Result, Scalar};
use crate::runtime::Workspace;
use crate::tuning::pencil::{ENOUGH_DEFLATED, MULTISHIFT_ABOVE, bulges_and_window};

/// Rounds without a deflation after which the shifts are exceptional.
const PATIENCE: usize = 5;
/// Rounds without a deflation after which an entry need only be negligible beside the norm.
const STRICT_ROUNDS: usize = MOST_SWEEPS / 4;

/// Makes the A of a Hessenberg-triangular pencil quasi-triangular within `range`, at whose ends it is
/// already split. On failure, the rows after the error's index are finished.
pub fn iterate<T: Scalar>(
    pencil: &Pencil<T>,
    range: Range<usize>,
    negligible: Negligible<T::Real>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    if pencil.takes_blocked(range.len())
        && let Ok(iteration) = Iteration::new(pencil, range.len(), negligible, ws)
    {
        return iteration.run(pencil, range, ws);
    }
    let is_badly_scaled = structure::is_badly_scaled(&pencil.block(range.clone()), negligible);
    double_shift::iterate(pencil, range, negligible, is_badly_scaled)
}

struct Iteration<'a, T: Scalar> {
    negligible: Negligible<T::Real>,
    shifts: &'a mut [Shifts<T>],
    /// The order of the window for early deflation.
    searched: usize,
    window: Window<'a, T>,
    sweep: Sweep<'a, T>,
}

impl<'a, T: Scalar> Iteration<'a, T> {
    fn new(
        pencil: &Pencil<T>,
        n: usize,
        negligible: Negligible<T::Real>,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let (bulges, searched) = bulges_and_window(n);
        let swept = Sweep::<T>::window_order(bulges).min(n);
        Ok(Self {
            negligible,
            shifts: ws.slice(bulges, Shifts::ZERO)?,
            searched,
            window: Window::new(pencil, swept, searched.max(MULTISHIFT_ABOVE).min(n), ws)?,
            sweep: Sweep::new(n, bulges, ws)?,
        })
    }

    fn run(mut self, pencil: &Pencil<T>, range: Range<usize>, ws: &Workspace) -> Result {
        let (mut end, mut stalls) = (range.end, 0);
        while end > range.start {
            let negligible =
                if stalls < STRICT_ROUNDS { self.negligible } else { self.negligible.by_norm() };
            let block = last_block(pencil, range.start..end, negligible);
            let (part, rows) = pencil.reach_of(block.clone());
            let deflated = if block.len() <= 2 {
                block.len()
            } else if block.len() <= MULTISHIFT_ABOVE.max(self.searched) {
                let failure = Error::NoConvergence { index: end };
                self.finish(&part, rows, ws).map_err(|_| failure)?;
                block.len()
            } else if stalls < MOST_SWEEPS {
                self.round(&part, rows, stalls, ws)
            } else {
                return Err(Error::NoConvergence { index: end });
            };
            end -= deflated;
            stalls = if deflated == 0 { stalls + 1 } else { 0 };
        }
        Ok(())
    }

    fn finish(&self, pencil: &Pencil<T>, block: Range<usize>, ws: &Workspace) -> Result {
        let mut copy = self.window.open_collecting(pencil, block.clone());
        copy.is_whole = pencil.is_whole;
        if block.end == pencil.order() && pencil.q.is_empty() {
            copy.q = copy.q.block(..0, ..);
        }
        if block.start == 0 && pencil.z.is_empty() {
            copy.z = copy.z.block(..0, ..);
        }
        double_shift::iterate(&copy, 0..block.len(), self.negligible, false)?;
        self.window.close(&copy, pencil, block, ws);
        Ok(())
    }

    /// An early deflation and, unless that did well, a sweep. Returns the rows that were split off.
    fn round(
        &mut self,
        pencil: &Pencil<T>,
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
