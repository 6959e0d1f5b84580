//! Turns a selection into ranks, by Sturm counts on a symmetric tridiagonal matrix.

use std::ops::Range;

use super::Wanted;
use crate::matrix::{Error, Real, Result, Scaling, Vector};
use crate::tridiagonal::bisection;
use crate::tridiagonal::blocks::Split;

/// Gives `store` the index of each point and the number of eigenvalues below it. `e` is one shorter
/// than `d`.
pub fn count_below<R: Real>(
    d: Vector<R>,
    e: Vector<R>,
    points: Vector<R>,
    mut store: impl FnMut(usize, usize),
) -> Result {
    let matrix = (!d.is_empty()).then(|| Split::new(d, e)).transpose()?;
    if points.iter().any(|x| x.to_f64().is_nan()) {
        return Err(Error::NotFinite { argument: "x" });
    }
    for (k, x) in points.iter().enumerate() {
        store(k, matrix.map_or(0, |matrix| bisection::count_below(matrix, x)));
    }
    Ok(())
}

/// The ranks of the selected eigenvalues, from 0 at the smallest: two runs, the lower first.
pub struct Ranks(pub [Range<usize>; 2]);

impl Ranks {
    /// `matrix` has undergone the `scaling`, and `wanted` has not.
    pub fn of<R: Real>(matrix: Split<R>, scaling: Scaling<R>, wanted: &Wanted) -> Self {
        let n = matrix.order();
        let below = |x: f64| bisection::count_below(matrix, scaling.apply(R::of(x)));
        Self(match *wanted {
            Wanted::Ranks(ref ranks) => [ranks.clone(), n..n],
            Wanted::Interval(ref ends) => [below(ends.start)..below(ends.end), n..n],
            Wanted::Moduli { cut, outer } => match central(matrix, cut) {
                middle if outer => [0..middle.start, middle.end..n],
                middle => [middle, n..n],
            },
        })
    }

    pub fn count(&self) -> usize {
        self.0[0].len() + self.0[1].len()
    }

    pub fn iter(&self) -> impl Iterator<Item = usize> {
        self.0.clone().into_iter().flatten()
    }
}

/// The ranks of the `count` eigenvalues of smallest modulus, by bisection on that modulus.
fn central<R: Real>(matrix: Split<R>, count: usize) -> Range<usize> {
    let below = |x: R| bisection::count_below(matrix, x);
    let (mut low, mut inner) = (R::ZERO, below(R::ZERO)..below(R::ZERO));
    let (mut high, mut outer) = (matrix.norm(), 0..matrix.order());
    while inner.len() < count && count < outer.len() {
        let middle = low * R::HALF + high * R::HALF;
        if middle <= low || high <= middle {
            break;
        }
        match below(-middle)..below(middle) {
            ranks if ranks.len() <= count => (low, inner) = (middle, ranks),
            ranks => (high, outer) = (middle, ranks),
        }
    }
    // Of those that are tied, the positive ones are taken first.
    let end = outer.end.min(inner.start + count).max(count);
    end - count..end
}
