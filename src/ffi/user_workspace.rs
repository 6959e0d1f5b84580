//! The user workspace: a buffer that a thread has lent to its calls in place of the heap.

use std::cell::Cell;
use std::mem::MaybeUninit;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use super::element::Float;
use super::status::Outcome;
use crate::matrix::Error;
use crate::runtime::sufficient_bytes;

pub type Buffer = [MaybeUninit<u8>];

#[derive(Clone, Copy)]
enum State {
    None,
    Idle(*mut Buffer),
    /// A call is working in the buffer, and may have called back into the program.
    InUse,
}

thread_local! {
    static STATE: Cell<State> = const { Cell::new(State::None) };
}

/// Saves programs that never lend the cost of a thread-local variable in a shared library.
static ANY_THREAD_HAS_LENT: AtomicBool = AtomicBool::new(false);

/// Replaces this thread's buffer.
///
/// # Safety
/// The buffer must be writable, and left to the library until it is replaced.
pub unsafe fn lend(buffer: Option<*mut Buffer>) -> Outcome {
    let is_possible = buffer.is_none_or(|buffer| isize::try_from(buffer.len()).is_ok());
    Error::require(is_possible, "bytes", "is too large")?;
    let is_free = !matches!(STATE.get(), State::InUse);
    Error::require(is_free, "buffer", "cannot change during a call")?;
    ANY_THREAD_HAS_LENT.store(true, Relaxed);
    STATE.set(buffer.map_or(State::None, State::Idle));
    Ok(())
}

/// Whether this thread's calls must keep off the heap.
#[inline]
pub(super) fn exists() -> bool {
    ANY_THREAD_HAS_LENT.load(Relaxed) && !matches!(STATE.get(), State::None)
}

/// Runs `call` with the lent buffer, or with an empty one if an outer call has it.
pub(super) fn borrow<O>(call: impl FnOnce(&mut Buffer) -> O) -> O {
    struct GiveBack(State);

    impl Drop for GiveBack {
        fn drop(&mut self) {
            STATE.set(self.0);
        }
    }

    let previous = GiveBack(STATE.replace(State::InUse));
    call(match previous.0 {
        // SAFETY: the promise to `lend`, and nobody else gets the buffer while it is in use.
        State::Idle(buffer) => unsafe { &mut *buffer },
        State::None | State::InUse => &mut [],
    })
}

/// Bytes with which no call whose largest matrix is `rows` × `cols` is refused memory.
pub fn sufficient_size(rows: usize, cols: usize) -> usize {
    sufficient_bytes(rows, cols, size_of::<Float>())
}
