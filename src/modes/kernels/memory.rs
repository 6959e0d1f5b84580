//! Slices over the workspace and over the caller's diagonals.

use std::any::TypeId;

use super::Row;
use crate::matrix::{Real, Result, Vector};
use crate::runtime::Workspace;
use crate::tuning::modes::BLOCK;

/// Zeros whose pages, unlike those of `Workspace::slice`, take no memory until they are used.
#[allow(clippy::mut_from_ref)]
pub fn zeros<'a>(len: usize, ws: &'a Workspace) -> Result<&'a mut [f64]> {
    let start = ws.vector::<f64>(len)?.cursor(0).re();
    // SAFETY: the vector is contiguous and initialised, and its only view has been dropped.
    Ok(unsafe { std::slice::from_raw_parts_mut(start, len) })
}

/// The same for rows of a block.
#[allow(clippy::mut_from_ref)]
pub fn zero_rows<'a>(len: usize, ws: &'a Workspace) -> Result<&'a mut [Row]> {
    Ok(zeros(len.saturating_mul(BLOCK), ws)?.as_chunks_mut().0)
}

/// Calls `body` with the `count` vectors that `vector` gives, times `factor`, as slices of `f64`.
/// Those that are so already are not copied.
///
/// They are the solver's input, which nothing writes while it runs: `body` is `Sync`, and so holds no
/// view that could.
pub fn as_doubles<'a, 'w, R: Real, O>(
    count: usize,
    vector: impl Fn(usize) -> (Vector<'a, R>, f64),
    ws: &'w Workspace,
    body: impl FnOnce(&[&[f64]], &'w Workspace) -> O + Sync,
) -> Result<O> {
    let scope = &ws.scope();
    let slices = scope.slice::<&[f64]>(count, &[])?;
    for (k, slice) in slices.iter_mut().enumerate() {
        let (x, factor) = vector(k);
        *slice = if TypeId::of::<R>() == TypeId::of::<f64>() && x.is_contiguous() && factor == 1.0 {
            // SAFETY: these are the view's entries, and no view can write them before `body` returns.
            unsafe { std::slice::from_raw_parts(x.cursor(0).re().cast(), x.len()) }
        } else {
            let copy = zeros(x.len(), scope)?;
            copy.iter_mut().zip(x.iter()).for_each(|(to, x)| *to = x.to_f64() * factor);
            copy
        };
    }
    Ok(body(slices, ws))
}
