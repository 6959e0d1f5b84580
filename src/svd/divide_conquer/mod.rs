//! The SVD of a bidiagonal matrix by divide and conquer (Gu and Eisenstat, 1995): at most 8n³/3
//! operations, in matrix products, and n² reals of memory.
//!
//! Taking out a row leaves two halves, the upper one with a column more than it has rows. Each is
//! decomposed in the same way, down to sizes that suit the QR iteration, and [`merge`] puts the row
//! back. The values stay unsorted, each in the place of its two vectors.

mod merge;

use super::Bidiagonal;
use super::kernels::{Padded, for_paired_blocks};
use crate::blas::vector::{copy, copy_matrix};
use crate::matrix::{MatrixMut, Real, Result, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::givens::Rotation;

/// The most columns that are left to the QR iteration.
const LEAF_COLUMNS: usize = 16;
/// The most pieces that are solved side by side. Above them the merges themselves are shared.
const PIECES: usize = 16;
/// The fewest columns of such a piece.
const PIECE_COLUMNS: usize = 100;

/// B = X·Σ·Yᵀ, with Σ in `d`. `x` or `y` may have no rows. On failure B is unchanged.
pub(super) fn solve<R: Real>(
    Bidiagonal { d, e }: Bidiagonal<R>,
    x: MatrixMut<R>,
    y: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (d.len(), &ws.scope());
    // The merges need Y, whether or not the caller does.
    let y = if y.is_empty() { ws.matrix(n, n)? } else { y };
    let (values, sides) = (ws.slice(n, R::ZERO)?, ws.slice(n, R::ZERO)?);
    copy(VectorMut::from_slice(values), d.read());
    copy(VectorMut::from_slice(&mut sides[1..]), e.part(1..).read());
    let sides = &*sides;

    let mut width = n.div_ceil(1 << (n / PIECE_COLUMNS).clamp(1, PIECES).ilog2());
    let mut outcomes = [Ok(()); PIECES];
    let pieces = values.chunks_mut(width).zip(&mut outcomes);
    let work = 1000 * n * width;
    for_paired_blocks([x, y], width, pieces, work, ws, |first, [x, y], piece, ws| {
        let (values, outcome) = piece;
        x.fill(R::ZERO);
        y.fill(R::ZERO);
        *outcome = Block::in_columns(first, values, sides, x, y).solve(ws);
    });
    outcomes.into_iter().collect::<Result>()?;

    while width < n {
        for first in (0..n - width).step_by(2 * width) {
            let cols = first..n.min(first + 2 * width);
            let (x, y) = (x.block(.., cols.clone()), y.block(.., cols.clone()));
            Block::in_columns(first, &mut values[cols], sides, x, y).merge(width, ws)?;
        }
        width *= 2;
    }
    d.fill_with(|j| values[j]);
    Ok(())
}

/// Consecutive columns of the matrix, and the rows that have entries in no others.
struct Block<'a, R: Real> {
    /// For each column its diagonal entry, and later for each row a singular value.
    values: &'a mut [R],
    /// The entry above each diagonal one.
    sides: &'a [R],
    /// One less than the columns, unless the block ends the matrix.
    rows: usize,
    /// Square, or without rows if it is not wanted.
    x: MatrixMut<'a, R>,
    /// Square. A column more than `x` has is the null vector.
    y: MatrixMut<'a, R>,
}

impl<'a, R: Real> Block<'a, R> {
    /// The block from column `first` on, given all of `sides` and its own columns of the rest.
    fn in_columns(
        first: usize,
        values: &'a mut [R],
        sides: &'a [R],
        x: MatrixMut<'a, R>,
        y: MatrixMut<'a, R>,
    ) -> Self {
        let end = first + values.len();
        let rows = values.len() - usize::from(end < sides.len());
        Self::new(values, &sides[first..end], rows, first, x, y)
    }

    /// Takes the block's part of its columns of X and Y, from row `top` on.
    fn new(
        values: &'a mut [R],
        sides: &'a [R],
        rows: usize,
        top: usize,
        x: MatrixMut<'a, R>,
        y: MatrixMut<'a, R>,
    ) -> Self {
        Self {
            x: x.block(top.min(x.rows())..(top + rows).min(x.rows()), ..rows),
            y: y.block(top..top + values.len(), ..values.len()),
            values,
            sides,
            rows,
        }
    }

    /// X and Y are zero on entry.
    fn solve(self, ws: &Workspace) -> Result {
        if self.values.len() <= LEAF_COLUMNS {
            return self.solve_leaf(&ws.scope());
        }
        let (cut, x, y) = (self.values.len() / 2, self.x, self.y);
        let (upper, lower) = self.values.split_at_mut(cut);
        Block::new(upper, &self.sides[..cut], cut - 1, 0, x, y).solve(ws)?;
        let (x, y) = (x.block(.., cut..), y.block(.., cut..));
        Block::new(lower, &self.sides[cut..], self.rows - cut, cut, x, y).solve(ws)?;
        self.merge(cut, ws)
    }

    fn solve_leaf(self, ws: &Workspace) -> Result {
        let (rows, cols) = (self.rows, self.values.len());
        let (x, y) = (Padded::new(cols, cols, ws)?, Padded::new(cols, cols, ws)?);
        let (d, e) = (ws.vector(rows)?, ws.vector(cols)?);
        let entries = self.values[..rows].iter().chain(&self.sides[1..]);
        let scaling = Scaling::to_unit(entries.fold(R::ZERO, |size, x| size.max(x.abs())));
        d.fill_with(|j| scaling.apply(self.values[j]));
        (1..cols).for_each(|j| e.set(j, scaling.apply(self.sides[j])));
        x.view().diagonal().fill(R::ONE);
        y.view().diagonal().fill(R::ONE);

        if rows < cols {
            clear_last_column(d, e, y.view());
        }
        Bidiagonal { d, e }.diagonalize_padded(x, y)?;
        (0..rows).for_each(|j| self.values[j] = scaling.undo(d.get(j)));
        copy_matrix(self.x, x.view().block(..self.x.rows(), ..rows).read());
        copy_matrix(self.y, y.view().read());
        Ok(())
    }
}

/// Chases the one entry of a column past the last diagonal entry up and out of the matrix.
fn clear_last_column<R: Real>(d: VectorMut<R>, e: VectorMut<R>, y: MatrixMut<R>) {
    let last = d.len();
    let mut bulge = e.get(last);
    for i in (0..last).rev() {
        let (rotation, length) = Rotation::zeroing(d.get(i), bulge);
        d.set(i, length);
        bulge = -rotation.s * e.get(i);
        e.update(i, |e| rotation.c * e);
        rotation.apply(y.column(i), y.column(last));
    }
}
