//! Rotations of neighbouring columns, recorded and applied in batches. LAPACK's counterpart is
//! `lasr`.
//!
//! An iteration that rotates whole columns moves the matrix through the cache once per sweep. Here
//! a strip of rows stays in the first-level cache for a whole batch, and the column that a sweep
//! carries along stays in registers, so that arithmetic sets the pace.

use super::rotated::{Carried, Rotated};
use crate::blas::vector::copy_matrix;
use crate::matrix::{MatrixMut, Real, Result};
use crate::runtime::Workspace;
use crate::simd::{Simd, with_height, with_simd};
use crate::transforms::givens::Rotation;
use crate::tuning::tridiagonal::{ROTATIONS_PER_COLUMN, STRIP_ROWS};

#[derive(Clone, Copy)]
struct Step<R> {
    column: usize,
    rotation: Rotation<R>,
}

/// Rotations that are still to be applied to a matrix.
pub struct Sweeps<'a, R: Real> {
    z: MatrixMut<'a, R>,
    steps: &'a mut [Step<R>],
    len: usize,
    ws: &'a Workspace<'a>,
}

impl<'a, R: Real> Sweeps<'a, R> {
    /// Without memory for a batch, each rotation is applied as it comes.
    pub fn new(z: MatrixMut<'a, R>, ws: &'a Workspace) -> Self {
        let rotation = Rotation::IDENTITY;
        let steps = ws.slice(ROTATIONS_PER_COLUMN * z.cols(), Step { column: 0, rotation });
        let steps = steps.unwrap_or_default();
        Self { z, steps, len: 0, ws }
    }

    /// Applies the rotations that are waiting.
    #[inline(never)]
    pub fn flush(&mut self) {
        let steps = &self.steps[..std::mem::take(&mut self.len)];
        if steps.is_empty() {
            return;
        }
        let work = 4 * steps.len() * self.z.rows();
        self.ws.for_column_blocks(self.z.transposed(), STRIP_ROWS, work, |_, strip, ws| {
            if apply_to_copy(strip.transposed(), steps, ws).is_err() {
                apply_in_place(strip.transposed(), steps);
            }
        });
    }
}

impl<R: Real> Rotated<R> for Sweeps<'_, R> {
    #[inline(always)]
    fn rotate(&mut self, column: usize, rotation: Rotation<R>) {
        let step = Step { column, rotation };
        if let Some(slot) = self.steps.get_mut(self.len) {
            *slot = step;
            self.len += 1;
        } else {
            self.flush();
            apply_in_place(self.z, &[step]);
        }
    }
}

fn apply_in_place<R: Real>(z: MatrixMut<R>, steps: &[Step<R>]) {
    for step in steps {
        step.rotation.apply(z.column(step.column + 1), z.column(step.column));
    }
}

/// Works on an aligned copy that is padded to whole registers.
fn apply_to_copy<R: Real>(strip: MatrixMut<R>, steps: &[Step<R>], ws: &Workspace) -> Result {
    let padded = ws.matrix(STRIP_ROWS, strip.cols())?;
    let copy = padded.block(..strip.rows(), ..);
    copy_matrix(copy, strip.read());
    with_simd!(|simd| apply_padded(simd, padded, strip.rows(), steps));
    copy_matrix(strip, copy.read());
    Ok(())
}

/// Applies the steps to the first `rows` rows of `padded`, up to four registers at a time.
#[inline(always)]
fn apply_padded<R: Real, S: Simd>(simd: S, padded: MatrixMut<R>, rows: usize, steps: &[Step<R>]) {
    let lanes = simd.lanes::<R>();
    for first in (0..rows).step_by(4 * lanes) {
        with_height!((rows - first).div_ceil(lanes), [1, 2, 3], 4, |HEIGHT| {
            let mut carried = Carried::<R, S, HEIGHT>::holding(simd, padded.block(first.., ..), 0);
            for step in steps {
                carried.rotate(step.column, step.rotation);
            }
            carried.put_back();
        });
    }
}
