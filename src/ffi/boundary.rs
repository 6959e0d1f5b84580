//! What happens around every exported routine: it gets a workspace, no panic leaves it, and a
//! failure is recorded and turned into a number.

use std::cell::Cell;
use std::ffi::c_char;
use std::io::Write;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::loan;
use super::status::{Failure, Outcome};
use crate::environment;
use crate::matrix::Int;
use crate::runtime::Workspace;
use crate::simd::rarely;

const MESSAGE_BYTES: usize = 160;

thread_local! {
    /// Has no destructor, which would run after the library is unloaded.
    static MESSAGE: Cell<[u8; MESSAGE_BYTES]> = const { Cell::new([0; MESSAGE_BYTES]) };
}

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
        if loan::exists() {
            loan::borrow(|buffer| Workspace::run_in(buffer, call))
        } else {
            Workspace::run_for_order(order, call)
        }
    };
    catch_unwind(AssertUnwindSafe(call)).is_ok()
}

/// The return value of the C twin of an EISPACK routine.
#[inline]
pub fn routine_status(routine: &str, outcome: Outcome) -> Int {
    outcome.map_or_else(|failure| record(routine, failure).routine_status(), |()| 0)
}

/// The return value of any other C function.
#[inline]
pub fn method_status(routine: &str, outcome: Outcome) -> Int {
    outcome.map_or_else(|failure| record(routine, failure).named_status(), |()| 0)
}

/// Reports to a Fortran caller.
///
/// # Safety
/// `n` must be null or valid for reading, and `ierr` null or valid for writing.
#[inline(always)]
pub unsafe fn store_ierr(routine: &str, outcome: Outcome, n: *const Int, ierr: *mut Int) {
    let code = match outcome {
        Ok(()) => 0,
        // SAFETY: the caller's promise.
        Err(failure) => record(routine, failure).ierr(unsafe { n.as_ref() }.map_or(0, |&n| n)),
    };
    if !ierr.is_null() {
        // SAFETY: the caller's promise.
        unsafe { ierr.write(code) };
    }
}

#[cold]
fn record(routine: &str, failure: Failure) -> Failure {
    let mut message = [0; MESSAGE_BYTES];
    let mut rest = &mut message[..MESSAGE_BYTES - 1];
    // A message that is too long is cut short.
    let _ = match failure.error {
        Some(error) => write!(rest, "{routine}: {error}"),
        None => write!(rest, "{routine}: internal error"),
    };
    let len = MESSAGE_BYTES - 1 - rest.len();
    MESSAGE.set(message);
    if environment::read(c"EISPACK_VERBOSE", |value| Some(value == "1")) == Some(true) {
        message[len] = b'\n';
        let _ = std::io::stderr().write_all(&message[..=len]);
    }
    failure
}

/// This thread's last failure, as a C string.
pub fn last_message() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}
