//! The eigenvalues of a quasi-triangular pencil, and its standard form, as LAPACK's `hgeqz` leaves them.

use std::ops::Range;

use super::block::{diagonalize, split};
use super::kernels::Pencil;
use crate::blas::vector::scale;
use crate::matrix::{Complex, Scalar, VectorMut};

/// Splits the blocks in `rows` that hold no conjugate pair, and stores the eigenvalues of these rows.
/// Diagonal entries of B up to `negligible` give a `beta` of zero.
pub fn eigenvalues<T: Scalar>(
    pencil: &Pencil<T>,
    rows: Range<usize>,
    negligible: T::Real,
    alpha: VectorMut<Complex<T::Real>>,
    beta: VectorMut<T::Real>,
) {
    let mut end = rows.end;
    while end > rows.start {
        let block = pencil.block_before(end);
        end = block.start;
        if let Some((numerator, denominator)) = split(pencil, block.clone(), negligible) {
            alpha.set(end, numerator);
            alpha.set(end + 1, numerator.conj());
            beta.part(block).fill(denominator);
            continue;
        }
        for j in block {
            pencil.b.update(j, j, |b| if b.abs1() <= negligible { T::ZERO } else { b });
            let b = pencil.b.get(j, j);
            let a = pencil.a.get(j, j) * b.phase().conjugate();
            alpha.set(j, Complex::new(a.re(), a.im()));
            beta.set(j, b.modulus());
        }
    }
}

/// Leaves 2 × 2 blocks only for conjugate pairs, makes B diagonal in them, and makes all of its diagonal
/// real and non-negative. It stores the eigenvalues of that form.
pub fn standardize<T: Scalar>(
    pencil: &Pencil<T>,
    alpha: VectorMut<Complex<T::Real>>,
    beta: VectorMut<T::Real>,
) {
    let mut end = pencil.order();
    while end > 0 {
        let block = pencil.block_before(end);
        if const { !T::IS_COMPLEX } && block.len() == 2 {
            diagonalize(&pencil.re(), block.start);
        }
        split(pencil, block.clone(), T::Real::ZERO);
        for j in block.clone() {
            let pivot = pencil.b.get(j, j);
            for column in
                [pencil.a.column(j).part(..end), pencil.b.column(j).part(..j), pencil.z.column(j)]
            {
                scale(column, pivot.phase().conjugate());
            }
            pencil.b.set(j, j, T::from_real(pivot.modulus()));
        }
        end = block.start;
    }
    eigenvalues(pencil, 0..pencil.order(), T::Real::ZERO, alpha, beta);
}
