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
mod train;
mod vectors;

use std::ops::{Range, RangeInclusive};

pub use block::Block;
use block::{block_before, standardize, widened};
pub use vectors::multiply_by_eigenvectors;

use crate::kernels::schur::{Similarity, has_colliding_columns};
use crate::kernels::vector::{copy_matrix, copy_part, largest_in, scale};
use crate::kernels::{SMALL_ORDER, Workspace};
use crate::matrix::simd::{Simd, with_simd};
use crate::matrix::{Complex, Error, MatrixMut, Part, Result, Scalar, Scaling, VectorMut};

/// Orders at which the iteration with vectors repays aligned copies of its matrices.
const fn aligned_orders<T: Scalar>() -> RangeInclusive<usize> {
    if T::IS_COMPLEX { 4..=48 } else { 7..=48 }
}

/// Stores the eigenvalues of `h`, which is destroyed, in `w`.
pub fn eigenvalues<T: Scalar>(
    h: MatrixMut<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    ws: &Workspace,
) -> Result {
    let (on, ws) = (Similarity::without_vectors(h), &ws.scope());
    triangularize(aligned_copy(on, ws).unwrap_or(on), active, w, ws)?;
    Ok(())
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
    let (given, ws) = (Similarity { h, z }, &ws.scope());
    let on = aligned_copy(given, ws).unwrap_or(given);
    let size = triangularize(on, active, w, ws)?;
    vectors::multiply_given_size(on.h, size, on.z, ws);
    if !on.z.aliases(z) {
        copy_matrix(z, on.z.block(..z.rows(), ..).read());
    }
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

/// Copies whose columns start on cache lines, with Z padded to whole registers, where that pays. A
/// store to them never overlaps the next column, which would hold up its loads.
fn aligned_copy<'a, T: Scalar>(on: Similarity<T>, ws: &'a Workspace) -> Option<Similarity<'a, T>> {
    let (h, z, n) = (on.h.read(), on.z.read(), on.h.rows());
    let is_crowded = n <= multishift::crossover::<T>() && has_colliding_columns(h);
    if !(is_crowded || (on.has_vectors() && aligned_orders::<T>().contains(&n))) {
        return None;
    }
    let rows = z.rows().next_multiple_of(with_simd!(|simd| simd.lanes::<T>()));
    let copy = Similarity { h: ws.matrix(n, n).ok()?, z: ws.matrix(rows, n).ok()? };
    copy_part(copy.h, T::Real::ONE, h, Part::Hessenberg);
    copy_matrix(copy.z.block(..z.rows(), ..), z);
    Some(copy)
}

/// Scales the active block if need be, and runs the iteration that suits its order. Returns the
/// largest entry that H had.
fn triangularize<T: Scalar>(
    on: Similarity<T>,
    active: Range<usize>,
    w: VectorMut<Complex<T::Real>>,
    ws: &Workspace,
) -> Result<T::Real> {
    let (h, n) = (on.h, on.h.rows());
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
    outcome.map(|()| largest)
}
