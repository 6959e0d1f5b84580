//! The eigenvalues of a quasi-triangular pencil, whose 2 × 2 blocks are split where they are real
//! (LAPACK's `lagv2`).
//!
//! A block is first shifted by the smaller of its quotients aᵢᵢ/bᵢᵢ. The roots of what remains are
//! backward stable even if they are close or B is ill conditioned (Moler and Stewart, section 5).

use std::ops::Range;

use super::deflation::{block_before, split_infinite, zero_by_rows};
use super::kernels::Pencil;
use crate::matrix::{Complex, MatrixMut, Real, Scaling, VectorMut};
use crate::transforms::givens::Rotation;

/// Splits the blocks with real eigenvalues in the rows from `first` on, and stores the eigenvalues of
/// these rows. Diagonal entries of B up to `negligible` give a `beta` of zero.
pub fn eigenvalues<R: Real>(
    pencil: &Pencil<R>,
    first: usize,
    negligible: R,
    alpha: VectorMut<Complex<R>>,
    beta: VectorMut<R>,
) {
    let mut end = pencil.order();
    while end > first {
        let block = block_before(pencil, end);
        end = block.start;
        if let Some((numerator, denominator)) = split_if_real(pencil, block.clone(), negligible) {
            alpha.set(end, numerator);
            alpha.set(end + 1, numerator.conj());
            beta.part(block).fill(denominator);
            continue;
        }
        for j in block {
            pencil.b.update(j, j, |b| if b.abs() <= negligible { R::ZERO } else { b });
            let (a, b) = (pencil.a.get(j, j), pencil.b.get(j, j));
            alpha.set(j, Complex::new(if b < R::ZERO { -a } else { a }, R::ZERO));
            beta.set(j, b.abs());
        }
    }
}

/// Makes a diagonal block triangular if its eigenvalues are real. If not, returns α and β of the one
/// with the positive imaginary part.
pub fn split_if_real<R: Real>(
    pencil: &Pencil<R>,
    block: Range<usize>,
    negligible: R,
) -> Option<(Complex<R>, R)> {
    if block.len() == 1 {
        return None;
    }
    let (k, corner) = (block.start, pencil.block(block.clone()));
    corner.b.set(1, 0, R::ZERO);
    let ((a, a_scaling), (b, b_scaling)) = (unit_sized(corner.a), unit_sized(corner.b));
    let floor = R::EPSILON.max(b_scaling.apply(negligible));
    if let Some(i) = (0..2).find(|&i| b[i][i].abs() <= floor) {
        corner.b.set(i, i, R::ZERO);
        split_infinite(pencil, block, k + i);
        return None;
    }

    let (upper, lower) = (a[0][0] / b[0][0], a[1][1] / b[1][1]);
    let (shift, other) = if upper.abs() <= lower.abs() { (upper, lower) } else { (lower, upper) };
    let determinant = b[0][0] * b[1][1];
    let weight = a[1][0] / determinant;
    let half_trace = ((other - shift) - weight * b[0][1]) * R::HALF;
    let discriminant = half_trace * half_trace + weight * (a[0][1] - shift * b[0][1]);
    let (centre, radius) = (shift + half_trace, discriminant.abs().sqrt());
    if discriminant < R::ZERO {
        let beta = determinant.abs().sqrt();
        let alpha = Complex::new(a_scaling.undo(centre * beta), a_scaling.undo(radius * beta));
        return Some((alpha, b_scaling.undo(beta)));
    }

    // The first column becomes the eigenvector of the larger root, which suffers no cancellation.
    let root = centre + radius.copysign(centre);
    let [top, bottom] = [0, 1].map(|i| [0, 1].map(|j| a[i][j] - root * b[i][j]));
    let size = |row: [R; 2]| row[0].abs() + row[1].abs();
    let row = if size(top) >= size(bottom) { top } else { bottom };
    pencil.transform_columns(k, Rotation::zeroing(row[1], -row[0]).0, k + 2);
    // A and B take it to parallel vectors, of which the relatively longer has the truer direction.
    zero_by_rows(pencil, if root.abs() >= R::ONE { pencil.a } else { pencil.b }, k, k);
    corner.a.set(1, 0, R::ZERO);
    corner.b.set(1, 0, R::ZERO);
    None
}

/// A 2 × 2 block by rows, with its largest entry brought near 1.
#[inline]
fn unit_sized<R: Real>(block: MatrixMut<R>) -> ([[R; 2]; 2], Scaling<R>) {
    let row = |i: usize, factor: R| [block.get(i, 0) * factor, block.get(i, 1) * factor];
    let size = |i: usize| block.get(i, 0).abs().max(block.get(i, 1).abs());
    let scaling = Scaling::to_unit(size(0).max(size(1)));
    ([row(0, scaling.factor), row(1, scaling.factor)], scaling)
}
