//! Sign-symmetric tridiagonal matrices.
