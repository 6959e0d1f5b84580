//! The congruences L⁻¹·A·L⁻* and L*·A·L of a Hermitian matrix, in its lower triangle (`sygst`, `hegst`).
//!
//! Only the lower triangles of the result and of the product in between are formed, which takes n³
//! flops, half as many as two full products. This is the arrangement of Martin and Wilkinson (1968)
//! with blocks for entries. It takes up to 128n entries, and changes nothing if they are refused.

use std::ops::Range;

use super::triangles::{clear_imaginary_diagonal, copy_adjoint, mirror_upper};
use crate::blas::gemm::{Factor, Update, adjoint, gemm};
use crate::blas::trsm::Triangle;
use crate::blas::vector::{copy_matrix, copy_part};
use crate::matrix::{Matrix, MatrixMut, Part, Result, Scalar};
use crate::runtime::Workspace;
use crate::tuning::methods::{CONGRUENCE_BLOCKS_DOUBLE_ABOVE, TRSM_LEAF_ORDER};

fn block_size(n: usize) -> usize {
    n.min(TRSM_LEAF_ORDER)
        << CONGRUENCE_BLOCKS_DOUBLE_ABOVE.iter().filter(|&&order| n > order).count()
}

/// C ← C − left·right.
fn subtract<'a, T: Scalar>(
    c: MatrixMut<T>,
    left: Matrix<'a, T>,
    right: impl Into<Factor<'a, T>>,
    ws: &Workspace,
) {
    if !left.is_empty() {
        gemm(c, Update::Subtract, left, right, ws);
    }
}

fn blocks(n: usize, size: usize) -> impl Iterator<Item = Range<usize>> {
    (0..n).step_by(size).map(move |i| i..n.min(i + size))
}

/// Puts C = L⁻¹·A·L⁻* into the lower triangle of `a`, from A in the upper one.
pub fn divide<T: Scalar>(a: MatrixMut<T>, l: Triangle<T>, ws: &Workspace) -> Result {
    let (ws, n) = (&ws.scope(), a.rows());
    if n <= TRSM_LEAF_ORDER {
        return divide_small(a, l, ws);
    }
    // The diagonal blocks, side by side. In place they would overwrite the upper triangle.
    let size = block_size(n);
    let diagonal_blocks = ws.matrix(size, n)?;
    mirror_upper(a);
    let corner = |range: &Range<usize>| diagonal_blocks.block(..range.len(), range.clone());
    let (entries, factor) = (a.read(), l.entries());

    // X = A·L⁻*. A row of it up to the diagonal depends on the same part of A alone.
    for rows in blocks(n, size) {
        let (corner, before) = (corner(&rows), ..rows.start);
        let left = a.block(rows.clone(), before);
        copy_matrix(corner, entries.block(rows.clone(), rows.clone()));
        l.block(0..rows.start).adjoint().solve_right(left, ws);
        let off_diagonal = adjoint(factor.block(rows.clone(), before));
        subtract(corner, left.read(), off_diagonal, ws);
        l.block(rows).adjoint().solve_right(corner, ws);
    }

    // L·C = X by forward substitution. What it needs of C above the diagonal is known below it.
    for rows in blocks(n, size) {
        let (corner, before, after) = (corner(&rows), ..rows.start, rows.end..);
        let (left, own) = (a.block(rows.clone(), before), l.block(rows.clone()));
        own.solve_left(left, ws);
        let above = adjoint(left);
        subtract(corner, factor.block(rows.clone(), before), above, ws);
        own.solve_left(corner, ws);
        let square = a.block(rows.clone(), rows.clone());
        copy_part(square, T::Real::ONE, corner.read(), Part::Lower);

        if rows.end < n {
            let off_diagonal = factor.block(after.clone(), rows.clone());
            let below = a.block(after.clone(), rows);
            subtract(a.block(after.clone(), before), off_diagonal, left.read(), ws);
            subtract(below, factor.block(after, before), above, ws);
            subtract(below, off_diagonal, corner.read(), ws);
        }
    }
    Ok(())
}

/// C = (A·L⁻*)*·L⁻*, in columns of whole cache lines, which the solves need not copy.
fn divide_small<T: Scalar>(a: MatrixMut<T>, l: Triangle<T>, ws: &Workspace) -> Result {
    let n = a.rows();
    let rows = n.next_multiple_of(64 / size_of::<T::Real>());
    let (first, second) = (ws.matrix(rows, n)?, ws.matrix(rows, n)?);
    let (x, c) = (first.block(..n, ..), second.block(..n, ..));
    copy_adjoint(x, a.read(), Part::Lower);
    copy_part(x, T::Real::ONE, a.read(), Part::Upper);
    clear_imaginary_diagonal(x);
    l.adjoint().solve_right(first, ws);
    copy_adjoint(c, x.read(), Part::Full);
    l.adjoint().solve_right(second, ws);
    copy_part(a, T::Real::ONE, c.read(), Part::Lower);
    Ok(())
}

/// Puts L*·A·L into the lower triangle of `a`, from A in the upper one.
pub fn multiply<T: Scalar>(a: MatrixMut<T>, l: Triangle<T>, ws: &Workspace) -> Result {
    let (ws, n) = (&ws.scope(), a.rows());
    let work = ws.matrix(n, block_size(n))?;
    mirror_upper(a);
    // A block of columns, from the diagonal down, depends on the trailing parts of A and L alone.
    for cols in blocks(n, work.cols()) {
        let (first, end) = (cols.start, cols.end);
        let stored = a.block(first.., cols.clone());
        let panel = work.block(first.., ..cols.len());
        copy_matrix(panel, stored.read());
        l.block(cols.clone()).multiply_right(panel, ws);
        if end < n {
            let (right, below) = (a.block(first.., end..), l.entries().block(end.., cols));
            gemm(panel, Update::Add, right, below, ws);
        }
        l.block(first..n).adjoint().multiply_left(panel, ws);
        copy_part(stored, T::Real::ONE, panel.read(), Part::Lower);
    }
    Ok(())
}
