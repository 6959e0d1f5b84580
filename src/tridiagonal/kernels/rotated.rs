//! Matrices whose neighbouring columns an iteration rotates as it goes.

use std::ops::Range;

use crate::matrix::{MatrixMut, Real};
use crate::simd::strip::{Strip, with_strip_height};
use crate::simd::{Lanes, Simd};
use crate::transforms::givens::Rotation;

/// The most registers of a column that are held while nothing else is.
const TALLEST: usize = 8;

/// A matrix that takes the rotations of an iteration, now or later.
pub trait Rotated<R: Real> {
    /// Rotates (x, y) = (column `column` + 1, column `column`). Sweeps are fastest from the last
    /// column to the first; reverse the view for the other direction.
    fn rotate(&mut self, column: usize, rotation: Rotation<R>);

    /// Follows the rotations of a sweep, which were those of these columns.
    #[inline(always)]
    fn end_sweep(&mut self, _columns: Range<usize>) {}

    /// A whole sweep: the rotations for the columns from `first` on, of which the last comes first.
    #[inline(always)]
    fn sweep(&mut self, first: usize, rotations: &[Rotation<R>]) {
        for (i, &rotation) in rotations.iter().enumerate().rev() {
            self.rotate(first + i, rotation);
        }
    }
}

/// No matrix, for eigenvalues alone.
impl<R: Real> Rotated<R> for () {
    #[inline(always)]
    fn rotate(&mut self, _: usize, _: Rotation<R>) {}
}

/// The first `HEIGHT` registers of each column of a matrix, one column of which is held.
pub struct Carried<'a, R: Real, S: Simd, const HEIGHT: usize> {
    z: MatrixMut<'a, R>,
    column: usize,
    held: Strip<R, S, HEIGHT>,
}

impl<'a, R: Real, S: Simd, const HEIGHT: usize> Carried<'a, R, S, HEIGHT> {
    #[inline(always)]
    pub fn holding(simd: S, z: MatrixMut<'a, R>, column: usize) -> Self {
        assert!(z.has_contiguous_columns());
        let z = z.block(..HEIGHT * simd.lanes::<R>(), ..);
        Self { z, column, held: Strip::load(simd, z.column(column)) }
    }

    /// Stores the column that is held.
    #[inline(always)]
    pub fn put_back(&self) {
        self.held.store(self.z.column(self.column));
    }
}

impl<R: Real, S: Simd, const HEIGHT: usize> Rotated<R> for Carried<'_, R, S, HEIGHT> {
    #[inline(always)]
    fn rotate(&mut self, column: usize, rotation: Rotation<R>) {
        let (simd, next) = (self.held.simd(), self.z.column(column + 1));
        if self.column != column + 1 {
            self.put_back();
            self.held = Strip::load(simd, next);
        }
        let (c, s) = (simd.splat(rotation.c), simd.splat(rotation.s));
        let mut finished = Strip::<R, S, HEIGHT>::load(simd, self.z.column(column));
        for (x, y) in self.held.0.iter_mut().zip(&mut finished.0) {
            (*y, *x) = (x.mul_add(c, *y * s), x.neg_mul_add(s, *y * c));
        }
        finished.store(next);
        self.column = column;
    }
}

/// A matrix whose columns are contiguous and whole registers, which takes each sweep when it has
/// ended. The rotations of tall columns would otherwise crowd out the sweep's own arithmetic.
pub struct Deferred<'a, R: Real, S> {
    simd: S,
    z: MatrixMut<'a, R>,
    /// One for each column.
    rotations: &'a mut [Rotation<R>],
}

impl<'a, R: Real, S: Simd> Deferred<'a, R, S> {
    #[inline(always)]
    pub fn new(simd: S, z: MatrixMut<'a, R>, rotations: &'a mut [Rotation<R>]) -> Self {
        assert!(z.rows().is_multiple_of(simd.lanes::<R>()));
        Self { simd, z, rotations }
    }
}

impl<R: Real, S: Simd> Rotated<R> for Deferred<'_, R, S> {
    #[inline(always)]
    fn rotate(&mut self, column: usize, rotation: Rotation<R>) {
        self.rotations[column] = rotation;
    }

    #[inline(always)]
    fn end_sweep(&mut self, columns: Range<usize>) {
        let mut z = self.z.block(.., columns.start..=columns.end);
        while z.rows() > 0 {
            let left = z.rows() / self.simd.lanes::<R>();
            let height = if left <= TALLEST { left } else { left.div_ceil(2).min(TALLEST) };
            rotate_strip(self.simd, &z, height, &self.rotations[columns.clone()]);
            z = z.block(height * self.simd.lanes::<R>().., ..);
        }
    }
}

/// Sweeps the first `height` registers of all columns of `z`, from the last column to the first.
#[inline(never)]
fn rotate_strip<R: Real, S: Simd>(
    simd: S,
    z: &MatrixMut<R>,
    height: usize,
    rotations: &[Rotation<R>],
) {
    with_strip_height!(height, TALLEST, |HEIGHT| simd.vectorize(
        #[inline(always)]
        || {
            let z = z.block(..HEIGHT * simd.lanes::<R>(), ..=rotations.len());
            assert!(z.has_contiguous_columns());
            let mut held = Strip::<R, S, HEIGHT>::load(simd, z.column(rotations.len()));
            // With a check of the bounds in this loop, the compiler puts off half of the arithmetic
            // until after it, and spills the operands.
            for (j, rotation) in rotations.iter().enumerate().rev() {
                let (c, s) = (simd.splat(rotation.c), simd.splat(rotation.s));
                for (k, x) in held.0.iter_mut().enumerate() {
                    let from = z.cursor(0, j).add(k * simd.lanes::<R>());
                    // SAFETY: columns j and j + 1 of `z` have `HEIGHT` contiguous registers.
                    unsafe {
                        let y = Lanes::load(simd, from);
                        x.mul_add(c, y * s).store(from.offset(z.col_stride()));
                        *x = x.neg_mul_add(s, y * c);
                    }
                }
            }
            held.store(z.column(0));
        }
    ))
}

/// A matrix whose columns are contiguous and whole registers, of any number.
pub struct Whole<'a, R: Real, S> {
    simd: S,
    z: MatrixMut<'a, R>,
}

impl<'a, R: Real, S: Simd> Whole<'a, R, S> {
    #[inline(always)]
    pub fn new(simd: S, z: MatrixMut<'a, R>) -> Self {
        assert!(z.has_contiguous_columns() && z.rows().is_multiple_of(simd.lanes::<R>()));
        Self { simd, z }
    }
}

impl<R: Real, S: Simd> Rotated<R> for Whole<'_, R, S> {
    #[inline(always)]
    fn rotate(&mut self, column: usize, rotation: Rotation<R>) {
        rotation.apply_inline(self.simd, self.z.column(column + 1), self.z.column(column));
    }

    #[inline(always)]
    fn sweep(&mut self, first: usize, rotations: &[Rotation<R>]) {
        let (z, lanes) =
            (self.z.block(.., first..first + rotations.len() + 1), self.simd.lanes::<R>());
        for k in 0..z.rows() / lanes {
            let strip = z.block(k * lanes..(k + 1) * lanes, ..);
            let mut carried = Carried::<R, S, 1>::holding(self.simd, strip, rotations.len());
            for i in (0..rotations.len()).rev() {
                carried.rotate(i, rotations[i]);
            }
            carried.put_back();
        }
    }
}
