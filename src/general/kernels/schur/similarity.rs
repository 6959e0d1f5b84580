//! The matrices that a similarity transformation acts on.

use std::ops::Range;

use crate::matrix::{MatrixMut, Scalar};
use crate::simd::Simd;
use crate::transforms::small_reflector::Reflector;

/// What the QR iteration is to find.
#[derive(Clone, Copy, PartialEq)]
pub enum Job {
    Eigenvalues,
    /// The eigenvalues alone, with the bits that they have in the Schur form.
    SchurEigenvalues,
    SchurForm,
}

/// H ← P*·H·P and Z ← Z·P. Both have contiguous columns, equally many.
#[derive(Clone, Copy)]
pub struct Similarity<'a, T: Scalar> {
    /// Square. Its entries below the subdiagonal are never touched.
    pub h: MatrixMut<'a, T>,
    /// Has no rows if no vectors are wanted.
    pub z: MatrixMut<'a, T>,
    pub job: Job,
    /// Whether H is known to have come from a full matrix, with rounding errors all over that.
    pub was_full: bool,
}

impl<'a, T: Scalar> Similarity<'a, T> {
    /// For the Schur form, or for the eigenvalues alone if `z` has no rows.
    #[inline(always)]
    pub fn new(h: MatrixMut<'a, T>, z: MatrixMut<'a, T>) -> Self {
        Self {
            h,
            z,
            job: if z.rows() > 0 { Job::SchurForm } else { Job::Eigenvalues },
            was_full: false,
        }
    }

    /// For the Schur form, with or without its vectors.
    pub fn schur_form(h: MatrixMut<'a, T>, z: Option<MatrixMut<'a, T>>) -> Self {
        Self { job: Job::SchurForm, ..Self::new(h, z.unwrap_or(h.block(..0, ..))) }
    }

    /// For the eigenvalues of `h` alone.
    #[inline(always)]
    pub fn without_vectors(h: MatrixMut<'a, T>) -> Self {
        Self::new(h, h.block(..0, ..))
    }

    /// Whether the whole Schur form is wanted, and not just its diagonal blocks.
    #[inline(always)]
    pub fn keeps_form(self) -> bool {
        self.job == Job::SchurForm
    }

    /// The diagonal block in `rows`, cut off from the rest of H and from Z.
    #[inline(always)]
    pub fn window(self, rows: Range<usize>) -> Self {
        Self::without_vectors(self.h.block(rows.clone(), rows))
    }

    /// What must be kept up to date once the eigenvalues from row `end` on are known.
    #[inline(always)]
    pub fn unfinished(self, end: usize) -> Self {
        if self.keeps_form() { self } else { self.window(0..end) }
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
