//! A strided view of a matrix.

use std::marker::PhantomData;
use std::ops::RangeBounds;

use super::vector::resolve;
use super::{Complex, Cursor, Real, Scalar, VectorView};

/// A pointer with a shape and two strides. Indices count from 0 and are checked.
///
/// A view behaves like `&[Cell<T>]`: it is `Copy`, stays on its thread, and moves values in and out
/// without forming a reference. So views may overlap, as EISPACK's arguments do, and may span entries
/// that are uninitialised or belong to someone else.
#[derive(Clone, Copy)]
pub struct MatrixView<'a, T: Scalar, const WRITABLE: bool> {
    start: Cursor<T>,
    rows: usize,
    cols: usize,
    row_stride: isize,
    col_stride: isize,
    entries: PhantomData<&'a std::cell::Cell<T>>,
}

pub type Matrix<'a, T> = MatrixView<'a, T, false>;
pub type MatrixMut<'a, T> = MatrixView<'a, T, true>;

impl<'a, T: Scalar, const WRITABLE: bool> MatrixView<'a, T, WRITABLE> {
    /// # Safety
    /// For `'a`, every entry that is used must be valid for reading, and for writing if the view is
    /// writable. No other thread may write one of them, or read one that this view writes.
    #[inline(always)]
    pub unsafe fn from_raw(
        start: Cursor<T>,
        rows: usize,
        cols: usize,
        row_stride: isize,
        col_stride: isize,
    ) -> Self {
        Self { start, rows, cols, row_stride, col_stride, entries: PhantomData }
    }

    #[inline(always)]
    pub fn rows(self) -> usize {
        self.rows
    }

    #[inline(always)]
    pub fn cols(self) -> usize {
        self.cols
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.rows == 0 || self.cols == 0
    }

    /// The distance from one row to the next: 1 if columns are contiguous.
    #[inline(always)]
    pub fn row_stride(self) -> isize {
        self.row_stride
    }

    #[inline(always)]
    pub fn col_stride(self) -> isize {
        self.col_stride
    }

    #[inline(always)]
    pub fn has_contiguous_columns(self) -> bool {
        self.row_stride == 1
    }

    /// Whether the entries of a row share so few sets of the cache that they evict each other.
    #[inline]
    pub fn has_colliding_columns(self) -> bool {
        (self.col_stride.unsigned_abs() * size_of::<T::Real>()).is_multiple_of(512)
    }

    /// The address of entry (`i`, `j`), unchecked.
    #[inline(always)]
    pub fn cursor(self, i: usize, j: usize) -> Cursor<T> {
        self.start
            .offset((j as isize).wrapping_mul(self.col_stride))
            .offset((i as isize).wrapping_mul(self.row_stride))
    }

    #[inline(always)]
    #[track_caller]
    pub fn get(self, i: usize, j: usize) -> T {
        self.column(j).get(i)
    }

    #[inline(always)]
    #[track_caller]
    pub fn column(self, j: usize) -> VectorView<'a, T, WRITABLE> {
        assert!(j < self.cols, "index outside the view");
        // SAFETY: the column is inside this view.
        unsafe { VectorView::from_raw(self.cursor(0, j), self.rows, self.row_stride) }
    }

    #[inline(always)]
    #[track_caller]
    pub fn row(self, i: usize) -> VectorView<'a, T, WRITABLE> {
        self.transposed().column(i)
    }

    #[inline(always)]
    pub fn diagonal(self) -> VectorView<'a, T, WRITABLE> {
        let (len, stride) = (self.rows.min(self.cols), self.row_stride + self.col_stride);
        // SAFETY: the diagonal is inside this view.
        unsafe { VectorView::from_raw(self.start, len, stride) }
    }

    #[inline(always)]
    #[track_caller]
    pub fn block(self, rows: impl RangeBounds<usize>, cols: impl RangeBounds<usize>) -> Self {
        let (rows, cols) = (resolve(rows, self.rows), resolve(cols, self.cols));
        Self {
            start: self.cursor(rows.start, cols.start),
            rows: rows.end - rows.start,
            cols: cols.end - cols.start,
            ..self
        }
    }

    #[inline(always)]
    pub fn transposed(self) -> Self {
        Self {
            rows: self.cols,
            cols: self.rows,
            row_stride: self.col_stride,
            col_stride: self.row_stride,
            ..self
        }
    }

    /// The columns from last to first.
    #[inline(always)]
    pub fn reversed_columns(self) -> Self {
        Self {
            start: self.cursor(0, self.cols.saturating_sub(1)),
            col_stride: -self.col_stride,
            ..self
        }
    }

    /// This shape over other planes.
    ///
    /// # Safety
    /// The planes must be those of views with this shape and at least these rights.
    #[inline(always)]
    unsafe fn over<U: Scalar, const W: bool>(self, start: Cursor<U>) -> MatrixView<'a, U, W> {
        let (down, across) = (self.row_stride, self.col_stride);
        // SAFETY: the caller's promise.
        unsafe { MatrixView::from_raw(start, self.rows, self.cols, down, across) }
    }

    /// The same entries, read-only.
    #[inline(always)]
    pub fn read(self) -> Matrix<'a, T> {
        // SAFETY: the same entries with fewer rights.
        unsafe { self.over(self.start) }
    }

    /// The real parts.
    #[inline(always)]
    pub fn re(self) -> MatrixView<'a, T::Real, WRITABLE> {
        // SAFETY: a plane of this view.
        unsafe { self.over(Cursor::real(self.start.re())) }
    }

    /// The imaginary parts of a complex matrix.
    #[inline(always)]
    pub fn im(self) -> MatrixView<'a, T::Real, WRITABLE> {
        assert!(T::IS_COMPLEX);
        // SAFETY: a plane of this view.
        unsafe { self.over(Cursor::real(self.start.im())) }
    }

    /// Whether the two views start at the same entry.
    #[inline(always)]
    pub fn aliases<const W: bool>(self, other: MatrixView<T, W>) -> bool {
        self.start.re() == other.start.re()
    }
}

