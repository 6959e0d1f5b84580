//! Gives the decaying ends of eigenvectors their own digits, in O(n) for each (as LAPACK's `lar1v`).
//!
//! A backward stable method leaves an error of ε in every component, which swamps the small weights
//! of a Gauss rule. But the ratio of two neighbouring components is an off-diagonal entry over a
//! pivot of T − λI, and the pivots are stable from an end inward for as long as the vector grows.
//! So each tail is recomputed from the first large component. The result is kept if it moves the
//! vector by no more than rounding errors, and so residuals and orthogonality are as they were.

use crate::matrix::{MatrixMut, Real, Result, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Simd, Span, with_simd};
use crate::tuning::tridiagonal::TAIL_GROUP;

/// A component of a unit vector is large from here on.
const LARGE: f64 = 1e-3;

/// The leading components of one vector that are not large.
#[derive(Clone, Copy)]
struct Tail<R> {
    len: usize,
    column: usize,
    value: R,
}

/// Recomputes both tails of the unit vectors in `z` whose column and eigenvalue are in `pairs`. The
/// matrix's largest entry is near 1. Without memory they stay as they are.
pub fn recompute<R: Real>(
    d: Vector<R>,
    e: Vector<R>,
    pairs: impl Iterator<Item = (usize, R)> + Clone,
    z: MatrixMut<R>,
    ws: &Workspace,
) {
    let upside_down = z.transposed().reversed_columns().transposed();
    let _ = recompute_leading(d, e, pairs.clone(), z, ws)
        .and_then(|()| recompute_leading(d.reversed(), e.reversed(), pairs, upside_down, ws));
}

fn recompute_leading<R: Real>(
    d: Vector<R>,
    e: Vector<R>,
    pairs: impl Iterator<Item = (usize, R)> + Clone,
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    let is_large = |x: R| x.abs() >= R::of(LARGE);
    // A component just short of large has nearly as many digits as its tail would get.
    let pairs = pairs.filter(|&(column, _)| !is_large(z.get(0, column) * R::of(8.0)));
    let (count, ws) = (pairs.clone().count(), &ws.scope());
    if count == 0 {
        return Ok(());
    }
    let tails = ws.slice(count, Tail { len: 0, column: 0, value: R::ZERO })?;
    for (tail, (column, value)) in tails.iter_mut().zip(pairs) {
        let len = z.column(column).iter().position(is_large).unwrap_or(0);
        *tail = Tail { len, column, value };
    }
    tails.sort_unstable_by_key(|tail| tail.len);
    let work = ws.matrix(TAIL_GROUP, tails[count - 1].len + 4)?;
    let tolerance = R::EPSILON * (R::of(32.0) + R::TWO * R::of_count(d.len()).sqrt());
    for group in tails.chunks(TAIL_GROUP) {
        let (given, found) = (work.block(.., ..3), work.block(.., 3..));
        for (k, &Tail { len, column, value }) in group.iter().enumerate() {
            given.row(k).fill_with(|j| [value, R::of_count(len), z.get(len, column)][j]);
        }
        let longest = group[group.len() - 1].len;
        with_simd!(|simd| find_components(simd, d, e, given, found.block(.., ..=longest)));
        for (k, tail) in group.iter().enumerate() {
            let (old, new) = (z.column(tail.column).part(..tail.len), found.row(k).part(1..));
            let change = swap_and_measure(old, new);
            if !change.finite() || change > tolerance {
                swap_and_measure(old, new);
            }
        }
    }
    Ok(())
}

/// Each row of `given` has a tail's eigenvalue, its length and the component after it. Component i
/// goes to column i + 1 of `found`, whose first column is zero.
#[inline(always)]
fn find_components<R: Real, S: Simd>(
    simd: S,
    d: Vector<R>,
    e: Vector<R>,
    given: MatrixMut<R>,
    found: MatrixMut<R>,
) {
    assert!(given.has_contiguous_columns() && found.has_contiguous_columns());
    let [values, lens, components] = [0, 1, 2].map(|j| given.column(j));
    // At a node of the vector one ratio is infinite and the next zero, and their product matters.
    let limit = simd.splat(R::ONE / (R::EPSILON * R::EPSILON));
    let mut above = simd.zero::<R>();
    for i in 0..found.cols() - 1 {
        let (diagonal, below) = (simd.splat(d.get(i)), simd.splat(e.get(i)));
        Span::for_each(
            simd,
            0..TAIL_GROUP,
            #[inline(always)]
            |span| {
                let pivot =
                    above.neg_mul_add(span.load(found.column(i)), span.load(values) - diagonal);
                span.store(found.column(i + 1), limit.min(below / pivot).max(-limit));
            },
        );
        above = below;
    }
    for i in (0..found.cols() - 1).rev() {
        let row = simd.splat(R::of_count(i));
        Span::for_each(
            simd,
            0..TAIL_GROUP,
            #[inline(always)]
            |span| {
                let inner = span.load(components);
                let outer = inner * span.load(found.column(i + 1));
                // Subnormal numbers would slow down all that is done with the vector.
                let outer = outer.abs().less(simd.splat(R::SQUARE_MIN)).select(simd.zero(), outer);
                span.store(found.column(i + 1), outer);
                span.store(components, row.less(span.load(lens)).select(outer, inner));
            },
        );
    }
}

/// Swaps `x` with the leading entries of `y`, and returns the distance between them.
fn swap_and_measure<R: Real>(x: VectorMut<R>, y: VectorMut<R>) -> R {
    let (y, mut square) = (y.part(..x.len()), R::ZERO);
    for i in 0..x.len() {
        let (old, new) = (x.get(i), y.get(i));
        x.set(i, new);
        y.set(i, old);
        // Most changes are too small to count, and their squares would be subnormal.
        if (new - old).abs() > R::EPSILON * R::EPSILON || !new.finite() {
            square += (new - old) * (new - old);
        }
    }
    square.sqrt()
}
