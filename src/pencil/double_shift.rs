//! The QZ iteration with one implicit double shift at a time (Moler and Stewart, SIAM J. Numer.
//! Anal. 10, 1973; LAPACK's `hgeqz`). About two sweeps find an eigenvalue, for some 30n³ operations
//! with Z.

use std::ops::Range;

use super::bulge::Chase;
use super::deflation::{Negligible, last_block};
use super::kernels::Pencil;
use super::shifts::Shifts;
use crate::matrix::{Error, Real, Result};

/// Sweeps without a deflation after which the iteration gives up. It is generous, as convergence
/// to a defective eigenvalue is only linear.
pub const MOST_SWEEPS: usize = 500;

/// Makes A quasi-triangular within `range`, at whose ends the pencil is already split. Without Q and
/// Z, only the diagonal blocks are kept up to date.
pub fn iterate<R: Real>(
    pencil: &Pencil<R>,
    range: Range<usize>,
    negligible: Negligible<R>,
) -> Result {
    let (mut end, mut sweeps) = (range.end, 0);
    while end > range.start {
        let block = last_block(pencil, range.start..end, negligible);
        if block.len() <= 2 {
            (end, sweeps) = (block.start, 0);
            continue;
        }
        if sweeps == MOST_SWEEPS {
            return Err(Error::NoConvergence { index: end });
        }
        let shifts = Shifts::choose(pencil, &block, sweeps, negligible);
        let single = shifts.single_if_stuck(pencil, block.start, sweeps, negligible);
        let start = single.or_else(|| Some(shifts.first_column(pencil, block.start, negligible)));
        let (part, block) = wanted_part(pencil, block);
        let chase =
            Chase { steps: block.start..block.end - 1, end: block.end, start, record: None };
        chase.run(&part);
        sweeps += 1;
    }
    Ok(())
}

/// The part of the pencil that the transformations of a block must reach, and the block's rows in it.
#[inline(always)]
pub fn wanted_part<'a, R: Real>(
    pencil: &Pencil<'a, R>,
    block: Range<usize>,
) -> (Pencil<'a, R>, Range<usize>) {
    if pencil.z.is_empty() && pencil.q.is_empty() {
        (pencil.block(block.clone()), 0..block.len())
    } else {
        (*pencil, block)
    }
}
