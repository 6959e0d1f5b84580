//! Takes a symmetric band to tridiagonal form by chasing bulges with reflections (Murata and
//! Horikoshi, 1975; Lang, 1993): 7n²w flops and 2nw entries for half-bandwidth w (LAPACK's `sytrd_sb2st`).
//!
//! Sweep s clears column s with a reflection in the next w rows. That fills the block below, whose
//! first column the next reflection clears, and so on down the band. Step k of a sweep thus works
//! on a diagonal block and the block under it, and the next sweep on the same blocks moved by one
//! row and column. Here the blocks stay where they are, aligned and dense, and the matrix moves
//! through them: row i lives in slot (i − 1) mod w, and each step hands the column that leaves its
//! blocks to the blocks above.

use std::ops::Range;

use super::block::{product, subtract_rank_two, transposed_product};
use super::reflectors::{ChaseReflectors, Layout};
use crate::blas::vector::inline::dot;
use crate::matrix::{MatrixMut, Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::runtime::threads::Ranges;
use crate::simd::{Lanes, Mask, Simd, Span, with_simd};
use crate::transforms::householder::Reflection;
use crate::tuning::blas::CHASE_TILE;

/// The time of a step besides its arithmetic, in multiply-adds.
const STEP_OVERHEAD: usize = 1500;
/// Threads are asked for by the work that is left, but at a discount: they meet after every tile.
const WORK_DISCOUNT: usize = 32;

/// The columns that a step has besides its two blocks.
#[derive(Clone, Copy)]
enum Column {
    /// The vector of the reflection that is due.
    Reflector,
    /// Its τ, in the first entry.
    Tau,
    DiagonalProduct,
    RightProduct,
    LeftProduct,
}

const COLUMNS: usize = Column::LeftProduct as usize + 1;

/// A reduction under way.
#[derive(Clone, Copy)]
pub struct Chase<'a, R: Real> {
    /// For each step of a sweep: each [`Column`], the whole diagonal block and the block under it.
    entries: MatrixMut<'a, R>,
    /// How many columns a task's part of `entries` lacks at the start.
    skipped: usize,
    order: usize,
    d: VectorMut<'a, R>,
    e: VectorMut<'a, R>,
}

impl<'a, R: Real> Chase<'a, R> {
    /// Takes the memory for a band with `subdiagonals` ≥ 1. The result will go to `d` and `e[1..]`.
    pub fn new(
        subdiagonals: usize,
        d: VectorMut<'a, R>,
        e: VectorMut<'a, R>,
        ws: &'a Workspace,
    ) -> Result<Self> {
        let width = Self::width_for(subdiagonals);
        let steps = (d.len() - 1).div_ceil(width).max(1);
        let entries = ws.matrix(width, steps.saturating_mul(2 * width + COLUMNS))?;
        Ok(Self { entries, skipped: 0, order: d.len(), d, e })
    }

    /// A step on a fraction of a cache line is no faster, and a sweep would need more of them.
    pub fn width_for(subdiagonals: usize) -> usize {
        subdiagonals.next_multiple_of(64 / size_of::<R>())
    }

    /// The length of the reflections.
    pub fn width(self) -> usize {
        self.entries.rows()
    }

    /// Copies in the band, whose entries on and below the diagonal `entry` gives.
    pub fn load(self, subdiagonals: usize, entry: impl Fn(usize, usize) -> R) {
        let (n, width) = (self.d.len(), self.width());
        for j in 1..n {
            let (k, slot) = ((j - 1) / width, (j - 1) % width);
            let (diagonal, below) = self.blocks(k, width);
            for i in j..n.min(j + subdiagonals + 1) {
                let (row, value) = (slot + i - j, entry(i, j));
                if row < width {
                    diagonal.set(row, slot, value);
                    diagonal.set(slot, row, value);
                } else {
                    below.set(row - width, slot, value);
                }
            }
        }
        let first = self.column(0, width, Column::Reflector);
        (1..n.min(subdiagonals + 1)).for_each(|i| first.set(i - 1, entry(i, 0)));
        let corner = entry(0, 0);
        self.finish_column(0, corner, Reflection::make(first, 0));
    }

