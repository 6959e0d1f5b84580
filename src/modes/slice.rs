//! Cuts a range of ranks into slices, by bisection on counts (as LAPACK's `stebz` does).
//!
//! Two slices meet only where no eigenvalue is within rounding errors, so no mode can be claimed by
//! both. A range may end inside a cluster, which can be far too large to compute whole. That end is
//! called tied, and gets a slice so narrow that any of the cluster's vectors will do.

use std::ops::Range;

use super::base::Side;
use super::pencil::OFF_CENTRE;
use crate::matrix::{Error, Result};
use crate::runtime::Workspace;
use crate::tuning::modes::{SLICE_MODES, surplus_modes};

/// The relative change of the entries that must leave the count between two slices as it is.
const CLEARANCE: f64 = 256.0 * f64::EPSILON;

/// In resolutions: how far a tied end lies beyond its cluster, and the narrowest slice worth halving.
const TIE_MARGIN: f64 = 64.0;
const NARROWEST: f64 = 1024.0;

/// A shift, and the number of eigenvalues below it.
#[derive(Clone, Copy, Default)]
pub struct Cut {
    pub shift: f64,
    pub below: usize,
    /// Whether `below` leaves some of a cluster at this end on either side.
    pub is_tied: bool,
}

/// The eigenvalues between two cuts, all of which are computed.
#[derive(Clone, Copy, Default)]
pub struct Slice {
    pub ends: [Cut; 2],
    /// The narrowest interval known to hold them.
    pub hull: [f64; 2],
    /// The ranks from the first of these up to the second are kept.
    kept: [usize; 2],
}

/// The slices for some ranks, ascending. `hints` are shifts that may lie just outside them.
pub fn plan<'a>(
    side: &Side,
    ranks: Range<usize>,
    hints: &[f64],
    ws: &'a Workspace,
) -> Result<&'a [Slice]> {
    let slices = ws.slice(ranks.len(), Slice::enclosing(side, ranks, hints, ws)?)?;
    let (mut done, mut count) = (0, 1);
    while done < count {
        let slice = &mut slices[done];
        let mut halves = slice.split_off_tie(side, ws)?;
        if halves.is_none() && (slice.count() > SLICE_MODES || slice.is_graded()) {
            halves = slice.split(side, ws)?;
        }
        match halves {
            None => done += 1,
            Some([half, other] | [other, half]) if other.kept().is_empty() => *slice = half,
            Some(halves) => {
                slices.copy_within(done + 1..count, done + 2);
                slices[done..done + 2].copy_from_slice(&halves);
                count += 1;
            }
        }
    }
    Ok(&slices[..count])
}

impl Cut {
    pub fn new(shift: f64, below: usize) -> Self {
        Self { shift, below, is_tied: false }
    }

    /// The cut at `shift`, unless an eigenvalue is near it.
    fn clear(side: &Side, shift: f64, ws: &Workspace) -> Result<Option<Self>> {
        let below = side.count(shift, CLEARANCE, ws)?;
        Ok((below == side.count(shift, -CLEARANCE, ws)?).then_some(Self::new(shift, below)))
    }
}

impl Slice {
    pub fn new(ends: [Cut; 2], kept: Range<usize>) -> Self {
        Self { ends, hull: ends.map(|end| end.shift), kept: [kept.start, kept.end] }
    }

    pub fn count(&self) -> usize {
        self.ends[1].below - self.ends[0].below
    }

    pub fn kept(&self) -> Range<usize> {
        self.kept[0].max(self.ends[0].below)..self.kept[1].min(self.ends[1].below)
    }

    pub fn is_tied(&self) -> bool {
        self.ends[0].is_tied || self.ends[1].is_tied
    }

    /// Whether a shift in the middle would see the eigenvalues nearest zero as one cluster.
    fn is_graded(&self) -> bool {
        let ratio = self.hull[1] / self.hull[0];
        self.ends[0].below > 0 && self.count() > 1 && ratio > 0.0 && ratio.max(1.0 / ratio) > 16.0
    }

