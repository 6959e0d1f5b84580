//! Symmetric and Hermitian matrices: Householder's reduction to tridiagonal form, and the way back.
//!
//! EISPACK reduces the rows of the lower triangle from the last up. Those are the columns of the
//! upper triangle of Aᵀ, which is the matrix that the code here reduces; the reflections of A itself
//! are the conjugates of its.

mod decoupling;
pub mod driver;
pub mod in_place;
pub mod lanewise;
mod ordering;
mod panel;
pub mod reduction;
mod reflectors;
mod route;
pub mod small;
pub mod storage;
pub mod tridiagonal;
mod unblocked;
