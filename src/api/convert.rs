//! Between the caller's values and the solvers' views.

use super::borrowed::{AsViewMut, View, ViewMut};
use super::call::Memory;
use super::{Eigen, Error, Matrix, Result, Scalar, Selection, Vectors};
use crate::blas::vector::copy_matrix;
use crate::matrix::{self as inner, MatrixMut, Real as _, VectorMut};
use crate::methods::select::{Pairs, Request};
use crate::runtime::Workspace;

pub fn load<U: inner::Scalar>(x: impl Scalar) -> U {
    let (re, im) = x.parts();
    U::from_parts(U::Real::of(re), U::Real::of(im))
}

pub fn store<T: Scalar>(x: impl inner::Scalar) -> T {
    T::from_parts(x.re().to_f64(), x.im().to_f64())
}

#[inline]
pub fn zero<T: Scalar>() -> T {
    T::from_parts(0.0, 0.0)
}

pub fn load_vector<'a, U: inner::Scalar>(
    x: &[impl Scalar],
    ws: &'a Workspace,
) -> Result<VectorMut<'a, U>> {
    let copy = ws.vector(x.len())?;
    copy.fill_with(|i| load(x[i]));
    Ok(copy)
}

/// The entries beside the diagonal of a tridiagonal matrix of order `n`.
pub fn load_off_diagonal<'a, U: inner::Scalar>(
    x: &[impl Scalar],
    n: usize,
    argument: &'static str,
    ws: &'a Workspace,
) -> Result<inner::Vector<'a, U>> {
    let fits = x.len() == n.saturating_sub(1);
    Error::require(fits, argument, "is not one shorter than the diagonal")?;
    Ok(load_vector(x, ws)?.read())
}

/// EISPACK's storage, `width` diagonals wide, of the band that has these, the main one first.
pub fn load_band<'a, U: inner::Scalar>(
    diagonals: &[&[impl Scalar]],
    width: usize,
    argument: &'static str,
    ws: &'a Workspace,
) -> Result<MatrixMut<'a, U>> {
    Error::require(!diagonals.is_empty(), argument, "is empty")?;
    let n = diagonals[0].len();
    let entries = ws.matrix(n, width)?;
    for (k, diagonal) in diagonals.iter().enumerate() {
        let stored = entries.reversed_columns().column(k).part(k.min(n)..);
        Error::require(diagonal.len() == stored.len(), argument, "has one of the wrong length")?;
        stored.fill_with(|i| load(diagonal[i]));
    }
    Ok(entries)
}

/// A copy with contiguous columns, for a driver to destroy.
pub fn copy_of<'a, U: inner::Scalar>(
    a: inner::Matrix<U>,
    ws: &'a Workspace,
) -> Result<MatrixMut<'a, U>> {
    let copy = ws.matrix(a.rows(), a.cols())?;
    if !a.is_empty() {
        copy_matrix(copy, a);
    }
    Ok(copy)
}

pub fn load_matrix<'a, U: inner::Scalar>(
    a: View<impl Scalar>,
    ws: &'a Workspace,
) -> Result<MatrixMut<'a, U>> {
    copy_of(a.matrix(), ws)
}

#[inline]
pub fn require_order<T: Scalar>(a: &View<T>, n: usize, argument: &'static str) -> Result {
    let [rows, cols] = a.shape();
    Error::require(rows == cols, argument, "is not square")?;
    Error::require(rows == n, argument, "has the wrong order")
}

/// The order of the matrix of a problem, which must be square.
#[inline]
pub fn order_of<T: Scalar>(a: &View<T>) -> Result<usize> {
    require_order(a, a.shape()[0], "a").map(|()| a.shape()[0])
}

/// A copy of a matrix that must be `n` × `n`.
pub fn load_of_order<'a, U: inner::Scalar>(
    a: View<impl Scalar>,
    n: usize,
    argument: &'static str,
    ws: &'a Workspace,
) -> Result<MatrixMut<'a, U>> {
    require_order(&a, n, argument)?;
    load_matrix(a, ws)
}

/// The square matrix of a problem, for a method to read. It is a copy only if the kernels would
/// not find its columns contiguous.
pub fn load_square<'a, U: inner::Scalar>(
    a: View<'a, impl Scalar>,
    ws: &'a Workspace,
) -> Result<inner::Matrix<'a, U>> {
    let a = order_of(&a).map(|_| a.matrix())?;
    Ok(if a.has_contiguous_columns() { a } else { copy_of(a, ws)?.read() })
}

#[inline]
pub fn zeros<T: Scalar>(len: usize) -> Result<Vec<T>> {
    collect(std::iter::repeat_n(zero(), len))
}

#[inline]
pub fn zero_matrix<T: Scalar>(rows: usize, cols: usize) -> Result<Matrix<T>> {
    Matrix::from_vec(rows, cols, zeros(rows.saturating_mul(cols))?)
}

pub fn collect<E>(items: impl ExactSizeIterator<Item = E>) -> Result<Vec<E>> {
    let mut all = Vec::new();
    (all.try_reserve_exact(items.len())).or(Err(Error::OutOfMemory))?;
    all.extend(items);
    Ok(all)
}

pub fn store_vector<T: Scalar>(x: VectorMut<impl inner::Scalar>) -> Result<Vec<T>> {
    collect(x.iter().map(store))
}

pub fn store_matrix<T: Scalar>(a: MatrixMut<impl inner::Scalar>) -> Result<Matrix<T>> {
    let mut copy = zero_matrix(a.rows(), a.cols())?;
    if !a.is_empty() {
        copy_matrix(copy.as_view_mut().matrix(), a.read());
    }
    Ok(copy)
}

/// An empty matrix for vectors that were not wanted.
pub fn store_vectors<T: Scalar>(z: Option<MatrixMut<impl inner::Scalar>>) -> Result<Matrix<T>> {
    z.map_or_else(|| Matrix::from_vec(0, 0, Vec::new()), store_matrix)
}

pub fn store_pairs<V: Scalar, T: Scalar>(
    Pairs { values, vectors }: Pairs<impl inner::Scalar, impl inner::Scalar>,
) -> Result<Eigen<V, T>> {
    Ok(Eigen { values: store_vector(values)?, vectors: store_vectors(vectors)? })
}

impl Vectors {
    /// All `n` eigenpairs, as `solve` writes them into new arrays.
    #[inline]
    pub(super) fn receive<V: Scalar, T: Scalar>(
        self,
        n: usize,
        solve: impl FnOnce(&mut [V], Option<&mut ViewMut<T>>, &mut Memory) -> Result,
    ) -> Result<Eigen<V, T>> {
        let count = if self == Self::Yes { n } else { 0 };
        let (mut values, mut vectors) = (zeros(n)?, zero_matrix(count, count)?);
        let z = &mut vectors.as_view_mut();
        solve(&mut values, (self == Self::Yes).then_some(z), &mut Memory::transient())?;
        Ok(Eigen { values, vectors })
    }

    /// Memory for the vectors, if they are wanted.
    pub(super) fn allocate<'a, U: inner::Scalar>(
        self,
        rows: usize,
        cols: usize,
        ws: &'a Workspace,
    ) -> Result<Option<MatrixMut<'a, U>>> {
        (self == Self::Yes).then(|| ws.matrix(rows, cols)).transpose()
    }

    pub(super) fn request(self, selection: Selection) -> Request {
        Request { selection, wants_vectors: self == Self::Yes, capacity: usize::MAX }
    }
}
