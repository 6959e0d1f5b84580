//! The singular value decomposition A = U·Σ·V*.
//!
//! | shape | method |
//! |---|---|
//! | small | [`small`]: Golub and Reinsch's, with EISPACK's order and signs |
//! | large | [`large`]: blocked bidiagonalisation, then divide and conquer |
//! | many more rows than columns | [`tall`]: a QR factorisation, then one of those |
//! | fewer rows than columns | [`wide`]: the transposed problem |
//!
//! If memory is refused, [`in_place`] serves for any shape. [`grading`] tells which matrices have
//! small singular values worth keeping, and [`precondition`] sees to those.

mod bidiagonal;
mod bidiagonalize;
mod bulge;
mod direct;
mod divide_conquer;
pub mod driver;
mod grading;
mod in_place;
#[allow(unsafe_code)]
mod kernels;
pub mod lanewise;
mod large;
mod pivoted_qr;
mod precondition;
mod problem;
mod qr_iteration;
mod root_free;
mod signs;
mod small;
mod sturm;
mod tall;
#[cfg(test)]
mod tests;
mod tsqr;
mod unblocked;
mod wide;
mod zero_shift;
