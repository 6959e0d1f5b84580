//! One QR step on a Hessenberg matrix by Givens rotations (Golub and Van Loan, section 7.4).
//!
//! In LAPACK: the sweep of the complex `lahqr`.

use std::ops::Range;

use crate::general::kernels::schur::Similarity;
use crate::matrix::Scalar;
use crate::simd::{Simd, with_simd};
use crate::transforms::givens::Givens;
use crate::transforms::small::Transform;

/// A step without a shift. It forms R with its zeros exact, so in a graded matrix nothing cancels,
/// as it does when a bulge is chased (compare Demmel and Kahan, 1990).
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
        Givens::zeroing(h.get(rows.start, rows.start), h.get(rows.start + 1, rows.start));
    h.set(rows.start, rows.start, diagonal);
    let [above, mut pivot] = rotation
        .times(simd, [h.get(rows.start, rows.start + 1), h.get(rows.start + 1, rows.start + 1)]);
    h.set(rows.start, rows.start + 1, above);
    for k in rows.start + 1..rows.end {
        let previous = rotation;
        // The next rotation starts before the rest of the work, which fills the wait for it.
        (rotation, diagonal) = if k + 1 < rows.end {
            Givens::zeroing(pivot, h.get(k + 1, k))
        } else {
            (previous, pivot)
        };
        previous.apply_left(simd, h.block(k - 1..=k, k + 1..));
        if k + 1 < rows.end {
            let beside;
            [beside, pivot] = rotation.times(simd, [h.get(k, k + 1), h.get(k + 1, k + 1)]);
            h.set(k, k + 1, beside);
        }
        previous.apply_right(simd, h.block(..k, k - 1..=k));
        previous.apply_right(simd, on.z.block(.., k - 1..=k));
        h.set(k, k - 1, diagonal * previous.s.conjugate());
        h.set(k, k, diagonal.times(previous.c));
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
    let mut rotation = Givens::zeroing(h.get(first, first) - shift, h.get(first + 1, first)).0;
    for k in first + 1..rows.end {
        rotation.apply_left(simd, h.block(k - 1..=k, k - 1..));
        rotation.apply_right(simd, h.block(..=k, k - 1..=k));
        rotation.apply_right(simd, on.z.block(.., k - 1..=k));
        if k + 1 < rows.end {
            let (below, subdiagonal) = (h.get(k + 1, k), h.column(k - 1).part(k..));
            h.set(k + 1, k, below.times(rotation.c));
            let beta;
            (rotation, beta) = Givens::zeroing(subdiagonal.get(0), below * rotation.s.conjugate());
            subdiagonal.set(0, beta);
        }
    }
}
