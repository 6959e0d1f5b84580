//! What the functions return.

use super::{Complex, Matrix, Scalar};

/// Whether vectors are wanted. If not, the matrices that would hold them are empty.
///
/// ```
/// let a = eispack::Matrix::from_rows(&[[3.0_f64, 4.0]])?;
/// assert_eq!(eispack::svd(&a, eispack::Vectors::No)?.v.cols(), 0);
/// assert_eq!(eispack::svd(&a, eispack::Vectors::Yes)?.v.cols(), 1);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vectors {
    /// Values only, which is several times faster.
    No,
    /// Values and vectors.
    Yes,
}

/// Eigenvalues and their vectors.
///
/// ```
/// use eispack::{Eigen, Selection, Vectors};
///
/// let Eigen { values, vectors, .. } =
///     eispack::tridiagonal(&[5.0_f64, 2.0], &[0.0], Selection::All, Vectors::Yes)?;
/// assert_eq!((values[0], vectors[(1, 0)].abs()), (2.0, 1.0));
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Eigen<V, T = V> {
    /// The eigenvalues.
    pub values: Vec<V>,
    /// A column for each eigenvalue, or none.
    pub vectors: Matrix<T>,
}

/// One eigenvalue and its vector.
///
/// ```
/// let a = eispack::Matrix::from_rows(&[[2.0_f64, 1.0], [0.0, 3.0]])?;
/// let (pair, _) = eispack::inverse_iteration(&a, 1.9, None, Default::default())?;
/// assert!((pair.value - 2.0).abs() < 1e-14 && pair.vector[0] == 1.0);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pair<T> {
    /// The eigenvalue.
    pub value: T,
    /// The eigenvector, with its largest entry 1.
    pub vector: Vec<T>,
}

/// Eigenvalues α/β that may be infinite, and their vectors.
///
/// ```
/// let (a, b) = (eispack::Matrix::from_rows(&[[6.0_f64]])?, eispack::Matrix::from_rows(&[[2.0]])?);
/// let found = eispack::pencil(&a, &b, eispack::Vectors::No)?;
/// assert_eq!(found.alpha[0].re / found.beta[0], 3.0);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Generalized<R> {
    /// The numerators. A conjugate pair is adjacent, with the positive imaginary part first.
    pub alpha: Vec<Complex<R>>,
    /// The denominators: not negative, and zero for an infinite eigenvalue.
    pub beta: Vec<R>,
    /// A column of length 1 for each eigenvalue, or none.
    pub vectors: Matrix<Complex<R>>,
}

/// Eigenvalues with their left and right vectors.
///
/// ```
/// let found = eispack::left_vectors(&eispack::Matrix::from_rows(&[[1.0_f64, 4.0], [0.0, 4.0]])?)?;
/// let product = found.left[(0, 0)] * found.right[(0, 1)] + found.left[(0, 1)] * found.right[(1, 1)];
/// assert!(product.norm_sqr() < 1e-28);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Biorthogonal<R> {
    /// The eigenvalues.
    pub values: Vec<Complex<R>>,
    /// The right vectors, in columns of length 1.
    pub right: Matrix<Complex<R>>,
    /// The left vectors, in rows. It is the inverse of `right`.
    pub left: Matrix<Complex<R>>,
    /// A change E in the matrix moves each simple eigenvalue by up to this times ‖E‖.
    pub condition: Vec<R>,
}

/// A similarity A·Q = Q·B.
///
/// ```
/// let a = [[1.0_f64, 2.0], [3.0, 2.0]];
/// let eispack::Similar { form, transformation: q, .. } = eispack::borrowed::schur(&a)?;
/// let image = a[0][0] * q[(0, 0)] + a[0][1] * q[(1, 0)];
/// assert!((image - q[(0, 0)] * form[(0, 0)]).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Similar<T> {
    /// B, with all its zeros.
    pub form: Matrix<T>,
    /// Q.
    pub transformation: Matrix<T>,
}

/// A Hermitian matrix without one of its eigenvalues.
///
/// ```
/// let a = eispack::Matrix::from_rows(&[[2.0_f64, 1.0], [1.0, 2.0]])?;
/// let rest = eispack::deflate(&a, &[1.0, -1.0], 0.0)?;
/// assert!((rest.value - 1.0).abs() < 1e-14 && rest.matrix.rows() == 1);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Deflated<T: Scalar> {
    /// The matrix of order n − 1 that has the other eigenvalues, with both triangles.
    pub matrix: Matrix<T>,
    /// The eigenvalue λ that was removed.
    pub value: T::Real,
    /// ‖A·x − λ·x‖/‖x‖. No eigenvalue has moved by more.
    pub residual: T::Real,
}

/// Gershgorin's discs, by rows or by columns.
///
/// ```
/// let [discs, _] = eispack::gershgorin(&eispack::Matrix::from_rows(&[[1.0, 2.0], [1.0, 3.0]])?)?;
/// assert_eq!((discs.centres, discs.groups), (vec![1.0, 3.0], vec![0, 0]));
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Discs<T: Scalar> {
    /// The diagonal entries.
    pub centres: Vec<T>,
    /// The sums of the other moduli in each row or column.
    pub radii: Vec<T::Real>,
    /// The connected group of each disc, numbered from 0 in the order of their first discs. A group
    /// holds as many eigenvalues as discs.
    pub groups: Vec<usize>,
    /// No eigenvalue has a larger modulus.
    pub bound: T::Real,
}

