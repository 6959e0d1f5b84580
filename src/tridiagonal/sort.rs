//! Puts eigenvalues in order, in place, with whatever belongs to them. LAPACK's counterpart is
//! `lasrt`.

use crate::blas::vector::{copy_matrix, inline};
use crate::matrix::{IndicesMut, Matrix, MatrixMut, Real, Scalar, VectorMut};
use crate::simd::{Mask, Simd, Span, rarely, with_simd};
use crate::tuning::tridiagonal::SORT_BY_COUNTING_UP_TO;

/// Sorts `w` by selection, which orders equal values as EISPACK does, and calls `swap` with each
/// swap, even of a value with itself.
#[inline(always)]
fn selection_sort<R: Real>(w: VectorMut<R>, mut swap: impl FnMut(usize, usize)) {
    for i in 0..w.len().saturating_sub(1) {
        let (mut first, mut smallest) = (i, w.get(i));
        for j in i + 1..w.len() {
            first = std::hint::select_unpredictable(w.get(j) < smallest, j, first);
            smallest = smallest.min(w.get(j));
        }
        w.swap(i, first);
        swap(i, first);
    }
}

/// Sorts `w` and the columns of `z`.
pub fn sort_pairs<T: Scalar>(w: VectorMut<T::Real>, z: MatrixMut<T>) {
    with_simd!(z.has_contiguous_columns(), |simd| {
        selection_sort(
            w,
            #[inline(always)]
            |i, j| inline::swap(simd, z.column(i), z.column(j)),
        );
    });
}

/// Copies the leading rows of `padded`, whose columns are whole registers, to `z`. If `in_order`, it
/// also sorts `w` and the columns.
pub fn copy_sorted<T: Scalar>(
    w: &VectorMut<T::Real>,
    z: &MatrixMut<T>,
    padded: &MatrixMut<T>,
    in_order: bool,
) {
    let is_done = in_order
        && may_count(*w)
        && z.has_contiguous_columns()
        && with_simd!(|simd| copy_by_counting(simd, *w, *z, padded.read()));
    if !is_done {
        copy_matrix(*z, padded.block(..z.rows(), ..).read());
        if in_order {
            sort_pairs(*w, *z);
        }
    }
}

#[inline(always)]
fn copy_by_counting<T: Scalar, S: Simd>(
    simd: S,
    w: VectorMut<T::Real>,
    z: MatrixMut<T>,
    padded: Matrix<T>,
) -> bool {
    assert!(z.has_contiguous_columns() && padded.has_contiguous_columns());
    let ranks = &mut [0; SORT_BY_COUNTING_UP_TO][..w.len()];
    if !sort_by_counting(simd, w, ranks) {
        return false;
    }
    Span::for_each(
        simd,
        0..z.rows(),
        #[inline(always)]
        |span| {
            for (j, &rank) in ranks.iter().enumerate() {
                let entries = Span::full(simd, span.start()).load(padded.column(j));
                span.store(z.column(rank.into()), entries);
            }
        },
    );
    true
}

#[inline(always)]
fn may_count<R: Real>(w: VectorMut<R>) -> bool {
    (1..=SORT_BY_COUNTING_UP_TO).contains(&w.len()) && w.is_contiguous()
}

/// Moves each value to its rank, which is the number of smaller ones, and adds that to `ranks`.
/// Leaves `w` alone and returns false if two values are equal.
#[inline(always)]
fn sort_by_counting<R: Real, S: Simd>(simd: S, w: VectorMut<R>, ranks: &mut [u8]) -> bool {
    assert!(w.is_contiguous() && ranks.len() == w.len());
    let (n, mut values, mut total) = (w.len(), [R::ZERO; SORT_BY_COUNTING_UP_TO], 0);
    let values = VectorMut::from_slice(&mut values);
    for first in (0..n).step_by(simd.lanes::<R>()) {
        let others = Span::partial(simd, first..n).load(w);
        let used = Mask::of_range(simd, 0..n - first);
        Span::full(simd, first).store(values, others);
        for (j, rank) in ranks.iter_mut().enumerate() {
            let smaller = (others.less(simd.splat(w.get(j))) & used).bits().count_ones();
            *rank += smaller as u8;
            total += smaller as usize;
        }
    }
    let are_distinct = total == n * (n - 1) / 2;
    if are_distinct {
        (ranks.iter().enumerate()).for_each(|(j, &rank)| w.set(rank.into(), values.get(j)));
    }
    are_distinct
}

/// A few values in order. Each passes all earlier ones, with no branch that depends on it.
#[inline(always)]
pub fn sorted<R: Real, const N: usize>(mut values: [R; N]) -> [R; N] {
    for i in 1..N {
        for j in 0..i {
            (values[j], values[i]) = (values[j].min(values[i]), values[i].max(values[j]));
        }
    }
    values
}

/// Where [`selection_sort`] would put each of a few values.
#[inline(always)]
pub fn ranks<R: Real, const N: usize>(values: [R; N]) -> [usize; N] {
    let (mut ranks, mut total) = ([0; N], 0);
    for j in 0..N {
        for i in 0..N {
            ranks[j] += usize::from(i != j && values[i] < values[j]);
        }
        total += ranks[j];
    }
    if total != N * (N - 1) / 2 {
        rarely();
        let (mut sorted, mut sources) = (values, std::array::from_fn::<_, N, _>(|j| j));
        selection_sort(VectorMut::from_slice(&mut sorted), |i, j| sources.swap(i, j));
        (0..N).for_each(|rank| ranks[sources[rank]] = rank);
    }
    ranks
}

pub fn sort_values<R: Real>(w: VectorMut<R>) {
    let ranks = &mut [0; SORT_BY_COUNTING_UP_TO];
    if !(may_count(w) && with_simd!(|simd| sort_by_counting(simd, w, &mut ranks[..w.len()]))) {
        heapsort(w.len(), |i, j| w.get(i) < w.get(j), |i, j| w.swap(i, j));
    }
}

/// Sorts `w` with the block index of each value. Equal values go by their blocks.
pub fn sort_with_blocks<R: Real>(w: VectorMut<R>, block_indices: IndicesMut) {
    let key = |i| (w.get(i), block_indices.get(i));
    heapsort(
        w.len(),
        |i, j| key(i) < key(j),
        |i, j| {
            w.swap(i, j);
            block_indices.swap(i, j);
        },
    );
}

fn heapsort(len: usize, is_less: impl Fn(usize, usize) -> bool, swap: impl Fn(usize, usize)) {
    let sink = |mut parent: usize, end: usize| {
        while 2 * parent + 1 < end {
            let left = 2 * parent + 1;
            let child = left + usize::from(left + 1 < end && is_less(left, left + 1));
            if !is_less(parent, child) {
                break;
            }
            swap(parent, child);
            parent = child;
        }
    };
    (0..len / 2).rev().for_each(|parent| sink(parent, len));
    for end in (1..len).rev() {
        swap(0, end);
        sink(0, end);
    }
}
