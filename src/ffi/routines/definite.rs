//! Symmetric-definite pencils.
