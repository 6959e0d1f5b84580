//! Jacobi's method under the arguments of `rs`.

use crate::ffi::prelude::*;
use crate::methods::jacobi::{Pivoting, solve};
use crate::methods::{Progress, Stop};

/// Finds all eigenvalues, and optionally the eigenvectors, of a real symmetric matrix by Jacobi's method.
///
/// It has the arguments of `rs`, and trades speed for relative accuracy: every eigenvalue of a positive
/// definite matrix is accurate, however small, if scaling the diagonal to ones makes the matrix well
/// conditioned. The signs of the vectors may differ from those of `rs`.
///
/// It is not an EISPACK routine, and the routine of this name in Numerical Recipes has other arguments.
/// Above order 32 it needs memory for a copy of each matrix.
///
/// - `nm`: Leading dimension of `a` and `z`.
/// - `n`: The order.
/// - `a(nm,n)`: The matrix, in the lower triangle. It is not changed.
/// - `w(n)`: The eigenvalues, ascending.
/// - `matz`: Not zero if the eigenvectors are wanted.
/// - `z(nm,n)`: The orthonormal eigenvectors, if they are wanted. It may be `a`.
/// - `fv1(n)`: Not used.
/// - `fv2(n)`: Not used.
/// - `ierr`: 0; 1 if the matrix is not finite or the rotations do not converge; 10n if a size is
///   impossible, memory is refused or an eigenvalue overflows.
pub fn jacobi(
    ws: &Workspace,
    n: usize,
    a: In<Float>,
    w: Out<Float>,
    matz: bool,
    z: Out<Float>,
    _fv1: Work<Float>,
    _fv2: Work<Float>,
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
