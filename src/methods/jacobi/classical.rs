//! Jacobi's own order: always the largest entry.
//!
//! The largest of each column is remembered, so that the search costs O(n) a rotation on average, as
//! the rotation does.

use super::budget::Budget;
use super::kernels::Problem;
use crate::matrix::{Real, Result, Scalar};
use crate::runtime::Workspace;

/// An entry below the diagonal of some column.
#[derive(Clone, Copy)]
struct Candidate<R> {
    row: usize,
    /// Its modulus, or 0 if it is negligible.
    size: R,
}

impl<R: Real> Candidate<R> {
    const NONE: Self = Self { row: 0, size: R::ZERO };

    /// This one, unless one of these `rows` of column `j` is larger.
    fn or_larger<T: Scalar<Real = R>>(
        mut self,
        problem: Problem<T>,
        rows: impl Iterator<Item = usize>,
        j: usize,
    ) -> Self {
        for row in rows {
            let size = problem.a.get(row, j).modulus();
            if size > self.size && !problem.is_negligible(j, row) {
                self = Self { row, size };
            }
        }
        self
    }
}

/// Returns whether every entry became negligible within the budget.
pub fn diagonalize<T: Scalar>(
    problem: Problem<T>,
    n: usize,
    budget: &mut Budget,
    ws: &Workspace,
) -> Result<bool> {
    let ws = &ws.scope();
    let search = |j: usize| Candidate::NONE.or_larger(problem, j + 1..n, j);
    let best = ws.slice(n, Candidate::NONE)?;
    (0..n).for_each(|j| best[j] = search(j));
    loop {
        let column = (0..n).reduce(|p, j| if best[j].size > best[p].size { j } else { p });
        let Some(p) = column.filter(|&p| best[p].size > T::Real::ZERO) else {
            return Ok(true);
        };
        if budget.left() == 0 {
            return Ok(false);
        }
        let q = best[p].row;
        problem.rotate(p, q, 0..n);
        budget.used += 1;
        for (j, best) in best[..=q].iter_mut().enumerate() {
            let is_changed = |k: usize| k == p || k == q;
            *best = match is_changed(j) || is_changed(best.row) {
                true => search(j),
                false => best.or_larger(problem, [p, q].into_iter().filter(|&i| i > j), j),
            };
        }
    }
}
