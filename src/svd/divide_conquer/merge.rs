//! Puts a row back between two decomposed halves.
//!
//! In the halves' singular vectors the block is a diagonal matrix D with one full row z, in whose
//! place D has a zero. Its squared singular values are the eigenvalues of D² + z·zᵀ, so the secular
//! equation of the symmetric problem gives them, and the right vectors. D times a right vector,
//! with −1 in the place of the row, is the left one.

use super::Block;
use crate::matrix::{Real, Result, Scaling};
use crate::runtime::Workspace;
use crate::transforms::givens::Rotation;
use crate::tridiagonal::deflation::{Pair, Support, deflate};
use crate::tridiagonal::recombine::Recombination;
use crate::tridiagonal::secular::Squared;

/// What the largest entry is scaled to. Poles may be ε² apart, and the secular solver takes the
/// inverse cube of such a gap, which at a size of 1 would overflow in single precision.
const SIZE: f64 = 256.0;
/// A change of this many rounding errors in the largest entry counts as none.
const TOLERANCE: f64 = 2.0;

impl<R: Real> Block<'_, R> {
    /// From the decompositions of the columns before and after `cut` to that of the whole.
    pub(super) fn merge(self, cut: usize, ws: &Workspace) -> Result {
        let (n, row, ws) = (self.rows, cut - 1, &ws.scope());
        if !self.x.is_empty() {
            self.x.set(row, row, R::ONE);
        }
        let largest =
            self.values[..n].iter().fold(self.sides[cut].abs(), |size, x| size.max(x.abs()));
        if largest < R::MIN_POSITIVE {
            self.values[row] = R::ZERO;
            return Ok(());
        }
        let scaling = Scaling::to_unit(largest);
        let scaled = |x: R| scaling.apply(x) * R::of(SIZE);
        let unscaled = |x: R| scaling.undo(x / R::of(SIZE));
        let tolerance = R::of(TOLERANCE) * R::EPSILON * scaled(largest);

        let pairs = self.pairs(cut, scaled, ws)?;
        let settled = ws.slice(n, pairs[0])?;
        let sides = [self.x, self.y];
        let k = 1 + deflate(&mut pairs[1..], settled, &sides, R::ONE, tolerance);
        let (coupled, settled) = (&mut pairs[..k], &settled[..n - k]);
        // The row's own pole cannot deflate, so it is moved just clear of doing so.
        coupled[0].weight = coupled[0].weight.abs().max(tolerance).copysign(coupled[0].weight);
        if let Some(next) = coupled.get_mut(1) {
            next.value = next.value.max(tolerance);
        }

        let (recombination, right) = Recombination::solve::<Squared>(coupled, settled, ws)?;
        let roots = right.roots;
        for (pair, column) in recombination.settled() {
            self.values[column] = unscaled(pair.value);
        }
        for (j, value) in self.values[..k].iter_mut().enumerate() {
            *value = unscaled((roots.origins[j] * roots.origins[j] + roots.offsets[j]).sqrt());
        }
        for (q, vectors) in [(self.x, right.left()), (self.y, right)] {
            if !q.is_empty() {
                recombination.apply(q, cut, vectors, ws)?;
            }
        }
        Ok(())
    }

    /// The entries of D and z, scaled: first those in the place of the row, then the rest ascending.
    fn pairs<'w>(
        &self,
        cut: usize,
        scaled: impl Fn(R) -> R,
        ws: &'w Workspace,
    ) -> Result<&'w mut [Pair<R>]> {
        let (row, y) = (cut - 1, self.y);
        let (diagonal, side) = (scaled(self.values[row]), scaled(self.sides[cut]));
        let mut own = Pair {
            value: R::ZERO,
            weight: diagonal * y.get(row, row),
            column: row,
            support: Support::Top,
        };
        // If both halves have a null vector, one combination of them is the block's.
        if self.rows < y.cols() {
            let (rotation, weight) = Rotation::zeroing(own.weight, side * y.get(cut, self.rows));
            rotation.apply(y.column(row), y.column(self.rows));
            (own.weight, own.support) = (weight, Support::Both);
        }

        let pairs = ws.slice(self.rows, own)?;
        for (pair, column) in pairs[1..].iter_mut().zip((0..row).chain(cut..)) {
            let (weight, support) = if column < cut {
                (diagonal * y.get(row, column), Support::Top)
            } else {
                (side * y.get(cut, column), Support::Bottom)
            };
            *pair = Pair { value: scaled(self.values[column]), weight, column, support };
        }
        pairs[1..].sort_unstable_by_key(|pair| pair.value.to_f64().to_bits());
        Ok(pairs)
    }
}
