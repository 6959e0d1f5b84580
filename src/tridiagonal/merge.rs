//! From the eigenpairs of two halves to those of the whole (LAPACK's `laed1`).
//!
//! Unlike LAPACK's, each test for a negligible entry is made on the scale of the rows and eigenvalues
//! that it concerns, not on that of the norm. The secular equation and the products keep such errors
//! in proportion, so a graded matrix keeps its digits whichever way the grading runs.

use std::ops::Range;

use super::deflation::{Pole, Support, deflate_graded};
use super::listing::{Extent, Pair, interleave};
use super::recombine;
use super::secular::Plain;
use super::secular_product::multiply;
use crate::matrix::{MatrixMut, Real, Result, Scaling};
use crate::runtime::Workspace;
use crate::transforms::givens::Rotation;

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

    /// Takes it off the diagonal, which the pairs hold until their block is solved.
    pub fn subtract_from(self, pairs: &mut [Pair<R>]) {
        pairs[self.cut - 1].value -= self.squares[0];
        pairs[self.cut].value -= self.squares[1];
    }

    /// Turns the eigenpairs of the halves into those of their sum with this. `q` holds the vectors.
    pub fn merge(self, pairs: &mut [Pair<R>], q: MatrixMut<R>, ws: &Workspace) -> Result {
        let (n, ws) = (pairs.len(), &ws.scope());
        let (poles, extents) = (ws.slice(n, Pole::NONE)?, ws.slice(n, Extent::NONE)?);
        self.list_poles(poles, pairs, |Pair { column, extent, .. }, half| {
            let row = self.cut - 1 + half;
            if extent.rows().contains(&row) { q.get(row, column) } else { R::ZERO }
        });
        for pair in pairs.iter() {
            extents[pair.column] = pair.extent;
        }
        self.merge_poles(poles, extents, pairs, self.cut, q, ws)
    }

    /// The same if `product` holds some matrix times the vectors, and in two more rows their first and
    /// last components. The pairs' extents mean nothing then.
    pub fn merge_product(
        self,
        pairs: &mut [Pair<R>],
        product: MatrixMut<R>,
        ws: &Workspace,
    ) -> Result {
        let (n, rows, ws) = (pairs.len(), product.rows(), &ws.scope());
        let (poles, extents) =
            (ws.slice(n, Pole::NONE)?, ws.slice(n, Extent { start: 0, end: rows })?);
        self.list_poles(poles, pairs, |pair, half| product.get(rows - 1 - half, pair.column));
        clear_inner_ends(product, self.cut);
        // Every column is full, so it has a lower half alone.
        poles.iter_mut().for_each(|pole| pole.support = Support::Bottom);
        self.merge_poles(poles, extents, pairs, 0, product, ws)
    }

    /// The pairs of both halves, ascending, with their weights in u, given the `component` of each
    /// next to the cut. It gives the lower half's pairs their rows and columns in the whole.
    fn list_poles(
        self,
        poles: &mut [Pole<R>],
        pairs: &mut [Pair<R>],
        component: impl Fn(Pair<R>, usize) -> R,
    ) {
        let cut = self.cut;
        pairs[cut..].iter_mut().for_each(|pair| *pair = pair.below(cut));
        let factors = [self.squares[0].sqrt(), self.squares[1].sqrt().copysign(self.sign)];
        interleave(
            [cut, pairs.len()],
            |i| pairs[i].value,
            |place, i| {
                let (pair, half) = (pairs[i], usize::from(i >= cut));
                let (weight, support) =
                    (component(pair, half) * factors[half], [Support::Top, Support::Bottom][half]);
                poles[place] = Pole { value: pair.value, weight, column: pair.column, support };
            },
        );
    }

    /// Merges the listed poles into `pairs`. Their vectors in `q` have these `extents`, column by
    /// column, and a lower half from row `lower` on.
    fn merge_poles(
        self,
        poles: &mut [Pole<R>],
        extents: &mut [Extent],
        pairs: &mut [Pair<R>],
        lower: usize,
        q: MatrixMut<R>,
        ws: &Workspace,
    ) -> Result {
        let (n, ws) = (poles.len(), &ws.scope());
        let deflated = ws.slice(n, Pole::NONE)?;
        let rotate = |rotation: Rotation<R>, x: usize, y: usize| {
            let both = extents[x].union(extents[y]);
            (extents[x], extents[y]) = (both, both);
            rotation.apply(q.column(x).part(both.rows()), q.column(y).part(both.rows()));
        };
        let unit = |value: R| value.abs().max(self.floor).min(R::ONE).sqrt();
        let k = deflate_graded(poles, deflated, rotate, self.length, R::TWO * R::EPSILON, unit);
        let deflated = &mut deflated[..n - k];
        sort_nearly_sorted(deflated);

        let scaling = Scaling::to_unit(self.floor.sqrt());
        let (undeflated, mut extent) = (&mut poles[..k], Extent::NONE);
        for pole in undeflated.iter_mut() {
            pole.value = scaling.apply(scaling.apply(pole.value));
            pole.weight = scaling.apply(pole.weight);
            extent = extent.union(extents[pole.column]);
        }
        let vectors = recombine::solve::<R, Plain>(undeflated, ws)?;
        let (values, targets) = (ws.slice(n, R::ZERO)?, ws.slice(k, 0)?);
        for (j, value) in values[..k].iter_mut().enumerate() {
            *value = scaling.undo(scaling.undo(vectors.roots.position::<Plain>(j, R::ZERO)));
        }
        values[k..].iter_mut().zip(&*deflated).for_each(|(value, pole)| *value = pole.value);
        interleave(
            [k, n],
            |i| values[i],
            |place, i| {
                pairs[place] = if i < k {
                    targets[i] = place;
                    Pair { value: values[i], column: place, extent }
                } else {
                    let column = deflated[i - k].column;
                    Pair { value: values[i], column, extent: extents[column] }
                };
            },
        );
        find_columns(targets, undeflated, pairs, ws)?;
        let Range { start, end } = extent.rows();
        multiply(
            q,
            [start..lower.min(end), lower.max(start)..end],
            undeflated,
            vectors,
            targets,
            ws,
        )
    }
}

