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
pub fn set_thread_limit(count: usize) {
    REQUESTED.store(count.min(MAX_THREADS), Relaxed);
}

/// The number of threads that all calls together may use.
pub fn thread_limit() -> usize {
    match (REQUESTED.load(Relaxed), DEFAULT.load(Relaxed)) {
        (0, 0) => {
            let count = from_environment().unwrap_or_else(processors);
            let count = count.clamp(1, MAX_THREADS);
            DEFAULT.store(count, Relaxed);
            count
        }
        (0, count) | (count, _) => count,
    }
}

fn from_environment() -> Option<usize> {
    // OpenMP allows a list, with one count for each level of nesting.
    let parse = |text: &str| text.split(',').next()?.parse().ok().filter(|&n| n > 0);
    environment::read(c"EISPACK_NUM_THREADS", parse)
        .or_else(|| environment::read(c"OMP_NUM_THREADS", parse))
}

/// What `available_parallelism` finds, but it aborts when the heap is full.
#[cfg(target_os = "linux")]
fn processors() -> usize {
    // SAFETY: an all-zero set is valid, and the call is told its size.
    let allowed = unsafe {
        let mut set: libc::cpu_set_t = std::mem::zeroed();
        libc::sched_getaffinity(0, size_of_val(&set), &mut set);
        libc::CPU_COUNT(&set) as usize
    };
    container_quota().map_or(allowed, |quota| quota.min(allowed))
}

#[cfg(target_os = "linux")]
fn container_quota() -> Option<usize> {
    use std::io::Read;
    let mut text = [0; 64];
    let mut file = std::fs::File::open("/sys/fs/cgroup/cpu.max").ok()?;
    let len = file.read(&mut text).ok()?;
    let (quota, period) = str::from_utf8(&text[..len]).ok()?.trim().split_once(' ')?;
    quota.parse::<usize>().ok()?.checked_div(period.parse().ok()?)
}

#[cfg(not(target_os = "linux"))]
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
