//! The crossovers and block sizes of `runtime`.

/// Microseconds for which a helper polls after a parallel loop, before it sleeps. Loops come in
/// bursts, and waking takes about as long as a short one.
pub const POLLING_MICROSECONDS: u64 = 300;
