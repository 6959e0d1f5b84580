//! From Hessenberg form to Schur form, eigenvalues and eigenvectors.
//!
//! `h` is upper Hessenberg in the rows and columns `active` and triangular outside them. Its cells
//! below the subdiagonal are neither read nor written. Matrices have contiguous columns. Nothing here
//! fails for lack of memory. After [`Error::NoConvergence`], the eigenvalues past its index are right.

mod block;
mod double_shift;
mod early_deflation;
mod exchange;
mod multishift;
mod progress;
mod single_shift;
mod substitution;
mod vectors;

use std::ops::Range;

pub use block::Block;
use block::{block_before, standardize, widened};
pub use vectors::{multiply_by_eigenvectors, triangular_eigenvectors};

use crate::kernels::schur::Similarity;
use crate::kernels::vector::{copy_part, largest_in, scale};
use crate::kernels::{SMALL_ORDER, Workspace};
use crate::matrix::{Complex, Error, MatrixMut, Part, Result, Scalar, Scaling, VectorMut};

/// Stores the eigenvalues of `h`, which is destroyed, in `w`.
pub fn eigenvalues<T: Scalar>(
    h: MatrixMut<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    ws: &Workspace,
) -> Result {
    triangularize(Similarity::without_vectors(h), active, w, ws)
}

/// The same, and Z ← Z·X for the eigenvectors X of `h`. Up to [`SMALL_ORDER`], the eigenvalues have
/// the bits that [`eigenvalues`] gives them.
pub fn eigenpairs<T: Scalar>(
    h: MatrixMut<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    z: MatrixMut<T>,
    ws: &Workspace,
) -> Result {
    triangularize(Similarity { h, z }, active, w, ws)?;
    multiply_by_eigenvectors(h, z, ws);
    Ok(())
}

/// H ← Q*·H·Q in Schur form and Z ← Z·Q. The subdiagonal is zero but in the blocks of a real
/// matrix's conjugate pairs, which have equal diagonal entries.
pub fn schur_form<T: Scalar>(
    h: MatrixMut<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    z: MatrixMut<T>,
    ws: &Workspace,
) -> Result {
    let on = Similarity { h, z };
    triangularize(on, active.clone(), w, ws)?;
    for k in active.skip(1) {
        if block_before(h.read(), k + 1).len() == 2 {
            standardize(on, k - 1, w);
        }
    }
    Ok(())
}

/// Scales the active block if need be, and runs the iteration that suits its order.
fn triangularize<T: Scalar>(
    on: Similarity<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    ws: &Workspace,
) -> Result {
    let (h, n) = (on.h, on.h.rows());
    let mut size = largest_in(h.read(), Part::Hessenberg);
    if !size.finite() {
        w.fill(Complex::NAN);
        let argument = if T::IS_COMPLEX { "hr or hi" } else { "h" };
        return Err(Error::NotFinite { argument });
    }
    let block = h.block(active.clone(), active.clone());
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
    let outcome = if T::IS_COMPLEX && rows.len() <= SMALL_ORDER {
        single_shift::iterate(on, rows, size, w)
    } else {
        multishift::iterate(on, rows, size, w, ws)
    };
    if !scaling.is_none() {
        copy_part(block, scaling.inverse, block.read(), Part::Hessenberg);
        let found = match outcome {
            Err(Error::NoConvergence { index }) => index..active.end,
            _ => active,
        };
        scale(w.part(found), Complex::from_real(scaling.inverse));
    }
    outcome
}
