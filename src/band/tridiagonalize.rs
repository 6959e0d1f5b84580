//! Reduces a symmetric band to tridiagonal form, QᵀAQ = T, with Q's first column that of I.
//!
//! The bulges are chased in a copy of the band, of O(nw) cells, in O(n²w) time. Q, at 2n³ flops, is
//! gathered from the reflections of a batch of sweeps at a time, in an order that keeps a strip of
//! it in the cache. Without memory, rotations do the same in the band itself.

use std::ops::Range;

use super::{BandMut, rotations};
use crate::kernels::Workspace;
use crate::kernels::band::{Chase, Log};
use crate::kernels::reflection::reflect_rows;
use crate::kernels::vector::{copy, scale};
use crate::matrix::{MatrixMut, Real, Result, Scaling, Vector, VectorMut};

/// Sweeps whose reflections are applied to Q together.
const BATCH: usize = 24;
/// Rows of Q that take a batch together.
const STRIP_ROWS: usize = 96;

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
    if a.width() < 2 || by_reflections(a, d, e, z, ws).is_err() {
        rotations::reduce(a, z);
        copy(d, a.diagonal(0).read());
        match a.width() {
            0 => e.fill(R::ZERO),
            _ => copy(e.part(1..), a.diagonal(1).read()),
        }
    }
    e.set(0, R::ZERO);
    if !scaling.is_none() {
        scale(d, scaling.inverse);
        scale(e, scaling.inverse);
    }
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
    let (count, width) = (a.order() - 1, chase.width());
    let noted = z.map_or(0, |_| BATCH * count.div_ceil(width));
    let notes = ws.slice(noted * (width + 1), R::ZERO)?;
    chase.load(a.width(), |i, j| a.get(i, j));
    let Some(z) = z else {
        chase.run(0..count, None, ws);
        return Ok(());
    };
    for first in (0..count).step_by(BATCH) {
        let sweeps = first..count.min(first + BATCH);
        let log = Log {
            cells: VectorMut::from_slice(notes).as_matrix(width + 1, noted),
            sweeps: BATCH,
        };
        chase.run(sweeps.clone(), Some(log), ws);
        let (notes, work) = (&*notes, 4 * BATCH * count * (count - first));
        ws.for_column_blocks(z.transposed(), STRIP_ROWS, work, |_, strip, _| {
            apply_batch(strip.transposed(), notes, width, sweeps.clone());
        });
    }
    Ok(())
}

/// Multiplies some rows of Q by the reflections of these sweeps.
///
/// A reflection overlaps only the same and the next step's of earlier sweeps, so the steps may be
/// taken from the last, each for all sweeps at once.
fn apply_batch<R: Real>(strip: MatrixMut<R>, notes: &[R], width: usize, sweeps: Range<usize>) {
    let n = strip.cols();
    let mut spare = [R::ZERO; STRIP_ROWS];
    let spare = VectorMut::from_slice(&mut spare);
    for (k, notes) in notes.chunks(BATCH * (width + 1)).enumerate().rev() {
        for (sweep, note) in sweeps.clone().zip(notes.chunks(width + 1)) {
            let first = sweep + 1 + k * width;
            if first < n {
                let v = Vector::from_slice(&note[1..=width.min(n - first)]);
                reflect_rows(strip.block(.., first..first + v.len()), note[0], v, spare);
            }
        }
    }
}
