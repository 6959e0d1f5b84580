//! A borrowed matrix, or stack of matrices, that may be written.

use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

use super::super::{Error, Result, Scalar};
use super::layout::Layout;
use super::{AsView, AsViewMut, View};
use crate::matrix::{self as inner, MatrixMut, StackMut, VectorMut};

/// A [`View`] that borrows its entries exclusively, to receive results. No two of them coincide.
///
/// ```
/// use eispack::borrowed::{ViewMut, Workspace};
///
/// let (mut values, mut entries) = ([0.0; 2], vec![0.0_f64; 4]);
/// let mut vectors = ViewMut::column_major(&mut entries, [2, 2])?;
/// Workspace::new().hermitian(&[[2.0, 1.0], [1.0, 2.0]], &mut values, &mut vectors)?;
/// assert!((entries[0] + entries[1]).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Debug)]
pub struct ViewMut<'a, T, const D: usize = 2> {
    layout: Layout<T, D>,
    entries: PhantomData<&'a mut T>,
}

impl<'a, T: Scalar, const D: usize> ViewMut<'a, T, D> {
    /// # Safety
    /// As for [`from_raw_parts`](Self::from_raw_parts).
    #[inline]
    pub(super) unsafe fn new(layout: Layout<T, D>) -> Self {
        Self { layout, entries: PhantomData }
    }

    /// As [`View::row_major`].
    ///
    /// ```
    /// let mut entries = [0.0; 6];
    /// eispack::borrowed::ViewMut::row_major(&mut entries, [2, 3])?[[1, 0]] = 1.0;
    /// assert_eq!(entries[3], 1.0);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn row_major(entries: &'a mut [T], shape: [usize; D]) -> Result<Self> {
        Ok(Self { layout: Layout::filling(entries, shape, true)?, entries: PhantomData })
    }

    /// As [`View::column_major`].
    ///
    /// ```
    /// let mut entries = [0.0; 6];
    /// eispack::borrowed::ViewMut::column_major(&mut entries, [2, 3])?[[1, 0]] = 1.0;
    /// assert_eq!(entries[1], 1.0);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    pub fn column_major(entries: &'a mut [T], shape: [usize; D]) -> Result<Self> {
        Ok(Self { layout: Layout::filling(entries, shape, false)?, entries: PhantomData })
    }

    /// As [`View::strided`].
    ///
    /// # Errors
    /// Also [`Error::BadArgument`] unless each stride steps over all that the shorter ones reach.
    ///
    /// ```
    /// use eispack::borrowed::ViewMut;
    ///
    /// let mut entries = [0.0; 6];
    /// assert!(ViewMut::strided(&mut entries, [2, 2], [1, 4]).is_ok());
    /// assert!(ViewMut::strided(&mut entries, [2, 2], [1, 1]).is_err());
    /// ```
    #[inline]
    pub fn strided(entries: &'a mut [T], shape: [usize; D], strides: [isize; D]) -> Result<Self> {
        let layout = Layout::within(entries, shape, strides)?;
        Error::require(layout.is_nested(), "strides", "makes the axes overlap")?;
        Ok(Self { layout, entries: PhantomData })
    }

    /// From the address of the entry whose indices are all 0.
    ///
    /// # Safety
    /// Every entry must be aligned, initialised, writable and in one allocation. No two may
    /// coincide, and nothing else may use one during `'a`. What lies between them is never touched.
    ///
    /// ```
    /// use eispack::borrowed::ViewMut;
    ///
    /// let mut entries = [0.0; 4];
    /// // SAFETY: these are the entries of the array, each once, and it is not used meanwhile.
    /// let mut a = unsafe { ViewMut::from_raw_parts(entries.as_mut_ptr(), [2, 2], [1, 2]) };
    /// a[[0, 1]] = 1.0;
    /// assert_eq!(entries[2], 1.0);
    /// ```
    #[inline]
    pub unsafe fn from_raw_parts(first: *mut T, shape: [usize; D], strides: [isize; D]) -> Self {
        Self { layout: Layout::new(first, shape, strides), entries: PhantomData }
    }

    /// The length of each axis.
    ///
    /// ```
    /// use eispack::borrowed::AsViewMut;
    ///
    /// assert_eq!(vec![[[0.0_f64; 3]; 2]; 10].as_view_mut().shape(), [10, 2, 3]);
    /// ```
    #[inline]
    pub fn shape(&self) -> [usize; D] {
        self.layout.shape
    }

    /// The same entries with rows and columns exchanged.
    ///
    /// ```
    /// use eispack::borrowed::{AsViewMut, Workspace};
    ///
    /// // Each eigenvector goes to an array of its own.
    /// let (a, mut values, mut axes) = ([[2.0_f64, 1.0], [1.0, 2.0]], [0.0; 2], [[0.0; 2]; 2]);
    /// Workspace::new().hermitian(&a, &mut values, &mut axes.as_view_mut().transposed())?;
    /// assert!((axes[1][0] - axes[1][1]).abs() < 1e-14);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn transposed(self) -> Self {
        Self { layout: self.layout.transposed(), ..self }
    }

    #[inline(always)]
    pub(in super::super) fn stack<U: inner::Scalar>(&mut self) -> StackMut<'_, U> {
        // SAFETY: this view borrows the entries exclusively, and is itself so borrowed.
        unsafe { self.layout.stack() }
    }
}

