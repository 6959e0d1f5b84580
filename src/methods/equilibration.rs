//! Powers of two for the rows and columns of a matrix that bring the largest entry of each near 1.
//!
//! Each sweep divides every row and column by the square root of its largest entry, which treats the
//! two alike and keeps a symmetric matrix symmetric (Ruiz, 2001). It works on exponents, so nothing
//! overflows. O(n²) a sweep, and about log₂ of the exponents' range sweeps. LAPACK's counterpart is
//! `geequb`.

use crate::matrix::{MatrixMut, Real, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;

/// The [`exponent`] of zero: below all others, with a margin for sums.
pub const OF_ZERO: i32 = i32::MIN / 4;

const SWEEP_LIMIT: usize = 32;

/// Entry (i, j) is to be multiplied by 2^(`rows[i]` + `columns[j]`).
pub struct Equilibration<'a> {
    pub rows: &'a mut [i32],
    pub columns: &'a mut [i32],
}

impl<'a> Equilibration<'a> {
    /// For the matrix of order `n` whose entries have these exponents.
    pub fn of(n: usize, exponent: impl Fn(usize, usize) -> i32, ws: &'a Workspace) -> Result<Self> {
        let factors = ws.slice(2 * n, 0)?;
        let ws = &ws.scope();
        let largest = ws.slice(2 * n, OF_ZERO)?;
        for _ in 0..SWEEP_LIMIT {
            largest.fill(OF_ZERO);
            for j in 0..n {
                for i in 0..n {
                    let size = exponent(i, j) + factors[i] + factors[n + j];
                    largest[i] = largest[i].max(size);
                    largest[n + j] = largest[n + j].max(size);
                }
            }
            let mut has_changed = false;
            for (factor, &size) in factors.iter_mut().zip(&*largest) {
                if size > OF_ZERO / 2 && size / 2 != 0 {
                    *factor -= size / 2;
                    has_changed = true;
                }
            }
            if !has_changed {
                break;
            }
        }
        let (rows, columns) = factors.split_at_mut(n);
        Ok(Self { rows, columns })
    }

    pub fn apply<T: Scalar>(&self, a: MatrixMut<T>) {
        if self.rows.iter().chain(&*self.columns).any(|&k| k != 0) {
            a.fill_with(|i, j| times_power_of_two(a.get(i, j), self.rows[i] + self.columns[j]));
        }
    }
}

/// ⌊log₂⌋ of the larger part of `x`.
#[inline]
pub fn exponent<T: Scalar>(x: T) -> i32 {
    if x == T::ZERO { OF_ZERO } else { x.re().abs().max(x.im().abs()).exponent() }
}

/// x·2ᵏ, also where 2ᵏ itself is out of range.
#[inline]
pub fn times_power_of_two<T: Scalar>(x: T, k: i32) -> T {
    x.times(T::Real::power_of_two(k / 2)).times(T::Real::power_of_two(k - k / 2))
}

/// yᵢ ← xᵢ·2^(power(i) − top), with the top that brings the largest near 1, which is returned.
pub fn rescale_vector<T: Scalar>(
    y: VectorMut<T>,
    x: Vector<T>,
    power: impl Fn(usize) -> i32,
) -> i32 {
    let top = (0..x.len()).fold(OF_ZERO, |top, i| top.max(exponent(x.get(i)) + power(i)));
    y.fill_with(|i| times_power_of_two(x.get(i), power(i) - top));
    top
}
