//! Puts eigenvalues in order, in place, with whatever belongs to them.

use crate::blas::vector::{copy_matrix, inline};
use crate::matrix::{IndicesMut, Matrix, MatrixMut, Real, Scalar, VectorMut};
use crate::simd::{Mask, Simd, Span, rarely, with_simd};

/// The most values that are sorted by counting.
const MOST_COUNTED: usize = 96;

/// Sorts `w` by selection, which orders equal values as EISPACK does, and calls `swap` with each
/// exchange, even of a place with itself.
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
    let places = &mut [0; MOST_COUNTED][..w.len()];
    if !sort_by_counting(simd, w, places) {
        return false;
    }
    Span::for_each(
        simd,
        0..z.rows(),
        #[inline(always)]
        |span| {
            for (j, &place) in places.iter().enumerate() {
                let entries = Span::full(simd, span.start()).load(padded.column(j));
                span.store(z.column(place.into()), entries);
            }
        },
    );
    true
}

#[inline(always)]
fn may_count<R: Real>(w: VectorMut<R>) -> bool {
    (1..=MOST_COUNTED).contains(&w.len()) && w.is_contiguous()
}

/// Moves each value to its place, which is the number of smaller ones, and adds that to `places`.
/// Leaves `w` alone and returns false if two values are equal.
#[inline(always)]
fn sort_by_counting<R: Real, S: Simd>(simd: S, w: VectorMut<R>, places: &mut [u8]) -> bool {
    assert!(w.is_contiguous() && places.len() == w.len());
    let (n, mut values, mut total) = (w.len(), [R::ZERO; MOST_COUNTED], 0);
    let values = VectorMut::from_slice(&mut values);
    for first in (0..n).step_by(simd.lanes::<R>()) {
        let others = Span::partial(simd, first..n).load(w);
        let used = Mask::of_range(simd, 0..n - first);
        Span::full(simd, first).store(values, others);
        for (j, place) in places.iter_mut().enumerate() {
            let smaller = (others.less(simd.splat(w.get(j))) & used).bits().count_ones();
            *place += smaller as u8;
            total += smaller as usize;
        }
    }
    let are_distinct = total == n * (n - 1) / 2;
    if are_distinct {
        (places.iter().enumerate()).for_each(|(j, &place)| w.set(place.into(), values.get(j)));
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
pub fn places<R: Real, const N: usize>(values: [R; N]) -> [usize; N] {
    let (mut places, mut total) = ([0; N], 0);
    for j in 0..N {
        for i in 0..N {
            places[j] += usize::from(i != j && values[i] < values[j]);
        }
        total += places[j];
    }
    if total != N * (N - 1) / 2 {
        rarely();
        let (mut sorted, mut owners) = (values, std::array::from_fn::<_, N, _>(|j| j));
        selection_sort(VectorMut::from_slice(&mut sorted), |i, j| owners.swap(i, j));
        (0..N).for_each(|place| places[owners[place]] = place);
    }
    places
}

pub fn sort_values<R: Real>(w: VectorMut<R>) {
    let places = &mut [0; MOST_COUNTED];
    if !(may_count(w) && with_simd!(|simd| sort_by_counting(simd, w, &mut places[..w.len()]))) {
        heapsort(w.len(), |i, j| w.get(i) < w.get(j), |i, j| w.swap(i, j));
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
