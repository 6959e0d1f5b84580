//! The crossovers and block sizes of `runtime`.
