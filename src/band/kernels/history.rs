//! Applies the Q of a whole bulge chase to m vectors, from all its reflections: 2n²m flops.
//!
//! A reflection overlaps only those of the same and later steps in earlier sweeps. So Q·z may take
//! the steps in turn, each from the last sweep to the first. Successive reflections then lie one
//! row apart, and a single pass over their rows applies one and finds the next one's products.

use super::Record;
use crate::blas::vector::copy_matrix;
use crate::blas::vector::inline::prefetch_column;
use crate::matrix::{Matrix, MatrixMut, Real, Result, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::runtime::threads::Shared;
use crate::simd::{InstructionSet, Lanes, Simd, Span, padded, with_height, with_simd};
use crate::transforms::householder::reflect_columns;

/// Registers of vectors that take the reflections together.
const HEIGHT: usize = 4;
/// How early a pass's column and reflection are prefetched.
const PASSES_AHEAD: usize = 8;

/// The reflections of all sweeps, a step after another: n²/2 entries.
#[derive(Clone, Copy)]
pub struct History<'a, R: Real> {
    entries: MatrixMut<'a, R>,
    order: usize,
}

impl<R: Real> Record<R> for History<'_, R> {
    fn entry(&self, sweep: usize, step: usize) -> VectorMut<'_, R> {
        self.entries.column(before(step, self.order, self.width()) + sweep)
    }
}

/// How many reflections the steps before this one have. Step k is in n − 1 − k·width sweeps.
fn before(step: usize, order: usize, width: usize) -> usize {
    step * (order - 1) - width * step * step.saturating_sub(1) / 2
}

impl<'a, R: Real> History<'a, R> {
    /// For a matrix of this order, and reflections of this length.
    pub fn new(order: usize, width: usize, ws: &'a Workspace) -> Result<Self> {
        let count = before((order - 1).div_ceil(width), order, width);
        let entries = ws.vector(count * (width + 1))?.as_matrix(width + 1, count);
        Ok(Self { entries, order })
    }

    fn width(self) -> usize {
        self.entries.rows() - 1
    }

    /// For each step, the row above its first reflection, and its reflections.
    fn steps(self) -> impl Iterator<Item = (usize, Matrix<'a, R>)> {
        let (n, width) = (self.order, self.width());
        (0..(n - 1).div_ceil(width)).map(move |step| {
            let columns = before(step, n, width)..before(step + 1, n, width);
            (step * width, self.entries.block(.., columns).read())
        })
    }

    /// z ← Q·z. Without memory it is only slower.
    pub fn apply(self, z: MatrixMut<R>, ws: &Workspace) {
        let width = HEIGHT * InstructionSet::selected().lanes::<R>();
        let work = (self.order * self.order).saturating_mul(z.cols());
        // SAFETY: the tasks only read the reflections.
        let history = unsafe { Shared::new(self) };
        ws.for_column_blocks(z, width, work, |_, columns, ws| {
            if history.get().apply_by_rows(columns, ws).is_err() {
                history.get().apply_in_place(columns);
            }
        });
    }

    /// Works on zᵀ, which needs no sums across a register.
    fn apply_by_rows(self, z: MatrixMut<R>, ws: &Workspace) -> Result {
        // Zeros after the last row let every reflection have the full length.
        let strip = ws.matrix(padded::<R>(z.cols()), self.order + self.width())?;
        let transposed = strip.block(..z.cols(), ..self.order);
        copy_matrix(transposed, z.read().transposed());
        for (top, reflections) in self.steps() {
            let strip = strip.block(.., top..);
            with_simd!(|simd| with_height!(strip.rows() / simd.lanes::<R>(), [1, 2, 3], 4, |H| {
                apply_step::<R, _, H>(simd, strip, reflections)
            }));
        }
        copy_matrix(z, transposed.read().transposed());
        Ok(())
    }

    #[cold]
    fn apply_in_place(self, z: MatrixMut<R>) {
        for (top, reflections) in self.steps() {
            for (sweep, first) in (top + 1..self.order).enumerate().rev() {
                let (entry, len) =
                    (reflections.column(sweep), self.width().min(self.order - first));
                reflect_columns(z.block(first..first + len, ..), entry.get(0), entry.part(1..=len));
            }
        }
    }
}

/// Multiplies `strip` by the reflections from the last to the first. The k-th starts in column k + 1.
#[inline(always)]
fn apply_step<R: Real, S: Simd, const H: usize>(
    simd: S,
    strip: MatrixMut<R>,
    reflections: Matrix<R>,
) {
    assert!(strip.has_contiguous_columns() && reflections.has_contiguous_columns());
    let strip = strip.block(..H * simd.lanes::<R>(), ..);
    let (width, last) = (reflections.rows() - 1, reflections.cols() - 1);
    // The first pass has nothing to apply, and the last one's products are not used.
    let mut weights = [simd.zero::<R>(); H];
    for k in (0..=last + 1).rev() {
        let (due, next) = (reflections.column(k.min(last)), reflections.column(k.max(1) - 1));
        prefetch_column(simd, strip.read(), k.saturating_sub(PASSES_AHEAD));
        prefetch_column(simd, reflections, k.saturating_sub(PASSES_AHEAD));
        let window = strip.block(.., k..=k + width);
        let products = pass(simd, window, (weights, due.part(1..)), next.part(1..));
        for (weight, product) in weights.iter_mut().zip(products) {
            *weight = product * simd.splat(next.get(0));
        }
    }
}

/// Subtracts weights·vᵀ from all columns but the first, and returns the product of all but the
/// last with `next`.
#[inline(always)]
fn pass<R: Real, S: Simd, const H: usize>(
    simd: S,
    window: MatrixMut<R>,
    (weights, v): ([Lanes<R, S>; H], Vector<R>),
    next: Vector<R>,
) -> [Lanes<R, S>; H] {
    let (width, lanes) = (v.len(), simd.lanes::<R>());
    let mut products = weights;
    for (k, product) in products.iter_mut().enumerate() {
        *product = Span::full(simd, k * lanes).load(window.column(0)) * simd.splat(next.get(0));
    }
    for j in 1..width {
        let (entry, factor) = (simd.splat(v.get(j - 1)), simd.splat(next.get(j)));
        for k in 0..H {
            let span = Span::full(simd, k * lanes);
            let entries = weights[k].neg_mul_add(entry, span.load(window.column(j)));
            span.store(window.column(j), entries);
            products[k] = entries.mul_add(factor, products[k]);
        }
    }
    for (k, weight) in weights.iter().enumerate() {
        let (span, column) = (Span::full(simd, k * lanes), window.column(width));
        span.store(column, weight.neg_mul_add(simd.splat(v.get(width - 1)), span.load(column)));
    }
    products
}
