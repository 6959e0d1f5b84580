//! Unitary transformations of two or three neighbouring rows or columns.

use std::ops::Range;

use crate::matrix::{Cursor, Scalar};
use crate::simd::{Lanes, Mask, Simd, unpacked};

/// What a transformation acts on: a number, or several at once. All are rounded alike, so the bits of
/// an entry do not depend on how much of the pencil is kept up to date.
pub trait Operand<T: Scalar, S: Simd>: Copy {
    /// factor·`self`.
    fn scaled_real(self, simd: S, factor: T::Real) -> Self;
    /// `self` + factor·x.
    fn plus_real(self, simd: S, factor: T::Real, x: Self) -> Self;
    /// `self` + i·factor·x, for a complex scalar.
    fn plus_imaginary(self, simd: S, factor: T::Real, x: Self) -> Self;

    #[inline(always)]
    fn scaled(self, simd: S, factor: T) -> Self {
        let product = self.scaled_real(simd, factor.re());
        if const { T::IS_COMPLEX } {
            product.plus_imaginary(simd, factor.im(), self)
        } else {
            product
        }
    }

    #[inline(always)]
    fn plus(self, simd: S, factor: T, x: Self) -> Self {
        let sum = self.plus_real(simd, factor.re(), x);
        if const { T::IS_COMPLEX } { sum.plus_imaginary(simd, factor.im(), x) } else { sum }
    }
}

impl<T: Scalar, S: Simd> Operand<T, S> for T {
    #[inline(always)]
    fn scaled_real(self, _: S, factor: T::Real) -> Self {
        self.times(factor)
    }

    #[inline(always)]
    fn plus_real(self, simd: S, factor: T::Real, x: Self) -> Self {
        T::from_parts(
            simd.mul_add(x.re(), factor, self.re()),
            simd.mul_add(x.im(), factor, self.im()),
        )
    }

    #[inline(always)]
    fn plus_imaginary(self, simd: S, factor: T::Real, x: Self) -> Self {
        self.plus_real(simd, factor, T::from_parts(-x.im(), x.re()))
    }
}

impl<T: Scalar, S: Simd> Operand<T, S> for Lanes<T, S> {
    #[inline(always)]
    fn scaled_real(self, simd: S, factor: T::Real) -> Self {
        self.times(simd.splat(factor))
    }

    #[inline(always)]
    fn plus_real(self, simd: S, factor: T::Real, x: Self) -> Self {
        x.times_add(simd.splat(factor), self)
    }

    #[inline(always)]
    fn plus_imaginary(self, simd: S, factor: T::Real, x: Self) -> Self {
        let factor = simd.splat(factor);
        Self::from_parts(
            x.im().neg_times_add(factor, self.re()),
            x.re().times_add(factor, self.im()),
        )
    }
}

/// A unitary matrix of order `N`.
pub trait Transform<T: Scalar, const N: usize>: Copy + Sync {
    /// Its product with `x`.
    fn times<S: Simd, V: Operand<T, S>>(self, simd: S, x: [V; N]) -> [V; N];
}

/// Up to this many lanes, the rows that fill no register are faster one at a time than under a mask.
const UNMASKED_LANES: usize = 4;

/// Transforms each of the first `rows` rows of these contiguous columns. A column that is left alone
/// may be the one before it again, as it is stored first.
///
/// # Safety
/// Those entries must be valid for reading and writing.
#[inline(always)]
pub unsafe fn transform_columns<T: Scalar, S: Simd, const N: usize>(
    simd: S,
    by: impl Transform<T, N>,
    columns: [Cursor<T>; N],
    rows: usize,
) {
    let (lanes, mut i, mut x) = (simd.lanes::<T>(), 0, [simd.zero::<T>(); N]);
    // SAFETY: the caller's promise. A register is whole, or its mask ends where the columns do.
    unsafe {
        while i < rows - rows % lanes {
            for j in 0..N {
                x[j] = Lanes::load(simd, columns[j].add(i));
            }
            x = by.times(simd, x);
            for j in (0..N).rev() {
                x[j].store(columns[j].add(i));
            }
            i += lanes;
        }
        if lanes <= UNMASKED_LANES {
            transform_singly(simd, by, columns, i..rows);
        } else if i < rows {
            let mask = Mask::from_bits(simd, (1 << (rows - i)) - 1);
            for j in 0..N {
                x[j] = Lanes::load_masked(columns[j].add(i), mask);
            }
            x = by.times(simd, x);
            for j in (0..N).rev() {
                x[j].store_masked(columns[j].add(i), mask);
            }
        }
    }
}

/// The same for a few `rows`, one at a time.
///
/// # Safety
/// Those entries must be valid for reading and writing.
#[inline(always)]
pub unsafe fn transform_singly<T: Scalar, S: Simd, const N: usize>(
    simd: S,
    by: impl Transform<T, N>,
    columns: [Cursor<T>; N],
    rows: Range<usize>,
) {
    let mut x = [T::ZERO; N];
    for i in rows {
        // SAFETY: the caller's promise.
        unsafe {
            for j in 0..N {
                // The compiler would vectorise this loop too.
                x[j] = unpacked_parts(columns[j].add(i).read());
            }
            x = by.times(simd, x);
            for j in (0..N).rev() {
                columns[j].add(i).write(x[j]);
            }
        }
    }
}

/// [`unpacked`] for a real or complex scalar.
#[inline(always)]
pub fn unpacked_parts<T: Scalar>(x: T) -> T {
    T::from_parts(unpacked(x.re()), unpacked(x.im()))
}
