//! The memory of one array: on the heap between fences, or in pages of its own.

use std::ops::Range;
use std::ptr::null_mut;

/// Bytes on both sides of an array on the heap.
const FENCE: usize = 64;

/// Which end of an array touches a page that cannot be read.
#[derive(Clone, Copy, Debug)]
pub enum Edge {
    Start,
    End,
}

pub fn page_size() -> usize {
    // SAFETY: the call has no conditions.
    unsafe { libc::sysconf(libc::_SC_PAGESIZE) as usize }
}

/// Addresses that nothing else uses. Pages take memory only when they are touched.
pub struct Mapping {
    pub start: *mut u8,
    pub len: usize,
}

impl Mapping {
    pub fn new(len: usize, access: i32, sharing: i32) -> Self {
        let flags = sharing | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
        // SAFETY: the system chooses the addresses.
        let start = unsafe { libc::mmap(null_mut(), len, access, flags, -1, 0) };
        assert_ne!(start, libc::MAP_FAILED, "cannot map {len} bytes");
        Self { start: start.cast(), len }
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: the mapping is this value's own.
        unsafe { libc::munmap(self.start.cast(), self.len) };
    }
}

/// Keeps the memory alive.
#[expect(dead_code)]
enum Owner {
    Heap(Vec<u64>),
    Pages(Mapping),
}

pub struct Block {
    owner: Owner,
    base: *mut u8,
    /// The offset of the array's first entry.
    pub first: usize,
    /// The offsets that can be read, in and around the array.
    pub open: Vec<Range<usize>>,
}

impl Block {
    pub fn on_heap(bytes: usize) -> Self {
        let mut words = vec![0; (bytes + 2 * FENCE).div_ceil(8)];
        Self {
            base: words.as_mut_ptr().cast(),
            first: FENCE,
            open: std::iter::once(0..8 * words.len()).collect(),
            owner: Owner::Heap(words),
        }
    }

    /// `count` pieces of `bytes` each, which are `step` apart. If there are several, `step` is a
    /// multiple of the page size, so that each touches an unreadable page.
    pub fn in_pages(edge: Edge, bytes: usize, count: usize, step: usize) -> Self {
        let page = page_size();
        let rounded = bytes.next_multiple_of(page);
        let len = count.saturating_sub(1) * step + rounded + 2 * page;
        let mapping = Mapping::new(len, libc::PROT_NONE, libc::MAP_PRIVATE);
        let starts = (0..count).map(|k| page + k * step);
        let block = Self {
            base: mapping.start,
            owner: Owner::Pages(mapping),
            first: match edge {
                Edge::Start => page,
                Edge::End => page + rounded - bytes,
            },
            open: starts.map(|start| start..start + rounded).collect(),
        };
        block.allow_writing(true);
        block
    }

    /// The heap is always writable.
    pub fn allow_writing(&self, allowed: bool) {
        let access = libc::PROT_READ | if allowed { libc::PROT_WRITE } else { 0 };
        for range in self.open.iter().filter(|_| matches!(self.owner, Owner::Pages(_))) {
            // SAFETY: these pages are part of the block's mapping.
            let status =
                unsafe { libc::mprotect(self.at(range.start).cast(), range.len(), access) };
            assert_eq!(status, 0);
        }
    }

    pub fn at(&self, offset: usize) -> *mut u8 {
        self.base.wrapping_add(offset)
    }
}
