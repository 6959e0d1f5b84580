//! General pencils: left vectors, the generalised Schur form and its reordering.

use crate::blas::scan::scan;
use crate::blas::vector::copy_matrix;
use crate::ffi::prelude::*;
use crate::matrix::{Complex, Indices, Matrix, MatrixMut, Result, Scalar, VectorMut};
use crate::pencil::driver;

function!(
    /// Finds all eigenvalues, and optionally the left and right eigenvectors, of a real pencil.
    ///
    /// This is `rgg` with left vectors, and it leaves A and B as they are. The two columns of a pair hold
    /// the real and the imaginary part of the first one's vector. LAPACK's counterpart is `dggev`.
    pub fn generalized_vectors(
        ws: &Workspace,
        /// Leading dimension of all matrices.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix A.
        a: In<[[Float; nm]; n]>,
        /// The matrix B.
        b: In<[[Float; nm]; n]>,
        /// The real parts of the numerators of the eigenvalues, in no particular order.
        alfr: Out<[Float; n]>,
        /// Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
        alfi: Out<[Float; n]>,
        /// The denominators: positive, or zero for an infinite eigenvalue.
        beta: Out<[Float; n]>,
        /// The left vectors, or NULL for none: beta y^H A = alpha y^H B. The largest entry of each has
        /// modulus 1.
        #[optional]
        y: Out<[[Float; nm]; n]>,
        /// The right vectors, or NULL for none: beta A x = alpha B x. They are scaled in the same way.
        #[optional]
        x: Out<[[Float; nm]; n]>,
        /// 0, or EISPACK_ITERATION_LIMIT.
        ierr: Status,
    ) -> Outcome {
        let vectors = [y.optional(|y| y.matrix(n, n))?, x.optional(|x| x.matrix(n, n))?];
        let (alpha, beta) = (alfr.complex_vector(alfi, n)?, beta.vector(n)?);
        Ok(eigenpairs([a.matrix(n, n)?, b.matrix(n, n)?], alpha, beta, vectors, ws)?)
    }
);

function!(
    /// Finds all eigenvalues, and optionally the left and right eigenvectors, of a complex pencil.
    ///
    /// Either matrix may be singular, as in `rgg`. The eigenvalues do not depend on which vectors are
    /// asked for. LAPACK's counterpart is `zggev`.
    pub fn generalized_vectors_complex(
        ws: &Workspace,
        /// Leading dimension of all matrices.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix A.
        a: In<[[ComplexFloat; nm]; n]>,
        /// The matrix B.
        b: In<[[ComplexFloat; nm]; n]>,
        /// The numerators of the eigenvalues, in no particular order.
        alpha: Out<[ComplexFloat; n]>,
        /// The denominators: positive, or zero for an infinite eigenvalue.
        beta: Out<[Float; n]>,
        /// The left vectors, or NULL for none: beta y^H A = alpha y^H B. The largest entry of each has
        /// modulus 1.
        #[optional]
        y: Out<[[ComplexFloat; nm]; n]>,
        /// The right vectors, or NULL for none: beta A x = alpha B x. They are scaled in the same way.
        #[optional]
        x: Out<[[ComplexFloat; nm]; n]>,
        /// 0, or EISPACK_ITERATION_LIMIT.
        ierr: Status,
    ) -> Outcome {
        let vectors = [y.optional(|y| y.matrix(n, n))?, x.optional(|x| x.matrix(n, n))?];
        let (alpha, beta) = (alpha.vector(n)?, beta.vector(n)?);
        Ok(eigenpairs([a.matrix(n, n)?, b.matrix(n, n)?], alpha, beta, vectors, ws)?)
    }
);

function!(
    /// Finds the generalised Schur form S = Q^T A Z, T = Q^T B Z of a real pencil.
    ///
    /// Q and Z are orthogonal, and T is upper triangular with a non-negative diagonal. S is upper
    /// triangular but for a 2 by 2 block for each conjugate pair, in which T is diagonal. LAPACK's
    /// counterpart is `dgges`.
    pub fn generalized_schur(
        ws: &Workspace,
        /// Leading dimension of all matrices.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix A.
        a: In<[[Float; nm]; n]>,
        /// The matrix B.
        b: In<[[Float; nm]; n]>,
        /// The matrix S, zeros included. It may be `a`.
        s: Out<[[Float; nm]; n]>,
        /// The matrix T, zeros included. It may be `b`.
        t: Out<[[Float; nm]; n]>,
        /// The real parts of the numerators of the eigenvalues, in the order of the form.
        alfr: Out<[Float; n]>,
        /// Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
        alfi: Out<[Float; n]>,
        /// The denominators: positive, or zero for an infinite eigenvalue.
        beta: Out<[Float; n]>,
        /// The matrix Q, or NULL if it is not wanted.
        #[optional]
        q: Out<[[Float; nm]; n]>,
        /// The matrix Z, or NULL if it is not wanted.
        #[optional]
        z: Out<[[Float; nm]; n]>,
        /// 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let form = Form {
            s: s.matrix(n, n)?,
            t: t.matrix(n, n)?,
            alpha: alfr.complex_vector(alfi, n)?,
            beta: beta.vector(n)?,
            q: q.optional(|q| q.matrix(n, n))?,
            z: z.optional(|z| z.matrix(n, n))?,
        };
        Ok(form.find(a.matrix(n, n)?, b.matrix(n, n)?, ws)?)
    }
);

