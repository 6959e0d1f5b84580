//! The reduction to Hessenberg-triangular form (Golub and Van Loan, section 7.7.4; LAPACK's `gghrd`).
//!
//! Reflections make B triangular. Rotations of rows then zero each column of A from the bottom up,
//! and a rotation of columns removes the entry that each puts below the diagonal of B. It takes about
//! 11n³ operations, and 3n³ more with Z.

use std::ops::Range;

use super::blocked_reduction::reduce_by_panels;
use super::kernels::{Entries, Entry, Pencil, with_entries};
use crate::blas::vector::dot;
use crate::general::hessenberg::length_without_zeros;
use crate::matrix::{MatrixMut, Real, Scalar};
use crate::runtime::Workspace;
use crate::simd::{Simd, Span, with_simd};
use crate::transforms::block_reflector::{Stored, apply_reflections};
use crate::transforms::givens::Givens;
use crate::transforms::householder::Reflection;
use crate::transforms::qr;
use crate::transforms::small::Operand;
use crate::transforms::small::Transform;

/// Makes a diagonal block of A Hessenberg and that of B triangular, with their zeros stored, and
/// updates Q and Z. The pencil is split at both ends of the block.
pub fn reduce<T: Scalar>(pencil: &Pencil<T>, block: Range<usize>, ws: &Workspace) {
    if !pencil.is_whole && block.len() < pencil.order() {
        return reduce(&pencil.block(block.clone()), 0..block.len(), ws);
    }
    if factor_interleaved(pencil, block.clone(), ws).is_none() {
        factor(pencil, block.clone(), ws);
    }
    for j in block.clone() {
        pencil.b.column(j).part(j + 1..block.end).fill(T::ZERO);
    }
    if block.len() <= 2 {
        return;
    }
    if !pencil.takes_blocked(block.len()) || reduce_by_panels(pencil, block.clone(), ws).is_err() {
        reduce_by_rotations(pencil, block);
    }
}

/// Reflects the rows of a block until B's is triangular, and leaves the reflectors below its diagonal.
fn factor<T: Scalar>(pencil: &Pencil<T>, block: Range<usize>, ws: &Workspace) {
    let (b, order) = (pencil.block(block.clone()).b, block.len());
    qr::factor(b, None, Some(pencil.a.block(block.clone(), block.start..)), ws);
    // In reverse, for the inverse product. Each τ follows from its vector, and so takes no memory.
    let reflector = |from_end: usize| {
        let k = order - 1 - from_end;
        let below = b.column(k).part(k + 1..).read();
        let tau = T::Real::TWO / (T::Real::ONE + dot(below, below).re());
        Stored {
            rows: k..order,
            tau: if b.get(k, k) == T::ZERO { T::Real::ZERO } else { tau },
            entry: move |i| if i == k { T::ONE } else { b.get(i, k) },
        }
    };
    for rest in [pencil.b.block(block.clone(), block.end..), pencil.q.block(.., block).transposed()]
    {
        apply_reflections(rest, order, reflector, ws);
    }
}

/// The same if the pencil is interleaved and there is memory for a column. It leaves negligible entries
/// below B's diagonal.
fn factor_interleaved<T: Scalar>(
    pencil: &Pencil<T>,
    block: Range<usize>,
    ws: &Workspace,
) -> Option<()> {
    let (rows, ws) = (pencil.interleaved_rows()?, &ws.scope());
    let x = ws.slice(block.len(), T::ZERO).ok()?;
    let (rows, q) = (rows.block(2 * block.start.., block.clone()), pencil.q.block(.., block));
    with_simd!(|simd| reflect_rows(simd, rows, q, x));
    Some(())
}

/// Column i of `rows` is row i of the pencil, from the block's first column on.
#[inline(always)]
fn reflect_rows<T: Scalar, S: Simd>(simd: S, rows: MatrixMut<T>, q: MatrixMut<T>, x: &mut [T]) {
    for k in 0..rows.cols() - 1 {
        let column = rows.row(2 * k + 1).part(k..);
        let (x, mut square) = (&mut x[..length_without_zeros(column.read())], T::Real::ZERO);
        for (i, x) in x.iter_mut().enumerate().skip(1) {
            *x = column.get(i);
            square += x.modulus_squared();
        }
        if !square.is_safe_square() {
            continue;
        }
        let pivot = column.get(0);
        let (reflection, factor) = Reflection::of(pivot, (pivot.modulus_squared() + square).sqrt());
        for target in [rows, q] {
            let rest = target.block(.., k..);
            Span::for_each(
                simd,
                0..rest.rows(),
                #[inline(always)]
                |span| {
                    // The factor comes in last, so that the sum need not wait for the square root.
                    let mut sum = simd.zero::<T>();
                    for (i, &x) in x.iter().enumerate().skip(1) {
                        sum = sum.plus(simd, x.conjugate(), span.load(rest.column(i)));
                    }
                    let first = span.load(rest.column(0));
                    let change = first
                        .plus(simd, factor.conjugate(), sum)
                        .scaled_real(simd, -reflection.tau);
                    span.store(rest.column(0), first + change);
                    let change = change.scaled(simd, factor);
                    for (i, &x) in x.iter().enumerate().skip(1) {
                        span.store(rest.column(i), span.load(rest.column(i)).plus(simd, x, change));
                    }
                },
            );
        }
    }
}

/// Makes a diagonal block of A Hessenberg, while B stays triangular. The block's first row and column
/// take part in no rotation.
pub fn reduce_by_rotations<T: Scalar>(pencil: &Pencil<T>, block: Range<usize>) {
    with_entries!(pencil, |entries| {
        for j in block.start..block.end.saturating_sub(2) {
            let below = length_without_zeros(pencil.a.column(j).part(j + 1..block.end).read());
            if below > 1 {
                reduce_column(entries, j, j + below, block.end);
            }
        }
    })
}

/// Zeroes column `j` of A from row `last` up to its subdiagonal, in a block that ends before `end`.
#[inline(always)]
fn reduce_column<T: Scalar, S: Simd, const INTERLEAVED: bool>(
    entries: Entries<T, S, INTERLEAVED>,
    j: usize,
    last: usize,
    end: usize,
) {
    // Each rotation is begun before the last one is applied, which fills its latency.
    let mut next = Givens::zeroing(entries.get(last - 1, j).a(), entries.get(last, j).a());
    for i in (j + 1..last).rev() {
        let (rotation, carried) = next;
        if i > j + 1 {
            next = Givens::zeroing(entries.get(i - 1, j).a(), carried);
        }
        entries.store(i, j, [[Entry::only_a(carried)], [Entry::zero()]]);
        entries.transform_rows(i, rotation, j + 1);
    }

    let [[below, pivot]] = entries.load(last, last - 1);
    let (mut next, _) = Givens::zeroing_first(below.b(), pivot.b());
    for i in (j + 1..last).rev() {
        let (rotation, [row]) = (next, entries.load::<1, 2>(i, i));
        if i > j + 1 {
            let [pivot, _] = rotation.times(entries.simd, row);
            (next, _) = Givens::zeroing_first(entries.get(i, i - 1).b(), pivot.b());
        }
        entries.transform_columns(i, rotation, end);
        entries.set(i + 1, i, Entry::only_a(entries.get(i + 1, i).a()));
    }
}
