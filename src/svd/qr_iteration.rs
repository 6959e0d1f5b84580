//! The SVD of a bidiagonal matrix B by implicit QR sweeps on BᵀB (Golub and Reinsch, 1970;
//! LAPACK's `bdsqr`).
//!
//! About two sweeps find each value: n² steps in all, each with a rotation from either side. The
//! shifts, the direction and the tests for negligible entries are EISPACK's, since they decide the
//! order of the values and the signs of the vectors. They leave errors of ε‖B‖, so a graded matrix
//! is first split by [`zero_shift`].

use super::bidiagonal::Bidiagonal;
use super::bulge::Front;
use super::kernels::{Columns, with_columns};
use super::zero_shift::{self, SWEEPS_PER_VALUE};
use crate::blas::padded::Padded;
use crate::blas::vector::scale;
use crate::matrix::{Error, MatrixMut, Real, Result, Scalar};
use crate::simd::{OneLane, Simd};
use crate::transforms::givens::Rotation;

/// Values that are coupled and set apart by no more than this many rounding errors are tied.
const TIE: f64 = 4.0;

/// A matrix whose columns follow the rotations. It may have no rows.
trait Vectors<R: Real>: Copy {
    fn rotate(self, i: usize, j: usize, rotation: Rotation<R>);
    fn negate(self, j: usize);
}

impl<R: Real, T: Scalar<Real = R>> Vectors<R> for MatrixMut<'_, T> {
    fn rotate(self, i: usize, j: usize, rotation: Rotation<R>) {
        rotation.apply(self.column(i), self.column(j));
    }

    fn negate(self, j: usize) {
        scale(self.column(j), -T::ONE);
    }
}

impl<R: Real, T: Scalar<Real = R>, S: Simd> Vectors<R> for Columns<'_, T, S> {
    #[inline(always)]
    fn rotate(self, i: usize, j: usize, rotation: Rotation<R>) {
        Columns::rotate(self, i, j, rotation);
    }

    #[inline(always)]
    fn negate(self, j: usize) {
        self.subtract(j, T::from_real(R::TWO), j);
    }
}

impl<R: Real> Bidiagonal<'_, R> {
    /// Leaves the singular values of B = X·Σ·Yᵀ in `d`, with u ← u·X and v ← v·Y.
    pub fn diagonalize<T>(self, u: MatrixMut<T>, v: MatrixMut<T>, graded: bool) -> Result
    where
        T: Scalar<Real = R>,
    {
        if !graded {
            return Iteration::new(OneLane, self, u, v).run();
        }
        zero_shift::diagonalize(self, u, v, &|block, cols| {
            block.diagonalize(u.block(.., cols.clone()), v.block(.., cols), false)
        })
    }

    /// The same, faster, for a few rows or none.
    pub fn diagonalize_padded<T>(self, u: Padded<T>, v: Padded<T>, graded: bool) -> Result
    where
        T: Scalar<Real = R>,
    {
        if !graded {
            return with_columns!(u, v, |simd| Iteration::new(simd, self, u, v).run());
        }
        zero_shift::diagonalize(self, u.entries(), v.entries(), &|block, cols| {
            block.diagonalize_padded(u.columns(cols.clone()), v.columns(cols), false)
        })
    }
}

#[derive(Clone, Copy)]
struct Iteration<'a, R: Real, S, V> {
    simd: S,
    b: Bidiagonal<'a, R>,
    u: V,
    v: V,
    /// The largest column sum of B, beside which entries are negligible.
    size: R,
}

impl<'a, R: Real, S: Simd, V: Vectors<R>> Iteration<'a, R, S, V> {
    #[inline(always)]
    fn new(simd: S, b: Bidiagonal<'a, R>, u: V, v: V) -> Self {
        let mut size = b.d.get(0).abs();
        for j in 1..b.d.len() {
            size = size.max(b.d.get(j).abs() + b.e.get(j).abs());
        }
        Self { simd, b, u, v, size }
    }

    #[inline(always)]
    fn is_negligible(self, x: R) -> bool {
        x.is_negligible_beside(self.size)
    }

    /// Whether all values of the block are tied. No shift can tell them apart, and EISPACK's order and
    /// signs for them are accidents.
    #[inline(always)]
    fn is_tied(self, first: usize, last: usize) -> bool {
        let (Bidiagonal { d, e }, noise) = (self.b, R::of(TIE) * R::EPSILON * self.size);
        let gap = |j: usize| (d.get(j - 1).abs() - d.get(last).abs()).abs();
        let is_near = |j: usize| e.get(j).abs() <= noise && gap(j) <= noise + noise;
        e.get(last).abs() <= noise && (first + 1..last + 1).all(is_near)
    }

