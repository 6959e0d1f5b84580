//! All eigenpairs by divide and conquer (Cuppen): at most 4n³/3 flops, in matrix products, and n²
//! reals of memory.
//!
//! Tearing out one coupling leaves two halves plus a matrix of rank one. In the halves' eigenvectors
//! that is a secular equation, and its eigenvectors multiply theirs. Pairs stay unsorted until the
//! end, so that those which deflate are hardly moved.

use std::cmp::Ordering;

use super::deflation::{Pair, Support, deflate};
use super::ql::Convention;
use super::ql_vectors;
use super::recombine::Recombination;
use super::secular::{Equation, Plain, Roots};
use crate::kernels::vector::{copy, inline, swap};
use crate::kernels::{SMALL_ORDER, Workspace};
use crate::matrix::simd::with_simd;
use crate::matrix::{MatrixMut, Real, Result, Vector, VectorMut};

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
    let (n, ws) = (d.len(), &ws.scope());
    let (values, couplings) = (ws.slice(n, R::ZERO)?, ws.slice(n, R::ZERO)?);
    copy(VectorMut::from_slice(values), d.read());
    copy(VectorMut::from_slice(&mut couplings[..n - 1]), e);
    let (couplings, order) = (&*couplings, ws.slice(n, 0)?);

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
    while width < n {
        for first in (0..n - width).step_by(2 * width) {
            let rows = first..n.min(first + 2 * width);
            let q = z.block(rows.clone(), rows.clone());
            merge(&mut values[rows], width, couplings[first + width - 1], q, ws)?;
        }
        width *= 2;
    }

    order.iter_mut().enumerate().for_each(|(j, from)| *from = j);
    order.sort_unstable_by(|&i, &j| ascending(values[i], values[j]));
    d.fill_with(|j| values[order[j]]);
    gather_columns(z, order);
    Ok(())
}

fn ascending<R: Real>(a: R, b: R) -> Ordering {
    a.to_f64().total_cmp(&b.to_f64())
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
    let (n, ws) = (values.len(), &ws.scope());
    let root = coupling.abs().sqrt();
    let pair = |column: usize| {
        let (weight, support) = if column < cut {
            (q.get(cut - 1, column) * root, Support::Top)
        } else {
            (q.get(cut, column) * root.copysign(coupling), Support::Bottom)
        };
        Pair { value: values[column], weight, column, support }
    };
    let (pairs, settled) = (ws.slice(n, pair(0))?, ws.slice(n, pair(0))?);
    pairs.iter_mut().enumerate().for_each(|(j, slot)| *slot = pair(j));
    pairs.sort_unstable_by(|a, b| ascending(a.value, b.value));
    let k = deflate(pairs, settled, &[q], root * R::TWO.sqrt(), R::TWO * R::EPSILON);
    let (coupled, settled) = (&mut pairs[..k], &settled[..n - k]);

    let [poles, weights, origins, offsets, fitted] = [(); 5].map(|()| ws.slice(k, R::ZERO));
    let (poles, weights, fitted) = (poles?, weights?, fitted?);
    for (i, pair) in coupled.iter().enumerate() {
        (poles[i], weights[i]) = (pair.value, pair.weight);
    }
    let equation = Equation::<R, Plain>::new(poles, weights);
    let roots = equation.solve(origins?, offsets?, ws);
    equation.fit_weights(roots, fitted, ws);

    let recombination = Recombination::new(coupled, settled, fitted, poles, weights);
    for (pair, column) in recombination.settled() {
        values[column] = pair.value;
    }
    for (j, value) in values[..k].iter_mut().enumerate() {
        *value = roots.origins[j] + roots.offsets[j];
    }
    let fill = |first, to: MatrixMut<R>| secular_vectors(to, first, roots, poles, weights);
    recombination.apply(q, cut, &fill, ws)
}

/// The unit eigenvectors of the secular equation, from that of root `first` on.
fn secular_vectors<R: Real>(
    vectors: MatrixMut<R>,
    first: usize,
    roots: Roots<R>,
    poles: &[R],
    weights: &[R],
) {
    let (poles, weights) = (Vector::from_slice(poles), Vector::from_slice(weights));
    with_simd!(|simd| {
        for j in 0..vectors.cols() {
            let vector = vectors.column(j);
            roots.fill_vector::<Plain, _>(simd, first + j, poles, weights, vector);
            let factor = R::ONE / inline::norm(simd, vector.read());
            inline::copy_scaled(simd, vector, factor, vector.read());
        }
    });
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
