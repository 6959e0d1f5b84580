//! Splits a Hessenberg-triangular pencil at negligible entries: on the subdiagonal of A, and on the
//! diagonal of B, where each stands for an infinite eigenvalue (Golub and Van Loan, section 7.7.5).

use std::ops::Range;

use super::kernels::Pencil;
use crate::matrix::{MatrixMut, Real};
use crate::transforms::givens::Rotation;

/// The largest entries of A and of B that count as zero.
#[derive(Clone, Copy, Debug)]
pub struct Negligible<R> {
    pub a: R,
    pub b: R,
}

impl<R: Real> Negligible<R> {
    /// max(`tolerance`, ε) times the largest row sum of each matrix, or times 1 if that is zero.
    pub fn new(pencil: &Pencil<R>, tolerance: R) -> Self {
        let of = |m: MatrixMut<R>| {
            let sum = |i: usize| {
                let row = m.row(i).part(i.saturating_sub(1)..);
                row.iter().fold(R::ZERO, |sum, x| sum + x.abs())
            };
            let norm = (0..m.rows()).map(sum).fold(R::ZERO, R::max);
            R::EPSILON.max(tolerance) * if norm == R::ZERO { R::ONE } else { norm }
        };
        Self { a: of(pencil.a), b: of(pencil.b) }
    }

    /// 1/x for a diagonal entry of B, which is first raised to the threshold.
    #[inline(always)]
    pub(super) fn inverse_pivot(self, x: R) -> R {
        R::ONE / if x.abs() < self.b { self.b } else { x }
    }
}

/// The last unreduced block within `range`, once its infinite eigenvalues have been split off.
#[inline]
pub fn last_block<R: Real>(
    pencil: &Pencil<R>,
    range: Range<usize>,
    negligible: Negligible<R>,
) -> Range<usize> {
    let (subdiagonal, diagonal) = (pencil.a.block(1.., ..).diagonal(), pencil.b.diagonal());
    loop {
        let (mut top, mut infinite) = (range.end - 1, None);
        loop {
            if diagonal.get(top).abs() <= negligible.b {
                diagonal.set(top, R::ZERO);
                infinite = Some(top);
            }
            if top == range.start {
                break;
            }
            if subdiagonal.get(top - 1).abs() <= negligible.a {
                subdiagonal.set(top - 1, R::ZERO);
                break;
            }
            top -= 1;
        }
        match infinite {
            Some(k) if top + 1 < range.end => split_infinite(pencil, top..range.end, k),
            _ => return top..range.end,
        }
    }
}

/// Moves the zero at B(`k`, `k`) to the top of an unreduced block, and splits it off there.
pub fn split_infinite<R: Real>(pencil: &Pencil<R>, block: Range<usize>, k: usize) {
    for j in (block.start..k).rev() {
        let (rotation, _) = Rotation::zeroing(pencil.b.get(j, j + 1), -pencil.b.get(j, j));
        pencil.transform_columns(j, rotation, block.end.min(j + 3));
        pencil.b.set(j, j, R::ZERO);
        if j + 2 < block.end {
            zero_by_rows(pencil, pencil.a, j + 1, j);
        }
    }
    zero_by_rows(pencil, pencil.a, block.start, block.start);
}

/// Rotates rows `i` and `i` + 1, which are zero left of column `j`, so as to clear entry (`i` + 1, `j`)
/// of `matrix`, which is A or B.
pub fn zero_by_rows<R: Real>(pencil: &Pencil<R>, matrix: MatrixMut<R>, i: usize, j: usize) {
    let (rotation, _) = Rotation::zeroing(matrix.get(i, j), matrix.get(i + 1, j));
    pencil.transform_rows(i, rotation, j);
    matrix.set(i + 1, j, R::ZERO);
}

/// The diagonal block of a quasi-triangular pencil that ends before row `end`.
#[inline]
pub fn block_before<R: Real>(pencil: &Pencil<R>, end: usize) -> Range<usize> {
    let is_pair = end >= 2 && pencil.a.get(end - 1, end - 2) != R::ZERO;
    end - 1 - usize::from(is_pair)..end
}
