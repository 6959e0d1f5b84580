//! Turns the ends of an interval, or a number of moduli, into ranks.

use std::ops::Range;

use super::driver::Spectrum;
use super::ldl::inertia;
use crate::matrix::Result;
use crate::runtime::Workspace;
use crate::tuning::modes::SLICE_MODES;

/// The relative change of the entries that covers the rounding errors of a count.
const NOISE: f64 = 32.0 * f64::EPSILON;

/// A shift beyond this could overflow in A − σB, and counts as infinite.
const FARTHEST: f64 = 1e280;

impl Spectrum<'_> {
    /// The number of eigenvalues below `value`.
    ///
    /// Those too near for a count to decide are computed. So one that equals `value`, such as a rigid
    /// body's zero, is never taken for less.
    pub fn rank_of(&self, value: f64, ws: &Workspace) -> Result<usize> {
        let shift = self.scaled(value);
        let noise = if value == 0.0 { NOISE + 2.0 * self.epsilon } else { NOISE };
        let mut unsure = self.below(shift, noise, ws)?..self.below(shift, -noise, ws)?;
        while !unsure.is_empty() {
            let middle = unsure.start + unsure.len() / 2;
            let tried =
                if unsure.len() <= SLICE_MODES { unsure.clone() } else { middle..middle + 1 };
            let (everywhere, ws) = (f64::NEG_INFINITY..f64::INFINITY, &ws.scope());
            let found = self.modes([tried.clone(), 0..0], everywhere, false, ws)?.values;
            match found.partition_point(|&x| x < value - NOISE * value.abs()) {
                0 => unsure.end = tried.start,
                below if below == tried.len() => unsure.start = tried.end,
                below => return Ok(tried.start + below),
            }
        }
        Ok(unsure.start)
    }

    /// The ranks of the `count` eigenvalues of smallest modulus, by bisection on that modulus.
    pub fn central(&self, count: usize, ws: &Workspace) -> Result<Range<usize>> {
        let (pencil, zero) = (self.upper.pencil, self.below(0.0, NOISE, ws)?);
        let (mut low, mut inner) = (0.0, zero..zero);
        let (mut high, mut outer) = (f64::INFINITY, 0..self.count());
        while inner.len() < count
            && count < outer.len()
            && (outer.start < inner.start && inner.end < outer.end)
            && high - low > pencil.resolution(low)
        {
            let middle = pencil.between(low, high);
            match self.below(-middle, 0.0, ws)?..self.below(middle, 0.0, ws)? {
                ranks if ranks.len() <= count => (low, inner) = (middle, ranks),
                ranks => (high, outer) = (middle, ranks),
            }
        }
        // Of those that are tied, the positive ones are taken first.
        let end = outer.end.min(inner.start + count).max(count);
        Ok(end - count..end)
    }

    /// The two runs of ranks that are left without the `count` eigenvalues of smallest modulus.
    pub fn outer(&self, count: usize, ws: &Workspace) -> Result<[Range<usize>; 2]> {
        // The runs are solved apart, so they must not both end in one cluster.
        let zeros = self.below(0.0, NOISE, ws)?..self.below(0.0, -NOISE, ws)?;
        let middle = match count {
            0 => 0..0,
            _ if count <= zeros.len() => zeros.start..zeros.start + count,
            _ => self.central(count, ws)?,
        };
        Ok([0..middle.start, middle.end..self.count()])
    }

    /// A count of the eigenvalues below `shift`, which a positive `nudge` makes err on the low side.
    fn below(&self, shift: f64, nudge: f64, ws: &Workspace) -> Result<usize> {
        let (pencil, finite) = (self.upper.pencil, self.upper.finite);
        let is_above = shift > self.upper.base;
        let most = if is_above { finite.positive } else { finite.negative };
        let between = if most == 0 || shift.abs() > FARTHEST {
            most
        } else if is_above {
            self.upper.count(shift, nudge, ws)?
        } else {
            pencil.order() - inertia(pencil.shifted(shift).nudged(-nudge), ws)?.positive
        };
        let between = between.min(most);
        Ok(if is_above { finite.negative + between } else { finite.negative - between })
    }
}
