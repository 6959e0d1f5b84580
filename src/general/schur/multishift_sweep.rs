//! A multishift sweep: small bulges that follow each other closely down the matrix (LAPACK's
//! `laqr5`).
//!
//! They move a stretch at a time inside a window on the diagonal. The rest of the matrix then gets
//! the reflections of the whole stretch while it is in the cache.

use std::ops::Range;

use super::block::Block;
use super::double_shift::first_column;
use crate::blas::vector::copy_part;
use crate::general::kernels::schur::{Bulge, Chain, Similarity, apply_chains};
use crate::matrix::{Complex, MatrixMut, Part, Result, Scalar, Vector};
use crate::runtime::Workspace;
use crate::transforms::small_reflector::Reflector;
use crate::tuning::general::{BULGE_STRETCH, MOST_BULGES};

/// Rows from one bulge to the next.
const SPACING: usize = 3;
/// The most rows in a window: the bulges, their stretch, and the column that the last one clears.
const WINDOW: usize = SPACING * MOST_BULGES + BULGE_STRETCH + 1;

/// The memory for a sweep.
pub struct MultishiftSweep<'a, T: Scalar> {
    /// A copy of the window, whose rows stay in the cache whatever the caller's leading dimension.
    window: MatrixMut<'a, T>,
    /// The reflections of one stretch.
    record: &'a mut [Reflector<T>],
}

impl<'a, T: Scalar> MultishiftSweep<'a, T> {
    pub fn new(ws: &'a Workspace) -> Result<Self> {
        Ok(Self {
            window: ws.matrix(WINDOW, WINDOW)?,
            record: ws.slice(MOST_BULGES * BULGE_STRETCH, Reflector::IDENTITY)?,
        })
    }

    /// A QR step with all of `shifts` on the unreduced block `rows`, in groups of equally many
    /// bulges.
    pub fn run(
        &mut self,
        on: Similarity<T>,
        rows: Range<usize>,
        shifts: Vector<Complex<T::Real>>,
        ws: &Workspace,
    ) {
        let mut pairs = pairs_of::<T>(shifts);
        let mut left = pairs.clone().count();
        while left > 0 {
            let count = left.div_ceil(left.div_ceil(MOST_BULGES));
            let mut shifts = [Block::with_eigenvalues([Scalar::ZERO; 2]); MOST_BULGES];
            for (slot, pair) in shifts[..count].iter_mut().zip(&mut pairs) {
                *slot = pair;
            }
            self.chase(on, rows.clone(), &shifts[..count], ws);
            left -= count;
        }
    }

    /// Chases a bulge for each pair of shifts from the first row to the last.
    fn chase(
        &mut self,
        on: Similarity<T>,
        rows: Range<usize>,
        shifts: &[Block<T>],
        ws: &Workspace,
    ) {
        let mut bulges = [Bulge::new([T::ZERO; 3]); MOST_BULGES];
        let (count, last_row) = (shifts.len(), rows.end - 1);
        for lead in (rows.start..last_row + SPACING * (count - 1)).step_by(BULGE_STRETCH) {
            // Bulges wait at the first row until it is their turn, and vanish at the last.
            let steps = |k: usize| {
                let row =
                    |lead: usize| lead.saturating_sub(SPACING * k).clamp(rows.start, last_row);
                row(lead)..row(lead + BULGE_STRETCH)
            };
            let first = steps(count - 1).start.saturating_sub(1);
            let window = first..rows.end.min(steps(0).end + SPACING);
            let (entries, size) = (on.window(window.clone()).h, window.len());
            let copy = Similarity::without_vectors(self.window.block(..size, ..size));
            copy_part(copy.h, T::Real::ONE, entries.read(), Part::Hessenberg);

            let mut chains = [Chain::EMPTY; MOST_BULGES];
            for (k, record) in self.record.chunks_mut(BULGE_STRETCH).take(count).enumerate() {
                let Range { start, end } = steps(k);
                if start == end {
                    continue;
                }
                if start == rows.start {
                    bulges[k] = Bulge::new(first_column(copy.h.read(), start - first, shifts[k]));
                }
                bulges[k].chase(copy, start - first..end - first, size, record);
                chains[k] = Chain { first: start - first, reflectors: &record[..end - start] };
            }
            copy_part(entries, T::Real::ONE, copy.h.read(), Part::Hessenberg);
            apply_chains(on, window, &chains[..count], ws);
        }
    }
}

/// The shifts from last to first, two for each bulge. For a real matrix, a real one waits for the
/// next real one. One that has no partner is left out.
fn pairs_of<T: Scalar>(shifts: Vector<Complex<T::Real>>) -> impl Iterator<Item = Block<T>> + Clone {
    let mut waiting = None;
    shifts.iter().rev().filter_map(move |shift| {
        if !T::IS_COMPLEX && shift.im != T::Real::ZERO {
            let pair = [shift, shift.conjugate()];
            return (shift.im > T::Real::ZERO).then(|| Block::with_eigenvalues(pair));
        }
        let pair = waiting.map(|first| Block::with_eigenvalues([first, shift]));
        waiting = pair.is_none().then_some(shift);
        pair
    })
}
