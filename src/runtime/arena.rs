//! Temporary memory: a region that is handed out from its start, and heap blocks beyond it.

use std::alloc::{Layout, alloc, alloc_zeroed, dealloc};
use std::cell::Cell;
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::ptr::null_mut;

use crate::matrix::{Error, Result};

/// Every piece starts on a cache line.
pub const ALIGNMENT: usize = 64;

/// Memory that a call has on the stack: four complex matrices of the small order and some
/// vectors. It leaves 56 KiB for frames within the 128 KiB that a call may use.
pub const STACK_BYTES: usize = 72 << 10;

/// The bytes that all arenas of one call and thread share, used like a stack.
pub struct Region<'a> {
    start: *mut u8,
    len: usize,
    /// Everything from this offset on is free.
    top: Cell<usize>,
    may_use_heap: bool,
    bytes: PhantomData<&'a mut [u8]>,
}

impl<'a> Region<'a> {
    #[inline]
    pub fn new(bytes: &'a mut [MaybeUninit<u8>], may_use_heap: bool) -> Self {
        Self {
            start: bytes.as_mut_ptr().cast(),
            len: bytes.len(),
            top: Cell::new(0),
            may_use_heap,
            bytes: PhantomData,
        }
    }
}

/// Stands at the start of each heap block, so that keeping track of them takes no other memory.
struct HeapBlock {
    previous: *mut HeapBlock,
    layout: Layout,
}

/// Hands out memory that lives until the arena is dropped.
///
/// Arenas may take turns in any order. One gives back its last unbroken run of pieces, if that is on
/// top, so nothing is lost as long as they end in the reverse order of their taking.
pub struct Arena<'a> {
    region: &'a Region<'a>,
    /// The offsets at which that run starts and ends.
    run: Cell<(usize, usize)>,
    last_block: Cell<*mut HeapBlock>,
}

impl<'a> Arena<'a> {
    #[inline]
    pub fn new(region: &'a Region<'a>) -> Self {
        Self { region, run: Cell::new((0, 0)), last_block: Cell::new(null_mut()) }
    }

    /// Another arena in the same region.
    #[inline]
    pub fn nested(&self) -> Arena<'_> {
        Arena::new(self.region)
    }

    /// Room for `count` values of `E`, all bytes zero if `zeroed`.
    #[inline]
    pub fn take<E>(&self, count: usize, zeroed: bool) -> Result<*mut E> {
        const { assert!(align_of::<E>() <= ALIGNMENT) };
        let bytes = count.saturating_mul(size_of::<E>());
        if bytes == 0 {
            return Ok(std::ptr::dangling_mut());
        }
        let (region, top) = (self.region, self.region.top.get());
        let gap = region.start.wrapping_add(top).addr().wrapping_neg() % ALIGNMENT;
        let end = bytes.saturating_add(top + gap);
        if end > region.len {
            return self.take_from_heap(bytes, zeroed).map(|piece| piece.cast());
        }
        let (run_start, run_end) = self.run.get();
        let start = if run_end == top { run_start } else { top };
        self.run.set((start, end));
        region.top.set(end);
        let piece = region.start.wrapping_add(top + gap);
        if zeroed {
            // SAFETY: the piece lies in the region and has just been withdrawn from it.
            unsafe { piece.write_bytes(0, bytes) };
        }
        Ok(piece.cast())
    }

    #[inline(never)]
    fn take_from_heap(&self, bytes: usize, zeroed: bool) -> Result<*mut u8> {
        // Aligning by hand lets the allocator hand out fresh pages without clearing them again.
        let size = bytes.saturating_add(size_of::<HeapBlock>() + ALIGNMENT);
        let layout = Layout::from_size_align(size, align_of::<HeapBlock>())
            .ok()
            .filter(|_| self.region.may_use_heap)
            .ok_or(Error::OutOfMemory)?;
        // SAFETY: the size is not zero.
        let block = unsafe { if zeroed { alloc_zeroed(layout) } else { alloc(layout) } };
        if block.is_null() {
            return Err(Error::OutOfMemory);
        }
        let previous = self.last_block.replace(block.cast());
        // SAFETY: the block is large and aligned enough for its header.
        unsafe { block.cast::<HeapBlock>().write(HeapBlock { previous, layout }) };
        let body = block.wrapping_add(size_of::<HeapBlock>());
        Ok(body.wrapping_add(body.addr().wrapping_neg() % ALIGNMENT))
    }
}

impl Drop for Arena<'_> {
    #[inline]
    fn drop(&mut self) {
        let mut block = self.last_block.get();
        while !block.is_null() {
            // SAFETY: the list holds each live block once, with the layout that it was given.
            unsafe {
                let HeapBlock { previous, layout } = block.read();
                dealloc(block.cast(), layout);
                block = previous;
            }
        }
        let (start, end) = self.run.get();
        if self.region.top.get() == end {
            self.region.top.set(start);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PIECES: usize = 8;

    fn with_region(body: impl FnOnce(&Arena)) {
        let mut bytes = [MaybeUninit::uninit(); PIECES * ALIGNMENT + ALIGNMENT - 1];
        body(&Arena::new(&Region::new(&mut bytes, false)));
    }

    fn piece(arena: &Arena) -> Result<*mut u8> {
        arena.take(ALIGNMENT, true)
    }

    #[test]
    fn an_outer_arena_serves_while_an_inner_one_lives() {
        with_region(|outer| {
            for _ in 0..2 * PIECES {
                let inner = outer.nested();
                let first = piece(&inner).unwrap();
                assert_ne!(piece(&outer.nested()).unwrap(), first);
                piece(&inner).unwrap();
            }
            let available = (0..2 * PIECES).filter(|_| piece(outer).is_ok()).count();
            assert_eq!(available, PIECES);
        });
    }

    #[test]
    fn no_order_of_taking_and_dropping_gives_a_piece_out_twice() {
        const STEPS: u32 = 6;
        for script in 0..6_usize.pow(STEPS) {
            with_region(|root| {
                let mut arenas = [(); 3].map(|()| (root.nested(), Vec::new()));
                for action in (0..STEPS).map(|step| script / 6_usize.pow(step) % 6) {
                    let k = action % 3;
                    if action < 3 {
                        arenas[k] = (root.nested(), Vec::new());
                    } else {
                        let new = piece(&arenas[k].0).unwrap();
                        assert!(arenas.iter().all(|(_, live)| !live.contains(&new)));
                        arenas[k].1.push(new);
                    }
                }
            });
        }
    }
}
