//! All eigenpairs by divide and conquer (Cuppen): at most 4n³/3 flops, in matrix products, and n²
//! reals of memory. LAPACK's counterpart is `stedc`.
//!
//! Tearing out one off-diagonal entry leaves two halves plus a matrix of rank one. In the halves'
//! eigenvectors that is a secular equation, and its eigenvectors multiply theirs. Pairs stay
//! unsorted until the end, so that those which deflate are hardly moved.

use std::ops::Range;

use super::deflation::{Pole, Support};
use super::grading::{Grading, row_scales};
use super::merge::RankOne;
use super::ql_sweep::Convention;
use super::ql_vectors;
use crate::blas::gemm::{Update, gemm};
use crate::blas::sort::sort_indices;
use crate::blas::vector::{copy, largest, scale, swap};
use crate::matrix::{MatrixMut, Real, Result, Scaling, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::tridiagonal::{DIVIDE_ABOVE, LEAF_FALL_UP_TO, PIECE_ORDER, PIECES};

/// Overwrites `d` with the ascending eigenvalues of a matrix whose largest entry is near 1, and `z`
/// with the eigenvectors. No row's scale is taken as less than `floor`. On failure `d` is unchanged.
pub fn eigenpairs<R: Real>(
    d: VectorMut<R>,
    e: Vector<R>,
    floor: R,
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let (values, rows) = copies(d.read(), e, floor, ws)?;
    let cut = solve_halves(values, rows, z, ws)?;
    if cut < values.len() {
        rows.rank_one(cut).merge(values, z, ws)?;
    }
    gather_columns(z, store_sorted(d, values, ws)?);
    Ok(())
}

/// The same, but multiplies `z` by the eigenvectors, and on failure changes nothing. The last merge
/// acts on `z` times the vectors of the halves, so that those of the whole are never formed.
pub fn update<R: Real>(
    d: VectorMut<R>,
    e: Vector<R>,
    floor: R,
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (d.len(), &ws.scope());
    let (values, rows) = copies(d.read(), e, floor, ws)?;
    let (product, pairs) = (ws.matrix(z.rows(), n)?, ws.slice(n, Pole::NONE)?);
    let last = {
        let ws = &ws.scope();
        let v = ws.matrix(n, n)?;
        let cut = solve_halves(values, rows, v, ws)?;
        if cut == n {
            gemm(product, Update::Set, z, v, ws);
            None
        } else {
            for half in [0..cut, cut..n] {
                let (old, v) = (z.block(.., half.clone()), v.block(half.clone(), half.clone()));
                gemm(product.block(.., half), Update::Set, old, v, ws);
            }
            Some(rows.rank_one(cut)).inspect(|last| last.list_pairs(pairs, values, v))
        }
    };
    if let Some(last) = last {
        // Every column of the product is full, so it has a lower half alone.
        pairs.iter_mut().for_each(|pair| pair.support = Support::Bottom);
        last.merge_pairs(pairs, values, 0, product, ws)?;
    }
    for (j, &from) in store_sorted(d, values, ws)?.iter().enumerate() {
        copy(z.column(j), product.column(from).read());
    }
    Ok(())
}

/// What stays as it is in some consecutive rows.
#[derive(Clone, Copy)]
struct Rows<'a, R> {
    /// The off-diagonal entry below each. The last is not used.
    e: &'a [R],
    scales: &'a [R],
}

impl<R: Real> Rows<'_, R> {
    fn part(self, range: Range<usize>) -> Self {
        Self { e: &self.e[range.clone()], scales: &self.scales[range] }
    }

    fn rank_one(self, cut: usize) -> RankOne<R> {
        RankOne::new(cut, self.e[cut - 1], self.scales)
    }
}

/// The diagonal, and the rest.
fn copies<'w, R: Real>(
    d: Vector<R>,
    e: Vector<R>,
    floor: R,
    ws: &'w Workspace,
) -> Result<(&'w mut [R], Rows<'w, R>)> {
    let [values, below, scales] = [(); 3].map(|()| ws.slice(d.len(), R::ZERO));
    let (values, below, scales) = (values?, below?, scales?);
    copy(VectorMut::from_slice(values), d);
    copy(VectorMut::from_slice(&mut below[..e.len()]), e);
    scales.iter_mut().zip(row_scales(d, e, floor)).for_each(|(to, scale)| *to = scale.min(R::ONE));
    Ok((values, Rows { e: below, scales }))
}

