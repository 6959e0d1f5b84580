//! Cuts a real product into cache-sized blocks, and packs those that gain from it.

use std::mem::MaybeUninit;
use std::ops::Range;

use super::tile::{COLUMNS, LEAST_TILE_ROWS, Tile, tile_rows};
use crate::blas::vector::copy_matrix;
use crate::matrix::{Cursor, Matrix, MatrixMut, Part, Real};
use crate::runtime::threads::Tiles;
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::simd::{Lanes, Simd, Span, with_simd};
use crate::tuning::blas::{GEMM_DEPTH, GEMM_ROWS, GEMM_UNPACKED_ENTRIES};

/// Columns of C in one task, when the rows alone give too few tasks.
const TASK_COLUMNS: usize = 32 * COLUMNS;
/// Up to this many columns of B, packing A costs more than it saves.
const UNPACKED_COLUMNS: usize = 2 * COLUMNS;
/// How far ahead of the packing its columns are prefetched.
const COLUMNS_AHEAD: isize = 4;

/// C ← sign·A·B in `part`, added to the old C if `keep`. C has contiguous columns.
#[derive(Clone, Copy)]
pub struct Product<'a, R: Real> {
    pub c: MatrixMut<'a, R>,
    /// Where `c` starts in the whole product, of which it may be a block.
    pub corner: (usize, usize),
    pub part: Part,
    pub keep: bool,
    pub sign: R,
    pub a: Matrix<'a, R>,
    pub b: Matrix<'a, R>,
}

