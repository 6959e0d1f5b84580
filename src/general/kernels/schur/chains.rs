//! Applies the reflections of several bulges to the rest of the matrix.
//!
//! A strip of rows stays in the first-level cache, packed if need be, and each chain runs over it
//! with two columns carried in registers: one load and one store for five multiply-adds. That is
//! about the rate of a matrix product, on half the operations that the accumulated reflections
//! would take.
//!
//! In LAPACK: the far updates of `laqr5`.

use std::convert::identity;
use std::ops::Range;

use super::similarity::Similarity;
use crate::blas::vector::copy_matrix;
use crate::matrix::{Cursor, MatrixMut, Scalar};
use crate::runtime::Workspace;
use crate::simd::{Simd, with_simd};
use crate::transforms::chain::apply_chain;
use crate::transforms::small_reflector::Reflector;
use crate::tuning::general::UPDATE_TASK_ROWS;

/// Bytes in a cache line.
const CACHE_LINE: usize = 64;

/// The reflections of one bulge. Each starts one column after the one before.
#[derive(Clone, Copy)]
pub struct Chain<'a, T: Scalar> {
    /// The first column of the first one, counted within the window.
    pub first: usize,
    pub reflectors: &'a [Reflector<T>],
}

impl<T: Scalar> Chain<'_, T> {
    /// The chain of a bulge that did not move.
    pub const EMPTY: Self = Self { first: 0, reflectors: &[] };
}

/// Applies chains, in order, everywhere but in the diagonal block `window` where they were made.
pub fn apply_chains<T: Scalar>(
    on: Similarity<T>,
    window: Range<usize>,
    chains: &[Chain<T>],
    ws: &Workspace,
) {
    let steps: usize = chains.iter().map(|chain| chain.reflectors.len()).sum();
    let work_per_row = steps * if T::IS_COMPLEX { 18 } else { 5 };
    let beside = on.h.block(window.clone(), window.end..).transposed();
    let above = on.h.block(..window.start, window.clone());
    for (a, transposed) in [(beside, true), (above, false), (on.z.block(.., window), false)] {
        let work = a.rows() * work_per_row;
        let task_rows = if ws.would_share(work) { UPDATE_TASK_ROWS } else { a.rows().max(1) };
        ws.for_column_blocks(a.transposed(), task_rows, work, |_, rows, ws| {
            let a = rows.transposed();
            if const { T::IS_COMPLEX } {
                with_simd!(|simd| by_strips::<T, _, 2>(simd, a, chains, transposed, ws));
            } else {
                with_simd!(|simd| by_strips::<T, _, 4>(simd, a, chains, transposed, ws));
            }
        });
    }
}

/// A ← A·P for each reflection, or A·Pᵀ if A is a `transposed` view, in strips `HEIGHT` registers
/// high.
#[inline(always)]
fn by_strips<T: Scalar, S: Simd, const HEIGHT: usize>(
    simd: S,
    a: MatrixMut<T>,
    chains: &[Chain<T>],
    transposed: bool,
    ws: &Workspace,
) {
    let height = HEIGHT * simd.lanes::<T>();
    let Ok(strip) = ws.matrix::<T>(height, a.cols()) else {
        return in_place(simd, a, chains, transposed);
    };
    let must_pack = transposed || a.has_colliding_columns();
    for i in (0..a.rows()).step_by(height) {
        let rows = a.block(i..a.rows().min(i + height), ..);
        let packed = strip.block(..rows.rows(), ..a.cols());
        let is_packed = must_pack || rows.rows() < height;
        if is_packed {
            copy_matrix(packed, rows.read());
        }
        // The next strip comes from memory meanwhile, a share for each chain.
        let next = a.block(i + rows.rows()..a.rows().min(i + 2 * height), ..);
        for (k, &chain) in chains.iter().enumerate() {
            if next.rows() == height {
                prefetch_share(simd, next.block(..height, ..), transposed, k, chains.len());
            }
            let columns = if is_packed { strip } else { rows }.block(.., chain.first..);
            if T::IS_COMPLEX && transposed {
                let orient = Reflector::transposed;
                apply_chain::<T, S, _, 3, HEIGHT>(simd, columns, chain.reflectors, orient);
            } else {
                apply_chain::<T, S, _, 3, HEIGHT>(simd, columns, chain.reflectors, identity);
            }
        }
        if is_packed {
            copy_matrix(rows, packed.read());
        }
    }
}

/// Asks for share `k` of `count` of a strip's cache lines, but for those that the strip above has too.
#[inline(always)]
fn prefetch_share<T: Scalar, S: Simd>(
    simd: S,
    strip: MatrixMut<T>,
    transposed: bool,
    k: usize,
    count: usize,
) {
    let per_line = CACHE_LINE / size_of::<T::Real>();
    let prefetch = |at: Cursor<T>| {
        simd.prefetch(at.re());
        if T::IS_COMPLEX {
            simd.prefetch(at.im());
        }
    };
    if transposed {
        for i in (k..strip.rows()).step_by(count) {
            for line in 0..=strip.cols() / per_line {
                prefetch(strip.cursor(i, 0).add(line * per_line));
            }
        }
    } else {
        for j in (k..strip.cols()).step_by(count) {
            for line in 1..=strip.rows().div_ceil(per_line) {
                prefetch(strip.cursor(0, j).add(line * per_line - 1));
            }
        }
    }
}

/// The same result, bit for bit, without memory.
#[inline(always)]
fn in_place<T: Scalar, S: Simd>(simd: S, a: MatrixMut<T>, chains: &[Chain<T>], transposed: bool) {
    for chain in chains {
        for (k, reflector) in (chain.first..).zip(chain.reflectors) {
            let columns = a.block(.., k..a.cols().min(k + 3));
            if transposed {
                reflector.apply_left(simd, columns.transposed());
            } else {
                reflector.apply_right(simd, columns);
            }
        }
    }
}
