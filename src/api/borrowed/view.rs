//! A borrowed matrix, or stack of matrices, that is only read.

use std::marker::PhantomData;
use std::ops::Index;

use super::super::{Matrix, Result, Scalar};
use super::layout::Layout;
use crate::matrix::{self as inner, Stack};

/// A matrix with any strides in borrowed memory or, if `D` is 3, a stack of them.
///
/// A shape is `[rows, cols]` or `[count, rows, cols]`, and so are strides and indices. Strides
/// count entries, and indices count from 0.
///
/// ```
/// use eispack::{Selection, Vectors, borrowed::View};
///
/// let entries = vec![2.0_f64, 1.0, 1.0, 2.0];
/// let a = View::row_major(&entries, [2, 2])?;
/// let pairs = eispack::borrowed::hermitian(&a, Selection::All, Vectors::No)?;
/// assert!((pairs.values[1] - 3.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct View<'a, T, const D: usize = 2> {
    layout: Layout<T, D>,
    entries: PhantomData<&'a T>,
}

impl<'a, T: Scalar, const D: usize> View<'a, T, D> {
    /// # Safety
    /// As for [`from_raw_parts`](Self::from_raw_parts).
    #[inline]
    pub(super) unsafe fn new(layout: Layout<T, D>) -> Self {
        Self { layout, entries: PhantomData }
    }

    /// Of entries that lie row after row, as in C and NumPy.
    ///
    /// # Errors
    /// [`Error::BadArgument`](crate::Error::BadArgument) unless the shape takes them all.
    ///
    /// ```
    /// let a = eispack::borrowed::View::row_major(&[1.0, 2.0, 3.0, 4.0, 5.0, 6.0], [2, 3])?;
    /// assert_eq!(a[[1, 0]], 4.0);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn row_major(entries: &'a [T], shape: [usize; D]) -> Result<Self> {
        Ok(Self { layout: Layout::filling(address(entries), shape, true)?, entries: PhantomData })
    }

    /// Of entries that lie column after column, as in Fortran. A stack lies matrix after matrix.
    ///
    /// # Errors
    /// [`Error::BadArgument`](crate::Error::BadArgument) unless the shape takes them all.
    ///
    /// ```
    /// let entries = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0];
    /// let stack = eispack::borrowed::View::column_major(&entries, [2, 2, 2])?;
    /// assert_eq!(stack[[1, 1, 0]], 6.0);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn column_major(entries: &'a [T], shape: [usize; D]) -> Result<Self> {
        Ok(Self { layout: Layout::filling(address(entries), shape, false)?, entries: PhantomData })
    }

    /// With strides that may also be negative or 0. The entry at the lowest address is `entries[0]`.
    ///
    /// # Errors
    /// [`Error::BadArgument`](crate::Error::BadArgument) if it would reach past their end.
    ///
    /// ```
    /// // The trailing block of a matrix of order 3 that lies by rows.
    /// let entries = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0];
    /// let block = eispack::borrowed::View::strided(&entries[4..], [2, 2], [3, 1])?;
    /// assert_eq!(block[[1, 0]], 8.0);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn strided(entries: &'a [T], shape: [usize; D], strides: [isize; D]) -> Result<Self> {
        Ok(Self { layout: Layout::within(address(entries), shape, strides)?, entries: PhantomData })
    }

    /// From the address of the entry whose indices are all 0.
    ///
    /// # Safety
    /// Every entry must be aligned, initialised and in one allocation, and not be written during
    /// `'a`. What lies between the entries is never touched.
    ///
    /// ```
    /// let entries = [1.0, 2.0, 3.0, 4.0];
    /// // SAFETY: these are the entries of the array, which outlives the view.
    /// let a = unsafe { eispack::borrowed::View::from_raw_parts(entries.as_ptr(), [2, 2], [1, 2]) };
    /// assert_eq!(a[[0, 1]], 3.0);
    /// ```
    #[inline]
    pub unsafe fn from_raw_parts(first: *const T, shape: [usize; D], strides: [isize; D]) -> Self {
        Self { layout: Layout::new(first.cast_mut(), shape, strides), entries: PhantomData }
    }

    /// The length of each axis.
    ///
    /// ```
    /// use eispack::borrowed::AsView;
    ///
    /// assert_eq!([[0.0_f64; 3]; 2].as_view().shape(), [2, 3]);
    /// ```
    #[inline]
    pub fn shape(&self) -> [usize; D] {
        self.layout.shape
    }

    /// The same entries with rows and columns exchanged. Nothing is conjugated.
    ///
    /// ```
    /// use eispack::borrowed::AsView;
    ///
    /// assert_eq!([[1.0_f64, 2.0]].as_view().transposed()[[1, 0]], 2.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn transposed(self) -> Self {
        Self { layout: self.layout.transposed(), ..self }
    }

    #[inline(always)]
    pub(in super::super) fn stack<U: inner::Scalar>(&self) -> Stack<'a, U> {
        // SAFETY: this view borrows the entries for 'a.
        unsafe { self.layout.stack() }
    }
}

impl<'a, T: Scalar> View<'a, T> {
    /// A copy, for the functions that take only a [`Matrix`].
    ///
    /// # Errors
    /// [`Error::OutOfMemory`](crate::Error::OutOfMemory).
    ///
    /// ```
    /// use eispack::borrowed::AsView;
    ///
    /// let a = [[1.0, 2.0], [3.0, 4.0]].as_view().to_matrix()?;
    /// assert_eq!(a.column(0), [1.0, 3.0]);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn to_matrix(&self) -> Result<Matrix<T>> {
        let [rows, cols] = self.shape();
        Matrix::from_fn(rows, cols, |i, j| self[[i, j]])
    }

    #[inline(always)]
    pub(in super::super) fn matrix<U: inner::Scalar>(&self) -> inner::Matrix<'a, U> {
        self.stack().matrix(0)
    }
}

impl<T: Scalar, const D: usize> Index<[usize; D]> for View<'_, T, D> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, index: [usize; D]) -> &T {
        // SAFETY: the address is that of an entry, which this view borrows.
        unsafe { &*self.layout.address(index) }
    }
}

#[inline]
fn address<T>(entries: &[T]) -> *mut [T] {
    std::ptr::from_ref(entries).cast_mut()
}
