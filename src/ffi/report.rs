//! How a caller learns of a failure: by a number, and by a message.

use std::cell::Cell;
use std::ffi::c_char;
use std::fmt;
use std::io::Write;
use std::sync::atomic::{AtomicBool, Ordering};

use super::status::{Failure, Outcome};
use crate::environment;
use crate::matrix::{Error, Int};

const MESSAGE_BYTES: usize = 256;

thread_local! {
    /// Has no destructor, which would run after the library is unloaded.
    static MESSAGE: Cell<[u8; MESSAGE_BYTES]> = const { Cell::new([0; MESSAGE_BYTES]) };
}

/// The return value of the C twin of an EISPACK routine.
#[inline(always)]
pub fn routine_status(routine: &str, outcome: Outcome) -> Int {
    outcome.as_ref().map_or_else(|failure| record(routine, failure).routine_status(), |()| 0)
}

/// The return value of any other C function.
#[inline(always)]
pub fn method_status(routine: &str, outcome: Outcome) -> Int {
    outcome.as_ref().map_or_else(|failure| record(routine, failure).named_status(), |()| 0)
}

/// Fortran's `ierr`, in a call of order `n`.
#[inline(always)]
pub fn ierr(routine: &str, outcome: Outcome, n: impl FnOnce() -> Int) -> Int {
    outcome.as_ref().map_or_else(|failure| record(routine, failure).ierr(n()), |()| 0)
}

/// For a Fortran routine without `ierr`, whose caller cannot learn that its call did nothing. The
/// first impossible argument is printed. `has_warned` is the routine's own.
#[inline(always)]
pub fn without_ierr(routine: &str, outcome: Outcome, has_warned: &AtomicBool) {
    if let Err(failure) = &outcome {
        record_and_warn(routine, failure, has_warned);
    }
}

#[cold]
fn record_and_warn(routine: &str, failure: &Failure, has_warned: &AtomicBool) {
    let is_refusal = matches!(failure.error, Some(Error::BadArgument { .. }));
    if !is_refusal || verbosity() == Some(false) || has_warned.swap(true, Ordering::Relaxed) {
        record(routine, failure);
        return;
    }
    store(routine, failure);
    print(format_args!(
        "{routine}: {failure}\n\
         {routine}: the call did nothing. This is EISPACK's {routine}: a look-alike, as from \
         Numerical Recipes, has other arguments and must be linked before this library. \
         EISPACK_VERBOSE=0 hides this message.\n"
    ));
}

#[cold]
fn record<'a>(routine: &str, failure: &'a Failure) -> &'a Failure {
    store(routine, failure);
    if verbosity() == Some(true) {
        print(format_args!("{routine}: {failure}\n"));
    }
    failure
}

fn store(routine: &str, failure: &Failure) {
    let mut message = [0; MESSAGE_BYTES];
    // A message that is too long is cut short.
    let _ = write!(&mut message[..MESSAGE_BYTES - 1], "{routine}: {failure}");
    MESSAGE.set(message);
}

/// Whether the environment asks for every message, or for none.
fn verbosity() -> Option<bool> {
    environment::read(c"EISPACK_VERBOSE", |value| match value {
        "0" => Some(false),
        "1" => Some(true),
        _ => None,
    })
}

/// In one piece, so that other threads' output does not come between, and without the heap.
fn print(text: fmt::Arguments) {
    let mut bytes = [0; 2 * MESSAGE_BYTES];
    let mut rest = &mut bytes[..];
    let _ = rest.write_fmt(text);
    let unused = rest.len();
    let _ = std::io::stderr().write_all(&bytes[..bytes.len() - unused]);
}

/// This thread's last failure, as a C string.
pub fn last_message() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}
