//! Permutes the rows and the columns of a pencil to block triangular form, with diagonal blocks that
//! are as small as its zeros allow. LAPACK's `ggbal` finds the blocks of order 1 at the two ends.
//!
//! Each row is matched with a column in which it is not zero. The blocks are then the strongly connected
//! components of a graph on the columns (Dulmage and Mendelsohn; Tarjan, 1972). No arithmetic mixes two
//! blocks, so the eigenvalues of each are as accurate as if it stood alone.

use std::ops::Range;

use super::kernels::Pencil;
use crate::blas::sort::sort_indices;
use crate::blas::vector::swap;
use crate::matrix::{MatrixMut, Result, Scalar};
use crate::runtime::Workspace;

const NONE: usize = usize::MAX;

/// The first of some rows in which A or B has an entry, in a given column.
type Pattern<'a> = &'a dyn Fn(Range<usize>, usize) -> Option<usize>;

#[inline(always)]
fn has_entry<T: Scalar>(pencil: &Pencil<T>, i: usize, j: usize) -> bool {
    pencil.a.get(i, j) != T::ZERO || pencil.b.get(i, j) != T::ZERO
}

/// Permutes the pencil, and updates Q and Z. Within a block, rows and columns keep their order. Without
/// memory for a few indices to a row, it changes nothing.
pub fn permute<T: Scalar>(pencil: &Pencil<T>, ws: &Workspace) {
    let Pencil { a, b, q, z, .. } = *pencil;
    let is_linked =
        |i| has_entry(pencil, i, i) && has_entry(pencil, i, i - 1) && has_entry(pencil, i - 1, i);
    if pencil.order() < 2 || has_entry(pencil, 0, 0) && (1..pencil.order()).all(is_linked) {
        return;
    }
    let ws = &ws.scope();
    let pattern = |rows: Range<usize>, j: usize| {
        let [a, b] = [a.column(j).part(rows.clone()), b.column(j).part(rows.clone())];
        (0..a.len()).find(|&i| a.get(i) != T::ZERO || b.get(i) != T::ZERO).map(|i| rows.start + i)
    };
    if let Ok([rows, columns]) = orders(pencil.order(), &pattern, ws) {
        permute_columns([a.transposed(), b.transposed(), q], rows);
        permute_columns([a, b, z], columns);
    }
}

/// The smallest diagonal block that ends before row `end` and has only zeros to its left.
pub fn block_before<T: Scalar>(pencil: &Pencil<T>, end: usize) -> Range<usize> {
    let (mut start, mut i) = (end - 1, end);
    while i > start && start > 0 {
        i -= 1;
        start = (0..start).find(|&j| has_entry(pencil, i, j)).unwrap_or(start);
    }
    start..end
}

/// Reverses the rows and the columns of a diagonal block, and updates Q and Z.
pub fn reverse<T: Scalar>(pencil: &Pencil<T>, block: Range<usize>) {
    let Pencil { a, b, q, z, .. } = *pencil;
    for m in [a.transposed(), b.transposed(), q, a, b, z] {
        (0..block.len() / 2)
            .for_each(|k| swap(m.column(block.start + k), m.column(block.end - 1 - k)));
    }
}

/// Column k of each matrix becomes its column `order[k]`.
fn permute_columns<T: Scalar>(matrices: [MatrixMut<T>; 3], order: &[usize]) {
    for (k, mut source) in order.iter().copied().enumerate() {
        // A column before k has been swapped away.
        while source < k {
            source = order[source];
        }
        if source != k {
            matrices.iter().for_each(|m| swap(m.column(k), m.column(source)));
        }
    }
}

