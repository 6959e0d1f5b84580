//! The finite spectrum of a definite band pencil, from which modes are drawn by rank.
//!
//! In LAPACK: `sbgvx`, which reduces the whole pencil.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use super::base::{ISOLATION, Side};
use super::diagonals::Diagonals;
use super::kernels::zeros;
use super::ldl::inertia;
use super::orthogonalize::orthonormalize;
use super::pencil::Pencil;
use super::refine::Mode;
use super::search::{self, Output};
use super::slice::plan;
use crate::blas::vector::swap;
use crate::matrix::{Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::modes::{LOWEST_MODES, surplus_modes};

/// An eigenvalue below this part of its sensitivity is the error of a Rayleigh quotient that is zero.
const EXACT_ZERO: f64 = 1e-8 * f64::EPSILON;

/// Ranks count the finite eigenvalues from 0 at the least.
pub struct Spectrum<'a> {
    pub(super) upper: Side<'a>,
    /// The precision of the caller's entries.
    pub(super) epsilon: f64,
}

/// Eigenvalues, ascending, and their vectors one after another.
pub struct Modes<'a> {
    pub values: &'a mut [f64],
    pub vectors: &'a mut [f64],
}

impl<'a> Spectrum<'a> {
    /// Fails with `SingularPencil` or `NotDefinite`. The entries have the precision `epsilon`.
    pub fn new(a: Diagonals<'a>, b: Diagonals<'a>, epsilon: f64, ws: &Workspace) -> Result<Self> {
        Ok(Self { upper: Side::new(Pencil::new(a, b), epsilon, ws)?, epsilon })
    }

    /// The number of finite eigenvalues.
    pub fn count(&self) -> usize {
        self.upper.finite.negative + self.upper.finite.positive
    }

    /// The modes of two ascending runs of ranks. A vector has xᵀBx = ±1, and its largest entry is
    /// positive. `interval` holds the eigenvalues, and may be infinite.
    pub fn modes<'w>(
        &self,
        runs: [Range<usize>; 2],
        interval: Range<f64>,
        wants_vectors: bool,
        ws: &'w Workspace,
    ) -> Result<Modes<'w>> {
        let (pencil, count) = (self.upper.pencil, runs[0].len() + runs[1].len());
        let n = pencil.order();
        let vectors = zeros(if wants_vectors { n.saturating_mul(count) } else { 0 }, ws)?;
        let (values, ws) = (zeros(count, ws)?, &ws.scope());
        let modes = ws.slice(count, Mode::default())?;

        let split = self.upper.finite.negative;
        let below =
            [1, 0].map(|k| split - runs[k].end.min(split)..split - runs[k].start.min(split));
        let above = runs.map(|run| run.start.max(split) - split..run.end.max(split) - split);
        let margin = (interval.end - interval.start) / 61.0;
        let hints = [interval.end + margin, interval.start - margin].map(|x| self.scaled(x));
        let negative = below[0].len() + below[1].len();
        let mut output = Output { modes, vectors };
        let lower = output.take(negative);
        solve_side(&self.upper.mirrored(), below, [-hints[1], -hints[0]], lower, ws)?;
        solve_side(&self.upper, above, hints, output, ws)?;
        modes[..negative].iter_mut().for_each(|mode| mode.value = -mode.value);
        modes[..negative].reverse();
        if wants_vectors {
            let z = VectorMut::from_slice(vectors).as_matrix(n, count);
            orthonormalize(pencil, z, negative, ws)?;
            (0..negative / 2).for_each(|j| swap(z.column(j), z.column(negative - 1 - j)));
        }

        self.round_zeros(modes, ws)?;
        // Slices are in order, but for rounding errors.
        let mut least = f64::NEG_INFINITY;
        for (value, mode) in values.iter_mut().zip(modes) {
            least = least.max(mode.value);
            *value = self.unscaled(least);
        }
        for vector in vectors.chunks_mut(n) {
            let largest =
                vector.iter().fold(0.0, |x: f64, &y| if y.abs() > x.abs() { y } else { x });
            let factor = pencil.b.scaling.factor.sqrt().copysign(largest);
            vector.iter_mut().for_each(|x| *x *= factor);
        }
        Ok(Modes { values, vectors })
    }

    /// Makes exact zeros of a rigid body's eigenvalues: those that the rounding of A's entries can
    /// account for, if all others are far larger.
    fn round_zeros(&self, modes: &mut [Mode], ws: &Workspace) -> Result {
        let (noise, clear) = (2.0 * self.epsilon, ISOLATION * self.epsilon);
        let is_within = |mode: &Mode, bound: f64| mode.value.abs() <= bound * mode.sensitivity;
        let count = |bound| modes.iter().filter(|mode| is_within(mode, bound)).count();
        let negative =
            |nudge| Ok(inertia(self.upper.pencil.shifted(0.0).nudged(nudge), ws)?.negative);
        let are_isolated = count(noise) > 0
            && count(noise) == count(clear)
            && (count(noise) < modes.len() || negative(-4.0 * noise)? == negative(-clear)?);
        let bound = if are_isolated { noise } else { EXACT_ZERO };
        modes.iter_mut().filter(|mode| is_within(mode, bound)).for_each(|mode| mode.value = 0.0);
        Ok(())
    }

    /// The power of two, which may be out of range, that takes the caller's eigenvalues to ours.
    fn exponent(&self) -> i32 {
        self.upper.pencil.a.scaling.factor.exponent()
            - self.upper.pencil.b.scaling.factor.exponent()
    }

    pub(super) fn scaled(&self, value: f64) -> f64 {
        times_power_of_two(value, self.exponent())
    }

    fn unscaled(&self, value: f64) -> f64 {
        times_power_of_two(value, -self.exponent())
    }
}

fn times_power_of_two(x: f64, exponent: i32) -> f64 {
    x * f64::power_of_two(exponent / 2) * f64::power_of_two(exponent - exponent / 2)
}

fn solve_side(
    side: &Side,
    runs: [Range<usize>; 2],
    hints: [f64; 2],
    mut rest: Output,
    ws: &Workspace,
) -> Result {
    for ranks in runs.into_iter().filter(|ranks| !ranks.is_empty()) {
        let mut output = rest.take(ranks.len());
        let is_low = ranks.start <= surplus_modes(ranks.len()) && ranks.end <= LOWEST_MODES;
        if !is_low || !search::lowest(side, ranks.clone(), &mut output, ws)? {
            solve_slices(side, ranks, hints, output, &ws.scope())?;
        }
    }
    Ok(())
}

fn solve_slices(
    side: &Side,
    ranks: Range<usize>,
    hints: [f64; 2],
    mut output: Output,
    ws: &Workspace,
) -> Result {
    // A mode takes some thousands of multiply-adds a row, or more.
    let work = (side.pencil.order() * 4000).saturating_mul(ranks.len());
    let slices = plan(side, ranks, &hints, ws)?;
    let tasks =
        slices.iter().enumerate().map(|(k, slice)| (k, slice, output.take(slice.kept().len())));
    // The first slice's failure is reported, whichever thread fails first.
    let failure = Mutex::new((usize::MAX, Ok(())));
    ws.for_each(tasks, work, |(k, slice, output), ws| {
        let outcome = search::solve(side, *slice, output, ws);
        let mut failure = failure.lock().unwrap_or_else(PoisonError::into_inner);
        if outcome.is_err() && k < failure.0 {
            *failure = (k, outcome);
        }
    });
    failure.into_inner().unwrap_or_else(PoisonError::into_inner).1
}
