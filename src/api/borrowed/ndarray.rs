//! The arrays of `ndarray`, owned or borrowed: with two axes a matrix, and with three a stack.

use ::ndarray::{Array2, ArrayBase, ArrayRef, Data, DataMut, Dim, Dimension, ShapeBuilder};

use super::super::{Matrix, Scalar};
use super::{AsView, AsViewMut, View, ViewMut};

type Axes<const D: usize> = Dim<[usize; D]>;

fn axes<T, const D: usize>(a: &ArrayRef<T, Axes<D>>) -> ([usize; D], [isize; D])
where
    Axes<D>: Dimension,
{
    (std::array::from_fn(|axis| a.shape()[axis]), std::array::from_fn(|axis| a.strides()[axis]))
}

impl<T: Scalar, const D: usize> AsView<T, D> for ArrayRef<T, Axes<D>>
where
    Axes<D>: Dimension,
{
    #[inline]
    fn as_view(&self) -> View<'_, T, D> {
        let (shape, strides) = axes(self);
        // SAFETY: a reference to an `ArrayRef` borrows its entries.
        unsafe { View::from_raw_parts(self.as_ptr(), shape, strides) }
    }
}

impl<T: Scalar, const D: usize> AsViewMut<T, D> for ArrayRef<T, Axes<D>>
where
    Axes<D>: Dimension,
{
    #[inline]
    fn as_view_mut(&mut self) -> ViewMut<'_, T, D> {
        let (shape, strides) = axes(self);
        // SAFETY: a mutable one borrows them exclusively, and they are distinct.
        unsafe { ViewMut::from_raw_parts(self.as_mut_ptr(), shape, strides) }
    }
}

impl<T: Scalar, S: Data<Elem = T>, const D: usize> AsView<T, D> for ArrayBase<S, Axes<D>, T>
where
    Axes<D>: Dimension,
{
    #[inline]
    fn as_view(&self) -> View<'_, T, D> {
        ArrayRef::as_view(self)
    }
}

impl<T: Scalar, S: DataMut<Elem = T>, const D: usize> AsViewMut<T, D> for ArrayBase<S, Axes<D>, T>
where
    Axes<D>: Dimension,
{
    #[inline]
    fn as_view_mut(&mut self) -> ViewMut<'_, T, D> {
        ArrayRef::as_view_mut(self)
    }
}

/// Takes over the entries, which stay in Fortran's order.
impl<T: Scalar> From<Matrix<T>> for Array2<T> {
    fn from(a: Matrix<T>) -> Self {
        Self::from_shape_vec((a.rows(), a.cols()).f(), a.into_vec())
            .expect("the number of rows and that of columns fit in an isize")
    }
}
