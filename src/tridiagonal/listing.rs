//! The eigenpairs of a block during divide and conquer.
//!
//! They are listed in ascending order, but their vectors stay in whichever columns they are, and
//! each knows the rows outside which it is zero. So a pair that deflates costs next to nothing.

use std::ops::Range;

use crate::blas::vector::inline;
use crate::matrix::{MatrixMut, Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::simd::with_simd;

/// Consecutive rows, outside which a vector is zero.
#[derive(Clone, Copy)]
pub struct Extent {
    pub start: usize,
    pub end: usize,
}

impl Extent {
    /// What changes no union.
    pub const NONE: Self = Self { start: usize::MAX, end: 0 };

    pub fn union(self, other: Self) -> Self {
        Self { start: self.start.min(other.start), end: self.end.max(other.end) }
    }

    pub fn rows(self) -> Range<usize> {
        self.start.min(self.end)..self.end
    }
}

/// An eigenvalue, and where its vector is in the block.
#[derive(Clone, Copy)]
pub struct Pair<R> {
    pub value: R,
    pub column: usize,
    pub extent: Extent,
}

impl<R: Real> Pair<R> {
    /// That of a block of order 1.
    pub const fn alone(value: R) -> Self {
        Self { value, column: 0, extent: Extent { start: 0, end: 1 } }
    }

    /// The same in a block that has `cut` more rows above.
    pub fn below(self, cut: usize) -> Self {
        let extent = Extent { start: self.extent.start + cut, end: self.extent.end + cut };
        Self { column: self.column + cut, extent, ..self }
    }
}

/// Calls `put` with each place in the ascending union of `values[..cut]` and `values[cut..]`, both of
/// which ascend, and the index of the value that belongs there. The first run wins a tie.
#[inline(always)]
pub fn interleave<R: Real>(
    [cut, len]: [usize; 2],
    value: impl Fn(usize) -> R,
    mut put: impl FnMut(usize, usize),
) {
    let (mut i, mut j) = (0, cut);
    while i < cut && j < len {
        let is_second = value(j) < value(i);
        put(i + j - cut, std::hint::select_unpredictable(is_second, j, i));
        (i, j) = (i + usize::from(!is_second), j + usize::from(is_second));
    }
    let rest = if i < cut { i..cut } else { j..len };
    (i + j - cut..len).zip(rest).for_each(|(place, from)| put(place, from));
}

/// Lists the pairs of two independent blocks, the second from `cut` on, as those of one.
pub fn join_independent<R: Real>(pairs: &mut [Pair<R>], cut: usize, ws: &Workspace) -> Result {
    let (n, ws) = (pairs.len(), &ws.scope());
    let halves = ws.slice(n, Pair::alone(R::ZERO))?;
    for (i, (to, pair)) in halves.iter_mut().zip(&*pairs).enumerate() {
        *to = pair.below(if i < cut { 0 } else { cut });
    }
    interleave([cut, n], |i| halves[i].value, |place, i| pairs[place] = halves[i]);
    Ok(())
}

/// Moves the vector of each pair to the column of its place in the list, cycle by cycle. `spare` is
/// as long as a column.
pub fn sort_vectors<R: Real>(pairs: &mut [Pair<R>], z: MatrixMut<R>, spare: VectorMut<R>) {
    with_simd!(z.has_contiguous_columns(), |simd| {
        for start in 0..pairs.len() {
            if pairs[start].column == start {
                continue;
            }
            // The vector in the first column is the last of its cycle to move.
            let mut last = start;
            while pairs[last].column != start {
                last = pairs[last].column;
            }
            let (mut j, mut stale) = (start, pairs[last].extent.rows());
            inline::copy_scaled(
                simd,
                spare.part(stale.clone()),
                R::ONE,
                z.column(j).part(stale.clone()).read(),
            );
            loop {
                let (from, to) = (std::mem::replace(&mut pairs[j].column, j), z.column(j));
                let (rows, source) =
                    (pairs[j].extent.rows(), if j == last { spare } else { z.column(from) });
                for left in
                    [stale.start..stale.end.min(rows.start), stale.start.max(rows.end)..stale.end]
                {
                    if !left.is_empty() {
                        to.part(left).fill(R::ZERO);
                    }
                }
                inline::copy_scaled(
                    simd,
                    to.part(rows.clone()),
                    R::ONE,
                    source.part(rows.clone()).read(),
                );
                if j == last {
                    break;
                }
                (j, stale) = (from, rows);
            }
        }
    });
}
