//! Gives the decaying ends of eigenvectors their own digits, in O(n) for each (as LAPACK's `lar1v`).
//!
//! A backward stable method leaves an error of ε in every component, which swamps the small weights
//! of a Gauss rule. But the ratio of two neighbouring components is an off-diagonal entry over a
//! pivot of T − λI, and the pivots are stable from an end inward for as long as the vector grows.
//! So each tail is recomputed from the first large component. The result is kept if it moves the
//! vector by no more than rounding errors, and so residuals and orthogonality are as they were.

use std::ops::Range;

use crate::blas::vector::{copy_matrix, inline};
use crate::matrix::{MatrixMut, Real, Result, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Simd, Span, with_simd};
use crate::tuning::tridiagonal::TAIL_GROUP;

/// A component of a unit vector is large from here on.
const LARGE: f64 = 1e-3;

/// An end of a vector, from which its rows are counted.
#[derive(Clone, Copy, PartialEq)]
pub enum End {
    Top,
    Bottom,
}

impl End {
    /// The rows that these are among `n`.
    #[inline(always)]
    fn rows(self, counted: Range<usize>, n: usize) -> Range<usize> {
        if self == Self::Top { counted } else { n - counted.end..n - counted.start }
    }

    /// How many components of `x` come before the first that is at least `large`, or 0 if none is.
    pub fn count_small<R: Real>(self, x: Vector<R>, large: R) -> usize {
        with_simd!(x.is_contiguous(), |simd| {
            let (n, step, mut count) = (x.len(), 2 * simd.lanes::<R>(), 0);
            while count + step <= n {
                let start = self.rows(count..count + step, n).start;
                let one = Span::full(simd, start).load(x).abs();
                let other = Span::full(simd, start + step / 2).load(x).abs();
                if simd.splat(large).less_or_equal(one.max(other)).any() {
                    break;
                }
                count += step;
            }
            (count..n).find(|&i| x.get(self.rows(i..i + 1, n).start).abs() >= large).unwrap_or(0)
        })
    }
}

/// The components at one end of a vector that are not large.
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
    let _ = [End::Top, End::Bottom].into_iter().try_for_each(|end| -> Result {
        let (n, ws) = (d.len(), &ws.scope());
        // A component just short of large has nearly as many digits as its tail would get.
        let outermost = z.row(end.rows(0..1, n).start);
        let pairs = pairs.clone().filter(|&(j, _)| outermost.get(j).abs() < R::of(LARGE / 8.0));
        let tails = ws.slice(pairs.clone().count(), Tail { len: 0, column: 0, value: R::ZERO })?;
        for (tail, (column, value)) in tails.iter_mut().zip(pairs) {
            let len = end.count_small(z.column(column).read(), R::of(LARGE));
            *tail = Tail { len, column, value };
        }
        let (d, e) = if end == End::Top { (d, e) } else { (d.reversed(), e.reversed()) };
        recompute_at(end, d, e, tails, z, ws)
    });
}

/// `d` and `e` run from that `end`.
fn recompute_at<R: Real>(
    end: End,
    d: Vector<R>,
    e: Vector<R>,
    tails: &mut [Tail<R>],
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    tails.sort_unstable_by_key(|tail| tail.len);
    let (n, Some(longest)) = (d.len(), tails.last().map(|tail| tail.len)) else {
        return Ok(());
    };
    let (given, across) = (ws.matrix(TAIL_GROUP, 3)?, ws.matrix(TAIL_GROUP, longest)?);
    let new = ws.matrix(longest, TAIL_GROUP.min(tails.len()))?;
    let tolerance = R::EPSILON * (R::of(32.0) + R::TWO * R::of_count(n).sqrt());
    // Where the matrix last splits before the group's shortest tail ends. The vectors are zero there.
    let (mut first, mut searched) = (0, 0);
    for group in tails.chunks(TAIL_GROUP) {
        first = (searched..group[0].len).rfind(|&i| e.get(i) == R::ZERO).map_or(first, |i| i + 1);
        searched = group[0].len;
        for (k, &Tail { len, column, value }) in group.iter().enumerate() {
            let inner = z.get(end.rows(len..len + 1, n).start, column);
            given.row(k).fill_with(|j| [value, R::of_count(len - first), inner][j]);
        }
        let count = group[group.len() - 1].len - first;
        let (across, new) = (across.block(.., ..count), new.block(..count, ..group.len()));
        let inward = if end == End::Top { across } else { across.reversed_columns() };
        with_simd!(|simd| find_components(simd, d.part(first..), e.part(first..), given, inward));
        copy_matrix(new, across.block(..group.len(), ..).transposed().read());
        with_simd!(z.has_contiguous_columns(), |simd| for (k, tail) in group.iter().enumerate() {
            let old = z.column(tail.column).part(end.rows(first..tail.len, n));
            let new = new.column(k).part(end.rows(0..tail.len - first, count)).read();
            if squared_distance(simd, old, new) <= tolerance * tolerance {
                inline::copy_scaled(simd, old, R::ONE, new);
            }
        });
    }
    Ok(())
}