    /// Runs these sweeps, which must be the next of the n − 1.
    ///
    /// Step k of a sweep may follow step k + 1 of the sweep before, so tiles are skewed by a step
    /// for each sweep. A tile may run beside the one two further on in the group of sweeps before.
    pub fn run(self, sweeps: Range<usize>, kept: Option<ChaseReflectors<R>>, ws: &Workspace) {
        let (n, width) = (self.d.len(), self.width());
        let (first, end, groups) = (sweeps.start, sweeps.end, sweeps.len().div_ceil(CHASE_TILE));
        let steps = |group: usize| (n - 1 - first - group * CHASE_TILE).div_ceil(width);
        let tiles = |group: usize| (steps(group) + CHASE_TILE - 1).div_ceil(CHASE_TILE);
        let layout = kept.map(|kept| kept.layout);
        let mut oldest = 0;
        for time in 0.. {
            while oldest < groups && 2 * oldest + tiles(oldest) <= time {
                oldest += 1;
            }
            if oldest == groups {
                break;
            }
            let count = groups.min(time / 2 + 1).saturating_sub(oldest);
            let left = ((groups - oldest) * CHASE_TILE).saturating_mul(steps(oldest));
            let work = left.saturating_mul(7 * width * width + STEP_OVERHEAD) / WORK_DISCOUNT;
            let first_step = |task: usize| (time - 2 * (oldest + task)) * CHASE_TILE;
            let own_steps = |task: usize| {
                let within = |step: usize| step.min((n - 1).div_ceil(width));
                within(first_step(task).saturating_sub(CHASE_TILE - 1))
                    ..within(first_step(task) + CHASE_TILE)
            };
            // A step also uses the blocks of the step before, and the reflector of the next.
            let (per_step, all) = (2 * width + COLUMNS, self.entries.cols());
            let columns = |task: usize| {
                let Range { start, end } = own_steps(task);
                (start * per_step).saturating_sub(2 * width)..all.min(end * per_step + COLUMNS)
            };
            let result = |task: usize| 0..if first_step(task) < CHASE_TILE { n } else { 0 };
            let parts = (
                Ranges::new(self.entries, columns),
                (Ranges::new(self.d, result), Ranges::new(self.e, result)),
                kept.map(|ChaseReflectors { entries, layout }| {
                    Ranges::new(entries, move |task| {
                        layout.before(own_steps(task).start)..layout.before(own_steps(task).end)
                    })
                }),
            );
            ws.split(count, parts, (), work, |task, (entries, (d, e), kept), (), _| {
                let chase = Chase { entries, skipped: columns(task).start, order: n, d, e };
                let start = first + (oldest + task) * CHASE_TILE;
                let kept = kept.zip(layout).map(|(entries, layout)| Kept {
                    entries,
                    layout,
                    skipped: layout.before(own_steps(task).start),
                });
                let sweeps = start..end.min(start + CHASE_TILE);
                let tile = Tile { sweeps, first_step: first_step(task), kept };
                with_simd!(|simd| chase.run_tile(simd, &tile));
            });
        }
    }

    /// Code for a known width is a good deal faster, so the common ones have their own.
    #[inline(always)]
    fn run_tile<S: Simd>(self, simd: S, tile: &Tile<R>) {
        let (width, lanes) = (self.width(), simd.lanes::<R>());
        match width / lanes {
            1 => self.run_steps::<S, 1>(simd, lanes, tile),
            2 => self.run_steps::<S, 2>(simd, 2 * lanes, tile),
            3 => self.run_steps::<S, 3>(simd, 3 * lanes, tile),
            4 => self.run_steps::<S, 4>(simd, 4 * lanes, tile),
            registers if registers % 4 == 0 => self.run_steps::<S, 4>(simd, width, tile),
            registers if registers % 3 == 0 => self.run_steps::<S, 3>(simd, width, tile),
            _ => self.run_steps::<S, 1>(simd, width, tile),
        }
    }

