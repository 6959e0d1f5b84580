//! A strided view of a vector. See [`MatrixView`](super::MatrixView) for how views behave.

use std::marker::PhantomData;
use std::ops::{Bound, Range, RangeBounds};

use super::{Cursor, Scalar};

/// A pointer with a length and a stride.
#[derive(Clone, Copy)]
pub struct VectorView<'a, T: Scalar, const WRITABLE: bool> {
    start: Cursor<T>,
    len: usize,
    stride: isize,
    entries: PhantomData<&'a std::cell::Cell<T>>,
}

pub type Vector<'a, T> = VectorView<'a, T, false>;
pub type VectorMut<'a, T> = VectorView<'a, T, true>;

/// The indices that `range` takes out of `0..len`.
#[inline(always)]
#[track_caller]
pub(super) fn resolve(range: impl RangeBounds<usize>, len: usize) -> Range<usize> {
    let start = match range.start_bound() {
        Bound::Included(&i) => i,
        Bound::Excluded(&i) => i + 1,
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&i) => i + 1,
        Bound::Excluded(&i) => i,
        Bound::Unbounded => len,
    };
    assert!(start <= end && end <= len, "range outside the view");
    start..end
}

impl<'a, T: Scalar, const WRITABLE: bool> VectorView<'a, T, WRITABLE> {
    /// # Safety
    /// As for [`MatrixView::from_raw`](super::MatrixView::from_raw).
    #[inline(always)]
    pub unsafe fn from_raw(start: Cursor<T>, len: usize, stride: isize) -> Self {
        Self { start, len, stride, entries: PhantomData }
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.len == 0
    }

    #[inline(always)]
    pub(super) fn stride(self) -> isize {
        self.stride
    }

    #[inline(always)]
    pub fn is_contiguous(self) -> bool {
        self.stride == 1
    }

    /// The address of entry `i`, unchecked.
    #[inline(always)]
    pub fn cursor(self, i: usize) -> Cursor<T> {
        self.start.offset((i as isize).wrapping_mul(self.stride))
    }

    #[inline(always)]
    #[track_caller]
    pub fn get(self, i: usize) -> T {
        assert!(i < self.len, "index outside the view");
        // SAFETY: the entry is inside the view.
        unsafe { self.cursor(i).read() }
    }

    #[inline(always)]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = T> + ExactSizeIterator + Clone {
        (0..self.len).map(move |i| self.get(i))
    }

    #[inline(always)]
    #[track_caller]
    pub fn part(self, range: impl RangeBounds<usize>) -> Self {
        let range = resolve(range, self.len);
        Self { start: self.cursor(range.start), len: range.end - range.start, ..self }
    }

    #[inline(always)]
    pub fn reversed(self) -> Self {
        Self { start: self.cursor(self.len.saturating_sub(1)), stride: -self.stride, ..self }
    }

    /// The same entries, read-only.
    #[inline(always)]
    pub fn read(self) -> Vector<'a, T> {
        // SAFETY: the same entries with fewer rights.
        unsafe { Vector::from_raw(self.start, self.len, self.stride) }
    }

    /// Whether the two views start at the same entry.
    #[inline(always)]
    pub fn aliases<const W: bool>(self, other: VectorView<T, W>) -> bool {
        self.start.re() == other.start.re()
    }
}

impl<'a, T: Scalar> Vector<'a, T> {
    #[inline(always)]
    pub fn from_slice(entries: &'a [T]) -> Self {
        let (start, stride) = interleaved(entries.as_ptr().cast_mut());
        // SAFETY: the slice is borrowed for 'a and is never written through this view.
        unsafe { Self::from_raw(start, entries.len(), stride) }
    }
}

impl<'a, T: Scalar> VectorMut<'a, T> {
    /// Complex slices are interleaved, so vector kernels treat them as strided.
    #[inline(always)]
    pub fn from_slice(entries: &'a mut [T]) -> Self {
        let (start, stride) = interleaved(entries.as_mut_ptr());
        // SAFETY: the slice is borrowed exclusively for 'a.
        unsafe { Self::from_raw(start, entries.len(), stride) }
    }

    #[inline(always)]
    #[track_caller]
    pub fn set(self, i: usize, value: T) {
        assert!(i < self.len, "index outside the view");
        // SAFETY: the entry is inside the view, which is writable.
        unsafe { self.cursor(i).write(value) }
    }

    #[inline(always)]
    #[track_caller]
    pub fn update(self, i: usize, change: impl FnOnce(T) -> T) {
        self.set(i, change(self.get(i)));
    }

    #[inline(always)]
    #[track_caller]
    pub fn swap(self, i: usize, j: usize) {
        let (x, y) = (self.get(i), self.get(j));
        self.set(i, y);
        self.set(j, x);
    }

    #[inline(always)]
    pub fn fill_with(self, mut value: impl FnMut(usize) -> T) {
        for i in 0..self.len {
            self.set(i, value(i));
        }
    }

    #[inline(always)]
    pub fn fill(self, value: T) {
        self.fill_with(|_| value);
    }
}

/// The planes and the stride of an array of `T`. `Complex` is laid out as (re, im).
#[inline(always)]
fn interleaved<T: Scalar>(first: *mut T) -> (Cursor<T>, isize) {
    let re = first.cast::<T::Real>();
    let stride = if T::IS_COMPLEX { 2 } else { 1 };
    (Cursor::new(re, re.wrapping_add(1)), stride)
}

impl<'a, T: Scalar> From<VectorMut<'a, T>> for Vector<'a, T> {
    #[inline(always)]
    fn from(x: VectorMut<'a, T>) -> Self {
        x.read()
    }
}
