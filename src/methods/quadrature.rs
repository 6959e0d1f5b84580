//! Gauss quadrature, after Golub and Welsch.
//!
//! The nodes are the eigenvalues of the tridiagonal matrix of the orthonormal polynomials'
//! recurrence, and the weights are the squared first components of its eigenvectors. So QL carries
//! one row of vectors only: O(n²) operations and O(n) memory ("Calculation of Gauss quadrature
//! rules", 1969).

use super::input::check_range;
use crate::blas::vector::copy;
use crate::matrix::{Error, Real, Result, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::tridiagonal::driver::{self as tridiagonal, Convention, Vectors};

/// The ascending nodes, and weights that add up to `mass`. `e` is one shorter than `d`.
pub fn gauss_rule<R: Real>(
    d: Vector<R>,
    e: Vector<R>,
    mass: R,
    nodes: VectorMut<R>,
    weights: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    if !mass.finite() {
        return Err(Error::NotFinite { argument: "mass" });
    }
    if d.is_empty() {
        return Ok(());
    }
    let ws = &ws.scope();
    let (off_diagonal, first_row) = (ws.vector(e.len())?, ws.vector(d.len())?);
    copy(off_diagonal, e);
    copy(nodes, d);
    first_row.set(0, R::ONE);
    let vectors = Vectors::Update(first_row.as_matrix(1, d.len()));
    tridiagonal::solve(nodes, off_diagonal, vectors, Convention::Implicit, ws)?;
    weights.fill_with(|j| mass * first_row.get(j) * first_row.get(j));
    check_range(nodes.as_column().read())
}
