//! Matrices of a fixed size, as arrays of rows, with results in arrays.
//!
//! Vectors are the columns of a matrix, as everywhere: `vectors[i][j]` is entry i of vector j.
//! Nothing is allocated up to order 16.
//!
//! ```
//! let stress = [[3.0_f64, 1.0, 0.0], [1.0, 3.0, 0.0], [0.0, 0.0, -1.0]];
//! let (principal, axes) = eispack::array::hermitian(&stress)?;
//! let tension_axis = axes.map(|row| row[2]);
//! assert!((principal[2] - 4.0).abs() < 1e-14 && tension_axis[2] == 0.0);
//! # Ok::<(), eispack::Error>(())
//! ```

#![allow(clippy::type_complexity, reason = "the tuples are plainer than names for them")]

use super::borrowed::{AsView, AsViewMut};
use super::call::Memory;
use super::convert::zero;
use super::{Complex, Definite, Result, Scalar, outputs};

/// Ascending eigenvalues and orthonormal vectors, from the lower triangle of a symmetric or
/// Hermitian matrix.
///
/// ```
/// let (values, vectors) = eispack::array::hermitian(&[[2.0_f64, 1.0], [1.0, 2.0]])?;
/// assert!((values[1] - 3.0).abs() < 1e-14 && (vectors[0][1] - vectors[1][1]).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
#[inline]
pub fn hermitian<T: Scalar, const N: usize>(
    a: &[[T; N]; N],
) -> Result<([T::Real; N], [[T; N]; N])> {
    let (mut values, mut vectors) = ([zero(); N], [[zero(); N]; N]);
    let z = &mut vectors.as_view_mut();
    outputs::hermitian::<T>(&a.as_view(), &mut values, Some(z), &mut Memory::transient())?;
    Ok((values, vectors))
}

/// The eigenvalues of [`hermitian`] alone.
///
/// ```
/// let [low, high] = eispack::array::hermitian_values(&[[2.0_f64, 1.0], [1.0, 2.0]])?;
/// assert!((high / low - 3.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
#[inline]
pub fn hermitian_values<T: Scalar, const N: usize>(a: &[[T; N]; N]) -> Result<[T::Real; N]> {
    let mut values = [zero(); N];
    outputs::hermitian::<T>(&a.as_view(), &mut values, None, &mut Memory::transient())?;
    Ok(values)
}

/// Ascending eigenvalues and vectors, from the lower triangles of a [`Definite`] problem.
///
/// # Errors
/// [`Error::NotDefinite`](crate::Error::NotDefinite) unless `b` is positive definite.
///
/// ```
/// let (stiffness, mass) = ([[6.0_f64, -2.0], [-2.0, 4.0]], [[2.0, 0.0], [0.0, 1.0]]);
/// let (values, modes) = eispack::array::definite(eispack::Definite::Pencil, &stiffness, &mass)?;
/// assert!((values[0] - 2.0).abs() < 1e-14 && (modes[0][0] - modes[1][0]).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
#[inline]
pub fn definite<T: Scalar, const N: usize>(
    problem: Definite,
    a: &[[T; N]; N],
    b: &[[T; N]; N],
) -> Result<([T::Real; N], [[T; N]; N])> {
    let (mut values, mut vectors) = ([zero(); N], [[zero(); N]; N]);
    let (a, b, z) = (&a.as_view(), &b.as_view(), &mut vectors.as_view_mut());
    outputs::definite::<T>(problem, a, b, &mut values, Some(z), &mut Memory::transient())?;
    Ok((values, vectors))
}

/// The eigenvalues of [`definite`] alone.
///
/// ```
/// let values = eispack::array::definite_values(eispack::Definite::Pencil, &[[8.0_f64]], &[[4.0]])?;
/// assert_eq!(values, [2.0]);
/// # Ok::<(), eispack::Error>(())
/// ```
#[inline]
pub fn definite_values<T: Scalar, const N: usize>(
    problem: Definite,
    a: &[[T; N]; N],
    b: &[[T; N]; N],
) -> Result<[T::Real; N]> {
    let (a, b, mut values) = (&a.as_view(), &b.as_view(), [zero(); N]);
    outputs::definite::<T>(problem, a, b, &mut values, None, &mut Memory::transient())?;
    Ok(values)
}

