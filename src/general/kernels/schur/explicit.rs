//! One explicit QR step on a Hessenberg matrix, by Givens rotations (Golub and Van Loan, section 7.4).
//!
//! In LAPACK: the sweep of the complex `lahqr`.

use std::ops::Range;

use super::similarity::Similarity;
use crate::matrix::Scalar;
use crate::simd::Simd;
use crate::transforms::givens::Givens;
use crate::transforms::small::{Transform, transform_columns, unpacked_parts};

/// H ← R·Q in the block `rows`. Each rotation reaches the columns one step after the rows, when R is
/// complete there.
#[inline(always)]
pub fn explicit_sweep<T: Scalar, S: Simd>(simd: S, on: Similarity<T>, rows: Range<usize>) {
    let Similarity { h, z, .. } = on;
    assert!(h.has_contiguous_columns() && z.has_contiguous_columns());
    assert!(rows.len() > 1 && rows.end <= h.rows().min(h.cols()).min(z.cols()));
    let (first, stride) = (rows.start, h.col_stride());
    let (mut rotation, mut diagonal) =
        Givens::zeroing(h.get(first, first), h.get(first + 1, first));
    h.set(first, first, diagonal);
    let [above, mut pivot] =
        rotation.times(simd, [h.get(first, first + 1), h.get(first + 1, first + 1)]);
    h.set(first, first + 1, above);
    for k in first + 1..rows.end {
        let (previous, column, is_last) = (rotation, h.cursor(0, k), k + 1 == rows.end);
        let (corner, beside) = (column.add(k), column.add(k).offset(stride));
        // SAFETY: rows and columns k − 1 and k are in the block, and so is k + 1 unless k is the last.
        unsafe {
            // The next rotation starts before the rest of the work, which fills the wait for it.
            (rotation, diagonal) = match is_last {
                true => (previous, pivot),
                false => Givens::zeroing(pivot, corner.add(1).read()),
            };
            previous.rotate_rows(simd, beside.offset(-1), stride, h.cols() - k - 1);
            let conjugate = previous.conjugated();
            transform_columns(simd, conjugate, [column.offset(-stride), column], k);
            transform_columns(simd, conjugate, [z.cursor(0, k - 1), z.cursor(0, k)], z.rows());
            corner.offset(-stride).write(diagonal * conjugate.s);
            corner.write(diagonal.times(previous.c));
            if !is_last {
                let above;
                let old = [unpacked_parts(beside.read()), unpacked_parts(beside.add(1).read())];
                [above, pivot] = rotation.times(simd, old);
                beside.write(above);
            }
        }
    }
}
