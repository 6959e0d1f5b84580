//! What can be taken for a matrix or a stack, without a copy.

use super::super::{Matrix, Scalar};
use super::layout::Layout;
use super::{View, ViewMut};

/// A matrix of `T` that can be read where it lies or, if `D` is 3, a stack of matrices.
///
/// An array, slice or `Vec` of `[T; N]` is a matrix with those rows, and one of `[[T; N]; M]` is a
/// stack. The features `ndarray`, `nalgebra` and `faer` add the types of those crates, and any
/// other type can implement it:
///
/// ```
/// use eispack::borrowed::{AsView, View};
///
/// struct Inertia([f64; 9]);
///
/// impl AsView<f64> for Inertia {
///     fn as_view(&self) -> View<'_, f64> {
///         View::row_major(&self.0, [3, 3]).expect("there are nine entries")
///     }
/// }
///
/// let body = Inertia([2.0, 0.0, 0.0, 0.0, 3.0, 0.0, 0.0, 0.0, 1.0]);
/// let mut moments = [0.0; 3];
/// eispack::borrowed::Workspace::new().hermitian_values(&body, &mut moments)?;
/// assert_eq!(moments, [1.0, 2.0, 3.0]);
/// # Ok::<(), eispack::Error>(())
/// ```
pub trait AsView<T: Scalar, const D: usize = 2> {
    /// A view of all the entries.
    ///
    /// ```
    /// use eispack::borrowed::AsView;
    ///
    /// let points = vec![[1.0_f64, 2.0, 3.0], [4.0, 5.0, 6.0]];
    /// assert_eq!(points.as_view()[[1, 2]], 6.0);
    /// ```
    fn as_view(&self) -> View<'_, T, D>;
}

/// A matrix or a stack that can also be written where it lies, and so can receive results.
///
/// ```
/// use eispack::borrowed::AsViewMut;
///
/// fn set_corner(a: &mut impl AsViewMut<f64>) {
///     a.as_view_mut()[[0, 1]] = 1.0;
/// }
///
/// let (mut rows, mut matrix) = ([[0.0; 2]; 2], eispack::Matrix::from_vec(2, 2, vec![0.0; 4])?);
/// set_corner(&mut rows);
/// set_corner(&mut matrix);
/// assert_eq!(matrix, eispack::Matrix::from_rows(&rows)?);
/// # Ok::<(), eispack::Error>(())
/// ```
pub trait AsViewMut<T: Scalar, const D: usize = 2>: AsView<T, D> {
    /// A mutable view of all the entries.
    ///
    /// ```
    /// use eispack::borrowed::AsViewMut;
    ///
    /// let mut a = [[0.0_f64; 2]; 2];
    /// a.as_view_mut()[[1, 0]] = 1.0;
    /// assert_eq!(a[1], [1.0, 0.0]);
    /// ```
    fn as_view_mut(&mut self) -> ViewMut<'_, T, D>;
}

impl<T: Scalar, const D: usize> AsView<T, D> for View<'_, T, D> {
    #[inline]
    fn as_view(&self) -> View<'_, T, D> {
        *self
    }
}

/// For a type that holds all the entries of the shape, and no more, from the given address on.
macro_rules! packed {
    (
        [$($generics:tt)*] $type:ty, $d:literal, by_rows: $by_rows:literal,
        |$this:ident| $shape:expr, $first:expr, $first_mut:expr
    ) => {
        impl<T: Scalar, $($generics)*> AsView<T, $d> for $type {
            #[inline]
            fn as_view(&self) -> View<'_, T, $d> {
                let $this = self;
                // SAFETY: the entries are those that `self` borrows.
                unsafe { View::new(Layout::packed($first.cast_mut().cast(), $shape, $by_rows)) }
            }
        }

        impl<T: Scalar, $($generics)*> AsViewMut<T, $d> for $type {
            #[inline]
            fn as_view_mut(&mut self) -> ViewMut<'_, T, $d> {
                let $this = self;
                // SAFETY: the entries are those that `self` borrows exclusively, each once.
                unsafe { ViewMut::new(Layout::packed($first_mut.cast(), $shape, $by_rows)) }
            }
        }
    };
}

#[cfg(feature = "nalgebra")]
pub(super) use packed;

packed!(
    [] Matrix<T>, 2, by_rows: false,
    |a| [a.rows(), a.cols()], a.as_slice().as_ptr(), a.entries.as_mut_ptr()
);
packed!(
    [const N: usize] [[T; N]], 2, by_rows: true,
    |rows| [rows.len(), N], rows.as_ptr(), rows.as_mut_ptr()
);
packed!(
    [const M: usize, const N: usize] [[[T; N]; M]], 3, by_rows: true,
    |stack| [stack.len(), M, N], stack.as_ptr(), stack.as_mut_ptr()
);

/// For a type that holds or refers to a `$target`.
macro_rules! forward {
    ($([$($generics:tt)*] $type:ty => $target:ty;)*) => {$(
        impl<T: Scalar, const D: usize, $($generics)*> AsView<T, D> for $type
        where
            $target: AsView<T, D>,
        {
            #[inline]
            fn as_view(&self) -> View<'_, T, D> {
                <$target>::as_view(self)
            }
        }

        impl<T: Scalar, const D: usize, $($generics)*> AsViewMut<T, D> for $type
        where
            $target: AsViewMut<T, D>,
        {
            #[inline]
            fn as_view_mut(&mut self) -> ViewMut<'_, T, D> {
                <$target>::as_view_mut(self)
            }
        }
    )*};
}

forward! {
    [A, const K: usize] [A; K] => [A];
    [A] Vec<A> => [A];
    [A: ?Sized] Box<A> => A;
    [A: ?Sized] &mut A => A;
}

impl<T: Scalar, const D: usize, A: AsView<T, D> + ?Sized> AsView<T, D> for &A {
    #[inline]
    fn as_view(&self) -> View<'_, T, D> {
        A::as_view(self)
    }
}
