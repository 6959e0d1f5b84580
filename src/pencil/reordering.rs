//! Moves selected eigenvalues of a generalised Schur form to its front (LAPACK's `tgsen`).
//!
//! In a large pencil they move in groups, through a window whose swaps reach the rest by matrix
//! products (Kressner, ACM TOMS 32, 2006).

use super::kernels::Pencil;
use super::swap::move_up;
use super::window::Window;
use crate::matrix::{Error, Result, Scalar};
use crate::runtime::Workspace;
use crate::tuning::pencil::REORDER_WINDOW;

/// Returns how many rows were selected. Either row of a 2 × 2 block selects both. If a swap is refused,
/// the error is [`Error::Inaccurate`], and the pencil is still quasi-triangular.
pub fn reorder<T: Scalar>(
    pencil: &Pencil<T>,
    is_selected: &dyn Fn(usize) -> bool,
    ws: &Workspace,
) -> Result<usize> {
    let ws = &ws.scope();
    if pencil.order() > REORDER_WINDOW
        && !pencil.is_interleaved()
        && let Ok(window) = Window::new(pencil, REORDER_WINDOW, REORDER_WINDOW, ws)
        && let Ok(selected) = ws.slice(pencil.order(), false)
    {
        let mut first = 0;
        while first < selected.len() {
            let end = block_end(pencil, first);
            selected[first..end].fill((first..end).any(is_selected));
            first = end;
        }
        return by_windows(pencil, selected, &window, ws);
    }
    one_by_one(pencil, is_selected)
}

/// The end of the diagonal block that holds row `i`.
fn block_end<T: Scalar>(pencil: &Pencil<T>, i: usize) -> usize {
    i + 1 + usize::from(i + 1 < pencil.order() && pencil.a.get(i + 1, i) != T::ZERO)
}

fn one_by_one<T: Scalar>(pencil: &Pencil<T>, is_selected: &dyn Fn(usize) -> bool) -> Result<usize> {
    let (mut count, mut first) = (0, 0);
    while first < pencil.order() {
        let block = first..block_end(pencil, first);
        first = block.end;
        if block.clone().any(is_selected) {
            if !move_up(pencil, block.clone(), count) {
                return Err(Error::Inaccurate);
            }
            count += block.len();
        }
    }
    Ok(count)
}

fn by_windows<T: Scalar>(
    pencil: &Pencil<T>,
    selected: &mut [bool],
    window: &Window<T>,
    ws: &Workspace,
) -> Result<usize> {
    loop {
        let top = selected.iter().take_while(|&&is_selected| is_selected).count();
        let group = (top..selected.len()).filter(|&i| selected[i]).take(REORDER_WINDOW / 2);
        let Some(mut end) = group.last().map(|last| block_end(pencil, last)) else {
            return Ok(top);
        };
        loop {
            let highest = end.saturating_sub(REORDER_WINDOW);
            let first = if highest <= top { top } else { block_end(pencil, highest - 1) };
            let copy = window.open_collecting(pencil, first..end);
            let count = one_by_one(&copy, &|i| selected[first + i])?;
            window.close(&copy, pencil, first..end, ws);
            selected[first..first + count].fill(true);
            selected[first + count..end].fill(false);
            if first == top {
                break;
            }
            end = first + count;
        }
    }
}
