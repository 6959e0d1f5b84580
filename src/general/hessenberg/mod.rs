//! The steps around the QR iteration: balancing, reduction to Hessenberg form, and the ways back.
//!
//! Each step works on the `active` rows and columns, EISPACK's `low` to `igh`, outside which the
//! matrix is already upper triangular. Balancing and the reductions expect finite entries.

mod balance;
mod band_balance;
pub mod checked;
mod elimination;
mod householder;
mod inverse_iteration;
mod lr;
mod shifted_solve;
mod sizes;
mod steps;
#[cfg(test)]
mod tests;

pub use balance::{
    EVEN_RATIO, balance, equilibrate, isolate, unbalance, undo_permutation, undo_scaling,
};
pub use band_balance::Band;
pub use checked::active_range;
pub use elimination::{
    Eliminations, HARMLESS_ORDER, is_harmless, reduce_by_elimination, reduce_small,
};
pub use householder::{Reflections, reduce_by_reflections};
pub use inverse_iteration::{Eigenvalues, Found, InverseIteration};
pub use lr::{Sweeps, lr_eigenvalues, lr_eigenvalues_within};
pub use sizes::{sizes, sum_of_sizes};
pub use steps::{is_hessenberg, length_without_zeros};
