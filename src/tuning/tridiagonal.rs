//! The crossovers and block sizes of `tridiagonal`.
