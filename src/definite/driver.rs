//! All eigenvalues, and perhaps vectors, of a Hermitian-definite problem (`sygv`, `hegv`).

use crate::blas::scan::scan;
use crate::definite::{Form, cholesky, in_place};
use crate::matrix::{MatrixMut, Part, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::symmetric::driver::{self as symmetric, Tridiagonal};

/// With EISPACK's storage and signs: puts the eigenvalues into `w`, ascending, and the vectors into
/// `z`, which may be `a`.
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

/// The same for real or complex A and B in the lower triangles. That of `b` gets the Cholesky factor,
/// and that of `a` is destroyed. `z` has contiguous columns and is not `a`.
pub fn solve_lower<T: Scalar>(
    form: Form,
    a: MatrixMut<T>,
    b: MatrixMut<T>,
    w: VectorMut<T::Real>,
    z: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Result {
    if w.is_empty() {
        return Ok(());
    }
    let ws = &ws.scope();
    let t = Tridiagonal::around(w, ws)?;
    let l = in_place::reduce(form, a, b, Part::Lower, ws)?;
    let Some(z) = z else {
        return symmetric::eigenvalues(a, t, ws);
    };
    symmetric::eigenpairs(a, t, z, ws)?;
    form.back_transform(z, l, ws);
    Ok(())
}
