//! The reduction to Hessenberg-triangular form (Golub and Van Loan, section 7.7.4; LAPACK's `gghrd`).
//!
//! Reflections make B triangular. Rotations of rows then clear each column of A from the bottom up,
//! and a rotation of columns removes the entry that each puts below the diagonal of B. It takes about
//! 11n³ operations, and 3n³ more with Z.

use std::ops::Range;

use super::blocked_reduction::reduce_by_panels;
use super::kernels::{Entries, Entry, Operand, Pencil, Transform, with_entries};
use crate::matrix::{MatrixMut, Real};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::simd::{Simd, Span, with_simd};
use crate::transforms::givens::Rotation;
use crate::transforms::householder::Reflection;
use crate::transforms::qr;
use crate::tuning::pencil::INTERLEAVED_UP_TO;

/// Makes A Hessenberg and B triangular, with their zeros stored, and updates Z but not Q.
pub fn reduce<R: Real>(pencil: &Pencil<R>, ws: &Workspace) {
    let n = pencil.order();
    let rows = pencil.interleaved_rows().filter(|_| n <= INTERLEAVED_UP_TO);
    match rows {
        Some(rows) => with_simd!(|simd| factor_interleaved(simd, rows)),
        None => qr::factor(pencil.b, None, Some(pencil.a), ws),
    }
    for j in 0..n {
        pencil.b.column(j).part(j + 1..).fill(R::ZERO);
    }
    if n <= SMALL_ORDER || rows.is_some() || reduce_by_panels(pencil, ws).is_err() {
        reduce_leading(pencil, n);
    }
}

/// Reflects the rows of a small interleaved pencil until B has only negligible entries below its diagonal.
#[inline(always)]
fn factor_interleaved<R: Real, S: Simd>(simd: S, rows: MatrixMut<R>) {
    let mut v = [R::ZERO; INTERLEAVED_UP_TO];
    for k in 0..rows.cols().saturating_sub(1) {
        let rest = rows.block(.., k..);
        let (column, v) = (rest.row(2 * k + 1), &mut v[..rest.cols()]);
        let mut square = R::ZERO;
        for (i, v) in v.iter_mut().enumerate().skip(1) {
            *v = column.get(i);
            square = simd.mul_add(*v, *v, square);
        }
        if !square.is_safe_square() {
            continue;
        }
        let pivot = column.get(0);
        let (reflection, factor) = Reflection::of(pivot, simd.mul_add(pivot, pivot, square).sqrt());
        Span::for_each(
            simd,
            0..rest.rows(),
            #[inline(always)]
            |span| {
                // The factor comes in last, so that the sum need not wait for the square root.
                let mut sum = simd.zero();
                for (i, &v) in v.iter().enumerate().skip(1) {
                    sum = sum.plus(simd, v, span.load(rest.column(i)));
                }
                let first = span.load(rest.column(0));
                let change = first.plus(simd, factor, sum).scaled(simd, -reflection.tau);
                span.store(rest.column(0), first + change);
                let change = change.scaled(simd, factor);
                for (i, &v) in v.iter().enumerate().skip(1) {
                    span.store(rest.column(i), span.load(rest.column(i)).plus(simd, v, change));
                }
            },
        );
    }
}

/// Makes the leading `order` rows and columns of A Hessenberg, while B stays triangular. The first
/// row and column take part in no rotation.
pub(super) fn reduce_leading<R: Real>(pencil: &Pencil<R>, order: usize) {
    with_entries!(pencil, |entries| {
        for j in 0..order.saturating_sub(2) {
            reduce_column(entries, j, j + 1..order);
        }
    })
}

#[inline(always)]
fn reduce_column<R: Real, S: Simd, const INTERLEAVED: bool>(
    entries: Entries<R, S, INTERLEAVED>,
    j: usize,
    rows: Range<usize>,
) {
    // Each rotation is begun before the last one is applied, which fills its latency.
    let last = rows.end - 1;
    let mut next = Rotation::zeroing(entries.get(last - 1, j).a(), entries.get(last, j).a());
    for i in (rows.start..last).rev() {
        let (rotation, carried) = next;
        if i > rows.start {
            next = Rotation::zeroing(entries.get(i - 1, j).a(), carried);
        }
        entries.store(i, j, [[Entry::only_a(carried)], [Entry::ZERO]]);
        entries.transform_rows(i, rotation, j + 1);
    }

    let [[below, pivot]] = entries.load(last, last - 1);
    let (mut next, _) = Rotation::zeroing(pivot.b(), -below.b());
    for i in (rows.start..last).rev() {
        let (rotation, [row]) = (next, entries.load::<1, 2>(i, i));
        let row = rotation.times(entries.simd, row);
        if i > rows.start {
            (next, _) = Rotation::zeroing(row[0].b(), -entries.get(i, i - 1).b());
        }
        entries.store(i, i, [row]);
        entries.transform_columns_in(i, rotation, i + 1..rows.end);
        entries.transform_columns(i, rotation, i);
        entries.set(i + 1, i, Entry::only_a(entries.get(i + 1, i).a()));
    }
}
