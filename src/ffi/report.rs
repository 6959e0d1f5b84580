//! How a caller learns of a failure: by a number, and by a message.

use std::cell::Cell;
use std::ffi::c_char;
use std::io::Write;

use super::status::{Failure, Outcome};
use crate::environment;
use crate::matrix::Int;

const MESSAGE_BYTES: usize = 160;

thread_local! {
    /// Has no destructor, which would run after the library is unloaded.
    static MESSAGE: Cell<[u8; MESSAGE_BYTES]> = const { Cell::new([0; MESSAGE_BYTES]) };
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

/// Fortran's `ierr`, in a call of order `n`.
#[inline(always)]
pub fn ierr(routine: &str, outcome: Outcome, n: impl FnOnce() -> Int) -> Int {
    match outcome {
        Ok(()) => 0,
        Err(failure) => record(routine, failure).ierr(n()),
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
