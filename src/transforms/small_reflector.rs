//! Reflections of order three, and of order two as a special case (LAPACK's `larfg` and `larfx`).
//!
//! A sweep makes one for every few dozen operations, so they are made in registers here and not by
//! [`householder`](super::householder), which works on a vector in memory.
//!
//! An entry is rounded in the same way whether it is changed alone or in a vector lane, so its bits do
//! not depend on how much of the matrix is kept up to date.

use super::small::{Operand, Transform, transform_columns, unpacked_parts};
use crate::matrix::{Cursor, MatrixMut, Real, Scalar, Scaling};
use crate::simd::{Simd, pair_mul_add, rarely, unpacked};

/// P = I − τ·v·v* with v = (1, v₁, v₂). It has order two if v₂ = 0.
#[derive(Clone, Copy)]
pub struct Reflector<T: Scalar> {
    pub tau: T::Real,
    pub v: [T; 2],
    /// τ·conj(v₁) and τ·conj(v₂).
    pub weights: [T; 2],
}

/// A reflection, and what is known of it from the vector x that it clears.
#[derive(Clone, Copy)]
pub struct NewReflector<T: Scalar> {
    pub reflector: Reflector<T>,
    /// The one entry left in P·x.
    pub beta: T,
    /// The first column of P is `direction` times `length`. The first of the two is known before the
    /// square root and the divisions end.
    pub direction: [T; 3],
    pub length: T::Real,
}

impl<T: Scalar> Reflector<T> {
    pub const IDENTITY: Self = Self { tau: T::Real::ZERO, v: [T::ZERO; 2], weights: [T::ZERO; 2] };

    /// The reflection that clears all of x but its first entry; the identity if x is zero.
    #[inline(always)]
    pub fn make<S: Simd>(simd: S, x: [T; 3]) -> NewReflector<T> {
        let square = sum_of_squares(simd, x);
        let (mut x, mut square, mut unit) = (x, square, T::Real::ONE);
        if !square.is_safe_square() {
            rarely();
            let largest = x[0].abs1().max(x[1].abs1()).max(x[2].abs1());
            if largest == T::Real::ZERO {
                return NewReflector {
                    reflector: Self::IDENTITY,
                    beta: T::ZERO,
                    direction: [T::ONE, T::ZERO, T::ZERO],
                    length: T::Real::ONE,
                };
            }
            let scaling;
            (x, scaling) = scaled_to_unit(x, largest);
            (square, unit) = (sum_of_squares(simd, x), scaling.inverse);
        }
        let (norm, pivot, phase) = (square.sqrt(), x[0].modulus(), x[0].phase());
        let per_norm = unpacked(T::Real::ONE / norm);
        let per_sum = unpacked(T::Real::ONE / (pivot + norm));
        let second = unpacked_parts(x[1] * phase.conjugate());
        let third = unpacked_parts(x[2] * phase.conjugate());
        NewReflector {
            reflector: Self {
                tau: simd.mul_add(pivot, per_norm, T::Real::ONE),
                v: [unpacked_parts(second.times(per_sum)), unpacked_parts(third.times(per_sum))],
                weights: [
                    unpacked_parts(second.conjugate().times(per_norm)),
                    unpacked_parts(third.conjugate().times(per_norm)),
                ],
            },
            beta: -phase.times(norm * unit),
            direction: [T::from_real(pivot), second, third],
            length: -per_norm,
        }
    }

    /// The transpose of P.
    #[inline(always)]
    pub fn transposed(self) -> Self {
        Self {
            tau: self.tau,
            v: [self.v[0].conjugate(), self.v[1].conjugate()],
            weights: [self.weights[0].conjugate(), self.weights[1].conjugate()],
        }
    }

    /// (x, y, z)·v.
    #[inline(always)]
    fn sum<S: Simd, V: Operand<T, S>>(self, simd: S, [x, y, z]: [V; 3]) -> V {
        x.plus(simd, self.v[1], z).plus(simd, self.v[0], y)
    }

    /// The column P·(a, b, c).
    #[inline(always)]
    pub fn of_column<S: Simd>(self, simd: S, column: [T; 3]) -> [T; 3] {
        self.transposed().times(simd, column)
    }

    /// A ← P·A, for an A with contiguous columns and as many rows as P's order.
    #[inline(always)]
    pub fn apply_left<S: Simd>(self, simd: S, a: MatrixMut<T>) {
        assert!(a.has_contiguous_columns() && (2..=3).contains(&a.rows()));
        // SAFETY: these are the entries of A.
        unsafe { self.reflect_rows(simd, a.cursor(0, 0), a.rows() - 1, a.col_stride(), a.cols()) }
    }

