//! Swaps two adjacent diagonal blocks of a Schur form (Bai and Demmel, 1993; LAPACK's `laexc`).
//!
//! With A·X − X·B = C, the columns of (−X; I) span the invariant subspace of (A C; 0 B) that belongs
//! to B. One or two small reflections bring it to the front, at O(n) cost.

use std::ops::Range;

use super::block::reflect_around;
use crate::general::kernels::schur::Similarity;
use crate::matrix::{Real, Scalar, Scaling};
use crate::simd::OneLane;
use crate::transforms::small::Transform;
use crate::transforms::small_reflector::Reflector;

/// A swap may leave this many rounding errors of the blocks' size below the new blocks.
const TOLERANCE: f64 = 10.0;

/// The two blocks and the one between them, by rows, padded with zeros.
type Local<T> = [[T; 4]; 4];

/// Swaps the blocks in `rows`, the first of which has order `upper`. Returns false, and changes
/// nothing, if their eigenvalues are too close for that to be stable.
pub fn swap_blocks<T: Scalar>(on: Similarity<T>, rows: Range<usize>, upper: usize) -> bool {
    match (upper, rows.len() - upper) {
        (1, 1) => swap_sized::<T, 1, 1>(on, rows.start),
        _ if T::IS_COMPLEX => unreachable!("a complex Schur form is triangular"),
        (1, _) => swap_sized::<T, 1, 2>(on, rows.start),
        (_, 1) => swap_sized::<T, 2, 1>(on, rows.start),
        _ => swap_sized::<T, 2, 2>(on, rows.start),
    }
}

fn swap_sized<T: Scalar, const UPPER: usize, const LOWER: usize>(
    on: Similarity<T>,
    first: usize,
) -> bool {
    let (order, rows) = (UPPER + LOWER, first..first + UPPER + LOWER);
    let entries = on.h.block(rows.clone(), rows.clone());
    let (mut local, mut size) = ([[T::ZERO; 4]; 4], T::Real::ZERO);
    for (i, row) in local[..order].iter_mut().enumerate() {
        for (j, entry) in row[..order].iter_mut().enumerate().skip(i.max(1) - 1) {
            *entry = entries.get(i, j);
            size = size.max(entry.abs1());
        }
    }
    let ends = [local[0][0], local[order - 1][order - 1]];
    let reflectors = reflectors::<T, UPPER, LOWER>(&local, size);
    for (k, reflector) in reflectors.iter().enumerate() {
        for row in &mut local[..order] {
            [row[k], row[k + 1], row[k + 2]] =
                reflector.times(OneLane, [row[k], row[k + 1], row[k + 2]]);
        }
        if let [top, middle, bottom, ..] = &mut local[k..] {
            for ((a, b), c) in top[..order].iter_mut().zip(middle).zip(bottom) {
                [*a, *b, *c] = reflector.of_column(OneLane, [*a, *b, *c]);
            }
        }
    }
    let limit = T::Real::of(TOLERANCE) * T::Real::EPSILON * size + T::Real::MIN_POSITIVE;
    let mut dropped = local[LOWER..order].iter().flat_map(|row| &row[..LOWER]);
    // Two single eigenvalues are swapped by one reflection, which is always stable.
    if order > 2 && !dropped.all(|x| x.abs1() <= limit) {
        return false;
    }
    local[LOWER][LOWER - 1] = T::ZERO;
    // A block of order one is an eigenvalue, and keeps its bits if that is as stable.
    for (len, k, value) in [(UPPER, order - 1, ends[0]), (LOWER, 0, ends[1])] {
        if len == 1 && (order == 2 || (local[k][k] - value).abs1() <= limit) {
            local[k][k] = value;
        }
    }
    for (i, row) in local[..order].iter().enumerate() {
        for (j, &entry) in row[..order].iter().enumerate().skip(i.max(1) - 1) {
            entries.set(i, j, entry);
        }
    }
    for (k, &reflector) in (first..).zip(&reflectors) {
        reflect_around(on, reflector, k..k + UPPER + 1, rows.clone());
    }
    true
}

/// The QR factorisation of the lower block's invariant subspace. Reflection k starts at row k.
#[inline]
fn reflectors<T: Scalar, const UPPER: usize, const LOWER: usize>(
    local: &Local<T>,
    size: T::Real,
) -> [Reflector<T>; LOWER] {
    let make = |x: [T; 3]| Reflector::make(OneLane, x).reflector;
    if UPPER + LOWER == 2 {
        return [make([local[0][1], local[1][1] - local[0][0], T::ZERO]); LOWER];
    }
    let x = sylvester::<T, UPPER, LOWER>(local, size);
    let mut basis = [[T::ZERO; 4]; 2];
    for j in 0..LOWER {
        for i in 0..UPPER {
            basis[j][i] = -x[i + UPPER * j];
        }
        basis[j][UPPER + j] = T::ONE;
    }
    let [[a, b, c, _], [d, e, f, last]] = basis;
    let mut reflectors = [make([a, b, c]); LOWER];
    if LOWER == 2 {
        let [_, e, f] = reflectors[0].of_column(OneLane, [d, e, f]);
        reflectors[LOWER - 1] = make([e, f, last]);
    }
    reflectors
}

/// The X with A·X − X·B = C, column after column, by elimination on its Kronecker form. Pivots are
/// kept from zero; the caller's test judges the result.
#[inline]
fn sylvester<T: Scalar, const UPPER: usize, const LOWER: usize>(
    local: &Local<T>,
    size: T::Real,
) -> [T; 4] {
    /// The column of the system that holds its right side.
    const RIGHT: usize = 4;
    let (unknowns, scaling) = (UPPER * LOWER, Scaling::to_unit(size));
    let entry = |i: usize, j: usize| scaling.apply(local[i][j]);
    let mut system = [[T::ZERO; RIGHT + 1]; 4];
    for (k, equation) in system[..unknowns].iter_mut().enumerate() {
        let (i, j) = (k % UPPER, k / UPPER);
        (0..UPPER).for_each(|l| equation[l + UPPER * j] += entry(i, l));
        (0..LOWER).for_each(|l| equation[i + UPPER * l] -= entry(UPPER + l, UPPER + j));
        equation[RIGHT] = entry(i, UPPER + j);
    }
    let mut inverses = [T::ZERO; 4];
    for k in 0..unknowns {
        let larger = |best: usize, i: usize| {
            if system[i][k].abs1() > system[best][k].abs1() { i } else { best }
        };
        let best = (k + 1..unknowns).fold(k, larger);
        system.swap(k, best);
        let pivot_row = system[k];
        inverses[k] = if pivot_row[k].abs1() < T::Real::EPSILON {
            T::ONE.over(T::Real::EPSILON)
        } else {
            T::ONE.quotient(pivot_row[k])
        };
        for equation in &mut system[k + 1..unknowns] {
            let multiplier = equation[k] * inverses[k];
            (k + 1..=RIGHT).for_each(|j| equation[j] -= multiplier * pivot_row[j]);
        }
    }
    let mut x = [T::ZERO; 4];
    for k in (0..unknowns).rev() {
        let rest = (k + 1..unknowns).fold(system[k][RIGHT], |sum, j| sum - system[k][j] * x[j]);
        x[k] = rest * inverses[k];
    }
    x
}
