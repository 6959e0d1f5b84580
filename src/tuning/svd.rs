//! The crossovers and block sizes of `svd`.
