//! The crossovers and block sizes of `blas`, `transforms` and the band kernels.

/// Terms of a product that are summed in registers before C is updated.
pub const GEMM_DEPTH: usize = 256;
/// Rows of a packed block of A: 256 KiB at full depth.
pub const GEMM_ROWS: usize = 128;
/// An A of up to this many entries is in the cache as it is.
pub const GEMM_UNPACKED_ENTRIES: usize = 64 * 64;
/// Columns of a product that overwrites its factor: enough to repay the packing of the other.
pub const GEMM_IN_PLACE_COLUMNS: usize = 256;

/// Each task of `symv` has at least the square of this many entries.
pub const SYMV_TASK_ORDER: usize = 256;

/// The fewest columns that repay a task its own packing of V.
pub const LARFB_TASK_COLUMNS: usize = 120;

/// Columns of a QR factorisation that are taken one at a time at the end of its recursion.
pub const QR_LEAF_WIDTH: usize = 8;

/// A tile of a band's bulge chase is this many steps of this many sweeps. It works on twice as many
/// pairs of blocks, which stay in the second-level cache.
pub const CHASE_TILE: usize = 12;

/// Sweeps of that chase whose reflectors join Q together, while a few rows of it stay in the
/// first-level cache.
pub const CHASE_BATCH: usize = 24;

/// Reflectors in a block that is applied to a matrix of this shape: more make faster products, but
/// waste work on the zeros of V and T.
pub const fn reflectors_per_block(rows: usize, cols: usize) -> usize {
    match if rows < 4 * cols { rows } else { 4 * cols } {
        ..=32 => 1,
        33..=160 => 16,
        161..=700 => 32,
        _ => 64,
    }
}

/// The most shares that the product of a reduction to band form is cut into. Each has its own sum.
pub const MOST_SYMM_SHARES: usize = 8;
/// Columns of tiles for each pair of shares.
pub const SYMM_TILES_PER_PAIR: usize = 40;
/// Fewer columns of tiles than this are one share.
pub const FEWEST_SYMM_TILES: usize = 10;

/// Rows of the chase's Q in one task.
pub const CHASE_Q_TASK_ROWS: usize = 64;
