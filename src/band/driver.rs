//! All eigenvalues, and perhaps vectors, of a symmetric band matrix. LAPACK's counterpart is `sbevd`.

use crate::band::BandMut;
use crate::band::factored::Factored;
use crate::band::tridiagonalize::tridiagonalize_from_large_end;
use crate::matrix::{Error, MatrixMut, Real, Result, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::tridiagonal::driver::{self as tridiagonal, Convention, Digits, Vectors};
use crate::tuning::band::FACTORED_Q_ABOVE;

/// Puts the eigenvalues into `w`, ascending, and orthonormal vectors into `z`. The band and
/// `scratch`, which has n entries, are destroyed.
pub fn solve<R: Real>(
    a: BandMut<R>,
    w: VectorMut<R>,
    z: Option<MatrixMut<R>>,
    scratch: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    if let Some(z) = z.filter(|_| a.order() > FACTORED_Q_ABOVE && !a.grading().is_graded()) {
        match solve_with_factored_q(a, w, z, scratch, &ws.scope()) {
            Err(Error::OutOfMemory | Error::NotFinite { .. }) => {}
            outcome => return outcome,
        }
    }
    tridiagonalize_from_large_end(a, w, scratch, z, ws).inspect_err(|_| w.fill(R::NAN))?;
    let vectors = z.map_or(Vectors::None, Vectors::Update);
    tridiagonal::solve(w, scratch.part(1..), vectors, Convention::Explicit, ws)
}

/// Leaves the band as it is.
fn solve_with_factored_q<R: Real>(
    a: BandMut<R>,
    w: VectorMut<R>,
    z: MatrixMut<R>,
    e: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    let scaling = Scaling::if_needed(a.largest()?);
    let q = Factored::reduce(a.width(), &|i, j| scaling.apply(a.get(i, j)), w, e, true, ws)?;
    let outcome = tridiagonal::solve_for(Digits::ALL, w, e.part(1..), Vectors::New(z), None, ws);
    w.fill_with(|i| scaling.undo(w.get(i)));
    q.apply(z, ws);
    outcome
}
