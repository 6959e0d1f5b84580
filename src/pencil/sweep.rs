//! One QZ sweep with many shifts, as a chain of small bulges three rows apart (Kågström and
//! Kressner, SIAM J. Matrix Anal. Appl. 29, 2006; LAPACK's `laqz4`).
//!
//! The chain moves through a window on the diagonal, and its reflections are noted. The columns
//! right of the window get them only when it arrives, and the rows above it when the sweep is over,
//! so that the sweep passes over each entry at most three times.

use std::ops::Range;

use super::deflation::Negligible;
use super::kernels::{Chains, Chase, Pencil};
use super::shifts::Shifts;
use super::window::Window;
use crate::matrix::{Result, Scalar};
use crate::runtime::Workspace;
use crate::transforms::small_reflector::Reflector;
use crate::tuning::pencil::STRIP_BYTES;

/// Rows from one bulge to the next.
const SPACING: usize = 3;

/// Storage for the reflections of a sweep.
pub struct Sweep<'a, T: Scalar> {
    left: &'a mut [Reflector<T>],
    right: &'a mut [Reflector<T>],
}

impl<'a, T: Scalar> Sweep<'a, T> {
    /// Steps that each bulge takes in one window: a strip of [`Chains`] enters as another leaves.
    const ADVANCE: usize = STRIP_BYTES / size_of::<T>();

    pub fn new(order: usize, bulges: usize, ws: &'a Workspace) -> Result<Self> {
        Ok(Self {
            left: ws.slice(order * bulges, Reflector::IDENTITY)?,
            right: ws.slice(order * bulges, Reflector::IDENTITY)?,
        })
    }

    /// The order of the largest window that this many bulges need.
    pub fn window_order(bulges: usize) -> usize {
        Self::ADVANCE + SPACING * bulges + 1
    }

    /// Sweeps an unreduced block once with each pair of shifts.
    pub fn run(
        &mut self,
        pencil: &Pencil<T>,
        block: Range<usize>,
        shifts: &[Shifts<T>],
        negligible: Negligible<T::Real>,
        window: &Window<T>,
        ws: &Workspace,
    ) {
        let (active, order) = (pencil.block(block.clone()), block.len());
        let (length, noted) = (order - 1, (order - 1) * shifts.len());
        let (left, right) = (&mut self.left[..noted], &mut self.right[..noted]);
        let all = chains(left, length).waves();
        let stages = || {
            all.clone()
                .step_by(Self::ADVANCE)
                .map(|first| first..all.end.min(first + Self::ADVANCE))
        };
        // The first row of the window at a wave, and the end of the one that leads up to it.
        let top = |wave: usize| wave.saturating_sub(SPACING * (shifts.len() - 1) + 1);
        let end = |wave: usize| order.min(wave + SPACING);

        for waves in stages() {
            let arriving = end(waves.start)..end(waves.end);
            let arriving = [active.a, active.b].map(|m| m.block(.., arriving.clone()).transposed());
            chains(left, length).apply::<T, 3>(&arriving, 0..waves.start, ws);

            let rows = top(waves.start)..end(waves.end);
            let copy = window.open(&active, rows.clone());
            for (bulge, shifts) in shifts.iter().enumerate() {
                let steps = chains(left, length).steps_in(bulge, &waves);
                if steps.is_empty() {
                    continue;
                }
                let own = bulge * length + steps.start..bulge * length + steps.end;
                let chase = Chase {
                    steps: steps.start - rows.start..steps.end - rows.start,
                    end: order - rows.start,
                    start: (steps.start == 0).then(|| shifts.first_column(&copy, 0, negligible)),
                    record: Some([&mut left[own.clone()], &mut right[own]]),
                };
                chase.run(&copy);
            }
            window.close(&copy, &active, rows, ws);
        }

        for waves in stages() {
            let passed = top(waves.start)..top(waves.end);
            let passed = [active.a, active.b].map(|m| m.block(passed.clone(), ..));
            chains(right, length).apply::<T, 3>(&passed, waves.end..all.end, ws);
        }
        let [a, b] = [pencil.a, pencil.b].map(|m| m.block(.., block.end..).transposed());
        let beside = [a, b, pencil.q].map(|m| m.block(.., block.clone()));
        chains(left, length).apply::<T, 3>(&beside, all.clone(), ws);
        let [a, b] = [pencil.a, pencil.b].map(|m| m.block(..block.start, ..));
        let above = [a, b, pencil.z].map(|m| m.block(.., block.clone()));
        chains(right, length).apply::<T, 3>(&above, all, ws);
    }
}

fn chains<T: Scalar>(steps: &[Reflector<T>], length: usize) -> Chains<'_, Reflector<T>> {
    Chains { steps, length, taper: 0, lag: SPACING, backward: false }
}