/// Eigenvalues, by rising real parts, and vectors of length 1 of any square matrix.
///
/// ```
/// // A third of a turn about (1, 1, 1).
/// let rotation = [[0.0_f64, 0.0, 1.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]];
/// let (values, vectors) = eispack::array::general(&rotation)?;
/// assert!((values[2].re - 1.0).abs() < 1e-14);
/// assert!(vectors.iter().all(|row| (row[2].re - 3.0_f64.sqrt().recip()).abs() < 1e-14));
/// # Ok::<(), eispack::Error>(())
/// ```
#[inline]
pub fn general<T: Scalar, const N: usize>(
    a: &[[T; N]; N],
) -> Result<([Complex<T::Real>; N], [[Complex<T::Real>; N]; N])> {
    let (mut values, mut vectors) = ([zero(); N], [[zero(); N]; N]);
    let z = &mut vectors.as_view_mut();
    outputs::general::<T>(&a.as_view(), &mut values, Some(z), &mut Memory::transient())?;
    Ok((values, vectors))
}

/// The eigenvalues of [`general`] alone.
///
/// ```
/// let jacobian = [[0.0_f64, 1.0], [-5.0, -2.0]];
/// let [.., rightmost] = eispack::array::general_values(&jacobian)?;
/// assert!((rightmost.re + 1.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
#[inline]
pub fn general_values<T: Scalar, const N: usize>(a: &[[T; N]; N]) -> Result<[Complex<T::Real>; N]> {
    let mut values = [zero(); N];
    outputs::general::<T>(&a.as_view(), &mut values, None, &mut Memory::transient())?;
    Ok(values)
}

/// The descending `values`, `u` and `v` of A = U·diag(values)·V*, in that order.
///
/// ```
/// let (values, u, v) = eispack::array::svd(&[[0.0_f64, 2.0], [3.0, 0.0], [4.0, 0.0]])?;
/// assert!((u[2][0] * values[0] * v[0][0] - 4.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
///
/// An array cannot have the length min(M, N), so a wide matrix does not compile. Give its transpose,
/// or use [`Workspace::svd`](crate::borrowed::Workspace::svd).
///
/// ```compile_fail,E0080
/// eispack::array::svd(&[[3.0_f64, 4.0]]);
/// ```
#[inline]
pub fn svd<T: Scalar, const M: usize, const N: usize>(
    a: &[[T; N]; M],
) -> Result<([T::Real; N], [[T; N]; M], [[T; N]; N])> {
    const { assert!(M >= N, "the matrix is wide: give its transpose") };
    let (mut values, mut u, mut v) = ([zero(); N], [[zero(); N]; M], [[zero(); N]; N]);
    let (left, right) = (&mut u.as_view_mut(), &mut v.as_view_mut());
    outputs::svd::<T>(
        &a.as_view(),
        &mut values,
        Some(left),
        Some(right),
        &mut Memory::transient(),
    )?;
    Ok((values, u, v))
}

/// The singular values of [`svd`] alone.
///
/// ```
/// let [largest, smallest] = eispack::array::svd_values(&[[0.0_f64, 2.0], [-8.0, 0.0]])?;
/// assert!((largest / smallest - 4.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
#[inline]
pub fn svd_values<T: Scalar, const M: usize, const N: usize>(
    a: &[[T; N]; M],
) -> Result<[T::Real; N]> {
    const { assert!(M >= N, "the matrix is wide: give its transpose") };
    let mut values = [zero(); N];
    outputs::svd::<T>(&a.as_view(), &mut values, None, None, &mut Memory::transient())?;
    Ok(values)
}
