//! The matrices of `faer`, owned or borrowed.

use ::faer::mat::{AsMatMut, AsMatRef};
use ::faer::{Mat, MatMut, MatRef, Stride};

use super::super::{Matrix, Scalar};
use super::{AsView, AsViewMut, View, ViewMut};

#[inline]
fn axes<T>(a: MatRef<T>) -> ([usize; 2], [isize; 2]) {
    ([a.nrows(), a.ncols()], [a.row_stride(), a.col_stride()])
}

#[inline]
fn view<T: Scalar>(a: MatRef<'_, T>) -> View<'_, T> {
    let (shape, strides) = axes(a);
    // SAFETY: a `MatRef` borrows its entries.
    unsafe { View::from_raw_parts(a.as_ptr(), shape, strides) }
}

#[inline]
fn view_mut<T: Scalar>(a: MatMut<'_, T>) -> ViewMut<'_, T> {
    let (shape, strides) = axes(a.as_mat_ref());
    // SAFETY: a `MatMut` borrows them exclusively, and they are distinct.
    unsafe { ViewMut::from_raw_parts(a.as_ptr_mut(), shape, strides) }
}

impl<T: Scalar> AsView<T> for Mat<T> {
    #[inline]
    fn as_view(&self) -> View<'_, T> {
        view(self.as_mat_ref())
    }
}

impl<T: Scalar, R: Stride, C: Stride> AsView<T> for MatRef<'_, T, usize, usize, R, C> {
    #[inline]
    fn as_view(&self) -> View<'_, T> {
        view(self.as_mat_ref())
    }
}

impl<T: Scalar, R: Stride, C: Stride> AsView<T> for MatMut<'_, T, usize, usize, R, C> {
    #[inline]
    fn as_view(&self) -> View<'_, T> {
        view(self.as_mat_ref())
    }
}

impl<T: Scalar> AsViewMut<T> for Mat<T> {
    #[inline]
    fn as_view_mut(&mut self) -> ViewMut<'_, T> {
        view_mut(self.as_mat_mut())
    }
}

impl<T: Scalar, R: Stride, C: Stride> AsViewMut<T> for MatMut<'_, T, usize, usize, R, C> {
    #[inline]
    fn as_view_mut(&mut self) -> ViewMut<'_, T> {
        view_mut(self.as_mat_mut())
    }
}

/// Copies the entries, as `faer` aligns its columns.
impl<T: Scalar> From<Matrix<T>> for Mat<T> {
    fn from(a: Matrix<T>) -> Self {
        Self::from_fn(a.rows(), a.cols(), |i, j| a[(i, j)])
    }
}
