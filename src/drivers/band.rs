//! All eigenvalues, and perhaps vectors, of a symmetric band matrix.

use super::tridiagonal::{self, Convention, Vectors};
use crate::band::BandMut;
use crate::band::tridiagonalize::tridiagonalize;
use crate::kernels::Workspace;
use crate::matrix::{MatrixMut, Real, Result, VectorMut};

/// Puts the eigenvalues into `w`, ascending, and orthonormal vectors into `z`. The band and
/// `spare`, which has n cells, are destroyed.
pub fn solve<R: Real>(
    a: BandMut<R>,
    w: VectorMut<R>,
    z: Option<MatrixMut<R>>,
    spare: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    tridiagonalize(a, w, spare, z, ws).inspect_err(|_| w.fill(R::NAN))?;
    let vectors = z.map_or(Vectors::None, Vectors::Update);
    tridiagonal::solve(w, spare.part(1..), vectors, Convention::Explicit, ws)
}
