//! How many threads the process may use, and each caller's share of them.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU64, AtomicUsize};

use crate::environment;

/// No call uses more threads than this.
pub const MAX_THREADS: usize = 256;

static REQUESTED: AtomicUsize = AtomicUsize::new(0);
static DEFAULT: AtomicUsize = AtomicUsize::new(0);

/// Sets the number of threads that all calls together may use. 0 brings back the default:
/// `EISPACK_NUM_THREADS`, else `OMP_NUM_THREADS`, else the processors that the process may use.
/// `OMP_THREAD_LIMIT` caps the last two.
pub fn set_thread_limit(count: usize) {
    REQUESTED.store(count.min(MAX_THREADS), Relaxed);
}

/// The number of threads that all calls together may use.
pub fn thread_limit() -> usize {
    match (REQUESTED.load(Relaxed), DEFAULT.load(Relaxed)) {
        (0, 0) => {
            let count = default_limit().clamp(1, MAX_THREADS);
            DEFAULT.store(count, Relaxed);
            count
        }
        (0, count) | (count, _) => count,
    }
}

#[cold]
#[inline(never)]
fn default_limit() -> usize {
    // OpenMP allows a list, with one count for each level of nesting.
    let parse = |text: &str| text.split(',').next()?.trim().parse().ok().filter(|&n| n > 0);
    let count_in = |name| environment::read(name, parse);
    count_in(c"EISPACK_NUM_THREADS").unwrap_or_else(|| {
        let count = count_in(c"OMP_NUM_THREADS").unwrap_or_else(processors);
        count.min(count_in(c"OMP_THREAD_LIMIT").unwrap_or(MAX_THREADS))
    })
}

/// `available_parallelism` would abort when the heap is full, and knows nothing of OpenMP's places.
#[cfg(all(target_os = "linux", not(miri)))]
fn processors() -> usize {
    // SAFETY: `sysconf` has no preconditions.
    let online = || unsafe { libc::sysconf(libc::_SC_NPROCESSORS_ONLN) }.max(1) as usize;
    let allowed = super::affinity::Affinity::of_caller().map_or_else(online, |a| a.processors());
    super::cgroup::processor_quota().map_or(allowed, |quota| quota.min(allowed))
}

#[cfg(any(not(target_os = "linux"), miri))]
fn processors() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}

/// The process id above the number of calls that want threads. A forked child sees another id
/// there, and so does not count the calls that its parent's other threads were in.
static CALLERS: AtomicU64 = AtomicU64::new(0);

/// Counts one call among those that share the threads, until it is dropped.
pub struct Claim {
    process: u64,
}

impl Claim {
    pub fn new() -> Self {
        let process = u64::from(std::process::id());
        let _ = CALLERS.fetch_update(Relaxed, Relaxed, |old| {
            Some(if old >> 32 == process { old } else { process << 32 } + 1)
        });
        Self { process }
    }

    /// How many threads this call may use now, its own included.
    pub fn share(&self) -> usize {
        let callers = CALLERS.load(Relaxed) as u32 as usize;
        (thread_limit() / callers.max(1)).max(1)
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        let _ = CALLERS
            .fetch_update(Relaxed, Relaxed, |old| (old >> 32 == self.process).then(|| old - 1));
    }
}
