//! Where the entries of a view lie, and the same as a view of the solvers.

use super::super::{Error, Result, Scalar};
use crate::matrix::{self as inner, StackView};

/// The address of the entry whose indices are all 0, and a length and a stride for each axis.
#[derive(Clone, Copy, Debug)]
pub struct Layout<T, const D: usize> {
    pub first: *mut T,
    pub shape: [usize; D],
    pub strides: [isize; D],
}

// SAFETY: it is only an address. The view that holds it borrows the entries, and so decides.
unsafe impl<T: Scalar, const D: usize> Send for Layout<T, D> {}
// SAFETY: as above.
unsafe impl<T: Scalar, const D: usize> Sync for Layout<T, D> {}

impl<T: Scalar, const D: usize> Layout<T, D> {
    #[inline]
    pub fn new(first: *mut T, shape: [usize; D], strides: [isize; D]) -> Self {
        const { assert!(D == 2 || D == 3, "a view is of a matrix or of a stack of them") };
        Self { first, shape, strides }
    }

    /// Matrix after matrix without gaps, each by rows or by columns.
    #[inline]
    pub fn packed(first: *mut T, shape: [usize; D], by_rows: bool) -> Self {
        let (rows, cols) = (shape[D - 2] as isize, shape[D - 1] as isize);
        let mut strides = [rows.wrapping_mul(cols); D];
        (strides[D - 2], strides[D - 1]) = if by_rows { (cols, 1) } else { (1, rows) };
        Self::new(first, shape, strides)
    }

    /// The same, if that takes all of `entries`.
    #[inline]
    pub fn filling(entries: *mut [T], shape: [usize; D], by_rows: bool) -> Result<Self> {
        let count = shape.iter().fold(1_usize, |count, &len| count.saturating_mul(len));
        Error::require(count == entries.len(), "entries", "has the wrong length")?;
        Ok(Self::packed(entries.cast(), shape, by_rows))
    }

    /// With its lowest address at the start of `entries`, if it ends within them.
    #[inline]
    pub fn within(entries: *mut [T], shape: [usize; D], strides: [isize; D]) -> Result<Self> {
        let mut layout = Self::new(entries.cast(), shape, strides);
        if !shape.contains(&0) {
            let last = (0..D).fold(0_usize, |last, axis| last.saturating_add(layout.reach(axis)));
            Error::require(last < entries.len(), "entries", "is too short")?;
            let backward = (0..D).filter(|&axis| strides[axis] < 0).map(|axis| layout.reach(axis));
            layout.first = layout.first.wrapping_add(backward.sum());
        }
        Ok(layout)
    }

    /// The distance between the ends of an axis that is not empty.
    fn reach(self, axis: usize) -> usize {
        (self.shape[axis] - 1).saturating_mul(self.strides[axis].unsigned_abs())
    }

    /// Whether each axis steps over all that the shorter strides reach, so that no entries coincide.
    pub fn is_nested(self) -> bool {
        let key = |axis: usize| (self.strides[axis].unsigned_abs(), axis);
        let steps_over = |axis: usize| {
            let shorter = (0..D).filter(|&other| key(other) < key(axis));
            key(axis).0 > shorter.fold(0_usize, |sum, other| sum.saturating_add(self.reach(other)))
        };
        self.shape.contains(&0) || (0..D).all(|axis| self.shape[axis] == 1 || steps_over(axis))
    }

    #[inline]
    pub fn transposed(mut self) -> Self {
        self.shape.swap(D - 2, D - 1);
        self.strides.swap(D - 2, D - 1);
        self
    }

    #[inline]
    #[track_caller]
    pub fn address(self, index: [usize; D]) -> *mut T {
        assert!((0..D).all(|axis| index[axis] < self.shape[axis]), "index outside the view");
        let step = |axis: usize| (index[axis] as isize).wrapping_mul(self.strides[axis]);
        (0..D).fold(self.first, |at, axis| at.wrapping_offset(step(axis)))
    }

    /// As a stack of the solvers' own name for `T`. A matrix is a stack of one.
    ///
    /// # Safety
    /// The entries must be borrowed for `'a`, and exclusively if the stack is writable.
    #[inline(always)]
    pub unsafe fn stack<'a, U: inner::Scalar, const W: bool>(self) -> StackView<'a, U, W> {
        const {
            assert!(size_of::<U>() == size_of::<T>());
            assert!(size_of::<U::Real>() == size_of::<T::Real>());
        }
        let (rows, cols) = (self.shape[D - 2], self.shape[D - 1]);
        // The stride of an axis with one entry is arbitrary, but the solvers choose methods by it.
        let down = if rows > 1 { self.strides[D - 2] } else { 1 };
        let across = if cols > 1 { self.strides[D - 1] } else { down.wrapping_mul(rows as isize) };
        let (count, next) = if D == 3 { (self.shape[0], self.strides[0]) } else { (1, 0) };
        // SAFETY: the caller's promise, and of the four scalar types no two agree in both sizes.
        unsafe { StackView::from_ptr(self.first.cast(), [count, rows, cols], [next, down, across]) }
    }
}