function!(
    /// Finds the generalised Schur form S = Q^H A Z, T = Q^H B Z of a complex pencil.
    ///
    /// Q and Z are unitary. S and T are upper triangular, with `alpha` and `beta` as their diagonals.
    /// LAPACK's counterpart is `zgges`.
    pub fn generalized_schur_complex(
        ws: &Workspace,
        /// Leading dimension of all matrices.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix A.
        a: In<[[ComplexFloat; nm]; n]>,
        /// The matrix B.
        b: In<[[ComplexFloat; nm]; n]>,
        /// The matrix S, zeros included. It may be `a`.
        s: Out<[[ComplexFloat; nm]; n]>,
        /// The matrix T, zeros included. It may be `b`.
        t: Out<[[ComplexFloat; nm]; n]>,
        /// The numerators of the eigenvalues, in the order of the form.
        alpha: Out<[ComplexFloat; n]>,
        /// The denominators: positive, or zero for an infinite eigenvalue.
        beta: Out<[Float; n]>,
        /// The matrix Q, or NULL if it is not wanted.
        #[optional]
        q: Out<[[ComplexFloat; nm]; n]>,
        /// The matrix Z, or NULL if it is not wanted.
        #[optional]
        z: Out<[[ComplexFloat; nm]; n]>,
        /// 0, EISPACK_ITERATION_LIMIT or EISPACK_OVERFLOW.
        ierr: Status,
    ) -> Outcome {
        let form = Form {
            s: s.matrix(n, n)?,
            t: t.matrix(n, n)?,
            alpha: alpha.vector(n)?,
            beta: beta.vector(n)?,
            q: q.optional(|q| q.matrix(n, n))?,
            z: z.optional(|z| z.matrix(n, n))?,
        };
        Ok(form.find(a.matrix(n, n)?, b.matrix(n, n)?, ws)?)
    }
);

function!(
    /// Moves selected eigenvalues to the front of a real generalised Schur form.
    ///
    /// The first m columns of Z then span their right deflating subspace, and those of Q the left one.
    /// The selected eigenvalues keep their order, and so do the others. LAPACK's counterpart is `dtgsen`.
    pub fn reorder_generalized_schur(
        ws: &Workspace,
        /// Leading dimension of all matrices.
        nm: Int,
        /// The order.
        n: usize,
        /// Non-zero for each eigenvalue that is selected, by its position on entry. Either member of a pair
        /// selects both.
        select: In<[Int; n]>,
        /// The matrix S from `generalized_schur`, which is updated.
        s: InOut<[[Float; nm]; n]>,
        /// The matrix T, which is updated.
        t: InOut<[[Float; nm]; n]>,
        /// The real parts of the numerators of the eigenvalues, in their new order.
        alfr: Out<[Float; n]>,
        /// Their imaginary parts. A conjugate pair is adjacent, with the positive part first.
        alfi: Out<[Float; n]>,
        /// The denominators: positive, or zero for an infinite eigenvalue.
        beta: Out<[Float; n]>,
        /// The matrix Q, which is updated, or NULL.
        #[optional]
        q: InOut<[[Float; nm]; n]>,
        /// The matrix Z, which is updated, or NULL.
        #[optional]
        z: InOut<[[Float; nm]; n]>,
        /// The number of eigenvalues that are selected, or NULL.
        #[optional]
        m: Out<Int>,
        /// 0, EISPACK_OVERFLOW, or EISPACK_INACCURATE if a pair is too close to another eigenvalue to be
        /// swapped with it, or an eigenvalue cannot pass the 0/0 of a singular pencil. The form and its
        /// eigenvalues are then valid but only partly reordered.
        ierr: Status,
    ) -> Outcome {
        let form = Form {
            s: s.matrix(n, n)?,
            t: t.matrix(n, n)?,
            alpha: alfr.complex_vector(alfi, n)?,
            beta: beta.vector(n)?,
            q: q.optional(|q| q.matrix(n, n))?,
            z: z.optional(|z| z.matrix(n, n))?,
        };
        let m = m.optional(|m| m.variable())?;
        let count = form.reorder(select.indices(n)?, ws)?;
        m.inspect(|m| m.set(count as Int));
        Ok(())
    }
);

