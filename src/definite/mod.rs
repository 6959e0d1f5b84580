//! Hermitian-definite pencils, which the Cholesky factor of B turns into Hermitian matrices. A real
//! Hermitian matrix is a symmetric one.

pub mod band;
pub mod cholesky;
mod congruence;
pub mod driver;
mod form;
pub mod in_place;
#[cfg(test)]
mod tests;
mod triangles;
mod unblocked;

pub use form::Form;
