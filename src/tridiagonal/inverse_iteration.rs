//! Eigenvectors for known eigenvalues, by inverse iteration: O(n) for each, and O(n) more for every
//! close neighbour that it is kept orthogonal to. LAPACK's counterpart is `stein`.
//!
//! In a large, tight cluster that is slow, and each vector inherits the errors of the earlier ones.
//! So residuals are measured, and such a block goes to divide and conquer if there is memory.

use super::blocks::Block;
use super::orthogonalise::orthonormalise;
use super::{divide_conquer, tails};
use crate::blas::random::scattered;
use crate::blas::vector::{copy, largest, scale};
use crate::matrix::{Error, MatrixMut, Real, Result, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::tridiagonal::DIVIDE_FOR_FEW_UP_TO;

const SOLVE_LIMIT: usize = 6;

/// Five vectors at least as long as the block.
pub type Scratch<'a, R> = [VectorMut<'a, R>; 5];

/// Fills column j of `z`, for each j in `columns`, with a unit eigenvector of the block for `w[j]`,
/// and zeros in the other rows. Those `w[j]` ascend or descend. If one is no eigenvalue, its column
/// is zero and the last such j is reported.
pub fn eigenvectors<R: Real>(
    block: Block<R>,
    w: Vector<R>,
    columns: impl Iterator<Item = usize> + Clone,
    z: MatrixMut<R>,
    scratch: Scratch<R>,
    ws: &Workspace,
) -> Result {
    if columns.clone().next().is_none() {
        return Ok(());
    }
    columns.clone().for_each(|j| z.column(j).fill(R::ZERO));
    let (n, z) = (block.order(), z.block(block.rows(), ..));
    let (norm, smallest) = (block.norm(), block.graded_down_to());
    let problem = Problem { block, norm, smallest, w, columns: columns.clone(), z };

    let crowding: usize = columns.clone().map(|j| problem.neighbours(j).count()).sum();
    let is_affordable = n <= DIVIDE_FOR_FEW_UP_TO || 8 * columns.clone().count() >= n;
    let by_division = || is_affordable && problem.pick_from_all(ws).is_ok();
    let is_crowded = n > 1 && crowding > n * n / 32;
    let is_too_steep = smallest.is_some_and(|scale| scale < least_scale());
    let is_accurate = ((is_crowded || is_too_steep) && by_division()) || problem.iterate(scratch);
    if !is_accurate {
        by_division();
    }

    let (d, e) = (scratch[0].part(..n), scratch[1].part(..n - 1));
    block.copy_to(d, e);
    tails::recompute(d.read(), e.read(), columns.clone().map(|j| (j, problem.value(j))), z, ws);

    // A subnormal eigenvalue has few correct digits.
    let tolerance = R::EPSILON.sqrt() * problem.norm + block.scaling.apply(R::MIN_POSITIVE);
    let mut outcome = Ok(());
    for j in columns {
        let residual = problem.residual(z.column(j).read(), problem.value(j));
        if !residual.finite() || residual > tolerance || largest(z.column(j).read()) == R::ZERO {
            z.column(j).fill(R::ZERO);
            outcome = Err(Error::NoConvergence { index: j + 1 });
        }
    }
    outcome
}

/// Pivots on a smaller scale could make a solve overflow.
fn least_scale<R: Real>() -> R {
    R::power_of_two(-R::MAX_EXPONENT / 4)
}

struct Problem<'a, R: Real, I> {
    block: Block<'a, R>,
    norm: R,
    /// The least scale of a row, if they are graded.
    smallest: Option<R>,
    w: Vector<'a, R>,
    columns: I,
    /// The block's rows.
    z: MatrixMut<'a, R>,
}

