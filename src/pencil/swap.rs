//! Swaps two neighbouring diagonal blocks of a quasi-triangular pencil (Kågström, 1993; LAPACK's
//! `tgex2`).
//!
//! If A₁₁·X − Y·A₂₂ = A₁₂ and B₁₁·X − Y·B₂₂ = B₁₂, the columns of (−X; I) and (−Y; I) span the right
//! and left deflating subspaces of the lower block, and reflections bring them to the front. That can
//! be inaccurate if the blocks have close eigenvalues, so it is tried on a copy first, and refined
//! there if need be.

use std::array::from_fn;
use std::ops::Range;

use super::block::{bring_forward, unit_sized};
use super::deflation::zero_by_rows;
use super::kernels::{Entry, Pencil};
use super::sylvester::{Square, solve_sylvester};
use crate::blas::vector::largest_in;
use crate::matrix::{Part, Real, Scalar, Scaling};
use crate::simd::OneLane;
use crate::transforms::givens::Givens;
use crate::transforms::small::Operand;
use crate::transforms::small::Transform;
use crate::transforms::small_reflector::Reflector;

/// A swap may drop entries this many times ε of the blocks' largest: its own rounding leaves a few.
const ALLOWANCE: f64 = 24.0;
/// Steps of Newton's method before a swap is refused.
const MOST_CORRECTIONS: usize = 3;

/// Moves a diagonal block up until it starts at `top`, and tells whether it got there (LAPACK's `tgexc`).
pub fn move_up<T: Scalar>(pencil: &Pencil<T>, block: Range<usize>, top: usize) -> bool {
    let mut first = block.start;
    while first > top {
        let above = pencil.block_before(first);
        if !swap(pencil, above.start, [above.len(), block.len()]) {
            return false;
        }
        first = above.start;
    }
    true
}

/// Swaps the block of order `upper` at `first` with the one of order `lower` after it, and tells
/// whether it could. If not, nothing is changed.
fn swap<T: Scalar>(pencil: &Pencil<T>, first: usize, [upper, lower]: [usize; 2]) -> bool {
    match (upper, lower) {
        (1, 1) => swap_eigenvalues(pencil, first),
        _ if const { T::IS_COMPLEX } => false,
        (1, _) => swap_blocks::<_, 2, 2>(&pencil.re(), first),
        (_, 1) => swap_blocks::<_, 3, 1>(&pencil.re(), first),
        _ => swap_blocks::<_, 3, 2>(&pencil.re(), first),
    }
}

/// Two rotations swap blocks of order 1, and are always backward stable (Van Dooren, 1981).
fn swap_eigenvalues<T: Scalar>(pencil: &Pencil<T>, k: usize) -> bool {
    let corner = pencil.block(k..k + 2);
    let is_zero = |i: usize, j: usize| [corner.a, corner.b].iter().all(|m| m.get(i, j) == T::ZERO);
    if is_zero(0, 0) != is_zero(1, 1) {
        // If an entry joins it to the 0/0 of a singular pencil, a quotient need not be an eigenvalue.
        let (is_free, exchange) = (is_zero(0, 1), Givens { c: T::Real::ZERO, s: T::ONE });
        if is_free {
            pencil.transform_columns(k, exchange, k + 2);
            pencil.transform_rows(k, exchange, k);
        }
        return is_free;
    }
    let ((a, _), (b, _)) = (unit_sized(corner.a), unit_sized(corner.b));
    let (upper, lower) = (b[1][1] * a[0][0], a[1][1] * b[0][0]);
    if upper == lower {
        return true;
    }
    let row = [upper - lower, b[1][1] * a[0][1] - a[1][1] * b[0][1]];
    bring_forward(pencil, k, row, lower.abs1() > upper.abs1());
    // An infinite eigenvalue stays exactly so.
    for i in (0..2).filter(|&i| b[i][i] == T::ZERO) {
        corner.b.set(1 - i, 1 - i, T::ZERO);
    }
    true
}

