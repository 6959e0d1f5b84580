//! The crossovers and block sizes of `tridiagonal`.

/// Rows whose scales differ by more than 2 to this power are graded, given the bytes of a real.
/// Short of that, an error on the scale of the norm leaves a small eigenvalue 12 digits, or 5.
pub const fn graded_above(bytes: usize) -> i32 {
    if bytes > 4 { 13 } else { 7 }
}

/// Divide and conquer is faster than QL above this order, which is also that of its leaves.
pub const DIVIDE_ABOVE: usize = 32;
/// A leaf whose scales fall by more than 2 to this power is divided too, as QL would lose those bits.
pub const LEAF_FALL_UP_TO: i32 = 6;
/// It is faster only above this order when it has to find QL's signs as well.
pub const DIVIDE_WITH_SIGNS_ABOVE: usize = 68;
/// And only above this one when its vectors must then multiply a matrix that QL could rotate.
pub const DIVIDE_AND_MULTIPLY_ABOVE: usize = 80;
/// Up to this order, n² reals are an acceptable price for a few difficult vectors, or a few rows.
pub const DIVIDE_FOR_FEW_UP_TO: usize = 4096;
/// Up to this order no vector has room to decay by much, unless the matrix is graded.
pub const TAILS_ABOVE: usize = 8;
/// Tails that are recomputed side by side, to hide the latency of a division.
pub const TAIL_GROUP: usize = 16;
