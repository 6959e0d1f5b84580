//! Applies a chain of small transformations, such as a bulge leaves, to a strip of rows (LAPACK's
//! `lasr`).
//!
//! The columns that two steps share stay in registers, so a step has one load and one store.

use super::small::Transform;
use crate::matrix::{MatrixMut, Scalar};
use crate::simd::{Lanes, Simd};

/// Applies the steps to the first `HEIGHT` registers of rows. Step k transforms the columns from k on.
/// The last may reach one column past the matrix, if it leaves that column alone.
#[inline(always)]
pub fn apply_chain<T: Scalar, S: Simd, const N: usize, const HEIGHT: usize>(
    simd: S,
    c: MatrixMut<T>,
    steps: impl ExactSizeIterator<Item: Transform<T, N>>,
) {
    let lanes = simd.lanes::<T>();
    assert!((lanes == 1 || c.has_contiguous_columns()) && HEIGHT * lanes <= c.rows());
    let count = steps.len();
    assert!(count < c.cols());
    let down = if lanes == 1 { c.row_stride() } else { lanes as isize };
    let last = c.cols() - 1;
    let at = |v: usize, j: usize| c.cursor(0, j).offset(v as isize * down);

    let mut held = [[simd.zero::<T>(); N]; HEIGHT];
    for (v, held) in held.iter_mut().enumerate() {
        for (j, x) in held[..N - 1].iter_mut().enumerate() {
            // SAFETY: the rows were checked, and the column is clamped.
            *x = unsafe { Lanes::load(simd, at(v, j.min(last))) };
        }
    }
    for (k, step) in (0..count).zip(steps) {
        for (v, held) in held.iter_mut().enumerate() {
            // SAFETY: as above.
            held[N - 1] = unsafe { Lanes::load(simd, at(v, last.min(k + N - 1))) };
            let new = step.times(simd, *held);
            // SAFETY: there are more columns than steps.
            unsafe { new[0].store(at(v, k)) };
            // Not `copy_from_slice` or `zip`, which may stay calls and push the columns out of registers.
            for (j, held) in held[..N - 1].iter_mut().enumerate() {
                *held = new[j + 1];
            }
        }
    }
    for (v, held) in held.iter().enumerate() {
        for (j, x) in held[..N - 1].iter().enumerate() {
            if count + j <= last {
                // SAFETY: just checked.
                unsafe { x.store(at(v, count + j)) };
            }
        }
    }
}
