//! Back-substitution for one eigenvector of a Schur form, guarded against overflow (LAPACK's
//! `latrs` and `laln2`).
//!
//! No pivot may be tiny beside the matrix, so a step can make the vector grow only by a known factor;
//! and whenever it has grown large, all of it is scaled down. A pivot that is replaced moves the
//! matrix by one rounding error, so the residual is small for repeated eigenvalues too.
//!
//! If a repeated eigenvalue has a full set of vectors, both sides of its equations are rounding
//! errors, and their quotients would make the vectors dependent. Any value serves there, so it is
//! zero.

use std::ops::Range;

use super::block::{Block, block_before};
use crate::blas::vector::{largest, scale};
use crate::matrix::{Complex, Matrix, MatrixMut, Real, Scalar, Scaling, VectorMut};
use crate::simd::{Lanes, Simd, Span, rarely};

/// A right side of up to this many rounding errors is taken for nothing else.
const NOISE: f64 = 4.0;
/// Eigenvalues are tied up to this many times as far apart. Beyond, such a right side does no harm.
const TIE: f64 = 32.0;

/// A Schur form whose entries need no scaling.
#[derive(Clone, Copy)]
pub struct Substitution<'a, T: Scalar> {
    t: Matrix<'a, T>,
    /// What takes the place of a pivot that counts as zero.
    stand_in: T::Real,
    /// Pivots below this count as zero whatever the eigenvalue.
    least_pivot: T::Real,
    /// The size of the numbers whose rounding errors are in every entry.
    noise_scale: T::Real,
}

impl<'a, T: Scalar> Substitution<'a, T> {
    /// `size` is about the largest entry of `t`. `noise_scale` may be zero, and is small if the
    /// matrix was graded.
    #[inline(always)]
    pub fn new(t: Matrix<'a, T>, size: T::Real, noise_scale: T::Real) -> Self {
        let size = if size == T::Real::ZERO { T::Real::ONE } else { size };
        // Two such pivots in one block use up half of the exponent range.
        let least_ratio = T::Real::power_of_two(-T::Real::MAX_EXPONENT / 4);
        Self { t, stand_in: T::Real::EPSILON * size, least_pivot: least_ratio * size, noise_scale }
    }

    /// What rounding may have left in the equations for this eigenvalue.
    #[inline(always)]
    fn noise<U: Scalar<Real = T::Real>>(self, eigenvalue: U) -> T::Real {
        T::Real::of(NOISE) * T::Real::EPSILON * self.noise_scale.max(eigenvalue.abs1())
    }

    /// Finds the rows `tile` of the vector of the diagonal block `own`. `x` has a column for each row
    /// of that block, and may be those columns of T. Its rows below the tile are finished, and unless
    /// the block lies in the tile, the tile holds the right side that they give.
    #[inline(always)]
    pub fn solve<S: Simd>(self, simd: S, own: Range<usize>, tile: Range<usize>, x: MatrixMut<T>) {
        let x = x.block(..own.end, ..);
        if T::IS_COMPLEX || own.len() == 1 {
            let eigenvalue = self.t.get(own.start, own.start);
            return self.solve_for(simd, eigenvalue, [T::ONE; 2], own, tile, x.column(0));
        }
        let block = Block::at(self.t.re(), own.start);
        let eigenvalue = block.eigenvalues()[0];
        // An imaginary last entry keeps the matrix of all the vectors triangular.
        let upper = Complex::new(-eigenvalue.im, (block.a - block.d) * T::Real::HALF);
        let lower = Complex::new(T::Real::ZERO, block.c);
        let size = upper.abs1().max(block.c.abs()).copysign(block.c);
        let x = VectorMut::from_planes(x.column(0).re(), x.column(1).re());
        // Rounding may have made the pair out of a real double eigenvalue.
        let is_tie = size.abs().max(block.b.abs()) <= self.noise(eigenvalue);
        let seed =
            if is_tie { [Scalar::ONE, Complex::i()] } else { [upper.over(size), lower.over(size)] };
        self.solve_for(simd, eigenvalue, seed, own, tile, x);
    }

