//! The crossovers and block sizes of `svd`.

/// Up to this many real columns the QR iteration is faster than divide and conquer.
pub const QR_ITERATION_UP_TO: usize = 44;
/// The same for complex columns, whose rotations cost twice as much.
pub const COMPLEX_QR_ITERATION_UP_TO: usize = 32;

/// Up to this many columns, a slab of rows stays in the first-level cache while it is factored.
pub const SLABS_UP_TO: usize = 32;

/// From this many rows on, a QR factorisation of `n` columns saves more than it costs.
pub const fn qr_first_from(n: usize) -> usize {
    if n <= SLABS_UP_TO { 4 * SLABS_UP_TO + 1 } else { 2 * n }
}

/// Slabs that are factored into one triangle. Their rounding errors add up, but joining two
/// triangles takes as long as several slabs.
pub const SLABS_PER_LEAF: usize = 128;

/// Rows that the blocked QR factorisation of `n` columns takes together: few suit the cache, but
/// each triangle is factored a second time.
pub const fn leaf_rows(n: usize) -> usize {
    if 24 * n * n > 1 << 16 { 24 * n } else { (1 << 16) / n }
}

/// Steps of the bidiagonalisation whose terms are subtracted by one matrix product.
pub const PANEL_WIDTH: usize = 16;
/// Up to this size, updating the rest of the matrix in every step costs less than a panel does.
pub const CACHED_BYTES: usize = 3 << 20;
/// Entries that make a share of a step's pass worth its own partial sum.
pub const PASS_TASK_ENTRIES: usize = 24_000;
/// The most tasks that share a pass, which memory soon limits.
pub const MOST_PASS_TASKS: usize = 8;

/// The most columns that divide and conquer leaves to the QR iteration, which is faster there.
pub const LEAF_COLUMNS: usize = 16;
/// The most subproblems that are solved side by side. Above them the merges themselves are shared.
pub const MOST_SUBPROBLEMS: usize = 16;
/// The fewest columns that make a subproblem worth a task.
pub const SUBPROBLEM_COLUMNS: usize = 100;

/// Right-hand sides that are multiplied by singular vectors together, which repays their packing.
pub const STRIP_COLUMNS: usize = 192;
/// Columns whose rows are interchanged together: few enough for the ways of the cache.
pub const INTERCHANGE_COLUMNS: usize = 8;
/// Rows that are reflected from the right together without workspace, through an array on the stack.
pub const STRIP_ROWS: usize = 128;

/// A row or column counts as small if the largest entry exceeds all of its own by this factor.
/// Random ones stay well within it, and ignoring less costs two or three digits at most.
pub const GRADED_FROM: f64 = 256.0;
/// From this factor between columns on, a QR factorisation saves enough digits for its fifth more time.
pub const STEEPLY_GRADED_FROM: f64 = 65536.0;
/// Up to this condition number, an error of ε‖A‖ leaves every singular value all but three digits.
pub const WELL_CONDITIONED_UP_TO: f64 = 1024.0;
/// A graded block takes shifts once its condition number is at most this times its order. Below
/// that, sweeps without a shift would take more than a few for each value.
pub const SHIFTS_UP_TO_CONDITION: usize = 64;
