//! What each method is given, and where its results go.

use super::bidiagonal::Bidiagonal;
use crate::blas::gemm::{Update, adjoint, gemm};
use crate::blas::gemv::gemv_adjoint;
use crate::blas::vector::{copy_matrix, copy_part, largest_in, scale};
use crate::matrix::{Matrix, MatrixMut, Part, Result, Scalar, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::svd::STRIP_COLUMNS;

/// What is wanted of U.
#[derive(Clone, Copy)]
pub enum Left<'a, T: Scalar> {
    Nothing,
    /// U itself, in [`Problem::work`].
    Vectors,
    /// U*·B in the first n rows of this B, and below them the coordinates of the rest of B.
    /// It has max(m, n) rows, of which those past m are zero.
    Applied(MatrixMut<'a, T>),
}

/// The decomposition of a finite m×n matrix with n > 0.
#[derive(Clone, Copy)]
pub struct Problem<'a, T: Scalar> {
    pub a: Matrix<'a, T>,
    /// The largest |re| or |im| in `a`.
    pub size: T::Real,
    /// m×n entries that may be overwritten, or m×m for the full U. They may be those of `a`.
    pub work: MatrixMut<'a, T>,
    pub left: Left<'a, T>,
    /// The n singular values.
    pub w: VectorMut<'a, T::Real>,
    /// n×n. It may start where `a` does, or `work` unless that is to hold U.
    pub v: Option<MatrixMut<'a, T>>,
    /// n entries that may be overwritten.
    pub scratch: VectorMut<'a, T::Real>,
    /// Whether the values must descend. Otherwise a few columns get EISPACK's order and signs.
    pub sorted: bool,
}

impl<'a, T: Scalar> Problem<'a, T> {
    /// The same outputs for another matrix.
    pub fn with_matrix(self, a: Matrix<'a, T>) -> Self {
        Self { a, size: largest_in(a, Part::Full), ..self }
    }

    /// What keeps products of entries within range.
    pub fn scaling(self) -> Scaling<T::Real> {
        Scaling::if_needed(self.size)
    }

    /// Writes the scaled matrix to `to`, which may be `a` itself.
    pub fn load(self, to: MatrixMut<T>) {
        if !to.aliases(self.a) || !self.scaling().is_none() {
            copy_part(to, self.scaling().factor, self.a, Part::Full);
        }
    }

    /// Turns the singular values of the scaled matrix into those of `a`.
    pub fn unscale(self) {
        if !self.scaling().is_none() {
            scale(self.w, self.scaling().inverse);
        }
    }

    /// Where the bidiagonal form goes, whose diagonal becomes the singular values.
    pub fn bidiagonal(self) -> Bidiagonal<'a, T::Real> {
        Bidiagonal { d: self.w, e: self.scratch }
    }

    pub fn wants_u(self) -> bool {
        matches!(self.left, Left::Vectors)
    }

    /// B, which has no columns unless U* is to be applied.
    pub fn right_hand_sides(self) -> MatrixMut<'a, T> {
        match self.left {
            Left::Applied(b) => b,
            _ => self.work.block(.., ..0),
        }
    }

    /// Where the U of a square problem of order `k` goes, if anything is wanted of it.
    pub fn square_u(self, k: usize, ws: &'a Workspace) -> Result<Option<MatrixMut<'a, T>>> {
        Ok(match self.left {
            Left::Nothing => None,
            Left::Vectors => Some(self.work.block(..k, ..k)),
            Left::Applied(_) => Some(ws.matrix(k, k)?),
        })
    }

    /// Continues that U as the identity, to the size of `work`.
    pub fn extend_u(self, k: usize) {
        self.work.block(..k, k..).fill(T::ZERO);
        self.work.block(k.., ..k).fill(T::ZERO);
        self.work.block(k.., k..).set_identity();
    }

    /// What [`project`] needs for that U.
    pub fn strip(self, k: usize, ws: &'a Workspace) -> Result<MatrixMut<'a, T>> {
        ws.matrix(k, self.right_hand_sides().cols().min(self.a.cols()).min(STRIP_COLUMNS))
    }
}

/// The first n rows of B ← X* times them, through a `strip` of n rows and any number of columns.
pub fn project<T: Scalar>(b: MatrixMut<T>, x: Matrix<T>, strip: MatrixMut<T>, ws: &Workspace) {
    for first in (0..b.cols()).step_by(strip.cols().max(1)) {
        let part = b.block(..x.rows(), first..b.cols().min(first + strip.cols()));
        let strip = strip.block(.., ..part.cols());
        copy_matrix(strip, part.read());
        // One column does not repay the packing of X*.
        if part.cols() == 1 {
            gemv_adjoint(part.column(0), x, strip.column(0).read());
        } else {
            gemm(part, Update::Set, adjoint(x), strip, ws);
        }
    }
}
