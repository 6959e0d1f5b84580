//! The crossovers and block sizes of `band`.