    #[inline(always)]
    fn run_steps<S: Simd, const HEIGHT: usize>(self, simd: S, width: usize, tile: &Tile<R>) {
        let first_slot = tile.sweeps.start % width;
        for leading in tile.first_step..tile.first_step + CHASE_TILE {
            let mut slot = first_slot;
            for (sweep, k) in tile.sweeps.clone().zip((0..=leading).rev()) {
                if sweep + 1 + k * width < self.order {
                    if let Some(Kept { entries, layout, skipped }) = tile.kept {
                        self.keep(k, slot, entries.column(layout.column(sweep, k) - skipped));
                    }
                    self.step::<S, HEIGHT>(simd, width, sweep, k, slot);
                }
                slot = if slot + 1 == width { 0 } else { slot + 1 };
            }
        }
    }

    /// Applies the reflection that is due at step `k`, whose pivot is in `slot`, and makes the next.
    #[inline(always)]
    fn step<S: Simd, const HEIGHT: usize>(
        self,
        simd: S,
        width: usize,
        sweep: usize,
        k: usize,
        slot: usize,
    ) {
        let (diagonal, below) = self.blocks(k, width);
        let v = self.column(k, width, Column::Reflector);
        let u = self.column(k, width, Column::DiagonalProduct);
        let y = self.column(k, width, Column::RightProduct);
        let z = self.column(k, width, Column::LeftProduct);
        let tau = self.column(k, width, Column::Tau).get(0);
        let is_last = sweep + 1 + (k + 1) * width >= self.order;
        // The step after this one is nearly always on the blocks above.
        let ahead = -self.entries.col_stride() * (2 * width + COLUMNS) as isize;

        // H·D·H = D − v·uᵀ − u·vᵀ, and B·H = B − y·vᵀ. The diagonal block's update comes between
        // the next reflection and its first use, to hide the square root and the division.
        product::<R, S, HEIGHT>(simd, u, tau, diagonal, v);
        let correction = R::HALF * tau * dot(simd, u.read(), v.read());
        let mut next = None;
        if !is_last {
            let reflector = self.column(k + 1, width, Column::Reflector);
            product::<R, S, HEIGHT>(simd, y, tau, below, v);
            subtract(simd, reflector, below.column(slot), R::ONE, y);
            next = Some((reflector, make_reflector(simd, reflector, slot)));
        }
        subtract(simd, u, u, correction, v);
        subtract_rank_two::<R, S, HEIGHT>(simd, diagonal, [v, u], [u, v], ahead);
        let mut beta = R::ZERO;
        if let Some((reflector, reflection)) = next {
            let overlap = dot(simd, y.read(), reflector.read());
            transposed_product(simd, z, reflection.tau, below, reflector, (overlap, v));
            subtract_rank_two::<R, S, HEIGHT>(simd, below, [y, reflector], [v, z], ahead);
            (self.column(k + 1, width, Column::Tau)).set(0, reflection.tau);
            beta = reflection.beta;
        }

        let (leaving, corner) = (diagonal.column(slot), diagonal.get(slot, slot));
        if k > 0 {
            let (diagonal, below) = self.blocks(k - 1, width);
            copy_replacing(simd, below.column(slot), R::ONE, leaving, (slot, beta));
            diagonal.set(slot, slot, corner);
        } else {
            copy_replacing(simd, v, R::ONE, leaving, (slot, beta));
            let pivot = if slot + 1 == width { 0 } else { slot + 1 };
            self.finish_column(sweep + 1, corner, Reflection::make(v, pivot));
        }
        for j in 0..width {
            let entering = below.get(slot, j);
            below.set(slot, j, R::ZERO);
            diagonal.set(slot, j, entering);
            diagonal.set(j, slot, entering);
        }
    }

