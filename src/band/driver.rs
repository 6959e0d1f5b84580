//! All eigenvalues, and perhaps vectors, of a symmetric band matrix. LAPACK's counterpart is `sbevd`.

use crate::band::BandMut;
use crate::band::tridiagonalize::tridiagonalize_from_large_end;
use crate::matrix::{MatrixMut, Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::tridiagonal::driver::{self as tridiagonal, Convention, Vectors};

/// Puts the eigenvalues into `w`, ascending, and orthonormal vectors into `z`. The band and
/// `scratch`, which has n entries, are destroyed.
pub fn solve<R: Real>(
    a: BandMut<R>,
    w: VectorMut<R>,
    z: Option<MatrixMut<R>>,
    scratch: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    tridiagonalize_from_large_end(a, w, scratch, z, ws).inspect_err(|_| w.fill(R::NAN))?;
    let vectors = z.map_or(Vectors::None, Vectors::Update);
    tridiagonal::solve(w, scratch.part(1..), vectors, Convention::Explicit, ws)
}
