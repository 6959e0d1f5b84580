//! The matrices that a similarity transformation acts on.

use std::ops::Range;

use super::reflector::Reflector;
use crate::matrix::{MatrixMut, Scalar};
use crate::simd::Simd;

/// H ← P*·H·P and Z ← Z·P. Both have contiguous columns, equally many.
#[derive(Clone, Copy)]
pub struct Similarity<'a, T: Scalar> {
    /// Square. Its entries below the subdiagonal are never touched.
    pub h: MatrixMut<'a, T>,
    /// Has no rows if only eigenvalues are wanted.
    pub z: MatrixMut<'a, T>,
}

impl<'a, T: Scalar> Similarity<'a, T> {
    /// For the eigenvalues of `h` alone.
    #[inline(always)]
    pub fn without_vectors(h: MatrixMut<'a, T>) -> Self {
        let z = h.block(..0, ..);
        Self { h, z }
    }

    /// Whether the whole Schur form is wanted, and not just its diagonal blocks.
    #[inline(always)]
    pub fn has_vectors(self) -> bool {
        self.z.rows() > 0
    }

    /// The diagonal block in `rows`, cut off from the rest of H and from Z.
    #[inline(always)]
    pub fn window(self, rows: Range<usize>) -> Self {
        Self::without_vectors(self.h.block(rows.clone(), rows))
    }

    /// What must be kept up to date once the eigenvalues from row `end` on are known.
    #[inline(always)]
    pub fn unfinished(self, end: usize) -> Self {
        if self.has_vectors() { self } else { self.window(0..end) }
    }

    /// Applies a reflection of the rows and columns `plane` outside the diagonal block `block`.
    #[inline(always)]
    pub fn reflect_around<S: Simd>(
        self,
        simd: S,
        reflector: Reflector<T>,
        plane: Range<usize>,
        block: Range<usize>,
    ) {
        reflector.apply_left(simd, self.h.block(plane.clone(), block.end..));
        reflector.apply_right(simd, self.h.block(..block.start, plane.clone()));
        reflector.apply_right(simd, self.z.block(.., plane));
    }
}