/// Stores the values in `d`, ascending, and returns where each came from.
fn store_sorted<'w, R: Real>(
    d: VectorMut<R>,
    values: &[R],
    ws: &'w Workspace,
) -> Result<&'w mut [usize]> {
    let order = ws.slice(values.len(), 0)?;
    order.iter_mut().enumerate().for_each(|(j, from)| *from = j);
    sort_indices(order, &|i, j| values[i].compare(values[j]).then(i.cmp(&j)));
    d.fill_with(|j| values[order[j]]);
    Ok(order)
}

/// Solves pieces side by side, and merges them until two halves are left. Returns the cut between
/// those. It is the order if the matrix was a single piece.
fn solve_halves<R: Real>(
    values: &mut [R],
    rows: Rows<R>,
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result<usize> {
    let n = values.len();
    let mut width = n.div_ceil(1 << (n / PIECE_ORDER).clamp(1, PIECES).ilog2());
    (width..n).step_by(width).for_each(|cut| rows.rank_one(cut).subtract_from(values));
    let mut outcomes = [Ok(()); PIECES];
    let pieces = values.chunks_mut(width).zip(&mut outcomes).enumerate();
    ws.for_column_blocks_with(
        z,
        width,
        pieces,
        500 * n * width,
        |(k, (values, outcome)), z, ws| {
            z.fill(R::ZERO);
            let piece = k * width..k * width + values.len();
            *outcome = solve(values, rows.part(piece.clone()), z.block(piece, ..), ws);
        },
    );
    outcomes.into_iter().collect::<Result>()?;
    while 2 * width < n {
        for first in (0..n - width).step_by(2 * width) {
            let both = first..n.min(first + 2 * width);
            let q = z.block(both.clone(), both.clone());
            rows.part(both.clone()).rank_one(width).merge(&mut values[both], q, ws)?;
        }
        width *= 2;
    }
    Ok(width)
}

/// The unsorted eigenpairs of a piece. `q` starts as zero. QL takes it if it is small, and not
/// graded.
fn solve<R: Real>(values: &mut [R], rows: Rows<R>, q: MatrixMut<R>, ws: &Workspace) -> Result {
    let n = values.len();
    let suits_ql = |grading: Grading<R>| !grading.rises() && grading.fall <= LEAF_FALL_UP_TO;
    if n <= DIVIDE_ABOVE && suits_ql(Grading::of(rows.scales.iter().copied())) {
        return solve_leaf(VectorMut::from_slice(values), &rows.e[..n - 1], q, ws);
    }
    let (cut, rank_one) = (n / 2, rows.rank_one(n / 2));
    rank_one.subtract_from(values);
    solve(&mut values[..cut], rows.part(0..cut), q.block(..cut, ..cut), ws)?;
    solve(&mut values[cut..], rows.part(cut..n), q.block(cut.., cut..), ws)?;
    rank_one.merge(values, q, ws)
}

fn solve_leaf<R: Real>(d: VectorMut<R>, given: &[R], q: MatrixMut<R>, ws: &Workspace) -> Result {
    let work = &mut [R::ZERO; DIVIDE_ABOVE];
    let e = VectorMut::from_slice(&mut work[..given.len()]);
    let scaling = Scaling::to_unit(largest(d.read()).max(largest(Vector::from_slice(given))));
    scale(d, scaling.factor);
    e.fill_with(|i| scaling.apply(given[i]));
    q.diagonal().fill(R::ONE);
    ql_vectors::eigenpairs(d, e, q, Convention::Explicit, ws)?;
    scale(d, scaling.inverse);
    Ok(())
}

/// Moves column `order[j]` to j, cycle by cycle, and uses `order` up.
fn gather_columns<R: Real>(z: MatrixMut<R>, order: &mut [usize]) {
    for start in 0..order.len() {
        let mut j = start;
        while let from = std::mem::replace(&mut order[j], j)
            && from != start
        {
            swap(z.column(j), z.column(from));
            j = from;
        }
    }
}
