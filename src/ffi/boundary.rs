//! What happens around every exported routine: it gets a workspace, and no panic leaves it.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::status::{Failure, Outcome};
use super::user_workspace;
use crate::matrix::Width;
use crate::runtime::Workspace;
use crate::simd::rarely;

/// The arguments of a call, and what became of it.
pub struct Call<A> {
    width: Width,
    arguments: A,
    /// Only a failure is copied out: passing an `Outcome` up through each frame is a noticeable
    /// part of a call of order 2.
    failure: Option<Failure>,
}

impl<A: Copy> Call<A> {
    #[inline(always)]
    pub fn attempt(&mut self, routine: impl FnOnce(Width, A) -> Outcome) {
        if let Err(failure) = routine(self.width, self.arguments) {
            self.failure = Some(failure);
        }
    }
}

/// Runs a routine whose dimensions are at most `order`.
#[inline(always)]
pub fn run<A>(
    order: usize,
    width: Width,
    arguments: A,
    enter: impl Fn(&mut Call<A>, &Workspace),
) -> Outcome {
    let mut call = Call { width, arguments, failure: None };
    let borrowed = &mut call;
    if !completes(order, &mut move |ws| enter(borrowed, ws)) {
        return Err(Failure::PANIC);
    }
    if let Some(failure) = call.failure {
        rarely();
        return Err(failure);
    }
    Ok(())
}

/// Gives `call` its workspace. Returns false if it panics.
#[inline(never)]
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
