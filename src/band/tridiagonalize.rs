//! Reduces a symmetric band to tridiagonal form, QᵀAQ = T, with Q's first column that of I.
//! LAPACK's counterpart is `sytrd_sb2st`.
//!
//! The bulges are chased in a copy of the band, of O(nw) entries, in O(n²w) time. Without memory,
//! rotations do the same in the band itself. They also take a graded band, whose rows the reflections
//! would swap as they are padded to whole registers.

use super::kernels::{Chase, ChaseReflectors};
use super::{BandMut, rotations};
use crate::blas::vector::{copy, scale};
use crate::matrix::{MatrixMut, Real, Result, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::tridiagonal::grading::reverse;

/// Puts T in `d` and `e`, with `e[0]` = 0, and Q in `z`. The band is destroyed.
pub fn tridiagonalize<R: Real>(
    a: BandMut<R>,
    d: VectorMut<R>,
    e: VectorMut<R>,
    z: Option<MatrixMut<R>>,
    ws: &Workspace,
) -> Result {
    let scaling = Scaling::if_needed(a.largest()?);
    a.scale(scaling.factor);
    if let Some(z) = z {
        z.set_identity();
    }
    if a.width() < 2 || a.grading().is_graded() || by_reflections(a, d, e, z, ws).is_err() {
        rotations::reduce(a, z);
        copy_tridiagonal(a, d, e);
    }
    e.set(0, R::ZERO);
    if !scaling.is_none() {
        scale(d, scaling.inverse);
        scale(e, scaling.inverse);
    }
    Ok(())
}

/// Copies out the first two diagonals, to `d` and `e[1..]`.
pub fn copy_tridiagonal<R: Real>(a: BandMut<R>, d: VectorMut<R>, e: VectorMut<R>) {
    copy(d, a.diagonal(0).read());
    match a.width() {
        0 => e.fill(R::ZERO),
        _ => copy(e.part(1..), a.diagonal(1).read()),
    }
}

/// As [`tridiagonalize`], with any Q. The reduction keeps the digits of a graded band from its large end only.
pub fn tridiagonalize_from_large_end<R: Real>(
    a: BandMut<R>,
    d: VectorMut<R>,
    e: VectorMut<R>,
    z: Option<MatrixMut<R>>,
    ws: &Workspace,
) -> Result {
    let grading = a.grading();
    if a.width() < 2 || !grading.rises() || grading.rise <= grading.fall {
        return tridiagonalize(a, d, e, z, ws);
    }
    a.largest()?;
    a.reverse();
    tridiagonalize(a, d, e, z, ws)?;
    z.inspect(|z| (0..z.cols()).for_each(|j| reverse(z.column(j))));
    Ok(())
}

fn by_reflections<R: Real>(
    a: BandMut<R>,
    d: VectorMut<R>,
    e: VectorMut<R>,
    z: Option<MatrixMut<R>>,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let chase = Chase::new(a.width(), d, e, ws)?;
    let kept = z.map(|_| ChaseReflectors::batch(a.order(), chase.width(), ws));
    let (kept, count) = (kept.transpose()?, a.order() - 1);
    chase.load(a.width(), |i, j| a.get(i, j));
    let batch = kept.map_or(count, |_| ChaseReflectors::<R>::BATCH);
    for first in (0..count).step_by(batch) {
        let sweeps = first..count.min(first + batch);
        chase.run(sweeps.clone(), kept, ws);
        if let Some((kept, z)) = kept.zip(z) {
            kept.accumulate(z, sweeps, ws);
        }
    }
    Ok(())
}
