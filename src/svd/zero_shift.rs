//! QR sweeps without a shift, which keep every singular value of a bidiagonal matrix to high
//! relative accuracy (Demmel and Kahan, 1990; LAPACK's `bdsqr`).
//!
//! They subtract nothing, and converge fast where values differ in size. So they split the matrix
//! into blocks whose values are alike, and there a shift does no harm.

use std::ops::Range;

use super::bidiagonal::Bidiagonal;
use crate::matrix::{Error, MatrixMut, Real, Result, Scalar, Scaling};
use crate::simd::{Simd, with_simd};
use crate::transforms::givens::Rotation;
use crate::tuning::svd::SHIFTS_UP_TO_CONDITION;

/// Sweeps allowed for each value, on average.
pub const SWEEPS_PER_VALUE: usize = 40;

/// Leaves the singular values of B = X·Σ·Yᵀ in `d`, with u ← u·X and v ← v·Y. `finish` does the same
/// for a well-conditioned block of size about 1, in the given columns.
pub fn diagonalize<R: Real, T: Scalar<Real = R>>(
    b: Bidiagonal<R>,
    u: MatrixMut<T>,
    v: MatrixMut<T>,
    finish: &dyn Fn(Bidiagonal<R>, Range<usize>) -> Result,
) -> Result {
    let (mut end, mut sweeps_left) = (b.d.len(), SWEEPS_PER_VALUE * b.d.len());
    while end > 0 {
        let (first, smallest, size) = last_block(b, end);
        let (d, e) = (b.d.part(first..end), b.e.part(first..end));
        let failure = Error::NoConvergence { index: end };
        if size <= smallest * R::of_count(SHIFTS_UP_TO_CONDITION * d.len()) {
            let scaling = Scaling::to_unit(size);
            e.set(0, R::ZERO);
            [d, e].into_iter().for_each(|x| x.fill_with(|j| scaling.apply(x.get(j))));
            finish(Bidiagonal { d, e }, first..end).or(Err(failure))?;
            d.fill_with(|j| scaling.undo(d.get(j)));
            end = first;
        } else {
            sweeps_left = sweeps_left.checked_sub(1).ok_or(failure)?;
            let [u, v] = [u, v].map(|q| q.block(.., first..end));
            let is_contiguous = [u, v].iter().all(|q| q.is_empty() || q.has_contiguous_columns());
            with_simd!(is_contiguous, |simd| sweep(simd, Bidiagonal { d, e }, u, v));
        }
    }
    Ok(())
}

/// Where the unreduced block that ends before `end` starts, its least singular value within a
/// factor √n, and its largest entry.
fn last_block<R: Real>(Bidiagonal { d, e }: Bidiagonal<R>, end: usize) -> (usize, R, R) {
    let mut first = (1..end).rev().find(|&j| e.get(j) == R::ZERO).unwrap_or(0);
    // μ is the reciprocal of the 1-norm of a column of the block's inverse.
    let [mut mu, mut smallest, mut size] = [d.get(first).abs(); 3];
    for j in first + 1..end {
        let (diagonal, above) = (d.get(j).abs(), e.get(j).abs());
        // μ alone protects the values. The diagonal entry protects the small components of the
        // vectors, by which a least-squares solution multiplies large numbers.
        if above <= (R::EPSILON * mu.min(diagonal)).max(R::MIN_POSITIVE) {
            e.set(j, R::ZERO);
            (first, mu, smallest, size) = (j, diagonal, diagonal, diagonal);
        } else {
            mu = diagonal * (mu / (mu + above));
            (smallest, size) = (smallest.min(mu), size.max(diagonal).max(above));
        }
    }
    (first, smallest, size)
}

/// Without a shift, the rotation that removes the bulge annihilates the next superdiagonal entry too.
#[inline(always)]
fn sweep<R: Real, T: Scalar<Real = R>, S: Simd>(
    simd: S,
    Bidiagonal { d, e }: Bidiagonal<R>,
    u: MatrixMut<T>,
    v: MatrixMut<T>,
) {
    let (last, mut left, mut right) = (d.len() - 1, Rotation::IDENTITY, Rotation::IDENTITY);
    for i in 0..last {
        let (row_norm, diagonal);
        (right, row_norm) = Rotation::zeroing(right.c * d.get(i), e.get(i + 1));
        e.set(i, left.s * row_norm);
        (left, diagonal) = Rotation::zeroing(left.c * row_norm, right.s * d.get(i + 1));
        d.set(i, diagonal);
        right.apply_inline(simd, v.column(i), v.column(i + 1));
        left.apply_inline(simd, u.column(i), u.column(i + 1));
    }
    let corner = right.c * d.get(last);
    e.set(last, left.s * corner);
    d.set(last, left.c * corner);
}
