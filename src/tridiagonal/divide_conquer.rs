//! All eigenpairs by divide and conquer (Cuppen): at most 4n³/3 flops, in matrix products, and
//! O(n² log n) for a large order. LAPACK's counterpart is `stedc`.
//!
//! Tearing out one off-diagonal entry leaves two halves plus a matrix of rank one. In the halves'
//! eigenvectors that is a secular equation, and its eigenvectors multiply theirs. The vectors are
//! [only sorted at the end](super::listing).

use std::ops::Range;

use super::deflation::{Pole, Support};
use super::grading::{Grading, row_scales};
use super::listing::{Extent, Pair, interleave, sort_vectors};
use super::merge::RankOne;
use super::ql_sweep::Convention;
use super::ql_vectors;
use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::copy;
use crate::matrix::{MatrixMut, Real, Result, Scaling, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::runtime::threads::{Items, Ranges};
use crate::tuning::tridiagonal::{LEAF_ORDER, PIECE_ORDER, PIECES, spare_bits};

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
    let ((pairs, rows), spare) = (copies(d.read(), e, floor, ws)?, ws.vector(d.len())?);
    let cut = solve_halves(pairs, rows, z, ws)?;
    rows.join(cut, pairs, z, ws)?;
    d.fill_with(|j| pairs[j].value);
    sort_vectors(pairs, z, spare);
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
    let (pairs, rows) = copies(d.read(), e, floor, ws)?;
    let (product, poles) = (ws.matrix(z.rows(), n)?, ws.slice(n, Pole::NONE)?);
    let last = {
        let ws = &ws.scope();
        let v = ws.matrix(n, n)?;
        let cut = solve_halves(pairs, rows, v, ws)?;
        for half in [0..cut, cut..n] {
            let (old, v) = (z.block(.., half.clone()), v.block(half.clone(), half.clone()));
            gemm(product.block(.., half), Update::Set, old, v, ws);
        }
        (cut < n).then(|| rows.rank_one(cut)).inspect(|last| last.list_poles(poles, pairs, v))
    };
    if let Some(last) = last {
        // Every column of the product is full, so it has a lower half alone.
        poles.iter_mut().for_each(|pole| pole.support = Support::Bottom);
        let extents = ws.slice(n, Extent { start: 0, end: z.rows() })?;
        last.merge_poles(poles, extents, pairs, 0, product, ws)?;
    }
    for (j, pair) in pairs.iter().enumerate() {
        d.set(j, pair.value);
        copy(z.column(j), product.column(pair.column).read());
    }
    Ok(())
}

/// What stays as it is in some consecutive rows.
#[derive(Clone, Copy)]
struct Rows<'a, R> {
    /// The off-diagonal entry below each, or zero if it is negligible. The last is not used.
    e: &'a [R],
    scales: &'a [R],
}

impl<R: Real> Rows<'_, R> {
    fn part(self, range: Range<usize>) -> Self {
        Self { e: &self.e[range.clone()], scales: &self.scales[range] }
    }

    /// The first row of the lower half, or the order if these rows are best left to QL.
    ///
    /// The matrix is cut where it splits, if it does, and otherwise where most pairs will deflate:
    /// in the middle if the halves mirror each other, or else at a small entry not far from there.
    fn cut(self) -> usize {
        let n = self.e.len();
        let from_middle = (1..n).map(|k| if k % 2 == 1 { n / 2 - k / 2 } else { n / 2 + k / 2 });
        if let Some(cut) = from_middle.clone().find(|&cut| self.e[cut - 1] == R::ZERO) {
            return cut;
        }
        let suits_ql = |grading: Grading<R>| {
            grading.fall.min(grading.rise) <= spare_bits(size_of::<R>()) && !grading.is_steep()
        };
        if n <= LEAF_ORDER && suits_ql(self.grading()) {
            return n;
        }
        let size = |cut: usize| self.e[cut - 1].abs();
        if (1..n / 2).all(|cut| size(cut) == size(n - cut)) {
            return n / 2;
        }
        let smaller = |best, cut| if size(cut) < R::HALF * size(best) { cut } else { best };
        from_middle.take(n / 2).fold(n / 2, smaller)
    }

    fn grading(self) -> Grading<R> {
        Grading::of(self.scales.iter().copied())
    }

    fn rank_one(self, cut: usize) -> RankOne<R> {
        RankOne::new(cut, self.e[cut - 1], self.scales)
    }

    /// Makes the halves independent.
    fn tear(self, cut: usize, pairs: &mut [Pair<R>]) {
        if cut < pairs.len() && self.e[cut - 1] != R::ZERO {
            self.rank_one(cut).subtract_from(pairs);
        }
    }

    /// From the pairs of the halves to those of the whole.
    fn join(self, cut: usize, pairs: &mut [Pair<R>], q: MatrixMut<R>, ws: &Workspace) -> Result {
        let (n, ws) = (pairs.len(), &ws.scope());
        if cut == n {
            return Ok(());
        } else if self.e[cut - 1] != R::ZERO {
            return self.rank_one(cut).merge(pairs, q, ws);
        }
        let halves = ws.slice(n, pairs[0])?;
        for (i, (to, pair)) in halves.iter_mut().zip(&*pairs).enumerate() {
            *to = pair.below(if i < cut { 0 } else { cut });
        }
        interleave([cut, n], |i| halves[i].value, |place, i| pairs[place] = halves[i]);
        Ok(())
    }
}

