//! Where [divide and conquer](super::divide_conquer) cuts a matrix, and what it leaves to QL.

use std::ops::Range;

use super::grading::{Grading, row_scales};
use super::listing::Pair;
use super::merge::RankOne;
use crate::matrix::{Real, Result, Vector};
use crate::runtime::Workspace;
use crate::tuning::tridiagonal::{LEAF_ORDER, spare_bits};

/// What stays as it is in some consecutive rows.
#[derive(Clone, Copy)]
pub struct Rows<'a, R> {
    /// The off-diagonal entry below each, or zero if it is negligible. The last is not used.
    pub e: &'a [R],
    scales: &'a [R],
}

impl<R: Real> Rows<'_, R> {
    pub fn part(self, range: Range<usize>) -> Self {
        Self { e: &self.e[range.clone()], scales: &self.scales[range] }
    }

    /// The first row of the lower half, or the order if these rows are best left to QL.
    ///
    /// The matrix is cut where it splits, if it does, and otherwise where most pairs will deflate:
    /// in the middle if the halves mirror each other, or else at a small entry not far from there.
    pub fn cut(self) -> usize {
        let n = self.e.len();
        let from_middle = (1..n).map(|k| if k % 2 == 1 { n / 2 - k / 2 } else { n / 2 + k / 2 });
        if let Some(cut) = from_middle.clone().find(|&cut| self.e[cut - 1] == R::ZERO) {
            return cut;
        }
        let suits_ql = |grading: Grading<R>| {
            grading.fall.min(grading.rise) <= spare_bits(size_of::<R>()) && !grading.is_steep()
        };
        if n <= LEAF_ORDER && suits_ql(self.grading()) {
            return n;
        }
        let size = |cut: usize| self.e[cut - 1].abs();
        if (1..n / 2).all(|cut| size(cut) == size(n - cut)) {
            return n / 2;
        }
        let smaller = |best, cut| if size(cut) < R::HALF * size(best) { cut } else { best };
        from_middle.take(n / 2).fold(n / 2, smaller)
    }

    pub fn grading(self) -> Grading<R> {
        Grading::of(self.scales.iter().copied())
    }

    /// What joins the halves, unless they are independent or one is empty.
    pub fn rank_one(self, cut: usize) -> Option<RankOne<R>> {
        let is_joined = cut < self.e.len() && self.e[cut - 1] != R::ZERO;
        is_joined.then(|| RankOne::new(cut, self.e[cut - 1], self.scales))
    }

    /// Makes the halves independent.
    pub fn tear(self, cut: usize, pairs: &mut [Pair<R>]) {
        if let Some(rank_one) = self.rank_one(cut) {
            rank_one.subtract_from(pairs);
        }
    }
}

/// The diagonal, in pairs that are yet to be solved, and the rest. No scale is less than `floor`.
pub fn copies<'w, R: Real>(
    d: Vector<R>,
    e: Vector<R>,
    floor: R,
    ws: &'w Workspace,
) -> Result<(&'w mut [Pair<R>], Rows<'w, R>)> {
    let (n, none) = (d.len(), Pair::alone(R::ZERO));
    let (pairs, below, scales) = (ws.slice(n, none)?, ws.slice(n, R::ZERO)?, ws.slice(n, R::ZERO)?);
    pairs.iter_mut().zip(d.iter()).for_each(|(pair, value)| pair.value = value);
    scales.iter_mut().zip(row_scales(d, e, floor)).for_each(|(to, scale)| *to = scale.min(R::ONE));
    for (i, entry) in e.iter().enumerate() {
        let is_negligible = entry.abs() <= R::TWO * R::EPSILON * scales[i].min(scales[i + 1]);
        below[i] = if is_negligible { R::ZERO } else { entry };
    }
    Ok((pairs, Rows { e: below, scales }))
}
