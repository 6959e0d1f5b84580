//! Many matrices of one shape in one call, with a result for each.
//!
//! At the smallest orders each vector lane solves a matrix of its own, and a long stack is shared
//! among [threads](crate::threads). A stack is whatever implements [`AsView<T, 3>`], such as a slice
//! of `[[f64; 3]; 3]`. Row k of `values` belongs to matrix k.
//!
//! A function fails only if the shapes disagree or memory is refused. A matrix that fails spoils no
//! other: its values are NaN, its vectors are of no use, and the [`Report`] says why. The last bits and the
//! signs of a matrix's results may differ from those of a single call.
//!
//! ```
//! let tensors: Vec<_> = (0..1000).map(|k| [[2.0, f64::from(k)], [f64::from(k), 2.0]]).collect();
//! let (mut values, mut vectors) = (vec![[0.0; 2]; 1000], vec![[[0.0; 2]; 2]; 1000]);
//! eispack::batch::hermitian(&tensors, &mut values, &mut vectors)?.all()?;
//! assert!((values[500][1] - 502.0).abs() < 1e-12);
//! # Ok::<(), eispack::Error>(())
//! ```

mod report;
mod stacks;

pub use report::Report;

use super::borrowed::{AsView, AsViewMut};
use super::{Complex, Result, Scalar};

/// Ascending eigenvalues, and orthonormal vectors in columns, from the lower triangles of symmetric
/// or Hermitian matrices.
///
/// ```
/// use eispack::borrowed::{View, ViewMut};
///
/// // Two matrices whose order is known only when the program runs.
/// let (n, entries) = (2, [2.0_f64, 1.0, 1.0, 2.0, 5.0, 0.0, 0.0, 4.0]);
/// let (mut values, mut vectors) = (vec![0.0; 2 * n], vec![0.0; 2 * n * n]);
/// eispack::batch::hermitian(
///     &View::column_major(&entries, [2, n, n])?,
///     &mut ViewMut::row_major(&mut values, [2, n])?,
///     &mut ViewMut::column_major(&mut vectors, [2, n, n])?,
/// )?
/// .all()?;
/// assert_eq!(values[n..], [4.0, 5.0]);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn hermitian<T: Scalar>(
    a: &(impl AsView<T, 3> + ?Sized),
    values: &mut (impl AsViewMut<T::Real> + ?Sized),
    vectors: &mut (impl AsViewMut<T, 3> + ?Sized),
) -> Result<Report> {
    stacks::hermitian(&a.as_view(), &mut values.as_view_mut(), Some(&mut vectors.as_view_mut()))
}

/// The eigenvalues of [`hermitian`] alone.
///
/// ```
/// let mut values = [[0.0_f64; 2]];
/// eispack::batch::hermitian_values(&[[[2.0, 1.0], [1.0, 2.0]]], &mut values)?.all()?;
/// assert!((values[0][1] - 3.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn hermitian_values<T: Scalar>(
    a: &(impl AsView<T, 3> + ?Sized),
    values: &mut (impl AsViewMut<T::Real> + ?Sized),
) -> Result<Report> {
    stacks::hermitian(&a.as_view(), &mut values.as_view_mut(), None)
}

/// Eigenvalues, and vectors of length 1 in columns, of any square matrices.
///
/// They are not sorted. A real matrix's conjugate pair is adjacent, with the positive imaginary part
/// first.
///
/// ```
/// use eispack::Complex;
///
/// let (mut values, mut vectors) = ([[Complex::ZERO; 2]], [[[Complex::ZERO; 2]; 2]]);
/// eispack::batch::general(&[[[0.0_f64, -1.0], [1.0, 0.0]]], &mut values, &mut vectors)?.all()?;
/// assert!((vectors[0][0][0] - values[0][0] * vectors[0][1][0]).norm_sqr() < 1e-28);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn general<T: Scalar>(
    a: &(impl AsView<T, 3> + ?Sized),
    values: &mut (impl AsViewMut<Complex<T::Real>> + ?Sized),
    vectors: &mut (impl AsViewMut<Complex<T::Real>, 3> + ?Sized),
) -> Result<Report> {
    stacks::general(&a.as_view(), &mut values.as_view_mut(), Some(&mut vectors.as_view_mut()))
}

/// The eigenvalues of [`general`] alone.
///
/// ```
/// let mut values = [[eispack::Complex::ZERO; 2]];
/// eispack::batch::general_values(&[[[0.0_f64, 1.0], [-5.0, -2.0]]], &mut values)?.all()?;
/// assert!((values[0][0].im - 2.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn general_values<T: Scalar>(
    a: &(impl AsView<T, 3> + ?Sized),
    values: &mut (impl AsViewMut<Complex<T::Real>> + ?Sized),
) -> Result<Report> {
    stacks::general(&a.as_view(), &mut values.as_view_mut(), None)
}

/// A = U·diag(values)·V* for each matrix, with descending values.
///
/// The shapes of the factors are as for [`Workspace::svd`](crate::borrowed::Workspace::svd).
///
/// ```
/// let (mut values, mut u, mut v) = ([[0.0_f64]], [[[0.0]; 2]], [[[0.0]]]);
/// eispack::batch::svd(&[[[3.0], [4.0]]], &mut values, &mut u, &mut v)?.all()?;
/// assert!((u[0][1][0] * values[0][0] * v[0][0][0] - 4.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn svd<T: Scalar>(
    a: &(impl AsView<T, 3> + ?Sized),
    values: &mut (impl AsViewMut<T::Real> + ?Sized),
    u: &mut (impl AsViewMut<T, 3> + ?Sized),
    v: &mut (impl AsViewMut<T, 3> + ?Sized),
) -> Result<Report> {
    let (u, v) = (&mut u.as_view_mut(), &mut v.as_view_mut());
    stacks::svd(&a.as_view(), &mut values.as_view_mut(), Some(u), Some(v))
}

/// The singular values of [`svd`] alone.
///
/// ```
/// let mut lengths = [[0.0_f64]; 2];
/// eispack::batch::svd_values(&[[[3.0, 4.0]], [[5.0, 12.0]]], &mut lengths)?.all()?;
/// assert!((lengths[1][0] - 13.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn svd_values<T: Scalar>(
    a: &(impl AsView<T, 3> + ?Sized),
    values: &mut (impl AsViewMut<T::Real> + ?Sized),
) -> Result<Report> {
    stacks::svd(&a.as_view(), &mut values.as_view_mut(), None, None)
}
