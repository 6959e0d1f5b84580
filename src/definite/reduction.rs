//! The congruences L⁻¹·A·L⁻ᵀ and Lᵀ·A·L of a symmetric matrix, in its lower triangle.
//!
//! Only the lower triangles of the result and of the product in between are formed, which takes n³
//! flops, half as many as two full products. This is the arrangement of Martin and Wilkinson (1968)
//! with blocks for entries. It takes up to 128n entries, and changes nothing if they are refused.

use std::ops::Range;

use super::mirror_upper;
use crate::runtime::Workspace;

use crate::blas::gemm::{Update, gemm};
use crate::blas::trsm::{LEAF_ORDER, Triangle};
use crate::blas::vector::{copy_matrix, copy_part};
use crate::matrix::{Matrix, MatrixMut, Part, Real, Result};

/// Larger blocks make faster products, but both triangles of the diagonal ones are computed.
fn block_size(n: usize) -> usize {
    match n {
        0..=320 => n.min(LEAF_ORDER),
        321..=800 => 64,
        _ => 128,
    }
}

fn blocks(n: usize, size: usize) -> impl Iterator<Item = Range<usize>> {
    (0..n).step_by(size).map(move |i| i..n.min(i + size))
}

/// Puts C = L⁻¹·A·L⁻ᵀ into the lower triangle of `a`, from A in the upper one.
pub fn divide<R: Real>(a: MatrixMut<R>, l: Triangle<R>, ws: &Workspace) -> Result {
    let (ws, n) = (&ws.scope(), a.rows());
    if n <= LEAF_ORDER {
        return divide_small(a, l, ws);
    }
    // The diagonal blocks, side by side. In place they would overwrite the upper triangle.
    let size = block_size(n);
    let diagonal_blocks = ws.matrix(size, n)?;
    mirror_upper(a);
    let corner = |range: &Range<usize>| diagonal_blocks.block(..range.len(), range.clone());
    let subtract = |c: MatrixMut<R>, left: Matrix<R>, right: Matrix<R>| {
        if !left.is_empty() {
            gemm(c, Update::Subtract, left, right, ws);
        }
    };
    let (entries, l_cells) = (a.read(), l.entries());

    // X = A·L⁻ᵀ. A row of it up to the diagonal depends on the same part of A alone.
    for rows in blocks(n, size) {
        let (corner, before) = (corner(&rows), ..rows.start);
        let left = a.block(rows.clone(), before);
        copy_matrix(corner, entries.block(rows.clone(), rows.clone()));
        (l.block(0..rows.start).transposed()).solve_right(left, ws);
        let coupling = l_cells.block(rows.clone(), before).transposed();
        subtract(corner, left.read(), coupling);
        l.block(rows).transposed().solve_right(corner, ws);
    }

    // L·C = X by forward substitution. What it needs of C above the diagonal is known below it.
    for rows in blocks(n, size) {
        let (corner, before, after) = (corner(&rows), ..rows.start, rows.end..);
        let (left, own) = (a.block(rows.clone(), before), l.block(rows.clone()));
        own.solve_left(left, ws);
        let above = left.read().transposed();
        subtract(corner, l_cells.block(rows.clone(), before), above);
        own.solve_left(corner, ws);
        let square = a.block(rows.clone(), rows.clone());
        copy_part(square, R::ONE, corner.read(), Part::Lower);

        if rows.end < n {
            let coupling = l_cells.block(after.clone(), rows.clone());
            let below = a.block(after.clone(), rows);
            subtract(a.block(after.clone(), before), coupling, left.read());
            subtract(below, l_cells.block(after, before), above);
            subtract(below, coupling, corner.read());
        }
    }
    Ok(())
}

/// C = (A·L⁻ᵀ)ᵀ·L⁻ᵀ, in columns of whole cache lines, which the solves need not copy.
fn divide_small<R: Real>(a: MatrixMut<R>, l: Triangle<R>, ws: &Workspace) -> Result {
    let n = a.rows();
    let rows = n.next_multiple_of(64 / size_of::<R>());
    let (first, second) = (ws.matrix(rows, n)?, ws.matrix(rows, n)?);
    let (x, c) = (first.block(..n, ..), second.block(..n, ..));
    copy_part(x, R::ONE, a.read().transposed(), Part::Lower);
    copy_part(x, R::ONE, a.read(), Part::Upper);
    l.transposed().solve_right(first, ws);
    copy_matrix(c, x.read().transposed());
    l.transposed().solve_right(second, ws);
    copy_part(a, R::ONE, c.read(), Part::Lower);
    Ok(())
}

/// Puts Lᵀ·A·L into the lower triangle of `a`, from A in the upper one.
pub fn multiply<R: Real>(a: MatrixMut<R>, l: Triangle<R>, ws: &Workspace) -> Result {
    let (ws, n) = (&ws.scope(), a.rows());
    let room = ws.matrix(n, block_size(n))?;
    mirror_upper(a);
    // A block of columns, from the diagonal down, depends on the trailing parts of A and L alone.
    for cols in blocks(n, room.cols()) {
        let (first, end) = (cols.start, cols.end);
        let stored = a.block(first.., cols.clone());
        let panel = room.block(first.., ..cols.len());
        copy_matrix(panel, stored.read());
        l.block(cols.clone()).multiply_right(panel, ws);
        if end < n {
            let (right, below) = (a.block(first.., end..), l.entries().block(end.., cols));
            gemm(panel, Update::Add, right, below, ws);
        }
        l.block(first..n).transposed().multiply_left(panel, ws);
        copy_part(stored, R::ONE, panel.read(), Part::Lower);
    }
    Ok(())
}