    /// One slice with the ranks and few others.
    fn enclosing(side: &Side, ranks: Range<usize>, hints: &[f64], ws: &Workspace) -> Result<Self> {
        let (pencil, surplus) = (side.pencil, surplus_modes(ranks.len().min(SLICE_MODES)));
        let allowed =
            ranks.start.saturating_sub(surplus)..=side.finite.positive.min(ranks.end + surplus);
        // A bracket for the first rank and one for the last.
        let mut brackets = [[Cut::new(side.base, 0), Cut::new(f64::INFINITY, usize::MAX)]; 2];
        let mut hints = hints.iter().copied().chain([0.77 * pencil.ratios.typical]);
        for end in [1, 0] {
            while !allowed.contains(&brackets[end][end].below) {
                let [low, high] = brackets[end].map(|cut| cut.shift);
                let resolution = pencil.resolution(low);
                if high - low <= resolution {
                    let (shift, below) = match end {
                        0 => ((low - TIE_MARGIN * resolution).max(side.base), ranks.start),
                        _ => (high + TIE_MARGIN * resolution, ranks.end),
                    };
                    brackets[end][end] = Cut { shift, below, is_tied: true };
                    break;
                }
                let hint = hints.find(|&hint| low < hint && hint < high);
                let shift = hint.unwrap_or_else(|| pencil.between(low, high));
                if !shift.is_finite() {
                    return Err(Error::Overflow);
                }
                let cut = Cut::new(shift, side.count(shift, 0.0, ws)?);
                for (bracket, rank) in
                    brackets.iter_mut().zip([ranks.start, ranks.end - 1]).take(end + 1)
                {
                    if bracket[0].shift < shift && shift < bracket[1].shift {
                        bracket[usize::from(cut.below > rank)] = cut;
                    }
                }
            }
        }
        Ok(Self::new([brackets[0][0], brackets[1][1]], ranks))
    }

    fn halves(&self, cut: Cut) -> [Self; 2] {
        let ([lower, upper], [low, high]) = (self.ends, self.hull);
        [
            Self { ends: [lower, cut], hull: [low, cut.shift], ..*self },
            Self { ends: [cut, upper], hull: [cut.shift, high], ..*self },
        ]
    }

    /// Cuts as near to a tied end as is clear.
    fn split_off_tie(&self, side: &Side, ws: &Workspace) -> Result<Option<[Self; 2]>> {
        let [lower, upper] = self.ends;
        for (end, inwards) in [(lower, 1.0), (upper, -1.0)] {
            let mut step = inwards * NARROWEST * side.pencil.resolution(end.shift);
            while end.is_tied && 2.0 * step.abs() < self.hull[1] - self.hull[0] {
                if let Some(cut) = Cut::clear(side, end.shift + step, ws)?
                    && (lower.below..=upper.below).contains(&cut.below)
                {
                    return Ok(Some(self.halves(cut)));
                }
                step *= 8.0;
            }
        }
        Ok(None)
    }

    /// Cuts between two of the eigenvalues, if any are clearly apart.
    pub fn split(&mut self, side: &Side, ws: &Workspace) -> Result<Option<[Self; 2]>> {
        let mut fractions = [OFF_CENTRE, 0.31, 0.73, 0.13, 0.89].into_iter().peekable();
        while let Some(&fraction) = fractions.peek().filter(|_| self.count() > 1) {
            let Some(shift) = self.inside(side, fraction) else { break };
            if !self.shrink_to(shift, side.count(shift, 0.0, ws)?) {
                match Cut::clear(side, shift, ws)? {
                    Some(cut) if !self.shrink_to(shift, cut.below) => {
                        return Ok(Some(self.halves(cut)));
                    }
                    _ => fractions.next(),
                };
            }
        }
        Ok(None)
    }

    /// Shrinks the hull until its middle parts the eigenvalues, or it is `margin` times as far from
    /// the cuts as it is wide.
    pub fn tighten(&mut self, side: &Side, margin: f64, ws: &Workspace) -> Result {
        while let Some(shift) = self.inside(side, OFF_CENTRE) {
            let ([lower, upper], [low, high]) = (self.ends, self.hull);
            let below = if lower.below == 0 { f64::INFINITY } else { low - lower.shift };
            if below.min(upper.shift - high) >= margin * (high - low)
                || !self.shrink_to(shift, side.count(shift, 0.0, ws)?)
            {
                break;
            }
        }
        Ok(())
    }

    /// The point at this fraction of the hull, unless that is too narrow.
    fn inside(&self, side: &Side, fraction: f64) -> Option<f64> {
        let [low, high] = self.hull;
        let is_wide = high - low > NARROWEST * side.pencil.resolution(low);
        is_wide.then_some(low + fraction * (high - low))
    }

    /// Moves an end of the hull to `shift`, unless it has eigenvalues on both sides.
    fn shrink_to(&mut self, shift: f64, below: usize) -> bool {
        match (below <= self.ends[0].below, below >= self.ends[1].below) {
            (true, _) => self.hull[0] = shift,
            (_, true) => self.hull[1] = shift,
            _ => return false,
        }
        true
    }
}
