//! Solves (H − λ·I)·x = b for a Hessenberg H and a λ that may make it singular (in LAPACK, `laein`).
//!
//! Column operations with interchanges clear the subdiagonal from the bottom up, so the columns of
//! the triangular factor appear in the order in which back-substitution uses them (Henry, 1994).
//! None has to be kept: a solve reads H once, in n² multiply-adds and O(n) memory.

use crate::blas::vector::scale;
use crate::matrix::{Matrix, Real, Scalar, Vector, VectorMut};
use crate::simd::{Lanes, Simd, Span, with_simd};

/// The matrix `factor`·H − `shift`·I, whose norm is near 1. H may be real and the shift complex.
#[derive(Clone, Copy)]
pub struct Shifted<'a, H: Scalar, T: Scalar> {
    pub h: Matrix<'a, H>,
    pub factor: T::Real,
    pub shift: T,
    /// Holds the column in the making, and after it the multipliers.
    pub scratch: VectorMut<'a, T>,
    /// Holds 1 for each pair of columns that was interchanged.
    pub flags: VectorMut<'a, T::Real>,
}

impl<'a, R: Real, H: Scalar<Real = R>, T: Scalar<Real = R>> Shifted<'a, H, T> {
    /// The same in real arithmetic, for a real matrix and shift.
    pub fn real(self) -> Shifted<'a, H, R> {
        Shifted {
            h: self.h,
            factor: self.factor,
            shift: self.shift.re(),
            scratch: self.scratch.re(),
            flags: self.flags,
        }
    }

    /// Overwrites b with the solution times a factor that prevents overflow, and returns the factor.
    pub fn solve(self, b: VectorMut<T>) -> R {
        let contiguous =
            self.h.has_contiguous_columns() && b.is_contiguous() && self.scratch.is_contiguous();
        let shrunk = with_simd!(contiguous, |simd| self.substitute(simd, b));
        for j in 1..b.len() {
            b.set(j, b.get(j) - self.scratch.get(j) * b.get(j - 1));
            if self.flags.get(j) == R::ONE {
                b.swap(j - 1, j);
            }
        }
        shrunk
    }

    /// The same with the adjoint matrix.
    pub fn solve_adjoint(self, b: VectorMut<T>) -> R {
        // Read from its last entry to its first, the transpose is upper Hessenberg again.
        let h = self.h.reversed_columns().transposed().reversed_columns();
        b.fill_with(|i| b.get(i).conjugate());
        let shrunk = Self { h, ..self }.solve(b.reversed());
        b.fill_with(|i| b.get(i).conjugate());
        shrunk
    }

    #[inline(always)]
    fn entry(self, i: usize, j: usize) -> T {
        let x = self.h.get(i, j).times(self.factor);
        T::from_parts(x.re(), x.im()) - if i == j { self.shift } else { T::ZERO }
    }

    /// Factorises, and solves with the triangular factor.
    #[inline(always)]
    fn substitute<S: Simd>(self, simd: S, b: VectorMut<T>) -> R {
        let (n, held, mut shrunk) = (b.len(), self.scratch, R::ONE);
        held.part(..n).fill_with(|i| self.entry(i, n - 1));
        for j in (1..n).rev() {
            let mut pair = [j - 1, j].map(|i| (held.get(i), self.entry(i, j - 1)));
            let interchange = pair[1].1.modulus_squared() > pair[1].0.modulus_squared();
            if interchange {
                pair = pair.map(|(x, y)| (y, x));
            }
            let [(above, other_above), (pivot, other)] = pair;
            let (x, inverse) = divide(b, j, pivot, &mut shrunk);
            let multiplier = other * inverse;
            b.update(j - 1, |old| old - x * above);
            held.set(j - 1, other_above - multiplier * above);
            held.set(j, multiplier);
            self.flags.set(j, if interchange { R::ONE } else { R::ZERO });
            let fresh = self.h.column(j - 1).part(..j - 1);
            self.update(simd, fresh, interchange, (x, multiplier), b);
        }
        divide(b, 0, held.get(0), &mut shrunk);
        shrunk
    }

    /// Of the held column and the `fresh` one, subtracts that with the pivot from b and the other.
    #[inline(always)]
    fn update<S: Simd>(
        self,
        simd: S,
        fresh: Vector<H>,
        interchange: bool,
        (x, multiplier): (T, T),
        b: VectorMut<T>,
    ) {
        let (x, multiplier) = (simd.splat(x), simd.splat(multiplier));
        Span::for_each(
            simd,
            0..fresh.len(),
            #[inline(always)]
            |span| {
                let (fresh, held) = (span.load(fresh), span.load(self.scratch));
                let fresh = fresh.times(simd.splat(self.factor));
                let fresh = Lanes::from_parts(fresh.re(), fresh.im());
                let (column, other) = if interchange { (fresh, held) } else { (held, fresh) };
                span.store(b, column.neg_mul_add(x, span.load(b)));
                span.store(self.scratch, column.neg_mul_add(multiplier, other));
            },
        );
    }
}

/// Divides entry `j` of b by `pivot`, and returns it and the pivot's inverse. If it comes out large,
/// shrinks all of b and `shrunk`.
#[inline(always)]
fn divide<T: Scalar>(b: VectorMut<T>, j: usize, pivot: T, shrunk: &mut T::Real) -> (T, T) {
    let floor = T::Real::EPSILON * T::Real::EPSILON;
    let inverse = T::ONE.quotient(if pivot.abs1() < floor { T::from_real(floor) } else { pivot });
    b.update(j, |old| old * inverse);
    if b.get(j).abs1() * floor > T::Real::ONE {
        let factor = T::Real::ONE / b.get(j).abs1();
        scale(b, T::from_real(factor));
        *shrunk *= factor;
    }
    (b.get(j), inverse)
}
