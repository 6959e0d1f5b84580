//! The crossovers and block sizes of `pencil`.

/// Up to this order, single transformations of an interleaved copy are faster than blocks of them.
pub const INTERLEAVED_UP_TO: usize = 96;

/// A non-normal band gets them at any order, for its digits, if its order is this many times its half-width
/// or more.
pub const NON_NORMAL_BAND_SHARE: usize = 4;

/// Above this order the Hessenberg-triangular reduction has wider panels. They save passes over the
/// matrices, but a column waits for all chains of rotations before it.
pub const WIDE_PANEL_ABOVE: usize = 200;

/// Columns in such a panel.
pub const fn reduction_panel(order: usize) -> usize {
    if order <= WIDE_PANEL_ABOVE { 16 } else { 32 }
}

/// Rows of A in one task of that reduction, while a single chain is applied.
pub const REDUCTION_TASK_ROWS: usize = 128;

/// Blocks up to this order are their own window, as double shifts in the cache are faster for them.
pub const MULTISHIFT_ABOVE: usize = 72;

/// The bulges of a sweep and the order of the window for early deflation, for a pencil of this order.
/// A larger window saves sweeps, but its own cost grows as the cube of its order.
pub const fn bulges_and_window(order: usize) -> (usize, usize) {
    match order {
        0..=150 => (6, 16),
        151..=350 => (12, 32),
        351..=700 => (16, 48),
        701..=950 => (24, 72),
        _ => (32, 96),
    }
}

/// No sweep follows an early deflation that split off this percentage of its window.
pub const ENOUGH_DEFLATED: usize = 25;

/// Early deflation ends once a block for every so many rows of the window has failed to converge, one
/// after the other. They come roughly in order of convergence, so the rest would seldom repay the
/// swaps that bring them down.
pub const ROWS_PER_MISS: usize = 5;

/// The order of the window in which a Schur form is reordered. Half of it moves through the other half,
/// for which matrix products of this order are fast and the swaps stay in the cache.
pub const REORDER_WINDOW: usize = 64;

/// The size of one column of a strip that chains of transformations cross: four cache lines.
pub const STRIP_BYTES: usize = 256;

/// Steps that a chain takes before the next one follows: few enough for the first-level cache.
pub const CHAIN_STRIDE: usize = 32;

/// Eigenvectors in a panel of a large pencil, enough for a fast matrix product. A conjugate pair
/// counts as one.
pub const VECTOR_PANEL: usize = 32;

/// Rows that back-substitution solves between two matrix products, or one more where that keeps a
/// pair together.
pub const SUBSTITUTION_ROWS: usize = 32;
