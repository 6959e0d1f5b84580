//! From the eigenpairs of two halves to those of the whole (LAPACK's `laed1`).
//!
//! Unlike LAPACK's, each test for a negligible entry is made on the scale of the rows and eigenvalues
//! that it concerns, not on that of the norm. The secular equation and the products keep such errors
//! in proportion, so a graded matrix keeps its digits whichever way the grading runs.

use super::deflation::{Pole, Support, deflate_graded};
use super::recombine::Recombination;
use super::secular::Plain;
use crate::matrix::{MatrixMut, Real, Result, Scaling};
use crate::runtime::Workspace;

/// The matrix u·uᵀ that holds one off-diagonal entry. u is zero but in the two rows beside it.
#[derive(Clone, Copy)]
pub struct RankOne<R> {
    /// The lower of those rows.
    pub cut: usize,
    /// What u·uᵀ has on the diagonal there.
    squares: [R; 2],
    sign: R,
    /// ‖u‖ when each row is measured on its own scale.
    length: R,
    /// The least scale that counts.
    floor: R,
}

impl<R: Real> RankOne<R> {
    /// That for the `entry` above row `cut`, of rows with these `scales`.
    pub fn new(cut: usize, entry: R, scales: &[R]) -> Self {
        let [above, below] = [scales[cut - 1], scales[cut]].map(|x| x.max(R::SQUARE_MIN));
        // Each row gives up an amount in proportion to its scale.
        let skew = R::power_of_two((above.exponent() - below.exponent()) / 4 * 2);
        let squares = [entry.abs() * skew, entry.abs() / skew];
        let length = (squares[0] / above + squares[1] / below).sqrt().min(R::TWO);
        let smallest =
            scales.iter().filter(|&&x| x > R::ZERO).fold(R::ONE, |least, &x| least.min(x));
        // With the floor as the unit, the secular equation must neither overflow nor underflow.
        let range = R::MAX_EXPONENT + 3 * R::EPSILON.exponent();
        let in_range = (squares[0] + squares[1]) * R::power_of_two(-range);
        let floor = smallest.max(in_range).max(R::SQUARE_MIN);
        Self { cut, squares, sign: entry, length, floor }
    }

    /// Takes it off the diagonal.
    pub fn subtract_from(self, values: &mut [R]) {
        values[self.cut - 1] -= self.squares[0];
        values[self.cut] -= self.squares[1];
    }

    /// Turns the unsorted eigenpairs of the halves into those of their sum with this.
    pub fn merge(self, values: &mut [R], q: MatrixMut<R>, ws: &Workspace) -> Result {
        let ws = &ws.scope();
        let pairs = ws.slice(values.len(), Pole::NONE)?;
        self.list_pairs(pairs, values, q);
        self.merge_pairs(pairs, values, self.cut, q, ws)
    }

    /// The pairs of both halves, ascending, with their weights in u.
    pub fn list_pairs(self, pairs: &mut [Pole<R>], values: &[R], q: MatrixMut<R>) {
        let (above, below) = (self.squares[0].sqrt(), self.squares[1].sqrt().copysign(self.sign));
        for (column, pair) in pairs.iter_mut().enumerate() {
            let (weight, support) = if column < self.cut {
                (q.get(self.cut - 1, column) * above, Support::Top)
            } else {
                (q.get(self.cut, column) * below, Support::Bottom)
            };
            *pair = Pole { value: values[column], weight, column, support };
        }
        pairs.sort_unstable_by(|a, b| a.value.compare(b.value));
    }

    /// Merges the listed pairs, whose vectors in `q` have a lower half from row `lower` on.
    pub fn merge_pairs(
        self,
        pairs: &mut [Pole<R>],
        values: &mut [R],
        lower: usize,
        q: MatrixMut<R>,
        ws: &Workspace,
    ) -> Result {
        let (n, ws) = (values.len(), &ws.scope());
        let deflated = ws.slice(n, Pole::NONE)?;
        let unit = |value: R| value.abs().max(self.floor).min(R::ONE).sqrt();
        let k = deflate_graded(pairs, deflated, &[q], self.length, R::TWO * R::EPSILON, unit);
        let (undeflated, deflated) = (&mut pairs[..k], &deflated[..n - k]);

        let scaling = Scaling::to_unit(self.floor.sqrt());
        for pair in undeflated.iter_mut() {
            pair.value = scaling.apply(scaling.apply(pair.value));
            pair.weight = scaling.apply(pair.weight);
        }
        let (recombination, vectors) = Recombination::solve::<Plain>(undeflated, deflated, ws)?;
        for (pair, column) in recombination.deflated() {
            values[column] = pair.value;
        }
        for (j, value) in values[..k].iter_mut().enumerate() {
            *value =
                scaling.undo(scaling.undo(vectors.roots.origins[j] + vectors.roots.offsets[j]));
        }
        recombination.apply(q, lower, vectors, ws)
    }
}
