//! Multiplies by the k vectors of a secular equation.
//!
//! Most columns of the left factor are zero in one half, so each half of the rows has a product of
//! its own. If k is large, only the poles near a root need its own entries. The terms of all others
//! are summed for a few samples and then interpolated, level by level, so an entry of the result
//! takes O(log k) multiply-adds: about 150 for k = 1000, instead of 500.

mod coefficients;
mod interpolation;
mod plan;

use std::ops::Range;

use interpolation::sample_count;
use plan::Sums;

use super::deflation::{Pole, Support};
use super::kernels::combination::{Combinations, Product, Target};
use super::secular::Poles;
use super::secular_vectors::{Entry, SecularVectors};
use crate::matrix::{MatrixMut, Real, Result};
use crate::runtime::Workspace;

/// A pole whose column is not zero in some half.
#[derive(Clone, Copy)]
struct Term<R> {
    entry: Entry<R>,
    /// What it counts for in a vector's length: a half, if the other half has it too.
    share: R,
}

/// In the rows of the two `halves` of `q`, multiplies the columns of the ascending `poles` by the
/// unit `vectors`, and overwrites the columns `targets` with the products.
pub fn multiply<R: Real, P: Poles>(
    q: MatrixMut<R>,
    halves: [Range<usize>; 2],
    poles: &[Pole<R>],
    vectors: SecularVectors<R, P>,
    targets: &[usize],
    ws: &Workspace,
) -> Result {
    let (k, ws) = (poles.len(), &ws.scope());
    if k == 0 {
        return Ok(());
    }
    let [top, bottom] =
        [Support::Bottom, Support::Top].map(|other| list(poles, other, vectors, ws));
    let (top, bottom) = (top?, bottom?);
    let (terms, columns) = ([top.0, bottom.0], [top.1, bottom.1]);
    let steps = plan::steps::<R, P>(terms, vectors.roots, ws)?;

    // Where the table of each step starts, in each half.
    let starts = ws.slice(steps.len() + 1, [0; 2])?;
    for (i, step) in steps.iter().enumerate() {
        starts[i + 1] = [0, 1].map(|half| starts[i][half] + step.size(half));
    }
    let (starts, sizes) = (&*starts, starts[steps.len()]);
    let mut tables: [_; 2] = ws.slice(sizes[0] + sizes[1], R::ZERO)?.split_at_mut(sizes[0]).into();
    let mut rest = tables.each_mut().map(|table| &mut **table);
    let tasks = steps.iter().map(|&step| {
        (step, [0, 1].map(|half| rest[half].split_off_mut(..step.size(half)).unwrap_or_default()))
    });
    ws.for_each(tasks, 15 * k * k, |(step, own), _| coefficients::fill(step, terms, vectors, own));

    let p = sample_count::<R>();
    let kept = p * steps.iter().fold(0, |most, step| most.max(step.level));
    for (half, rows) in halves.into_iter().enumerate().filter(|(_, rows)| !rows.is_empty()) {
        let (given, table) = (columns[half], &*tables[half]);
        let part = |i: usize| {
            // Each level's samples follow those of the one above.
            let (step, free) = (steps[i], given.len() + p * steps[i].level);
            let [one, other] = step.runs(half);
            Combinations {
                terms: [free - step.samples_inherited()..free, one, other],
                coefficients: &table[starts[i][half]..starts[i + 1][half]],
                target: match step.sums {
                    Sums::Samples(_) => Target::Terms(free..free + p),
                    Sums::Vectors { first, count } => Target::Columns(&targets[first..][..count]),
                },
            }
        };
        Product { given, kept, parts: steps.len(), part: &part, work: table.len() }
            .apply(q.block(rows, ..), ws)?;
    }
    Ok(())
}

/// The terms and the columns of the poles whose support is not the `other` half alone.
fn list<'w, R: Real, P: Poles>(
    poles: &[Pole<R>],
    other: Support,
    vectors: SecularVectors<R, P>,
    ws: &'w Workspace,
) -> Result<(&'w [Term<R>], &'w [usize])> {
    let terms = ws.slice(poles.len(), Term { entry: vectors.entry(0), share: R::ONE })?;
    let (columns, mut len) = (ws.slice(poles.len(), 0)?, 0);
    for (i, pole) in poles.iter().enumerate() {
        let share = if pole.support == Support::Both { R::HALF } else { R::ONE };
        (terms[len], columns[len]) = (Term { entry: vectors.entry(i), share }, pole.column);
        len += usize::from(pole.support != other);
    }
    Ok((&terms[..len], &columns[..len]))
}

#[cfg(test)]
mod tests;
