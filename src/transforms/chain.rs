//! Applies a chain of small transformations, such as a bulge leaves, to a strip of rows (LAPACK's
//! `lasr`).
//!
//! The columns that two steps share stay in registers, so a step has one load and one store.

use std::hint::black_box;

use super::small::Transform;
use crate::matrix::{Cursor, MatrixMut, Scalar};
use crate::simd::{Lanes, Simd};

/// Applies the steps, each as `orient` gives it, to the first `HEIGHT` registers of rows. Step k
/// transforms the columns from k on. The last may reach one column past the matrix, if it leaves that
/// column alone.
#[inline(always)]
pub fn apply_chain<T: Scalar, S: Simd, G: Transform<T, N>, const N: usize, const HEIGHT: usize>(
    simd: S,
    c: MatrixMut<T>,
    steps: &[G],
    orient: impl Fn(G) -> G,
) {
    if steps.is_empty() {
        return;
    }
    let (lanes, across) = (simd.lanes::<T>(), c.col_stride());
    assert!((lanes == 1 || c.has_contiguous_columns()) && HEIGHT * lanes <= c.rows());
    assert!(steps.len() < c.cols() && N <= 3);
    let down = if lanes == 1 { c.row_stride() } else { lanes as isize };
    // A test for the edge inside the loop would push columns out of the registers.
    let (inside, overhanging) = steps.split_at(steps.len().min(c.cols() + 1 - N));
    let at = |first: Cursor<T>, v: usize, j: usize| {
        first.offset(v as isize * down).offset(j as isize * across)
    };

    let (mut first, mut held) = (c.cursor(0, 0), [[simd.zero::<T>(); N]; HEIGHT]);
    // SAFETY: the rows were checked. The N − 1 columns from `first` on are in the matrix throughout,
    // and so is the next one during a step of `inside`.
    unsafe {
        for (v, held) in held.iter_mut().enumerate() {
            for (j, x) in held[..N - 1].iter_mut().enumerate() {
                *x = Lanes::load(simd, at(first, v, j));
            }
        }
        let mut take = {
            #[inline(always)]
            |mut step: &G| {
                let mut by = orient(*step);
                for (v, held) in held.iter_mut().enumerate() {
                    if const { T::IS_COMPLEX && N > 2 && S::REGISTERS <= 16 } && v > 0 {
                        // It is read again, as keeping it would push columns out of the registers.
                        step = black_box(step);
                        by = orient(*step);
                    }
                    held[N - 1] = Lanes::load(simd, at(first, v, N - 1));
                    let new = by.times(simd, *held);
                    new[0].store(at(first, v, 0));
                    // Not `copy_from_slice` or `zip`, which may stay calls.
                    for (j, held) in held[..N - 1].iter_mut().enumerate() {
                        *held = new[j + 1];
                    }
                }
                first = first.offset(across);
            }
        };
        // After N steps the columns are back in the same registers, so none has to be moved.
        let is_unrolled = !T::IS_COMPLEX && HEIGHT >= 4;
        let (rounds, rest) = if is_unrolled { inside.as_chunks::<N>() } else { (&[][..], inside) };
        for round in rounds {
            take(&round[0]);
            take(&round[1]);
            if N > 2 {
                take(&round[N - 1]);
            }
        }
        for step in rest {
            take(step);
        }
        for (v, held) in held.iter_mut().enumerate() {
            if N > 2
                && let [step] = *overhanging
            {
                held[N - 1] = simd.zero();
                *held = orient(step).times(simd, *held);
            }
            for (j, x) in held[..N - 1].iter().enumerate() {
                x.store(at(first, v, j));
            }
        }
    }
}
