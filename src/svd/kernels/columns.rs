//! Operations on the columns of a small padded matrix.
//!
//! Rows that an operation should leave alone meet zeros instead of a mask.

use std::ops::Range;

use crate::blas::padded::Padded;
use crate::matrix::{MatrixMut, Scalar, Vector};
use crate::simd::{Lanes, Mask, Simd};
use crate::transforms::givens::Rotation;

/// `with_columns!(a, b, |simd| body)` is `with_simd!` with two [`Padded`] matrices as [`Columns`].
/// The body is compiled again for each of the least heights, where loops would cost the most.
macro_rules! with_columns {
    ($a:ident, $b:ident, |$simd:ident| $body:expr) => {
        $crate::simd::with_simd!(|$simd| match ($a.height($simd), $b.height($simd)) {
            (1, 1) => with_columns!(@at 1, 1, $a, $b, $simd, $body),
            (2, 2) => with_columns!(@at 2, 2, $a, $b, $simd, $body),
            (3, 3) if $simd.lanes::<T>() == 4 => with_columns!(@at 3, 3, $a, $b, $simd, $body),
            (i, j) => with_columns!(@at i, j, $a, $b, $simd, $body),
        })
    };
    (@at $i:expr, $j:expr, $a:ident, $b:ident, $simd:ident, $body:expr) => {{
        let $a = $crate::svd::kernels::Columns::new($simd, $a, $i);
        let $b = $crate::svd::kernels::Columns::new($simd, $b, $j);
        $body
    }};
}

pub(crate) use with_columns;

/// A [`Padded`] matrix under one instruction set.
#[derive(Clone, Copy)]
pub struct Columns<'a, T: Scalar, S: Simd> {
    simd: S,
    entries: MatrixMut<'a, T>,
    height: usize,
}

impl<'a, T: Scalar, S: Simd> Columns<'a, T, S> {
    /// A constant `height` unrolls every loop over a column.
    #[inline(always)]
    pub fn new(simd: S, a: Padded<'a, T>, height: usize) -> Self {
        assert!(height == a.height(simd) && height * simd.lanes::<T>() <= a.entries().rows());
        Self { simd, entries: a.entries(), height }
    }

    /// The matrix with its padding.
    #[inline(always)]
    pub fn entries(self) -> MatrixMut<'a, T> {
        self.entries
    }

    #[inline(always)]
    fn load(self, register: usize, j: usize) -> Lanes<T, S> {
        assert!(register < self.height && j < self.entries.cols());
        let from = self.entries.cursor(0, j);
        // SAFETY: the column is contiguous, and `new` saw that it holds `height` of them.
        unsafe { Lanes::load(self.simd, from.add(register * self.simd.lanes::<T>())) }
    }

    #[inline(always)]
    fn store(self, register: usize, j: usize, value: Lanes<T, S>) {
        assert!(register < self.height && j < self.entries.cols());
        let to = self.entries.cursor(0, j);
        // SAFETY: as in `load`.
        unsafe { value.store(to.add(register * self.simd.lanes::<T>())) }
    }

    /// The lanes of a register that hold these rows.
    #[inline(always)]
    fn lanes_of(self, register: usize, rows: Range<usize>) -> Mask<T::Real, S> {
        let first = register * self.simd.lanes::<T>();
        let lanes = rows.start.saturating_sub(first)..rows.end.saturating_sub(first);
        Mask::of_range(self.simd, lanes)
    }

    /// Rotates columns `i` and `j`.
    #[inline(always)]
    pub fn rotate(self, i: usize, j: usize, rotation: Rotation<T::Real>) {
        let (c, s) = (self.simd.splat(rotation.c), self.simd.splat(rotation.s));
        for register in 0..self.height {
            let (x, y) = (self.load(register, i), self.load(register, j));
            self.store(register, i, x.times_add(c, y.times(s)));
            self.store(register, j, x.neg_times_add(s, y.times(c)));
        }
    }

    /// The inner product of column `i`, conjugated, and column `j`.
    #[inline(always)]
    pub fn dot(self, i: usize, j: usize) -> T {
        let mut sum = self.load(0, i).conjugate() * self.load(0, j);
        for register in 1..self.height {
            sum = (self.load(register, i)).conj_mul_add(self.load(register, j), sum);
        }
        sum.sum()
    }

    /// Multiplies column `j` by `factor`.
    #[inline(always)]
    pub fn scale(self, j: usize, factor: T) {
        for register in 0..self.height {
            self.store(register, j, self.load(register, j) * self.simd.splat(factor));
        }
    }

    /// Column `j` loses `factor` times column `i`.
    #[inline(always)]
    pub fn subtract(self, j: usize, factor: T, i: usize) {
        let factor = self.simd.splat(factor);
        for register in 0..self.height {
            let (x, y) = (self.load(register, i), self.load(register, j));
            self.store(register, j, x.neg_mul_add(factor, y));
        }
    }

    /// Column `j` becomes zero above row `i`, `pivot` there, and `factor` times itself below.
    #[inline(always)]
    pub fn shape(self, j: usize, i: usize, pivot: T, factor: T) {
        let (pivot, factor) = (self.simd.splat(pivot), self.simd.splat(factor));
        for register in 0..self.height {
            let head = (self.lanes_of(register, i..i + 1)).select(pivot, self.simd.zero());
            let (in_head, tail) = (self.lanes_of(register, 0..i + 1), self.load(register, j));
            self.store(register, j, in_head.select(head, tail * factor));
        }
    }

    /// Multiplies the columns from `first` to the end of `row` by I − τ·conj(v)·vᵀ from the right.
    /// v is 1 for column `first`, and `factor`·`row[j]` for a later column j.
    #[inline(always)]
    pub fn reflect_rows(self, first: usize, tau: T::Real, factor: T, row: Vector<T>) {
        let (simd, later) = (self.simd, first + 1..row.len());
        let (tau, factor) = (simd.splat(tau), simd.splat(factor));
        for register in 0..self.height {
            // The sum does not wait for the square root behind τ and the factor.
            let mut sum = simd.zero();
            for j in later.clone() {
                sum = simd.splat(row.get(j)).conj_mul_add(self.load(register, j), sum);
            }
            let leading = self.load(register, first);
            let product = factor.conj_mul_add(sum, leading).times(tau);
            self.store(register, first, leading - product);
            let product = product * factor;
            for j in later.clone() {
                let new = product.neg_mul_add(simd.splat(row.get(j)), self.load(register, j));
                self.store(register, j, new);
            }
        }
    }
}
