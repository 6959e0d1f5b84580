//! A quasi-triangular pencil, as the back-substitution for its eigenvectors reads it.

use std::ops::Range;

use crate::matrix::{Complex, Matrix, MatrixMut, Real, Scalar, Scaling, Vector};

/// An eigenvalue of the scaled pencil, with the larger of α and β near 1.
#[derive(Clone, Copy)]
pub struct Root<R> {
    pub alpha: Complex<R>,
    pub beta: R,
    /// The first row of its diagonal block. Only the entries before that are solved for.
    pub first: usize,
}

impl<R: Real> Root<R> {
    pub const ZERO: Self = Self { alpha: Scalar::ZERO, beta: R::ONE, first: 0 };
}

/// A quasi-triangular pencil and its eigenvalues, whose imaginary parts mark the 2 × 2 blocks.
#[derive(Clone, Copy)]
pub struct SchurForm<'a, R: Real> {
    pub a: Matrix<'a, R>,
    /// Its entries below the diagonal are used when there is no memory.
    pub b: MatrixMut<'a, R>,
    pub alpha: Vector<'a, Complex<R>>,
    pub beta: Vector<'a, R>,
    /// What brings the largest entries of A and B near 1.
    pub factors: [R; 2],
}

impl<R: Real> SchurForm<'_, R> {
    #[inline(always)]
    pub fn a_entry(&self, i: usize, j: usize) -> R {
        self.a.get(i, j) * self.factors[0]
    }

    #[inline(always)]
    pub fn b_entry(&self, i: usize, j: usize) -> R {
        self.b.get(i, j) * self.factors[1]
    }

    #[inline(always)]
    pub fn block_before(&self, end: usize) -> Range<usize> {
        let is_pair = end >= 2 && self.alpha.get(end - 1).im != R::ZERO;
        end - 1 - usize::from(is_pair)..end
    }

    /// The first eigenvalue of a diagonal block, and the entries of its vector in that block.
    pub fn root(&self, block: Range<usize>) -> (Root<R>, [Complex<R>; 2]) {
        let first = block.start;
        let alpha = self.alpha.get(first).times(self.factors[0]);
        let beta = self.beta.get(first) * self.factors[1];
        let size = alpha.abs1().max(beta.abs());
        // For 0/0, from a singular pencil, the vector of any eigenvalue will do.
        let beta = if size == R::ZERO { R::ONE } else { beta };
        let scaling = Scaling::to_unit(size);
        let (alpha, beta) = (scaling.apply(alpha), scaling.apply(beta));
        let root = Root { alpha, beta, first };
        if block.len() == 1 {
            return (root, [Scalar::ONE; 2]);
        }

        let entry = |i: usize, j: usize| {
            let b = if i > j { R::ZERO } else { self.b_entry(i, j) };
            Complex::from_real(beta * self.a_entry(i, j)) - alpha.times(b)
        };
        let [top, bottom] = [first, first + 1].map(|i| [entry(i, first), entry(i, first + 1)]);
        let size = |row: [Complex<R>; 2]| row[0].abs1() + row[1].abs1();
        let row = if size(top) > size(bottom) { top } else { bottom };
        if size(row) == R::ZERO {
            return (root, [Scalar::ONE, Complex::i()]);
        }
        let scaling = Scaling::to_unit(size(row));
        (root, [scaling.apply(row[1]), -scaling.apply(row[0])])
    }
}