    #[inline(always)]
    fn run(self) -> Result {
        let Bidiagonal { d, e } = self.b;
        let mut sweeps_left = SWEEPS_PER_VALUE * d.len();
        // The top of the last block, as long as nothing inside it can have become negligible.
        let mut known_top = None;
        for last in (0..d.len()).rev() {
            while last > 0 && !self.is_negligible(e.get(last)) {
                let first = match known_top {
                    Some(first) if first < last => first,
                    _ => self.split(last),
                };
                if first == last || self.is_tied(first, last) {
                    break;
                }
                if sweeps_left == 0 {
                    return Err(Error::NoConvergence { index: last + 1 });
                }
                sweeps_left -= 1;
                let smallest = self.sweep(first, last);
                known_top = (!self.is_negligible(smallest)).then_some(first);
            }
            if d.get(last) < R::ZERO {
                self.v.negate(last);
            }
            d.set(last, d.get(last).abs());
        }
        Ok(())
    }

    /// The top of the block that ends at `last`.
    #[inline(always)]
    fn split(self, last: usize) -> usize {
        for first in (1..=last).rev() {
            if self.is_negligible(self.b.e.get(first)) {
                return first;
            }
            if self.is_negligible(self.b.d.get(first - 1)) {
                self.chase_from_row(first - 1, last);
                return first;
            }
        }
        0
    }

    /// Chases the superdiagonal entry out of a row whose diagonal entry is negligible.
    #[inline(always)]
    fn chase_from_row(self, row: usize, last: usize) {
        let Bidiagonal { d, e } = self.b;
        let (mut c, mut s) = (R::ZERO, R::ONE);
        for i in row + 1..=last {
            let bulge = s * e.get(i);
            e.update(i, |e| c * e);
            if self.is_negligible(bulge) {
                break;
            }
            let (rotation, length) = Rotation::zeroing(d.get(i), -bulge);
            d.set(i, length);
            self.u.rotate(row, i, rotation);
            Rotation { c, s } = rotation;
        }
    }

    /// A positive multiple of the first column of BᵀB − shift·I over the first diagonal entry. The
    /// shift is the eigenvalue of the trailing 2×2 of BᵀB that is nearer to its last entry.
    #[inline(always)]
    fn shifted_column(self, first: usize, last: usize) -> (R, R) {
        let Bidiagonal { d, e } = self.b;
        let (top, upper, lower) = (d.get(first), d.get(last - 1), d.get(last));
        let (upper_e, lower_e) = (e.get(last - 1), e.get(last));
        let off_diagonal = upper * lower_e;
        let half_gap = R::HALF
            * ((upper - lower) * (upper + lower) + (upper_e - lower_e) * (upper_e + lower_e));
        let correction = if half_gap == R::ZERO {
            off_diagonal
        } else {
            off_diagonal
                * (off_diagonal / (half_gap + half_gap.hypot(off_diagonal).copysign(half_gap)))
        };
        let shifted = (top - lower) * (top + lower) - lower_e * lower_e + correction;
        (shifted * top.phase(), top.abs() * e.get(first + 1))
    }

    /// Chases a bulge down the block. Returns the smallest entry above its last column.
    #[inline(always)]
    fn sweep(self, first: usize, last: usize) -> R {
        let Bidiagonal { d, e } = self.b;
        e.set(first, R::ZERO);
        let (pivot, bulge) = self.shifted_column(first, last);
        let mut front = Front::new(pivot, bulge, d.get(first), e.get(first + 1));
        let (mut smallest, mut waiting) = (self.size, [Rotation::IDENTITY; 2]);
        for i in first..last {
            let step;
            (front, step) = front.advanced(self.simd, d.get(i + 1), e.get(last.min(i + 2)));
            if i > first {
                e.set(i, step.superdiagonal);
                smallest = smallest.min(step.superdiagonal);
                // A step late, the rotations run while this one waits for its square roots.
                self.rotate(i - 1, waiting);
            }
            d.set(i, step.diagonal);
            smallest = smallest.min(step.diagonal);
            waiting = [step.left, step.right];
        }
        e.set(last, front.pivot);
        d.set(last, front.diagonal);
        self.rotate(last - 1, waiting);
        smallest
    }

    #[inline(always)]
    fn rotate(self, i: usize, [left, right]: [Rotation<R>; 2]) {
        self.v.rotate(i, i + 1, right);
        self.u.rotate(i, i + 1, left);
    }
}
