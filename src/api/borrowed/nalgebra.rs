//! The matrices of `nalgebra`, of any size and storage, and slices of its fixed ones.

use ::nalgebra::{self as na, DMatrix, Dim, RawStorage, RawStorageMut, SMatrix, SVector};

use super::super::{Matrix, Scalar};
use super::as_view::packed;
use super::layout::Layout;
use super::{AsView, AsViewMut, View, ViewMut};

fn axes<T, R: Dim, C: Dim>(a: &impl RawStorage<T, R, C>) -> ([usize; 2], [isize; 2]) {
    let ((rows, cols), (down, across)) = (a.shape(), a.strides());
    ([rows.value(), cols.value()], [down.value() as isize, across.value() as isize])
}

impl<T: Scalar, R: Dim, C: Dim, S: RawStorage<T, R, C>> AsView<T> for na::Matrix<T, R, C, S> {
    #[inline]
    fn as_view(&self) -> View<'_, T> {
        let (shape, strides) = axes(&self.data);
        // SAFETY: `RawStorage` promises these entries for as long as it is borrowed.
        unsafe { View::from_raw_parts(self.data.ptr(), shape, strides) }
    }
}

impl<T: Scalar, R: Dim, C: Dim, S: RawStorageMut<T, R, C>> AsViewMut<T> for na::Matrix<T, R, C, S> {
    #[inline]
    fn as_view_mut(&mut self) -> ViewMut<'_, T> {
        let (shape, strides) = axes(&self.data);
        // SAFETY: `RawStorageMut` promises them exclusively, and distinct.
        unsafe { ViewMut::from_raw_parts(self.data.ptr_mut(), shape, strides) }
    }
}

// An `SMatrix` is `repr(C)` around the array of its columns.
packed!(
    [const M: usize, const N: usize] [SMatrix<T, M, N>], 3, by_rows: false,
    |stack| [stack.len(), M, N], stack.as_ptr(), stack.as_mut_ptr()
);
packed!(
    [const N: usize] [SVector<T, N>], 2, by_rows: true,
    |rows| [rows.len(), N], rows.as_ptr(), rows.as_mut_ptr()
);

/// Takes over the entries.
impl<T: Scalar> From<Matrix<T>> for DMatrix<T> {
    fn from(a: Matrix<T>) -> Self {
        Self::from_vec(a.rows(), a.cols(), a.into_vec())
    }
}
