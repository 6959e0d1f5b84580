//! The sorted singular value decomposition of a real or complex matrix.

use crate::ffi::prelude::*;
use crate::matrix::{MatrixMut, Scalar, VectorMut};
use crate::methods::check_range;
use crate::svd::driver::decompose_sorted;

function!(
    /// Finds A = U diag(s) V' for a real m by n matrix, with k = min(m, n) descending singular values.
    ///
    /// U and V' are each thin, square or left out, and that choice changes none of their vectors.
    /// Either thin factor may replace the matrix.
    pub fn sorted_svd(
        ws: &Workspace,
        /// Leading dimension of `a` and `u`, at least m.
        nm: Int,
        /// The number of rows of A.
        m: usize,
        /// The number of columns of A.
        n: usize,
        /// The matrix. It is destroyed.
        a: InOut<[[Float; nm]; n]>,
        /// The singular values.
        s: Out<[Float; min(m, n)]>,
        /// The number of columns of U: k or m. It is ignored if `u` is NULL.
        ncu: usize,
        /// U, or NULL for none. It may be `a` if `ncu` is k.
        #[optional]
        u: Out<[[Float; nm]; ncu]>,
        /// The number of rows of V': k or n. It is ignored if `vt` is NULL.
        nrvt: usize,
        /// Leading dimension of `vt`, at least `nrvt`.
        ldvt: Int,
        /// V', whose rows are the vectors, or NULL for none. It may be `a` if `u` is not, `nrvt` is k
        /// and `ldvt` is `nm`.
        #[optional]
        vt: Out<[[Float; ldvt]; n]>,
        /// 0, EISPACK_ITERATION_LIMIT, or EISPACK_OVERFLOW if s(1) is infinite.
        ierr: Status,
    ) -> Outcome {
        let (u, vt) = (u.optional(|u| u.matrix(m, ncu))?, vt.optional(|vt| vt.matrix(nrvt, n))?);
        decompose(a.matrix(m, n)?, s.vector(m.min(n))?, u, vt, ws)
    }
);

function!(
    /// Finds A = U diag(s) V* for a complex m by n matrix, with k = min(m, n) descending singular values.
    ///
    /// It is otherwise the same as `eispack_sorted_svd`.
    pub fn sorted_svd_complex(
        ws: &Workspace,
        /// Leading dimension of `a` and `u`, at least m.
        nm: Int,
        /// The number of rows of A.
        m: usize,
        /// The number of columns of A.
        n: usize,
        /// The matrix. It is destroyed.
        a: InOut<[[ComplexFloat; nm]; n]>,
        /// The singular values.
        s: Out<[Float; min(m, n)]>,
        /// The number of columns of U: k or m. It is ignored if `u` is NULL.
        ncu: usize,
        /// U, or NULL for none. It may be `a` if `ncu` is k.
        #[optional]
        u: Out<[[ComplexFloat; nm]; ncu]>,
        /// The number of rows of V*: k or n. It is ignored if `vt` is NULL.
        nrvt: usize,
        /// Leading dimension of `vt`, at least `nrvt`.
        ldvt: Int,
        /// V*, whose rows are the conjugated vectors, or NULL for none. It may be `a` if `u` is not,
        /// `nrvt` is k and `ldvt` is `nm`.
        #[optional]
        vt: Out<[[ComplexFloat; ldvt]; n]>,
        /// 0, EISPACK_ITERATION_LIMIT, or EISPACK_OVERFLOW if s(1) is infinite.
        ierr: Status,
    ) -> Outcome {
        let (u, vt) = (u.optional(|u| u.matrix(m, ncu))?, vt.optional(|vt| vt.matrix(nrvt, n))?);
        decompose(a.matrix(m, n)?, s.vector(m.min(n))?, u, vt, ws)
    }
);

fn decompose<T: Scalar<Real = Float>>(
    a: MatrixMut<T>,
    s: VectorMut<Float>,
    u: Option<MatrixMut<T>>,
    vt: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Outcome {
    let (k, is_a) = (s.len(), |q: MatrixMut<T>| !a.is_empty() && q.aliases(a));
    if let Some(u) = u {
        Error::require([k, a.rows()].contains(&u.cols()), "ncu", "is neither min(m, n) nor m")?;
        Error::require(!is_a(u) || u.cols() == k, "u", "is a, but is not thin")?;
    }
    if let Some(vt) = vt {
        Error::require([k, a.cols()].contains(&vt.rows()), "nrvt", "is neither min(m, n) nor n")?;
        let fits = vt.rows() == k && vt.col_stride() == a.col_stride() && !u.is_some_and(is_a);
        Error::require(!is_a(vt) || fits, "vt", "is a, but cannot replace it")?;
    }
    decompose_sorted(a, s, u, vt, ws.vector(k)?, ws)?;
    Ok(check_range(s.read().as_column())?)
}
