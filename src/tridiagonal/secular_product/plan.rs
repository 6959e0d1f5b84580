//! Which terms of the product are summed for which roots or samples.
//!
//! The roots are halved again and again. An interval takes samples of its own if enough poles are far
//! from it that were near the last such interval around it. They are made from that interval's
//! samples and the terms of those poles. The vectors of an interval that is not halved are made from
//! the last samples and the terms of the poles that are still near.

use std::ops::Range;

use super::Term;
use super::interpolation::{Interval, sample_count};
use crate::matrix::{Real, Result};
use crate::runtime::Workspace;
use crate::tridiagonal::kernels::combination::{TILE, group_size};
use crate::tridiagonal::secular::{Poles, Roots};
use crate::tuning::tridiagonal::{HALVE_ROOTS_ABOVE, INTERPOLATE_FROM};

/// The most cuts that leave very unequal parts, which bounds the depth of the recursion.
const MOST_PEELS: usize = 128;

/// The sums that one step forms.
#[derive(Clone, Copy)]
pub enum Sums<R> {
    Samples(Interval<R>),
    Vectors { first: usize, count: usize },
}

/// A part of the product.
#[derive(Clone, Copy)]
pub struct Step<R> {
    pub sums: Sums<R>,
    /// The interval whose samples stand for the far poles.
    pub inherited: Option<Interval<R>>,
    /// How many intervals around this one have samples.
    pub level: usize,
    /// For each half, the bounds of two runs of its terms, which are summed themselves.
    bounds: [[usize; 4]; 2],
}

impl<R: Real> Step<R> {
    pub fn count(self) -> usize {
        match self.sums {
            Sums::Samples(_) => sample_count::<R>(),
            Sums::Vectors { count, .. } => count,
        }
    }

    /// The second run is empty for vectors.
    pub fn runs(self, half: usize) -> [Range<usize>; 2] {
        let [a, b, c, d] = self.bounds[half];
        [a..b, c..d]
    }

    pub fn samples_inherited(self) -> usize {
        if self.inherited.is_some() { sample_count::<R>() } else { 0 }
    }

    /// How many terms each of its sums has in this half.
    pub fn depth(self, half: usize) -> usize {
        self.samples_inherited() + self.runs(half).iter().map(Range::len).sum::<usize>()
    }

    /// How many coefficients it has there.
    pub fn size(self, half: usize) -> usize {
        self.count().next_multiple_of(group_size::<R>()) * self.depth(half)
    }
}

/// The steps, each after those whose samples it needs, for the ascending terms of two halves.
pub fn steps<'w, R: Real, P: Poles>(
    terms: [&[Term<R>]; 2],
    roots: Roots<R>,
    ws: &'w Workspace,
) -> Result<&'w [Step<R>]> {
    let k = roots.origins.len();
    let bounds = terms.map(|terms| [0, terms.len(), 0, 0]);
    let all =
        Step { sums: Sums::Vectors { first: 0, count: k }, inherited: None, level: 0, bounds };
    // The cost of the plain product goes by the terms of a half, which may be all or half of them.
    if terms[0].len().max(terms[1].len()) * 2 < INTERPOLATE_FROM {
        return Ok(ws.slice(1, all)?);
    }
    const { assert!(HALVE_ROOTS_ABOVE >= 64) };
    // Halving leaves parts with over 16 roots. Each part takes two steps, and each cut one.
    let peels_left = (k / 16).min(MOST_PEELS);
    let steps = ws.slice(3 * (k / 16 + peels_left + 1), all)?;
    let mut plan = Plan { terms, roots, steps, len: 0, peels_left };
    plan.add::<P>(0..k, all);
    Ok(&plan.steps[..plan.len])
}

struct Plan<'a, 'w, R> {
    terms: [&'a [Term<R>]; 2],
    roots: Roots<'a, R>,
    steps: &'w mut [Step<R>],
    len: usize,
    /// How many more cuts may leave very unequal parts, whose tiles are then mostly empty.
    peels_left: usize,
}

impl<R: Real> Plan<'_, '_, R> {
    /// Adds the steps for a `range` of roots, which `around` would serve in one.
    fn add<P: Poles>(&mut self, range: Range<usize>, mut around: Step<R>) {
        let (first, count, p) = (range.start, range.len(), sample_count::<R>());
        if count <= p {
            return self.push(Step { sums: Sums::Vectors { first, count }, ..around });
        }
        let interval = Interval::new::<P>(self.roots, range.clone());
        let (mut shed, mut near) = (around.bounds, around.bounds);
        for half in 0..2 {
            let [start, end, ..] = around.bounds[half];
            let own = interval.near::<P, _>(&self.terms[half][start..end], |term| term.entry.pole);
            shed[half] = [start, start + own.start, start + own.end, end];
            near[half] = [start + own.start, start + own.end, 0, 0];
        }
        let sampling = Step { sums: Sums::Samples(interval), bounds: shed, ..around };
        let sampled =
            Step { inherited: Some(interval), level: around.level + 1, bounds: near, ..around };
        let cut = self.cut::<P>(range.clone(), sampled, interval.origin);
        let users = if cut.is_some() { 2 * p } else { count };
        if p * self.depth(sampling) + users * self.depth(sampled) < users * self.depth(around) {
            self.push(sampling);
            around = sampled;
        }
        if let Some(cut) = cut {
            self.add::<P>(first..cut, around);
            self.add::<P>(cut..range.end, around);
        } else {
            self.push(Step { sums: Sums::Vectors { first, count }, ..around });
        }
    }

    /// The terms of a sum, in both halves together.
    fn depth(&self, step: Step<R>) -> usize {
        (0..2).filter(|&half| !self.terms[half].is_empty()).map(|half| step.depth(half)).sum()
    }

    /// Where to cut a `range` of roots, whose near poles are those of `own`.
    fn cut<P: Poles>(&mut self, range: Range<usize>, own: Step<R>, origin: R) -> Option<usize> {
        let (roots, count) = (self.roots, range.len());
        let at = |j: usize| roots.position::<P>(j, origin);
        let gap = |j: usize| at(j) - at(j - 1);
        let widest = |margin: usize, share: f64| {
            let least = R::of(share) * (at(range.end - 1) - at(range.start));
            let wide = (range.start + margin..=range.end - margin).filter(|&j| gap(j) > least);
            wide.max_by(|&i, &j| gap(i).compare(gap(j)))
        };
        // A cluster's last root may lie far out, and bring the poles of other clusters near.
        let near = own.runs(0)[0].len() + own.runs(1)[0].len();
        let expected = count * (self.terms[0].len() + self.terms[1].len()) / roots.origins.len();
        if 2 * count > HALVE_ROOTS_ABOVE
            && near > 2 * (expected + sample_count::<R>())
            && self.peels_left > 0
            && let Some(cut) = widest(1, 0.25)
        {
            self.peels_left -= 1;
            return Some(cut);
        }
        let middle = range.start + (count / 2 - TILE.1 / 2).next_multiple_of(TILE.1);
        (count > HALVE_ROOTS_ABOVE).then(|| widest(count / 4, 0.125).unwrap_or(middle))
    }

    fn push(&mut self, step: Step<R>) {
        self.steps[self.len] = step;
        self.len += 1;
    }
}
