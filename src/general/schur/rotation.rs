//! One QR step on a Hessenberg matrix by Givens rotations (Golub and Van Loan, section 7.4).

use std::ops::Range;

use crate::general::kernels::schur::{Similarity, mul_add};
use crate::matrix::{MatrixMut, Real, Scalar, Scaling};
use crate::simd::{Simd, Span, with_simd};

/// A step without a shift. It forms R with its zeros exact, so in a graded matrix nothing cancels, as it
/// does when a bulge is chased (compare Demmel and Kahan, 1990).
#[cold]
pub fn zero_shift_sweep<T: Scalar>(on: Similarity<T>, rows: Range<usize>) {
    with_simd!(|simd| explicit_sweep(simd, on, rows))
}

/// H ← R·Q in the block `rows`. Each rotation reaches the columns one step after the rows, when R is
/// complete there.
#[inline(always)]
pub fn explicit_sweep<T: Scalar, S: Simd>(simd: S, on: Similarity<T>, rows: Range<usize>) {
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

/// The same for H − `shift`·I, by chasing a bulge. Each rotation waits for both sides of the one
/// before, which makes it the slower sweep.
#[inline(always)]
pub fn implicit_sweep<T: Scalar, S: Simd>(
    simd: S,
    on: Similarity<T>,
    rows: Range<usize>,
    shift: T,
) {
    let (h, first) = (on.h, rows.start);
    let mut rotation = Rotation::make(h.get(first, first) - shift, h.get(first + 1, first)).0;
    for k in first + 1..rows.end {
        rotation.apply_left(simd, h.block(k - 1..=k, k - 1..));
        rotation.apply_right(simd, h.block(..=k, k - 1..=k));
        rotation.apply_right(simd, on.z.block(.., k - 1..=k));
        if k + 1 < rows.end {
            let (below, subdiagonal) = (h.get(k + 1, k), h.column(k - 1).part(k..));
            h.set(k + 1, k, below.times(rotation.cosine));
            let beta;
            (rotation, beta) =
                Rotation::make(subdiagonal.get(0), below * rotation.sine.conjugate());
            subdiagonal.set(0, beta);
        }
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
