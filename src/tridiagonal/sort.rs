//! Puts eigenvalues in order, in place, with whatever belongs to them.

use crate::kernels::SMALL_ORDER;
use crate::kernels::vector::inline;
use crate::matrix::simd::{Simd, Span, with_simd};
use crate::matrix::{IndicesMut, Matrix, MatrixMut, Real, VectorMut};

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
pub fn sort_pairs<R: Real>(w: VectorMut<R>, z: MatrixMut<R>) {
    with_simd!(z.has_contiguous_columns(), |simd| {
        selection_sort(
            w,
            #[inline(always)]
            |i, j| inline::swap(simd, z.column(i), z.column(j)),
        );
    });
}

/// Sorts `w`, and copies the columns of `unsorted` to their places in `z`, each of which is found by
/// counting smaller values in registers. Changes nothing and returns false if two values are equal,
/// or there are many.
pub fn copy_sorted<R: Real>(w: VectorMut<R>, z: MatrixMut<R>, unsorted: Matrix<R>) -> bool {
    let n = w.len();
    if n > SMALL_ORDER
        || !(w.is_contiguous() && z.has_contiguous_columns() && unsorted.has_contiguous_columns())
    {
        return false;
    }
    let (mut values, mut places) = ([R::ZERO; SMALL_ORDER], [R::ZERO; SMALL_ORDER]);
    let (values, places) = (VectorMut::from_slice(&mut values), VectorMut::from_slice(&mut places));
    with_simd!(|simd| {
        let (zero, one) = (simd.zero(), simd.splat(R::ONE));
        for first in (0..n).step_by(simd.lanes::<R>()) {
            let (own, mut smaller) = (Span::partial(simd, first..n).load(w), zero);
            for other in w.iter() {
                smaller = smaller + simd.splat(other).less(own).select(one, zero);
            }
            Span::full(simd, first).store(values, own);
            Span::full(simd, first).store(places, smaller);
        }
        let place = |j: usize| places.get(j).to_f64() as u8 as usize;
        let are_distinct = (0..n).map(place).sum::<usize>() == n * (n - 1) / 2;
        for j in (0..n).filter(|_| are_distinct) {
            w.set(place(j), values.get(j));
            inline::copy_scaled(simd, z.column(place(j)), R::ONE, unsorted.column(j));
        }
        are_distinct
    })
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
