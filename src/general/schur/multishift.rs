//! The small-bulge multishift QR iteration (Braman, Byers and Mathias, 2002, part I).
//!
//! Each round deflates what it can from a window at the end of the unreduced block, and takes the
//! window's other eigenvalues as shifts. Their bulges move down in trains, a stretch at a time, and
//! the rest of the matrix gets the reflections of a whole stretch while it is in the cache. Less than
//! one shift finds an eigenvalue of a large matrix, where the double-shift iteration needs four.

use std::ops::Range;

use super::block::{Block, widened};
use super::double_shift::{self, first_column, twice};
use super::early_deflation::Window;
use super::progress::{Progress, scattered};
use crate::kernels::Workspace;
use crate::kernels::schur::{Bulge, Chain, Reflector, Similarity, apply_chains};
use crate::matrix::{Complex, Error, Matrix, Real, Result, Scalar, Vector, VectorMut};

/// Rows from one bulge of a train to the next.
const SPACING: usize = 3;
/// The most bulges in a train.
const TRAIN: usize = 12;
/// Steps that a train takes between updates of the rest of the matrix.
const STRETCH: usize = 36;
/// A block of up to this order is not worth a window of its own.
const DIRECT_ORDER: usize = 4;
/// If a window deflates more than this percentage of its rows, the next is tried without a sweep.
const SKIP_SWEEP_PERCENT: usize = 20;
/// Every so many rounds without a deflation take exceptional shifts.
const EXCEPTIONAL_PERIOD: usize = 4;
/// After this many such rounds, the block is left to the double-shift iteration.
const MOST_IDLE_ROUNDS: usize = 30;

/// Up to this order the double-shift iteration is the faster.
const fn crossover<T: Scalar>() -> usize {
    if T::IS_COMPLEX { 60 } else { 90 }
}

