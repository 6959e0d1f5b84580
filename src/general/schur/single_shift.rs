//! The single-shift QR iteration for a complex matrix of modest order (Wilkinson, The Algebraic
//! Eigenvalue Problem, chapter 8; in LAPACK, the complex `lahqr`).
//!
//! Each sweep subtracts the eigenvalue of the last 2×2 nearer to the corner, factors H = Q·R by
//! rotations and forms R·Q. About three sweeps find an eigenvalue. The shifts stay subtracted until a
//! row is finished, because the order of EISPACK's eigenvalues rests on that. Large shifts
//! would wipe out the small entries of a graded matrix, which takes the same steps implicitly.

use std::ops::Range;

use super::block::{Block, widened};
use super::progress::{Progress, Strategy};
use super::rotation::implicit_sweep;
use crate::general::kernels::schur::{Similarity, explicit_sweep};
use crate::matrix::{Complex, Result, Scalar, VectorMut};
use crate::simd::{Simd, with_simd};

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
    let (h, mut end, mut progress) =
        (on.h, rows.end, Progress::new(on.h.read(), rows.clone(), size));
    // The sum of the shifts, in the one or the other.
    let (mut subtracted, mut implied) = (T::ZERO, T::ZERO);
    while end > rows.start {
        let start = progress.shifted_block_start(h, rows.start..end, implied);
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
                widened(sizes.fold(implied, |sum, x| sum + T::from_real(x)))
            }
            Strategy::Rescue => progress.rescue_shift(h.read(), start..end),
        };
        let shift = T::from_parts(shift.re, shift.im);
        if progress.is_graded {
            implied = shift;
            if shift != T::ZERO {
                implicit_sweep(simd, on.unfinished(end), start..end, shift);
                continue;
            }
        }
        let diagonal = h.diagonal().part(rows.start..end);
        for k in 0..diagonal.len() {
            diagonal.set(k, diagonal.get(k) - shift);
        }
        subtracted += shift;
        explicit_sweep(simd, on.unfinished(end), start..end);
    }
    Ok(())
}
