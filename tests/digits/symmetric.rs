//! Tiny vector components, and graded symmetric and tridiagonal matrices.
