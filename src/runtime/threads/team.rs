//! The helper threads of one call.
//!
//! They start at the call's first large loop and are joined before it returns. With no pool left
//! behind, `fork` and `dlclose` are safe between calls, and callers never queue behind each other.

use std::cell::{Cell, OnceCell};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::{from_ref, null_mut};
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicUsize};
use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use super::count::{Claim, MAX_THREADS};
use super::spawn::{Thread, Work};
use crate::runtime::workspace::{STACK_BYTES, Workspace};

/// How long a helper stays awake after a loop. Loops come in bursts, and waking takes about as long
/// as a short one.
const PATIENCE: Duration = Duration::from_micros(300);

pub struct Team(OnceCell<Crew>);

struct Crew {
    claim: Claim,
    board: Board,
    helpers: [Cell<Option<Thread>>; MAX_THREADS],
    started: Cell<usize>,
    /// The system has refused a thread, and is not asked again.
    refused: Cell<bool>,
}

/// Where the caller posts a loop for the helpers.
#[derive(Default)]
struct Board {
    job: AtomicPtr<Job<'static>>,
    /// Counts the postings, the last of which is the dismissal.
    postings: AtomicUsize,
    dismissed: AtomicBool,
    /// Helpers take a rank as they arrive, and those from `wanted` on sit a loop out.
    ranks: AtomicUsize,
    wanted: AtomicUsize,
    /// Helpers that may be looking at `job`.
    busy: AtomicUsize,
    sleepers: AtomicUsize,
    bed: Mutex<()>,
    alarm: Condvar,
}

struct Job<'a> {
    task: &'a (dyn Fn(usize, &Workspace) + Sync),
    count: usize,
    next: AtomicUsize,
    panicked: AtomicBool,
}

impl Job<'_> {
    fn run_tasks(&self, ws: &Workspace) {
        let tasks = || {
            while let k = self.next.fetch_add(1, SeqCst)
                && k < self.count
            {
                (self.task)(k, &ws.scope());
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

    /// Runs the tasks on this thread, in `ws`, and on as many helpers as this call may have.
    pub fn run(&self, count: usize, task: &(dyn Fn(usize, &Workspace) + Sync), ws: &Workspace) {
        let crew = self.0.get_or_init(Crew::new);
        let board = &crew.board;
        let wanted = crew.claim.share().min(count) - 1;
        let job = Job { task, count, next: AtomicUsize::new(0), panicked: AtomicBool::new(false) };
        if wanted > 0 {
            board.wanted.store(wanted, SeqCst);
            board.job.store(from_ref(&job).cast_mut().cast(), SeqCst);
            board.post();
            crew.hire(wanted);
        }
        job.run_tasks(ws);
        board.job.store(null_mut(), SeqCst);
        while !spin_until(|| board.busy.load(SeqCst) == 0) {
            std::thread::yield_now();
        }
        assert!(!job.panicked.into_inner(), "a parallel task panicked");
    }
}

impl Crew {
    fn new() -> Self {
        Self {
            claim: Claim::new(),
            board: Board::default(),
            helpers: [const { Cell::new(None) }; MAX_THREADS],
            started: Cell::new(0),
            refused: Cell::new(false),
        }
    }

    fn hire(&self, wanted: usize) {
        while self.started.get() < wanted && !self.refused.get() {
            // SAFETY: the team never moves once a workspace has borrowed it, and `drop` joins.
            match unsafe { Thread::start(&self.board) } {
                None => self.refused.set(true),
                thread => self.helpers[self.started.replace(self.started.get() + 1)].set(thread),
            }
        }
    }
}

impl Drop for Crew {
    fn drop(&mut self) {
        self.board.dismissed.store(true, SeqCst);
        self.board.post();
        let helpers = self.helpers.iter().map_while(Cell::take);
        helpers.for_each(Thread::join);
    }
}

impl Board {
    fn post(&self) {
        self.postings.fetch_add(1, SeqCst);
        if self.sleepers.load(SeqCst) > 0 {
            let _bed = self.bed.lock();
            self.alarm.notify_all();
        }
    }

    fn wait_for_posting(&self, seen: usize, patience: Duration) {
        let posted = || self.postings.load(SeqCst) != seen;
        let since = Instant::now();
        while since.elapsed() < patience {
            if spin_until(posted) {
                return;
            }
            std::thread::yield_now();
        }
        self.sleepers.fetch_add(1, SeqCst);
        let bed = self.bed.lock().unwrap_or_else(PoisonError::into_inner);
        drop(self.alarm.wait_while(bed, |_| !posted()));
        self.sleepers.fetch_sub(1, SeqCst);
    }

    fn help(&self, ws: &Workspace) {
        self.busy.fetch_add(1, SeqCst);
        // SAFETY: the caller withdraws the job and then waits until no helper is busy, so a job
        // that is seen after `busy` was raised lives until it is lowered.
        if let Some(job) = unsafe { self.job.load(SeqCst).as_ref() } {
            job.run_tasks(ws);
        }
        self.busy.fetch_sub(1, SeqCst);
    }
}

impl Work for Board {
    fn work(&self) {
        let rank = self.ranks.fetch_add(1, SeqCst);
        Workspace::run_on_stack::<STACK_BYTES, ()>(None, |ws| {
            while let seen = self.postings.load(SeqCst)
                && !self.dismissed.load(SeqCst)
            {
                if rank < self.wanted.load(SeqCst) {
                    self.help(ws);
                    self.wait_for_posting(seen, PATIENCE);
                } else {
                    self.wait_for_posting(seen, Duration::ZERO);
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