impl<R: Real, I: Iterator<Item = usize> + Clone> Problem<'_, R, I> {
    fn value(&self, j: usize) -> R {
        self.block.scaling.apply(self.w.get(j))
    }

    /// The earlier columns whose vectors would not come out orthogonal to column j's by themselves.
    fn neighbours(&self, j: usize) -> impl Iterator<Item = usize> + Clone {
        let reach = self.norm * (R::TWO / R::of_count(self.block.order())).max(R::of(1e-3));
        let earlier = self.columns.clone().take_while(move |&i| i < j);
        earlier.filter(move |&i| (self.value(i) - self.value(j)).abs() <= reach)
    }

    /// Returns whether every vector is accurate.
    fn iterate(&self, scratch: Scratch<R>) -> bool {
        let n = self.block.order();
        let target = R::EPSILON * self.norm * R::of_count(n).sqrt();
        let (mut previous, mut all_accurate) = (None, true);
        for j in self.columns.clone() {
            let value = self.value(j);
            let own_scale = |smallest: R| smallest.max(value.abs()).max(least_scale());
            let rounding = R::EPSILON * self.smallest.map_or(self.norm, own_scale);
            // Equal shifts would favour the same direction again, so each moves past the last.
            let direction =
                R::ONE.copysign(value - self.value(self.columns.clone().next().unwrap_or(j)));
            let shift = match previous {
                Some(last) if (value - last) * direction < rounding => last + direction * rounding,
                _ => value,
            };
            previous = Some(shift);

            let (factors, x) =
                (Factors::new(self.block, shift, rounding, scratch), self.z.column(j));
            x.fill_with(|i| scattered(i + j * n));
            all_accurate &= (1..=SOLVE_LIMIT).any(|solves| {
                factors.solve(x);
                orthonormalise(x, self.neighbours(j).map(|i| self.z.column(i).read()));
                let fits = |value: R| self.residual(x.read(), value) <= target;
                solves > 1 && (fits(value) || fits(self.rayleigh_quotient(x.read(), value)))
            });
            // A vector that is lost must not spoil the next ones.
            if !x.get(0).finite() {
                x.fill(R::ZERO);
            }
        }
        all_accurate
    }

    /// The entries of (T − shift)·x.
    fn shifted_product(&self, x: Vector<R>, shift: R) -> impl Iterator<Item = R> {
        let (block, mut from_above) = (self.block, R::ZERO);
        (0..x.len()).map(move |i| {
            let from_below = block.off_diagonal(i) * x.get((i + 1).min(x.len() - 1));
            let entry = from_above + (block.diagonal(i) - shift) * x.get(i) + from_below;
            from_above = block.off_diagonal(i) * x.get(i);
            entry
        })
    }

    fn residual(&self, x: Vector<R>, shift: R) -> R {
        self.shifted_product(x, shift).fold(R::ZERO, |sum, y| sum + y * y).sqrt()
    }

    fn rayleigh_quotient(&self, x: Vector<R>, guess: R) -> R {
        guess
            + self.shifted_product(x, guess).zip(x.iter()).fold(R::ZERO, |sum, (y, x)| sum + y * x)
    }

    /// Solves the whole block, and gives each column the nearest eigenpair that is still free.
    fn pick_from_all(&self, ws: &Workspace) -> Result {
        let (n, ws) = (self.block.order(), &ws.scope());
        let (d, e, all, taken) =
            (ws.vector(n)?, ws.vector(n - 1)?, ws.matrix(n, n)?, ws.slice(n, false)?);
        self.block.copy_to(d, e);
        divide_conquer::eigenpairs(d, e.read(), R::ZERO, all, ws)?;
        for j in self.columns.clone() {
            let distance = |i: usize| (d.get(i) - self.value(j)).abs();
            let free = (0..n).filter(|&i| !taken[i]);
            let nearest =
                free.reduce(|best, i| if distance(i) < distance(best) { i } else { best });
            match nearest {
                Some(i) => {
                    taken[i] = true;
                    copy(self.z.column(j), all.column(i).read());
                }
                None => self.z.column(j).fill(R::NAN),
            }
        }
        Ok(())
    }
}

/// T − shift = P·L·U, by elimination with row swaps.
struct Factors<'a, R: Real> {
    inverse_pivots: VectorMut<'a, R>,
    /// The two superdiagonals of U, each divided by its row's pivot.
    first: VectorMut<'a, R>,
    second: VectorMut<'a, R>,
    multipliers: VectorMut<'a, R>,
    /// 1 where a row was swapped with the next.
    swapped: VectorMut<'a, R>,
}

impl<'a, R: Real> Factors<'a, R> {
    /// Pivots below `floor` are raised to it.
    fn new(block: Block<R>, shift: R, floor: R, scratch: Scratch<'a, R>) -> Self {
        let n = block.order();
        let [inverse_pivots, first, second, multipliers, swapped] = scratch.map(|x| x.part(..n));
        let mut row = [block.diagonal(0) - shift, block.off_diagonal(0), R::ZERO];
        for i in 0..n {
            let next_diagonal = block.diagonal((i + 1).min(n - 1)) - shift;
            let next = [block.off_diagonal(i), next_diagonal, block.off_diagonal(i + 1)];
            let swaps = next[0].abs() > row[0].abs();
            let (upper, lower) = std::hint::select_unpredictable(swaps, (next, row), (row, next));
            let inverse = R::ONE / upper[0].abs().max(floor).copysign(upper[0]);
            let multiplier = lower[0] * inverse;
            inverse_pivots.set(i, inverse);
            first.set(i, upper[1] * inverse);
            second.set(i, upper[2] * inverse);
            multipliers.set(i, multiplier);
            swapped.set(i, if swaps { R::ONE } else { R::ZERO });
            row = [lower[1] - multiplier * upper[1], lower[2] - multiplier * upper[2], R::ZERO];
        }
        Self { inverse_pivots, first, second, multipliers, swapped }
    }

    /// x ← a multiple of (T − shift)⁻¹·x.
    fn solve(&self, x: VectorMut<R>) {
        let n = x.len();
        let mut carried = x.get(0);
        for i in 0..n - 1 {
            let (next, swaps) = (x.get(i + 1), self.swapped.get(i) != R::ZERO);
            let (upper, lower) =
                std::hint::select_unpredictable(swaps, (next, carried), (carried, next));
            x.set(i, upper);
            carried = lower - self.multipliers.get(i) * upper;
        }
        x.set(n - 1, carried);

        let ceiling = R::power_of_two(R::MAX_EXPONENT / 2);
        let (mut below, mut two_below) = (R::ZERO, R::ZERO);
        for i in (0..n).rev() {
            let known = x.get(i) * self.inverse_pivots.get(i) - self.second.get(i) * two_below;
            (below, two_below) = (known - self.first.get(i) * below, below);
            x.set(i, below);
            if below.abs() > ceiling {
                scale(x, R::ONE / ceiling);
                (below, two_below) = (below / ceiling, two_below / ceiling);
            }
        }
    }
}
