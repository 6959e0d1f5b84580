//! Francis's implicit double-shift QR iteration (Golub and Van Loan, section 7.5; LAPACK's `lahqr`).
//!
//! Each sweep takes the two eigenvalues of the last 2×2 as shifts and chases one bulge down the
//! unreduced block. About two sweeps find an eigenvalue: 10n³ operations for the real Schur form with
//! its vectors, and a third of that for the eigenvalues alone.

use std::ops::Range;

use super::block::{Block, split, widened};
use super::progress::{Progress, Strategy};
use super::rotation::zero_shift_sweep;
use crate::general::kernels::schur::{Bordered, Bulge, Similarity};
use crate::matrix::{Complex, Matrix, Real, Result, Scalar, Scaling, VectorMut};
use crate::runtime::SMALL_ORDER;
use crate::simd::{rarely, with_simd};
use crate::transforms::small_reflector::Reflector;

/// Brings the diagonal block `rows`, whose largest entry is about `size`, to Schur form and stores
/// its eigenvalues in those rows of `w`.
pub fn iterate<T: Scalar>(
    on: Similarity<T>,
    rows: Range<usize>,
    size: T::Real,
    w: VectorMut<Complex<T::Real>>,
) -> Result {
    iterate_by(on, rows, size, w, |first, end, column| {
        Bulge::new(column).chase(on.unfinished(end), first..end - 1, end, &mut [])
    })
}

/// The same, faster, for a small real matrix with a border.
pub fn iterate_bordered<R: Real>(
    on: Bordered<R>,
    rows: Range<usize>,
    size: R,
    w: VectorMut<Complex<R>>,
) -> Result {
    let record = &mut [Reflector::IDENTITY; SMALL_ORDER];
    with_simd!(|simd| iterate_by(
        on.similarity(),
        rows,
        size,
        w,
        #[inline(always)]
        |first, end, column| on.sweep(simd, first, end, column, record)
    ))
}

/// `sweep(first, end, column)` chases the bulge that `column` starts in row `first`.
#[inline(always)]
fn iterate_by<T: Scalar>(
    on: Similarity<T>,
    rows: Range<usize>,
    size: T::Real,
    w: VectorMut<Complex<T::Real>>,
    mut sweep: impl FnMut(usize, usize, [T; 3]),
) -> Result {
    assert!(on.h.has_contiguous_columns() && on.h.rows() == on.h.cols() && rows.end <= on.h.rows());
    let (h, mut end, mut progress) =
        (on.h, rows.end, Progress::new(on.h.read(), rows.clone(), size));
    // The fill that `sweep_start` tests holds the product of three subdiagonal entries. What it is
    // set against is at most a modest multiple of the cube of the norm.
    let norm = T::Real::of_count(rows.len()) * size;
    let too_large = T::Real::of(64.0) * T::Real::EPSILON * norm * norm * norm;
    while end > rows.start {
        let start = progress.block_start(h, rows.start..end);
        if end - start > 2 {
            let shifts = match progress.next_sweep(end)? {
                Strategy::Usual => Block::at(h.read(), end - 2),
                Strategy::Classical => classical_exceptional_shifts(h.read(), end),
                Strategy::Rescue => {
                    Block::with_eigenvalues([progress.rescue_shift(h.read(), start..end); 2])
                }
            };
            if progress.is_graded && shifts.eigenvalues() == [Scalar::ZERO; 2] {
                (0..2).for_each(|_| zero_shift_sweep(on.unfinished(end), start..end));
                continue;
            }
            let (first, column) =
                sweep_start(h.read(), start..end, shifts, too_large, progress.is_graded);
            sweep(first, end, column);
            continue;
        }
        if start > 0 {
            h.set(start, start - 1, T::ZERO);
        }
        if end - start == 2 {
            split(on, start, w);
        } else {
            w.set(start, widened(h.get(start, start)));
        }
        end = start;
        progress.eigenvalue_found();
    }
    Ok(())
}

/// The last diagonal entry plus (0.75 ± i·√0.4375) times the last two subdiagonal entries' size.
#[inline(always)]
fn classical_exceptional_shifts<T: Scalar>(h: Matrix<T>, end: usize) -> Block<T> {
    let size = h.get(end - 1, end - 2).abs1() + h.get(end - 2, end - 3).abs1();
    let centre = h.get(end - 1, end - 1) + T::from_real(T::Real::of(0.75) * size);
    Block {
        a: centre,
        b: T::from_real(T::Real::of(-0.4375) * size),
        c: T::from_real(size),
        d: centre,
    }
}

/// The last row of the block at which a bulge can start with only negligible fill to its left, and
/// the column that starts it there. Rows whose subdiagonal entries have a product that is
/// `too_large` are passed over. In a graded matrix the fill must be negligible on both of its sides.
#[inline(always)]
fn sweep_start<T: Scalar>(
    h: Matrix<T>,
    rows: Range<usize>,
    shifts: Block<T>,
    too_large: T::Real,
    is_graded: bool,
) -> (usize, [T; 3]) {
    let at_top = first_column(h, rows.start, shifts);
    let subdiagonal = h.block(rows.start + 1..rows.end, rows.start..rows.end).diagonal();
    let last = subdiagonal.len() - 1;
    let (mut next, mut second_next) =
        (subdiagonal.get(last - 1).abs1(), subdiagonal.get(last).abs1());
    for i in (0..last - 1).rev() {
        let (k, size) = (rows.start + 1 + i, subdiagonal.get(i).abs1());
        let product = size * next * second_next;
        (next, second_next) = (size, next);
        if product > too_large {
            continue;
        }
        rarely();
        let column = first_column(h, k, shifts);
        let near = h.block(k - 1..k + 2, k - 1..k + 2);
        let fill = size * (column[1].abs1() + column[2].abs1());
        let [above, own, below] =
            [near.get(0, 0).abs1(), near.get(1, 1).abs1(), near.get(2, 2).abs1()];
        let diagonal = if is_graded { above.min(own.max(below)) } else { above + own + below };
        let kept = column[0].abs1() * diagonal;
        if fill.is_negligible_beside(kept) && kept.is_safe_square() {
            return (k, column);
        }
    }
    (rows.start, at_top)
}

/// A multiple of the first column of (H − σ₁)·(H − σ₂), for the block of H from (`k`, `k`) on and the
/// eigenvalues σ of `shifts`.
#[inline(always)]
pub fn first_column<T: Scalar>(h: Matrix<T>, k: usize, shifts: Block<T>) -> [T; 3] {
    let (top, next) = (Block::at(h, k), h.get(k + 2, k + 1));
    // Differences come first, so that a cluster far from zero keeps its digits.
    let mut factors = [
        top.a - shifts.a,
        top.a - shifts.d,
        top.d - shifts.d,
        shifts.b,
        shifts.c,
        top.b,
        top.c,
        next,
    ];
    let column = column_from(factors);
    if (column[0].abs1() + column[1].abs1() + column[2].abs1()).is_safe_square() {
        return column;
    }
    rarely();
    let mut largest = T::Real::ZERO;
    for factor in &factors {
        largest = largest.max(factor.abs1());
    }
    for factor in &mut factors {
        *factor = Scaling::to_unit(largest).apply(*factor);
    }
    column_from(factors)
}

#[inline(always)]
fn column_from<T: Scalar>(factors: [T; 8]) -> [T; 3] {
    let [first_gap, cross_gap, second_gap, shift_beside, shift_below, beside, below, next] =
        factors;
    [
        (first_gap * cross_gap - shift_beside * shift_below) + beside * below,
        below * (first_gap + second_gap),
        below * next,
    ]
}
