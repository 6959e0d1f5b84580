//! Counts and rations the heap and the threads of this process. Use it in a process of one's own.

use std::alloc::{GlobalAlloc, Layout, System};
use std::ffi::{CStr, c_int, c_void};
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicIsize, AtomicUsize};

use libc::{pthread_attr_t, pthread_t};

struct Gauge {
    level: AtomicIsize,
    peak: AtomicIsize,
    limit: AtomicIsize,
    requests: AtomicUsize,
}

static HEAP: Gauge = Gauge::new();
static THREADS: Gauge = Gauge::new();
static IS_MEASURING: AtomicBool = AtomicBool::new(false);

impl Gauge {
    const fn new() -> Self {
        Self {
            level: AtomicIsize::new(0),
            peak: AtomicIsize::new(0),
            limit: AtomicIsize::new(0),
            requests: AtomicUsize::new(0),
        }
    }

    fn reset(&self, limit: usize) {
        self.level.store(0, SeqCst);
        self.peak.store(0, SeqCst);
        self.requests.store(0, SeqCst);
        self.limit.store(limit.try_into().unwrap_or(isize::MAX), SeqCst);
    }

    fn grant(&self, amount: usize) -> bool {
        if !IS_MEASURING.load(SeqCst) {
            return true;
        }
        self.requests.fetch_add(1, SeqCst);
        let limit = self.limit.load(SeqCst);
        let raise =
            |level: isize| level.checked_add_unsigned(amount).filter(|&level| level <= limit);
        let granted = self.level.fetch_update(SeqCst, SeqCst, raise);
        granted.map(|level| self.peak.fetch_max(level + amount as isize, SeqCst)).is_ok()
    }

    fn release(&self, amount: usize) {
        if IS_MEASURING.load(SeqCst) {
            self.level.fetch_sub(amount as isize, SeqCst);
        }
    }

    fn usage(&self) -> Usage {
        Usage {
            peak: self.peak.load(SeqCst) as usize,
            left: self.level.load(SeqCst),
            requests: self.requests.load(SeqCst),
        }
    }
}

/// In bytes or in threads.
#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    pub peak: usize,
    /// What was not given back.
    pub left: isize,
    /// Granted or not.
    pub requests: usize,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Used {
    pub heap: Usage,
    pub threads: Usage,
}

pub const UNLIMITED: usize = usize::MAX;

/// Runs `body` with at most so many more bytes and threads.
pub fn rationed(bytes: usize, threads: usize, body: impl FnOnce()) -> Used {
    HEAP.reset(bytes);
    THREADS.reset(threads);
    IS_MEASURING.store(true, SeqCst);
    body();
    IS_MEASURING.store(false, SeqCst);
    Used { heap: HEAP.usage(), threads: THREADS.usage() }
}

pub fn measured(body: impl FnOnce()) -> Used {
    rationed(UNLIMITED, UNLIMITED, body)
}

struct CountingAllocator;

#[global_allocator]
static ALLOCATOR: CountingAllocator = CountingAllocator;

// SAFETY: each request goes to the system's allocator, or fails.
unsafe impl GlobalAlloc for CountingAllocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        if !HEAP.grant(layout.size()) {
            return std::ptr::null_mut();
        }
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        HEAP.release(layout.size());
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(block, layout) }
    }
}

// This program's own `pthread_create` and `pthread_join` stand in front of the C library's.

/// # Safety
/// `F` must be the type of a pointer to that function.
unsafe fn original<F>(name: &CStr) -> F {
    // SAFETY: the name is a C string, and the caller vouches for the type.
    unsafe { std::mem::transmute_copy(&libc::dlsym(libc::RTLD_NEXT, name.as_ptr())) }
}

type Start = extern "C" fn(*mut c_void) -> *mut c_void;

#[unsafe(no_mangle)]
unsafe extern "C" fn pthread_create(
    thread: *mut pthread_t,
    attributes: *const pthread_attr_t,
    start: Start,
    argument: *mut c_void,
) -> c_int {
    type Create =
        unsafe extern "C" fn(*mut pthread_t, *const pthread_attr_t, Start, *mut c_void) -> c_int;
    if !THREADS.grant(1) {
        return libc::EAGAIN;
    }
    // SAFETY: the caller's promise.
    unsafe { original::<Create>(c"pthread_create")(thread, attributes, start, argument) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn pthread_join(thread: pthread_t, result: *mut *mut c_void) -> c_int {
    type Join = unsafe extern "C" fn(pthread_t, *mut *mut c_void) -> c_int;
    // SAFETY: the caller's promise.
    let status = unsafe { original::<Join>(c"pthread_join")(thread, result) };
    THREADS.release(1);
    status
}
