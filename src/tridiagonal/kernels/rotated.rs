//! Matrices whose neighbouring columns an iteration rotates as it goes.

use crate::matrix::{MatrixMut, Real};
use crate::simd::Simd;
use crate::simd::strip::Strip;
use crate::transforms::givens::Rotation;

/// A matrix that takes the rotations of an iteration, now or later.
pub trait Rotated<R: Real> {
    /// Rotates (x, y) = (column `column` + 1, column `column`). Sweeps are fastest from the last
    /// column to the first; reverse the view for the other direction.
    fn rotate(&mut self, column: usize, rotation: Rotation<R>);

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
