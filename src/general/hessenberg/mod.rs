//! The steps around the QR iteration: balancing, reduction to Hessenberg form, and the ways back.
//!
//! Each step works on the `active` rows and columns, EISPACK's `low` to `igh`, outside which the
//! matrix is already upper triangular. Balancing and the reductions expect finite entries.

mod balance;
mod elimination;
mod householder;
mod multipliers;
mod reflectors;

use std::ops::Range;

pub use balance::{balance, equilibrate, isolate, unbalance, undo_exchanges, undo_scaling};
pub use elimination::reduce_by_elimination;
pub use householder::reduce_by_reflections;
pub use multipliers::Eliminations;
pub use reflectors::Reflections;

use crate::matrix::{Error, Int, Result};

/// The rows `low` to `igh` of a matrix of order `n`, counted from 0.
pub fn active_range(low: Int, igh: Int, n: usize) -> Result<Range<usize>> {
    Error::require(low >= 1, "low", "is less than 1")?;
    Error::require(igh >= low, "igh", "is less than low")?;
    Error::require(igh as usize <= n, "igh", "exceeds the order")?;
    Ok(low as usize - 1..igh as usize)
}

/// The steps of a reduction. Step k clears column k − 1 below row k.
#[inline(always)]
fn steps(active: &Range<usize>) -> Range<usize> {
    let first = active.start + 1;
    first..first.max(active.end.saturating_sub(1))
}
