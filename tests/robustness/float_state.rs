//! The caller's floating-point modes neither affect a call nor are affected by it.

use crate::harness::judge::small_residual;
use crate::harness::{CASES, Inputs, isolated_each};

#[test]
fn drivers_take_entries_of_any_size() {
    // The eigenvalues of these two are products of entries.
    let drivers =
        CASES.iter().filter(|case| case.is_driver() && !["rsgab", "rsgba"].contains(&case.routine));
    isolated_each(drivers.map(|case| (case.label.to_owned(), case)), |case, report| {
        for (n, scale) in [2, 3, 4, 13, 70].into_iter().flat_map(|n| [(n, 1e-300), (n, 1e300)]) {
            report.step(format_args!("order {n}, scale {scale:e}"));
            let mut inputs = Inputs::seeded(n, scale);
            let (before, after) = (inputs.before(case.label).clone(), inputs.after(case.label));
            report.require(after.status == 0, "failed");
            report.require(crate::harness::judge::first_not_finite(after).is_none(), "not finite");
            report.check(small_residual(&before, after));
        }
    });
}

#[cfg(target_arch = "x86_64")]
mod modes {
    use std::arch::asm;

    use crate::common::abi::eispack_set_threads;
    use crate::harness::resources::measured;
    use crate::harness::{
        Arguments, CASES, Inputs, Layout, Placed, Report, isolated, isolated_each,
    };

    // Values of MXCSR.
    const DEFAULT: u32 = 0x1f80;
    const ALL_TRAPS: u32 = 0;
    const FLUSH_TO_ZERO: u32 = DEFAULT | 0x8040;
    const ROUND_UP_WITH_FLAGS_RAISED: u32 = DEFAULT | 0x4000 | 0x3f;

    /// Runs `call` in this state, and returns the one that it leaves.
    fn in_state(state: u32, call: &mut dyn FnMut()) -> u32 {
        let mut left = 0;
        // SAFETY: no arithmetic of this program's own happens between the two switches.
        unsafe {
            asm!("ldmxcsr [{}]", in(reg) &state);
            call();
            asm!("stmxcsr [{}]", "ldmxcsr [{}]", in(reg) &mut left, in(reg) &DEFAULT);
        }
        left
    }

    fn compare_states(before: &Arguments, states: &[u32], report: &mut Report) {
        let entry = before.entries()[0];
        let reference = Placed::new(before, Layout::PLAIN).run(entry);
        for &state in states {
            report.step(format_args!("MXCSR {state:#x}"));
            let mut left = 0;
            let after = Placed::new(before, Layout::PLAIN)
                .run_within(entry, |call| left = in_state(state, call));
            report.require(left == state, format_args!("it became {left:#x}"));
            report.same_bits(&after, &reference);
        }
    }

    #[test]
    fn traps_flushing_and_rounding_change_nothing() {
        let states = [DEFAULT, ALL_TRAPS, FLUSH_TO_ZERO, ROUND_UP_WITH_FLAGS_RAISED];
        isolated_each(CASES.iter().map(|case| (case.label.to_owned(), case)), |case, report| {
            for (n, scale) in [(3, 0.0), (3, 1e-308), (4, 1e300), (13, 1e-160), (37, 1.0)] {
                compare_states(Inputs::seeded(n, scale).before(case.label), &states, report);
            }
        });
    }

    /// A new thread inherits the modes of the one that starts it.
    #[test]
    fn helper_threads_neither_trap_nor_flush() {
        isolated(|report| {
            eispack_set_threads(3);
            let mut before = Inputs::seeded(400, 1.0).before("rebakb").clone();
            before["z"].values.iter_mut().for_each(|x| *x *= 1e-310);
            let used = measured(|| compare_states(&before, &[ALL_TRAPS, FLUSH_TO_ZERO], report));
            report.require(used.threads.requests > 0, "no thread was started");
        });
    }
}