    /// Stores column `j` of the result, and leaves its reflection for sweep `j`.
    #[inline]
    fn finish_column(self, j: usize, corner: R, reflection: Reflection<R>) {
        self.d.set(j, corner);
        if j + 1 < self.e.len() {
            self.e.set(j + 1, reflection.beta);
        }
        (self.column(0, self.width(), Column::Tau)).set(0, reflection.tau);
    }

    /// Writes the reflection that is due at step `k` in the order of the matrix's rows.
    #[inline(never)]
    fn keep(self, k: usize, slot: usize, to: VectorMut<R>) {
        let width = self.width();
        let v = self.column(k, width, Column::Reflector);
        to.set(0, self.column(k, width, Column::Tau).get(0));
        let entries = v.part(slot..).iter().chain(v.part(..slot).iter());
        entries.enumerate().for_each(|(i, x)| to.set(i + 1, x));
    }

    /// `count` columns of step `k` from its column `first`, in a view whose size and row stride the
    /// compiler knows.
    #[inline(always)]
    fn columns(self, k: usize, width: usize, first: usize, count: usize) -> MatrixMut<'a, R> {
        assert!(self.entries.has_contiguous_columns());
        let first = k * (2 * width + COLUMNS) + first - self.skipped;
        self.entries.block(..width, first..).block(.., ..count)
    }

    #[inline(always)]
    fn blocks(self, k: usize, width: usize) -> (MatrixMut<'a, R>, MatrixMut<'a, R>) {
        let both = self.columns(k, width, COLUMNS, 2 * width);
        (both.block(.., ..width), both.block(.., width..))
    }

    #[inline(always)]
    fn column(self, k: usize, width: usize, column: Column) -> VectorMut<'a, R> {
        self.columns(k, width, 0, COLUMNS).column(column as usize)
    }
}

/// A task's part of the [`ChaseReflectors`], which lacks the first `skipped`.
#[derive(Clone, Copy)]
struct Kept<'a, R: Real> {
    entries: MatrixMut<'a, R>,
    layout: Layout,
    skipped: usize,
}

/// Steps `first_step`.. of the first sweep, and of each later sweep from one step earlier.
struct Tile<'a, R: Real> {
    sweeps: Range<usize>,
    first_step: usize,
    kept: Option<Kept<'a, R>>,
}

/// to ← x − factor·y.
#[inline(always)]
fn subtract<R: Real, S: Simd>(
    simd: S,
    to: VectorMut<R>,
    x: VectorMut<R>,
    factor: R,
    y: VectorMut<R>,
) {
    for v in 0..to.len() / simd.lanes::<R>() {
        let span = Span::full(simd, v * simd.lanes::<R>());
        let difference = span.load(y).neg_mul_add(simd.splat(factor), span.load(x));
        span.store(to, difference);
    }
}

/// to ← factor·from, but for one entry. Only whole stores can be forwarded to later loads.
#[inline(always)]
fn copy_replacing<R: Real, S: Simd>(
    simd: S,
    to: VectorMut<R>,
    factor: R,
    from: VectorMut<R>,
    (index, entry): (usize, R),
) {
    let lanes = Lanes::<R, S>::COUNT;
    for v in 0..to.len() / lanes {
        let span = Span::full(simd, v * lanes);
        let mask = Mask::from_bits(simd, u32::from(index / lanes == v) << (index % lanes));
        let scaled = span.load(from) * simd.splat(factor);
        span.store(to, mask.select(simd.splat(entry), scaled));
    }
}

/// As [`Reflection::make`], with whole stores.
#[inline(always)]
fn make_reflector<R: Real, S: Simd>(simd: S, x: VectorMut<R>, pivot: usize) -> Reflection<R> {
    let square = dot(simd, x.read(), x.read());
    if !square.is_safe_square() {
        return Reflection::make(x, pivot);
    }
    let (reflection, factor) = Reflection::of(x.get(pivot), square.sqrt());
    copy_replacing(simd, x, factor, x, (pivot, R::ONE));
    reflection
}
