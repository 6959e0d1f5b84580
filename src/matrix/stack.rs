//! A strided view of many matrices of one shape. See [`MatrixView`] for how views behave.

use std::marker::PhantomData;
use std::ops::RangeBounds;

use super::vector::resolve;
use super::{Cursor, Footprint, MatrixView, Scalar, VectorView};

/// A pointer with a length and a stride on three axes: the matrices, their rows and their columns.
/// A stack of vectors has one column.
#[derive(Clone, Copy)]
pub struct StackView<'a, T: Scalar, const WRITABLE: bool> {
    start: Cursor<T>,
    shape: [usize; 3],
    strides: [isize; 3],
    entries: PhantomData<&'a std::cell::Cell<T>>,
}

pub type Stack<'a, T> = StackView<'a, T, false>;
pub type StackMut<'a, T> = StackView<'a, T, true>;

impl<'a, T: Scalar, const WRITABLE: bool> StackView<'a, T, WRITABLE> {
    /// The strides count real numbers.
    ///
    /// # Safety
    /// As for [`MatrixView::from_raw`].
    #[inline(always)]
    pub unsafe fn from_raw(start: Cursor<T>, shape: [usize; 3], strides: [isize; 3]) -> Self {
        Self { start, shape, strides, entries: PhantomData }
    }

    /// Over an array of `T`, whose entries the strides count.
    ///
    /// # Safety
    /// As for [`MatrixView::from_raw`].
    #[inline(always)]
    pub unsafe fn from_ptr(first: *mut T, shape: [usize; 3], strides: [isize; 3]) -> Self {
        let (re, parts) = (first.cast::<T::Real>(), if T::IS_COMPLEX { 2 } else { 1 });
        let strides = strides.map(|stride| stride.wrapping_mul(parts));
        // SAFETY: the caller's promise, as `Complex` is laid out as (re, im).
        unsafe { Self::from_raw(Cursor::new(re, re.wrapping_add(1)), shape, strides) }
    }

    /// A stack of one.
    #[inline(always)]
    pub fn of(a: MatrixView<'a, T, WRITABLE>) -> Self {
        let (shape, strides) = ([1, a.rows(), a.cols()], [0, a.row_stride(), a.col_stride()]);
        // SAFETY: the same entries.
        unsafe { Self::from_raw(a.cursor(0, 0), shape, strides) }
    }

    /// The matrices that lie one in each column of `a`, with their own columns `leading` apart.
    #[inline]
    pub fn in_columns(
        a: MatrixView<'a, T, WRITABLE>,
        rows: usize,
        cols: usize,
        leading: usize,
    ) -> Self {
        let extent = leading.saturating_mul(cols.saturating_sub(1)).saturating_add(rows);
        assert!(rows == 0 || cols == 0 || extent <= a.rows());
        let down = a.row_stride();
        let strides = [a.col_stride(), down, down.wrapping_mul(leading as isize)];
        // SAFETY: entry (k, i, j) is entry (i + j·leading, k) of `a`.
        unsafe { Self::from_raw(a.cursor(0, 0), [a.cols(), rows, cols], strides) }
    }

    #[inline(always)]
    pub fn count(self) -> usize {
        self.shape[0]
    }

    #[inline(always)]
    pub fn rows(self) -> usize {
        self.shape[1]
    }

    #[inline(always)]
    pub fn cols(self) -> usize {
        self.shape[2]
    }

    #[inline(always)]
    pub fn shape(self) -> [usize; 3] {
        self.shape
    }

    /// The address of the first entry of matrix `k`, unchecked.
    #[inline(always)]
    fn cursor(self, k: usize) -> Cursor<T> {
        self.start.offset((k as isize).wrapping_mul(self.strides[0]))
    }

