//! Applies the Q of a whole bulge chase to m vectors, from all its reflections: 2n²m flops.
//!
//! A reflection overlaps only those of the same and later steps in earlier sweeps. So Q·z may take
//! the steps in turn, each from the last sweep to the first. Successive reflections then lie one
//! row apart, and a single pass over their rows applies one and finds the next one's products.

use super::reflectors::{ChaseReflectors, Layout};
use crate::blas::vector::copy_matrix;
use crate::blas::vector::inline::prefetch_column;
use crate::matrix::{Matrix, MatrixMut, Real, Result, Vector};
use crate::runtime::Workspace;
use crate::runtime::threads::column_blocks;
use crate::simd::{InstructionSet, Lanes, Simd, Span, padded, with_height, with_simd};
use crate::transforms::householder::reflect_columns;

/// Registers of vectors that take the reflections together.
const HEIGHT: usize = 4;
/// How early a pass's column and reflection are prefetched.
const PASSES_AHEAD: usize = 8;

impl<R: Real> ChaseReflectors<'_, R> {
    /// z ← Q·z, from the reflectors of [all](Self::all) sweeps. Without memory it is only slower.
    pub fn apply(self, z: MatrixMut<R>, ws: &Workspace) {
        let (layout, width) = (self.layout, HEIGHT * InstructionSet::selected().lanes::<R>());
        let work = (layout.order * layout.order).saturating_mul(z.cols());
        let (count, parts) = (z.cols().div_ceil(width), column_blocks(z, width));
        ws.split(count, parts, self.entries.read(), work, |_, z, reflectors, ws| {
            if apply_by_rows(z, reflectors, layout, ws).is_err() {
                apply_in_place(z, reflectors, layout);
            }
        });
    }
}

/// For each step, the row above its first reflector, and its reflectors.
fn steps<R: Real>(all: Matrix<R>, layout: Layout) -> impl Iterator<Item = (usize, Matrix<R>)> {
    (0..layout.steps()).map(move |step| {
        (step * layout.width, all.block(.., layout.before(step)..layout.before(step + 1)))
    })
}

/// Works on zᵀ, which needs no sums across a register.
fn apply_by_rows<R: Real>(
    z: MatrixMut<R>,
    all: Matrix<R>,
    layout: Layout,
    ws: &Workspace,
) -> Result {
    // Zeros after the last row let every reflection have the full length.
    let strip = ws.matrix(padded::<R>(z.cols()), layout.order + layout.width)?;
    let transposed = strip.block(..z.cols(), ..layout.order);
    copy_matrix(transposed, z.read().transposed());
    for (top, reflections) in steps(all, layout) {
        let strip = strip.block(.., top..);
        with_simd!(|simd| with_height!(strip.rows() / simd.lanes::<R>(), [1, 2, 3], 4, |H| {
            apply_step::<R, _, H>(simd, strip, reflections)
        }));
    }
    copy_matrix(z, transposed.read().transposed());
    Ok(())
}

#[cold]
fn apply_in_place<R: Real>(z: MatrixMut<R>, all: Matrix<R>, layout: Layout) {
    for (top, reflections) in steps(all, layout) {
        for (sweep, first) in (top + 1..layout.order).enumerate().rev() {
            let (stored, len) = (reflections.column(sweep), layout.width.min(layout.order - first));
            reflect_columns(z.block(first..first + len, ..), stored.get(0), stored.part(1..=len));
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
