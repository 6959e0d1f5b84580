//! The crossovers and block sizes of `blas`.
