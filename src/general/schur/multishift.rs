//! The small-bulge multishift QR iteration (Braman, Byers and Mathias, 2002, part I; LAPACK's
//! `laqr0`).
//!
//! Each round deflates what it can from a window at the end of the unreduced block, and takes the
//! window's other eigenvalues as the shifts of one sweep. About one shift finds an eigenvalue of a
//! large matrix, where the double-shift iteration needs four, and the work is done in the cache.

use std::ops::Range;

use super::block::{Block, widened};
use super::early_deflation::Window;
use super::multishift_sweep::MultishiftSweep;
use super::nonnormality::{has_long_slope, is_even_tridiagonal, watchful};
use super::progress::Progress;
use super::{double_shift, single_shift};
use crate::blas::random::scattered_point;
use crate::general::kernels::schur::{Job, Similarity};
use crate::matrix::{Complex, Error, Matrix, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::general::{
    NO_WINDOW_UP_TO, SKIP_SWEEP_PERCENT, multishift_above, window_and_shifts,
};

/// Every so many rounds without a deflation take exceptional shifts.
const EXCEPTIONAL_PERIOD: usize = 4;
/// After this many such rounds, the block is left to the double-shift iteration.
const MOST_IDLE_ROUNDS: usize = 30;
/// An entry counts as zero up to one rounding error of its eigenvalue for every so many rows. The
/// sweeps commit more than that, and would spend their time on resolving it in a repeated eigenvalue.
const ROWS_PER_ERROR: usize = 8;
/// But no more than this many.
const MOST_ERRORS: usize = 32;

/// Brings the diagonal block `rows`, whose largest entry is about `size`, to Schur form and stores
/// its eigenvalues in those rows of `w`. A block that is small or far from normal, or any without
/// memory, gets one sweep at a time.
pub fn iterate<T: Scalar>(
    on: Similarity<T>,
    rows: Range<usize>,
    size: T::Real,
    w: VectorMut<Complex<T::Real>>,
    ws: &Workspace,
) -> Result {
    let block = on.window(rows.clone()).h.read();
    let is_small = rows.len() <= multishift_above(T::IS_COMPLEX);
    // A reduction has already cost the digits that a window could.
    let is_wary = !is_small && !on.was_full && !is_even_tridiagonal(block);
    if is_small && T::IS_COMPLEX {
        return single_shift::iterate(on, rows, size, w);
    }
    if is_small || is_wary && has_long_slope(block) {
        return double_shift::iterate(on, rows, size, w);
    }
    let ws = &ws.scope();
    let errors = if is_wary { 1 } else { (rows.len() / ROWS_PER_ERROR).min(MOST_ERRORS) };
    let allowance = T::Real::of_count(errors);
    let usual = window_and_shifts(on.h.rows()).0;
    let widest = if is_wary { watchful(usual, true) } else { usual };
    let widest = widest.max(multishift_above(T::IS_COMPLEX));
    let (Ok(window), Ok(sweep)) =
        (Window::new(on, widest, iterate, is_wary, allowance, ws), MultishiftSweep::new(ws))
    else {
        return double_shift::iterate(on, rows, size, w);
    };
    let order = (on.job != Job::Eigenvalues).then_some(on.h.rows());
    let mut rounds = Rounds { window, sweep, size, order, idle: 0, is_wary, is_first: true };
    let mut end = rows.end;
    while end > rows.start {
        let mut progress = Progress::new(on.h.read(), rows.start..end, size);
        progress.allowance = allowance;
        let start = progress.block_start(on.h, rows.start..end);
        if start > 0 {
            on.h.set(start, start - 1, T::ZERO);
        }
        // Without vectors the block is a problem of its own, and rows count from its first.
        let (skipped, on) = if on.keeps_form() { (0, on) } else { (start, on.window(start..end)) };
        let finished = rounds.next(on, start - skipped..end - skipped, w.part(skipped..), ws);
        end = skipped + finished.map_err(|_| Error::NoConvergence { index: end })?;
    }
    Ok(())
}

/// What one round hands to the next.
struct Rounds<'a, T: Scalar> {
    window: Window<'a, T>,
    sweep: MultishiftSweep<'a, T>,
    size: T::Real,
    /// That of the whole matrix, if the steps are to be those for its Schur form.
    order: Option<usize>,
    /// Rounds since the last deflation.
    idle: usize,
    /// Whether the windows watch for a matrix that is far from normal.
    is_wary: bool,
    /// Whether none has done so yet.
    is_first: bool,
}

impl<T: Scalar> Rounds<'_, T> {
    /// One deflation and at most one sweep on an unreduced block. Returns the row from which the
    /// block is finished.
    fn next(
        &mut self,
        on: Similarity<T>,
        block: Range<usize>,
        w: VectorMut<Complex<T::Real>>,
        ws: &Workspace,
    ) -> Result<usize> {
        let idle = std::mem::take(&mut self.idle);
        let size = self.size;
        let by_double_shifts =
            || double_shift::iterate(on, block.clone(), size, w).map(|()| block.start);
        if block.len() <= NO_WINDOW_UP_TO || idle > MOST_IDLE_ROUNDS {
            return by_double_shifts();
        }
        if block.len() <= multishift_above(T::IS_COMPLEX) {
            return self
                .window
                .deflate(on, block.clone(), size, w, ws)?
                .map_or_else(by_double_shifts, Ok);
        }
        // A sweep costs in proportion to the whole matrix, so a small block of a large one is worth a
        // wide window.
        let (width, count) =
            window_and_shifts(self.order.unwrap_or(0).clamp(block.len(), 4 * block.len()));
        let is_first = std::mem::take(&mut self.is_first);
        let width = if self.is_wary { watchful(width, is_first) } else { width };
        let top = block.end - width;
        let Some(end) = self.window.deflate(on, top..block.end, size, w, ws)? else {
            return by_double_shifts();
        };
        if end == block.end {
            self.idle = idle + 1;
        }
        if 100 * (block.end - end) <= SKIP_SWEEP_PERCENT * width {
            let shifts = w.part(top.max(end - count)..end);
            if self.idle % EXCEPTIONAL_PERIOD == EXCEPTIONAL_PERIOD - 1 {
                scatter_shifts(on.h.read(), end, idle, shifts);
            }
            self.sweep.run(on.unfinished(end), block.start..end, shifts.read(), ws);
        }
        Ok(end)
    }
}

/// Exceptional shifts: around the last diagonal entries, as far off as the subdiagonal is large.
#[cold]
fn scatter_shifts<T: Scalar>(
    h: Matrix<T>,
    end: usize,
    seed: usize,
    shifts: VectorMut<Complex<T::Real>>,
) {
    for k in (1..shifts.len()).step_by(2) {
        let last = Block::at(h, end - 1 - k);
        let offset = scattered_point(seed + k).times(last.c.abs1());
        shifts.set(k - 1, widened(last.d) + offset);
        shifts.set(k, widened(last.d) + offset.conjugate());
    }
}
