//! What happens around every exported routine: it gets a workspace, and no panic leaves it.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::status::{Failure, Outcome};
use super::user_workspace;
use crate::runtime::Workspace;
use crate::simd::rarely;

/// Runs a routine whose dimensions are at most `order`.
#[inline(always)]
pub fn run(order: usize, mut routine: impl FnMut(&Workspace) -> Outcome) -> Outcome {
    // Only a failure is copied out: passing an `Outcome` up through each frame is a noticeable
    // part of a call of order 2.
    let mut failure = None;
    let report = &mut failure;
    let call = &mut move |ws: &Workspace| {
        if let Err(cause) = routine(ws) {
            *report = Some(cause);
        }
    };
    if !completes(order, call) {
        return Err(Failure::PANIC);
    }
    if let Some(failure) = failure {
        rarely();
        return Err(failure);
    }
    Ok(())
}

/// Gives `call` its workspace. Returns false if it panics.
fn completes(order: usize, call: &mut dyn FnMut(&Workspace)) -> bool {
    let call = || {
        if user_workspace::exists() {
            user_workspace::borrow(|buffer| Workspace::run_in(buffer, call))
        } else {
            Workspace::run_for_order(order, call)
        }
    };
    catch_unwind(AssertUnwindSafe(call)).is_ok()
}
