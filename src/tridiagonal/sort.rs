//! Puts eigenvalues in order, in place, with whatever belongs to them.

use crate::kernels::SMALL_ORDER;
use crate::kernels::vector::{copy_matrix, inline};
use crate::matrix::simd::{Mask, Simd, Span, with_simd};
use crate::matrix::{IndicesMut, Matrix, MatrixMut, Real, Scalar, VectorMut};

/// The most values that are sorted by counting.
const MOST_COUNTED: usize = 96;

/// Sorts `w` by selection, which orders equal values as EISPACK does, and calls `swap` with each
/// exchange, even of a place with itself.
#[inline(always)]
pub fn selection_sort<R: Real>(w: VectorMut<R>, mut swap: impl FnMut(usize, usize)) {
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
    let may_count = in_order && w.len() <= MOST_COUNTED && z.has_contiguous_columns();
    if !(may_count && with_simd!(|simd| copy_by_counting(simd, *w, *z, padded.read()))) {
        copy_matrix(*z, padded.block(..z.rows(), ..).read());
        if in_order {
            sort_pairs(*w, *z);
        }
    }
}

/// Finds each column's place by counting the smaller values. Changes nothing and returns false if two
/// values are equal.
#[inline(always)]
fn copy_by_counting<T: Scalar, S: Simd>(
    simd: S,
    w: VectorMut<T::Real>,
    z: MatrixMut<T>,
    padded: Matrix<T>,
) -> bool {
    assert!(w.is_contiguous() && z.has_contiguous_columns() && padded.has_contiguous_columns());
    let (n, lanes) = (w.len(), simd.lanes::<T>());
    let (mut values, mut places) = ([T::Real::ZERO; MOST_COUNTED], [0_u8; MOST_COUNTED]);
    let (values, mut total) = (VectorMut::from_slice(&mut values), 0);
    for first in (0..n).step_by(lanes) {
        let others = Span::partial(simd, first..n).load(w);
        let used = Mask::of_range(simd, 0..n - first);
        Span::full(simd, first).store(values, others);
        for (j, place) in places[..n].iter_mut().enumerate() {
            let smaller = (others.less(simd.splat(w.get(j))) & used).bits().count_ones();
            *place += smaller as u8;
            total += smaller as usize;
        }
    }
    if total != n * (n - 1) / 2 {
        return false;
    }
    for (j, &place) in places[..n].iter().enumerate() {
        w.set(place.into(), values.get(j));
    }
    Span::for_each(
        simd,
        0..z.rows(),
        #[inline(always)]
        |span| {
            for (j, &place) in places[..n].iter().enumerate() {
                span.store(
                    z.column(place.into()),
                    Span::full(simd, span.start()).load(padded.column(j)),
                );
            }
        },
    );
    true
}

#[inline]
pub fn sort_values<R: Real>(w: VectorMut<R>) {
    if w.len() > SMALL_ORDER {
        return heapsort(w.len(), |i, j| w.get(i) < w.get(j), |i, j| w.swap(i, j));
    }
    // Each value passes all earlier ones, with no branch that depends on it.
    for i in 1..w.len() {
        let mut rising = w.get(i);
        for j in 0..i {
            let other = w.get(j);
            w.set(j, other.min(rising));
            rising = rising.max(other);
        }
        w.set(i, rising);
    }
}

/// Sorts `w` with the block that owns each value. Equal values go by their blocks.
pub fn sort_with_owners<R: Real>(w: VectorMut<R>, owners: IndicesMut) {
    let key = |i| (w.get(i), owners.get(i));
    heapsort(
        w.len(),
        |i, j| key(i) < key(j),
        |i, j| {
            w.swap(i, j);
            owners.swap(i, j);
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
