//! Temporary memory: a region that is handed out from its start, and heap blocks beyond it.

use std::alloc::{Layout, alloc, alloc_zeroed, dealloc};
use std::cell::Cell;
use std::marker::PhantomData;
use std::mem::MaybeUninit;
use std::ptr::null_mut;

use crate::matrix::{Error, Result};

/// Every piece starts on a cache line.
pub const ALIGNMENT: usize = 64;

/// The unused addresses of a region.
#[derive(Clone, Copy)]
struct Region {
    start: *mut u8,
    len: usize,
}

impl Region {
    const EMPTY: Self = Self {
        start: null_mut(),
        len: 0,
    };
}

/// Stands at the start of each heap block, so that keeping track of them takes no other memory.
struct HeapBlock {
    previous: *mut HeapBlock,
    layout: Layout,
}

/// Hands out memory that lives until the arena is dropped.
pub struct Arena<'a> {
    free: Cell<Region>,
    /// Where the region came from and goes back to, and its extent then.
    lender: Option<(&'a Cell<Region>, Region)>,
    may_use_heap: bool,
    last_block: Cell<*mut HeapBlock>,
    region: PhantomData<&'a mut [u8]>,
}

impl<'a> Arena<'a> {
    #[inline]
    pub fn new(region: &'a mut [MaybeUninit<u8>], may_use_heap: bool) -> Self {
        let (start, len) = (region.as_mut_ptr().cast(), region.len());
        Self {
            free: Cell::new(Region { start, len }),
            lender: None,
            may_use_heap,
            last_block: Cell::new(null_mut()),
            region: PhantomData,
        }
    }

    /// An arena that has the rest of this one's region to itself until it is dropped.
    #[inline]
    pub fn nested(&self) -> Arena<'_> {
        let free = self.free.replace(Region::EMPTY);
        Arena {
            free: Cell::new(free),
            lender: Some((&self.free, free)),
            may_use_heap: self.may_use_heap,
            last_block: Cell::new(null_mut()),
            region: PhantomData,
        }
    }

    /// Room for `count` values of `E`, all bytes zero if `zeroed`.
    #[inline]
    pub fn take<E>(&self, count: usize, zeroed: bool) -> Result<*mut E> {
        const { assert!(align_of::<E>() <= ALIGNMENT) };
        let bytes = count.saturating_mul(size_of::<E>());
        if bytes == 0 {
            return Ok(std::ptr::dangling_mut());
        }
        let Region { start, len } = self.free.get();
        let gap = start.addr().wrapping_neg() % ALIGNMENT;
        let Some(left) = len.checked_sub(bytes.saturating_add(gap)) else {
            return self.take_from_heap(bytes, zeroed).map(|piece| piece.cast());
        };
        let piece = start.wrapping_add(gap);
        self.free.set(Region {
            start: piece.wrapping_add(bytes),
            len: left,
        });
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
            .filter(|_| self.may_use_heap)
            .ok_or(Error::OutOfMemory)?;
        // SAFETY: the size is not zero.
        let block = unsafe {
            if zeroed {
                alloc_zeroed(layout)
            } else {
                alloc(layout)
            }
        };
        if block.is_null() {
            return Err(Error::OutOfMemory);
        }
        let previous = self.last_block.replace(block.cast());
        // SAFETY: the block is large and aligned enough for its header.
        unsafe {
            block
                .cast::<HeapBlock>()
                .write(HeapBlock { previous, layout })
        };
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
        // A sibling that was nested while this one lived got nothing, and gives nothing back.
        if let Some((lender, region)) = self.lender.filter(|(_, region)| region.len > 0) {
            lender.set(region);
        }
    }
}
