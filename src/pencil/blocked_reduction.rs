//! The reduction of A to Hessenberg form against a triangular B, a panel of columns at a time
//! (after Kågström, Kressner and Quintana-Ortí, BIT 48, 2008; LAPACK's `gghd3`).
//!
//! Each column gives a chain of rotations of the rows and one of the columns. Only what the next
//! column depends on is updated at once: the triangle of B, and A from the right below the panel's
//! top. The other two thirds of the work are done for the whole panel, by [`Chains`].

use std::ops::Range;

use super::kernels::{Chains, Pencil, restore_triangle, rotate_columns_backward};
use crate::matrix::{MatrixMut, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::simd::with_simd;
use crate::transforms::givens::Givens;
use crate::transforms::small::Transform;
use crate::tuning::pencil::{REDUCTION_TASK_ROWS, reduction_panel};

/// Reduces a diagonal block. Fails only for want of memory, and before anything is changed.
pub fn reduce_by_panels<'a, T: Scalar>(
    pencil: &Pencil<'a, T>,
    block: Range<usize>,
    ws: &Workspace,
) -> Result {
    let (n, end) = (block.len(), block.end);
    let Pencil { a, b, .. } = pencil.block(0..end);
    let [q, z] = [pencil.q, pencil.z].map(|m| m.block(.., ..end));
    let (ws, width) = (&ws.scope(), reduction_panel(n));
    let left = ws.slice(width * n, Givens::IDENTITY)?;
    let right = ws.slice(width * n, Givens::IDENTITY)?;
    for first in (block.start..end - 2).step_by(width) {
        let (top, length) = (first + 1, end - 2 - first);
        let count = width.min(length);
        for k in 0..count {
            let (j, own) = (first + k, k * length..(k + 1) * length - k);
            let column = a.column(j).part(top..);
            catch_up(column, &left[..own.start], length);
            zero_below_first(column.part(k..), &mut left[own.clone()]);
            restore_triangle(b.block(top.., j + 1..), &left[own.clone()], &mut right[own.clone()]);

            let (rest, chain) = (a.block(top.., j + 1..), &right[own]);
            let work = 4 * rest.rows() * rest.cols();
            let height = if ws.would_share(work) { REDUCTION_TASK_ROWS } else { n };
            ws.for_column_blocks(rest.transposed(), height, work, |_, rows, _| {
                rotate_columns_backward(rows.transposed(), chain);
            });
        }
        let chains = |steps| Chains { steps, length, taper: 1, lag: 1, backward: true };
        let rows = |m: MatrixMut<'a, T>, from: usize| m.block(top..end, from..).transposed();
        let beside = [rows(pencil.a, first + count), rows(pencil.b, end), q.block(.., top..)];
        chains(&left[..count * length]).apply(&beside, 0..length, ws);
        let above = [a.block(..top, top..), b.block(..top, top..), z.block(.., top..)];
        chains(&right[..count * length]).apply(&above, 0..length, ws);
    }
    Ok(())
}

/// Applies the panel's chains so far, each in `length` entries, to one of its columns.
fn catch_up<T: Scalar>(column: VectorMut<T>, chains: &[Givens<T>], length: usize) {
    let column = column.reversed();
    with_simd!(|simd| {
        for (k, chain) in chains.chunks(length).enumerate() {
            let mut carried = column.get(0);
            for (i, rotation) in chain[..length - k].iter().enumerate() {
                let [done, next] = rotation.times(simd, [carried, column.get(i + 1)]);
                column.set(i, done);
                carried = next;
            }
            column.set(length - k, carried);
        }
    })
}

/// Finds the backward chain that zeroes all of x but its first entry, and applies it.
fn zero_below_first<T: Scalar>(x: VectorMut<T>, chain: &mut [Givens<T>]) {
    let x = x.reversed();
    let mut carried = x.get(0);
    for (i, rotation) in chain.iter_mut().enumerate() {
        (*rotation, carried) = Givens::zeroing_first(carried, x.get(i + 1));
        x.set(i, T::ZERO);
    }
    x.set(chain.len(), carried);
}
