//! Operations on vectors of any stride (`dot`, `axpy`, `scal`, `nrm2`, `lacpy` and their kin).
//! Contiguous ones are vectorised.
//!
//! Each function picks the instruction set itself, which costs a few nanoseconds. Code that already
//! runs under `with_simd!` on contiguous vectors uses the twins in [`inline`].

use crate::matrix::{Matrix, MatrixMut, Part, Real, Scalar, Scaling, Vector, VectorMut};
use crate::simd::{Lanes, Simd, Span, with_simd};

/// Σ conj(xᵢ)·yᵢ.
pub fn dot<T: Scalar>(x: Vector<T>, y: Vector<T>) -> T {
    with_simd!(x.is_contiguous() && y.is_contiguous(), |simd| inline::dot(simd, x, y))
}

/// y ← y + factor·x.
pub fn axpy<T: Scalar>(y: VectorMut<T>, factor: T, x: Vector<T>) {
    with_simd!(x.is_contiguous() && y.is_contiguous(), |simd| { inline::axpy(simd, y, factor, x) })
}

/// y ← factor·x. They may be the same vector.
pub fn copy_scaled<T: Scalar>(y: VectorMut<T>, factor: T, x: Vector<T>) {
    with_simd!(x.is_contiguous() && y.is_contiguous(), |simd| {
        inline::copy_scaled(simd, y, factor, x)
    })
}

/// x ← factor·x.
#[inline]
pub fn scale<T: Scalar>(x: VectorMut<T>, factor: T) {
    copy_scaled(x, factor, x.read());
}

/// y ← x.
#[inline]
pub fn copy<T: Scalar>(y: VectorMut<T>, x: Vector<T>) {
    copy_matrix(y.as_column(), x.as_column());
}

/// Exchanges x and y.
pub fn swap<T: Scalar>(x: VectorMut<T>, y: VectorMut<T>) {
    with_simd!(x.is_contiguous() && y.is_contiguous(), |simd| inline::swap(simd, x, y))
}

/// ‖x‖₂, without overflow or underflow on the way.
pub fn norm<T: Scalar>(x: Vector<T>) -> T::Real {
    with_simd!(x.is_contiguous(), |simd| inline::norm(simd, x))
}

#[cold]
fn scaled_norm<T: Scalar>(x: Vector<T>) -> T::Real {
    let scaling = Scaling::to_unit(largest(x));
    let squares = x.iter().map(|x| scaling.apply(x).modulus_squared());
    scaling.undo(squares.fold(T::Real::ZERO, |sum, x| sum + x).sqrt())
}

/// The largest |re| or |im| in x, or NaN if x holds a NaN or an infinity.
#[inline]
pub fn largest<T: Scalar>(x: Vector<T>) -> T::Real {
    largest_in(x.as_column(), Part::Full)
}

/// The largest |re| or |im| in a part of `a`, or NaN if that part holds a NaN or an infinity.
pub fn largest_in<T: Scalar>(a: Matrix<T>, part: Part) -> T::Real {
    with_simd!(a.has_contiguous_columns(), |simd| inline::largest_in(simd, a, part))
}

/// b ← a.
#[inline]
pub fn copy_matrix<T: Scalar>(b: MatrixMut<T>, a: Matrix<T>) {
    copy_part(b, T::Real::ONE, a, Part::Full);
}

/// b ← factor·a in a part of both. They may be the same matrix.
pub fn copy_part<T: Scalar>(b: MatrixMut<T>, factor: T::Real, a: Matrix<T>, part: Part) {
    assert!(a.rows() == b.rows() && a.cols() == b.cols());
    if a.has_contiguous_columns() && b.has_contiguous_columns() {
        with_simd!(|simd| inline::copy_part(simd, b, factor, a, part));
    } else if b.col_stride() == 1 && !b.has_contiguous_columns() && part != Part::Hessenberg {
        copy_part(b.transposed(), factor, a.transposed(), part.transposed());
    } else {
        super::transpose::copy_by_tiles(b, factor, a, part);
    }
}

/// The same operations for a given instruction set, compiled into their caller.
pub mod inline {
    use super::*;

    /// Hints that the contiguous column `j`, which need not exist, will be used soon.
    #[inline(always)]
    pub fn prefetch_column<R: Real, S: Simd>(simd: S, a: Matrix<R>, j: usize) {
        for i in (0..a.rows()).step_by(64 / size_of::<R>()) {
            simd.prefetch(a.cursor(i, j).re());
        }
    }

