//! The crossovers and block sizes of `tridiagonal`.

/// Rows whose scales differ by more than 2 to this power are graded, given the bytes of a real.
/// Short of that, an error on the scale of the norm leaves a small eigenvalue 12 digits, or 5.
pub const fn graded_above(bytes: usize) -> i32 {
    if bytes > 4 { 13 } else { 7 }
}

/// Divide and conquer is faster than QL above this order, which is also that of its leaves.
pub const DIVIDE_ABOVE: usize = 32;
/// But only above this one when it has to find QL's signs as well.
pub const DIVIDE_WITH_SIGNS_ABOVE: usize = 68;
/// And only above this one when its vectors must then multiply a matrix that QL could rotate.
pub const DIVIDE_AND_MULTIPLY_ABOVE: usize = 80;
/// Up to this order, n² reals are an acceptable price for a few difficult vectors, or a few rows.
pub const DIVIDE_FOR_FEW_UP_TO: usize = 4096;
/// A leaf whose scales fall by more than 2 to this power is divided too, as QL would lose those bits.
pub const LEAF_FALL_UP_TO: i32 = 6;

/// Up to this order no vector decays by much, unless the matrix is graded.
pub const TAILS_ABOVE: usize = 8;
/// Tails that are recomputed side by side, to hide the latency of a division.
pub const TAIL_GROUP: usize = 16;

/// The most pieces that divide and conquer solves side by side. Above them it shares the merges.
pub const PIECES: usize = 16;
/// The smallest such piece, below which a task is not worth a thread.
pub const PIECE_ORDER: usize = 100;
/// From this many vectors of a secular equation on, interpolating their product is faster.
pub const INTERPOLATE_FROM: usize = 400;
/// Roots or weights of a secular equation in one task: whole registers of any width.
pub const SECULAR_TASK: usize = 64;
/// Its vectors in one task, enough to outweigh handing it out.
pub const SECULAR_VECTORS_TASK: usize = 32;

/// Up to this many rows the matrix stays so near in the cache that batches of rotations gain nothing.
pub const PADDED_UP_TO: usize = 96;
/// The most registers of a column that a sweep carries along without spilling.
pub const MOST_CARRIED: usize = 4;
/// Rotations in a batch for each column, enough to pay for copying a strip of rows.
pub const ROTATIONS_PER_COLUMN: usize = 32;
/// Rows in such a strip, which stays in the first-level cache.
pub const STRIP_ROWS: usize = 32;
/// A sweep may run across an off-diagonal entry that has become negligible, so the block's end is
/// sought only after this many eigenvalues.
pub const SEARCH_PERIOD: usize = 4;
/// Up to this many values, counting the smaller ones in vector lanes is the fastest sort.
pub const SORT_BY_COUNTING_UP_TO: usize = 96;
/// Eigenvalues in one task of bisection: whole pairs of the widest registers.
pub const BISECTION_TASK: usize = 32;
/// Up to this order a loop over a block costs more than its arithmetic. No more are written out.
pub const UNROLLED_UP_TO: usize = 8;