    #[inline(always)]
    #[track_caller]
    pub fn matrix(self, k: usize) -> MatrixView<'a, T, WRITABLE> {
        let ([count, rows, cols], [_, down, across]) = (self.shape, self.strides);
        assert!(k < count, "index outside the view");
        // SAFETY: the matrix is inside this view.
        unsafe { MatrixView::from_raw(self.cursor(k), rows, cols, down, across) }
    }

    /// Entry (`i`, `j`) of every matrix.
    #[inline(always)]
    #[track_caller]
    pub fn across(self, i: usize, j: usize) -> VectorView<'a, T, WRITABLE> {
        let ([count, rows, cols], [next, down, across]) = (self.shape, self.strides);
        assert!(i < rows && j < cols, "index outside the view");
        let start = self.start.offset((i as isize).wrapping_mul(down));
        // SAFETY: the entries are inside this view.
        unsafe {
            VectorView::from_raw(start.offset((j as isize).wrapping_mul(across)), count, next)
        }
    }

    /// Some of the matrices.
    #[inline(always)]
    #[track_caller]
    pub fn part(self, range: impl RangeBounds<usize>) -> Self {
        let range = resolve(range, self.count());
        let shape = [range.end - range.start, self.rows(), self.cols()];
        Self { start: self.cursor(range.start), shape, ..self }
    }

    /// Each matrix transposed.
    #[inline(always)]
    pub fn transposed(self) -> Self {
        let ([count, rows, cols], [next, down, across]) = (self.shape, self.strides);
        Self { shape: [count, cols, rows], strides: [next, across, down], ..self }
    }

    /// The same entries, read-only.
    #[inline(always)]
    pub fn read(self) -> Stack<'a, T> {
        // SAFETY: the same entries with fewer rights.
        unsafe { Stack::from_raw(self.start, self.shape, self.strides) }
    }

    /// Whether the two views have the same entries in the same places.
    #[inline]
    pub fn coincides<const W: bool>(self, other: StackView<T, W>) -> bool {
        (self.start.re(), self.start.im(), self.shape, self.strides)
            == (other.start.re(), other.start.im(), other.shape, other.strides)
    }

    /// Covers the entries, with one run for each matrix in each plane, or in both if they mingle.
    pub fn footprints(self, mut report: impl FnMut(Footprint)) {
        if self.shape.contains(&0) {
            return;
        }
        let size = size_of::<T::Real>();
        let reach = |axis: usize| (self.shape[axis] - 1) * self.strides[axis].unsigned_abs();
        let backward: usize = (1..3).filter(|&axis| self.strides[axis] < 0).map(reach).sum();
        let runs = |first: usize, more: usize| {
            let axes = [(reach(1) + reach(2) + 1 + more, 1), (self.count(), self.strides[0])];
            Footprint::new(first - backward * size, size, axes)
        };
        let (re, im) = (self.start.re().addr(), self.start.im().addr());
        if runs(re, 0).may_overlap(runs(im, 0)) {
            report(runs(re.min(im), re.abs_diff(im).div_ceil(size)));
        } else {
            report(runs(re, 0));
            report(runs(im, 0));
        }
    }
}

impl<'a, T: Scalar> Stack<'a, T> {
    /// With entry (0, 0, 0) at index `first`. `None` if an entry would lie outside the slice.
    #[inline]
    pub fn from_slice(
        entries: &'a [T],
        first: usize,
        shape: [usize; 3],
        strides: [isize; 3],
    ) -> Option<Self> {
        let start = entries.as_ptr().wrapping_add(first).cast_mut();
        // SAFETY: every entry is in the slice, which is borrowed for 'a and is not written.
        fits(entries.len(), first, shape, strides)
            .then(|| unsafe { Self::from_ptr(start, shape, strides) })
    }
}

impl<'a, T: Scalar> StackMut<'a, T> {
    /// As for a read-only stack.
    #[inline]
    pub fn from_slice(
        entries: &'a mut [T],
        first: usize,
        shape: [usize; 3],
        strides: [isize; 3],
    ) -> Option<Self> {
        let start = entries.as_mut_ptr().wrapping_add(first);
        // SAFETY: every entry is in the slice, which is borrowed exclusively for 'a.
        fits(entries.len(), first, shape, strides)
            .then(|| unsafe { Self::from_ptr(start, shape, strides) })
    }
}

/// Whether every index that the axes reach from `first` is below `len`.
#[inline]
fn fits(len: usize, first: usize, shape: [usize; 3], strides: [isize; 3]) -> bool {
    if shape.contains(&0) {
        return true;
    }
    let (mut backward, mut forward) = (0_usize, first);
    for axis in 0..3 {
        let reach = (shape[axis] - 1).saturating_mul(strides[axis].unsigned_abs());
        let side = if strides[axis] < 0 { &mut backward } else { &mut forward };
        *side = side.saturating_add(reach);
    }
    backward <= first && forward < len
}
