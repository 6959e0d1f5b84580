//! The crossovers and block sizes of `general`.

/// Up to this order, scalar elimination is done before vector code has set up its copy.
pub const SCALAR_ELIMINATION_UP_TO: usize = 5;
/// A matrix of up to this size stays in the second-level cache, where one pass for each step of a
/// reduction is faster than panels and matrix products.
pub const CACHED_BYTES: usize = 512 << 10;
/// Steps in a panel of the reduction by reflections. Wider ones spend more outside gemm.
pub const HOUSEHOLDER_PANEL: usize = 32;
/// Steps in a panel of the reduction by elimination, whose updates have half the rank.
pub const ELIMINATION_PANEL: usize = 48;
/// Fewer vectors than this do not repay the copying of such a panel to transform them.
pub const BLOCKED_ELIMINATION_VECTORS: usize = 8;

/// From this order, a QR iteration with vectors repays aligned copies of its matrices.
pub const ALIGNED_COPY_FROM: usize = 4;
/// Above this order it no longer does.
pub const ALIGNED_COPY_UP_TO: usize = 48;

/// Up to this order, a whole matrix is solved fastest by one bulge at a time.
pub const fn one_bulge_up_to(is_complex: bool, has_vectors: bool) -> usize {
    match (is_complex, has_vectors) {
        (true, _) => 96,
        (false, true) => 100,
        (false, false) => 128,
    }
}

/// A block of up to this order that multishift sweeps leave is finished faster by double shifts.
pub const fn multishift_above(is_complex: bool) -> usize {
    if is_complex { 75 } else { 100 }
}

/// The rows of the deflation window and the shifts of a sweep, for a matrix of this order.
pub const fn window_and_shifts(order: usize) -> (usize, usize) {
    match order {
        ..200 => (24, 16),
        200..400 => (36, 24),
        400..700 => (48, 24),
        700..1500 => (74, 48),
        1500..3000 => (100, 72),
        _ => (192, 144),
    }
}

/// A block of up to this order is not worth a window of its own.
pub const NO_WINDOW_UP_TO: usize = 4;
/// If a window deflates more than this percentage of its rows, the next is tried without a sweep.
pub const SKIP_SWEEP_PERCENT: usize = 15;
/// Early deflation ends after this many eigenvalues in a row have not converged. The iteration on
/// the window finds the converged ones first, and each test costs more swaps than the last.
pub const DEFLATION_MISSES: usize = 12;
/// The most bulges that are chased together, so that their window stays in the first-level cache.
pub const MOST_BULGES: usize = 12;
/// Steps that each bulge takes between updates of the rest of the matrix: about as many as the
/// bulges have rows, which gives the window the largest share of useful work.
pub const BULGE_STRETCH: usize = 35;
/// Rows of such an update in one task, if threads share it. It has no effect on the result.
pub const UPDATE_TASK_ROWS: usize = 96;

/// Eigenvectors that are found together, enough for gemm to run at full rate.
pub const VECTOR_PANEL: usize = 96;
/// Rows of them that are found between two products. Those are not gemm's work, so they are few.
pub const VECTOR_TILE: usize = 32;
/// Vectors whose residuals come from one product.
pub const RESIDUAL_PANEL: usize = 64;

/// A band matrix gets its best diagonal similarity if its order is this many times its half-width or
/// more. For a wider one, the search would cost a good part of the QR iteration.
pub const BAND_BALANCE_SHARE: usize = 4;

/// The least of a panel's product with the unreduced matrix that is worth a task, in bytes: about 8 µs.
pub const PANEL_TASK_BYTES: usize = 600 << 10;
