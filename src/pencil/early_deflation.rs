//! Aggressive early deflation (Braman, Byers and Mathias; for pencils, Kågström and Kressner, SIAM J.
//! Matrix Anal. Appl. 29, 2006; LAPACK's `laqz3`).
//!
//! The last rows of an unreduced block are made quasi-triangular, which turns the subdiagonal entry
//! beside them into a spike. An eigenvalue at the bottom has converged if its part of the spike is
//! negligible, often long before any subdiagonal entry is. The others become the next shifts.

use std::ops::Range;

use super::block::split;
use super::deflation::Negligible;
use super::double_shift;
use super::kernels::Pencil;
use super::reduction::reduce_by_rotations;
use super::shifts::Shifts;
use super::swap::move_up;
use super::window::Window;
use crate::matrix::{Real, Scalar};
use crate::runtime::Workspace;
use crate::tuning::pencil::ROWS_PER_MISS;

#[derive(Default)]
pub struct Found {
    /// Rows that were split off at the bottom.
    pub deflated: usize,
    /// Pairs of shifts.
    pub shifts: usize,
}

/// Looks for converged eigenvalues in `rows`, the last of an unreduced block. The first of these
/// rows is only a border, whose column takes the spike.
pub fn deflate_early<T: Scalar>(
    pencil: &Pencil<T>,
    rows: Range<usize>,
    negligible: Negligible<T::Real>,
    shifts: &mut [Shifts<T>],
    window: &Window<T>,
    ws: &Workspace,
) -> Found {
    let (copy, order) = (window.open_collecting(pencil, rows.clone()), rows.len());
    let subdiagonal = copy.a.get(1, 0);
    copy.a.set(1, 0, T::ZERO);
    if double_shift::iterate(&copy, 1..order, negligible, false).is_err() {
        return Found::default();
    }
    let mut end = order;
    while end > 1 {
        let block = copy.block_before(end);
        split(&copy, block.clone(), negligible.b);
        end = block.start;
    }

    let spike = |i: usize| subdiagonal * copy.q.get(1, i);
    let (mut kept, mut end, mut misses) = (1, order, 0);
    while kept < end {
        let block = copy.block_before(end);
        let size = || {
            copy.a
                .column(end - 1)
                .part(block.clone())
                .iter()
                .map(T::abs1)
                .fold(T::Real::ZERO, Real::max)
        };
        if block.clone().all(|i| negligible.holds(spike(i), size)) {
            (end, misses) = (block.start, 0);
        } else if misses < order / ROWS_PER_MISS && move_up(&copy, block.clone(), kept) {
            (kept, misses) = (kept + block.len(), misses + 1);
        } else {
            break;
        }
    }

    let found = Found {
        deflated: order - end,
        shifts: gather_shifts(&copy, [1..kept, kept..end], negligible, shifts),
    };
    if found.deflated > 0 {
        (1..end).for_each(|i| copy.a.set(i, 0, spike(i)));
        reduce_by_rotations(&copy, 0..end);
        window.close(&copy, pencil, rows, ws);
    }
    found
}

/// Pairs up the finite eigenvalues in these ranges, as many as fit, and counts the pairs.
fn gather_shifts<T: Scalar>(
    pencil: &Pencil<T>,
    ranges: [Range<usize>; 2],
    negligible: Negligible<T::Real>,
    shifts: &mut [Shifts<T>],
) -> usize {
    let (mut count, mut single) = (0, None);
    for Range { start, mut end } in ranges {
        while end > start && count < shifts.len() {
            let block = pencil.block_before(end);
            end = block.start;
            if block.clone().any(|i| pencil.b.get(i, i).abs1() <= negligible.b) {
                continue;
            }
            shifts[count] = if block.len() == 2 {
                Shifts::of_block(pencil, end, negligible)
            } else {
                let first = pencil.a.get(end, end).quotient(pencil.b.get(end, end));
                let Some(second) = single.take() else {
                    single = Some(first);
                    continue;
                };
                Shifts { first, second, ..Shifts::ZERO }
            };
            count += 1;
        }
    }
    count
}