impl<R: Real> Product<'_, R> {
    pub fn run(self, ws: &Workspace) {
        let (m, n) = (self.c.rows(), self.c.cols());
        let work = (m * n).saturating_mul(self.a.cols());
        if !ws.would_share(work) {
            return self.run_block(ws);
        }
        let width = if m >= 8 * GEMM_ROWS { n } else { even_share(n, TASK_COLUMNS, COLUMNS) };
        let height = if width == n && m < 4 * GEMM_ROWS { GEMM_ROWS / 4 } else { GEMM_ROWS };
        let tiles = Tiles { matrices: &[self.c], height, width };
        let Self { part, keep, sign, .. } = self;
        ws.split(tiles.count(), tiles, (self.a, self.b), work, |_, (corner, c), (a, b), ws| {
            Product { c, corner, part, keep, sign, a, b }.run_block(ws);
        });
    }

    fn run_block(self, ws: &Workspace) {
        let (top, left) = self.corner;
        let (rows, cols) = (top..top + self.c.rows(), left..left + self.c.cols());
        let ws = &ws.scope();
        let (inner, depth) = (self.a.cols(), even_share(self.a.cols(), GEMM_DEPTH, 8));
        let in_place = self.a.has_contiguous_columns()
            && (cols.len() <= UNPACKED_COLUMNS || self.a.rows() * inner <= GEMM_UNPACKED_ENTRIES);
        let height = rows.len().next_multiple_of(SMALL_ORDER).min(GEMM_ROWS);
        // SAFETY: `pack` writes every entry that a tile reads.
        let buffer = (!in_place).then(|| unsafe { ws.uninit_matrix::<R>(height * depth, 1) });
        for k in (0..inner).step_by(depth) {
            let terms = k..inner.min(k + depth);
            let slab = Self {
                a: self.a.block(.., terms.clone()),
                b: self.b.block(terms, ..),
                keep: self.keep || k > 0,
                ..self
            };
            let (rows, cols) = (rows.clone(), cols.clone());
            match buffer {
                Some(Ok(buffer)) => slab.run_slab(rows, cols, Some((buffer.cursor(0, 0), height))),
                _ if self.a.has_contiguous_columns() => slab.run_slab(rows, cols, None),
                _ => slab.run_slab_on_stack(rows, cols),
            }
        }
    }

    #[cold]
    #[inline(never)]
    fn run_slab_on_stack(self, rows: Range<usize>, cols: Range<usize>) {
        const HEIGHT: usize = 4;
        let mut buffer = [const { MaybeUninit::<R>::uninit() }; HEIGHT * GEMM_DEPTH];
        self.run_slab(rows, cols, Some((Cursor::real(buffer.as_mut_ptr().cast()), HEIGHT)));
    }

    /// A product of depth up to [`GEMM_DEPTH`]. `buffer` is for that many rows of A, if they are packed.
    fn run_slab(self, rows: Range<usize>, cols: Range<usize>, buffer: Option<(Cursor<R>, usize)>) {
        let height = buffer.map_or(GEMM_ROWS, |(_, height)| height);
        for i in rows.clone().step_by(height) {
            let rows = i..rows.end.min(i + height);
            let cols = match self.part {
                Part::Lower => cols.start..cols.end.min(rows.end),
                // Tiles lie where they would in any other cut, and so leave out the same terms.
                Part::Upper => cols.start.max(i - i % COLUMNS)..cols.end,
                _ => cols.clone(),
            };
            if !cols.is_empty() {
                with_simd!(|simd| self.run_tiles(simd, rows, cols, buffer));
            }
        }
    }

    #[inline(always)]
    fn run_tiles<S: Simd>(
        self,
        simd: S,
        rows: Range<usize>,
        cols: Range<usize>,
        buffer: Option<(Cursor<R>, usize)>,
    ) {
        let (depth, step) = (self.a.cols(), tile_rows::<R, S>());
        // The strip of A for the tile that starts at row i, and where it is packed.
        let strip = |i: usize| self.a.block(i..rows.end.min(i + step), ..);
        let packed = |i: usize| {
            buffer.map(|(buffer, height)| {
                let (start, stride) = (buffer.add((i - rows.start) * depth), step.min(height));
                // SAFETY: the buffer holds `height` rows of this depth, a strip after each other.
                unsafe { MatrixMut::from_raw(start, strip(i).rows(), depth, 1, stride as isize) }
            })
        };
        let mut done = rows.start;
        if let Some((buffer, _)) =
            buffer.filter(|&(_, height)| height >= step && self.a.has_contiguous_columns())
        {
            done += rows.len() - rows.len() % step;
            // SAFETY: the buffer holds `height` rows of this depth.
            unsafe { pack_strips(simd, buffer, self.a.block(rows.start..done, ..)) };
        }
        for i in (done..rows.end).step_by(step) {
            if let Some(to) = packed(i) {
                copy_matrix(to, strip(i));
            }
        }
        let mut terms_of_strips = [(0_u16, 0_u16); GEMM_ROWS / LEAST_TILE_ROWS];
        for (terms, i) in terms_of_strips.iter_mut().zip(rows.clone().step_by(step)) {
            let Range { start, end } = envelope(packed(i).map_or(strip(i), MatrixMut::read));
            *terms = (start as u16, end as u16);
        }
        let mut sliver = [const { MaybeUninit::<R>::uninit() }; SLIVER_STEP * GEMM_DEPTH];
        for j in cols.clone().step_by(COLUMNS) {
            let mut b = self.b.block(.., j..cols.end.min(j + COLUMNS));
            let outer = envelope(b.transposed());
            if outer.is_empty() && self.keep {
                continue;
            }
            if b.col_stride() == 1 && b.row_stride() > SMALL_ORDER as isize && rows.len() > step {
                b = gather_rows(simd, b, &mut sliver);
            }
            for (&(start, end), i) in terms_of_strips.iter().zip(rows.clone().step_by(step)) {
                let start = outer.start.max(start.into());
                let terms = start..outer.end.min(end.into()).max(start);
                if terms.is_empty() && self.keep {
                    continue;
                }
                let a = packed(i).map_or(strip(i), MatrixMut::read).block(.., terms.clone());
                let (row, col) = (i - self.corner.0, j - self.corner.1);
                let tile = Tile {
                    c: self.c.block(row..row + a.rows(), col..col + b.cols()),
                    part: self.part,
                    diagonal: j as isize - i as isize,
                    keep: self.keep,
                    sign: self.sign,
                    a,
                    b: b.block(terms, ..),
                };
                tile.run(simd);
            }
        }
    }
}