function!(
    /// Moves selected eigenvalues to the front of a complex generalised Schur form.
    ///
    /// The first m columns of Z then span their right deflating subspace, and those of Q the left one.
    /// The selected eigenvalues keep their order, and so do the others. LAPACK's counterpart is `ztgsen`.
    pub fn reorder_generalized_schur_complex(
        ws: &Workspace,
        /// Leading dimension of all matrices.
        nm: Int,
        /// The order.
        n: usize,
        /// Non-zero for each eigenvalue that is selected, by its position on entry.
        select: In<[Int; n]>,
        /// The matrix S from `generalized_schur_complex`, which is updated.
        s: InOut<[[ComplexFloat; nm]; n]>,
        /// The matrix T, which is updated.
        t: InOut<[[ComplexFloat; nm]; n]>,
        /// The numerators of the eigenvalues, in their new order.
        alpha: Out<[ComplexFloat; n]>,
        /// The denominators: positive, or zero for an infinite eigenvalue.
        beta: Out<[Float; n]>,
        /// The matrix Q, which is updated, or NULL.
        #[optional]
        q: InOut<[[ComplexFloat; nm]; n]>,
        /// The matrix Z, which is updated, or NULL.
        #[optional]
        z: InOut<[[ComplexFloat; nm]; n]>,
        /// The number of eigenvalues that are selected, or NULL.
        #[optional]
        m: Out<Int>,
        /// 0, EISPACK_OVERFLOW, or EISPACK_INACCURATE if an eigenvalue cannot pass the 0/0 of a singular
        /// pencil. The form and its eigenvalues are then valid but only partly reordered.
        ierr: Status,
    ) -> Outcome {
        let form = Form {
            s: s.matrix(n, n)?,
            t: t.matrix(n, n)?,
            alpha: alpha.vector(n)?,
            beta: beta.vector(n)?,
            q: q.optional(|q| q.matrix(n, n))?,
            z: z.optional(|z| z.matrix(n, n))?,
        };
        let m = m.optional(|m| m.variable())?;
        let count = form.reorder(select.indices(n)?, ws)?;
        m.inspect(|m| m.set(count as Int));
        Ok(())
    }
);

/// Solves copies of A and B.
fn eigenpairs<T: Scalar>(
    [a, b]: [Matrix<T>; 2],
    alpha: VectorMut<Complex<T::Real>>,
    beta: VectorMut<T::Real>,
    [left, right]: [Option<MatrixMut<T>>; 2],
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    let (s, t) = (ws.matrix(n, n)?, ws.matrix(n, n)?);
    copy_matrix(s, a);
    copy_matrix(t, b);
    driver::eigenpairs(s, t, alpha, beta, left, right, ws)
}

/// A generalised Schur form in the caller's arrays.
struct Form<'a, T: Scalar> {
    s: MatrixMut<'a, T>,
    t: MatrixMut<'a, T>,
    alpha: VectorMut<'a, Complex<T::Real>>,
    beta: VectorMut<'a, T::Real>,
    q: Option<MatrixMut<'a, T>>,
    z: Option<MatrixMut<'a, T>>,
}

impl<T: Scalar> Form<'_, T> {
    fn find(&self, a: Matrix<T>, b: Matrix<T>, ws: &Workspace) -> Result {
        let Self { s, t, alpha, beta, q, z } = *self;
        copy_matrix(s, a);
        copy_matrix(t, b);
        driver::schur(s, t, alpha, beta, q, z, ws)?;
        self.check_range()
    }

    fn reorder(&self, select: Indices, ws: &Workspace) -> Result<usize> {
        let Self { s, t, alpha, beta, q, z } = *self;
        let count = driver::reorder(s, t, alpha, beta, q, z, &|j| select.stored(j) != 0, ws)?;
        self.check_range().map(|()| count)
    }

    /// An entry of the form can be as large as the norm of its matrix.
    fn check_range(&self) -> Result {
        let is_finite = |m: MatrixMut<T>| scan(m.read(), Part::Hessenberg, "s").is_ok();
        if is_finite(self.s) && is_finite(self.t) { Ok(()) } else { Err(Error::Overflow) }
    }
}
