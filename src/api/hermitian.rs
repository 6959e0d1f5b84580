//! Full symmetric or Hermitian matrices, and definite pencils of them.

use super::borrowed::{AsView, View};
use super::call::{SELECTION, STOP, renamed, run};
use super::convert::*;
use super::outputs;
use super::scalar::Inner;
use super::{Eigen, Matrix, Pivoting, Progress, Real, Result, Scalar, Selection, Stop, Vectors};
use crate::compiled::compiled;
use crate::methods::jacobi as rotations;
use crate::methods::select::{self, Pairs};

/// Eigenvalues, ascending, and orthonormal vectors of a real symmetric or complex Hermitian matrix.
///
/// Only the lower triangle is read. This is the problem of EISPACK's `rs`, `rsm`, `rsp` and `ch`.
///
/// ```
/// use eispack::{Complex, Matrix, Selection, Vectors};
///
/// let a = Matrix::from_rows(&[[2.0_f64, 1.0], [1.0, 2.0]])?;
/// let pairs = eispack::hermitian(&a, Selection::All, Vectors::Yes)?;
/// assert!((pairs.values[1] - 3.0).abs() < 1e-14);
/// assert!((pairs.vectors[(0, 1)] - pairs.vectors[(1, 1)]).abs() < 1e-14);
///
/// let (zero, i) = (Complex::new(0.0_f64, 0.0), Complex::new(0.0, 1.0));
/// let spin = Matrix::from_rows(&[[zero, -i], [i, zero]])?;
/// let lowest = eispack::hermitian(&spin, Selection::Smallest(1), Vectors::No)?;
/// assert!((lowest.values[0] + 1.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn hermitian<T: Scalar>(
    a: &Matrix<T>,
    selection: Selection,
    vectors: Vectors,
) -> Result<Eigen<T::Real, T>> {
    of_hermitian(&a.as_view(), selection, vectors)
}

compiled!(
    pub(super) fn of_hermitian<T: Scalar>(
        a: &View<T>,
        selection: Selection,
        vectors: Vectors,
    ) -> Result<Eigen<T::Real, T>> {
        let n = order_of(a)?;
        if selection == Selection::All {
            return vectors.receive(n, |w, z, memory| outputs::hermitian(a, w, z, memory));
        }
        let request = vectors.request(selection);
        run(|ws| store_pairs(select::of_hermitian::<Inner<T>>(a.matrix(), request, ws)?))
            .map_err(renamed(SELECTION))
    }
);

/// A problem for a symmetric A and a symmetric positive definite B.
///
/// ```
/// use eispack::{Definite, array::definite_values};
///
/// assert_eq!(definite_values(Definite::Pencil, &[[8.0]], &[[4.0]])?, [2.0]);
/// assert_eq!(definite_values(Definite::ProductBA, &[[8.0]], &[[4.0]])?, [32.0]);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Definite {
    /// A·x = λ·B·x, with xᵀ·B·x = 1: the problem of `rsg`.
    Pencil,
    /// A·B·x = λ·x, with xᵀ·B·x = 1: the problem of `rsgab`.
    ProductAB,
    /// B·A·x = λ·x, with xᵀ·B⁻¹·x = 1: the problem of `rsgba`.
    ProductBA,
}

/// Eigenvalues, ascending, and vectors of a symmetric-definite problem.
///
/// Only the lower triangles are read.
///
/// # Errors
/// [`Error::NotDefinite`](super::Error::NotDefinite) unless `b` is positive definite.
///
/// ```
/// use eispack::{Definite, Matrix, Vectors};
///
/// let stiffness = Matrix::from_rows(&[[6.0_f64, -2.0], [-2.0, 4.0]])?;
/// let mass = Matrix::from_rows(&[[2.0, 0.0], [0.0, 1.0]])?;
/// let modes = eispack::definite(Definite::Pencil, &stiffness, &mass, Vectors::Yes)?;
/// assert!((modes.values[0] - 2.0).abs() < 1e-14 && (modes.values[1] - 5.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn definite<R: Real>(
    problem: Definite,
    a: &Matrix<R>,
    b: &Matrix<R>,
    vectors: Vectors,
) -> Result<Eigen<R>> {
    hermitian_definite(problem, a, b, vectors)
}

/// The same as [`definite`] for a real or a complex Hermitian problem, with x* in place of xᵀ.
///
/// # Errors
/// [`Error::NotDefinite`](super::Error::NotDefinite) unless `b` is positive definite.
///
/// ```
/// use eispack::{Complex, Definite, Matrix, Vectors};
///
/// let (zero, two, i) = (Complex::new(0.0_f64, 0.0), Complex::new(2.0, 0.0), Complex::i());
/// let a = Matrix::from_rows(&[[zero, -i], [i, zero]])?;
/// let overlap = Matrix::from_rows(&[[two, zero], [zero, two]])?;
/// let levels = eispack::hermitian_definite(Definite::Pencil, &a, &overlap, Vectors::No)?;
/// assert!((levels.values[0] + 0.5).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
pub fn hermitian_definite<T: Scalar>(
    problem: Definite,
    a: &Matrix<T>,
    b: &Matrix<T>,
    vectors: Vectors,
) -> Result<Eigen<T::Real, T>> {
    of_definite(problem, &a.as_view(), &b.as_view(), vectors)
}

compiled!(
    pub(super) fn of_definite<T: Scalar>(
        problem: Definite,
        a: &View<T>,
        b: &View<T>,
        vectors: Vectors,
    ) -> Result<Eigen<T::Real, T>> {
        vectors.receive(order_of(a)?, |w, z, memory| outputs::definite(problem, a, b, w, z, memory))
    }
);

compiled!(
    /// What [`hermitian`] gives, by Jacobi's method.
    ///
    /// It is slower, but finds each eigenvalue of a positive definite matrix to a small relative error if
    /// scaling the diagonal to ones makes the matrix well conditioned. An iteration is a rotation, and the
    /// residual is the largest entry that was left off the diagonal.
    ///
    /// ```
    /// use eispack::{Matrix, Pivoting, Stop, Vectors};
    ///
    /// let a = Matrix::from_rows(&[[1e-40_f64, 0.5e-20], [0.5e-20, 1.0]])?;
    /// let (pairs, progress) = eispack::jacobi(&a, Pivoting::Cyclic, Stop::default(), Vectors::Yes)?;
    /// assert!((pairs.values[0] / 0.75e-40 - 1.0).abs() < 1e-14);
    /// assert_eq!(progress.iterations, 1);
    /// # Ok::<(), eispack::Error>(())
    /// ```
    pub fn jacobi<T: Scalar>(
        a: &Matrix<T>,
        pivoting: Pivoting,
        stop: Stop,
        vectors: Vectors,
    ) -> Result<(Eigen<T::Real, T>, Progress)> {
        run(|ws| {
            let (n, a) = (a.rows(), load_square::<Inner<T>>(a.as_view(), ws)?);
            let (values, vectors) = (ws.vector(n)?, vectors.allocate(n, n, ws)?);
            let mut progress = Progress::default();
            rotations::solve(a, pivoting, stop, values, vectors, &mut progress, ws)?;
            Ok((store_pairs(Pairs { values, vectors })?, progress))
        })
        .map_err(renamed(STOP))
    }
);
