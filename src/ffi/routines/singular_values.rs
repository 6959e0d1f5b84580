//! The singular value decomposition and least squares.

use crate::ffi::prelude::*;
use crate::svd::driver::{decompose, decompose_and_project};

routine!(
    /// The singular value decomposition A = U diag(w) V' of a real m by n matrix of either shape.
    ///
    /// The singular values are not negative and not sorted. Up to n = 32 their order and the signs
    /// of the vectors are the original's. If m < n, then n - m of them are zero to working
    /// precision, the matching columns of V span the null space, and those of U are not unit
    /// vectors.
    pub fn svd(
        ws: &Workspace,
        /// Leading dimension of `a`, `u` and `v`: at least m, and at least n if `matv` is true.
        nm: usize,
        /// The number of rows of A.
        m: usize,
        /// The number of columns of A.
        n: usize,
        /// The matrix. It is unchanged unless it is also `u` or `v`.
        a: In<[[Float; nm]; n]>,
        /// The singular values.
        w: Out<[Float; n]>,
        /// Whether U is wanted.
        matu: Logical,
        /// U, in the first m rows, if `matu` is true. Otherwise those rows are scratch, and C may
        /// pass null. It may be the same array as `a`.
        #[optional]
        u: Out<[[Float; nm]; n]>,
        /// Whether V is wanted.
        matv: Logical,
        /// V, in the first n rows, if `matv` is true. Otherwise it is not touched. It may be the
        /// same array as `a` or `u` if `matu` is false.
        v: Out<[[Float; nm]; n]>,
        /// 0 on success; k if the iteration limit was reached, and only values k+1 to n are right;
        /// n if A holds a NaN or an infinity, and then `w` is NaN; 10n for an impossible size.
        ierr: Status,
        /// Scratch.
        rv1: Work<[Float; n]>,
    ) -> Outcome {
        let (a, w) = (a.matrix(m, n)?, w.vector(n)?);
        let v = matv.then(|| v.matrix(n, n)).transpose()?;
        let u = if matu { u.matrix(m, n)? } else { u.matrix_or_new(m, n, ws)? };
        let scratch = rv1.vector_or_new(n, ws)?;
        iteration_outcome(decompose(a, w, matu, u, v, scratch, ws), n)
    }
);

routine!(
    /// The singular value decomposition A = U diag(w) V' towards solving A X = B by least squares.
    ///
    /// U is never formed: it is applied to B. Column k of the solution of least norm is the sum of
    /// V(:,j) b(j,k) / w(j) over those j whose w(j) the caller does not count as zero. The singular
    /// values are as `svd` gives them. The extra memory is a few n by n matrices, whatever m is.
    pub fn minfit(
        ws: &Workspace,
        /// Leading dimension of `a` and `b`, at least max(m, n).
        nm: Int,
        /// The number of rows of A and B.
        m: usize,
        /// The number of columns of A.
        n: usize,
        /// The matrix. On return the first n rows hold V, and any below are overwritten.
        a: InOut<[[Float; nm]; n]>,
        /// The singular values, not negative and not sorted.
        w: Out<[Float; n]>,
        /// The number of columns of B, which may be 0.
        ip: usize,
        /// The right-hand sides. On return the first n rows hold U'B. If m > n, the rest of each
        /// column has the norm of the part of that right-hand side that U does not span: the
        /// residual, if A has full rank.
        b: InOut<[[Float; nm]; ip]>,
        /// 0 on success; k if the iteration limit was reached, and only values k+1 to n are right;
        /// n if A or B holds a NaN or an infinity, and then `w` is NaN; 10n for an impossible size.
        ierr: Status,
        /// Scratch.
        rv1: Work<[Float; n]>,
    ) -> Outcome {
        let (a, w, b) = (a.matrix(m.max(n), n)?, w.vector(n)?, b.matrix(m.max(n), ip)?);
        let scratch = rv1.vector_or_new(n, ws)?;
        iteration_outcome(decompose_and_project(m, a, w, b, scratch, ws), n)
    }
);
