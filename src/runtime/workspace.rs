//! What an algorithm may use besides its arguments: temporary memory and threads.
//!
//! A function that needs memory opens a [`scope`](Workspace::scope) and takes all of it before it
//! changes anything. If that fails, its caller can still go on by a method that needs none.

use std::mem::MaybeUninit;

use super::arena::{ALIGNMENT, Arena, Region, STACK_BYTES};
use super::float_state::with_default_state;
use super::threads::team::Team;
use crate::matrix::{Cursor, IndicesMut, MatrixMut, Result, Scalar, VectorMut};
use crate::tuning::runtime::TINY_ORDER;

/// The largest order that is solved without heap, lock or thread.
pub const SMALL_ORDER: usize = 32;

/// Memory that a call has on the stack up to [`TINY_ORDER`].
const TINY_STACK_BYTES: usize = 11 << 10;

/// Temporary memory, valid while the workspace lives, and the threads of one call.
pub struct Workspace<'a> {
    pub(super) arena: Arena<'a>,
    pub(super) team: Option<&'a Team>,
}

impl Workspace<'_> {
    /// Runs one call of the library, with memory from the stack and then the heap.
    #[inline(never)]
    pub fn run<O>(call: impl FnOnce(&Workspace) -> O) -> O {
        let team = Team::new();
        Workspace::run_on_stack::<STACK_BYTES, O>(Some(&team), call)
    }

    /// The same, at less cost if `order`, which no dimension exceeds, is tiny.
    #[inline]
    pub fn run_for_order<O>(order: usize, call: impl FnOnce(&Workspace) -> O) -> O {
        if order <= TINY_ORDER {
            Workspace::run_on_stack::<TINY_STACK_BYTES, O>(None, call)
        } else {
            Workspace::run(call)
        }
    }

    /// The same, but a `buffer` that is larger than the stack's region takes its place.
    pub fn run_with(
        order: usize,
        buffer: &mut [MaybeUninit<u8>],
        call: &mut dyn FnMut(&Workspace),
    ) {
        if buffer.len() <= STACK_BYTES {
            return Workspace::run_for_order(order, call);
        }
        let (team, region) = (Team::new(), Region::new(buffer, true));
        let ws = &Workspace { arena: Arena::new(&region), team: Some(&team) };
        with_default_state(move || call(ws))
    }

    /// Runs one call in `buffer` alone. Starting a thread would use the heap, so none is started.
    #[inline(never)]
    pub fn run_in<O>(buffer: &mut [MaybeUninit<u8>], call: impl FnOnce(&Workspace) -> O) -> O {
        let mut stack = [const { MaybeUninit::uninit() }; STACK_BYTES];
        let bytes = if buffer.len() > STACK_BYTES { buffer } else { &mut stack };
        let region = Region::new(bytes, false);
        let ws = &Workspace { arena: Arena::new(&region), team: None };
        with_default_state(move || call(ws))
    }

    #[inline(never)]
    fn run_on_stack<const BYTES: usize, O>(
        team: Option<&Team>,
        call: impl FnOnce(&Workspace) -> O,
    ) -> O {
        let mut stack = [const { MaybeUninit::uninit() }; BYTES];
        let region = Region::new(&mut stack, true);
        let ws = &Workspace { arena: Arena::new(&region), team };
        with_default_state(move || call(ws))
    }

    /// A workspace whose memory is given back when it is dropped.
    #[inline]
    pub fn scope(&self) -> Workspace<'_> {
        Workspace { arena: self.arena.nested(), team: self.team }
    }

    /// The same, but its parallel loops run on this thread alone.
    #[inline]
    pub fn serial(&self) -> Workspace<'_> {
        Workspace { arena: self.arena.nested(), team: None }
    }

    /// `len` copies of `value`.
    #[inline]
    #[allow(clippy::mut_from_ref)]
    pub fn slice<E: Copy>(&self, len: usize, value: E) -> Result<&mut [E]> {
        let start = self.arena.take::<E>(len, false)?;
        // SAFETY: the arena gives each piece out once, aligned, and for as long as it is borrowed.
        unsafe {
            (0..len).for_each(|i| start.add(i).write(value));
            Ok(std::slice::from_raw_parts_mut(start, len))
        }
    }

    /// An index array.
    #[inline]
    pub fn indices(&self, len: usize) -> Result<IndicesMut<'_>> {
        Ok(IndicesMut::from_slice(self.slice(len, 1)?))
    }

    /// A contiguous vector of zeros.
    #[inline]
    pub fn vector<T: Scalar>(&self, len: usize) -> Result<VectorMut<'_, T>> {
        Ok(self.planes(len, 1, len, true)?.column(0))
    }

    /// A matrix of zeros whose columns are contiguous and start on cache lines.
    #[inline]
    pub fn matrix<T: Scalar>(&self, rows: usize, cols: usize) -> Result<MatrixMut<'_, T>> {
        self.planes(rows, cols, leading_dimension::<T>(rows), true)
    }

    /// A matrix as [`matrix`](Self::matrix) gives it, without the cost of clearing it.
    ///
    /// # Safety
    /// No entry may be read before it is written.
    #[inline]
    pub unsafe fn uninit_matrix<T: Scalar>(
        &self,
        rows: usize,
        cols: usize,
    ) -> Result<MatrixMut<'_, T>> {
        self.planes(rows, cols, leading_dimension::<T>(rows), false)
    }

    #[inline]
    fn planes<T: Scalar>(
        &self,
        rows: usize,
        cols: usize,
        step: usize,
        zeroed: bool,
    ) -> Result<MatrixMut<'_, T>> {
        let plane = step.saturating_mul(cols);
        let re = self.arena.take::<T>(plane, zeroed)?.cast::<T::Real>();
        let start = Cursor::new(re, re.wrapping_add(plane));
        // SAFETY: the piece has room for each plane, and is this view's alone while it is borrowed.
        Ok(unsafe { MatrixMut::from_raw(start, rows, cols, 1, step as isize) })
    }
}

/// Whole cache lines, and beyond the small orders an odd number of them, which spreads the entries of
/// a row over all sets of the cache.
#[inline]
fn leading_dimension<T: Scalar>(rows: usize) -> usize {
    let per_line = ALIGNMENT / size_of::<T::Real>();
    let lines = rows.div_ceil(per_line) | usize::from(rows > SMALL_ORDER);
    lines.saturating_mul(per_line)
}

/// Bytes with which no call whose largest matrix is `rows` × `cols` is refused memory. The bound is
/// generous, as pages that are never touched cost nothing.
pub fn sufficient_bytes(rows: usize, cols: usize, entry_bytes: usize) -> usize {
    /// Entries of temporary memory for each entry of that matrix.
    const COPIES: usize = 12;
    /// Entries for each of its rows: vectors, and for a matrix that is wide enough, panels.
    const VECTORS: usize = 32;
    const PANEL_COLUMNS: usize = 512;
    /// What does not grow with the problem: the packed blocks of a product, and deflation windows.
    const FIXED_BYTES: usize = 2 << 20;

    let panels = cols.saturating_mul(VECTORS).min(PANEL_COLUMNS);
    let per_row = cols.saturating_mul(COPIES).saturating_add(panels);
    rows.saturating_mul(per_row).saturating_mul(entry_bytes).saturating_add(FIXED_BYTES)
}
