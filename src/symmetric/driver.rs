//! Eigenvalues and eigenvectors of a real symmetric or complex Hermitian matrix.
//!
//! The eigenvalues come out ascending in the diagonal of `t`, whose other vectors are scratch.
//! Nothing here needs memory; without it, a writable `a` is overwritten below the diagonal.

pub mod batch;
mod small;
pub mod steps;
#[cfg(test)]
mod tests;
mod tiny;

use crate::matrix::{
    Error, IndicesMut, Matrix, MatrixMut, Real, Result, Scalar, Scaling, VectorMut,
};
use crate::runtime::Workspace;
use crate::symmetric::reduction::{Reduction, reduce_and_form};
use crate::symmetric::storage::TriangleMut;
pub use crate::symmetric::tridiagonal::Tridiagonal;
use crate::tridiagonal::blocks::Split;
use crate::tridiagonal::driver::{self as tridiagonal, Convention, Vectors, selected};
use crate::tridiagonal::inverse_iteration::Scratch;

#[inline]
pub fn eigenvalues<T: Scalar>(a: impl TriangleMut<T>, t: Tridiagonal<T>, ws: &Workspace) -> Result {
    if tiny::solve(a, &t.d, None, false) {
        return Ok(());
    }
    let scaling = Reduction::new(a, t, 0, &ws.scope())?.scaling;
    solve(t, scaling, Vectors::None, ws)
}

/// With the signs and phases of `rsp` and `ch`.
#[inline]
pub fn eigenpairs<T: Scalar>(
    a: impl TriangleMut<T>,
    t: Tridiagonal<T>,
    z: MatrixMut<T>,
    ws: &Workspace,
) -> Result {
    if tiny::solve(a, &t.d, Some(&z), false) || small::eigenpairs(a, t, z, false, ws)? {
        return Ok(());
    }
    let ws = &ws.scope();
    let reduction = Reduction::new(a, t, z.cols(), ws)?;
    let outcome = solve(t, reduction.scaling, Vectors::New(z.re()), ws);
    reduction.transform_back(z, ws);
    outcome
}

/// With the signs of `rs`, from the lower triangle of `a`, which may be `z`.
#[inline]
pub fn real_eigenpairs<R: Real>(
    a: Matrix<R>,
    t: Tridiagonal<R>,
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    if tiny::solve(a, &t.d, Some(&z), true) || small::eigenpairs(a, t, z, true, ws)? {
        return Ok(());
    }
    // QL can rotate Q itself, which is cheaper to form than to apply.
    if a.rows() > tridiagonal::DIVIDE_AND_MULTIPLY_ABOVE {
        let ws = &ws.scope();
        match Reduction::as_tred2(a, t, ws) {
            Ok(reduction) => {
                let outcome = solve(t, reduction.scaling, Vectors::New(z), ws);
                reduction.transform_back(z, ws);
                return outcome;
            }
            Err(Error::OutOfMemory) => {}
            Err(error) => return Err(error),
        }
    }
    let scaling = reduce_and_form(a, t, z, ws)?;
    solve(t, scaling, Vectors::Update(z), ws)
}

/// All eigenvalues into `w`, and vectors for as many of the smallest as `z` has columns.
pub fn smallest_eigenpairs<T: Scalar>(
    a: impl TriangleMut<T>,
    t: Tridiagonal<T>,
    w: VectorMut<T::Real>,
    z: MatrixMut<T>,
    (owners, scratch): (IndicesMut, Scratch<T::Real>),
    ws: &Workspace,
) -> Result {
    let (m, ws) = (z.cols(), &ws.scope());
    let reduction = Reduction::new(a, t, m, ws).inspect_err(|_| w.fill(T::Real::NAN))?;
    let matrix = Split::new(t.d.read(), t.e.part(1..).read())?;
    selected::all_with_owners(matrix, w, owners, scratch[0].part(1..))?;
    let outcome =
        selected::eigenvectors(matrix, w.part(..m).read(), owners.read(), z.re(), scratch, ws);
    reduction.transform_back(z, ws);
    w.fill_with(|i| reduction.scaling.undo(w.get(i)));
    outcome
}

fn solve<T: Scalar>(
    t: Tridiagonal<T>,
    scaling: Scaling<T::Real>,
    vectors: Vectors<T::Real>,
    ws: &Workspace,
) -> Result {
    let outcome = tridiagonal::solve(t.d, t.e.part(1..), vectors, Convention::Explicit, ws);
    if !scaling.is_none() {
        t.d.fill_with(|i| scaling.undo(t.d.get(i)));
    }
    outcome
}
