//! The crossovers and block sizes of `symmetric`.

/// Up to this order, calls and loops cost more than the arithmetic, so each is compiled alone.
pub const TINY_UP_TO: usize = 4;
/// The largest order at which the full matrix and Q stay in the first-level cache, or nearly.
pub const SMALL_UP_TO: usize = 64;
/// Above this order it is cheaper to rotate real vectors and reflect those than a complex Q.
pub const SMALL_COMPLEX_UP_TO: usize = 16;

/// A triangle of up to this many bytes stays in the second-level cache, and needs no blocking.
pub const UNBLOCKED_BYTES: usize = 400 << 10;
/// Steps in a panel. More would make the corrections of each product A·v dearer.
pub const PANEL_WIDTH: usize = 16;

/// From this order on, a real matrix is reduced faster by way of a band. Each vector puts that off,
/// as it must go back through both stages, until one stage waits so long for memory that even all
/// of them are worth it.
pub const fn two_stages_from(vectors: usize) -> usize {
    let order = 900 + 2 * vectors.saturating_sub(1);
    if order < 2800 { order } else { 2800 }
}

/// Up to this order, single reflections on registers apply Q faster than blocks of them do.
pub const fn by_rows_up_to(is_complex: bool) -> usize {
    if is_complex { 256 } else { 192 }
}

/// Above this order a register's worth of a batch's matrices leaves the first-level cache.
pub const LANEWISE_UP_TO: usize = 16;
/// Up to this order the time goes in waiting for square roots, and two registers' worth are taken.
pub const TWO_REGISTERS_UP_TO: usize = 8;
