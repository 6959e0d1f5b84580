//! What happens around every call: it gets memory, and its errors are put in the caller's terms.

use super::{Error, Result};
use crate::runtime::{Workspace, sufficient_bytes};
use crate::tuning::runtime::TINY_ORDER;

/// Runs a call with memory from the stack and then the heap.
pub fn run<O>(call: impl FnOnce(&Workspace) -> Result<O>) -> Result<O> {
    Workspace::run(call).map_err(for_caller)
}

/// The solvers know a complex matrix as two arrays, as EISPACK does.
#[cold]
pub fn for_caller(error: Error) -> Error {
    match error {
        Error::NotFinite { argument: "ar or ai" } => Error::NotFinite { argument: "a" },
        other => other,
    }
}

/// Pairs of a solver's name for an argument and the caller's.
pub type Names<'a> = &'a [(&'static str, &'static str)];

pub const SELECTION: Names =
    &[("k", "selection"), ("lower", "selection.lower"), ("upper", "selection.upper")];

pub const STOP: Names = &[("tolerance", "stop.tolerance")];

/// Gives an error's argument the caller's name.
pub fn renamed(names: Names) -> impl Fn(Error) -> Error {
    move |mut error| {
        if let Error::BadArgument { argument, .. } | Error::NotFinite { argument } = &mut error
            && let Some((_, name)) = names.iter().find(|(own, _)| own == argument)
        {
            *argument = name;
        }
        error
    }
}

/// Where a series of calls gets its memory, and whether they may start threads.
#[derive(Clone, Debug, Default)]
pub struct Memory {
    /// Empty: its capacity is what serves.
    buffer: Vec<u8>,
    is_transient: bool,
    is_threaded: bool,
}

impl Memory {
    /// For a single call, which takes from the heap only what it needs.
    pub const fn transient() -> Self {
        Self { buffer: Vec::new(), is_transient: true, is_threaded: true }
    }

    pub const fn threaded() -> Self {
        Self { buffer: Vec::new(), is_transient: false, is_threaded: true }
    }

    /// Runs a call whose largest matrix of `T` is `long` × `short`, or the transpose of that.
    #[inline(always)]
    pub fn run<T>(
        &mut self,
        [long, short]: [usize; 2],
        mut call: impl FnMut(&Workspace) -> Result,
    ) -> Result {
        // Only a failure is copied out, which saves a noticeable part of a call of order 3.
        let mut failure = None;
        let attempt = &mut |ws: &Workspace| {
            if let Err(error) = call(ws) {
                failure = Some(error);
            }
        };
        if long <= TINY_ORDER || self.is_transient {
            on_stack(long, attempt);
        } else {
            self.in_buffer(long, sufficient_bytes(long, short, size_of::<T>()), attempt);
        }
        match failure {
            None => Ok(()),
            Some(error) => Err(for_caller(error)),
        }
    }

    fn in_buffer(&mut self, order: usize, bytes: usize, call: &mut dyn FnMut(&Workspace)) {
        if self.buffer.capacity() < bytes {
            self.buffer = Vec::new();
            // If the bound is refused, the heap may still have what the call really needs.
            let _ = self.buffer.try_reserve_exact(bytes);
        }
        Workspace::run_with(order, self.buffer.spare_capacity_mut(), &mut |ws| {
            call(&if self.is_threaded { ws.scope() } else { ws.serial() })
        });
    }
}

#[inline(never)]
fn on_stack(order: usize, call: &mut dyn FnMut(&Workspace)) {
    Workspace::run_for_order(order, call);
}
