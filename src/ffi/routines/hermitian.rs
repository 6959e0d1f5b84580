//! Hermitian matrices.
