//! Jacobi rotations of a Hermitian matrix, singly and between two blocks of columns.

use std::ops::Range;

use super::blocks::{Crossing, Schedule, adjoint, load_square, store_square};
use super::rotations::{Pivots, Rotations};
use crate::matrix::{MatrixMut, Scalar, VectorMut};
use crate::simd::{InstructionSet, Mask, OneLane, Simd, Span, with_simd};

/// How many columns a block has.
pub fn block_width<T: Scalar>() -> usize {
    InstructionSet::selected().lanes::<T>()
}

/// A Hermitian matrix on its way to diagonal form. Everything is padded with zeros to whole blocks.
#[derive(Clone, Copy)]
pub struct Problem<'a, T: Scalar> {
    /// Both triangles. What lies on its diagonal means nothing.
    pub a: MatrixMut<'a, T>,
    pub diagonal: VectorMut<'a, T::Real>,
    /// The product of the rotations. It has no rows if it is not wanted.
    pub vectors: MatrixMut<'a, T>,
    pub tolerance: T::Real,
}

impl<T: Scalar> Problem<'_, T> {
    /// Whether the entry in column `p` and row `q` needs no rotation.
    #[inline]
    pub fn is_negligible(self, p: usize, q: usize) -> bool {
        !self.pivot(p, q).needs_rotation(OneLane, self.tolerance).any()
    }

    #[inline(always)]
    fn pivot(self, p: usize, q: usize) -> Pivots<T, OneLane> {
        Pivots {
            first: OneLane.splat(self.diagonal.get(p)),
            second: OneLane.splat(self.diagonal.get(q)),
            off_diagonal: OneLane.splat(self.a.get(q, p)),
        }
    }

    /// Clears the entry in column `p` and row `q`. Of the two rows, only the part in the columns
    /// `mirrored` is brought up to date.
    pub fn rotate(self, p: usize, q: usize, mirrored: Range<usize>) {
        let mut pivot = self.pivot(p, q);
        let rotation = pivot.diagonalize(OneLane, Mask::of_range(OneLane, 0..1));
        let (tangent, cosine) = (rotation.tangent.sum(), rotation.cosine.sum());
        self.diagonal.set(p, pivot.first.sum());
        self.diagonal.set(q, pivot.second.sum());
        with_simd!(|simd| {
            let rotation = Rotations { tangent: simd.splat(tangent), cosine: simd.splat(cosine) };
            for matrix in [self.a, self.vectors] {
                let (x, y) = (matrix.column(p), matrix.column(q));
                for start in (0..matrix.rows()).step_by(simd.lanes::<T>()) {
                    let span = Span::full(simd, start);
                    let (new_x, new_y) = rotation.of_columns(span.load(x), span.load(y));
                    span.store(x, new_x);
                    span.store(y, new_y);
                }
            }
        });
        for (i, j) in [(p, p), (p, q), (q, p), (q, q)] {
            self.a.set(i, j, T::ZERO);
        }
        for j in mirrored {
            self.a.set(p, j, self.a.get(j, p).conjugate());
            self.a.set(q, j, self.a.get(j, q).conjugate());
        }
    }

    /// Rotates each column of the block that starts at `first` with each of the block at `second`,
    /// where that is needed. Of the rows of the two blocks, only the part in those columns is brought
    /// up to date. Returns the number of rotations.
    pub fn rotate_blocks(
        self,
        first: usize,
        second: usize,
        schedule: &mut Schedule<T::Real>,
    ) -> usize {
        with_simd!(|simd| {
            let mut crossing = Crossing::load(simd, self.a, self.diagonal, [first, second]);
            if !crossing.needs_rotation(self.tolerance) {
                return 0;
            }
            let count = crossing.rotate(self.tolerance, schedule);
            for matrix in [self.a, self.vectors] {
                schedule.apply(simd, matrix, [first, second]);
            }
            crossing.store(self.a, self.diagonal, [first, second]);
            count
        })
    }

    /// Brings the rows of the block that starts at `start` up to date in whole blocks of `columns`.
    pub fn mirror(self, start: usize, columns: Range<usize>) {
        with_simd!(|simd| {
            let lanes = simd.lanes::<T>();
            for other in columns.clone().step_by(lanes).filter(|&j| j != start) {
                let square = adjoint(load_square(simd, self.a, other, start));
                store_square(simd, self.a, start, other, &square);
            }
        })
    }
}
