//! Some eigenvalues of a symmetric tridiagonal matrix, with the block index of each, and vectors
//! for them. Nothing here needs memory. LAPACK's counterpart is `stevx`.

use crate::blas::scan::scan_vector;
use crate::matrix::{Error, Indices, IndicesMut, MatrixMut, Real, Result, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::tridiagonal::bisection::{Cut, shares};
use crate::tridiagonal::blocks::Split;
use crate::tridiagonal::grading::Grading;
use crate::tridiagonal::inverse_iteration::{self, Scratch};
use crate::tridiagonal::ql_values;
use crate::tridiagonal::sort::sort_with_blocks;

/// All eigenvalues, ascending, by QL. `w` may be the diagonal, and `work`, which is one shorter,
/// the squares of the off-diagonal entries.
pub fn all_with_blocks<R: Real>(
    matrix: Split<R>,
    w: VectorMut<R>,
    block_indices: IndicesMut,
    work: VectorMut<R>,
) -> Result {
    for (block_index, block) in matrix.blocks().enumerate() {
        block.rows().for_each(|i| block_indices.set(i, block_index));
    }
    let mut first = 0;
    while first < w.len() {
        let end = (first..w.len())
            .find(|&i| block_indices.get(i) != block_indices.get(first))
            .unwrap_or(w.len());
        let (block, d, e) =
            (matrix.block(first..end), w.part(first..end), work.part(first..end - 1));
        block.copy_to(d, e);
        Grading::of_tridiagonal(d.read(), e.read(), R::ZERO).put_small_end_first(d, e);
        let outcome = ql_values::eigenvalues(d, e);
        d.fill_with(|i| block.scaling.undo(d.get(i)));
        outcome.map_err(|_| Error::NoConvergence { index: first + 1 })?;
        first = end;
    }
    sort_with_blocks(w, block_indices);
    Ok(())
}

/// The eigenvalues between two cuts.
#[derive(Clone, Copy)]
pub struct Selection<'a, R: Real> {
    pub matrix: Split<'a, R>,
    pub from: Cut<R>,
    pub to: Cut<R>,
}

impl<'a, R: Real> Selection<'a, R> {
    /// Those in [low, high).
    pub fn in_interval(matrix: Split<'a, R>, low: R, high: R) -> Self {
        Self { matrix, from: Cut::at(low), to: Cut::at(high.max(low)) }
    }

    /// Those with these ranks, counting from 0 at the smallest.
    pub fn by_rank(matrix: Split<'a, R>, ranks: std::ops::Range<usize>) -> Self {
        Self { matrix, from: Cut::after(matrix, ranks.start), to: Cut::after(matrix, ranks.end) }
    }

    pub fn count(self) -> usize {
        shares(self.matrix, self.from, self.to).map(|share| share.ranks.len()).sum()
    }

    /// The default tolerance ε·‖block‖ of the last block that needs bisection.
    pub fn default_tolerance(self) -> Option<R> {
        let searched =
            shares(self.matrix, self.from, self.to).filter(|share| share.block.order() > 1);
        searched.last().map(|share| share.block.scaling.undo(R::EPSILON * share.block.norm()))
    }

    /// Finds them, ascending, to the absolute `tolerance`, or fully if that is not positive. `w` and
    /// `block_indices` have [`count`](Self::count) entries.
    pub fn eigenvalues(
        self,
        tolerance: R,
        w: VectorMut<R>,
        block_indices: IndicesMut,
        ws: &Workspace,
    ) {
        for share in shares(self.matrix, self.from, self.to) {
            share.find(tolerance, w.part(share.positions.clone()), ws);
            share.positions.for_each(|j| block_indices.set(j, share.block_index));
        }
        sort_with_blocks(w, block_indices);
    }

    /// Finds them with their vectors, ascending within each block.
    pub fn eigenpairs(
        self,
        tolerance: R,
        w: VectorMut<R>,
        z: MatrixMut<R>,
        scratch: Scratch<R>,
        ws: &Workspace,
    ) -> Result {
        let mut outcome = Ok(());
        for share in shares(self.matrix, self.from, self.to) {
            // Inverse iteration wants better values than the caller may have asked for.
            share.find(
                tolerance.min(R::EPSILON * share.block.scaling.inverse),
                w.part(share.positions.clone()),
                ws,
            );
            let found = inverse_iteration::eigenvectors(
                share.block,
                w.read(),
                share.positions,
                z,
                scratch,
                ws,
            );
            outcome = found.and(outcome);
        }
        outcome
    }
}

/// Orthonormal eigenvectors for the ascending or descending `w`, each of the block that
/// `block_indices` names. The vector of a value that is no eigenvalue is zero, and one such is
/// reported.
pub fn eigenvectors<R: Real>(
    matrix: Split<R>,
    w: Vector<R>,
    block_indices: Indices,
    z: MatrixMut<R>,
    scratch: Scratch<R>,
    ws: &Workspace,
) -> Result {
    let blocks = matrix.blocks().count();
    let all_exist = (0..w.len()).all(|j| block_indices.get(j) < blocks);
    Error::require(all_exist, "ind", "names a block that does not exist")?;
    scan_vector(w, "w")?;
    let mut outcome = Ok(());
    for (block_index, block) in matrix.blocks().enumerate() {
        let columns = (0..w.len()).filter(|&j| block_indices.get(j) == block_index);
        outcome = inverse_iteration::eigenvectors(block, w, columns, z, scratch, ws).and(outcome);
    }
    outcome
}

/// The `count` smallest eigenvalues, ascending, or the largest, descending. `w`, `block_indices` and
/// `work` have the matrix's order, and may share entries with it as in [`all_with_blocks`].
pub fn extreme<R: Real>(
    matrix: Split<R>,
    count: usize,
    smallest: bool,
    w: VectorMut<R>,
    block_indices: IndicesMut,
    work: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (matrix.order(), &ws.scope());
    let found = match ws.vector(count) {
        Ok(values) => {
            let ranks = if smallest { 0..count } else { n - count..n };
            Selection::by_rank(matrix, ranks).eigenvalues(
                R::ZERO,
                values,
                block_indices.part(..count),
                ws,
            );
            w.part(..count).fill_with(|j| values.get(j));
            count
        }
        Err(_) => all_with_blocks(matrix, w, block_indices, work.part(1..)).map(|()| n)?,
    };
    if !smallest {
        for j in 0..found / 2 {
            w.swap(j, found - 1 - j);
            block_indices.swap(j, found - 1 - j);
        }
    }
    Ok(())
}
