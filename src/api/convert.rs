//! Copies between the caller's values and the workspace.

use super::{Eigen, Error, Matrix, Result, Scalar, Selection, Vectors};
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
) -> Result<inner::Matrix<'a, U>> {
    Error::require(!diagonals.is_empty(), argument, "is empty")?;
    let n = diagonals[0].len();
    let entries = ws.matrix(n, width)?;
    for (k, diagonal) in diagonals.iter().enumerate() {
        let stored = entries.reversed_columns().column(k).part(k.min(n)..);
        Error::require(diagonal.len() == stored.len(), argument, "has one of the wrong length")?;
        stored.fill_with(|i| load(diagonal[i]));
    }
    Ok(entries.read())
}

pub fn load_matrix<'a, U: inner::Scalar>(
    a: &Matrix<impl Scalar>,
    ws: &'a Workspace,
) -> Result<MatrixMut<'a, U>> {
    let copy = ws.matrix(a.rows(), a.cols())?;
    copy.fill_with(|i, j| load(a[(i, j)]));
    Ok(copy)
}

/// A matrix that must be `n` × `n`.
pub fn load_of_order<'a, U: inner::Scalar>(
    a: &Matrix<impl Scalar>,
    n: usize,
    argument: &'static str,
    ws: &'a Workspace,
) -> Result<MatrixMut<'a, U>> {
    Error::require(a.rows() == a.cols(), argument, "is not square")?;
    Error::require(a.rows() == n, argument, "has the wrong order")?;
    load_matrix(a, ws)
}

/// The square matrix of a problem.
pub fn load_square<'a, U: inner::Scalar>(
    a: &Matrix<impl Scalar>,
    ws: &'a Workspace,
) -> Result<inner::Matrix<'a, U>> {
    Ok(load_of_order(a, a.rows(), "a", ws)?.read())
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
    Matrix::from_fn(a.rows(), a.cols(), |i, j| store(a.get(i, j)))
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
