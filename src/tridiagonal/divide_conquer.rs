//! All eigenpairs by divide and conquer (Cuppen): at most 4n³/3 flops, in matrix products, and n²
//! reals of memory.
//!
//! Tearing out one coupling leaves two halves plus a matrix of rank one. In the halves' eigenvectors
//! that is a secular equation, and its eigenvectors multiply theirs. Pairs stay unsorted until the
//! end, so that those which deflate are hardly moved.

use super::deflation::{Pair, Support, deflate};
use super::ql::Convention;
use super::ql_vectors;
use super::recombine::Recombination;
use super::secular::Plain;
use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::{copy, swap};
use crate::matrix::{MatrixMut, Real, Result, Vector, VectorMut};
use crate::runtime::{SMALL_ORDER, Workspace};

/// The most pieces that are solved side by side. Above them the merges themselves are shared.
const PIECES: usize = 16;
/// The smallest such piece.
const PIECE_ORDER: usize = 100;

/// Overwrites `d` with the ascending eigenvalues of a matrix whose largest entry is near 1, and `z`
/// with the eigenvectors. On failure `d` is unchanged.
pub fn eigenpairs<R: Real>(
    d: VectorMut<R>,
    e: Vector<R>,
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let (values, couplings) = copies(d.read(), e, ws)?;
    let cut = solve_halves(values, couplings, z, ws)?;
    if cut < values.len() {
        merge(values, cut, couplings[cut - 1], z, ws)?;
    }
    gather_columns(z, store_sorted(d, values, ws)?);
    Ok(())
}

/// The same, but multiplies `z` by the eigenvectors, and on failure changes nothing. The last merge
/// acts on `z` times the vectors of the halves, so that those of the whole are never formed.
pub fn update<R: Real>(d: VectorMut<R>, e: Vector<R>, z: MatrixMut<R>, ws: &Workspace) -> Result {
    let (n, ws) = (d.len(), &ws.scope());
    let (values, couplings) = copies(d.read(), e, ws)?;
    let (product, pairs) = (ws.matrix(z.rows(), n)?, ws.slice(n, Pair::NONE)?);
    let coupling = {
        let ws = &ws.scope();
        let v = ws.matrix(n, n)?;
        let cut = solve_halves(values, couplings, v, ws)?;
        for half in [0..cut, cut..n] {
            let (old, v) = (z.block(.., half.clone()), v.block(half.clone(), half.clone()));
            gemm(product.block(.., half), Update::Set, old, v, ws);
        }
        list_pairs(pairs, values, cut, couplings[cut - 1], v);
        couplings[cut - 1]
    };
    // Every column of the product is full, so it has a lower half alone.
    pairs.iter_mut().for_each(|pair| pair.support = Support::Bottom);
    merge_pairs(pairs, values, 0, coupling, product, ws)?;
    for (j, &from) in store_sorted(d, values, ws)?.iter().enumerate() {
        copy(z.column(j), product.column(from).read());
    }
    Ok(())
}

/// The diagonal, and the couplings with a zero after them.
fn copies<'w, R: Real>(
    d: Vector<R>,
    e: Vector<R>,
    ws: &'w Workspace,
) -> Result<(&'w mut [R], &'w [R])> {
    let (values, couplings) = (ws.slice(d.len(), R::ZERO)?, ws.slice(d.len(), R::ZERO)?);
    copy(VectorMut::from_slice(values), d);
    copy(VectorMut::from_slice(&mut couplings[..e.len()]), e);
    Ok((values, couplings))
}

/// Stores the values in `d`, ascending, and returns where each came from.
fn store_sorted<'w, R: Real>(
    d: VectorMut<R>,
    values: &[R],
    ws: &'w Workspace,
) -> Result<&'w mut [usize]> {
    let order = ws.slice(values.len(), 0)?;
    order.iter_mut().enumerate().for_each(|(j, from)| *from = j);
    order.sort_unstable_by(|&i, &j| values[i].compare(values[j]));
    d.fill_with(|j| values[order[j]]);
    Ok(order)
}

