//! Symmetric and Hermitian matrices.

pub mod back_transform;
