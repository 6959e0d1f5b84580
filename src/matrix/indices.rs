//! A view of a Fortran integer array.

use std::ffi::c_void;
use std::marker::PhantomData;
use std::ops::RangeBounds;

use super::footprint::Footprint;
use super::vector::resolve;

/// Holds the value of any Fortran integer or logical.
pub type Int = i64;

/// The size of the caller's integers. It is a value, so that one compiled solver serves both sizes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Width {
    /// `i32`.
    Narrow = 4,
    /// `i64`.
    Wide = 8,
}

impl Width {
    /// The nearest value that such an integer can hold.
    #[inline]
    pub fn nearest(self, value: Int) -> Int {
        match self {
            Self::Narrow => value.clamp(i32::MIN.into(), i32::MAX.into()),
            Self::Wide => value,
        }
    }

    /// # Safety
    /// `at` must be valid for reading such an integer.
    #[inline]
    pub unsafe fn read(self, at: *const c_void) -> Int {
        // SAFETY: the caller's promise.
        unsafe {
            match self {
                Self::Narrow => at.cast::<i32>().read().into(),
                Self::Wide => at.cast::<i64>().read(),
            }
        }
    }

    /// Stores a value that such an integer can hold.
    ///
    /// # Safety
    /// `at` must be valid for writing one.
    #[inline]
    pub unsafe fn write(self, at: *mut c_void, value: Int) {
        // SAFETY: the caller's promise.
        unsafe {
            match self {
                Self::Narrow => at.cast::<i32>().write(value as i32),
                Self::Wide => at.cast::<i64>().write(value),
            }
        }
    }
}

/// Indices that are stored counting from 1, and read and written counting from 0.
/// It behaves as a [`MatrixView`](super::MatrixView) does.
#[derive(Clone, Copy)]
pub struct IndicesView<'a, const WRITABLE: bool> {
    start: *mut c_void,
    len: usize,
    width: Width,
    entries: PhantomData<&'a std::cell::Cell<Int>>,
}

pub type Indices<'a> = IndicesView<'a, false>;
pub type IndicesMut<'a> = IndicesView<'a, true>;

impl<'a, const WRITABLE: bool> IndicesView<'a, WRITABLE> {
    /// # Safety
    /// As for [`MatrixView::from_raw`](super::MatrixView::from_raw).
    #[inline]
    pub unsafe fn from_raw(start: *mut c_void, len: usize, width: Width) -> Self {
        let entries = PhantomData;
        Self { start, len, width, entries }
    }

    /// The address of entry `i`, unchecked.
    #[inline]
    fn address(self, i: usize) -> *mut c_void {
        self.start.wrapping_byte_add(i * self.width as usize)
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
        unsafe { self.width.read(self.address(i)) }
    }

    /// A stored value below 1 comes out larger than any index.
    #[inline]
    #[track_caller]
    pub fn get(self, i: usize) -> usize {
        usize::try_from(self.stored(i)).unwrap_or(0).wrapping_sub(1)
    }

    #[inline]
    #[track_caller]
    pub fn part(self, range: impl RangeBounds<usize>) -> Self {
        let range = resolve(range, self.len);
        // SAFETY: some of the same entries.
        unsafe { Self::from_raw(self.address(range.start), range.len(), self.width) }
    }

    pub fn footprint(self) -> Footprint {
        Footprint::new(self.start.addr(), self.width as usize, [(self.len, 1), (1, 0)])
    }

    /// The same entries, read-only.
    #[inline]
    pub fn read(self) -> Indices<'a> {
        // SAFETY: the same entries with fewer rights.
        unsafe { Indices::from_raw(self.start, self.len, self.width) }
    }
}

impl<'a> IndicesMut<'a> {
    #[inline]
    pub fn from_slice(entries: &'a mut [Int]) -> Self {
        // SAFETY: the slice is borrowed exclusively for 'a.
        unsafe { Self::from_raw(entries.as_mut_ptr().cast(), entries.len(), Width::Wide) }
    }

    /// Stores the integer as it is.
    #[inline]
    #[track_caller]
    pub fn store(self, i: usize, value: Int) {
        assert!(i < self.len, "index outside the view");
        // SAFETY: the entry is inside the view, which is writable.
        unsafe { self.width.write(self.address(i), value) }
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