    /// Σ conj(xᵢ)·yᵢ.
    #[inline(always)]
    pub fn dot<T: Scalar, S: Simd>(simd: S, x: Vector<T>, y: Vector<T>) -> T {
        assert!(x.len() == y.len());
        // Four sums hide the latency of a multiply-add.
        let (lanes, mut sums) = (simd.lanes::<T>(), [simd.zero::<T>(); 4]);
        let rounds = x.len() / (4 * lanes);
        for round in 0..rounds {
            for (k, sum) in sums.iter_mut().enumerate() {
                let span = Span::full(simd, (4 * round + k) * lanes);
                *sum = span.load(x).conj_mul_add(span.load(y), *sum);
            }
        }
        let mut sum = (sums[0] + sums[1]) + (sums[2] + sums[3]);
        Span::for_each(
            simd,
            4 * rounds * lanes..x.len(),
            #[inline(always)]
            |span| {
                sum = span.load(x).conj_mul_add(span.load(y), sum);
            },
        );
        sum.sum()
    }

    /// y ← y + factor·x.
    #[inline(always)]
    pub fn axpy<T: Scalar, S: Simd>(simd: S, y: VectorMut<T>, factor: T, x: Vector<T>) {
        assert!(x.len() == y.len());
        let factor = simd.splat(factor);
        Span::for_each(
            simd,
            0..x.len(),
            #[inline(always)]
            |span| {
                span.store(y, span.load(x).mul_add(factor, span.load(y)));
            },
        );
    }

    /// y ← factor·x.
    #[inline(always)]
    pub fn copy_scaled<T: Scalar, S: Simd>(simd: S, y: VectorMut<T>, factor: T, x: Vector<T>) {
        assert!(x.len() == y.len());
        let factor = simd.splat(factor);
        Span::for_each(
            simd,
            0..x.len(),
            #[inline(always)]
            |span| span.store(y, span.load(x) * factor),
        );
    }

    /// Exchanges x and y.
    #[inline(always)]
    pub fn swap<T: Scalar, S: Simd>(simd: S, x: VectorMut<T>, y: VectorMut<T>) {
        assert!(x.len() == y.len());
        Span::for_each(
            simd,
            0..x.len(),
            #[inline(always)]
            |span| {
                let old = span.load(x);
                span.store(x, span.load(y));
                span.store(y, old);
            },
        );
    }

    /// ‖x‖₂.
    #[inline(always)]
    pub fn norm<T: Scalar, S: Simd>(simd: S, x: Vector<T>) -> T::Real {
        let square = dot(simd, x, x).re();
        if square.is_safe_square() { square.sqrt() } else { scaled_norm(x) }
    }

    /// The largest |re| or |im| in a part of `a`, or NaN if that part is not finite.
    #[inline(always)]
    pub fn largest_in<T: Scalar, S: Simd>(simd: S, a: Matrix<T>, part: Part) -> T::Real {
        let zero = simd.zero::<T::Real>();
        // x·0 is NaN just when x is not finite, and a sum keeps that where a maximum would not.
        let (mut largest, mut poison) = (zero, simd.zero::<T>());
        let size = |x: Lanes<T, S>| x.re().abs().max(x.im().abs());
        let lanes = simd.lanes::<T>();
        for j in 0..a.cols() {
            let column = a.column(j).part(part.rows(j, a.rows()));
            // Four registers at a time hide the latency of the sum.
            let rounds = column.len() / (4 * lanes);
            for round in 0..rounds {
                let load = |k: usize| Span::full(simd, (4 * round + k) * lanes).load(column);
                let (w, x, y, z) = (load(0), load(1), load(2), load(3));
                largest = largest.max(size(w).max(size(x)).max(size(y).max(size(z))));
                let pair = w.times_add(zero, x.times(zero));
                poison = poison + y.times_add(zero, z.times_add(zero, pair));
            }
            Span::for_each(
                simd,
                4 * rounds * lanes..column.len(),
                #[inline(always)]
                |span| {
                    let x = span.load(column);
                    (largest, poison) = (largest.max(size(x)), poison + x.times(zero));
                },
            );
        }
        let is_finite = (poison.re() + poison.im()).equal(zero).all();
        if is_finite { largest.largest() } else { T::Real::NAN }
    }

    /// b ← factor·a in a part of both.
    #[inline(always)]
    pub fn copy_part<T: Scalar, S: Simd>(
        simd: S,
        b: MatrixMut<T>,
        factor: T::Real,
        a: Matrix<T>,
        part: Part,
    ) {
        let factor = simd.splat(factor);
        for j in 0..a.cols() {
            let (from, to) = (a.column(j), b.column(j));
            Span::for_each(
                simd,
                part.rows(j, a.rows()),
                #[inline(always)]
                |span| {
                    span.store(to, span.load(from).times(factor));
                },
            );
        }
    }
}
