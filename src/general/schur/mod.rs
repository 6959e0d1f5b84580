//! From Hessenberg form to Schur form, eigenvalues and eigenvectors (LAPACK's `hseqr` and `trevc3`).
//!
//! `h` is upper Hessenberg in the rows and columns `active` and triangular outside them. Its
//! entries below the subdiagonal are neither read nor written. Matrices have contiguous columns.
//! Nothing here fails for lack of memory. After [`Error::NoConvergence`], the eigenvalues past its
//! index are right.

mod block;
mod double_shift;
mod early_deflation;
mod left_vectors;
mod multishift;
mod multishift_sweep;
mod nonnormality;
mod operands;
mod progress;
mod reorder;
mod rotation;
mod single_shift;
mod substitution;
mod swap;
mod vectors;

use std::ops::Range;

pub use block::Block;
use block::{standardize_all, unscale_form, widened};
pub use left_vectors::LeftVectors;
use operands::Operands;
pub use reorder::reorder;
pub use vectors::multiply_by_eigenvectors;

use super::kernels::schur::{Bordered, Similarity};
use crate::blas::vector::{copy_matrix, copy_part, largest_in, scale};
use crate::matrix::{Complex, Error, MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut};
use crate::runtime::Workspace;

/// Stores the eigenvalues of `h`, which is destroyed, in `w`.
pub fn eigenvalues<T: Scalar>(
    h: MatrixMut<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    triangularize(Operands::new(Similarity::without_vectors(h), ws), active, w, ws)?;
    Ok(())
}

/// The same, and Z ← Z·X for the eigenvectors X of `h`. Up to order 32, the eigenvalues have
/// the bits that [`eigenvalues`] gives them.
pub fn eigenpairs<T: Scalar>(
    h: MatrixMut<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    z: MatrixMut<T>,
    ws: &Workspace,
) -> Result {
    let vectors = Vectors { right: Some(z), left: None };
    eigensystem(Similarity::new(h, z), active, w, vectors, T::Real::ZERO, ws)
}

/// Where the eigenvectors go, if they are wanted.
#[derive(Clone, Copy)]
pub struct Vectors<'a, T: Scalar> {
    pub right: Option<MatrixMut<'a, T>>,
    pub left: Option<LeftVectors<'a, T>>,
}

impl<'a, T: Scalar> Vectors<'a, T> {
    /// The one that holds the reduction to Hessenberg form at the start. It must be unitary if there
    /// are left vectors.
    pub fn basis(self) -> Option<MatrixMut<'a, T>> {
        self.right.or(self.left.map(|left| left.z))
    }
}

/// The eigenvalues and any of their vectors, given H and the [`Vectors::basis`]. The bits of one side
/// do not depend on whether the other is wanted.
///
/// All of H has the rounding errors of numbers as large as `noise_scale`, which may be zero. Left
/// vectors destroy what lies below the subdiagonal too.
pub fn eigensystem<T: Scalar>(
    given: Similarity<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    vectors: Vectors<T>,
    noise_scale: T::Real,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let operands = Operands::new(given, ws);
    let (on, size) = (operands.on, triangularize(operands, active, w, ws)?);
    let (t, q) = (on.h, on.z.block(..given.z.rows(), ..).read());
    if let Some(left) = vectors.left {
        left.save(t, q);
    }
    if let Some(z) = vectors.right {
        vectors::multiply_given_size(t, size, noise_scale, on.z, ws);
        if !on.z.aliases(z) {
            copy_matrix(z, q);
        }
    }
    if let Some(left) = vectors.left {
        left.find(t, size, noise_scale, ws);
    }
    Ok(())
}

/// The same for a small real matrix that is bordered already and needs no scaling, given its largest
/// entry. The product goes to `z`.
#[inline(always)]
pub fn solve_bordered<R: Real>(
    on: Bordered<R>,
    size: R,
    noise_scale: R,
    w: VectorMut<Complex<R>>,
    z: Option<MatrixMut<R>>,
) -> Result {
    let Similarity { h, z: basis, .. } = on.similarity();
    double_shift::iterate_bordered(on, 0..h.rows(), size, w)?;
    if let Some(z) = z {
        vectors::multiply_small(h, size, noise_scale, basis, z);
    }
    Ok(())
}

/// H ← Q*·H·Q in standard Schur form and Z ← Z·Q. The subdiagonal is zero but in the blocks of a real
/// matrix's conjugate pairs, which have equal diagonal entries. H comes multiplied by `scaling`,
/// and the results do not.
pub fn schur_form<T: Scalar>(
    on: Similarity<T>,
    active: Range<usize>,
    scaling: Scaling<T::Real>,
    w: VectorMut<Complex<T::Real>>,
    ws: &Workspace,
) -> Result {
    let h = on.h;
    triangularize(Operands { on, bordered: None }, active, w, ws).inspect_err(|_| {
        copy_part(h, scaling.inverse, h.read(), Part::Hessenberg);
        scale(w, Complex::from_real(scaling.inverse));
    })?;
    standardize_all(on, w);
    unscale_form(on, scaling, w);
    Ok(())
}

/// Scales the active block if need be, and runs the iteration that suits its order. Returns the
/// largest entry that H had.
#[inline(always)]
fn triangularize<T: Scalar>(
    operands: Operands<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    ws: &Workspace,
) -> Result<T::Real> {
    let (h, n) = (operands.on.h, operands.on.h.rows());
    let largest = largest_in(h.read(), Part::Hessenberg);
    if !largest.finite() {
        w.fill(Complex::NAN);
        let argument = if T::IS_COMPLEX { "hr or hi" } else { "h" };
        return Err(Error::NotFinite { argument });
    }
    let (block, mut size) = (h.block(active.clone(), active.clone()), largest);
    if active.len() < n {
        for k in (0..active.start).chain(active.end..n) {
            w.set(k, widened(h.get(k, k)));
        }
        for k in (1..n.min(active.start + 1)).chain(active.end.max(1)..n) {
            h.set(k, k - 1, T::ZERO);
        }
        size = largest_in(block.read(), Part::Hessenberg);
    }
    // The rest of H meets only unitary transformations, and keeps its own scale.
    let scaling = Scaling::if_needed(size);
    if !scaling.is_none() {
        copy_part(block, scaling.factor, block.read(), Part::Hessenberg);
    }
    let (rows, size) = (active.clone(), scaling.apply(size));
    let outcome = operands.iterate(rows, size, w, ws);
    if !scaling.is_none() {
        copy_part(block, scaling.inverse, block.read(), Part::Hessenberg);
        let found = match outcome {
            Err(Error::NoConvergence { index }) => index..active.end,
            _ => active,
        };
        scale(w.part(found), Complex::from_real(scaling.inverse));
    }
    outcome.map(|()| largest)
}
