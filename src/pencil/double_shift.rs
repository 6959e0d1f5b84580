//! The QZ iteration with one implicit double shift at a time (Moler and Stewart, SIAM J. Numer.
//! Anal. 10, 1973; LAPACK's `hgeqz`). About two sweeps find an eigenvalue, for some 30n³ operations
//! with Z.

use std::ops::Range;

use super::deflation::{Negligible, last_block};
use super::kernels::{Chase, Pencil};
use super::shifts::Shifts;
use super::single_shift;
use crate::matrix::{Error, Result, Scalar};

/// Sweeps for which the iteration may be stuck before it gives up.
pub const MOST_SWEEPS: usize = 500;
/// Sweeps, beyond one for each row, after which the iteration counts as stuck. That leaves time for the
/// slow convergence to a defective eigenvalue, and of a graded pencil whose shifts are lost to rounding.
const LONG_PATIENCE: usize = 64;

/// Makes A quasi-triangular within `range`, at whose ends the pencil is already split. A complex
/// pencil is left with 2 × 2 blocks too. One that `is_badly_scaled` gets single shifts wherever it can.
pub fn iterate<T: Scalar>(
    pencil: &Pencil<T>,
    range: Range<usize>,
    negligible: Negligible<T::Real>,
    is_badly_scaled: bool,
) -> Result {
    let (mut end, mut sweeps) = (range.end, 0_usize);
    while end > range.start {
        let stuck = sweeps.checked_sub(LONG_PATIENCE + range.len());
        let negligible = if stuck.is_some() { negligible.by_norm() } else { negligible };
        let block = last_block(pencil, range.start..end, negligible);
        if block.len() <= 2 {
            (end, sweeps) = (block.start, 0);
            continue;
        }
        if stuck == Some(MOST_SWEEPS) {
            return Err(Error::NoConvergence { index: end });
        }
        let shifts = Shifts::choose(pencil, &block, sweeps, negligible);
        let single = match stuck {
            Some(stuck) => shifts.single_if_due(stuck, negligible),
            None => shifts.repeated().filter(|_| is_badly_scaled),
        };
        let (part, block) = pencil.reach_of(block);
        if let Some(shift) = single {
            single_shift::sweep(&part, block, shift);
        } else {
            let start = Some(shifts.first_column(&part, block.start, negligible));
            Chase { steps: block.start..block.end - 1, end: block.end, start, record: None }
                .run(&part);
        }
        sweeps += 1;
    }
    Ok(())
}
