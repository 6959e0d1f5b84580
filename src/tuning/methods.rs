//! The crossovers and block sizes of `methods`.

/// Columns of an LU factorisation that are eliminated between two matrix products: enough for the
/// product's full speed, and few enough for the panel to stay in cache.
pub const LU_PANEL: usize = 32;
