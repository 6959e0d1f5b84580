//! Products and updates of a square block whose columns are whole cache lines.
//!
//! Each works on strips of `HEIGHT` registers, which must divide the columns.

use crate::matrix::{MatrixMut, Real, VectorMut};
use crate::simd::{Lanes, MAX_LANES, Simd};

/// Prefetching a larger block would evict the one in use from the first-level cache.
const PREFETCH_UP_TO: usize = 40;

/// The order of `a`, once it and the vectors are known to suit strips of `rows` rows.
#[inline(always)]
fn checked_order<R: Real, const N: usize>(
    a: MatrixMut<R>,
    vectors: [VectorMut<R>; N],
    rows: usize,
) -> usize {
    let n = a.rows();
    assert!(a.cols() == n && a.has_contiguous_columns());
    assert!(n.is_multiple_of(rows) && n.is_multiple_of(4));
    assert!(vectors.iter().all(|x| x.len() == n && x.is_contiguous()));
    n
}

/// y ← factor·A·x.
#[inline(always)]
pub fn product<R: Real, S: Simd, const HEIGHT: usize>(
    simd: S,
    y: VectorMut<R>,
    factor: R,
    a: MatrixMut<R>,
    x: VectorMut<R>,
) {
    let lanes = simd.lanes::<R>();
    let n = checked_order(a, [x, y], HEIGHT * lanes);
    // Short strips need more partial sums to hide the latency of a multiply-add.
    let ways = if HEIGHT > 2 { 2 } else { 4 };
    for strip in 0..n / (HEIGHT * lanes) {
        let top = strip * HEIGHT * lanes;
        let mut sums = [[simd.zero::<R>(); HEIGHT]; 4];
        // SAFETY: the strips and the groups of columns divide the checked order.
        unsafe {
            for group in 0..n / ways {
                for (way, sums) in sums[..ways].iter_mut().enumerate() {
                    let j = group * ways + way;
                    let weight = simd.splat(x.cursor(j).read());
                    for (v, sum) in sums.iter_mut().enumerate() {
                        let block = Lanes::load(simd, a.cursor(top + v * lanes, j));
                        *sum = block.mul_add(weight, *sum);
                    }
                }
            }
            for (v, &first) in sums[0].iter().enumerate() {
                let mut sum = first + sums[1][v];
                if ways > 2 {
                    sum = sum + (sums[2][v] + sums[3][v]);
                }
                (sum * simd.splat(factor)).store(y.cursor(top + v * lanes));
            }
        }
    }
}

/// y ← factor·(Aᵀ·x − weight·`offset`).
#[inline(always)]
pub fn transposed_product<R: Real, S: Simd>(
    simd: S,
    y: VectorMut<R>,
    factor: R,
    a: MatrixMut<R>,
    x: VectorMut<R>,
    (weight, offset): (R, VectorMut<R>),
) {
    let lanes = simd.lanes::<R>();
    let n = checked_order(a, [x, y, offset], lanes);
    for group in 0..n / lanes {
        let first = group * lanes;
        let mut sums = [simd.zero::<R>(); MAX_LANES];
        // SAFETY: a register's worth of rows or columns divides the checked order.
        unsafe {
            for v in 0..n / lanes {
                let entries = Lanes::load(simd, x.cursor(v * lanes));
                for (j, sum) in sums[..lanes].iter_mut().enumerate() {
                    let block = Lanes::load(simd, a.cursor(v * lanes, first + j));
                    *sum = block.mul_add(entries, *sum);
                }
            }
            let offset = Lanes::load(simd, offset.cursor(first));
            let sum = offset.neg_mul_add(simd.splat(weight), Lanes::sum_each(sums));
            (sum * simd.splat(factor)).store(y.cursor(first));
        }
    }
}

/// A ← A − x₀·y₀ᵀ − x₁·y₁ᵀ. Meanwhile the block that lies `ahead` block on is prefetched.
#[inline(always)]
pub fn subtract_rank_two<R: Real, S: Simd, const HEIGHT: usize>(
    simd: S,
    a: MatrixMut<R>,
    x: [VectorMut<R>; 2],
    y: [VectorMut<R>; 2],
    ahead: isize,
) {
    let lanes = simd.lanes::<R>();
    let n = checked_order(a, [x[0], x[1], y[0], y[1]], HEIGHT * lanes);
    for strip in 0..n / (HEIGHT * lanes) {
        let top = strip * HEIGHT * lanes;
        let mut left = [[simd.zero::<R>(); 2]; HEIGHT];
        // SAFETY: the strips divide the checked order.
        unsafe {
            for (v, left) in left.iter_mut().enumerate() {
                left[0] = Lanes::load(simd, x[0].cursor(top + v * lanes));
                left[1] = Lanes::load(simd, x[1].cursor(top + v * lanes));
            }
            for j in 0..n {
                let first = simd.splat(y[0].cursor(j).read());
                let second = simd.splat(y[1].cursor(j).read());
                for (v, left) in left.iter().enumerate() {
                    let at = a.cursor(top + v * lanes, j);
                    if n <= PREFETCH_UP_TO && (v * lanes * size_of::<R>()).is_multiple_of(64) {
                        simd.prefetch(at.offset(ahead).re());
                    }
                    let block = left[0].neg_mul_add(first, Lanes::load(simd, at));
                    left[1].neg_mul_add(second, block).store(at);
                }
            }
        }
    }
}
