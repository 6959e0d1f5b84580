//! Aggressive early deflation (Braman, Byers and Mathias; for pencils, Kågström and Kressner, SIAM J.
//! Matrix Anal. Appl. 29, 2006; LAPACK's `laqz3`).
//!
//! The last rows of an unreduced block are made quasi-triangular, which turns the subdiagonal entry
//! beside them into a spike. An eigenvalue at the bottom has converged if its part of the spike is
//! negligible, often long before any subdiagonal entry is. The others become the next shifts.

use std::ops::Range;

use super::deflation::{Negligible, block_before};
use super::double_shift;
use super::kernels::Pencil;
use super::reduction::reduce_leading;
use super::shifts::Shifts;
use super::swap::swap;
use super::values::split_if_real;
use super::window::Window;
use crate::matrix::Real;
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
pub fn deflate_early<R: Real>(
    pencil: &Pencil<R>,
    rows: Range<usize>,
    negligible: Negligible<R>,
    shifts: &mut [Shifts<R>],
    window: &Window<R>,
    ws: &Workspace,
) -> Found {
    let (copy, order) = (window.open_collecting(pencil, rows.clone()), rows.len());
    let subdiagonal = copy.a.get(1, 0);
    copy.a.set(1, 0, R::ZERO);
    if double_shift::iterate(&copy, 1..order, negligible).is_err() {
        return Found::default();
    }
    let mut end = order;
    while end > 1 {
        let block = block_before(&copy, end);
        split_if_real(&copy, block.clone(), negligible.b);
        end = block.start;
    }

    let spike = |i: usize| subdiagonal * copy.q.get(1, i);
    let (mut kept, mut end, mut misses) = (1, order, 0);
    while kept < end {
        let block = block_before(&copy, end);
        if block.clone().all(|i| spike(i).abs() <= negligible.a) {
            (end, misses) = (block.start, 0);
        } else if misses < order / ROWS_PER_MISS && raise(&copy, block.clone(), kept, negligible) {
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
        reduce_leading(&copy, end);
        window.close(&copy, pencil, rows, ws);
    }
    found
}

/// Moves a diagonal block up until it starts at `top`, and tells whether it got there.
fn raise<R: Real>(
    pencil: &Pencil<R>,
    block: Range<usize>,
    top: usize,
    negligible: Negligible<R>,
) -> bool {
    let mut first = block.start;
    while first > top {
        let above = block_before(pencil, first);
        if !swap(pencil, above.start, [above.len(), block.len()], negligible) {
            return false;
        }
        first = above.start;
    }
    true
}

/// Pairs up the finite eigenvalues in these ranges, as many as fit, and counts the pairs.
fn gather_shifts<R: Real>(
    pencil: &Pencil<R>,
    ranges: [Range<usize>; 2],
    negligible: Negligible<R>,
    shifts: &mut [Shifts<R>],
) -> usize {
    let (mut count, mut single) = (0, None);
    for Range { start, mut end } in ranges {
        while end > start && count < shifts.len() {
            let block = block_before(pencil, end);
            end = block.start;
            if block.clone().any(|i| pencil.b.get(i, i).abs() <= negligible.b) {
                continue;
            }
            shifts[count] = if block.len() == 2 {
                Shifts::of_block(pencil, end, negligible)
            } else {
                let first = pencil.a.get(end, end) / pencil.b.get(end, end);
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
