//! Jacobi's method, Sturm counts and quadrature.

use super::support::{Field, Iterative, option, real_unless, void_unless_finite};
use super::types::*;
use crate::ffi::prelude::*;
use crate::methods::jacobi::{self, Pivoting};
use crate::methods::{quadrature, select};

/// Finds all eigenvalues and vectors of a symmetric or Hermitian matrix by Jacobi's method.
///
/// It stops when |a(p,q)| <= tolerance sqrt(|a(p,p) a(q,q)|) for every pair. So each eigenvalue of a
/// positive definite matrix has a small relative error if scaling its diagonal to ones makes the matrix
/// well conditioned. For other matrices it is only a slower `rs` or `ch`.
///
/// - `method`: EISPACK_CYCLIC, or the much slower EISPACK_CLASSICAL.
/// - `nm`: Leading dimension of `ar`, `ai`, `zr` and `zi`.
/// - `n`: The order.
/// - `ar(nm,n)`: The real parts of the matrix, in the lower triangle.
/// - `ai(nm,n)`: Its imaginary parts, in the strict lower triangle, or NULL for a real matrix.
/// - `tolerance`: As above; 0 for the machine precision.
/// - `limit`: The most rotations; 0 for 30 n^2.
/// - `w(n)`: The eigenvalues, ascending.
/// - `zr(nm,n)`: The real parts of the orthonormal eigenvectors, or NULL for none. It may be `ar`.
/// - `zi(nm,n)`: Their imaginary parts, or NULL for a real matrix. It may be `ai`.
/// - `iterations`: The number of rotations, or NULL.
/// - `residual`: The largest entry that was left off the diagonal, or NULL.
/// - `ierr`: 0; EISPACK_ITERATION_LIMIT, with the diagonal so far in `w` and the product of the
///   rotations in the vectors, both unsorted; EISPACK_OVERFLOW.
pub fn jacobi_method(
    ws: &Workspace,
    method: Int,
    n: usize,
    ar: In<Float>,
    ai: In<Float>,
    tolerance: Float,
    limit: usize,
    w: Out<Float>,
    zr: Out<Float>,
    zi: Out<Float>,
    iterations: Out<Int>,
    residual: Out<Float>,
) -> Outcome {
    let methods = [(EISPACK_CYCLIC, Pivoting::Cyclic), (EISPACK_CLASSICAL, Pivoting::Classical)];
    let (pivoting, w) = (option(method, "method", &methods)?, w.vector(n)?);
    let iterative = Iterative::new(tolerance, limit, iterations, residual)?;
    Ok(iterative.run(w, |stop, progress| {
        real_unless!(ai, T => {
            let (a, z) = (T::matrix([ar, ai], n, n)?, T::optional([zr, zi], n, n)?);
            jacobi::solve(a, pivoting, stop, w, z, progress, ws)
        })
    })?)
}

/// Counts the eigenvalues of a symmetric tridiagonal matrix that lie below each of some points.
///
/// A point costs O(n). The count is exact for a matrix that differs by rounding errors.
///
/// - `n`: The order.
/// - `d(n)`: The diagonal.
/// - `e(n)`: The subdiagonal, in `e(2)` to `e(n)`.
/// - `m`: The number of points.
/// - `x(m)`: The points, which may be infinite.
/// - `count(m)`: For each, the number of eigenvalues that are less than it.
pub fn sturm_count(
    _ws: &Workspace,
    n: usize,
    d: In<Float>,
    e: In<Float>,
    m: usize,
    x: In<Float>,
    count: Out<Int>,
) -> Outcome {
    let (d, e, x, count) = (d.vector(n)?, e.vector(n)?, x.vector(m)?, count.indices(m)?);
    let store = |k: usize, below: usize| count.store(k, below as Int);
    Ok(select::count_below(d, e.part(n.min(1)..), x, store)?)
}

/// Finds the nodes and weights of a Gauss quadrature rule, by the method of Golub and Welsch.
///
/// The matrix holds the recurrence of the orthonormal polynomials of the weight function. It takes
/// O(n^2) time and O(n) memory.
///
/// - `n`: The number of nodes.
/// - `d(n)`: The diagonal.
/// - `e(n)`: The subdiagonal, in `e(2)` to `e(n)`.
/// - `mass`: The integral of the weight function, which the weights add up to.
/// - `x(n)`: The nodes, ascending: the eigenvalues.
/// - `w(n)`: The weights: `mass` times the squared first components of the eigenvectors.
/// - `ierr`: 0, or EISPACK_ITERATION_LIMIT.
pub fn quadrature(
    ws: &Workspace,
    n: usize,
    d: In<Float>,
    e: In<Float>,
    mass: Float,
    x: Out<Float>,
    w: Out<Float>,
) -> Outcome {
    let (d, e, x, w) = (d.vector(n)?, e.vector(n)?, x.vector(n)?, w.vector(n)?);
    let status = quadrature::gauss_rule(d, e.part(n.min(1)..), mass, x, w, ws);
    Ok(void_unless_finite(void_unless_finite(status, x), w)?)
}
