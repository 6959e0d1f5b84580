//! Block Lanczos with full reorthogonalisation, thick restarts (Wu and Simon) and locking.
//!
//! A run ends when the Ritz values that it sees in the window have converged. They are locked, and
//! the next run starts from random vectors orthogonal to them. It finds what the last could not:
//! further copies of a multiple eigenvalue, and eigenvalues that far larger ones had drowned.

use std::array::from_fn;

use super::basis::Basis;
use super::kernels::block::Square;
use super::kernels::{Row, zeros};
use super::operator::Operator;
use crate::matrix::{Matrix, MatrixMut, Result, Vector};
use crate::runtime::Workspace;
use crate::symmetric::driver::{Tridiagonal, real_eigenpairs};
use crate::tuning::modes::{BLOCK, LOWEST_MODES, extra_vectors};

/// A run's rounding errors are ε times its largest Ritz value, so it leaves those that are smaller
/// by this factor to the next.
const DOMINANCE: f64 = 1e5;

/// What is sought, and how well.
#[derive(Clone, Copy)]
pub struct Target {
    /// The eigenvalues lie between these. If the upper one is infinite, the lowest are meant.
    pub window: [f64; 2],
    pub count: usize,
    /// How many of the pencil's rounding errors a residual may be, if they are not tiny beside the
    /// distance to the shift. They split a multiple eigenvalue, whose copies need not be told apart.
    pub slack: Option<f64>,
}

pub struct Lanczos<'a> {
    operator: &'a Operator<'a>,
    pub basis: Basis<'a>,
    /// The operator's eigenvalues for the first `locked` vectors.
    pub values: &'a mut [f64],
    pub locked: usize,
    /// The last run's estimate of the largest one that is clearly below those, or 0.
    pub next: f64,
}

/// The eigenpairs of the projected matrix.
struct Ritz<'a> {
    values: Vector<'a, f64>,
    vectors: Matrix<'a, f64>,
    /// The last block's component along the next.
    beta: Square,
    /// Their indices, the most wanted first.
    order: &'a [usize],
}

impl<'a> Lanczos<'a> {
    /// For about `modes` modes, and at most a dozen more.
    pub fn new(
        operator: &'a Operator,
        modes: usize,
        seed: usize,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let n = operator.pencil.order();
        let blocks = n.min(modes + extra_vectors(modes)).div_ceil(BLOCK) + 2;
        let (basis, values) = (Basis::new(n, blocks, seed, ws)?, zeros(blocks * BLOCK, ws)?);
        Ok(Self { operator, basis, values, locked: 0, next: 0.0 })
    }

