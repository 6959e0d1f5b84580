//! The matrix product (`gemm` and `gemmt`).
//!
//! Blocks of A are packed to stay in the second-level cache, a few columns of B stay in the first,
//! and a tile of C in registers (after Goto and van de Geijn). Each entry of C is summed in the same
//! order however the work is cut up, packed or shared, so only the instruction set affects its bits.
//! A complex product is four real ones on the planes.
//!
//! A tile leaves out the first and last terms for which its rows of A or its columns of B are zero.
//! A triangular, band or block diagonal factor thus costs only what its envelope holds, and a zero
//! there need not pass on a NaN of the other factor.

mod blocks;
mod tile;

pub use tile::COLUMNS as TILE_COLUMNS;

use super::vector::{copy_matrix, dot};
use crate::matrix::{Matrix, MatrixMut, MatrixView, Part, Real, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::blas::GEMM_IN_PLACE_COLUMNS;

/// A factor of a product: a view, perhaps conjugated.
#[derive(Clone, Copy)]
pub struct Factor<'a, T: Scalar> {
    entries: Matrix<'a, T>,
    conjugated: bool,
}

impl<'a, T: Scalar, const W: bool> From<MatrixView<'a, T, W>> for Factor<'a, T> {
    #[inline]
    fn from(a: MatrixView<'a, T, W>) -> Self {
        Self { entries: a.read(), conjugated: false }
    }
}

/// conj(A) as a factor.
#[inline]
pub fn conjugate<T: Scalar, const W: bool>(a: MatrixView<T, W>) -> Factor<T> {
    Factor { entries: a.read(), conjugated: true }
}

/// A* as a factor.
#[inline]
pub fn adjoint<T: Scalar, const W: bool>(a: MatrixView<T, W>) -> Factor<T> {
    conjugate(a.transposed())
}

/// What becomes of C.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    /// C ← A·B. C is not read.
    Set,
    /// C ← C + A·B.
    Add,
    /// C ← C − A·B.
    Subtract,
}

/// Updates C with A·B. C shares no entry with A or B. Any strides serve, and it cannot fail: without
/// memory it is only slower.
#[inline]
pub fn gemm<'a, T: Scalar>(
    c: MatrixMut<T>,
    update: Update,
    a: impl Into<Factor<'a, T>>,
    b: impl Into<Factor<'a, T>>,
    ws: &Workspace,
) {
    multiply_factors(c, Part::Full, update, a.into(), b.into(), ws);
}

/// The same for the [`Part::Lower`] or [`Part::Upper`] triangle of C. The rest is not touched.
#[inline]
pub fn gemmt<'a, T: Scalar>(
    c: MatrixMut<T>,
    part: Part,
    update: Update,
    a: impl Into<Factor<'a, T>>,
    b: impl Into<Factor<'a, T>>,
    ws: &Workspace,
) {
    multiply_factors(c, part, update, a.into(), b.into(), ws);
}

/// B ← A·B for a square A, a panel of columns at a time. If memory is refused, `work` holds one.
pub fn multiply_in_place<T: Scalar>(
    a: Matrix<T>,
    b: MatrixMut<T>,
    work: VectorMut<T>,
    ws: &Workspace,
) {
    let ws = &ws.scope();
    let panel =
        ws.matrix(b.rows(), b.cols().clamp(1, GEMM_IN_PLACE_COLUMNS)).unwrap_or(work.as_column());
    for j in (0..b.cols()).step_by(panel.cols()) {
        let columns = b.block(.., j..b.cols().min(j + panel.cols()));
        let old = panel.block(.., ..columns.cols());
        copy_matrix(old, columns.read());
        gemm(columns, Update::Set, a, old, ws);
    }
}

fn multiply_factors<T: Scalar>(
    c: MatrixMut<T>,
    part: Part,
    update: Update,
    a: Factor<T>,
    b: Factor<T>,
    ws: &Workspace,
) {
    let sign = |negative: bool| {
        if negative { -T::Real::ONE } else { T::Real::ONE }
    };
    let (outer, keep) = (sign(update == Update::Subtract), update != Update::Set);
    let (left, right) = (outer * sign(a.conjugated), sign(b.conjugated));
    let (a, b) = (a.entries, b.entries);
    multiply_real(c.re(), part, keep, outer, a.re(), b.re(), ws);
    if T::IS_COMPLEX {
        multiply_real(c.re(), part, true, -left * right, a.im(), b.im(), ws);
        multiply_real(c.im(), part, keep, left, a.im(), b.re(), ws);
        multiply_real(c.im(), part, true, outer * right, a.re(), b.im(), ws);
    }
}

/// C ← sign·A·B, added to the old C if `keep`.
fn multiply_real<R: Real>(
    c: MatrixMut<R>,
    part: Part,
    keep: bool,
    sign: R,
    a: Matrix<R>,
    b: Matrix<R>,
    ws: &Workspace,
) {
    assert!(a.rows() == c.rows() && b.cols() == c.cols() && a.cols() == b.rows());
    assert!(part != Part::Hessenberg);
    if c.is_empty() {
        return;
    }
    if c.has_contiguous_columns() && a.cols() > 0 {
        blocks::Product { c, corner: (0, 0), part, keep, sign, a, b }.run(ws);
    } else if c.col_stride() == 1 && a.cols() > 0 {
        let (c, a, b) = (c.transposed(), b.transposed(), a.transposed());
        multiply_real(c, part.transposed(), keep, sign, a, b, ws);
    } else {
        for j in 0..c.cols() {
            for i in part.rows(j, c.rows()) {
                let old = if keep { c.get(i, j) } else { R::ZERO };
                c.set(i, j, old + sign * dot(a.row(i), b.column(j)));
            }
        }
    }
}

#[cfg(test)]
mod tests;
