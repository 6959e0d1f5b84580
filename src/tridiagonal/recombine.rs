//! The vectors of a whole, from those of its halves and of their secular equation, with the new ones
//! in the first columns. LAPACK's counterpart is `laed3`.

use super::deflation::Pole;
use super::secular::{Equation, Poles};
use super::secular_product::multiply;
use super::secular_vectors::SecularVectors;
use crate::blas::vector::swap;
use crate::matrix::{MatrixMut, Real, Result};
use crate::runtime::Workspace;

/// Solves the secular equation of the `undeflated` pairs, which ascend.
pub fn solve<'w, R: Real, P: Poles>(
    undeflated: &[Pole<R>],
    ws: &'w Workspace,
) -> Result<SecularVectors<'w, R, P>> {
    let [poles, weights, origins, offsets, fitted] =
        [(); 5].map(|()| ws.slice(undeflated.len(), R::ZERO));
    let (poles, weights, fitted) = (poles?, weights?, fitted?);
    for (i, pair) in undeflated.iter().enumerate() {
        (poles[i], weights[i]) = (pair.value, pair.weight);
    }
    let equation = Equation::<R, P>::new(poles, weights);
    let roots = equation.solve(origins?, offsets?, ws);
    equation.fit_weights(roots, fitted, ws);
    Ok(SecularVectors::new(poles, fitted, roots))
}

/// Where the columns of one merge go.
#[derive(Clone, Copy)]
pub struct Recombination<'a, R> {
    undeflated: &'a [Pole<R>],
    deflated: &'a [Pole<R>],
}

impl<'a, R: Real> Recombination<'a, R> {
    /// The same as [`solve`], for these pairs.
    pub fn solve<P: Poles>(
        undeflated: &'a mut [Pole<R>],
        deflated: &'a [Pole<R>],
        ws: &'a Workspace,
    ) -> Result<(Self, SecularVectors<'a, R, P>)> {
        Ok((Self { undeflated, deflated }, solve(undeflated, ws)?))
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
        let (k, ws) = (self.undeflated.len(), &ws.scope());
        let (poles, targets) = (ws.slice(k, Pole::NONE)?, ws.slice(k, 0)?);
        poles.copy_from_slice(self.undeflated);
        targets.iter_mut().enumerate().for_each(|(j, target)| *target = j);
        let in_the_way = self.deflated.iter().filter(|pair| pair.column < k);
        for (pole, other) in poles.iter_mut().filter(|pole| pole.column >= k).zip(in_the_way) {
            swap(q.column(pole.column), q.column(other.column));
            pole.column = other.column;
        }
        multiply(q, [0..cut, cut..q.rows()], poles, vectors, targets, ws)
    }
}