/// The diagonal, and the rest.
fn copies<'w, R: Real>(
    d: Vector<R>,
    e: Vector<R>,
    floor: R,
    ws: &'w Workspace,
) -> Result<(&'w mut [Pair<R>], Rows<'w, R>)> {
    let (n, none) = (d.len(), Pair::alone(R::ZERO));
    let (pairs, below, scales) = (ws.slice(n, none)?, ws.slice(n, R::ZERO)?, ws.slice(n, R::ZERO)?);
    pairs.iter_mut().zip(d.iter()).for_each(|(pair, value)| pair.value = value);
    scales.iter_mut().zip(row_scales(d, e, floor)).for_each(|(to, scale)| *to = scale.min(R::ONE));
    for (i, entry) in e.iter().enumerate() {
        let is_negligible = entry.abs() <= R::TWO * R::EPSILON * scales[i].min(scales[i + 1]);
        below[i] = if is_negligible { R::ZERO } else { entry };
    }
    Ok((pairs, Rows { e: below, scales }))
}

/// Solves pieces side by side, and merges them until two halves are left. Returns the cut between
/// those. It is the order if the matrix was a single piece.
fn solve_halves<R: Real>(
    pairs: &mut [Pair<R>],
    rows: Rows<R>,
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result<usize> {
    let n = pairs.len();
    let levels = (n / PIECE_ORDER).clamp(2, PIECES).ilog2();
    let (count, mut bounds) = (1 << levels, [n; PIECES + 1]);
    bounds[0] = 0;
    // Each step joins the pieces from `first` on. Those after an uncut one are empty.
    let steps =
        (0..levels).flat_map(|level| (0..count).step_by(2 << level).map(move |k| (k, 1 << level)));
    for (first, half) in steps.clone().rev() {
        let both = bounds[first]..bounds[first + 2 * half];
        let cut = if both.len() < 2 { both.len() } else { rows.part(both.clone()).cut() };
        bounds[first + half] = both.start + cut;
        rows.part(both.clone()).tear(cut, &mut pairs[both]);
    }
    let (mut outcomes, mut rest) = ([Ok(()); PIECES], &mut *pairs);
    let piece = |k: usize| bounds[k]..bounds[k + 1];
    let items = outcomes[..count]
        .iter_mut()
        .enumerate()
        .map(|(k, outcome)| (rest.split_off_mut(..piece(k).len()).unwrap_or_default(), outcome));
    let parts = (Ranges::new(z, piece), Items(items));
    ws.split(count, parts, (), 500 * n * n / count, |k, (z, (pairs, outcome)), (), ws| {
        z.fill(R::ZERO);
        *outcome = solve(pairs, rows.part(piece(k)), z.block(piece(k), ..), ws);
    });
    outcomes.into_iter().collect::<Result>()?;
    for (first, half) in steps.take(count - 2) {
        let both = bounds[first]..bounds[first + 2 * half];
        let (cut, q) = (bounds[first + half] - both.start, z.block(both.clone(), both.clone()));
        rows.part(both.clone()).join(cut, &mut pairs[both], q, ws)?;
    }
    Ok(bounds[count / 2])
}

/// The eigenpairs of a piece. `q` starts as zero.
fn solve<R: Real>(pairs: &mut [Pair<R>], rows: Rows<R>, q: MatrixMut<R>, ws: &Workspace) -> Result {
    let n = pairs.len();
    if n < 2 {
        q.diagonal().fill(R::ONE);
        return Ok(());
    }
    let cut = rows.cut();
    if cut == n {
        return solve_leaf(pairs, rows, q, ws);
    }
    rows.tear(cut, pairs);
    solve(&mut pairs[..cut], rows.part(0..cut), q.block(..cut, ..cut), ws)?;
    solve(&mut pairs[cut..], rows.part(cut..n), q.block(cut.., cut..), ws)?;
    rows.join(cut, pairs, q, ws)
}

/// By QL, from the small end.
fn solve_leaf<R: Real>(
    pairs: &mut [Pair<R>],
    rows: Rows<R>,
    q: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let (n, [d, e]) = (pairs.len(), &mut [[R::ZERO; LEAF_ORDER]; 2]);
    let (d, e) = (VectorMut::from_slice(&mut d[..n]), VectorMut::from_slice(&mut e[..n - 1]));
    let grading = rows.grading();
    let (upward, downward) = ((d.reversed(), e.reversed(), q.reversed_columns()), (d, e, q));
    let (diagonal, below, start) = if grading.fall > grading.rise { upward } else { downward };
    let size = rows.e[..n - 1].iter().fold(R::ZERO, |size, entry| size.max(entry.abs()));
    let scaling =
        Scaling::to_unit(pairs.iter().fold(size, |size, pair| size.max(pair.value.abs())));
    diagonal.fill_with(|i| scaling.apply(pairs[i].value));
    below.fill_with(|i| scaling.apply(rows.e[i]));
    start.diagonal().fill(R::ONE);
    ql_vectors::eigenpairs(d, e, q, Convention::Explicit, ws)?;
    for (column, pair) in pairs.iter_mut().enumerate() {
        *pair = Pair {
            value: scaling.undo(d.get(column)),
            column,
            extent: Extent { start: 0, end: n },
        };
    }
    Ok(())
}
