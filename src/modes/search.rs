//! Finds the modes of one slice, and accepts them only if they are as many as were counted in it.

use std::ops::Range;

use super::base::Side;
use super::lanczos::{Lanczos, Target};
use super::operator::Operator;
use super::pencil::OFF_CENTRE;
use super::refine::{Mode, refine};
use super::slice::{Cut, Slice};
use crate::matrix::{Error, Result};
use crate::runtime::Workspace;
use crate::tuning::modes::{BLOCK, SLICE_MODES, surplus_modes};

/// Attempts at a slice that cannot be split, each from nearer and with more slack.
const ATTEMPTS: usize = 3;

/// An eigenvalue this much smaller than its distance from the shift needs a nearer one for its digits.
const TOO_SMALL: f64 = 1e-6;

/// Where consecutive modes go.
#[derive(Default)]
pub struct Output<'a> {
    pub modes: &'a mut [Mode],
    /// One vector after another, or nothing.
    pub vectors: &'a mut [f64],
}

impl<'a> Output<'a> {
    /// Takes the place of the first `count` modes away.
    pub fn take(&mut self, count: usize) -> Self {
        let Self { modes, vectors } = std::mem::take(self);
        let len = vectors.len().checked_div(modes.len()).unwrap_or(0) * count;
        let (modes, vectors) = (modes.split_at_mut(count), vectors.split_at_mut(len));
        *self = Self { modes: modes.1, vectors: vectors.1 };
        Self { modes: modes.0, vectors: vectors.0 }
    }
}

/// The usual case: the lowest modes from the base, and one count above them. Says if that sufficed.
pub fn lowest(
    side: &Side,
    ranks: Range<usize>,
    output: &mut Output,
    ws: &Workspace,
) -> Result<bool> {
    let ws = &ws.scope();
    let Some(operator) = &Operator::definite(side.pencil, side.base, ws)? else { return Ok(false) };
    let mut lanczos = Lanczos::new(operator, ranks.end, 0, ws)?;
    let window = [side.base, f64::INFINITY];
    if !lanczos.find(Target { window, count: ranks.end, slack: None }, ws)? {
        return Ok(false);
    }
    // The next Ritz value is only an upper bound, so stay well short of it.
    let (last, next) = (lanczos.least(), lanczos.next.max(1e-3 * lanczos.least()));
    let shift = side.base + 0.87 / last + 0.13 / next;
    let count = side.count(shift, 0.0, ws)?;
    if count > ranks.end {
        // If the others are only further copies of the last, a count just below it shows as much.
        let last = operator.eigenvalue(last);
        let margin = 4.0 * side.pencil.resolution(last);
        let values = lanczos.values[..ranks.end].iter().map(|&theta| operator.eigenvalue(theta));
        if values.filter(|&x| x < last - margin).count() == side.count(last - margin, 0.0, ws)? {
            let upper = Cut { shift: last + margin, below: ranks.end, is_tied: true };
            let slice = Slice::new([Cut::new(side.base, 0), upper], ranks);
            return deliver(side, &slice, operator, lanczos, false, output, ws);
        }
    }
    let most = side.finite.positive.min(ranks.end + surplus_modes(ranks.end) + BLOCK);
    let slice = Slice::new([Cut::new(side.base, 0), Cut::new(shift, count)], ranks.clone());
    Ok((ranks.end..=most).contains(&count)
        && lanczos.find(Target { window: slice.hull, count, slack: None }, ws)?
        && deliver(side, &slice, operator, lanczos, false, output, ws)?)
}

/// Splits the slice for as long as its shift proves too far from some of its modes.
pub fn solve(side: &Side, mut slice: Slice, mut output: Output, ws: &Workspace) -> Result {
    if slice.kept().is_empty() {
        return Ok(());
    }
    for attempt in 0..ATTEMPTS {
        // Each run finds only a block of copies of a multiple eigenvalue, so runs must be short.
        let margin = (slice.count() as f64).powi(2) * 64.0_f64.powi(attempt as i32);
        slice.tighten(side, 4.0 * margin, ws)?;
        if try_slice(side, &slice, attempt, &mut output, &ws.scope())? {
            return Ok(());
        }
        if let Some([lower, upper]) = slice.split(side, ws)? {
            solve(side, lower, output.take(lower.kept().len()), ws)?;
            return solve(side, upper, output, ws);
        }
    }
    Err(Error::NoConvergence { index: slice.kept().start + 1 })
}

