//! Jacobi's method, Sturm counts and quadrature.

use super::support::{Field, Iterative, option, real_unless, void_unless_finite};
use super::types::*;
use crate::ffi::prelude::*;
use crate::methods::jacobi::{self, Pivoting};
use crate::methods::{quadrature, select};

function!(
    /// Finds all eigenvalues and vectors of a symmetric or Hermitian matrix by Jacobi's method.
    ///
    /// It stops when |a(p,q)| <= tolerance sqrt(|a(p,p) a(q,q)|) for every pair. So each eigenvalue
    /// of a positive definite matrix has a small relative error if scaling its diagonal to ones
    /// makes the matrix well conditioned. For other matrices it is only a slower `rs` or `ch`.
    pub fn jacobi_method(
        ws: &Workspace,
        /// EISPACK_CYCLIC, or the much slower EISPACK_CLASSICAL.
        method: Int,
        /// Leading dimension of `ar`, `ai`, `zr` and `zi`.
        nm: Int,
        /// The order.
        n: usize,
        /// The real parts of the matrix, in the lower triangle.
        ar: In<[[Float; nm]; n]>,
        /// Its imaginary parts, in the strict lower triangle, or NULL for a real matrix.
        #[optional]
        ai: In<[[Float; nm]; n]>,
        /// As above; 0 for the machine precision.
        tolerance: Float,
        /// The most rotations; 0 for 30 n^2.
        limit: usize,
        /// The eigenvalues, ascending.
        w: Out<[Float; n]>,
        /// The real parts of the orthonormal eigenvectors, or NULL for none. It may be `ar`.
        #[optional]
        zr: Out<[[Float; nm]; n]>,
        /// Their imaginary parts, or NULL for a real matrix. It may be `ai`.
        #[optional]
        zi: Out<[[Float; nm]; n]>,
        /// The number of rotations, or NULL.
        #[optional]
        iterations: Out<Int>,
        /// The largest entry that was left off the diagonal, or NULL.
        #[optional]
        residual: Out<Float>,
        /// 0; EISPACK_ITERATION_LIMIT, with the diagonal so far in `w` and the product of the
        /// rotations in the vectors, both unsorted; EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let methods =
            [(EISPACK_CYCLIC, Pivoting::Cyclic), (EISPACK_CLASSICAL, Pivoting::Classical)];
        let (pivoting, w) = (option(method, "method", &methods)?, w.vector(n)?);
        let iterative = Iterative::new(tolerance, limit, iterations, residual)?;
        Ok(iterative.run(w, |stop, progress| {
            real_unless!(ai, T => {
                let (a, z) = (T::matrix([ar, ai], n, n)?, T::optional([zr, zi], n, n)?);
                jacobi::solve(a, pivoting, stop, w, z, progress, ws)
            })
        })?)
    }
);

function!(
    /// Counts the eigenvalues of a symmetric tridiagonal matrix that lie below each of some points.
    ///
    /// A point costs O(n). The count is exact for a matrix that differs by rounding errors.
    pub fn sturm_count(
        ws: &Workspace,
        /// The order.
        n: usize,
        /// The diagonal.
        d: In<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// The number of points.
        m: usize,
        /// The points, which may be infinite.
        x: In<[Float; m]>,
        /// For each, the number of eigenvalues that are less than it.
        count: Out<[Int; m]>,
    ) -> Outcome {
        let (d, e, x, count) = (d.vector(n)?, e.vector(n)?, x.vector(m)?, count.indices(m)?);
        let store = |k: usize, below: usize| count.store(k, below as Int);
        Ok(select::count_below(d, e.part(n.min(1)..), x, store)?)
    }
);

function!(
    /// Finds the nodes and weights of a Gauss quadrature rule, by the method of Golub and Welsch.
    ///
    /// The matrix holds the recurrence of the orthonormal polynomials of the weight function. It
    /// takes O(n^2) time and O(n) memory, or n^2 for a recurrence that is graded up and down.
    pub fn quadrature(
        ws: &Workspace,
        /// The number of nodes.
        n: usize,
        /// The diagonal.
        d: In<[Float; n]>,
        /// The subdiagonal, in `e(2)` to `e(n)`.
        e: In<[Float; n]>,
        /// The integral of the weight function, which the weights add up to.
        mass: Float,
        /// The nodes, ascending: the eigenvalues.
        x: Out<[Float; n]>,
        /// The weights: `mass` times the squared first components of the eigenvectors.
        w: Out<[Float; n]>,
        /// 0, or EISPACK_ITERATION_LIMIT.
        ierr: Status,
    ) -> Outcome {
        let (d, e, x, w) = (d.vector(n)?, e.vector(n)?, x.vector(n)?, w.vector(n)?);
        let status = quadrature::gauss_rule(d, e.part(n.min(1)..), mass, x, w, ws);
        Ok(void_unless_finite(void_unless_finite(status, x), w)?)
    }
);
