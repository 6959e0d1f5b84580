//! All eigenpairs by divide and conquer (Cuppen): at most 4n³/3 flops, in matrix products, and
//! O(n² log n) for a large order. LAPACK's counterpart is `stedc`.
//!
//! Tearing out one off-diagonal entry leaves two halves plus a matrix of rank one. In the halves'
//! eigenvectors that is a secular equation, and its eigenvectors multiply theirs. The vectors are
//! [only sorted at the end](super::listing).

use super::cuts::{Rows, copies};
use super::listing::{Extent, Pair, join_independent, sort_vectors};
use super::merge::clear_inner_ends;
use super::ql_sweep::Convention;
use super::ql_vectors;
use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::copy;
use crate::matrix::{Matrix, MatrixMut, Real, Result, Scaling, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::runtime::threads::{Items, Ranges};
use crate::tuning::tridiagonal::{LEAF_ORDER, MULTIPLIED_UP_TO, PIECE_ORDER, PIECES};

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
    solve_by_pieces(pairs, rows, z, ws)?;
    d.fill_with(|j| pairs[j].value);
    sort_vectors(pairs, z, spare);
    Ok(())
}

/// The same, but multiplies `z` by the eigenvectors, and on failure changes nothing. The large merges
/// act on `z` times the vectors of their halves, so that those of the whole are never formed.
pub fn update<R: Real>(
    d: VectorMut<R>,
    e: Vector<R>,
    floor: R,
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (d.len(), &ws.scope());
    let ((pairs, rows), product) = (copies(d.read(), e, floor, ws)?, ws.matrix(z.rows() + 2, n)?);
    multiply(pairs, rows, z.read(), product, MULTIPLIED_UP_TO.min(n - 1), ws)?;
    for (j, pair) in pairs.iter().enumerate() {
        d.set(j, pair.value);
        copy(z.column(j), product.column(pair.column).part(..z.rows()).read());
    }
    Ok(())
}

/// Sets `product` to `z` times the vectors, with their first and last components in two more rows.
/// The vectors themselves are formed for blocks up to the order `widest`.
fn multiply<R: Real>(
    pairs: &mut [Pair<R>],
    rows: Rows<R>,
    z: Matrix<R>,
    product: MatrixMut<R>,
    widest: usize,
    ws: &Workspace,
) -> Result {
    let (n, m, ws) = (pairs.len(), z.rows(), &ws.scope());
    let cut = if n > widest { rows.cut() } else { n };
    if cut == n {
        let v = ws.matrix(n, n)?;
        solve_by_pieces(pairs, rows, v, ws)?;
        gemm(product.block(..m, ..), Update::Set, z, v, ws);
        copy(product.row(m), v.row(0).read());
        copy(product.row(m + 1), v.row(n - 1).read());
        return Ok(());
    }
    rows.tear(cut, pairs);
    for half in [0..cut, cut..n] {
        let (z, product) = (z.block(.., half.clone()), product.block(.., half.clone()));
        multiply(&mut pairs[half.clone()], rows.part(half), z, product, widest, ws)?;
    }
    match rows.rank_one(cut) {
        Some(rank_one) => rank_one.merge_product(pairs, product, ws),
        None => {
            clear_inner_ends(product, cut);
            join_independent(pairs, cut, ws)
        }
    }
}

/// From the pairs of the halves to those of the whole.
fn join<R: Real>(
    pairs: &mut [Pair<R>],
    rows: Rows<R>,
    cut: usize,
    q: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    match rows.rank_one(cut) {
        Some(rank_one) => rank_one.merge(pairs, q, ws),
        None => join_independent(pairs, cut, ws),
    }
}

/// Solves pieces side by side, and then merges them.
fn solve_by_pieces<R: Real>(
    pairs: &mut [Pair<R>],
    rows: Rows<R>,
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let n = pairs.len();
    let levels = (n / PIECE_ORDER).clamp(1, PIECES).ilog2();
    let (count, mut bounds) = (1 << levels, [n; PIECES + 1]);
    bounds[0] = 0;
    // Each step joins the pieces from `first` on. Those after an uncut one are empty.
    let steps =
        (0..levels).flat_map(|level| (0..count).step_by(2 << level).map(move |k| (k, 1 << level)));
    for (first, half) in steps.clone().rev() {
        let both = bounds[first]..bounds[first + 2 * half];
        let cut = rows.part(both.clone()).cut();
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
    for (first, half) in steps {
        let both = bounds[first]..bounds[first + 2 * half];
        let (cut, q) = (bounds[first + half] - both.start, z.block(both.clone(), both.clone()));
        join(&mut pairs[both.clone()], rows.part(both), cut, q, ws)?;
    }
    Ok(())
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
    join(pairs, rows, cut, q, ws)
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
