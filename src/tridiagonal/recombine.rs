//! The vectors of a whole, from those of its halves and of their secular equation. LAPACK's
//! counterpart is `laed3`.
//!
//! Most columns are zero in one half. Grouping them by their support leaves two dense products of
//! about half the size. The new vectors take the first columns, and deflated ones make way.

use super::deflation::{Pole, Support};
use super::secular::{Equation, Poles};
use super::secular_product::{Half, multiply_halves};
use super::secular_vectors::SecularVectors;
use crate::blas::vector::copy;
use crate::matrix::{MatrixMut, Real, Result};
use crate::runtime::Workspace;

/// Where the columns of one merge go.
#[derive(Clone, Copy)]
pub struct Recombination<'a, R> {
    /// In the order of their support, and then ascending.
    undeflated: &'a [Pole<R>],
    deflated: &'a [Pole<R>],
}

impl<'a, R: Real> Recombination<'a, R> {
    /// Solves the secular equation of the undeflated pairs, which ascend, and groups them. The
    /// entries of its vectors are in the new order.
    pub fn solve<P: Poles>(
        undeflated: &'a mut [Pole<R>],
        deflated: &'a [Pole<R>],
        ws: &'a Workspace,
    ) -> Result<(Self, SecularVectors<'a, R, P>)> {
        let [poles, weights, origins, offsets, fitted] =
            [(); 5].map(|()| ws.slice(undeflated.len(), R::ZERO));
        let (poles, weights, fitted) = (poles?, weights?, fitted?);
        unzip(undeflated, poles, weights);
        let equation = Equation::<R, P>::new(poles, weights);
        let roots = equation.solve(origins?, offsets?, ws);
        equation.fit_weights(roots, fitted, ws);

        for (pair, &weight) in undeflated.iter_mut().zip(&*fitted) {
            pair.weight = weight;
        }
        undeflated
            .sort_unstable_by(|a, b| a.support.cmp(&b.support).then(a.value.compare(b.value)));
        unzip(undeflated, poles, weights);
        Ok((Self { undeflated, deflated }, SecularVectors::new(poles, weights, roots)))
    }

    /// Each deflated pair, and the column that it ends up in.
    pub fn deflated(self) -> impl Iterator<Item = (Pole<R>, usize)> {
        let k = self.undeflated.len();
        let columns = self.undeflated.iter().map(|pair| pair.column);
        let mut vacant = columns.filter(move |&j| j >= k);
        self.deflated.iter().map(move |&pair| {
            let to = if pair.column < k { vacant.next() } else { None };
            (pair, to.unwrap_or(pair.column))
        })
    }

    /// Updates `q`, whose lower half starts at row `cut`.
    pub fn apply<P: Poles>(
        self,
        q: MatrixMut<R>,
        cut: usize,
        vectors: SecularVectors<R, P>,
        ws: &Workspace,
    ) -> Result {
        let (n, k, ws) = (q.rows(), self.undeflated.len(), &ws.scope());
        let top_end = (self.undeflated).partition_point(|pair| pair.support != Support::Bottom);
        let bottom_start = (self.undeflated).partition_point(|pair| pair.support == Support::Top);
        let (top, bottom) = (ws.matrix(cut, top_end)?, ws.matrix(n - cut, k - bottom_start)?);
        for (slot, pair) in self.undeflated.iter().enumerate() {
            let column = q.column(pair.column).read();
            if slot < top_end {
                copy(top.column(slot), column.part(..cut));
            }
            if slot >= bottom_start {
                copy(bottom.column(slot - bottom_start), column.part(cut..));
            }
        }
        for (pair, to) in self.deflated().filter(|&(pair, to)| pair.column != to) {
            copy(q.column(to), q.column(pair.column).read());
        }

        let halves = [
            Half { old: top.read(), new: q.block(..cut, ..), runs: [0, bottom_start, top_end] },
            Half { old: bottom.read(), new: q.block(cut.., ..), runs: [bottom_start, top_end, k] },
        ];
        multiply_halves(halves, vectors, ws)
    }
}

fn unzip<R: Real>(pairs: &[Pole<R>], poles: &mut [R], weights: &mut [R]) {
    for (i, pair) in pairs.iter().enumerate() {
        (poles[i], weights[i]) = (pair.value, pair.weight);
    }
}