/// The rows of the deflation window for a block of this order, and the shifts of a sweep.
fn window_and_shifts(order: usize) -> (usize, usize) {
    match order {
        ..200 => (24, 16),
        200..400 => (36, 24),
        400..1200 => (64, 48),
        1200..3000 => (96, 72),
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
    let widest = window_and_shifts(rows.len()).0.max(crossover::<T>());
    let record = ws.slice(TRAIN * STRETCH, Reflector::IDENTITY);
    let (Ok(window), Ok(record)) = (Window::new(on, widest, ws), record) else {
        return double_shift::iterate(on, rows, size, w);
    };
    let (mut end, mut idle) = (rows.end, 0);
    while end > rows.start {
        let start = Progress::new(size).block_start(on.h, rows.start..end);
        if start > 0 {
            on.h.set(start, start - 1, T::ZERO);
        }
        // Without vectors the block is a problem of its own, and rows count from its first.
        let (skipped, on) = if on.has_vectors() {
            (0, on)
        } else {
            (start, on.window(start..end))
        };
        let (block, w) = (start - skipped..end - skipped, w.part(skipped..));
        let remaining = round(on, block.clone(), size, idle, w, window, record, ws)
            .map_err(|_| Error::NoConvergence { index: end })?;
        idle = if remaining < block.end { 0 } else { idle + 1 };
        end = skipped + remaining;
    }
    Ok(())
}

/// One deflation and at most one sweep on an unreduced block, after `idle` rounds that found
/// nothing. Returns the row from which the block is finished.
#[allow(clippy::too_many_arguments)]
fn round<T: Scalar>(
    on: Similarity<T>,
    block: Range<usize>,
    size: T::Real,
    idle: usize,
    w: VectorMut<Complex<T::Real>>,
    window: Window<T>,
    record: &mut [Reflector<T>],
    ws: &Workspace,
) -> Result<usize> {
    let is_small = block.len() <= crossover::<T>();
    if block.len() <= DIRECT_ORDER || (is_small && !on.has_vectors()) || idle > MOST_IDLE_ROUNDS {
        return double_shift::iterate(on, block.clone(), size, w).map(|()| block.start);
    }
    if is_small {
        return window.deflate(on, block, size, w, ws);
    }
    let (width, count) = window_and_shifts(block.len());
    let top = block.end - width;
    let end = window.deflate(on, top..block.end, size, w, ws)?;
    if 100 * (block.end - end) > SKIP_SWEEP_PERCENT * width {
        return Ok(end);
    }
    let shifts = w.part(top.max(end - count)..end);
    if end == block.end && (idle + 1).is_multiple_of(EXCEPTIONAL_PERIOD) {
        scatter_shifts(on.h.read(), end, idle, shifts);
    }
    let mut pairs = pairs_of::<T>(shifts.read());
    let mut left = pairs.clone().count();
    while left > 0 {
        let bulges = left.div_ceil(left.div_ceil(TRAIN));
        let train = pairs.by_ref().take(bulges);
        sweep(on.unfinished(end), block.start..end, train, record, ws);
        left -= bulges;
    }
    Ok(end)
}

/// Exceptional shifts: around the last diagonal entries, as far off as the subdiagonal is large.
#[cold]
fn scatter_shifts<T: Scalar>(
    h: Matrix<T>,
    end: usize,
    seed: usize,
    shifts: VectorMut<Complex<T::Real>>,
) {
    for k in (0..shifts.len() - 1).step_by(2) {
        let last = Block::at(h, end - 2 - k);
        let shift = widened(last.d) + scattered(seed + k).times(last.c.abs1());
        let pair = twice::<T>(shift).eigenvalues();
        shifts.part(k..k + 2).fill_with(|i| pair[i]);
    }
}

/// The shifts from last to first, two for each bulge. For a real matrix, a real one waits for the
/// next real one. One that has no partner is left out.
fn pairs_of<T: Scalar>(shifts: Vector<Complex<T::Real>>) -> impl Iterator<Item = Block<T>> + Clone {
    let mut waiting = None;
    shifts.iter().rev().filter_map(move |shift| {
        if !T::IS_COMPLEX && shift.im != T::Real::ZERO {
            return (shift.im > T::Real::ZERO).then(|| twice(shift));
        }
        let pair = waiting.map(|first| Block::with_eigenvalues([first, shift]));
        waiting = pair.is_none().then_some(shift);
        pair
    })
}

/// Chases a train of bulges, one for each pair of shifts, through the unreduced block `rows`.
fn sweep<T: Scalar>(
    on: Similarity<T>,
    rows: Range<usize>,
    pairs: impl Iterator<Item = Block<T>>,
    record: &mut [Reflector<T>],
    ws: &Workspace,
) {
    let mut train = [(twice(Scalar::ZERO), Bulge::new([T::ZERO; 3])); TRAIN];
    let count = train
        .iter_mut()
        .zip(pairs)
        .map(|(car, pair)| car.0 = pair)
        .count();
    let (last_step, length) = (rows.end - 1, SPACING * (count - 1));
    for lead in (rows.start..last_step + length).step_by(STRETCH) {
        // Bulges wait at the first row until it is their turn, and vanish at the last.
        let steps = |k: usize| {
            let row = |lead: usize| {
                lead.saturating_sub(SPACING * k)
                    .clamp(rows.start, last_step)
            };
            row(lead)..row(lead + STRETCH)
        };
        // The window starts one column early, at the one that the last bulge clears.
        let first = steps(count - 1).start.saturating_sub(1);
        let window = first..rows.end.min(steps(0).end + SPACING);
        let mut chains = [Chain {
            first: 0,
            reflectors: &[],
        }; TRAIN];
        let places = chains.iter_mut().zip(record.chunks_mut(STRETCH));
        for (k, ((shifts, bulge), (chain, record))) in (0..count).zip(train.iter_mut().zip(places))
        {
            let (steps, record) = (steps(k), &mut record[..steps(k).len()]);
            if steps.is_empty() {
                continue;
            }
            if steps.start == rows.start {
                *bulge = Bulge::new(first_column(on.h.read(), rows.start, *shifts));
            }
            let local = steps.start - first..steps.end - first;
            chain.first = local.start;
            bulge.chase(on.window(window.clone()), local, window.len(), record);
            chain.reflectors = record;
        }
        apply_chains(on, window, &chains[..count], ws);
    }
}
