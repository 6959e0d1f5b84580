//! All eigenvalues, and perhaps vectors, of a symmetric-definite problem.

use crate::blas::scan::scan;
use crate::definite::{Form, cholesky};
use crate::matrix::{MatrixMut, Part, Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::symmetric::driver::{self as symmetric, Tridiagonal};

/// Puts the eigenvalues into `w`, ascending, and the vectors into `z`, which may be `a`.
///
/// A and B are in the upper triangles. The Cholesky factor of B goes to the strict lower triangle
/// of `b` and to `scratch[1]`; the lower triangle of `a` and `scratch[0]` are destroyed.
pub fn solve<R: Real>(
    form: Form,
    a: MatrixMut<R>,
    b: MatrixMut<R>,
    w: VectorMut<R>,
    z: Option<MatrixMut<R>>,
    scratch: [VectorMut<R>; 2],
    ws: &Workspace,
) -> Result {
    scan(a.read(), Part::Upper, "a")
        .and(scan(b.read(), Part::Upper, "b"))
        .inspect_err(|_| w.fill(R::NAN))?;
    let l = cholesky::factor(b, scratch[1], ws)?;
    form.reduce(a, l, ws);
    let t = Tridiagonal::real(w, scratch[0]);
    let Some(z) = z else {
        return symmetric::eigenvalues(a, t, ws);
    };
    symmetric::real_eigenpairs(a.read(), t, z, ws)?;
    form.back_transform(z, l, ws);
    Ok(())
}
