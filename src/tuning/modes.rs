//! The block sizes of the search for a band pencil's modes.

/// Vectors in a Lanczos block. Four fill an AVX2 register and share each pass over the factor; eight
/// would need half as many vectors again to converge.
pub const BLOCK: usize = 4;

/// Rows that a product takes at a time, so that their 8 KiB of a block stay in the first-level cache.
pub const CHUNK_ROWS: usize = 256;

/// Pivots whose updates of the front are made in one pass, once the band has `PANEL_FROM_WIDTH`
/// subdiagonals. In a narrower one they would hardly overlap.
pub const PANEL: usize = 4;
pub const PANEL_FROM_WIDTH: usize = 8;

/// Columns of the band that enter the front together, so that each diagonal is read in runs.
pub const COLUMNS_LOADED: usize = 16;

/// The most modes that are sought from one shift. Orthogonalisation grows with their square, and a
/// further slice costs about ten factorisations.
pub const SLICE_MODES: usize = 32;

/// Up to this many lowest modes are sought without counting first.
pub const LOWEST_MODES: usize = 48;

/// So many unwanted modes beside the `wanted` ones cost less to find than to cut off by bisection.
pub const fn surplus_modes(wanted: usize) -> usize {
    4 + wanted / 8
}

/// The vectors that the Lanczos basis has beyond the `modes` that it must hold. Fewer would restart
/// too often; more would not fit 20 modes of a million unknowns into a gigabyte.
pub const fn extra_vectors(modes: usize) -> usize {
    if modes < 28 { 32 } else { 48 }
}

/// Columns that are made B-orthogonal to the earlier ones by one matrix product.
pub const ORTHOGONALIZED_COLUMNS: usize = 24;

/// From this order a band matrix's selected pairs may come from Lanczos's method. Below it the
/// reduction to tridiagonal form takes under a millisecond or two.
pub const LANCZOS_FROM_ORDER: usize = 1000;

/// Whether Lanczos's method, at O(n) a pair, beats that reduction, at O(n²) for any number of pairs.
pub const fn prefers_lanczos(order: usize, pairs: usize) -> bool {
    order >= LANCZOS_FROM_ORDER && pairs <= order / 200
}
