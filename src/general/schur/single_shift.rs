//! The explicitly shifted QR iteration for a complex matrix of modest order (Wilkinson, The Algebraic
//! Eigenvalue Problem, chapter 8; in LAPACK, the complex `lahqr`).
//!
//! Each sweep subtracts the eigenvalue of the last 2×2 nearer to the corner, factors H = Q·R by
//! rotations and forms R·Q. About three sweeps find an eigenvalue. The shifts stay subtracted until a
//! row is finished, because the order of EISPACK's eigenvalues rests on that.

use std::ops::Range;

use super::block::{Block, widened};
use super::progress::{Progress, Strategy};
use crate::general::kernels::schur::{Similarity, mul_add};
use crate::matrix::{Complex, MatrixMut, Real, Result, Scalar, Scaling, VectorMut};
use crate::simd::{Simd, Span, with_simd};

/// Brings the diagonal block `rows`, whose largest entry is about `size`, to triangular form and
/// stores its eigenvalues in those rows of `w`.
pub fn iterate<T: Scalar>(
    on: Similarity<T>,
    rows: Range<usize>,
    size: T::Real,
    w: VectorMut<Complex<T::Real>>,
) -> Result {
    with_simd!(|simd| iterate_inline(simd, on, rows, size, w))
}

#[inline(always)]
fn iterate_inline<T: Scalar, S: Simd>(
    simd: S,
    on: Similarity<T>,
    rows: Range<usize>,
    size: T::Real,
    w: VectorMut<Complex<T::Real>>,
) -> Result {
    assert!(on.h.has_contiguous_columns() && on.z.has_contiguous_columns());
    assert!(on.h.rows() == on.h.cols() && on.z.cols() == on.h.cols() && rows.end <= on.h.rows());
    let (h, mut end, mut progress) = (on.h, rows.end, Progress::new(rows.len(), size));
    let mut subtracted = T::ZERO;
    while end > rows.start {
        let start = progress.block_start(h, rows.start..end);
        if start + 1 == end {
            h.update(start, start, |x| x + subtracted);
            if start > 0 {
                h.set(start, start - 1, T::ZERO);
            }
            w.set(start, widened(h.get(start, start)));
            end = start;
            progress.eigenvalue_found();
            continue;
        }
        let shift = match progress.next_sweep(end)? {
            Strategy::Usual => Block::at(h.read(), end - 2).eigenvalues()[1],
            Strategy::Classical => {
                let subdiagonals = (end - 2).max(rows.start + 1)..end;
                let sizes = subdiagonals.map(|k| h.get(k, k - 1).modulus());
                Complex::from_real(sizes.fold(T::Real::ZERO, |sum, x| sum + x))
            }
            Strategy::Rescue => progress.rescue_shift(h.read(), start..end),
        };
        let shift = T::from_parts(shift.re, shift.im);
        let diagonal = h.diagonal().part(rows.start..end);
        for k in 0..diagonal.len() {
            diagonal.set(k, diagonal.get(k) - shift);
        }
        subtracted += shift;
        sweep(simd, on.unfinished(end), start..end);
    }
    Ok(())
}

/// H ← R·Q in the block `rows`. Each rotation reaches the columns one step after the rows, when R is
/// complete there.
#[inline(always)]
fn sweep<T: Scalar, S: Simd>(simd: S, on: Similarity<T>, rows: Range<usize>) {
    let h = on.h;
    let (mut rotation, mut diagonal) =
        Rotation::make(h.get(rows.start, rows.start), h.get(rows.start + 1, rows.start));
    h.set(rows.start, rows.start, diagonal);
    let (above, mut pivot) =
        rotation.of(simd, h.get(rows.start, rows.start + 1), h.get(rows.start + 1, rows.start + 1));
    h.set(rows.start, rows.start + 1, above);
    for k in rows.start + 1..rows.end {
        let previous = rotation;
        // The next rotation starts before the rest of the work, which fills the wait for it.
        (rotation, diagonal) = if k + 1 < rows.end {
            Rotation::make(pivot, h.get(k + 1, k))
        } else {
            (previous, pivot)
        };
        previous.apply_left(simd, h.block(k - 1..=k, k + 1..));
        if k + 1 < rows.end {
            let beside;
            (beside, pivot) = rotation.of(simd, h.get(k, k + 1), h.get(k + 1, k + 1));
            h.set(k, k + 1, beside);
        }
        previous.apply_right(simd, h.block(..k, k - 1..=k));
        previous.apply_right(simd, on.z.block(.., k - 1..=k));
        h.set(k, k - 1, diagonal * previous.sine.conjugate());
        h.set(k, k, diagonal.times(previous.cosine));
    }
}

/// The unitary G that takes the column (x, y) to (c·x + s·y, c·y − conj(s)·x).
#[derive(Clone, Copy)]
struct Rotation<T: Scalar> {
    cosine: T::Real,
    sine: T,
}

impl<T: Scalar> Rotation<T> {
    /// The rotation that takes (x, y) to (r, 0), and r.
    #[inline(always)]
    fn make(x: T, y: T) -> (Self, T) {
        let pivot = x.modulus_squared();
        let square = pivot + y.modulus_squared();
        let limits = T::Real::SQUARE_MIN..=T::Real::ONE / T::Real::SQUARE_MIN;
        if !(pivot >= T::Real::SQUARE_MIN && limits.contains(&(pivot * square))) {
            return Self::make_scaled(x, y);
        }
        // This division need not wait for the root.
        let factor = (pivot * square).sqrt() * (T::Real::ONE / (pivot * square));
        let (cosine, sine) = (pivot * factor, (x * y.conjugate()).times(factor));
        (Self { cosine, sine }, x.times(square * factor))
    }

    #[cold]
    fn make_scaled(x: T, y: T) -> (Self, T) {
        let scaling = Scaling::to_unit(x.abs1().max(y.abs1()));
        let (pivot, y) = (scaling.apply(x).modulus(), scaling.apply(y));
        let norm = pivot.hypot(y.modulus());
        let (cosine, sine) = if norm == T::Real::ZERO {
            (T::Real::ONE, T::ZERO)
        } else {
            (pivot / norm, x.phase() * y.conjugate().over(norm))
        };
        (Self { cosine, sine }, x.phase().times(scaling.undo(norm)))
    }

    #[inline(always)]
    fn of<S: Simd>(self, simd: S, x: T, y: T) -> (T, T) {
        (
            mul_add(simd, y, self.sine, x.times(self.cosine)),
            mul_add(simd, x, -self.sine.conjugate(), y.times(self.cosine)),
        )
    }

    /// A ← G·A for two rows.
    #[inline(always)]
    fn apply_left<S: Simd>(self, simd: S, a: MatrixMut<T>) {
        for j in 0..a.cols() {
            let (x, y) = self.of(simd, a.get(0, j), a.get(1, j));
            a.set(0, j, x);
            a.set(1, j, y);
        }
    }

    /// A ← A·G* for two columns.
    #[inline(always)]
    fn apply_right<S: Simd>(self, simd: S, a: MatrixMut<T>) {
        let (left, right) = (a.column(0), a.column(1));
        let (cosine, sine) = (simd.splat(self.cosine), simd.splat(self.sine));
        Span::for_each(
            simd,
            0..a.rows(),
            #[inline(always)]
            |span| {
                let (x, y) = (span.load(left), span.load(right));
                span.store(left, sine.conj_mul_add(y, x.times(cosine)));
                span.store(right, x.neg_mul_add(sine, y.times(cosine)));
            },
        );
    }
}
