//! The steps around the QR iteration: balancing, reduction to Hessenberg form, and the ways back.
//!
//! Each step works on the `active` rows and columns, EISPACK's `low` to `igh`, outside which the
//! matrix is already upper triangular. Balancing and the reductions expect finite entries.

mod balance;
pub mod checked;
mod elimination;
mod householder;
mod inverse_iteration;
mod lr;
mod shifted_solve;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub use balance::{balance, equilibrate, isolate, unbalance, undo_exchanges, undo_scaling};
pub use checked::active_range;
pub use elimination::{Eliminations, reduce_by_elimination, reduce_small};
pub use householder::{Reflections, reduce_by_reflections};
pub use inverse_iteration::{Eigenvalues, Found, InverseIteration};
pub use lr::{Sweeps, lr_eigenvalues, lr_eigenvalues_within};

use crate::matrix::{Matrix, MatrixMut, Scalar};

/// A matrix of up to this size stays in the second-level cache, where one pass for each step is
/// faster than panels and matrix products.
const CACHED_BYTES: usize = 512 << 10;

/// The steps of a reduction. Step k clears column k − 1 below row k.
#[inline(always)]
fn steps(active: &Range<usize>) -> Range<usize> {
    let first = active.start + 1;
    first..first.max(active.end.saturating_sub(1))
}

/// Whether `a` is small enough to be worked on a step at a time.
#[inline(always)]
fn fits_cache<T: Scalar>(a: Matrix<T>) -> bool {
    a.rows() * a.cols() <= CACHED_BYTES / size_of::<T>()
}

/// Calls `body` with `a` and `active`, which the compiler then knows if they are the whole of a
/// matrix of order 3 or 4. Loops that short cost more than what is in them, unless they are unrolled.
#[inline(always)]
fn unrolled_if_tiny<T: Scalar, O>(
    a: MatrixMut<T>,
    active: Range<usize>,
    body: impl Fn(MatrixMut<T>, Range<usize>) -> O,
) -> O {
    match (active.start, active.end, a.cols()) {
        (0, 3, 3) => body(a.block(..3, ..3), 0..3),
        (0, 4, 4) => body(a.block(..4, ..4), 0..4),
        _ => body(a, active),
    }
}