    /// The same with a real or complex vector, whose entries in the rows `own` start as `seed`.
    #[inline(always)]
    fn solve_for<U: Scalar<Real = T::Real>, S: Simd>(
        self,
        simd: S,
        eigenvalue: U,
        seed: [U; 2],
        own: Range<usize>,
        tile: Range<usize>,
        x: VectorMut<U>,
    ) {
        let mut end = tile.end.min(own.start);
        if own.start < tile.end {
            self.eliminate(simd, own, seed, tile.start, false, x);
        }
        let zero_below = self.least_pivot.max(T::Real::EPSILON * eigenvalue.abs1());
        let large = T::Real::power_of_two(T::Real::MAX_EXPONENT / 16);
        while end > tile.start {
            let rows = block_before(self.t, end);
            let mut found = self.solve_block(rows.clone(), eigenvalue, zero_below, x);
            let size = found[0].abs1().max(found[1].abs1());
            if size > large {
                let scaling = Scaling::to_unit(size);
                scale(x, U::from_real(scaling.factor));
                found = [scaling.apply(found[0]), scaling.apply(found[1])];
            }
            end = rows.start;
            self.eliminate(simd, rows, found, tile.start, true, x);
        }
    }

    /// Solves with one diagonal block less the eigenvalue, by elimination with row interchange.
    #[inline(always)]
    fn solve_block<U: Scalar<Real = T::Real>>(
        self,
        rows: Range<usize>,
        eigenvalue: U,
        zero_below: T::Real,
        x: VectorMut<U>,
    ) -> [U; 2] {
        let lifted = |x: T| U::from_parts(x.re(), x.im());
        let inverse = |pivot: U| {
            let pivot = if pivot.abs1() < zero_below { U::from_real(self.stand_in) } else { pivot };
            if U::IS_COMPLEX {
                pivot.conjugate().over(pivot.modulus_squared())
            } else {
                U::ONE.quotient(pivot)
            }
        };
        let (k, noise) = (rows.start, self.noise(eigenvalue));
        let divide = |right: U, pivot: U| {
            if pivot.abs1() <= T::Real::of(TIE) * noise {
                rarely();
                // The finished part of x has an entry of about 1 at least.
                if right.abs1() <= noise
                    || right.abs1() <= noise * largest(x.part(rows.end..).read())
                {
                    return U::ZERO;
                }
            }
            right * inverse(pivot)
        };
        if T::IS_COMPLEX || rows.len() == 1 {
            return [divide(x.get(k), lifted(self.t.get(k, k)) - eigenvalue), U::ZERO];
        }
        let Block { a, b, c, d } = Block::at(self.t, k);
        let equations = [
            [lifted(a) - eigenvalue, lifted(b), x.get(k)],
            [lifted(c), lifted(d) - eigenvalue, x.get(k + 1)],
        ];
        let best = usize::from(equations[0][0].abs1() < c.abs1());
        let (upper, lower) = (equations[best], equations[1 - best]);
        let multiplier = lower[0] * inverse(upper[0]);
        let second = divide(lower[2] - multiplier * upper[2], lower[1] - multiplier * upper[1]);
        [divide(upper[2] - upper[1] * second, upper[0]), second]
    }

    /// Stores the entries `found` in `rows`, and takes their terms to the right side of the equations
    /// from row `top` up to them. The old right side counts if `keep`.
    #[inline(always)]
    fn eliminate<U: Scalar<Real = T::Real>, S: Simd>(
        self,
        simd: S,
        rows: Range<usize>,
        found: [U; 2],
        top: usize,
        keep: bool,
        x: VectorMut<U>,
    ) {
        let (first, last) = (self.t.column(rows.start), self.t.column(rows.end - 1));
        let is_pair = !T::IS_COMPLEX && rows.len() == 2;
        let factors = [simd.splat(found[0]), simd.splat(found[1])];
        Span::for_each(
            simd,
            top..rows.start,
            #[inline(always)]
            |span| {
                let old = if keep { span.load(x) } else { simd.zero() };
                let mut sum = less_product(old, span.load(first), factors[0]);
                if is_pair {
                    sum = less_product(sum, span.load(last), factors[1]);
                }
                span.store(x, sum);
            },
        );
        x.set(rows.start, found[0]);
        if is_pair {
            x.set(rows.start + 1, found[1]);
        }
    }
}

/// `sum` − `entries`·`factor`, where the entries may be real although the rest is complex.
#[inline(always)]
fn less_product<T: Scalar, U: Scalar<Real = T::Real>, S: Simd>(
    sum: Lanes<U, S>,
    entries: Lanes<T, S>,
    factor: Lanes<U, S>,
) -> Lanes<U, S> {
    if T::IS_COMPLEX {
        factor.neg_mul_add(Lanes::from_parts(entries.re(), entries.im()), sum)
    } else {
        factor.neg_times_add(entries.re(), sum)
    }
}
