//! Jacobi's method under the arguments of `rs`.

use crate::ffi::prelude::*;
use crate::methods::jacobi::{Pivoting, solve};
use crate::methods::{Progress, Stop};

routine!(
    /// Finds all eigenvalues, and optionally the eigenvectors, of a real symmetric matrix by
    /// Jacobi's method.
    ///
    /// It has the arguments of `rs`, and trades speed for relative accuracy: every eigenvalue of a
    /// positive definite matrix is accurate, however small, if scaling the diagonal to ones makes
    /// the matrix well conditioned. The signs of the vectors may differ from those of `rs`.
    ///
    /// It is not an EISPACK routine, and the routine of this name in Numerical Recipes has other
    /// arguments. Above order 32 it needs memory for a copy of each matrix.
    pub fn jacobi(
        ws: &Workspace,
        /// Leading dimension of `a` and `z`.
        nm: Int,
        /// The order.
        n: usize,
        /// The matrix, in the lower triangle. It is not changed.
        a: In<[[Float; nm]; n]>,
        /// The eigenvalues, ascending.
        w: Out<[Float; n]>,
        /// Not zero if the eigenvectors are wanted.
        matz: bool,
        /// The orthonormal eigenvectors, if they are wanted. It may be `a`.
        z: Out<[[Float; nm]; n]>,
        /// Not used.
        fv1: Work<[Float; n]>,
        /// Not used.
        fv2: Work<[Float; n]>,
        /// 0; 1 if the matrix is not finite or the rotations do not converge; 10n if a size is
        /// impossible, memory is refused or an eigenvalue overflows.
        ierr: Status,
    ) -> Outcome {
        let (a, w) = (a.matrix(n, n)?, w.vector(n)?);
        let z = matz.then(|| z.matrix(n, n)).transpose()?;
        let (stop, progress) = (Stop::default(), &mut Progress::default());
        let status = solve(a, Pivoting::Cyclic, stop, w, z, progress, ws);
        if let Err(Error::NotFinite { .. }) = status {
            w.fill(Float::NAN);
        }
        Ok(status?)
    }
);