/// Each row of `given` has a tail's eigenvalue, its length and the component after it. Component i
/// goes to column i of `found`.
#[inline(always)]
fn find_components<R: Real, S: Simd>(
    simd: S,
    d: Vector<R>,
    e: Vector<R>,
    given: MatrixMut<R>,
    found: MatrixMut<R>,
) {
    assert!(given.has_contiguous_columns() && found.has_contiguous_columns());
    assert!(given.rows() == TAIL_GROUP && found.rows() == TAIL_GROUP);
    let [values, lens, components] = [0, 1, 2].map(|j| given.column(j));
    let registers = TAIL_GROUP / simd.lanes::<R>();
    // At a node of the vector one ratio is infinite and the next zero, and their product matters.
    let limit = simd.splat(R::ONE / (R::EPSILON * R::EPSILON));
    let (mut above, mut carried) = (simd.zero::<R>(), [simd.zero::<R>(); TAIL_GROUP]);
    for i in 0..found.cols() {
        let (diagonal, below) = (simd.splat(d.get(i)), simd.splat(e.get(i)));
        for (k, ratio) in carried[..registers].iter_mut().enumerate() {
            let span = Span::full(simd, k * simd.lanes::<R>());
            let pivot = above.neg_mul_add(*ratio, span.load(values) - diagonal);
            *ratio = limit.min(below / pivot).max(-limit);
            span.store(found.column(i), *ratio);
        }
        above = below;
    }
    for (k, inner) in carried[..registers].iter_mut().enumerate() {
        *inner = Span::full(simd, k * simd.lanes::<R>()).load(components);
    }
    let mut row = simd.splat(R::of_count(found.cols()));
    for i in (0..found.cols()).rev() {
        for (k, inner) in carried[..registers].iter_mut().enumerate() {
            let span = Span::full(simd, k * simd.lanes::<R>());
            let is_in_tail = row.less_or_equal(span.load(lens));
            let outer = *inner * is_in_tail.select(span.load(found.column(i)), simd.splat(R::ONE));
            // Subnormal numbers would slow down all that is done with the vector.
            *inner = outer.abs().less(simd.splat(R::SQUARE_MIN)).select(simd.zero(), outer);
            span.store(found.column(i), *inner);
        }
        row = row - simd.splat(R::ONE);
    }
}

/// ‖x − y‖², or a little more. It is NaN if an entry is.
#[inline(always)]
fn squared_distance<R: Real, S: Simd>(simd: S, x: VectorMut<R>, y: Vector<R>) -> R {
    // Most changes are too small to count, and their squares would be subnormal.
    let least = simd.splat(R::EPSILON * R::EPSILON);
    let mut sums = [simd.zero::<R>(); 2];
    Span::for_each(
        simd,
        0..x.len(),
        #[inline(always)]
        |span| {
            let change = (span.load(x) - span.load(y)).abs().max(least);
            sums = [sums[1], change.mul_add(change, sums[0])];
        },
    );
    (sums[0] + sums[1]).sum()
}
