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

/// A quasi-triangular pencil and its eigenvalues, whose imaginary parts mark a real one's 2 × 2 blocks.
#[derive(Clone, Copy)]
pub struct SchurForm<'a, T: Scalar> {
    pub a: Matrix<'a, T>,
    /// Its entries below the diagonal are used when there is no memory.
    pub b: MatrixMut<'a, T>,
    pub alpha: Vector<'a, Complex<T::Real>>,
    pub beta: Vector<'a, T::Real>,
    /// What brings the largest entries of A and B near 1.
    pub factors: [T::Real; 2],
}

impl<'a, T: Scalar> SchurForm<'a, T> {
    /// The transpose with its rows and columns reversed, whose right vectors give the left ones.
    pub fn flipped(&self) -> Self {
        Self {
            a: self.a.reversed_columns().transposed().reversed_columns(),
            b: self.b.reversed_columns().transposed().reversed_columns(),
            alpha: self.alpha.reversed(),
            beta: self.beta.reversed(),
            ..*self
        }
    }

    #[inline(always)]
    pub fn a_entry(&self, i: usize, j: usize) -> T {
        self.a.get(i, j).times(self.factors[0])
    }

    #[inline(always)]
    pub fn b_entry(&self, i: usize, j: usize) -> T {
        self.b.get(i, j).times(self.factors[1])
    }

    #[inline(always)]
    pub fn block_before(&self, end: usize) -> Range<usize> {
        let is_pair = !T::IS_COMPLEX && end >= 2 && self.alpha.get(end - 1).im != T::Real::ZERO;
        end - 1 - usize::from(is_pair)..end
    }

    /// The eigenvalue of a diagonal block, or of a pair the one with the positive imaginary part, and the
    /// entries of its vector in that block.
    pub fn root(&self, block: Range<usize>) -> (Root<T::Real>, [Complex<T::Real>; 2]) {
        let (first, zero) = (block.start, T::Real::ZERO);
        let mut alpha = self.alpha.get(first).times(self.factors[0]);
        let mut beta = self.beta.get(first) * self.factors[1];
        // For 0/0, from a singular pencil, the vector of any eigenvalue will do.
        if alpha.abs1().max(beta.abs()) == zero {
            beta = T::Real::ONE;
        }
        // One power of two cannot bring a subnormal number near 1.
        for _ in 0..2 {
            let scaling = Scaling::to_unit(alpha.abs1().max(beta.abs()));
            (alpha, beta) = (scaling.apply(alpha), scaling.apply(beta));
        }
        if block.len() == 1 {
            return (Root { alpha, beta, first }, [Scalar::ONE; 2]);
        }

        alpha.im = alpha.im.abs();
        let root = Root { alpha, beta, first };
        let entry = |i: usize, j: usize| {
            let b = if i > j { zero } else { self.b_entry(i, j).re() };
            Complex::from_real(beta * self.a_entry(i, j).re()) - alpha.times(b)
        };
        let [top, bottom] = [first, first + 1].map(|i| [entry(i, first), entry(i, first + 1)]);
        let size = |row: [Complex<T::Real>; 2]| row[0].abs1() + row[1].abs1();
        let row = if size(top) > size(bottom) { top } else { bottom };
        if size(row) == zero {
            return (root, [Scalar::ONE, Complex::i()]);
        }
        let scaling = Scaling::to_unit(size(row));
        (root, [scaling.apply(row[1]), -scaling.apply(row[0])])
    }
}