/// The columns of `a` from the first to the last that is not zero.
#[inline(always)]
fn envelope<R: Real>(a: Matrix<R>) -> Range<usize> {
    #[inline(never)]
    fn search<R: Real>(a: Matrix<R>) -> Range<usize> {
        // A sum of magnitudes needs no branch for each entry, and keeps a NaN.
        let is_used =
            |&j: &usize| a.column(j).iter().fold(R::ZERO, |sum, x| sum + x.abs()) != R::ZERO;
        let end = (0..a.cols()).rfind(is_used).map_or(0, |last| last + 1);
        (0..end).find(is_used).unwrap_or(0)..end
    }
    let is_full = a.get(0, 0) != R::ZERO && a.get(0, a.cols() - 1) != R::ZERO;
    if is_full { 0..a.cols() } else { search(a) }
}

/// Copies whole strips of contiguous columns, one strip after another. It reads a column at a time,
/// as the processor's prefetcher expects.
///
/// # Safety
/// `buffer` must be valid for writing as many entries as `a` has.
#[inline(always)]
unsafe fn pack_strips<R: Real, S: Simd>(simd: S, buffer: Cursor<R>, a: Matrix<R>) {
    let (step, lanes) = (tile_rows::<R, S>(), simd.lanes::<R>());
    assert!(a.has_contiguous_columns() && a.rows().is_multiple_of(step));
    for k in 0..a.cols() {
        for i in (0..a.rows() / step).map(|strip| strip * step) {
            for v in (0..step / lanes).map(|register| register * lanes) {
                let (from, to) =
                    (a.cursor(0, k).add(i + v), buffer.add(i * a.cols() + k * step + v));
                simd.prefetch(from.offset(COLUMNS_AHEAD * a.col_stride()).re());
                // SAFETY: the register lies in column k, and its place in the buffer.
                unsafe { Lanes::load(simd, from).store(to) };
            }
        }
    }
}

/// Entries from one gathered row of B to the next.
const SLIVER_STEP: usize = COLUMNS.next_power_of_two();

/// Copies rows of B that lie far apart, and so would evict each other from the cache.
#[inline(always)]
fn gather_rows<'a, R: Real, S: Simd>(
    simd: S,
    b: Matrix<R>,
    buffer: &'a mut [MaybeUninit<R>; SLIVER_STEP * GEMM_DEPTH],
) -> Matrix<'a, R> {
    assert!(b.rows() <= GEMM_DEPTH && b.cols() <= SLIVER_STEP);
    let start = Cursor::real(buffer.as_mut_ptr().cast());
    // SAFETY: the buffer is large enough, and the entries that are returned are written first.
    let to = unsafe { MatrixMut::from_raw(start, b.rows(), SLIVER_STEP, SLIVER_STEP as isize, 1) };
    for j in (0..b.cols()).step_by(simd.lanes::<R>()) {
        // Whole stores are faster than masked ones, and the rows have buffer for them.
        let (load, store) = (Span::partial(simd, j..b.cols()), Span::partial(simd, j..SLIVER_STEP));
        for k in 0..b.rows() {
            if simd.lanes::<R>() <= SLIVER_STEP {
                Span::full(simd, j).store(to.row(k), load.load(b.row(k)));
            } else {
                store.store(to.row(k), load.load(b.row(k)));
            }
        }
    }
    to.block(.., ..b.cols()).read()
}

/// The size, a multiple of `unit`, that cuts `total` into the fewest near-equal pieces of up to
/// `most`.
fn even_share(total: usize, most: usize, unit: usize) -> usize {
    total.div_ceil(total.div_ceil(most)).next_multiple_of(unit).min(total)
}
