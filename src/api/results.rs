//! What the functions return.

use super::{Complex, Matrix, Scalar};

/// Whether vectors are wanted. If not, the matrices that would hold them are empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vectors {
    /// Values only, which is several times faster.
    No,
    /// Values and vectors.
    Yes,
}

/// Eigenvalues and their vectors.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Eigen<V, T = V> {
    /// The eigenvalues.
    pub values: Vec<V>,
    /// A column for each eigenvalue, or none.
    pub vectors: Matrix<T>,
}

/// One eigenvalue and its vector.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pair<T> {
    /// The eigenvalue.
    pub value: T,
    /// The eigenvector, with its largest entry 1.
    pub vector: Vec<T>,
}

/// Eigenvalues α/β that may be infinite, and their vectors.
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
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Similar<T> {
    /// B, with all its zeros.
    pub form: Matrix<T>,
    /// Q.
    pub transformation: Matrix<T>,
}

/// A Hermitian matrix without one of its eigenvalues.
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
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Rule<R> {
    /// The nodes, ascending.
    pub nodes: Vec<R>,
    /// The weight of each.
    pub weights: Vec<R>,
}

/// A = U·diag(values)·Vᵀ, with min(m, n) singular values.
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
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fit<R> {
    /// A column for each right-hand side.
    pub solution: Matrix<R>,
    /// How many singular values were kept.
    pub rank: usize,
}

/// Which singular vectors of an m × n matrix are wanted.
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
