//! Swaps two neighbouring diagonal blocks of a quasi-triangular pencil (Kågström, 1993; LAPACK's
//! `tgex2`).
//!
//! If A₁₁·X − Y·A₂₂ = A₁₂ and B₁₁·X − Y·B₂₂ = B₁₂, the columns of (−X; I) and (−Y; I) span the right
//! and left deflating subspaces of the lower block, and reflections bring them to the front. That can
//! be inaccurate if the blocks have close eigenvalues, so it is tried on a copy first.

use super::deflation::{Negligible, zero_by_rows};
use super::kernels::{Entry, Operand, Pencil, Transform};
use crate::general::kernels::schur::Reflector;
use crate::matrix::Real;
use crate::simd::OneLane;

/// A swap may drop entries this many times the negligible: its own rounding leaves a few.
const ALLOWANCE: f64 = 8.0;
/// The entries of X and Y, at most.
const UNKNOWNS: usize = 8;

/// Both blocks together, by rows.
type Square<R> = [[Entry<R>; 4]; 4];

/// Swaps the block of order `upper` at `first` with the one of order `lower` after it, and tells
/// whether it could. If not, nothing is changed.
pub fn swap<R: Real>(
    pencil: &Pencil<R>,
    first: usize,
    [upper, lower]: [usize; 2],
    negligible: Negligible<R>,
) -> bool {
    match (upper, lower) {
        (1, 1) => swap_blocks::<R, 2, 1>(pencil, first, negligible),
        (1, _) => swap_blocks::<R, 2, 2>(pencil, first, negligible),
        (_, 1) => swap_blocks::<R, 3, 1>(pencil, first, negligible),
        _ => swap_blocks::<R, 3, 2>(pencil, first, negligible),
    }
}

/// It takes `LOWER` reflections on each side, whose order `N` is one more than the upper block's.
fn swap_blocks<R: Real, const N: usize, const LOWER: usize>(
    pencil: &Pencil<R>,
    first: usize,
    negligible: Negligible<R>,
) -> bool
where
    Reflector<R>: Transform<R, N>,
{
    let (upper, order) = (N - 1, N - 1 + LOWER);
    let Pencil { a, b, .. } = pencil.block(first..first + order);
    let mut square = [[Entry::ZERO; 4]; 4];
    for (i, row) in square[..order].iter_mut().enumerate() {
        for (j, entry) in row[..order].iter_mut().enumerate() {
            *entry = Entry([a.get(i, j), b.get(i, j)]);
        }
    }
    let unknowns = solve_sylvester(&square, upper, LOWER);
    let right = spanning::<R, N, LOWER>(&unknowns);
    let left = spanning::<R, N, LOWER>(&unknowns[upper * LOWER..]);

    for k in 0..LOWER {
        for row in &mut square[..order] {
            transform_from(k, right[k], row);
        }
        for j in 0..order {
            let [w, x, y, z] = &mut square;
            let mut column = [w[j], x[j], y[j], z[j]];
            transform_from(k, left[k], &mut column);
            [w[j], x[j], y[j], z[j]] = column;
        }
    }
    let limits = [negligible.a, negligible.b].map(|limit| limit * R::of(ALLOWANCE));
    let mut dropped = square[LOWER..order].iter().flat_map(|row| &row[..LOWER]);
    if !dropped.all(|x| x.a().abs() <= limits[0] && x.b().abs() <= limits[1]) {
        return false;
    }

    for k in 0..LOWER {
        pencil.transform_columns(first + k, right[k], first + order);
        pencil.transform_rows(first + k, left[k], first);
    }
    a.block(LOWER.., ..LOWER).fill(R::ZERO);
    b.block(LOWER.., ..LOWER).fill(R::ZERO);
    for (k, size) in [(first, LOWER), (first + LOWER, upper)] {
        if size == 2 {
            zero_by_rows(pencil, pencil.b, k, k);
        }
    }
    true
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

/// X and then Y, each by columns, by elimination with partial pivoting.
#[inline(always)]
fn solve_sylvester<R: Real>(square: &Square<R>, upper: usize, lower: usize) -> [R; UNKNOWNS] {
    let (half, count) = (upper * lower, 2 * upper * lower);
    let (mut rows, mut sides) = ([[R::ZERO; UNKNOWNS]; UNKNOWNS], [R::ZERO; UNKNOWNS]);
    for plane in 0..2 {
        for j in 0..lower {
            for i in 0..upper {
                let equation = plane * half + i + j * upper;
                for k in 0..upper {
                    rows[equation][k + j * upper] = square[i][k].0[plane];
                }
                for k in 0..lower {
                    rows[equation][half + i + k * upper] = -square[upper + k][upper + j].0[plane];
                }
                sides[equation] = square[i][upper + j].0[plane];
            }
        }
    }

    let mut inverses = [R::ZERO; UNKNOWNS];
    for k in 0..count {
        let size = |i: usize| rows[i][k].abs();
        let best = (k + 1..count).fold(k, |best, i| if size(i) > size(best) { i } else { best });
        rows.swap(k, best);
        sides.swap(k, best);
        // Equal eigenvalues make the system singular. Any tiny pivot will do, as the result is tried.
        let (pivot_row, pivot) = (rows[k], rows[k][k]);
        inverses[k] = R::ONE / if pivot == R::ZERO { R::EPSILON * R::EPSILON } else { pivot };
        for i in k + 1..count {
            let multiplier = rows[i][k] * inverses[k];
            (0..count).for_each(|j| rows[i][j] -= multiplier * pivot_row[j]);
            sides[i] -= multiplier * sides[k];
        }
    }
    for k in (0..count).rev() {
        sides[k] *= inverses[k];
        (0..k).for_each(|i| sides[i] -= rows[i][k] * sides[k]);
    }
    sides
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
            Reflector::clearing(OneLane, [column[k], column[k + 1], column[k + 2]]).reflector;
    }
    reflectors
}
