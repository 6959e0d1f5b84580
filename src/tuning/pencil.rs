//! The crossovers and block sizes of `pencil`.
