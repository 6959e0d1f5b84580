//! The rotations between two blocks of columns.
//!
//! A block has as many columns as a register has lanes. The rotations are found on the small matrix
//! where the two blocks cross, in rounds of disjoint pairs with one pair to a lane: round r joins
//! column k of the first block with column k + r of the second, cyclically. They are then applied to a
//! strip of rows that stays in registers, with their cosines held back to the end, so that each costs
//! two multiply-adds.

use super::rotations::{Pivots, Rotations};
use crate::matrix::{MatrixMut, Real, Scalar, VectorMut};
use crate::simd::{Lanes, MAX_LANES, Mask, Simd, Span};

/// The rows and columns of two blocks.
pub struct Crossing<T: Scalar, S: Simd> {
    simd: S,
    /// The rows of the first block, in the columns of each block.
    upper: [Square<T, S>; 2],
    /// The rows of the second.
    lower: [Square<T, S>; 2],
    diagonal: [Lanes<T::Real, S>; 2],
}

impl<T: Scalar, S: Simd> Crossing<T, S> {
    /// Does not read the rows of the first block in the columns of the second, which may be stale.
    #[inline(always)]
    pub fn load(
        simd: S,
        a: MatrixMut<T>,
        diagonal: VectorMut<T::Real>,
        [first, second]: [usize; 2],
    ) -> Self {
        let off_diagonal = load_square(simd, a, second, first);
        Self {
            simd,
            upper: [load_square(simd, a, first, first), adjoint(off_diagonal)],
            lower: [off_diagonal, load_square(simd, a, second, second)],
            diagonal: [
                Span::full(simd, first).load(diagonal),
                Span::full(simd, second).load(diagonal),
            ],
        }
    }

    #[inline(always)]
    pub fn store(&self, a: MatrixMut<T>, diagonal: VectorMut<T::Real>, blocks: [usize; 2]) {
        for (k, start) in blocks.into_iter().enumerate() {
            store_square(self.simd, a, blocks[0], start, &self.upper[k]);
            store_square(self.simd, a, blocks[1], start, &self.lower[k]);
            Span::full(self.simd, start).store(diagonal, self.diagonal[k]);
        }
    }

    #[inline(always)]
    pub fn needs_rotation(&self, tolerance: T::Real) -> bool {
        let (simd, first) = (self.simd, self.diagonal[0].to_array());
        for (k, &off_diagonal) in self.lower[0][..simd.lanes::<T>()].iter().enumerate() {
            let pivots =
                Pivots { first: simd.splat(first[k]), second: self.diagonal[1], off_diagonal };
            if pivots.needs_rotation(simd, tolerance).any() {
                return true;
            }
        }
        false
    }

    /// Makes all rounds here, records them, and returns the number of rotations.
    #[inline(always)]
    pub fn rotate(&mut self, tolerance: T::Real, schedule: &mut Schedule<T::Real>) -> usize {
        let simd = self.simd;
        let (one, mut count) = (simd.splat(T::Real::ONE), 0);
        // The products of the cosines that each column still owes.
        let mut owed = [one; 2];
        for round in 0..simd.lanes::<T>() {
            let mut pivots = self.pivots();
            let chosen = pivots.needs_rotation(simd, tolerance);
            let rotations = pivots.diagonalize(simd, chosen);
            count += chosen.bits().count_ones() as usize;
            schedule.multipliers[round] = [
                Spilled::new(rotations.tangent.times(owed[1] / owed[0])),
                Spilled::new(rotations.tangent.conjugate().times(owed[0] / owed[1])),
            ];
            owed = [owed[0] * rotations.cosine, advanced(simd, owed[1] * rotations.cosine)];
            self.diagonal = [pivots.first, advanced(simd, pivots.second)];
            self.apply(round, rotations, chosen);
        }
        schedule.cosines = [owed[0].to_array(), owed[1].to_array()];
        count
    }

    /// The pairs of the present round: the lower rows have advanced so that each has one lane.
    #[inline(always)]
    fn pivots(&self) -> Pivots<T, S> {
        let mut off_diagonal = self.lower[0][0];
        for k in 1..self.simd.lanes::<T>() {
            off_diagonal =
                Mask::from_bits(self.simd, 1 << k).select(self.lower[0][k], off_diagonal);
        }
        Pivots { first: self.diagonal[0], second: self.diagonal[1], off_diagonal }
    }

    /// Applies a round from both sides, and advances the lower rows.
    #[inline(always)]
    fn apply(&mut self, round: usize, rotations: Rotations<T, S>, chosen: Mask<T::Real, S>) {
        let (simd, lanes) = (self.simd, self.simd.lanes::<T>());
        let (tangents, cosines) = (Spilled::new(rotations.tangent), rotations.cosine.to_array());
        for (p, &cosine) in cosines[..lanes].iter().enumerate() {
            let q = (p + round) % lanes;
            let left = rotations.of_rows(self.upper[0][p], self.lower[0][p]);
            let right = rotations.of_rows(self.upper[1][q], self.lower[1][q]);
            let rotation =
                Rotations { tangent: tangents.splat(simd, p), cosine: simd.splat(cosine) };
            let upper = rotation.of_columns(left.0, right.0);
            let lower = rotation.of_columns(left.1, right.1);
            let cleared = chosen & Mask::from_bits(simd, 1 << p);
            self.upper[0][p] = upper.0;
            self.upper[1][q] = cleared.select(simd.zero(), upper.1);
            self.lower[0][p] = advanced(simd, cleared.select(simd.zero(), lower.0));
            self.lower[1][q] = advanced(simd, lower.1);
        }
    }
}

