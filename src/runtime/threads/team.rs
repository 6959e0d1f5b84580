//! The thread team of one call: the caller and its helpers.
//!
//! The helpers start at the call's first large loop and are joined before it returns. With no pool left
//! behind, `fork` and `dlclose` are safe between calls, and callers never queue behind each other.

use std::cell::{Cell, OnceCell};
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::{from_ref, null_mut};
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicUsize};
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use super::count::{Claim, MAX_THREADS};
use super::spawn::{Thread, Work};
use crate::runtime::arena::{Arena, Region, STACK_BYTES};
use crate::runtime::float_state::with_default_state;
use crate::tuning::runtime::POLLING_MICROSECONDS;

pub struct Team(OnceCell<Helpers>);

struct Helpers {
    claim: Claim,
    slot: JobSlot,
    threads: [Cell<Option<Thread>>; MAX_THREADS],
    started: Cell<usize>,
    /// The system has refused a thread, and is not asked again.
    refused: Cell<bool>,
}

/// Where the caller posts one job at a time, and idle helpers wait.
#[derive(Default)]
struct JobSlot {
    job: AtomicPtr<Job<'static>>,
    /// Counts the jobs posted, and last the shutdown.
    generation: AtomicUsize,
    shut_down: AtomicBool,
    /// Helpers take a rank as they arrive, and those from `wanted` on sit a loop out.
    ranks: AtomicUsize,
    wanted: AtomicUsize,
    /// Helpers that may be looking at `job`.
    busy: AtomicUsize,
    sleepers: AtomicUsize,
    mutex: Mutex<()>,
    posted: Condvar,
}

/// A parallel loop, whose tasks the threads take in turn.
struct Job<'a> {
    task: &'a (dyn Fn(Arena) + Sync),
    count: usize,
    next: AtomicUsize,
    panicked: AtomicBool,
}

impl Job<'_> {
    fn run_tasks(&self, arena: &Arena) {
        let tasks = || {
            while self.next.fetch_add(1, SeqCst) < self.count {
                (self.task)(arena.nested());
            }
        };
        if catch_unwind(AssertUnwindSafe(tasks)).is_err() {
            self.panicked.store(true, SeqCst);
        }
    }
}

impl Team {
    #[inline]
    pub fn new() -> Self {
        Self(OnceCell::new())
    }

    pub fn has_started(&self) -> bool {
        self.0.get().is_some()
    }

    /// Runs the tasks on this thread, in `arena`, and on as many helpers as this call may have.
    pub fn run(&self, count: usize, task: &(dyn Fn(Arena) + Sync), arena: &Arena) {
        let helpers = self.0.get_or_init(Helpers::new);
        let slot = &helpers.slot;
        let wanted = helpers.claim.share().min(count) - 1;
        let job = Job { task, count, next: AtomicUsize::new(0), panicked: AtomicBool::new(false) };
        if wanted > 0 {
            slot.wanted.store(wanted, SeqCst);
            slot.job.store(from_ref(&job).cast_mut().cast(), SeqCst);
            slot.post();
            helpers.start(wanted);
        }
        job.run_tasks(arena);
        slot.barrier();
        assert!(!job.panicked.into_inner(), "a parallel task panicked");
    }
}

impl Helpers {
    fn new() -> Self {
        Self {
            claim: Claim::new(),
            slot: JobSlot::default(),
            threads: [const { Cell::new(None) }; MAX_THREADS],
            started: Cell::new(0),
            refused: Cell::new(false),
        }
    }

    fn start(&self, wanted: usize) {
        while self.started.get() < wanted && !self.refused.get() {
            // SAFETY: the team never moves once a workspace has borrowed it, and a helper ends
            // only when `drop` shuts it down and joins it.
            match unsafe { Thread::start(&self.slot) } {
                None => self.refused.set(true),
                thread => self.threads[self.started.replace(self.started.get() + 1)].set(thread),
            }
        }
    }
}

impl Drop for Helpers {
    fn drop(&mut self) {
        self.slot.shut_down.store(true, SeqCst);
        self.slot.post();
        self.threads.iter().map_while(Cell::take).for_each(Thread::join);
    }
}

impl JobSlot {
    fn post(&self) {
        self.generation.fetch_add(1, SeqCst);
        if self.sleepers.load(SeqCst) > 0 {
            let _guard = self.mutex.lock();
            self.posted.notify_all();
        }
    }

    /// Withdraws the job, and waits until no helper is in it.
    fn barrier(&self) {
        self.job.store(null_mut(), SeqCst);
        while !spin_until(|| self.busy.load(SeqCst) == 0) {
            std::thread::yield_now();
        }
    }

    fn wait_for_job(&self, seen: usize, polling: Duration) {
        let is_posted = || self.generation.load(SeqCst) != seen;
        let since = Instant::now();
        while since.elapsed() < polling {
            if spin_until(is_posted) {
                return;
            }
            std::thread::yield_now();
        }
        self.sleepers.fetch_add(1, SeqCst);
        let guard = self.mutex.lock().unwrap_or_else(PoisonError::into_inner);
        drop(self.posted.wait_while(guard, |_| !is_posted()));
        self.sleepers.fetch_sub(1, SeqCst);
    }

    fn help(&self, arena: &Arena) {
        self.busy.fetch_add(1, SeqCst);
        // SAFETY: a job that is seen after `busy` was raised lives until it is lowered, because
        // its caller waits at the barrier.
        if let Some(job) = unsafe { self.job.load(SeqCst).as_ref() } {
            job.run_tasks(arena);
        }
        self.busy.fetch_sub(1, SeqCst);
    }
}

impl Work for JobSlot {
    fn work(&self) {
        let rank = self.ranks.fetch_add(1, SeqCst);
        let mut stack = [const { MaybeUninit::uninit() }; STACK_BYTES];
        let region = Region::new(&mut stack, true);
        let arena = &Arena::new(&region);
        with_default_state(|| {
            while let seen = self.generation.load(SeqCst)
                && !self.shut_down.load(SeqCst)
            {
                if rank < self.wanted.load(SeqCst) {
                    self.help(arena);
                    self.wait_for_job(seen, Duration::from_micros(POLLING_MICROSECONDS));
                } else {
                    self.wait_for_job(seen, Duration::ZERO);
                }
            }
        });
    }
}

/// Polls for some microseconds.
fn spin_until(done: impl Fn() -> bool) -> bool {
    (0..400).any(|_| {
        std::hint::spin_loop();
        done()
    })
}
