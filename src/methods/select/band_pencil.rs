//! Selected eigenpairs of a definite band pencil, and the few of a band matrix that are found alike.

use std::ops::Range;

use super::{Pairs, Request, Selection, Wanted, clamp_to, symmetric};
use crate::band::Band;
use crate::matrix::{Error, Matrix, Real, Result};
use crate::methods::input::check_range;
use crate::modes::{Diagonals, Spectrum};
use crate::runtime::Workspace;
use crate::tuning::modes::prefers_lanczos;

/// Finite eigenvalues of Ax = λBx, and vectors with xᵀBx = ±1. The columns of `a` and `b` are the
/// lower diagonals, the main one last.
pub fn of_band_pencil<'a, R: Real>(
    a: Matrix<R>,
    b: Matrix<R>,
    request: Request,
    ws: &'a Workspace,
) -> Result<Pairs<'a, R, R>> {
    Error::require(a.cols() > 0 && b.cols() > 0, "mb", "is zero")?;
    Error::require(a.rows() == b.rows(), "b", "differs from a in order")?;
    // Not all eigenvalues need fit, only the finite ones.
    if request.selection != Selection::All {
        request.resolve(a.rows())?;
    }
    if a.rows() == 0 {
        return Pairs::new(0, 0, request, ws);
    }
    Diagonals::with_pair(Band::symmetric(a), Some(Band::symmetric(b)), ws, |a, b, ws| {
        let spectrum = &Spectrum::new(a, b, R::EPSILON.to_f64(), ws)?;
        Choice::new(spectrum, request, ws)?.solve(spectrum, a.order(), request, ws)
    })
}

/// The columns of `entries` are the lower diagonals, the main one last.
pub fn of_band<'a, R: Real>(
    entries: Matrix<R>,
    request: Request,
    ws: &'a Workspace,
) -> Result<Pairs<'a, R, R>> {
    let n = entries.rows();
    // A tridiagonal matrix needs no reduction.
    if entries.cols() > 2 && prefers_lanczos(n, request.resolve(n)?.count(n).unwrap_or(0)) {
        let attempt =
            Diagonals::with_pair(Band::symmetric(entries), None, ws, |a, identity, ws| {
                if a.width() < 2 {
                    return Ok(None);
                }
                let spectrum = &Spectrum::new(a, identity, R::EPSILON.to_f64(), ws)?;
                let choice = Choice::new(spectrum, request, ws)?;
                let is_few = prefers_lanczos(n, choice.count());
                is_few.then(|| choice.solve(spectrum, n, request, ws)).transpose()
            });
        match attempt {
            Ok(Some(pairs)) => return Ok(pairs),
            Err(error @ Error::NoRoom { .. }) => return Err(error),
            // The reduction needs less memory, and has the last word on any other failure.
            _ => {}
        }
    }
    symmetric::of_band(entries, request, ws)
}

/// A selection as two runs of ranks, and an interval that holds their eigenvalues.
struct Choice {
    runs: [Range<usize>; 2],
    interval: Range<f64>,
}

impl Choice {
    fn new(spectrum: &Spectrum, request: Request, ws: &Workspace) -> Result<Self> {
        let (count, mut interval) = (spectrum.count(), f64::NEG_INFINITY..f64::INFINITY);
        let wanted = request.resolve(count).map_err(|error| match error {
            Error::BadArgument { .. } => Error::TooFewFinite { count },
            error => error,
        })?;
        let runs = match wanted {
            Wanted::Ranks(ranks) => [ranks, count..count],
            Wanted::Interval(ends) if ends.is_empty() => [0..0, 0..0],
            Wanted::Interval(ends) => {
                let ranks = spectrum.rank_of(ends.start, ws)?..spectrum.rank_of(ends.end, ws)?;
                interval = ends;
                [ranks, count..count]
            }
            Wanted::Moduli { cut, outer: true } => spectrum.outer(cut, ws)?,
            Wanted::Moduli { cut, outer: false } => [spectrum.central(cut, ws)?, count..count],
        };
        Ok(Self { runs, interval })
    }

    fn count(&self) -> usize {
        self.runs[0].len() + self.runs[1].len()
    }

    fn solve<'a, R: Real>(
        self,
        spectrum: &Spectrum,
        n: usize,
        request: Request,
        ws: &'a Workspace,
    ) -> Result<Pairs<'a, R, R>> {
        let (count, scope) = (self.count(), &ws.scope());
        request.admit(count)?;
        let modes =
            spectrum.modes(self.runs, self.interval.clone(), request.wants_vectors, scope)?;
        let pairs = Pairs::new(n, count, request, ws)?;
        pairs.values.fill_with(|k| R::of(modes.values[k]));
        check_range(pairs.values.as_column().read())?;
        clamp_to(&self.interval, pairs.values);
        if let Some(z) = pairs.vectors {
            z.fill_with(|i, j| R::of(modes.vectors[i + j * n]));
            check_range(z.read())?;
        }
        Ok(pairs)
    }
}