impl<T: Scalar> ViewMut<'_, T> {
    #[inline(always)]
    pub(in super::super) fn matrix<U: inner::Scalar>(&mut self) -> MatrixMut<'_, U> {
        self.stack().matrix(0)
    }

    /// Each row as one of a stack of vectors.
    pub(in super::super) fn stack_of_rows<U: inner::Scalar>(&mut self) -> StackMut<'_, U> {
        let Layout { first, shape: [count, len], strides: [next, down] } = self.layout;
        // SAFETY: the same entries, borrowed as in `stack`.
        unsafe { Layout::new(first, [count, len, 1], [next, down, 0]).stack() }
    }
}

/// A slice as a vector of the solvers.
#[inline(always)]
pub(in super::super) fn vector_of<U: inner::Scalar>(x: &mut [impl Scalar]) -> VectorMut<'_, U> {
    // SAFETY: these are the entries of the slice, which is borrowed exclusively.
    unsafe { Layout::packed(x.as_mut_ptr(), [x.len(), 1], false).stack() }.matrix(0).column(0)
}

impl<T: Scalar, const D: usize> AsView<T, D> for ViewMut<'_, T, D> {
    #[inline]
    fn as_view(&self) -> View<'_, T, D> {
        // SAFETY: nothing can write the entries while this view is shared.
        unsafe { View::new(self.layout) }
    }
}

impl<T: Scalar, const D: usize> AsViewMut<T, D> for ViewMut<'_, T, D> {
    #[inline]
    fn as_view_mut(&mut self) -> ViewMut<'_, T, D> {
        ViewMut { layout: self.layout, entries: PhantomData }
    }
}

impl<T: Scalar, const D: usize> Index<[usize; D]> for ViewMut<'_, T, D> {
    type Output = T;

    #[inline]
    #[track_caller]
    fn index(&self, index: [usize; D]) -> &T {
        // SAFETY: the address is that of an entry, which nothing can write meanwhile.
        unsafe { &*self.layout.address(index) }
    }
}

impl<T: Scalar, const D: usize> IndexMut<[usize; D]> for ViewMut<'_, T, D> {
    #[inline]
    #[track_caller]
    fn index_mut(&mut self, index: [usize; D]) -> &mut T {
        // SAFETY: the address is that of an entry, which nothing else can use meanwhile.
        unsafe { &mut *self.layout.address(index) }
    }
}
