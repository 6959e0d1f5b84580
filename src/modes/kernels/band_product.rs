//! A symmetric matrix, given by its diagonals, times a block of vectors (BLAS's `sbmv`).

use super::{Diagonal, Row, entrywise, mul_add};
use crate::simd::{Simd, with_simd};
use crate::tuning::modes::{BLOCK, CHUNK_ROWS};

/// Y ← `sign`·A·X.
pub fn multiply(y: &mut [Row], sign: f64, diagonals: &[Diagonal], x: &[Row]) {
    let mut buffer = [0.0; CHUNK_ROWS];
    with_simd!(|simd| {
        for (first, y) in (0..x.len()).step_by(CHUNK_ROWS).zip(y.chunks_mut(CHUNK_ROWS)) {
            y.fill([0.0; BLOCK]);
            for (skipped, (diagonal, start), x) in terms(diagonals, x, first) {
                let entries = diagonal.run(start, &mut buffer);
                let y = y.get_mut(skipped..).unwrap_or_default();
                for ((y, &entry), &x) in y.iter_mut().zip(entries).zip(x) {
                    *y = mul_add(simd, entry, x, *y);
                }
            }
            apply_sign(y, sign);
        }
    })
}

/// The same, as if in twice the precision and then rounded (Ogita, Rump and Oishi's `Dot2`). A
/// stiffness matrix times a smooth vector cancels in nearly all its digits.
pub fn multiply_accurately(y: &mut [Row], sign: f64, diagonals: &[Diagonal], x: &[Row]) {
    let mut buffer = [0.0; CHUNK_ROWS];
    with_simd!(|simd| {
        for (first, y) in (0..x.len()).step_by(CHUNK_ROWS).zip(y.chunks_mut(CHUNK_ROWS)) {
            let mut errors = [[0.0; BLOCK]; CHUNK_ROWS];
            y.fill([0.0; BLOCK]);
            for (skipped, (diagonal, start), x) in terms(diagonals, x, first) {
                let entries = diagonal.run(start, &mut buffer);
                let skipped = skipped.min(y.len());
                let sums = y[skipped..].iter_mut().zip(&mut errors[skipped..]);
                for (((y, error), &entry), &x) in sums.zip(entries).zip(x) {
                    let (mut sum, mut lost) = (*y, *error);
                    for k in 0..BLOCK {
                        let (product, low) = two_product(simd, entry, x[k]);
                        let (high, lower) = two_sum(sum[k], product);
                        (sum[k], lost[k]) = (high, lost[k] + (low + lower));
                    }
                    (*y, *error) = (sum, lost);
                }
            }
            for (y, &error) in y.iter_mut().zip(&errors) {
                *y = entrywise(*y, error, |x, y| x + y);
            }
            apply_sign(y, sign);
        }
    })
}

/// For each diagonal on either side: how many rows from `first` it misses, where its entries in the
/// others start, and the rows of X that they multiply.
#[inline(always)]
fn terms<'a>(
    diagonals: &'a [Diagonal],
    x: &'a [Row],
    first: usize,
) -> impl Iterator<Item = (usize, (Diagonal<'a>, usize), &'a [Row])> {
    let below = diagonals.iter().map(move |&entries| {
        let offset = x.len() - entries.len();
        let column = first.saturating_sub(offset);
        (offset.saturating_sub(first), (entries, column), &x[column..])
    });
    let reaches = move |entries: &&Diagonal| first < entries.len() && entries.len() < x.len();
    let above = (diagonals.iter().filter(reaches))
        .map(move |&entries| (0, (entries, first), &x[first + x.len() - entries.len()..]));
    below.chain(above)
}

#[inline(always)]
fn apply_sign(y: &mut [Row], sign: f64) {
    if sign < 0.0 {
        y.as_flattened_mut().iter_mut().for_each(|y| *y = -*y);
    }
}

/// The rounded sum and its error (Knuth).
#[inline(always)]
fn two_sum(x: f64, y: f64) -> (f64, f64) {
    let sum = x + y;
    let from_y = sum - x;
    (sum, (x - (sum - from_y)) + (y - from_y))
}

/// The rounded product and its error (Dekker's, if there is no fused multiply-add).
#[inline(always)]
fn two_product<S: Simd>(simd: S, x: f64, y: f64) -> (f64, f64) {
    let product = x * y;
    if S::FUSED {
        return (product, simd.mul_add(x, y, -product));
    }
    let halves = |x: f64| {
        let spread = x * f64::from((1 << 27) + 1);
        let high = spread - (spread - x);
        (high, x - high)
    };
    let ((a, b), (c, d)) = (halves(x), halves(y));
    (product, ((a * c - product) + a * d + b * c) + b * d)
}
