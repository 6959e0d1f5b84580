//! Multiplies by the k vectors of a secular equation, a panel of them at a time.
//!
//! If k is large, only the poles near a panel's roots need its own entries. The terms of all others
//! are summed for a few samples and then interpolated, so an entry of the result takes about 15·√k
//! multiply-adds instead of k.

mod interpolation;

use std::ops::Range;

use interpolation::{Interval, sample_count};

use super::secular::Poles;
use super::secular_vectors::SecularVectors;
use crate::blas::gemm::{TILE_COLUMNS, Update, gemm};
use crate::matrix::{Matrix, MatrixMut, Real, Result};
use crate::runtime::Workspace;
use crate::tuning::tridiagonal::INTERPOLATE_FROM;

/// Some rows of the product.
#[derive(Clone, Copy)]
pub struct Half<'a, R: Real> {
    /// The left factor, with a column for each pole in `runs`. The other columns are zero.
    pub old: Matrix<'a, R>,
    pub new: MatrixMut<'a, R>,
    /// The bounds of two adjacent runs of poles, each of which ascends.
    pub runs: [usize; 3],
}

/// Sets the first k columns of each half's `new` to its `old` times the unit vectors.
pub fn multiply_halves<R: Real, P: Poles>(
    halves: [Half<R>; 2],
    vectors: SecularVectors<R, P>,
    ws: &Workspace,
) -> Result {
    let (k, ws) = (vectors.poles.len(), &ws.scope());
    let width = panel_width::<R>(k);
    let (units, factors) = (ws.matrix(k, width)?, ws.slice(width, R::ZERO)?);
    for first in (0..k).step_by(width) {
        let cols = first..k.min(first + width);
        let (units, factors) = (units.block(.., ..cols.len()), &mut factors[..cols.len()]);
        vectors.fill_units(first, units, factors, ws);
        let halves = halves.map(|half| Half { new: half.new.block(.., cols.clone()), ..half });
        if k >= INTERPOLATE_FROM && cols.len() > sample_count::<R>() {
            interpolate(halves, cols, vectors, units.read(), factors, ws)?;
        } else {
            for Half { old, new, runs: [start, _, end] } in halves {
                gemm(new, Update::Set, old, units.block(start..end, ..), ws);
            }
        }
    }
    Ok(())
}

/// About twice as many poles are near a panel as it is wide. With interpolation, the best width
/// makes them cost as much as the samples do. Without, it only bounds the memory.
fn panel_width<R: Real>(k: usize) -> usize {
    let panels = if k < INTERPOLATE_FROM { 2 } else { (2 * k / sample_count::<R>()).isqrt() };
    k.div_ceil(panels).max(1).next_multiple_of(TILE_COLUMNS)
}

/// The product for the roots in `panel`, from samples for far poles and from `units` for near ones.
fn interpolate<R: Real, P: Poles>(
    halves: [Half<R>; 2],
    panel: Range<usize>,
    vectors: SecularVectors<R, P>,
    units: Matrix<R>,
    factors: &[R],
    ws: &Workspace,
) -> Result {
    let (interval, ws) = (Interval::<R, P>::new(vectors.roots, panel), &ws.scope());
    let count = interval.points().len();
    let (samples, shares) = (ws.matrix(units.rows(), count)?, ws.matrix(count, units.cols())?);
    vectors.fill_samples(interval.origin, interval.points(), samples);
    interval.fill_shares(shares, factors);
    for Half { old, new, runs: [start, middle, end] } in halves {
        let add_terms = |sums: MatrixMut<R>, poles: Range<usize>, right: Matrix<R>| {
            if !poles.is_empty() {
                let left = old.block(.., poles.start - start..poles.end - start);
                gemm(sums, Update::Add, left, right.block(poles, ..), ws);
            }
        };
        let [one, other] = [start..middle, middle..end].map(|run| {
            let near = interval.near(&vectors.poles[run.clone()]);
            run.start + near.start..run.start + near.end
        });
        let far_sums = ws.matrix(new.rows(), count)?;
        for far in [start..one.start, one.end..other.start, other.end..end] {
            add_terms(far_sums, far, samples.read());
        }
        gemm(new, Update::Set, far_sums, shares, ws);
        add_terms(new, one, units);
        add_terms(new, other, units);
    }
    Ok(())
}

#[cfg(test)]
mod tests;