    /// A ← A·P, for an A with contiguous columns, as many as P's order.
    #[inline(always)]
    pub fn apply_right<S: Simd>(self, simd: S, a: MatrixMut<T>) {
        assert!(a.has_contiguous_columns() && (2..=3).contains(&a.cols()));
        let columns = [a.cursor(0, 0), a.cursor(0, 1), a.cursor(0, a.cols() - 1)];
        // SAFETY: these are the entries of A.
        unsafe { transform_columns(simd, self, columns, a.rows()) }
    }

    /// Reflects the entries 0, 1 and `last` from `first` in each of `count` columns. At order two
    /// `last` is 1: the second entry stands in for the third, which is stored first and unchanged.
    ///
    /// # Safety
    /// Those entries must be valid for reading and writing.
    #[inline(always)]
    pub unsafe fn reflect_rows<S: Simd>(
        self,
        simd: S,
        mut first: Cursor<T>,
        last: usize,
        stride: isize,
        count: usize,
    ) {
        for _ in 0..count {
            let (second, third) = (first.add(1), first.add(last));
            // SAFETY: the caller's promise.
            unsafe {
                let old = [first.read(), second.read(), third.read()];
                let new = self.of_column(simd, old);
                third.write(new[2]);
                if const { T::IS_COMPLEX } {
                    second.write(new[1]);
                    first.write(new[0]);
                } else {
                    // The stores set the pace, so the first two entries share one.
                    let (sum, both) = (self.sum(simd, old).re(), first.re().cast::<[T::Real; 2]>());
                    let weights = [-self.tau, -self.weights[0].re()];
                    both.write(pair_mul_add(simd, sum, weights, Some([old[0].re(), old[1].re()])));
                }
            }
            first = first.offset(stride);
        }
    }
}

impl<T: Scalar> NewReflector<T> {
    /// The row (a, b, c)·P, with little left to do for its first entry after the division.
    #[inline(always)]
    pub fn of_row<S: Simd>(self, simd: S, [a, b, c]: [T; 3]) -> [T; 3] {
        let [pivot, second, third] = self.direction;
        let first = a.times(pivot.re()).plus(simd, second, b).plus(simd, third, c);
        let [_, b, c] = self.reflector.times(simd, [a, b, c]);
        [first.times(self.length), b, c]
    }

    /// The row (0, 0, c)·P.
    #[inline(always)]
    pub fn of_last<S: Simd>(self, simd: S, c: T) -> [T; 3] {
        let Reflector { v, weights, .. } = self.reflector;
        let sum = c.scaled(simd, v[1]);
        [
            c.scaled(simd, self.direction[2]).times(self.length),
            sum.scaled(simd, -weights[0]),
            c.plus(simd, -weights[1], sum),
        ]
    }
}

#[inline(always)]
fn scaled_to_unit<T: Scalar>(x: [T; 3], largest: T::Real) -> ([T; 3], Scaling<T::Real>) {
    let scaling = Scaling::to_unit(largest);
    let [a, b, c] = x;
    ([scaling.apply(a), scaling.apply(b), scaling.apply(c)], scaling)
}

#[inline(always)]
pub fn sum_of_squares<T: Scalar, S: Simd>(simd: S, [a, b, c]: [T; 3]) -> T::Real {
    if T::IS_COMPLEX {
        return a.modulus_squared() + (b.modulus_squared() + c.modulus_squared());
    }
    let (a, b, c) = (a.re(), b.re(), c.re());
    simd.mul_add(a, a, simd.mul_add(b, b, c * c))
}

/// The row (x, y, z)·P.
impl<T: Scalar> Transform<T, 3> for Reflector<T> {
    #[inline(always)]
    fn times<S: Simd, V: Operand<T, S>>(self, simd: S, [x, y, z]: [V; 3]) -> [V; 3] {
        let sum = self.sum(simd, [x, y, z]);
        [
            x.plus_real(simd, -self.tau, sum),
            y.plus(simd, -self.weights[0], sum),
            z.plus(simd, -self.weights[1], sum),
        ]
    }
}

/// For a reflector that was made from a vector whose last entry is zero.
impl<T: Scalar> Transform<T, 2> for Reflector<T> {
    #[inline(always)]
    fn times<S: Simd, V: Operand<T, S>>(self, simd: S, [x, y]: [V; 2]) -> [V; 2] {
        let sum = x.plus(simd, self.v[0], y);
        [x.plus_real(simd, -self.tau, sum), y.plus(simd, -self.weights[0], sum)]
    }
}