/// It takes `LOWER` reflections on each side, whose order `N` is one more than the upper block's.
fn swap_blocks<R: Real, const N: usize, const LOWER: usize>(
    pencil: &Pencil<R>,
    first: usize,
) -> bool
where
    Reflector<R>: Transform<R, N>,
{
    let (upper, order) = (N - 1, N - 1 + LOWER);
    let Pencil { a, b, .. } = pencil.block(first..first + order);
    let largest = [a, b].map(|m| largest_in(m.read(), Part::Hessenberg));
    let factors = largest.map(|size| Scaling::to_unit(size).factor);
    let mut square = [[Entry::zero(); 4]; 4];
    for (i, row) in square[..order].iter_mut().enumerate() {
        for (j, entry) in row[..order].iter_mut().enumerate() {
            *entry = Entry::new(a.get(i, j) * factors[0], b.get(i, j) * factors[1]);
        }
    }
    let unknowns = solve_sylvester(&square, upper, LOWER);
    let right = spanning::<R, N, LOWER>(&unknowns);
    let left = spanning::<R, N, LOWER>(&unknowns[upper * LOWER..]);

    for k in 0..LOWER {
        transform_square(&mut square, order, k, [left[k], right[k]]);
    }
    let limits = [0, 1].map(|k| R::of(ALLOWANCE) * R::EPSILON * (largest[k] * factors[k]));
    let mut corrections = [None; MOST_CORRECTIONS];
    let mut unused = corrections.iter_mut();
    let is_small = |x: &Entry<R>| x.a().abs() <= limits[0] && x.b().abs() <= limits[1];
    while !square[LOWER..order].iter().flat_map(|row| &row[..LOWER]).all(is_small) {
        match unused.next() {
            Some(correction) if order == 4 => *correction = Some(correct(&mut square)),
            _ => return false,
        }
    }

    let infinite = match (upper, LOWER) {
        (1, _) if b.get(0, 0) == R::ZERO => Some(2),
        (_, 1) if b.get(2, 2) == R::ZERO => Some(0),
        _ => None,
    };
    for k in 0..LOWER {
        pencil.transform_columns(first + k, right[k], first + order);
        pencil.transform_rows(first + k, left[k], first);
    }
    for (k, [left, right]) in corrections.into_iter().flatten().flatten() {
        pencil.transform_columns(first + k, right, first + order);
        pencil.transform_rows(first + k, left, first);
    }
    a.block(LOWER.., ..LOWER).fill(R::ZERO);
    b.block(LOWER.., ..LOWER).fill(R::ZERO);
    if let Some(k) = infinite.filter(|&k| square[k][k].b().abs() <= limits[1]) {
        b.set(k, k, R::ZERO);
    }
    for (k, size) in [(first, LOWER), (first + LOWER, upper)] {
        if size == 2 {
            zero_by_rows(pencil, pencil.b, k, k);
        }
    }
    true
}

/// A step of Newton's method on the block that a swap of two pairs has left below the diagonal. It
/// returns its rotations of the rows and of the columns, each with the first of its two.
#[cold]
fn correct<R: Real>(square: &mut Square<R>) -> [(usize, [Givens<R>; 2]); 5] {
    // With the blocks changing places, that one is the right-hand side.
    let rolled = from_fn(|i| from_fn(|j| square[(i + 2) % 4][(j + 2) % 4]));
    let unknowns = solve_sylvester(&rolled, 2, 2);
    let basis = |x: &[R]| [[R::ONE, R::ZERO, -x[0], -x[1]], [R::ZERO, R::ONE, -x[2], -x[3]]];
    let mut bases = [basis(&unknowns[4..]), basis(&unknowns)];
    [(0, 2), (0, 1), (0, 0), (1, 2), (1, 1)].map(|(j, k)| {
        let rotations = bases.each_mut().map(|basis| {
            let (rotation, _) = Givens::zeroing(basis[j][k], basis[j][k + 1]);
            basis.iter_mut().for_each(|column| transform_from(k, rotation, column));
            rotation
        });
        transform_square(square, 4, k, rotations);
        (k, rotations)
    })
}

/// Transforms the `N` rows and columns from `first` on.
#[inline(always)]
fn transform_square<R: Real, const N: usize>(
    square: &mut Square<R>,
    order: usize,
    first: usize,
    [left, right]: [impl Transform<R, N>; 2],
) {
    for row in &mut square[..order] {
        transform_from(first, right, row);
    }
    for j in 0..order {
        let [w, x, y, z] = square;
        let mut column = [w[j], x[j], y[j], z[j]];
        transform_from(first, left, &mut column);
        [w[j], x[j], y[j], z[j]] = column;
    }
}

/// Transforms the `N` entries of x from `first` on.
#[inline(always)]
fn transform_from<R: Real, const N: usize>(
    first: usize,
    by: impl Transform<R, N>,
    x: &mut [impl Operand<R, OneLane>; 4],
) {
    if let Some(part) = x[first..].first_chunk_mut() {
        *part = by.times(OneLane, *part);
    }
}

/// The reflections of the QR factorisation of (−X; I), for an X with `N` − 1 rows.
#[inline(always)]
fn spanning<R: Real, const N: usize, const LOWER: usize>(x: &[R]) -> [Reflector<R>; LOWER]
where
    Reflector<R>: Transform<R, N>,
{
    let mut reflectors = [Reflector::IDENTITY; LOWER];
    for k in 0..LOWER {
        let mut column = [R::ZERO; 4];
        (0..N - 1).for_each(|i| column[i] = -x[i + k * (N - 1)]);
        column[N - 1 + k] = R::ONE;
        if k == 1 {
            transform_from(0, reflectors[0], &mut column);
        }
        reflectors[k] =
            Reflector::make(OneLane, [column[k], column[k + 1], column[k + 2]]).reflector;
    }
    reflectors
}
