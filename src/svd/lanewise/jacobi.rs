//! Hestenes's one-sided Jacobi method in each lane.
//!
//! Rotations of pairs of columns, in cyclic order, make them all orthogonal. In LAPACK: `gesvj`.

use crate::blas::lanewise::two_columns;
use crate::matrix::{Real, Scalar};
use crate::simd::{Lanes, Mask, Simd};
use crate::transforms::lanewise::JacobiRotation;

/// Convergence is quadratic, and takes far fewer.
const SWEEP_LIMIT: usize = 24;

/// Two columns are orthogonal if their cosine is below this many ε. Less would chase rounding errors.
const TOLERANCE: f64 = 2.0;

/// Both matrices are stored column after column.
pub struct Jacobi<'a, T: Scalar, S: Simd> {
    pub simd: S,
    pub order: usize,
    /// The square matrix.
    pub x: &'a mut [Lanes<T, S>],
    /// A matrix with this many `rows`, whose first columns may go through the same rotations.
    pub q: &'a mut [Lanes<T, S>],
    pub rows: usize,
    pub rotates_q: bool,
}

impl<T: Scalar, S: Simd> Jacobi<'_, T, S> {
    /// Works on the `healthy` lanes, and returns those that converged.
    #[inline(always)]
    pub fn orthogonalize(&mut self, healthy: Mask<T::Real, S>) -> Mask<T::Real, S> {
        let mut active = healthy;
        for _ in 0..SWEEP_LIMIT {
            let mut rotated = Mask::from_bits(self.simd, 0);
            for i in 0..self.order - 1 {
                for j in i + 1..self.order {
                    rotated = rotated | self.rotate(i, j, active);
                }
            }
            active = rotated;
            if !active.any() {
                break;
            }
        }
        healthy & !active
    }

    /// Makes two columns orthogonal. Returns the lanes in which they were not.
    #[inline(always)]
    fn rotate(&mut self, i: usize, j: usize, active: Mask<T::Real, S>) -> Mask<T::Real, S> {
        let (simd, [x, y]) = (self.simd, two_columns(self.x, self.order, i, j));
        let (xx, yy, yx) = (square(simd, x), square(simd, y), dot(simd, y, x));
        // This side may overflow without harm, where the other could underflow.
        let excess =
            yx.times(simd.splat(T::Real::ONE / (T::Real::of(TOLERANCE) * T::Real::EPSILON)));
        let is_rotated = active & (xx * yy).less(square(simd, &[excess]));
        if is_rotated.any() {
            let rotation = JacobiRotation::new([xx, yy], yx, is_rotated);
            rotation.apply_to_columns([x, y]);
            if self.rotates_q {
                rotation.apply_to_columns(two_columns(self.q, self.rows, i, j));
            }
        }
        is_rotated
    }

    /// Gives column `j` the length 1, and returns the length that it had.
    #[inline(always)]
    pub fn normalize(&mut self, j: usize) -> Lanes<T::Real, S> {
        let x = &mut self.x[j * self.order..][..self.order];
        let length = square(self.simd, x).sqrt();
        let inverse = self.simd.splat(T::Real::ONE) / length;
        for x in x {
            *x = x.times(inverse);
        }
        length
    }

    /// In the `chosen` lanes, gives the zero column `j` a direction that is orthogonal to those before
    /// it. They are orthonormal and span the first rows of a pivoted triangle, so unit vector `j` is
    /// far from their span.
    #[inline(always)]
    pub fn complete(&mut self, j: usize, chosen: Mask<T::Real, S>) {
        let diagonal = &mut self.x[j * self.order + j];
        *diagonal = chosen.select(self.simd.splat(T::ONE), *diagonal);
        for _ in 0..2 {
            for i in 0..j {
                let [x, y] = two_columns(self.x, self.order, i, j);
                let product = dot(self.simd, x, y);
                for (x, y) in x.iter().zip(y) {
                    *y = chosen.select(x.neg_mul_add(product, *y), *y);
                }
            }
        }
    }
}

/// ‖x‖².
#[inline(always)]
fn square<T: Scalar, S: Simd>(simd: S, x: &[Lanes<T, S>]) -> Lanes<T::Real, S> {
    let mut sum = simd.zero();
    for x in x {
        sum = x.add_modulus_squared(sum);
    }
    sum
}

/// x*·y.
#[inline(always)]
fn dot<T: Scalar, S: Simd>(simd: S, x: &[Lanes<T, S>], y: &[Lanes<T, S>]) -> Lanes<T, S> {
    let mut sum = simd.zero();
    for (x, &y) in x.iter().zip(y) {
        sum = x.conj_mul_add(y, sum);
    }
    sum
}
