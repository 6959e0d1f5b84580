//! The QL iteration with Wilkinson's shift: about two [sweeps](super::ql_sweep) for each
//! eigenvalue. LAPACK's counterpart is `steqr`.

use std::ops::Range;

use super::kernels::rotated::Rotated;
use super::ql_sweep::{Convention, Corner, sweep};
use super::short::{ANY_ORDER, Short, if_short};
use crate::matrix::{Error, Real, Result, VectorMut};
use crate::runtime::Signs;
use crate::simd::{Simd, rarely};
use crate::transforms::givens::Rotation;
use crate::tuning::tridiagonal::UNROLLED_UP_TO;

/// Sweeps allowed for each eigenvalue, on average.
pub const SWEEP_LIMIT: usize = 30;

/// The state of the iteration on one matrix, which is of moderate size.
pub struct Iteration<R> {
    convention: Convention,
    signs: Signs,
    /// The latest shift.
    shift: R,
    /// The largest shifted row so far.
    norm: R,
    sweeps_left: usize,
}

impl<R: Real> Iteration<R> {
    #[inline(always)]
    pub fn new(order: usize, convention: Convention, signs: Signs) -> Self {
        let sweeps_left = SWEEP_LIMIT * order;
        Self { convention, signs, shift: R::ZERO, norm: R::SQUARE_MIN, sweeps_left }
    }

    /// One for the eigenvalues alone.
    #[inline(always)]
    pub fn for_values(order: usize) -> Self {
        Self::new(order, Convention::Implicit, Signs::Eispack)
    }

    /// A copy whose convention the compiler can see.
    #[inline(always)]
    pub fn under(&self, convention: Convention) -> Self {
        Self { convention, ..*self }
    }

    /// Leaves eigenvalues in these `rows` of `d`, given those above, and rotates the columns of `z`.
    #[inline(always)]
    pub fn find<S: Simd>(
        &mut self,
        simd: S,
        rows: Range<usize>,
        d: VectorMut<R>,
        e: VectorMut<R>,
        z: &mut impl Rotated<R>,
    ) -> Result {
        for top in rows.start..rows.end.min(e.len()) {
            self.enter(d, e, top);
            self.converge(simd, d, e, z, top)?;
        }
        Ok(())
    }

    /// The same for the rows from `first` on, of which there are at most [`UNROLLED_UP_TO`].
    #[inline(always)]
    pub fn finish<S: Simd>(
        &mut self,
        simd: S,
        first: usize,
        d: VectorMut<R>,
        e: VectorMut<R>,
        z: &mut impl Rotated<R>,
    ) -> Result {
        for top in first..e.len() {
            self.enter(d, e, top);
            if !self.converge_short::<S, UNROLLED_UP_TO>(simd, d, e, z, top) {
                rarely();
                self.converge(simd, d, e, z, top)?;
            }
        }
        Ok(())
    }

    /// The same for all rows of a matrix of order `N`, up to 4, with every index a constant. Returns
    /// false if it gives up.
    #[inline(always)]
    pub fn finish_tiny<S: Simd, const N: usize>(
        &mut self,
        simd: S,
        d: VectorMut<R>,
        e: VectorMut<R>,
        z: &mut impl Rotated<R>,
    ) -> bool {
        const { assert!(N <= 4) };
        self.converge_tiny::<S, N, 0, 4>(simd, d, e, z)
            && self.converge_tiny::<S, N, 1, 3>(simd, d, e, z)
            && self.converge_tiny::<S, N, 2, 2>(simd, d, e, z)
    }

    #[inline(always)]
    fn converge_tiny<S: Simd, const N: usize, const TOP: usize, const LIMIT: usize>(
        &mut self,
        simd: S,
        d: VectorMut<R>,
        e: VectorMut<R>,
        z: &mut impl Rotated<R>,
    ) -> bool {
        if const { TOP + 1 >= N } {
            return true;
        }
        self.enter(d, e, TOP);
        self.converge_short::<S, LIMIT>(simd, d, e, z, TOP)
    }

    /// Begins the search for the eigenvalue in row `top`.
    #[inline(always)]
    fn enter(&mut self, d: VectorMut<R>, e: VectorMut<R>, top: usize) {
        self.norm = self.norm.max((d.get(top) - self.shift).abs() + e.get(top).abs());
    }

