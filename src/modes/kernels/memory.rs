//! Slices over the workspace and over the caller's diagonals.

use std::any::TypeId;
use std::slice::{from_raw_parts, from_raw_parts_mut};

use super::Row;
use crate::matrix::{Real, Result, Vector};
use crate::runtime::Workspace;
use crate::tuning::modes::BLOCK;

/// Zeros whose pages, unlike those of `Workspace::slice`, take no memory until they are used.
#[allow(clippy::mut_from_ref)]
pub fn zeros<'a>(len: usize, ws: &'a Workspace) -> Result<&'a mut [f64]> {
    let start = ws.vector::<f64>(len)?.cursor(0).re();
    // SAFETY: the vector is contiguous and initialised, and its only view has been dropped.
    Ok(unsafe { from_raw_parts_mut(start, len) })
}

/// The same for rows of a block.
#[allow(clippy::mut_from_ref)]
pub fn zero_rows<'a>(len: usize, ws: &'a Workspace) -> Result<&'a mut [Row]> {
    Ok(zeros(len.saturating_mul(BLOCK), ws)?.as_chunks_mut().0)
}

/// A diagonal k places from the main one, with its n − k entries in the precision that they came in.
#[derive(Clone, Copy)]
pub enum Diagonal<'a> {
    Double(&'a [f64]),
    Single(&'a [f32]),
}

impl<'a> Diagonal<'a> {
    #[inline(always)]
    pub fn len(self) -> usize {
        match self {
            Self::Double(entries) => entries.len(),
            Self::Single(entries) => entries.len(),
        }
    }

    /// The entries from `first` on, as many as `buffer` could hold.
    #[inline(always)]
    pub fn run(self, first: usize, buffer: &'a mut [f64]) -> &'a [f64] {
        let len = buffer.len().min(self.len() - first);
        match self {
            Self::Double(entries) => &entries[first..][..len],
            Self::Single(entries) => {
                buffer.iter_mut().zip(&entries[first..]).for_each(|(to, &x)| *to = x.into());
                &buffer[..len]
            }
        }
    }
}

/// Calls `body` with the `count` vectors that `vector` gives, each times its factor. They are copied
/// only if they are strided or scaled.
///
/// Nothing can write them meanwhile: `body` is `Sync`, and so holds no view.
pub fn as_diagonals<'a, 'w, R: Real, O>(
    count: usize,
    vector: impl Fn(usize) -> (Vector<'a, R>, f64),
    ws: &'w Workspace,
    body: impl FnOnce(&[Diagonal], &'w Workspace) -> O + Sync,
) -> Result<O> {
    let scope = &ws.scope();
    let diagonals = scope.slice(count, Diagonal::Double(&[]))?;
    for (k, diagonal) in diagonals.iter_mut().enumerate() {
        let (x, factor) = vector(k);
        let (start, is_ready) = (x.cursor(0).re(), x.is_contiguous() && factor == 1.0);
        *diagonal = if is_ready && TypeId::of::<R>() == TypeId::of::<f64>() {
            // SAFETY: these are the view's entries, and no view can write them before `body` returns.
            Diagonal::Double(unsafe { from_raw_parts(start.cast(), x.len()) })
        } else if is_ready && TypeId::of::<R>() == TypeId::of::<f32>() {
            // SAFETY: likewise.
            Diagonal::Single(unsafe { from_raw_parts(start.cast(), x.len()) })
        } else {
            let copy = zeros(x.len(), scope)?;
            copy.iter_mut().zip(x.iter()).for_each(|(to, x)| *to = x.to_f64() * factor);
            Diagonal::Double(copy)
        };
    }
    Ok(body(diagonals, ws))
}