    /// Says whether it has locked as many as the target has. If not, another shift is needed.
    pub fn find(&mut self, mut target: Target, ws: &Workspace) -> Result<bool> {
        while self.locked < target.count {
            let before = self.locked;
            self.run(&mut target, &ws.scope())?;
            if self.locked == before {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn run(&mut self, target: &mut Target, ws: &Workspace) -> Result {
        let (n, first) = (self.basis.order, self.locked.div_ceil(BLOCK));
        let free = n - self.locked;
        let blocks = (self.basis.blocks() - first).min(2 * LOWEST_MODES / BLOCK + 2);
        // Either all that is free fits, or a restart has a whole block to go on with.
        let capacity = match (blocks - 1) * BLOCK {
            fits if fits >= free => free,
            fits => fits.min((free / BLOCK - 1) * BLOCK),
        };
        let most = if capacity == free { free } else { capacity - 3 * BLOCK };
        let need = (target.count - self.locked).min(most).min(LOWEST_MODES);
        let h = ws.matrix::<f64>(capacity + BLOCK, capacity)?;
        let (mut size, mut coupled, mut width) = (0, first, BLOCK.min(free));
        self.basis.start(first, width)?;
        for step in 1.. {
            let (old, k) = (size, first + size / BLOCK);
            let (y, w) = self.basis.rows[k * n..].split_at_mut(n);
            self.operator.apply(&mut w[..n], y, self.basis.work);
            size += width;
            width = BLOCK.min(free - size);
            let [alpha, beta] = self.basis.extend(k + 1, coupled, width)?;
            h.block(old..size, old..size).fill_with(|i, j| 0.5 * (alpha[i][j] + alpha[j][i]));
            h.block(size..size + BLOCK, old..size).fill_with(|i, j| beta[i][j]);
            coupled = k;
            let is_full = size == capacity;
            if !is_full && step % 2 == 1 && size * size * size > 100 * n {
                continue;
            }

            let ws = &ws.scope();
            let ritz = Ritz::new(h.block(..size, ..size), beta, self.operator.is_definite(), ws)?;
            let is_last = width == 0 || step >= 40 + need;
            if let Some(chosen) = self.judge(&ritz, target, need, is_last, ws)? {
                return self.lock(&ritz, chosen, ws);
            }
            if is_full {
                size = (need + (size - need) / 3).next_multiple_of(BLOCK);
                self.restart(&ritz, size, h, ws)?;
                coupled = first;
            }
        }
        Ok(())
    }

    /// The Ritz pairs to lock, if the run is to end.
    fn judge<'w>(
        &self,
        ritz: &Ritz,
        target: &mut Target,
        need: usize,
        is_last: bool,
        ws: &'w Workspace,
    ) -> Result<Option<&'w [usize]>> {
        let (theta, best) = (|i: usize| ritz.values.get(i), ritz.order[0]);
        let largest = theta(0).abs().max(theta(ritz.order.len() - 1).abs());
        let locked = self.values[..self.locked].iter().fold(0.0, |most, x| x.abs().max(most));
        let floor = (largest / DOMINANCE).max(f64::EPSILON * locked);
        let has_converged = |i: usize, target: &Target| {
            let allowed = self.tolerance(theta(i), target) * theta(i).abs();
            length(ritz.residual(i)) <= allowed + 2.0 * f64::EPSILON * largest
        };
        let is_inside = |i: usize, [low, high]: [f64; 2]| {
            (low..=high).contains(&self.operator.eigenvalue(theta(i)))
        };
        let is_open = target.window[1].is_infinite();
        let is_empty =
            !ritz.order.iter().any(|&i| theta(i).abs() > floor && is_inside(i, target.window));
        if !is_open && is_empty && has_converged(best, target) {
            // Rounding may have put a counted eigenvalue just outside. The caller checks how far.
            let value = self.operator.eigenvalue(theta(best) * (1.0 - 1e-6));
            target.window = [target.window[0].min(value), target.window[1].max(value)];
        }

        let is_wanted = |&i: &usize| theta(i).abs() > floor && is_inside(i, target.window);
        let (chosen, mut wanted, mut converged) = (ws.slice(need, 0)?, 0, 0);
        for i in ritz.order.iter().copied().filter(is_wanted).take(need) {
            chosen[converged] = i;
            (wanted, converged) = (wanted + 1, converged + usize::from(has_converged(i, target)));
        }
        // The wanted ones are far nearer to each other than to the shift.
        let is_crowded = ritz.order.get(need + BLOCK).is_some_and(|&i| theta(i) > 0.75 * largest);
        Ok(if wanted > 0 && converged == wanted || is_last && !is_open {
            Some(&chosen[..converged])
        } else if is_open && (is_last || is_crowded) {
            Some(&[])
        } else {
            None
        })
    }

    /// The relative residual at which the pencil's is a rounding error.
    fn tolerance(&self, theta: f64, target: &Target) -> f64 {
        let value = self.operator.eigenvalue(theta);
        let noise = self.operator.pencil.resolution(value) * theta.abs();
        let of_value = 4.0 * f64::EPSILON * (value * theta).abs();
        target
            .slack
            .map_or((4.0 * noise).min(1e-11).max(of_value), |slack| slack * noise)
            .clamp(4e-15, 1e-2)
    }

    fn lock(&mut self, ritz: &Ritz, chosen: &[usize], ws: &Workspace) -> Result {
        let (size, kept) = (ritz.order.len(), self.locked % BLOCK);
        let (offset, next) = (kept.next_multiple_of(BLOCK), size.next_multiple_of(BLOCK));
        let factor = |i: usize, j: usize| match (i.checked_sub(offset), j.checked_sub(kept)) {
            (None, None) => f64::from(i == j),
            (Some(i), Some(j)) if j < chosen.len() && i < size => ritz.vectors.get(i, chosen[j]),
            // Adding the residual is a free step of the power method, and costs its square.
            (Some(i), Some(j)) if j < chosen.len() && i >= next => {
                let step = ritz.residual(chosen[j]).map(|r| r / ritz.values.get(chosen[j]));
                if length(step) < 1e-8 { step[i - next] } else { 0.0 }
            }
            _ => 0.0,
        };
        let blocks = [(offset + next) / BLOCK + 1, (kept + chosen.len()).div_ceil(BLOCK)];
        self.basis.combine(self.locked / BLOCK, blocks, &factor, ws)?;
        for &i in chosen {
            self.values[self.locked] = ritz.values.get(i);
            self.locked += 1;
        }
        let below = (1.0 - 1e-6) * self.least();
        self.next = ritz.values.iter().filter(|&theta| theta < below).fold(0.0, f64::max);
        Ok(())
    }

    /// The least of the locked eigenvalues.
    pub fn least(&self) -> f64 {
        self.values[..self.locked].iter().copied().fold(f64::INFINITY, f64::min)
    }

    /// Shrinks the basis to the best `kept` Ritz vectors and the next block.
    fn restart(&mut self, ritz: &Ritz, kept: usize, h: MatrixMut<f64>, ws: &Workspace) -> Result {
        let size = ritz.order.len();
        h.fill(0.0);
        for (j, &i) in ritz.order[..kept].iter().enumerate() {
            h.set(j, j, ritz.values.get(i));
            h.column(j).part(kept..kept + BLOCK).fill_with(|p| ritz.residual(i)[p]);
        }
        let factor = |i: usize, j: usize| match i < size && j < kept {
            true => ritz.vectors.get(i, ritz.order[j]),
            false => f64::from(i >= size && i + kept == j + size),
        };
        let blocks = [size / BLOCK + 1, kept / BLOCK + 1];
        self.basis.combine(self.locked.div_ceil(BLOCK), blocks, &factor, ws)
    }
}

impl<'a> Ritz<'a> {
    /// From the lower triangle of `h`. The largest are wanted most: in modulus, unless `is_signed`.
    fn new(h: MatrixMut<f64>, beta: Square, is_signed: bool, ws: &'a Workspace) -> Result<Self> {
        let size = h.rows();
        let (values, vectors, order) =
            (ws.vector(size)?, ws.matrix(size, size)?, ws.slice(size, 0)?);
        real_eigenpairs(h.read(), Tridiagonal::around(values, ws)?, vectors, ws)?;
        let mut left = 0..size;
        for index in order.iter_mut() {
            let is_negative = !is_signed && -values.get(left.start) > values.get(left.end - 1);
            *index = if is_negative { left.next() } else { left.next_back() }.unwrap_or(0);
        }
        Ok(Self { values: values.read(), vectors: vectors.read(), beta, order })
    }

    /// The residual of pair `i`, in terms of the next block.
    fn residual(&self, i: usize) -> Row {
        let last = self.vectors.column(i).part((self.order.len() - 1) / BLOCK * BLOCK..);
        from_fn(|p| last.iter().zip(self.beta[p]).map(|(s, beta)| s * beta).sum())
    }
}

fn length(x: Row) -> f64 {
    x.iter().map(|x| x * x).sum::<f64>().sqrt()
}
