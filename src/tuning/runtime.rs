//! The crossovers and block sizes of `runtime`.

/// Microseconds for which a helper polls after a parallel loop, before it sleeps. Loops come in
/// bursts, and waking takes about as long as a short one.
pub const POLLING_MICROSECONDS: u64 = 300;

/// Multiply-adds at matrix-product speed that make it worth starting a thread.
pub const WORK_TO_START: usize = 4_000_000;
/// The same for handing work to threads that are already there.
pub const WORK_TO_SHARE: usize = 150_000;

/// Up to this order a call makes do with less stack. Each page of a frame is probed on entry, and for
/// the full region that would be a good part of the time at orders 2 to 4.
pub const TINY_ORDER: usize = 8;
