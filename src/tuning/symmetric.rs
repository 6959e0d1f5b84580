//! The crossovers and block sizes of `symmetric`.
