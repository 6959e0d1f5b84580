//! Runs checks in child processes. A crash or a hang is then reported with the call that caused it,
//! and a check may change what belongs to the whole process.

use std::ffi::CStr;
use std::fmt::Display;
use std::io::Write;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::arguments::Arguments;
use super::block::Mapping;
use super::cases::{CASES, Case, Inputs};
use super::judge::first_difference;

/// Generous, since other tests share the machine. No check needs a hundredth of it.
const SECONDS_TO_FINISH: u32 = 300;
const STEP_BYTES: usize = 256;
const FAULT_BYTES: usize = 512;

/// What a child tells its parent, in memory that they share: two C strings.
pub struct Report(Mapping);

impl Report {
    fn parts(&mut self) -> (&mut [u8], &mut [u8]) {
        // SAFETY: the parent looks only after the child has ended.
        unsafe { std::slice::from_raw_parts_mut(self.0.start, self.0.len) }.split_at_mut(STEP_BYTES)
    }

    /// Says what is tried next.
    pub fn step(&mut self, what: impl Display) {
        let (step, _) = self.parts();
        step.fill(0);
        let _ = write!(&mut step[..STEP_BYTES - 1], "{what}");
    }

    /// Notes a fault of the current step, as far as there is room, and goes on.
    pub fn fault(&mut self, what: impl Display) {
        let (step, faults) = self.parts();
        let len = text(faults).len();
        let mut rest = &mut faults[len..FAULT_BYTES - 1];
        let _ = write!(rest, "\n    {}: {what}", text(step));
    }

    pub fn require(&mut self, holds: bool, otherwise: impl Display) {
        if !holds {
            self.fault(otherwise);
        }
    }

    pub fn check(&mut self, verdict: Result<(), String>) {
        verdict.unwrap_or_else(|fault| self.fault(fault));
    }

    pub fn same_bits(&mut self, after: &Arguments, reference: &Arguments) {
        if let Some(name) = first_difference(after, reference) {
            self.fault(format_args!("{name} differs (status {})", after.status));
        }
    }
}

fn text(bytes: &[u8]) -> String {
    let text = CStr::from_bytes_until_nul(bytes).unwrap();
    text.to_bytes().utf8_chunks().map(|chunk| chunk.valid()).collect()
}

/// The faults that `check` finds in a process of its own.
fn faults_of(check: impl FnOnce(&mut Report)) -> String {
    let access = libc::PROT_READ | libc::PROT_WRITE;
    let mut report = Report(Mapping::new(STEP_BYTES + FAULT_BYTES, access, libc::MAP_SHARED));
    // SAFETY: the child runs the check and ends. The C library keeps its allocator usable there.
    let child = unsafe { libc::fork() };
    assert!(child >= 0, "cannot fork");
    if child == 0 {
        // SAFETY: the call has no conditions.
        unsafe { libc::alarm(SECONDS_TO_FINISH) };
        if let Err(panic) = catch_unwind(AssertUnwindSafe(|| check(&mut report))) {
            let message = panic.downcast_ref::<String>().map(String::as_str);
            report.fault(message.or(panic.downcast_ref().copied()).unwrap_or("a panic"));
        }
        // SAFETY: as above.
        unsafe { libc::_exit(0) };
    }
    let mut status = 0;
    // SAFETY: the status is a local variable.
    assert_eq!(unsafe { libc::waitpid(child, &mut status, 0) }, child);
    report.require(status == 0, format_args!("ended by signal {}", libc::WTERMSIG(status)));
    text(report.parts().1)
}

#[track_caller]
pub fn isolated(check: impl FnOnce(&mut Report)) {
    let faults = faults_of(check);
    assert!(faults.is_empty(), "{faults}");
}

/// Runs `check` on each of `items`, in a process of its own, and reports all that fail.
#[track_caller]
pub fn isolated_each<T>(
    items: impl IntoIterator<Item = (String, T)>,
    check: impl Fn(T, &mut Report),
) {
    let (mut all, mut count) = (String::new(), 0);
    let wanted = std::env::var("EISPACK_TEST_CASES").unwrap_or_default();
    for (label, item) in items {
        count += 1;
        if !label.contains(&wanted) {
            continue;
        }
        let faults = faults_of(|report| check(item, report));
        if !faults.is_empty() {
            all += &format!("\n{label}:{faults}");
        }
    }
    assert!(count > 0 && all.is_empty(), "of {count}, these failed:{all}");
}

/// A valid call, and its results in the plainest of circumstances.
pub struct Trial {
    pub case: &'static Case,
    pub before: Arguments,
    pub reference: Arguments,
}

/// Runs `check` on each chosen case at each of the orders that it suits.
#[track_caller]
pub fn for_cases(
    orders: &[usize],
    is_chosen: impl Fn(&Case) -> bool,
    check: impl Fn(&Trial, &mut Report),
) {
    let chosen = CASES.iter().filter(|case| is_chosen(case));
    let calls = chosen.flat_map(|case| {
        let suited = orders.iter().filter(|&&n| case.suits(n));
        suited.map(move |&n| (format!("{} at order {n}", case.label), (case, n)))
    });
    isolated_each(calls, |(case, n), report| {
        report.step("the plain call");
        crate::common::abi::eispack_set_threads(1);
        let mut inputs = Inputs::seeded(n, 1.0);
        let before = inputs.before(case.label).clone();
        let reference = before.run();
        assert!(reference.status == 0, "{}", crate::common::abi::last_error());
        check(&Trial { case, before, reference }, report);
    });
}

#[track_caller]
pub fn for_all_cases(orders: &[usize], check: impl Fn(&Trial, &mut Report)) {
    for_cases(orders, |_| true, check);
}