/// Solves pieces side by side, and merges them until two halves are left. Returns the cut between
/// those. It is the order if the matrix was a single piece.
fn solve_halves<R: Real>(
    values: &mut [R],
    couplings: &[R],
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result<usize> {
    let n = values.len();
    let mut width = n.div_ceil(1 << (n / PIECE_ORDER).clamp(1, PIECES).ilog2());
    (width..n).step_by(width).for_each(|cut| tear(values, couplings, cut));
    let mut outcomes = [Ok(()); PIECES];
    let pieces = values.chunks_mut(width).zip(&mut outcomes).enumerate();
    ws.for_column_blocks_with(
        z,
        width,
        pieces,
        500 * n * width,
        |(k, (values, outcome)), z, ws| {
            z.fill(R::ZERO);
            let rows = k * width..k * width + values.len();
            *outcome = solve(values, &couplings[rows.clone()], z.block(rows, ..), ws);
        },
    );
    outcomes.into_iter().collect::<Result>()?;
    while 2 * width < n {
        for first in (0..n - width).step_by(2 * width) {
            let rows = first..n.min(first + 2 * width);
            let q = z.block(rows.clone(), rows.clone());
            merge(&mut values[rows], width, couplings[first + width - 1], q, ws)?;
        }
        width *= 2;
    }
    Ok(width)
}

/// Takes the rank-one matrix that holds the coupling above row `cut` off the diagonal.
fn tear<R: Real>(values: &mut [R], couplings: &[R], cut: usize) {
    values[cut - 1] -= couplings[cut - 1].abs();
    values[cut] -= couplings[cut - 1].abs();
}

/// The unsorted eigenpairs of a piece. `q` starts as zero, and the last coupling is not used.
fn solve<R: Real>(values: &mut [R], couplings: &[R], q: MatrixMut<R>, ws: &Workspace) -> Result {
    let n = values.len();
    if n <= SMALL_ORDER {
        let e = &mut [R::ZERO; SMALL_ORDER][..n - 1];
        e.copy_from_slice(&couplings[..n - 1]);
        q.diagonal().fill(R::ONE);
        let (d, e) = (VectorMut::from_slice(values), VectorMut::from_slice(e));
        return ql_vectors::eigenpairs(d, e, q, Convention::Explicit, ws);
    }
    let cut = n / 2;
    tear(values, couplings, cut);
    solve(&mut values[..cut], &couplings[..cut], q.block(..cut, ..cut), ws)?;
    solve(&mut values[cut..], &couplings[cut..], q.block(cut.., cut..), ws)?;
    merge(values, cut, couplings[cut - 1], q, ws)
}

/// From the eigenpairs of the halves before and after `cut` to those of the whole.
fn merge<R: Real>(
    values: &mut [R],
    cut: usize,
    coupling: R,
    q: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let pairs = ws.slice(values.len(), Pair::NONE)?;
    list_pairs(pairs, values, cut, coupling, q);
    merge_pairs(pairs, values, cut, coupling, q, ws)
}

/// The pairs of both halves, ascending, with their weights in the rank-one matrix.
fn list_pairs<R: Real>(
    pairs: &mut [Pair<R>],
    values: &[R],
    cut: usize,
    coupling: R,
    q: MatrixMut<R>,
) {
    let root = coupling.abs().sqrt();
    for (column, pair) in pairs.iter_mut().enumerate() {
        let (weight, support) = if column < cut {
            (q.get(cut - 1, column) * root, Support::Top)
        } else {
            (q.get(cut, column) * root.copysign(coupling), Support::Bottom)
        };
        *pair = Pair { value: values[column], weight, column, support };
    }
    pairs.sort_unstable_by(|a, b| a.value.compare(b.value));
}

/// Merges the listed pairs, whose vectors in `q` have a lower half from row `cut` on.
fn merge_pairs<R: Real>(
    pairs: &mut [Pair<R>],
    values: &mut [R],
    cut: usize,
    coupling: R,
    q: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (values.len(), &ws.scope());
    let (settled, length) = (ws.slice(n, Pair::NONE)?, (R::TWO * coupling.abs()).sqrt());
    let k = deflate(pairs, settled, &[q], length, R::TWO * R::EPSILON);
    let (coupled, settled) = (&mut pairs[..k], &settled[..n - k]);

    let (recombination, vectors) = Recombination::solve::<Plain>(coupled, settled, ws)?;
    for (pair, column) in recombination.settled() {
        values[column] = pair.value;
    }
    for (j, value) in values[..k].iter_mut().enumerate() {
        *value = vectors.roots.origins[j] + vectors.roots.offsets[j];
    }
    recombination.apply(q, cut, vectors, ws)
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
