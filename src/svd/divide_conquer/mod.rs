//! The SVD of a bidiagonal matrix by divide and conquer (Gu and Eisenstat, 1995; LAPACK's `bdsdc`):
//! at most 8n³/3 operations, in matrix products, and n² reals of memory.
//!
//! Taking out a row leaves two halves, the upper one with a column more than it has rows. Each is
//! decomposed in the same way, down to sizes that suit the QR iteration, and [`merge`] puts the row
//! back. The values stay unsorted, each in the place of its two vectors.

mod block;
mod merge;

use self::block::Block;
use self::merge::merge;
use super::bidiagonal::Bidiagonal;
use super::kernels::for_paired_blocks;
use crate::blas::vector::copy;
use crate::matrix::{MatrixMut, Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::svd::{LEAF_COLUMNS, MOST_SUBPROBLEMS, SUBPROBLEM_COLUMNS};

/// Returns the Σ of B = X·Σ·Yᵀ, and leaves B as it is. `x` or `y` may have no rows.
pub fn solve<'a, R: Real>(
    b: Bidiagonal<R>,
    x: MatrixMut<R>,
    y: MatrixMut<R>,
    graded: bool,
    ws: &'a Workspace,
) -> Result<VectorMut<'a, R>> {
    let (n, w, ws) = (b.d.len(), ws.vector(b.d.len())?, &ws.scope());
    if !graded || R::EPSILON.to_f64() == f64::EPSILON {
        return solve_into(w, b, x, y, graded, ws).and(Ok(w));
    }
    // The secular equation of a graded matrix needs more range than single precision has.
    let (values, d, e) = (ws.vector(n)?, ws.vector(n)?, ws.vector(n)?);
    let (left, right) = (ws.matrix(x.rows(), n)?, ws.matrix(y.rows(), n)?);
    d.fill_with(|j| b.d.get(j).to_f64());
    (1..n).for_each(|j| e.set(j, b.e.get(j).to_f64()));
    solve_into::<f64>(values, Bidiagonal { d, e }, left, right, graded, ws)?;
    for (to, from) in [(w.as_column(), values.as_column()), (x, left), (y, right)] {
        to.fill_with(|i, j| R::of(from.get(i, j)));
    }
    Ok(w)
}

fn solve_into<R: Real>(
    w: VectorMut<R>,
    Bidiagonal { d, e }: Bidiagonal<R>,
    x: MatrixMut<R>,
    y: MatrixMut<R>,
    graded: bool,
    ws: &Workspace,
) -> Result {
    let n = d.len();
    // The merges need Y, whether or not the caller does.
    let y = if y.is_empty() { ws.matrix(n, n)? } else { y };
    let (values, above) = (ws.slice(n, R::ZERO)?, ws.slice(n, R::ZERO)?);
    copy(VectorMut::from_slice(values), d.read());
    copy(VectorMut::from_slice(&mut above[1..]), e.part(1..).read());
    let above = &*above;

    let mut width = n.div_ceil(1 << (n / SUBPROBLEM_COLUMNS).clamp(1, MOST_SUBPROBLEMS).ilog2());
    let mut outcomes = [Ok(()); MOST_SUBPROBLEMS];
    let subproblems = values.chunks_mut(width).zip(&mut outcomes);
    let work = 1000 * n * width;
    for_paired_blocks([x, y], width, subproblems, work, ws, |first, [x, y], subproblem, ws| {
        let (values, outcome) = subproblem;
        x.fill(R::ZERO);
        y.fill(R::ZERO);
        *outcome = solve_block(Block::in_columns(first, values, above, x, y), graded, ws);
    });
    outcomes.into_iter().collect::<Result>()?;

    while width < n {
        for first in (0..n - width).step_by(2 * width) {
            let cols = first..n.min(first + 2 * width);
            let (x, y) = (x.block(.., cols.clone()), y.block(.., cols.clone()));
            merge(Block::in_columns(first, &mut values[cols], above, x, y), width, graded, ws)?;
        }
        width *= 2;
    }
    w.fill_with(|j| values[j]);
    Ok(())
}

/// X and Y are zero on entry.
fn solve_block<R: Real>(block: Block<R>, graded: bool, ws: &Workspace) -> Result {
    if block.values.len() <= LEAF_COLUMNS {
        return block.solve_leaf(graded, &ws.scope());
    }
    let (cut, x, y) = (block.values.len() / 2, block.x, block.y);
    let (upper, lower) = block.values.split_at_mut(cut);
    solve_block(Block::new(upper, &block.above[..cut], cut - 1, 0, x, y), graded, ws)?;
    let (x, y) = (x.block(.., cut..), y.block(.., cut..));
    solve_block(Block::new(lower, &block.above[cut..], block.rows - cut, cut, x, y), graded, ws)?;
    merge(block, cut, graded, ws)
}
