//! A parallel loop over the left and the right singular vectors together.

use crate::matrix::{MatrixMut, Real};
use crate::runtime::Workspace;
use crate::runtime::threads::{Items, column_blocks};

/// Runs `task(first column, blocks, item, workspace)` on each block of `width` columns of two
/// matrices that share no entry, with one item for each, as [`Workspace::split`].
pub fn for_paired_blocks<R: Real, I: ExactSizeIterator<Item: Send> + Send>(
    matrices: [MatrixMut<R>; 2],
    width: usize,
    items: I,
    work: usize,
    ws: &Workspace,
    task: impl Fn(usize, [MatrixMut<R>; 2], I::Item, &Workspace) + Sync,
) {
    let [left, right] = matrices.map(|a| column_blocks(a, width));
    ws.split(items.len(), (left, right, Items(items)), (), work, |k, (u, v, item), (), ws| {
        task(k * width, [u, v], item, ws);
    });
}
