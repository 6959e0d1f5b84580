//! The crossovers and block sizes of `methods`.
