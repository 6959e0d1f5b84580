//! Tridiagonal matrices whose opposite entries have the same sign.
//!
//! A diagonal similarity D⁻¹·T·D makes such a matrix symmetric, with the geometric means of those
//! entries beside the diagonal (Wilkinson, The Algebraic Eigenvalue Problem, 1965).

use std::ops::Range;

use super::driver::{self, Convention, Vectors};
use crate::blas::scan::scan_vector;
use crate::blas::vector::copy;
use crate::matrix::{Error, Matrix, MatrixMut, Real, Result, VectorMut};
use crate::runtime::Workspace;

/// Rows of the subdiagonal, the diagonal and the superdiagonal, in the three columns of an array.
#[derive(Clone, Copy)]
pub struct SignSymmetric<'a, R: Real>(Matrix<'a, R>);

impl<'a, R: Real> SignSymmetric<'a, R> {
    pub fn new(entries: Matrix<'a, R>) -> Self {
        Self(entries)
    }

    pub fn order(self) -> usize {
        self.0.rows()
    }

    /// The entries (i, i − 1) and (i − 1, i).
    fn pair(self, i: usize) -> (R, R) {
        (self.0.get(i, 0), self.0.get(i - 1, 2))
    }

    /// Judged by the signs, since the product may underflow.
    pub fn has_opposite_signs(self, i: usize) -> bool {
        let (below, above) = self.pair(i);
        below.min(above) < R::ZERO && below.max(above) > R::ZERO
    }

    /// Such a matrix has the eigenvalues of a symmetric one, but is not similar to it by a diagonal.
    pub fn has_one_zero(self, i: usize) -> bool {
        let (below, above) = self.pair(i);
        (below == R::ZERO) != (above == R::ZERO)
    }

    pub fn product(self, i: usize) -> R {
        let (below, above) = self.pair(i);
        below * above
    }

    /// The symmetric matrix's entry (i, i − 1).
    pub fn off_diagonal(self, i: usize) -> R {
        let (below, above) = self.pair(i);
        match below * above {
            square if square.is_safe_square() => square.sqrt(),
            _ => below.abs().sqrt() * above.abs().sqrt(),
        }
    }

    /// Fails unless the entries beside the diagonal are finite.
    pub fn require_finite_pairs(self, argument: &'static str) -> Result {
        scan_vector(self.0.column(0).part(1..), argument)?;
        scan_vector(self.0.column(2).part(..self.order() - 1), argument)?;
        Ok(())
    }

    /// Fails at the first row where the matrix `is_unfit`.
    pub fn require_fit(self, is_unfit: impl Fn(usize) -> bool) -> Result {
        match (1..self.order()).find(|&i| is_unfit(i)) {
            Some(i) => Err(Error::NotSymmetrizable { row: i + 1 }),
            None => Ok(()),
        }
    }

    /// Checks that the matrix, which the caller knows as `argument`, has the eigenvalues of a
    /// symmetric one, and is similar to it if `similar`. Then its diagonal goes to `d`.
    pub fn take_diagonal(self, d: VectorMut<R>, similar: bool, argument: &'static str) -> Result {
        scan_vector(self.0.column(1), argument)
            .and(self.require_finite_pairs(argument))
            .inspect_err(|_| d.fill(R::NAN))?;
        self.require_fit(|i| self.has_opposite_signs(i) || (similar && self.has_one_zero(i)))?;
        copy(d, self.0.column(1));
        Ok(())
    }

    /// Puts the symmetric matrix's subdiagonal into `e[1..]`.
    pub fn take_off_diagonal(self, e: VectorMut<R>) {
        e.part(1..).fill_with(|i| self.off_diagonal(i + 1));
    }

    /// Replaces the subdiagonal in `e[1..]` by the diagonal of D, which starts at 1 in each block.
    /// Where that would overflow, the whole block is scaled down by a power of two.
    pub fn to_similarity(self, e: VectorMut<R>) {
        let mut first = 0;
        while first < e.len() {
            let end = (first + 1..e.len()).find(|&i| e.get(i) == R::ZERO);
            let block = first..end.unwrap_or(e.len());
            let exponents = self.running_products(e, block.clone()).map(|(_, k)| k);
            let excess = match exponents.max() {
                Some(k) if k >= R::MAX_EXPONENT.into() => k,
                _ => 0,
            };
            for (i, (digits, k)) in block.clone().zip(self.running_products(e, block.clone())) {
                e.set(i, times_power_of_two(digits, k - excess));
            }
            first = block.end;
        }
    }

    /// The entries of D in a block, each as a number near 1 and a power of two.
    fn running_products(
        self,
        e: VectorMut<R>,
        block: Range<usize>,
    ) -> impl Iterator<Item = (R, i64)> {
        let split = |x: R| {
            let k = x.exponent().clamp(-R::MAX_EXPONENT, R::MAX_EXPONENT);
            (x * R::power_of_two(-k), i64::from(k))
        };
        let rest = (block.start + 1..block.end).scan((R::ONE, 0), move |product, i| {
            let (off_diagonal, above) = (split(e.get(i)), split(self.pair(i).1));
            let (digits, k) = split(product.0 * off_diagonal.0 / above.0);
            *product = (digits, product.1 + off_diagonal.1 - above.1 + k);
            Some(*product)
        });
        std::iter::once((R::ONE, 0)).chain(rest)
    }

    /// z ← D·z, where `e[1..]` holds the subdiagonal and is destroyed.
    pub fn back_transform(self, e: VectorMut<R>, z: MatrixMut<R>) {
        self.to_similarity(e);
        z.fill_with(|i, j| e.get(i) * z.get(i, j));
    }

    /// Puts the eigenvalues into `w`, ascending, and the vectors into `z`. `scratch` has n entries.
    pub fn solve(
        self,
        w: VectorMut<R>,
        z: Option<MatrixMut<R>>,
        scratch: VectorMut<R>,
        ws: &Workspace,
    ) -> Result {
        self.take_diagonal(w, z.is_some(), "a")?;
        self.take_off_diagonal(scratch);
        let vectors = z.map_or(Vectors::None, Vectors::New);
        driver::solve(w, scratch.part(1..), vectors, Convention::Implicit, ws)?;
        if let Some(z) = z {
            self.take_off_diagonal(scratch);
            self.back_transform(scratch, z);
        }
        Ok(())
    }
}

/// x·2ᵏ for an x near 1, in two steps so that it can underflow.
fn times_power_of_two<R: Real>(x: R, k: i64) -> R {
    let k = k.max((-2 * R::MAX_EXPONENT).into()) as i32;
    x * R::power_of_two(k / 2) * R::power_of_two(k - k / 2)
}
