//! The small-bulge multishift QR iteration (Braman, Byers and Mathias, 2002, part I).
//!
//! Each round deflates what it can from a window at the end of the unreduced block, and takes the
//! window's other eigenvalues as the shifts of one sweep. About one shift finds an eigenvalue of a
//! large matrix, where the double-shift iteration needs four, and the work is done in the cache.

use std::ops::Range;

use super::block::{Block, widened};
use super::double_shift;
use super::early_deflation::Window;
use super::progress::Progress;
use super::train::Train;
use crate::blas::random::scattered_point;
use crate::general::kernels::schur::Similarity;
use crate::matrix::{Complex, Error, Matrix, Result, Scalar, VectorMut};
use crate::runtime::Workspace;

/// A block of up to this order is not worth a window of its own.
const DIRECT_ORDER: usize = 4;
/// If a window deflates more than this percentage of its rows, the next is tried without a sweep.
const SKIP_SWEEP_PERCENT: usize = 15;
/// Every so many rounds without a deflation take exceptional shifts.
const EXCEPTIONAL_PERIOD: usize = 4;
/// After this many such rounds, the block is left to the double-shift iteration.
const MOST_IDLE_ROUNDS: usize = 30;

/// A block of up to this order is finished faster by double shifts.
pub const fn crossover<T: Scalar>() -> usize {
    if T::IS_COMPLEX { 75 } else { 100 }
}

/// The rows of the deflation window and the shifts of a sweep, for a matrix of this order.
fn window_and_shifts(order: usize) -> (usize, usize) {
    match order {
        ..200 => (24, 16),
        200..400 => (36, 24),
        400..700 => (48, 24),
        700..1500 => (74, 48),
        1500..3000 => (100, 72),
        _ => (192, 144),
    }
}

/// Brings the diagonal block `rows`, whose largest entry is about `size`, to Schur form and stores
/// its eigenvalues in those rows of `w`. A small block, or any without memory, gets double shifts.
pub fn iterate<T: Scalar>(
    on: Similarity<T>,
    rows: Range<usize>,
    size: T::Real,
    w: VectorMut<Complex<T::Real>>,
    ws: &Workspace,
) -> Result {
    if rows.len() <= crossover::<T>() {
        return double_shift::iterate(on, rows, size, w);
    }
    let ws = &ws.scope();
    let widest = window_and_shifts(on.h.rows()).0.max(crossover::<T>());
    let (Ok(window), Ok(train)) = (Window::new(on, widest, ws), Train::new(ws)) else {
        return double_shift::iterate(on, rows, size, w);
    };
    let mut rounds = Rounds { window, train, size, idle: 0 };
    let mut end = rows.end;
    while end > rows.start {
        let start = Progress::new(rows.len(), size).block_start(on.h, rows.start..end);
        if start > 0 {
            on.h.set(start, start - 1, T::ZERO);
        }
        // Without vectors the block is a problem of its own, and rows count from its first.
        let (skipped, on) = if on.has_vectors() { (0, on) } else { (start, on.window(start..end)) };
        let finished = rounds.next(on, start - skipped..end - skipped, w.part(skipped..), ws);
        end = skipped + finished.map_err(|_| Error::NoConvergence { index: end })?;
    }
    Ok(())
}

/// What one round hands to the next.
struct Rounds<'a, T: Scalar> {
    window: Window<'a, T>,
    train: Train<'a, T>,
    size: T::Real,
    /// Rounds since the last deflation.
    idle: usize,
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
        if block.len() <= DIRECT_ORDER || idle > MOST_IDLE_ROUNDS {
            return double_shift::iterate(on, block.clone(), self.size, w).map(|()| block.start);
        }
        if block.len() <= crossover::<T>() {
            return self.window.deflate(on, block, self.size, w, ws);
        }
        // A sweep costs in proportion to the whole matrix, so a small block of a large one is worth a
        // wide window.
        let (width, count) = window_and_shifts(on.h.rows().min(4 * block.len()));
        let top = block.end - width;
        let end = self.window.deflate(on, top..block.end, self.size, w, ws)?;
        if end == block.end {
            self.idle = idle + 1;
        }
        if 100 * (block.end - end) <= SKIP_SWEEP_PERCENT * width {
            let shifts = w.part(top.max(end - count)..end);
            if self.idle % EXCEPTIONAL_PERIOD == EXCEPTIONAL_PERIOD - 1 {
                scatter_shifts(on.h.read(), end, idle, shifts);
            }
            self.train.sweep(on.unfinished(end), block.start..end, shifts.read(), ws);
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
