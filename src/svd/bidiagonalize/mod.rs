//! Blocked reduction of a matrix with m ≥ n to bidiagonal form: Q*·A·P = B, in 4mn² − ⁴⁄₃n³
//! operations (LAPACK's `gebrd` and `ormbr`).
//!
//! [`steps`] does the work, and spends none on [`noise`]. A sparse matrix is first given a
//! [`staircase`] form, which keeps the reflectors short. [`growth`] tells whether a graded one is
//! keeping its small values.

mod growth;
mod noise;
mod reflectors;
mod staircase;
mod steps;

pub use self::growth::Watched;
use self::reflectors::Reflectors;
use self::steps::Steps;
use super::bidiagonal::{Bidiagonal, Phases};
use super::kernels::GROUP;
use crate::blas::vector::largest;
use crate::matrix::{MatrixMut, Real, Result, Scalar};
use crate::runtime::Workspace;
use crate::simd::padded;

/// A matrix, and then its reflectors: each vector in the entries that it annihilated.
#[derive(Clone, Copy)]
pub struct Reduction<'a, T: Scalar> {
    /// With zeros up to whole registers of rows, and a group of zero columns.
    padded: MatrixMut<'a, T>,
    pub q: Reflectors<'a, T>,
    pub p: Reflectors<'a, T>,
    /// Q and P end with these, which are the caller's to apply.
    pub phases: Phases<'a, T>,
}

impl<'a, T: Scalar> Reduction<'a, T> {
    pub fn new(m: usize, n: usize, graded: bool, ws: &'a Workspace) -> Result<Self> {
        let padded = ws.matrix(padded::<T>(m), n + GROUP)?;
        Ok(Self {
            padded,
            q: Reflectors::new(padded.block(..m, ..n), 0, graded, ws)?,
            p: Reflectors::new(padded.block(..n - 1, ..n).transposed(), 1, graded, ws)?,
            phases: Phases::new(n, ws)?,
        })
    }

    pub fn matrix(self) -> MatrixMut<'a, T> {
        self.q.vectors
    }

    /// Reduces the matrix. It gives up, and returns false, if the small rows or columns that are
    /// `watched` lose their digits.
    pub fn run(
        &mut self,
        bidiagonal: Bidiagonal<T::Real>,
        watched: Watched,
        ws: &Workspace,
    ) -> Result<bool> {
        let ws = &ws.scope();
        // The first column is mixed with no other, but leads the way: a small one would lead to more.
        let size = |j: usize| largest(self.matrix().column(j).read());
        let candidates = (0..self.matrix().cols()).filter(|_| watched.columns).rev();
        let first = candidates.map(|j| (size(j), j)).max_by(|x, y| x.0.compare(y.0));
        staircase::arrange(&mut self.q, &mut self.p, first.map_or(0, |(_, j)| j), &ws.scope())?;
        let mut steps = Steps::new(*self, watched, ws)?;
        let n = self.matrix().cols();
        for k in 0..n {
            bidiagonal.d.set(k, self.phases.diagonal(k, steps.reflect_column(k)));
            if k + 1 < n {
                bidiagonal.e.set(k + 1, self.phases.superdiagonal(k + 1, steps.reflect_row(k, ws)));
            }
            if steps.has_lost_digits() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
