//! The crossovers and block sizes of `general`.
