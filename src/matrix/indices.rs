//! A view of a Fortran integer array.

use std::marker::PhantomData;
use std::ops::RangeBounds;

use super::vector::resolve;

/// Fortran's default integer, and logical.
#[cfg(not(feature = "ilp64"))]
pub type Int = i32;
/// Fortran's default integer, and logical.
#[cfg(feature = "ilp64")]
pub type Int = i64;

/// Indices that are stored counting from 1, and read and written counting from 0.
/// It behaves as a [`MatrixView`](super::MatrixView) does.
#[derive(Clone, Copy)]
pub struct IndicesView<'a, const WRITABLE: bool> {
    start: *mut Int,
    len: usize,
    entries: PhantomData<&'a std::cell::Cell<Int>>,
}

pub type Indices<'a> = IndicesView<'a, false>;
pub type IndicesMut<'a> = IndicesView<'a, true>;

impl<'a, const WRITABLE: bool> IndicesView<'a, WRITABLE> {
    /// # Safety
    /// As for [`MatrixView::from_raw`](super::MatrixView::from_raw).
    #[inline]
    pub unsafe fn from_raw(start: *mut Int, len: usize) -> Self {
        let entries = PhantomData;
        Self { start, len, entries }
    }

    #[inline]
    pub fn len(self) -> usize {
        self.len
    }

    /// The integer as it is stored.
    #[inline]
    #[track_caller]
    pub fn stored(self, i: usize) -> Int {
        assert!(i < self.len, "index outside the view");
        // SAFETY: the entry is inside the view.
        unsafe { self.start.add(i).read() }
    }

    /// A stored value below 1 comes out larger than any index.
    #[inline]
    #[track_caller]
    pub fn get(self, i: usize) -> usize {
        (self.stored(i) as usize).wrapping_sub(1)
    }

    #[inline]
    #[track_caller]
    pub fn part(self, range: impl RangeBounds<usize>) -> Self {
        let range = resolve(range, self.len);
        // SAFETY: some of the same entries.
        unsafe { Self::from_raw(self.start.wrapping_add(range.start), range.len()) }
    }

    pub fn footprint(self) -> super::Footprint {
        super::Footprint::new(self.start.addr(), size_of::<Int>(), [(self.len, 1), (1, 0)])
    }

    /// The same entries, read-only.
    #[inline]
    pub fn read(self) -> Indices<'a> {
        // SAFETY: the same entries with fewer rights.
        unsafe { Indices::from_raw(self.start, self.len) }
    }
}

impl<'a> IndicesMut<'a> {
    #[inline]
    pub fn from_slice(entries: &'a mut [Int]) -> Self {
        // SAFETY: the slice is borrowed exclusively for 'a.
        unsafe { Self::from_raw(entries.as_mut_ptr(), entries.len()) }
    }

    /// Stores the integer as it is.
    #[inline]
    #[track_caller]
    pub fn store(self, i: usize, value: Int) {
        assert!(i < self.len, "index outside the view");
        // SAFETY: the entry is inside the view, which is writable.
        unsafe { self.start.add(i).write(value) }
    }

    #[inline]
    #[track_caller]
    pub fn set(self, i: usize, index: usize) {
        self.store(i, (index + 1) as Int);
    }

    #[inline]
    #[track_caller]
    pub fn swap(self, i: usize, j: usize) {
        let (x, y) = (self.stored(i), self.stored(j));
        self.store(i, y);
        self.store(j, x);
    }
}