#[inline(never)]
fn try_slice(
    side: &Side,
    slice: &Slice,
    attempt: usize,
    output: &mut Output,
    ws: &Workspace,
) -> Result<bool> {
    let ([lower, upper], [low, high], count) = (slice.ends, slice.hull, slice.count());
    let is_lowest = lower.below == 0 && side.finite.negative == 0 && attempt == 0;
    let definite = if is_lowest { Operator::definite(side.pencil, low, ws)? } else { None };
    let fraction = if slice.is_tied() || attempt > 0 { 0.27 } else { OFF_CENTRE };
    let operator = &match definite {
        Some(operator) => operator,
        None => Operator::interior(side, low + fraction * (high - low), ws)?,
    };
    let is_cluster = slice.is_tied() || count > SLICE_MODES || attempt > 0;
    let slack = is_cluster.then(|| 4.0_f64.powi(attempt as i32));
    let mut lanczos = Lanczos::new(operator, count, 1 + ATTEMPTS * lower.below + attempt, ws)?;
    Ok(lanczos.find(Target { window: [lower.shift, upper.shift], count, slack }, ws)?
        && deliver(side, slice, operator, lanczos, attempt + 1 == ATTEMPTS, output, ws)?)
}

/// Stores the locked modes, if they prove to be the slice's. `is_final` says that its eigenvalues
/// cannot be told apart, so that it does not matter which was counted.
fn deliver(
    side: &Side,
    slice: &Slice,
    operator: &Operator,
    Lanczos { mut basis, values, locked, .. }: Lanczos,
    is_final: bool,
    output: &mut Output,
    ws: &Workspace,
) -> Result<bool> {
    let modes = ws.slice(locked, Mode::default())?;
    // Inverse iteration from the base would draw the vectors to the other side's nearer modes.
    let may_iterate = !operator.is_definite() || side.finite.negative == 0;
    if !refine(operator, &mut basis, &values[..locked], modes, may_iterate, ws)? {
        return Ok(false);
    }
    modes.sort_unstable_by(|x, y| x.value.total_cmp(&y.value).then(x.index.cmp(&y.index)));
    let is_too_small = |mode: &Mode| {
        mode.value.abs() < TOO_SMALL * (mode.value - operator.shift).abs()
            && !mode.is_zero_within_noise()
    };
    if !is_final && locked > 1 && modes.iter().any(is_too_small) {
        return Ok(false);
    }
    for (end, inwards) in slice.ends.into_iter().zip([1.0, -1.0]) {
        let depths = modes.iter().map(|mode| inwards * (mode.value - end.shift) / mode.noise);
        let depth = depths.fold(f64::INFINITY, f64::min);
        // A mode that near may be one that the count left out, standing in for one that was missed.
        let is_doubtful = depth < 8.0 && !is_final && !end.is_tied && end.below > 0;
        if depth < if end.is_tied { -256.0 } else { -64.0 }
            || is_doubtful && side.count(end.shift, inwards * 16.0 * f64::EPSILON, ws)? != end.below
        {
            return Ok(false);
        }
    }

    let (n, skipped) = (basis.order, slice.kept().start - slice.ends[0].below);
    output.modes.copy_from_slice(&modes[skipped..][..output.modes.len()]);
    for (mode, vector) in output.modes.iter().zip(output.vectors.chunks_mut(n)) {
        let (rows, factor) = (basis.block(mode.index / BLOCK), 1.0 / mode.mass.sqrt());
        vector.iter_mut().zip(rows).for_each(|(to, row)| *to = row[mode.index % BLOCK] * factor);
    }
    Ok(true)
}
