//! Matrices of any type and layout, read where they lie.
//!
//! The functions here take whatever implements [`AsView`], and return their results. The methods of
//! a [`Workspace`] write them into the caller's arrays instead, so that a loop allocates nothing.
//!
//! ```
//! use eispack::{Factors, borrowed};
//!
//! // The direction of some points, which are the rows of a matrix.
//! let points = vec![[1.0_f64, 2.0], [2.0, 4.0], [-3.0, -6.0]];
//! let axes = borrowed::svd(&points, Factors::Thin)?.v;
//! assert!((axes[(1, 0)] / axes[(0, 0)] - 2.0).abs() < 1e-14);
//! # Ok::<(), eispack::Error>(())
//! ```

#[allow(unsafe_code)]
mod as_view;
#[allow(unsafe_code)]
mod layout;
#[allow(unsafe_code)]
mod view;
#[allow(unsafe_code)]
mod view_mut;
mod workspace;

#[cfg(feature = "faer")]
#[allow(unsafe_code)]
mod faer;
#[cfg(feature = "nalgebra")]
#[allow(unsafe_code)]
mod nalgebra;
#[cfg(feature = "ndarray")]
#[allow(unsafe_code)]
mod ndarray;

pub use as_view::{AsView, AsViewMut};
pub use view::View;
pub use view_mut::ViewMut;
pub(super) use view_mut::vector_of;
pub use workspace::Workspace;

use super::{Complex, Definite, Eigen, Factors, Fit, Real, Result, Scalar, Selection, Similar};
use super::{Singular, TwoSided, Vectors};

/// Eigenvalues, ascending, and vectors from a lower triangle, as [`crate::hermitian`] gives them.
///
/// ```
/// use eispack::{Selection, Vectors, borrowed};
///
/// let top = borrowed::hermitian(&[[2.0_f64, 1.0], [1.0, 2.0]], Selection::Largest(1), Vectors::Yes)?;
/// assert!((top.values[0] - 3.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn hermitian<T: Scalar>(
    a: &(impl AsView<T> + ?Sized),
    selection: Selection,
    vectors: Vectors,
) -> Result<Eigen<T::Real, T>> {
    super::hermitian::of_hermitian(&a.as_view(), selection, vectors)
}

/// The same for a definite problem, as [`hermitian_definite`](crate::hermitian_definite) gives them.
///
/// ```
/// use eispack::{Definite, Vectors, borrowed};
///
/// let (stiffness, mass) = ([[6.0_f64, -2.0], [-2.0, 4.0]], [[2.0, 0.0], [0.0, 1.0]]);
/// let modes = borrowed::definite(Definite::Pencil, &stiffness, &mass, Vectors::Yes)?;
/// assert!((modes.values[0] - 2.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn definite<T: Scalar>(
    problem: Definite,
    a: &(impl AsView<T> + ?Sized),
    b: &(impl AsView<T> + ?Sized),
    vectors: Vectors,
) -> Result<Eigen<T::Real, T>> {
    super::hermitian::of_definite(problem, &a.as_view(), &b.as_view(), vectors)
}

/// Eigenvalues, by rising real parts, and vectors, as [`crate::general()`] gives them.
///
/// ```
/// use eispack::{Complex, Selection, Vectors, borrowed};
///
/// let pairs = borrowed::general(&[[0.0_f64, -1.0], [1.0, 0.0]], Selection::All, Vectors::No)?;
/// assert!((pairs.values[0] - Complex::i()).norm_sqr() < 1e-28);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn general<T: Scalar>(
    a: &(impl AsView<T> + ?Sized),
    selection: Selection,
    vectors: Vectors,
) -> Result<Eigen<Complex<T::Real>>> {
    super::general::of_general(&a.as_view(), selection, vectors)
}

/// Eigenvalues α/β and vectors of a pencil, as [`two_sided_pencil`](crate::two_sided_pencil) gives
/// them.
///
/// ```
/// use eispack::{Vectors, borrowed};
///
/// let found = borrowed::pencil(&[[6.0_f64]], &[[2.0]], Vectors::No, Vectors::Yes)?;
/// assert!((found.alpha[0].re / found.beta[0] - 3.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn pencil<T: Scalar>(
    a: &(impl AsView<T> + ?Sized),
    b: &(impl AsView<T> + ?Sized),
    left: Vectors,
    right: Vectors,
) -> Result<TwoSided<T::Real>> {
    super::schur::of_pencil(&a.as_view(), &b.as_view(), left, right)
}

/// The Schur form A = Q·T·Q*, as [`crate::schur()`] gives it.
///
/// ```
/// let t = eispack::borrowed::schur(&[[1.0_f64, 2.0], [3.0, 2.0]])?.form;
/// assert!(t[(1, 0)] == 0.0 && (t[(0, 0)] + t[(1, 1)] - 3.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn schur<T: Scalar>(a: &(impl AsView<T> + ?Sized)) -> Result<Similar<T>> {
    super::general::schur_of(&a.as_view())
}

/// The singular value decomposition A = U·diag(values)·V*, as [`singular`](crate::singular) gives it.
///
/// ```
/// let found = eispack::borrowed::svd(&[[3.0_f64, 4.0]], eispack::Factors::Full)?;
/// assert!((found.values[0] - 5.0).abs() < 1e-14 && found.v.cols() == 2);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn svd<T: Scalar>(a: &(impl AsView<T> + ?Sized), factors: Factors) -> Result<Singular<T>> {
    super::singular_values::svd_of(&a.as_view(), factors)
}

/// The shortest X that minimises ‖A·X − B‖, as [`crate::least_squares`] gives it.
///
/// ```
/// let (a, b) = ([[1.0_f64, 0.0], [1.0, 1.0], [1.0, 2.0]], [[1.0], [3.0], [5.0]]);
/// let line = eispack::borrowed::least_squares(&a, &b, 0.0)?.solution;
/// assert!((line[(1, 0)] - 2.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn least_squares<R: Real>(
    a: &(impl AsView<R> + ?Sized),
    b: &(impl AsView<R> + ?Sized),
    tolerance: f64,
) -> Result<Fit<R>> {
    super::singular_values::fit_of(&a.as_view(), &b.as_view(), tolerance)
}