    /// Sweeps until row `top` splits off.
    #[inline(always)]
    fn converge<S: Simd>(
        &mut self,
        simd: S,
        d: VectorMut<R>,
        e: VectorMut<R>,
        z: &mut impl Rotated<R>,
        top: usize,
    ) -> Result {
        let last = e.len();
        assert!(last + 1 == d.len());
        let (mut corner, mut bottom) = (Corner::at(d, e, top), top);
        while !self.is_split(corner) {
            if bottom == top || self.convention == Convention::Implicit {
                bottom = self.block_end(d, e, top + 1);
                if bottom < last {
                    e.set(bottom, R::ZERO);
                }
            }
            self.sweeps_left =
                (self.sweeps_left.checked_sub(1)).ok_or(Error::NoConvergence { index: top + 1 })?;
            (self.shift, _) = sweep::<R, S, ANY_ORDER>(
                simd,
                &mut corner,
                d.part(top..=bottom),
                e.part(top..bottom),
                (self.convention, self.signs),
                #[inline(always)]
                |i, rotation| z.rotate(top + i, rotation),
            );
            z.end_sweep(top..bottom);
        }
        Ok(())
    }

    /// The same by [short](super::short) sweeps of up to `LIMIT` rows. Returns false if it has had to
    /// leave the rest to [`converge`](Self::converge).
    ///
    /// The block's end stays fixed, so this does not give the signs of the implicit convention.
    #[inline(always)]
    fn converge_short<S: Simd, const LIMIT: usize>(
        &mut self,
        simd: S,
        d: VectorMut<R>,
        e: VectorMut<R>,
        z: &mut impl Rotated<R>,
        top: usize,
    ) -> bool {
        let bottom = self.block_end(d, e, top);
        bottom == top
            || if_short!(bottom + 1 - top, LIMIT, |ORDER| {
                if top + ORDER - 1 < e.len() {
                    e.set(top + ORDER - 1, R::ZERO);
                }
                let (d, e) = (d.part(top..top + ORDER), e.part(top..top + ORDER - 1));
                self.sweep_short::<S, ORDER>(simd, d, e, z, top)
            })
    }

    /// The first row from `row` on that is split from the next, or the last one.
    #[inline(always)]
    fn block_end(&self, d: VectorMut<R>, e: VectorMut<R>, mut row: usize) -> usize {
        while row < e.len() && !self.is_split(Corner::at(d, e, row)) {
            row += 1;
        }
        row
    }

    #[inline(always)]
    fn is_split(&self, Corner { first, second, off_diagonal }: Corner<R>) -> bool {
        let beside = match self.convention {
            Convention::Explicit => self.norm,
            Convention::Implicit => (first.abs() + second.abs()).max(R::SQUARE_MIN),
        };
        off_diagonal.is_negligible_beside(beside)
    }

    /// Sweeps a block, from row `top`, until its first row splits off. Returns false if it has to
    /// stop short of that, before a sweep whose numbers would leave the range.
    #[inline(always)]
    fn sweep_short<S: Simd, const ORDER: usize>(
        &mut self,
        simd: S,
        d: VectorMut<R>,
        e: VectorMut<R>,
        z: &mut impl Rotated<R>,
        top: usize,
    ) -> bool {
        let mut block = Short::<R, ORDER>::load(d, e);
        while self.sweeps_left > 0 {
            let (new_d, new_e) = block.views();
            let (mut corner, mut rotations) =
                (Corner::at(new_d, new_e, 0), [Rotation::IDENTITY; ORDER]);
            let (shift, was_in_range) = sweep::<R, S, ORDER>(
                simd,
                &mut corner,
                new_d,
                new_e,
                (self.convention, self.signs),
                #[inline(always)]
                |i, rotation| rotations[i] = rotation,
            );
            if !was_in_range {
                rarely();
                break;
            }
            (self.shift, self.sweeps_left) = (shift, self.sweeps_left - 1);
            block.store(d, e);
            z.sweep(top, &rotations[..ORDER - 1]);
            if ORDER == 2 || self.is_split(corner) {
                return true;
            }
        }
        false
    }
}
