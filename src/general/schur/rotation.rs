//! The QR steps by Givens rotations that a graded matrix takes (Golub and Van Loan, section 7.4).
//!
//! In LAPACK: the sweep of the complex `lahqr`.

use std::ops::Range;

use crate::general::kernels::schur::{Similarity, explicit_sweep};
use crate::matrix::Scalar;
use crate::simd::{Simd, with_simd};
use crate::transforms::givens::Givens;

/// A step without a shift. It forms R with its zeros exact, so in a graded matrix nothing cancels,
/// as it does when a bulge is chased (compare Demmel and Kahan, 1990).
#[cold]
pub fn zero_shift_sweep<T: Scalar>(on: Similarity<T>, rows: Range<usize>) {
    with_simd!(|simd| explicit_sweep(simd, on, rows))
}

/// The step of [`explicit_sweep`] for H − `shift`·I, by chasing a bulge. Each rotation waits for both sides of the one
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
