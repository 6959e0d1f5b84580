//! The crossovers and block sizes of `methods`.

/// Columns of an LU factorisation that are eliminated between two matrix products: enough for the
/// product's full speed, and few enough for the panel to stay in cache.
pub const LU_PANEL: usize = 32;

/// The smallest order at which Jacobi's method sweeps by blocks of columns. Below it, the padding to
/// whole registers costs more than the blocks save.
pub const JACOBI_BLOCKED_ORDER: usize = 12;

// Triangular matrices and definite pencils.

/// The largest triangle that is not halved: a strip of that many columns stays in the first-level
/// cache. It is a multiple of every register's lanes.
pub const TRSM_LEAF_ORDER: usize = 32;

/// Rows of X in one task of a triangular solve or product: enough to repay packing the triangle.
pub const TRSM_TASK_ROWS: usize = 128;

/// Up to this order, plain loops factor and reduce a definite pencil faster than it can be copied into
/// vector registers.
pub const DEFINITE_UNBLOCKED_UP_TO: usize = 9;

/// The orders above which the blocks of a congruence double. Larger blocks make faster products, but
/// both triangles of the diagonal ones are computed.
pub const CONGRUENCE_BLOCKS_DOUBLE_ABOVE: [usize; 2] = [320, 800];

/// A selection computes all vectors if more than one in this many are wanted.
pub const FEW: usize = 4;
