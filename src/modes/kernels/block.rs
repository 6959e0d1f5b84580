//! Products of blocks of vectors with each other and with small matrices.

use std::array::from_fn;

use super::{Row, entrywise, mul_add, scaled};
use crate::simd::{Simd, with_simd};
use crate::tuning::modes::{BLOCK, CHUNK_ROWS};

/// A square matrix of the block's size, by rows.
pub type Square = [Row; BLOCK];

pub const ZERO: Square = [[0.0; BLOCK]; BLOCK];

/// `products[k]` ← VₖᵀW, for the blocks Vₖ that follow each other in `v`.
pub fn inner_products(products: &mut [Square], v: &[Row], w: &[Row]) {
    let n = w.len();
    products.fill(ZERO);
    with_simd!(|simd| {
        for (first, w) in (0..n).step_by(CHUNK_ROWS).zip(w.chunks(CHUNK_ROWS)) {
            for (k, product) in products.iter_mut().enumerate() {
                add_inner_product(simd, product, &v[k * n + first..][..w.len()], w);
            }
        }
    })
}

/// VᵀW.
pub fn inner_product(v: &[Row], w: &[Row]) -> Square {
    let mut product = [ZERO];
    inner_products(&mut product, v, w);
    product[0]
}

#[inline(always)]
fn add_inner_product<S: Simd>(simd: S, product: &mut Square, v: &[Row], w: &[Row]) {
    // Two sets of sums hide the latency of a multiply-add.
    let mut sums = [ZERO; 2];
    let ((v_pairs, v_rest), (w_pairs, w_rest)) = (v.as_chunks::<2>(), w.as_chunks::<2>());
    for (v, w) in v_pairs.iter().zip(w_pairs) {
        for r in 0..2 {
            for i in 0..BLOCK {
                sums[r][i] = mul_add(simd, v[r][i], w[r], sums[r][i]);
            }
        }
    }
    for i in 0..BLOCK {
        let mut sum = entrywise(sums[0][i], sums[1][i], |x, y| x + y);
        for (v, &w) in v_rest.iter().zip(w_rest) {
            sum = mul_add(simd, v[i], w, sum);
        }
        product[i] = entrywise(product[i], sum, |x, y| x + y);
    }
}

/// W ← W − Σ Vₖ·`factors[k]`.
pub fn subtract_products(w: &mut [Row], v: &[Row], factors: &[Square]) {
    let n = w.len();
    with_simd!(|simd| {
        for (first, w) in (0..n).step_by(CHUNK_ROWS).zip(w.chunks_mut(CHUNK_ROWS)) {
            for (k, factor) in factors.iter().enumerate() {
                let mut negated = *factor;
                negated.iter_mut().for_each(|row| *row = scaled(*row, -1.0));
                add_product(simd, w, &v[k * n + first..], negated);
            }
        }
    })
}

#[inline(always)]
fn add_product<S: Simd>(simd: S, w: &mut [Row], v: &[Row], factor: Square) {
    for (w, v) in w.iter_mut().zip(v) {
        let mut sum = *w;
        for i in 0..BLOCK {
            sum = mul_add(simd, v[i], factor[i], sum);
        }
        *w = sum;
    }
}

/// W ← W·R⁻¹ for an upper triangular R, by substitution, which is stable where R⁻¹ would not be.
pub fn solve_upper(w: &mut [Row], r: &Square) {
    let inverses: Row = from_fn(|i| 1.0 / r[i][i]);
    let steps: Square = from_fn(|i| from_fn(|j| if j > i { -r[i][j] * inverses[i] } else { 0.0 }));
    with_simd!(|simd| {
        for w in w {
            let mut row = *w;
            for i in 0..BLOCK - 1 {
                row = mul_add(simd, row[i], steps[i], row);
            }
            *w = entrywise(row, inverses, |x, y| x * y);
        }
    })
}

/// Replaces the first blocks of `v`, which have `n` rows, with combinations of its first `inputs`:
/// block j becomes Σ Vₖ·`factors[j·inputs + k]`. `work` has up to [`CHUNK_ROWS`] rows for each.
pub fn combine(v: &mut [Row], n: usize, inputs: usize, factors: &[Square], work: &mut [Row]) {
    with_simd!(|simd| {
        for first in (0..n).step_by(CHUNK_ROWS) {
            let rows = CHUNK_ROWS.min(n - first);
            for (sum, factors) in work.chunks_mut(rows).zip(factors.chunks(inputs)) {
                sum.fill([0.0; BLOCK]);
                for (k, &factor) in factors.iter().enumerate() {
                    add_product(simd, sum, &v[k * n + first..], factor);
                }
            }
            for (j, sum) in work.chunks(rows).take(factors.len() / inputs).enumerate() {
                v[j * n + first..][..rows].copy_from_slice(sum);
            }
        }
    })
}

/// Multiplies each row by its entry of `factors`.
pub fn scale_rows(w: &mut [Row], factors: &[f64]) {
    with_simd!(|_simd| {
        for (w, &factor) in w.iter_mut().zip(factors) {
            *w = scaled(*w, factor);
        }
    })
}

/// The sum over the rows i of `weight(i)`·xᵢ·yᵢ, for each vector.
#[inline(always)]
pub fn weighted_dots(x: &[Row], y: &[Row], weight: impl Fn(usize) -> Row) -> Row {
    let mut total = [0.0; BLOCK];
    for first in (0..x.len()).step_by(CHUNK_ROWS) {
        let mut sum = [0.0; BLOCK];
        for i in first..x.len().min(first + CHUNK_ROWS) {
            let term = entrywise(entrywise(x[i], weight(i), |x, w| x * w), y[i], |x, y| x * y);
            sum = entrywise(sum, term, |x, y| x + y);
        }
        total = entrywise(total, sum, |x, y| x + y);
    }
    total
}

/// xᵀy for each pair of vectors.
pub fn dots(x: &[Row], y: &[Row]) -> Row {
    weighted_dots(x, y, |_| [1.0; BLOCK])
}
