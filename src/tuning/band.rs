//! The crossovers and block sizes of `band`.

/// Up to this length, the rows of a band elimination are faster in scalar code.
pub const VECTOR_ELIMINATION_ABOVE: usize = 8;
/// Below this length, the reflections of a band QR step are faster in scalar code.
pub const VECTOR_REFLECTIONS_FROM: usize = 24;