/// The rounds of a pair of blocks, without their cosines.
pub struct Schedule<R> {
    /// For each round, the multiples of the partners that are taken from the first block's columns
    /// and added to the second's.
    multipliers: [[Spilled<R>; 2]; MAX_LANES],
    /// What the columns of each block are multiplied by in the end.
    cosines: [[R; MAX_LANES]; 2],
}

impl<R: Real> Schedule<R> {
    pub fn new() -> Self {
        Self {
            multipliers: [[Spilled([[R::ZERO; MAX_LANES]; 2]); 2]; MAX_LANES],
            cosines: [[R::ONE; MAX_LANES]; 2],
        }
    }

    /// Rotates the columns of the two blocks of `a`.
    #[inline(always)]
    pub fn apply<T: Scalar<Real = R>, S: Simd>(
        &self,
        simd: S,
        a: MatrixMut<T>,
        [first, second]: [usize; 2],
    ) {
        let lanes = simd.lanes::<T>();
        for row in (0..a.rows()).step_by(lanes) {
            let mut left = load_square(simd, a, row, first);
            let mut right = load_square(simd, a, row, second);
            for [taken, added] in &self.multipliers[..lanes] {
                let (x, y) = (left, right);
                // Moving the partners along, not their index, keeps them all in registers.
                for k in 0..lanes {
                    left[k] = y[k].neg_mul_add(taken.splat(simd, k), x[k]);
                    right[(k + lanes - 1) % lanes] = x[k].mul_add(added.splat(simd, k), y[k]);
                }
            }
            for k in 0..lanes {
                left[k] = left[k].times(simd.splat(self.cosines[0][k]));
                right[k] = right[k].times(simd.splat(self.cosines[1][k]));
            }
            store_square(simd, a, row, first, &left);
            store_square(simd, a, row, second, &right);
        }
    }
}

/// A register for each column of a block.
type Square<T, S> = [Lanes<T, S>; MAX_LANES];

#[inline(always)]
pub fn load_square<T: Scalar, S: Simd>(
    simd: S,
    a: MatrixMut<T>,
    i: usize,
    j: usize,
) -> Square<T, S> {
    let lanes = simd.lanes::<T>();
    let (tile, mut square) = (a.block(i..i + lanes, j..j + lanes), [simd.zero(); MAX_LANES]);
    for (k, column) in square[..lanes].iter_mut().enumerate() {
        *column = Span::full(simd, 0).load(tile.column(k));
    }
    square
}

#[inline(always)]
pub fn store_square<T: Scalar, S: Simd>(
    simd: S,
    a: MatrixMut<T>,
    i: usize,
    j: usize,
    square: &Square<T, S>,
) {
    let lanes = simd.lanes::<T>();
    let tile = a.block(i..i + lanes, j..j + lanes);
    for (k, &column) in square[..lanes].iter().enumerate() {
        Span::full(simd, 0).store(tile.column(k), column);
    }
}

/// Each lane takes the value of the next, and the last that of the first.
#[inline(always)]
fn advanced<T: Scalar, S: Simd>(simd: S, x: Lanes<T, S>) -> Lanes<T, S> {
    let (re, im, lanes) = (x.re().to_array(), x.im().to_array(), simd.lanes::<T>());
    Lanes::from_parts(
        Lanes::from_fn(
            simd,
            #[inline(always)]
            |k| re[(k + 1) % lanes],
        ),
        Lanes::from_fn(
            simd,
            #[inline(always)]
            |k| im[(k + 1) % lanes],
        ),
    )
}

#[inline(always)]
pub fn adjoint<T: Scalar, S: Simd>(mut square: Square<T, S>) -> Square<T, S> {
    Lanes::transpose(&mut square);
    for column in &mut square[..Lanes::<T, S>::COUNT] {
        *column = column.conjugate();
    }
    square
}

/// The lanes of a register, in memory.
#[derive(Clone, Copy)]
struct Spilled<R>([[R; MAX_LANES]; 2]);

impl<R: Real> Spilled<R> {
    #[inline(always)]
    fn new<T: Scalar<Real = R>, S: Simd>(x: Lanes<T, S>) -> Self {
        Self([x.re().to_array(), x.im().to_array()])
    }

    #[inline(always)]
    fn splat<T: Scalar<Real = R>, S: Simd>(&self, simd: S, lane: usize) -> Lanes<T, S> {
        simd.splat(T::from_parts(self.0[0][lane], self.0[1][lane]))
    }
}
