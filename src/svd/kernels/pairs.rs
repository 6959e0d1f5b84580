//! A parallel loop over the left and the right singular vectors together.

use crate::matrix::{MatrixMut, Real};
use crate::runtime::Workspace;
use crate::runtime::threads::Shared;

/// Runs `task(first column, blocks, item, workspace)` on each block of `width` columns of two
/// matrices that share no entry, with one item for each, as [`Workspace::parallel`].
pub fn for_paired_blocks<R: Real, I: ExactSizeIterator + Send>(
    matrices: [MatrixMut<R>; 2],
    width: usize,
    items: I,
    work: usize,
    ws: &Workspace,
    task: impl Fn(usize, [MatrixMut<R>; 2], I::Item, &Workspace) + Sync,
) {
    // SAFETY: the blocks are disjoint, and a `Sync` task can hold no other view.
    let matrices = unsafe { Shared::new(matrices) };
    ws.for_each(items.enumerate(), work, |(k, item), ws| {
        let first = k * width;
        let cols = |a: MatrixMut<'_, R>| first..a.cols().min(first + width);
        task(first, matrices.get().map(|a| a.block(.., cols(a))), item, ws);
    });
}