/// The rows, and the columns, in their new order.
fn orders<'a>(n: usize, pattern: Pattern, ws: &'a Workspace) -> Result<[&'a [usize]; 2]> {
    let (column_of, block_of) = (ws.slice(n, NONE)?, ws.slice(n, NONE)?);
    let (rows, columns) = (ws.slice(n, 0)?, ws.slice(n, 0)?);
    match_rows(pattern, column_of, [rows, columns]);
    find_blocks(pattern, column_of, block_of, ws)?;
    let sort = |order: &mut [usize], block: &dyn Fn(usize) -> usize| {
        order.iter_mut().enumerate().for_each(|(k, index)| *index = k);
        sort_indices(order, &|i, j| (block(i), i).cmp(&(block(j), j)));
    };
    sort(rows, &|i| block_of[column_of[i]]);
    sort(columns, &|j| block_of[j]);
    Ok([rows, columns])
}

/// Gives each row a column of its own, and as many as possible one in which they have an entry.
fn match_rows(pattern: Pattern, column_of: &mut [usize], [queue, parent]: [&mut [usize]; 2]) {
    let n = column_of.len();
    let pattern = |i: usize, j: usize| pattern(i..i + 1, j).is_some();
    (0..n).filter(|&i| pattern(i, i)).for_each(|i| column_of[i] = i);
    for start in (0..n).filter(|&j| !pattern(j, j)) {
        // A search by breadth for a free row. The rows that it has reached are at the front.
        queue.iter_mut().enumerate().for_each(|(i, row)| *row = i);
        let (mut searched, mut reached, mut from) = (0, 0, NONE);
        let free = 'search: loop {
            let j = if from == NONE { start } else { column_of[from] };
            let unreached = reached..n;
            for k in unreached {
                let i = queue[k];
                if pattern(i, j) {
                    parent[i] = from;
                    if column_of[i] == NONE {
                        break 'search i;
                    }
                    queue.swap(k, reached);
                    reached += 1;
                }
            }
            if searched == reached {
                break NONE;
            }
            (from, searched) = (queue[searched], searched + 1);
        };
        let mut i = free;
        while i != NONE {
            column_of[i] = if parent[i] == NONE { start } else { column_of[parent[i]] };
            i = parent[i];
        }
    }

    // What is left over makes the pencil singular, and any match will do for it.
    let row_of = parent;
    row_of.fill(NONE);
    (0..n).filter(|&i| column_of[i] != NONE).for_each(|i| row_of[column_of[i]] = i);
    let unmatched = column_of.iter_mut().filter(|j| **j == NONE);
    unmatched.zip((0..n).filter(|&j| row_of[j] == NONE)).for_each(|(column, j)| *column = j);
}

/// Numbers the blocks, from n on, so that each column has entries only in the rows of its own block and
/// of earlier ones. Until then `block_of` holds the lowest position on the stack that a column leads to.
fn find_blocks(
    pattern: Pattern,
    column_of: &[usize],
    block_of: &mut [usize],
    ws: &Workspace,
) -> Result {
    let (n, ws) = (column_of.len(), &ws.scope());
    // The path of the search by depth holds a position on the stack, and the next row to look at.
    let (stack, path) = (ws.slice(n, 0)?, ws.slice(n, (0, 0))?);
    let mut number = n;
    for root in 0..n {
        if block_of[root] != NONE {
            continue;
        }
        (stack[0], block_of[root], path[0]) = (root, 0, (0, 0));
        let (mut height, mut depth) = (1, 1);
        while depth > 0 {
            let (position, i) = path[depth - 1];
            let j = stack[position];
            let Some(i) = pattern(i..n, j) else {
                if block_of[j] == position {
                    stack[position..height].iter().for_each(|&k| block_of[k] = number);
                    (height, number) = (position, number + 1);
                }
                depth -= 1;
                continue;
            };
            if block_of[column_of[i]] == NONE {
                path[depth - 1].1 = i;
                (stack[height], block_of[column_of[i]], path[depth]) =
                    (column_of[i], height, (height, 0));
                (height, depth) = (height + 1, depth + 1);
            } else {
                block_of[j] = block_of[j].min(block_of[column_of[i]]);
                path[depth - 1].1 = i + 1;
            }
        }
    }
    Ok(())
}