impl<'a, R: Real, const WRITABLE: bool> MatrixView<'a, Complex<R>, WRITABLE> {
    /// Joins two planes of equal shape and strides.
    #[inline(always)]
    pub fn from_planes(re: MatrixView<'a, R, WRITABLE>, im: MatrixView<'a, R, WRITABLE>) -> Self {
        let layout = |a: MatrixView<R, WRITABLE>| (a.rows, a.cols, a.row_stride, a.col_stride);
        assert!(layout(re) == layout(im));
        // SAFETY: both planes have this shape and these rights.
        unsafe { re.over(Cursor::new(re.start.re(), im.start.re())) }
    }
}

impl<'a, T: Scalar> MatrixMut<'a, T> {
    /// If complex, the matrix whose real parts are the upper half of `planes` and whose imaginary
    /// parts are the lower half.
    #[inline(always)]
    pub fn from_stacked(planes: MatrixMut<'a, T::Real>) -> Self {
        let re = planes.block(..planes.rows() / if T::IS_COMPLEX { 2 } else { 1 }, ..);
        let im = planes.cursor(re.rows(), 0);
        // SAFETY: both halves are in `planes`, and a real scalar has no use for the second.
        unsafe { re.over(Cursor::new(re.start.re(), im.re())) }
    }

    /// Undoes [`from_stacked`](Self::from_stacked) for a complex matrix that lies in that way.
    pub fn stacked(self) -> Option<MatrixMut<'a, T::Real>> {
        let follows = T::IS_COMPLEX && self.cursor(self.rows, 0).re() == self.start.im();
        follows.then(|| MatrixView { rows: 2 * self.rows, ..self.re() })
    }

    #[inline(always)]
    #[track_caller]
    pub fn set(self, i: usize, j: usize, value: T) {
        self.column(j).set(i, value);
    }

    #[inline(always)]
    #[track_caller]
    pub fn update(self, i: usize, j: usize, change: impl FnOnce(T) -> T) {
        self.column(j).update(i, change);
    }

    #[inline(always)]
    pub fn fill_with(self, mut value: impl FnMut(usize, usize) -> T) {
        for j in 0..self.cols {
            self.column(j).fill_with(|i| value(i, j));
        }
    }

    #[inline]
    pub fn fill(self, value: T) {
        self.fill_with(|_, _| value);
    }

    #[inline]
    pub fn set_identity(self) {
        self.fill(T::ZERO);
        self.diagonal().fill(T::ONE);
    }
}

impl<'a, T: Scalar> From<MatrixMut<'a, T>> for Matrix<'a, T> {
    #[inline(always)]
    fn from(a: MatrixMut<'a, T>) -> Self {
        a.read()
    }
}

/// What a vector does by way of a matrix.
impl<'a, T: Scalar, const WRITABLE: bool> VectorView<'a, T, WRITABLE> {
    /// The same entries as a matrix of one column.
    #[inline(always)]
    pub fn as_column(self) -> MatrixView<'a, T, WRITABLE> {
        self.as_matrix(self.len(), 1)
    }

    /// The first `rows`·`cols` entries as a matrix, column after column.
    #[inline(always)]
    #[track_caller]
    pub fn as_matrix(self, rows: usize, cols: usize) -> MatrixView<'a, T, WRITABLE> {
        self.as_spaced_matrix(rows, cols, rows)
    }

    /// A matrix whose columns start `leading` entries apart.
    #[inline(always)]
    #[track_caller]
    pub fn as_spaced_matrix(
        self,
        rows: usize,
        cols: usize,
        leading: usize,
    ) -> MatrixView<'a, T, WRITABLE> {
        assert!(cols == 0 || leading.saturating_mul(cols - 1).saturating_add(rows) <= self.len());
        let step = self.stride() * leading as isize;
        // SAFETY: entry (i, j) is entry i + j·leading of this view.
        unsafe { MatrixView::from_raw(self.cursor(0), rows, cols, self.stride(), step) }
    }

    /// The real parts.
    #[inline(always)]
    pub fn re(self) -> VectorView<'a, T::Real, WRITABLE> {
        self.as_column().re().column(0)
    }

    /// The imaginary parts of a complex vector.
    #[inline(always)]
    pub fn im(self) -> VectorView<'a, T::Real, WRITABLE> {
        self.as_column().im().column(0)
    }
}

impl<'a, R: Real, const WRITABLE: bool> VectorView<'a, Complex<R>, WRITABLE> {
    /// Joins two planes of equal length and stride.
    #[inline(always)]
    pub fn from_planes(re: VectorView<'a, R, WRITABLE>, im: VectorView<'a, R, WRITABLE>) -> Self {
        MatrixView::from_planes(re.as_column(), im.as_column()).column(0)
    }
}
