//! A subproblem of divide and conquer, and the QR iteration for the least (LAPACK's `lasdq`).

use crate::blas::padded::Padded;
use crate::blas::vector::copy_matrix;
use crate::matrix::{MatrixMut, Real, Result, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::svd::bidiagonal::Bidiagonal;
use crate::transforms::givens::Rotation;

/// Consecutive columns of the matrix, and the rows that have entries in no others.
pub struct Block<'a, R: Real> {
    /// For each column its diagonal entry, and later for each row a singular value.
    pub values: &'a mut [R],
    /// The entry above each diagonal one.
    pub above: &'a [R],
    /// One less than the columns, unless the block ends the matrix.
    pub rows: usize,
    /// Square, or without rows if it is not wanted.
    pub x: MatrixMut<'a, R>,
    /// Square. A column more than `x` has is the null vector.
    pub y: MatrixMut<'a, R>,
}

impl<'a, R: Real> Block<'a, R> {
    /// The block from column `first` on, given all of `above` and its own columns of the rest.
    pub fn in_columns(
        first: usize,
        values: &'a mut [R],
        above: &'a [R],
        x: MatrixMut<'a, R>,
        y: MatrixMut<'a, R>,
    ) -> Self {
        let end = first + values.len();
        let rows = values.len() - usize::from(end < above.len());
        Self::new(values, &above[first..end], rows, first, x, y)
    }

    /// Takes the block's part of its columns of X and Y, from row `top` on.
    pub fn new(
        values: &'a mut [R],
        above: &'a [R],
        rows: usize,
        top: usize,
        x: MatrixMut<'a, R>,
        y: MatrixMut<'a, R>,
    ) -> Self {
        Self {
            x: x.block(top.min(x.rows())..(top + rows).min(x.rows()), ..rows),
            y: y.block(top..top + values.len(), ..values.len()),
            values,
            above,
            rows,
        }
    }

    /// X and Y are zero on entry.
    pub fn solve_leaf(self, graded: bool, ws: &Workspace) -> Result {
        let (rows, cols) = (self.rows, self.values.len());
        let (x, y) = (Padded::new(cols, cols, ws)?, Padded::new(cols, cols, ws)?);
        let (d, e) = (ws.vector(rows)?, ws.vector(cols)?);
        let entries = self.values[..rows].iter().chain(&self.above[1..]);
        let scaling = Scaling::to_unit(entries.fold(R::ZERO, |size, x| size.max(x.abs())));
        d.fill_with(|j| scaling.apply(self.values[j]));
        (1..cols).for_each(|j| e.set(j, scaling.apply(self.above[j])));
        x.view().diagonal().fill(R::ONE);
        y.view().diagonal().fill(R::ONE);

        if rows < cols {
            annihilate_last_column(d, e, y.view());
        }
        Bidiagonal { d, e }.diagonalize_padded(x, y, graded)?;
        (0..rows).for_each(|j| self.values[j] = scaling.undo(d.get(j)));
        copy_matrix(self.x, x.view().block(..self.x.rows(), ..rows).read());
        copy_matrix(self.y, y.view().read());
        Ok(())
    }
}

/// Chases the one entry of a column past the last diagonal entry up and out of the matrix.
fn annihilate_last_column<R: Real>(d: VectorMut<R>, e: VectorMut<R>, y: MatrixMut<R>) {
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