/// Makes the last two rows of `product` the end components in the whole, rather than in each half.
pub fn clear_inner_ends<R: Real>(product: MatrixMut<R>, cut: usize) {
    product.row(product.rows() - 2).part(cut..).fill(R::ZERO);
    product.row(product.rows() - 1).part(..cut).fill(R::ZERO);
}

/// Only a pair that a rotation has deflated is out of its place, and no two have passed the same one.
fn sort_nearly_sorted<R: Real>(poles: &mut [Pole<R>]) {
    for mut i in 1..poles.len() {
        while i > 0 && poles[i].value < poles[i - 1].value {
            poles.swap(i - 1, i);
            i -= 1;
        }
    }
}

/// Shares out the columns of the `undeflated` poles among the new pairs, whose places in the list
/// `targets` holds until then. Each gets the column of its place if that is among them, and so need
/// not be moved when the vectors are sorted.
fn find_columns<R: Real>(
    targets: &mut [usize],
    undeflated: &[Pole<R>],
    pairs: &mut [Pair<R>],
    ws: &Workspace,
) -> Result {
    let (is_vacant, is_wanted) = (ws.slice(pairs.len(), false)?, ws.slice(pairs.len(), false)?);
    for (pole, &place) in undeflated.iter().zip(&*targets) {
        (is_vacant[pole.column], is_wanted[place]) = (true, true);
    }
    let unwanted = undeflated.iter().map(|pole| pole.column).filter(|&column| !is_wanted[column]);
    for (target, column) in targets.iter_mut().filter(|place| !is_vacant[**place]).zip(unwanted) {
        pairs[*target].column = column;
        *target = column;
    }
    Ok(())
}
