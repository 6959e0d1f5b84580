//! The 2 × 2 blocks on the diagonal of a pencil (LAPACK's `lagv2`).
//!
//! A block is first shifted by the smaller of its quotients aᵢᵢ/bᵢᵢ. The roots of what remains are
//! backward stable even if they are close or B is ill conditioned (Moler and Stewart, section 5).

use std::ops::Range;

use super::deflation::{split_infinite, zero_by_rows};
use super::kernels::Pencil;
use crate::matrix::{Complex, MatrixMut, Real, Scalar, Scaling, complex_sqrt};
use crate::transforms::givens::Givens;

/// The square root whose sum with `beside` does not cancel; none for a negative real number.
#[inline(always)]
pub fn square_root<T: Scalar>(x: T, beside: T) -> Option<T> {
    if const { !T::IS_COMPLEX } {
        return (x.re() >= T::Real::ZERO)
            .then(|| T::from_real(x.re().sqrt().copysign(beside.re())));
    }
    let root = complex_sqrt(Complex::new(x.re(), x.im()));
    let root = T::from_parts(root.re, root.im);
    Some(if (root * beside.conjugate()).re() < T::Real::ZERO { -root } else { root })
}

/// Makes a diagonal block triangular, unless it is real and its eigenvalues are not. Then it returns α
/// and β of the one with the positive imaginary part. Pivots of B up to `negligible` count as zero.
pub fn split<T: Scalar>(
    pencil: &Pencil<T>,
    block: Range<usize>,
    negligible: T::Real,
) -> Option<(Complex<T::Real>, T::Real)> {
    if block.len() == 1 {
        return None;
    }
    let (k, corner) = (block.start, pencil.block(block.clone()));
    corner.b.set(1, 0, T::ZERO);
    let ((a, a_scaling), (b, b_scaling)) = (unit_sized(corner.a), unit_sized(corner.b));
    let floor = T::Real::EPSILON.max(b_scaling.apply(negligible));
    if let Some(i) = (0..2).find(|&i| b[i][i].abs1() <= floor) {
        corner.b.set(i, i, T::ZERO);
        split_infinite(pencil, block, k + i);
        return None;
    }

    let (upper, lower) = (a[0][0].quotient(b[0][0]), a[1][1].quotient(b[1][1]));
    let (shift, other) = if upper.abs1() <= lower.abs1() { (upper, lower) } else { (lower, upper) };
    let determinant = b[0][0] * b[1][1];
    let weight = a[1][0].quotient(determinant);
    let half_trace = ((other - shift) - weight * b[0][1]).times(T::Real::HALF);
    let discriminant = half_trace * half_trace + weight * (a[0][1] - shift * b[0][1]);
    let centre = shift + half_trace;
    let Some(radius) = square_root(discriminant, centre) else {
        let beta = determinant.abs1().sqrt();
        let alpha = Complex::new(centre.re(), discriminant.abs1().sqrt()).times(beta);
        return Some((a_scaling.undo(alpha), b_scaling.undo(beta)));
    };

    // The first column becomes the eigenvector of the larger root, which suffers no cancellation.
    let root = centre + radius;
    let shifted = |i: usize| [a[i][0] - root * b[i][0], a[i][1] - root * b[i][1]];
    let (top, bottom) = (shifted(0), shifted(1));
    let size = |row: [T; 2]| row[0].abs1() + row[1].abs1();
    // The row whose diagonal entry cancelled less keeps the smaller root's digits. It serves if the
    // other row agrees with it, and the longer row always does.
    let (sound, other) =
        if top[0].abs1() >= bottom[1].abs1() { (top, bottom) } else { (bottom, top) };
    let disagreement = (top[0] * bottom[1] - top[1] * bottom[0]).abs1();
    let agree = disagreement < T::Real::EPSILON * size(sound) * root.abs1().max(T::Real::ONE);
    let row = if agree || size(sound) >= size(other) { sound } else { other };
    bring_forward(pencil, k, row, root.abs1() >= T::Real::ONE);
    None
}

/// Rotates the 2 × 2 block at `k` to triangular form, with the eigenvector that `row` annihilates
/// first. A and B take that to parallel vectors, of which the relatively longer has the truer direction.
pub fn bring_forward<T: Scalar>(pencil: &Pencil<T>, k: usize, row: [T; 2], is_a_longer: bool) {
    pencil.transform_columns(k, Givens::zeroing_first(row[0], row[1]).0, k + 2);
    zero_by_rows(pencil, if is_a_longer { pencil.a } else { pencil.b }, k, k);
    pencil.a.set(k + 1, k, T::ZERO);
    pencil.b.set(k + 1, k, T::ZERO);
}

/// Makes the triangular block of B at `k` diagonal, by its singular vectors.
pub fn diagonalize<R: Real>(pencil: &Pencil<R>, k: usize) {
    let ([[f, g], [_, h]], _) = unit_sized(pencil.block(k..k + 2).b);
    if g == R::ZERO {
        return;
    }
    // The leading eigenvector of BᵀB. B takes it to the longer vector, which fixes the other rotation.
    let (half_gap, off_diagonal) = (((f - h) * (f + h) - g * g) * R::HALF, f * g);
    let far = half_gap.abs() + half_gap.hypot(off_diagonal);
    let (x, y) = if half_gap >= R::ZERO { (far, off_diagonal) } else { (off_diagonal, far) };
    pencil.transform_columns(k, Givens::zeroing(x, y).0, k + 2);
    zero_by_rows(pencil, pencil.b, k, k);
    pencil.b.set(k, k + 1, R::ZERO);
}

/// A 2 × 2 block by rows, with its largest entry brought near 1.
#[inline(always)]
pub fn unit_sized<T: Scalar>(block: MatrixMut<T>) -> ([[T; 2]; 2], Scaling<T::Real>) {
    let size = |i: usize| block.get(i, 0).abs1().max(block.get(i, 1).abs1());
    let scaling = Scaling::to_unit(size(0).max(size(1)));
    let row = |i: usize| [scaling.apply(block.get(i, 0)), scaling.apply(block.get(i, 1))];
    ([row(0), row(1)], scaling)
}
