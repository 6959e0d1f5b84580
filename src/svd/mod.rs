//! The singular value decomposition A = U·Σ·Vᵀ.
//!
//! | columns | rows | method |
//! |---|---|---|
//! | up to 32 | up to 128 | [`small`]: Golub and Reinsch's, with EISPACK's order and signs |
//! | up to 32 | more | [`thin`]: the rows are folded into 2n, then the same |
//! | up to 44 | n to 2n | [`small`] again |
//! | more | n to 2n | [`large`]: blocked bidiagonalisation, then divide and conquer |
//! | more | more | [`tall`]: a QR factorisation, then a square problem |
//! | more | fewer | [`wide`]: an LQ factorisation, then a square problem |
//!
//! If memory is refused, [`in_place`] serves for any shape.

mod bidiagonalize;
mod bulge;
mod divide_conquer;
pub mod driver;
mod in_place;
#[allow(unsafe_code)]
mod kernels;
mod large;
mod qr_iteration;
mod small;
mod tall;
#[cfg(test)]
mod tests;
mod thin;
mod wide;

use crate::blas::gemm::{Update, gemm};
use crate::blas::gemv::gemv_adjoint;
use crate::blas::vector::{copy_matrix, copy_part};
use crate::matrix::{Error, Matrix, MatrixMut, Part, Real, Result, VectorMut};
use crate::runtime::{SMALL_ORDER, Workspace};

/// What is wanted of U.
#[derive(Clone, Copy)]
pub enum Left<'a, R: Real> {
    Nothing,
    /// U itself, in [`Problem::work`].
    Vectors,
    /// Uᵀ·B in the first n rows of this B, and below them the coordinates of the rest of B.
    /// It has max(m, n) rows, of which those past m are zero.
    Applied(MatrixMut<'a, R>),
}

/// The decomposition of `factor`·`a`, an m×n matrix with n > 0 whose entries are finite and not far
/// from 1, and where its results go.
#[derive(Clone, Copy)]
pub struct Problem<'a, R: Real> {
    pub a: Matrix<'a, R>,
    pub factor: R,
    /// m×n entries that may be overwritten. They may be those of `a`.
    pub work: MatrixMut<'a, R>,
    pub left: Left<'a, R>,
    /// The n singular values.
    pub w: VectorMut<'a, R>,
    /// n×n. It may start where `a` does, or `work` unless that is to hold U.
    pub v: Option<MatrixMut<'a, R>>,
    /// n entries that may be overwritten.
    pub scratch: VectorMut<'a, R>,
}

impl<'a, R: Real> Problem<'a, R> {
    /// Fails only if the iteration reaches its limit.
    pub fn solve(self, ws: &Workspace) -> Result {
        let (m, n) = (self.a.rows(), self.a.cols());
        let method = match n <= SMALL_ORDER {
            _ if m == 0 => return in_place::solve(self),
            true if m <= thin::UNFOLDED_ROWS => small::solve,
            true => thin::solve,
            false if n <= small::MOST_COLUMNS && (n..tall::ASPECT * n).contains(&m) => small::solve,
            false if m < n => wide::solve,
            false if m < tall::ASPECT * n => large::solve,
            false => tall::solve,
        };
        // Each method takes its memory before it changes anything.
        match method(self, &ws.scope()) {
            Err(Error::OutOfMemory) => in_place::solve(self),
            outcome => outcome,
        }
    }

    /// Writes the scaled matrix to `to`, which may be `a` itself.
    fn load(self, to: MatrixMut<R>) {
        if !to.aliases(self.a) || self.factor != R::ONE {
            copy_part(to, self.factor, self.a, Part::Full);
        }
    }

    /// The same outputs for the matrix `a`, which may be overwritten.
    fn with_matrix(self, a: MatrixMut<'a, R>) -> Self {
        Self {
            a: a.read(),
            factor: R::ONE,
            work: a,
            left: match self.left {
                Left::Applied(b) => Left::Applied(b.block(..a.rows(), ..)),
                left => left,
            },
            ..self
        }
    }

    /// Room for the bidiagonal form, whose diagonal becomes the singular values.
    fn bidiagonal(self) -> Bidiagonal<'a, R> {
        Bidiagonal { d: self.w, e: self.scratch }
    }
}

impl<'a, R: Real> Left<'a, R> {
    fn right_hand_sides(self) -> Option<MatrixMut<'a, R>> {
        match self {
            Self::Applied(b) => Some(b),
            _ => None,
        }
    }
}

/// An upper bidiagonal matrix.
#[derive(Clone, Copy)]
struct Bidiagonal<'a, R: Real> {
    d: VectorMut<'a, R>,
    /// `e[j]` lies above `d[j]`, and `e[0]` is not part of the matrix.
    e: VectorMut<'a, R>,
}

/// The first n rows of B ← Xᵀ times them, through a `strip` of n rows and any number of columns.
fn project<R: Real>(b: MatrixMut<R>, x: Matrix<R>, strip: MatrixMut<R>, ws: &Workspace) {
    for first in (0..b.cols()).step_by(strip.cols().max(1)) {
        let part = b.block(..x.rows(), first..b.cols().min(first + strip.cols()));
        let strip = strip.block(.., ..part.cols());
        copy_matrix(strip, part.read());
        // One column does not repay the packing of Xᵀ.
        if part.cols() == 1 {
            gemv_adjoint(part.column(0), x, strip.column(0).read());
        } else {
            gemm(part, Update::Set, x.transposed(), strip, ws);
        }
    }
}
