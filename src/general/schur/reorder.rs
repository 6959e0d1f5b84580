//! Reordering of a Schur form (LAPACK's `trsen` and `trexc`).
//!
//! Each selected block is swapped with its upper neighbours until it joins those before it, at O(n)
//! a swap. The leading Schur vectors then span the invariant subspace of the selected eigenvalues.

use super::block::{block_before, standardize_all, unscale_form};
use super::swap::swap_blocks;
use crate::blas::vector::largest_in;
use crate::general::kernels::schur::Similarity;
use crate::general::scaling::scale_into_range;
use crate::matrix::{Complex, MatrixMut, Part, Scalar, VectorMut};

/// What became of a selection.
#[derive(Clone, Copy, Debug)]
pub struct Reordered {
    /// How many eigenvalues were selected, with both of each conjugate pair.
    pub selected: usize,
    /// False if a swap was refused, which left some of them behind.
    pub is_complete: bool,
}

/// Moves the selected eigenvalues of the finite Schur form `t` to its top, and keeps their order and
/// that of the others. T ← U*·T·U in standard form, Q ← Q·U, and `w` gets the eigenvalues.
///
/// `is_selected` is asked once about each row of the form as it was given, in order, and before `w`
/// is written. A conjugate pair is selected if either of its rows is.
pub fn reorder<T: Scalar>(
    t: MatrixMut<T>,
    q: Option<MatrixMut<T>>,
    w: VectorMut<Complex<T::Real>>,
    mut is_selected: impl FnMut(usize) -> bool,
) -> Reordered {
    let (on, n) = (Similarity::schur_form(t, q), t.rows());
    let scaling = scale_into_range(t, largest_in(t.read(), Part::Hessenberg), Part::Hessenberg);
    let (mut selected, mut is_complete, mut row) = (0, true, 0);
    while row < n {
        let is_pair = row + 1 < n && block_before(t.read(), row + 2).len() == 2;
        let len = 1 + usize::from(is_pair);
        if is_selected(row) | (is_pair && is_selected(row + 1)) {
            is_complete = is_complete && raise(on, row, len, selected);
            selected += len;
        }
        row += len;
    }
    standardize_all(on, w);
    unscale_form(on, scaling, w);
    Reordered { selected, is_complete }
}

/// Moves the block of `len` rows from `row` up to row `top`, unless a swap is refused.
fn raise<T: Scalar>(on: Similarity<T>, mut row: usize, len: usize, top: usize) -> bool {
    while row > top {
        let above = block_before(on.h.read(), row);
        if !swap_blocks(on, above.start..row + len, above.len()) {
            return false;
        }
        row = above.start;
    }
    true
}