/// A quadrature rule.
///
/// ```
/// // The midpoint rule on [0, 1].
/// let rule = eispack::quadrature(&[0.5], &[], 1.0)?;
/// assert_eq!((rule.nodes, rule.weights), (vec![0.5], vec![1.0]));
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rule<R> {
    /// The nodes, ascending.
    pub nodes: Vec<R>,
    /// The weight of each.
    pub weights: Vec<R>,
}

/// A = U·diag(values)·Vᵀ, with min(m, n) singular values.
///
/// ```
/// let a = eispack::Matrix::from_rows(&[[3.0_f64], [4.0]])?;
/// let eispack::Svd { values, u, v, .. } = eispack::svd(&a, eispack::Vectors::Yes)?;
/// assert!((u[(1, 0)] * values[0] * v[(0, 0)] - 4.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Svd<R> {
    /// The singular values, descending.
    pub values: Vec<R>,
    /// The left vectors, in orthonormal columns, or none.
    pub u: Matrix<R>,
    /// The right vectors, in orthonormal columns, or none.
    pub v: Matrix<R>,
}

/// The solution of a least-squares problem.
///
/// ```
/// let fit = eispack::borrowed::least_squares(&[[1.0_f64, 1.0]], &[[2.0]], 0.0)?;
/// assert!(fit.rank == 1 && (fit.solution[(1, 0)] - 1.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fit<R> {
    /// A column for each right-hand side.
    pub solution: Matrix<R>,
    /// How many singular values were kept.
    pub rank: usize,
}

/// Which singular vectors of an m × n matrix are wanted.
///
/// ```
/// use eispack::{Factors, borrowed::svd};
///
/// let a = [[1.0_f64], [2.0], [2.0]];
/// assert_eq!((svd(&a, Factors::Thin)?.u.cols(), svd(&a, Factors::Full)?.u.cols()), (1, 3));
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Factors {
    /// None.
    No,
    /// The min(m, n) pairs that belong to the values.
    Thin,
    /// Square U and V.
    Full,
}

/// A = U·diag(values)·V*, for a real or complex A.
///
/// ```
/// let a = [[eispack::Complex::new(3.0_f64, 4.0)]];
/// let eispack::Singular { values, u, v, .. } = eispack::borrowed::svd(&a, eispack::Factors::Thin)?;
/// assert!((u[(0, 0)] * values[0] * v[(0, 0)].conj() - a[0][0]).norm_sqr() < 1e-28);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Singular<T: Scalar> {
    /// The min(m, n) singular values, descending.
    pub values: Vec<T::Real>,
    /// The left vectors, in orthonormal columns, or none.
    pub u: Matrix<T>,
    /// The right vectors, in orthonormal columns, or none.
    pub v: Matrix<T>,
}

/// A = Q·T·Q*.
///
/// ```
/// let a = eispack::Matrix::from_rows(&[[1.0_f64, 1.0], [0.0, -2.0]])?;
/// let stable = eispack::ordered_schur(&a, &|value| value.re < 0.0)?;
/// assert!(stable.selected == 1 && (stable.t[(0, 0)] + 2.0).abs() < 1e-14);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Schur<T: Scalar> {
    /// Upper triangular, but for a 2 × 2 block for each conjugate pair of a real matrix.
    pub t: Matrix<T>,
    /// Unitary.
    pub q: Matrix<T>,
    /// The eigenvalues, in the order of the diagonal.
    pub values: Vec<Complex<T::Real>>,
    /// How many of them were moved to the front.
    pub selected: usize,
}

/// A = Q·S·Z* and B = Q·T·Z*.
///
/// ```
/// let (a, b) = (eispack::Matrix::from_rows(&[[6.0_f64]])?, eispack::Matrix::from_rows(&[[2.0]])?);
/// let form = eispack::generalized_schur(&a, &b, &|_, _| false)?;
/// assert_eq!(form.q[(0, 0)] * form.s[(0, 0)] * form.z[(0, 0)], 6.0);
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct GeneralizedSchur<T: Scalar> {
    /// Upper triangular, but for a 2 × 2 block for each conjugate pair of a real pencil.
    pub s: Matrix<T>,
    /// Upper triangular.
    pub t: Matrix<T>,
    /// Unitary.
    pub q: Matrix<T>,
    /// Unitary.
    pub z: Matrix<T>,
    /// The numerators of the eigenvalues, in the order of the diagonal.
    pub alpha: Vec<Complex<T::Real>>,
    /// The denominators: not negative, and zero for an infinite eigenvalue.
    pub beta: Vec<T::Real>,
    /// How many eigenvalues were moved to the front.
    pub selected: usize,
}

/// Eigenvalues α/β that may be infinite, with their left and right vectors.
///
/// ```
/// use eispack::Vectors;
///
/// let found = eispack::borrowed::pencil(&[[6.0_f64]], &[[0.0]], Vectors::Yes, Vectors::No)?;
/// assert_eq!((found.beta[0], found.left.cols(), found.right.cols()), (0.0, 1, 0));
/// # Ok::<(), eispack::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TwoSided<R> {
    /// The numerators.
    pub alpha: Vec<Complex<R>>,
    /// The denominators: not negative, and zero for an infinite eigenvalue.
    pub beta: Vec<R>,
    /// A column of length 1 for each eigenvalue, or none.
    pub left: Matrix<Complex<R>>,
    /// A column of length 1 for each eigenvalue, or none.
    pub right: Matrix<Complex<R>>,
}
