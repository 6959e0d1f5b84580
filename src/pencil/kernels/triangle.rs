//! What the blocked Hessenberg-triangular reduction cannot put off: one chain of rotations at a time.
//!
//! All chains here run backward: rotation k takes row or column k from the end as its x, and the one
//! before that as its y.
//!
//! In LAPACK: part of `gghd3`.

use crate::matrix::{MatrixMut, Scalar};
use crate::simd::{Lanes, MAX_LANES, Simd, Span, with_simd};
use crate::transforms::givens::Givens;
use crate::transforms::small::Transform;

/// Givenss that are applied to the columns in one pass over the rows.
const GROUP: usize = 8;

/// Applies `left` to the rows of the triangle at the bottom of `b`, and makes it triangular again by
/// rotating the columns of all of `b`. Those rotations go to `right`.
pub fn restore_triangle<T: Scalar>(b: MatrixMut<T>, left: &[Givens<T>], right: &mut [Givens<T>]) {
    with_simd!(b.has_contiguous_columns(), |simd| {
        let (order, above) = (b.cols(), b.rows() - b.cols());
        let triangle = b.block(above.., ..);
        // A few columns get both chains while they are in the cache.
        let mut end = order;
        while end > 0 {
            let first = end.saturating_sub(GROUP.max(simd.lanes::<T>()));
            let last = end.min(order - 1);
            let steps = order - 1 - last..order - 1 - first;
            for j in (first..end).step_by(simd.lanes::<T>()) {
                let columns = triangle.block(..=last, j..end.min(j + simd.lanes::<T>()));
                rotate_rows(simd, columns, &left[steps.start..]);
            }
            let group = &mut right[steps];
            zero_subdiagonal(simd, triangle.block(first..=last, first..=last), group);
            rotate_columns(simd, b.block(..=above + first, first..=last), group);
            end = first;
        }
    })
}

/// Applies a chain to the columns of `a`.
pub fn rotate_columns_backward<T: Scalar>(a: MatrixMut<T>, chain: &[Givens<T>]) {
    with_simd!(a.has_contiguous_columns(), |simd| rotate_columns(simd, a, chain))
}

#[inline(always)]
fn rotate_columns<T: Scalar, S: Simd>(simd: S, a: MatrixMut<T>, chain: &[Givens<T>]) {
    let a = a.reversed_columns();
    let (groups, rest) = chain.as_chunks::<GROUP>();
    for (k, group) in groups.iter().enumerate() {
        rotate_group(simd, a.block(.., k * GROUP..), *group);
    }
    for (k, &rotation) in rest.iter().enumerate() {
        rotate_group(simd, a.block(.., groups.len() * GROUP + k..), [rotation]);
    }
}

#[inline(always)]
fn rotate_group<T: Scalar, S: Simd, const COUNT: usize>(
    simd: S,
    a: MatrixMut<T>,
    group: [Givens<T>; COUNT],
) {
    let a = a.block(.., ..=COUNT);
    Span::for_each(
        simd,
        0..a.rows(),
        #[inline(always)]
        |span| {
            let mut carried = span.load(a.column(0));
            for (k, rotation) in group.iter().enumerate() {
                let [done, next] = rotation.times(simd, [carried, span.load(a.column(k + 1))]);
                span.store(a.column(k), done);
                carried = next;
            }
            span.store(a.column(COUNT), carried);
        },
    );
}

/// Applies a chain to the rows of at most a register's worth of columns, transposed square by square.
#[inline(always)]
fn rotate_rows<T: Scalar, S: Simd>(simd: S, a: MatrixMut<T>, chain: &[Givens<T>]) {
    let (lanes, bottom) = (simd.lanes::<T>(), a.rows() - 1);
    // Missing columns repeat the last one.
    let last = a.cols() - 1;
    let re = Lanes::from_fn(simd, |j| a.get(bottom, j.min(last)).re());
    let mut carried =
        Lanes::from_parts(re, Lanes::from_fn(simd, |j| a.get(bottom, j.min(last)).im()));
    let mut end = bottom;
    for steps in chain.chunks(lanes) {
        let top = end - steps.len();
        if steps.len() == lanes && a.cols() == lanes {
            let spans = [Span::full(simd, top), Span::full(simd, top + 1)];
            rotate_square(simd, a.block(.., ..lanes), spans, &steps[..lanes], &mut carried);
        } else {
            let spans = [Span::partial(simd, top..end), Span::partial(simd, top + 1..end + 1)];
            rotate_square(simd, a, spans, steps, &mut carried);
        }
        end = top;
    }
    let (re, im) = (carried.re().to_array(), carried.im().to_array());
    a.row(0).fill_with(|j| T::from_parts(re[j], im[j]));
}

/// Takes the rows `from` and the one `carried` below them, stores all but the highest in `to`, and
/// carries that on.
#[inline(always)]
fn rotate_square<T: Scalar, S: Simd>(
    simd: S,
    a: MatrixMut<T>,
    [from, to]: [Span<T::Real, S>; 2],
    steps: &[Givens<T>],
    carried: &mut Lanes<T, S>,
) {
    let lanes = simd.lanes::<T>();
    let mut square = [simd.zero::<T>(); MAX_LANES];
    for (j, column) in square[..lanes].iter_mut().enumerate() {
        *column = from.load(a.column(j.min(a.cols() - 1)));
    }
    Lanes::transpose(&mut square);
    for i in (0..lanes).rev() {
        if i < steps.len() {
            [square[i], *carried] = steps[steps.len() - 1 - i].times(simd, [*carried, square[i]]);
        }
    }
    Lanes::transpose(&mut square);
    for (j, &column) in square[..lanes].iter().enumerate() {
        to.store(a.column(j.min(a.cols() - 1)), column);
    }
}

/// Finds the chain that makes a Hessenberg `h` triangular, and applies it to all rows but the first.
#[inline(always)]
fn zero_subdiagonal<T: Scalar, S: Simd>(simd: S, h: MatrixMut<T>, chain: &mut [Givens<T>]) {
    for found in 0..chain.len() {
        let row = h.row(chain.len() - found).reversed();
        let mut carried = row.get(0);
        for (k, rotation) in chain[..found].iter().enumerate() {
            let [done, next] = rotation.times(simd, [carried, row.get(k + 1)]);
            row.set(k, done);
            carried = next;
        }
        let diagonal;
        (chain[found], diagonal) = Givens::zeroing(carried, row.get(found + 1));
        row.set(found, diagonal);
        row.set(found + 1, T::ZERO);
    }
}
