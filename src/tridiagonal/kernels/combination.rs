//! Replaces scattered columns of a matrix by linear combinations of them, in place.
//!
//! This is a matrix product in many small parts, each of which may use the results of earlier ones.
//! `gemm` would need the columns gathered, and would pack them again for each part. Here a block of
//! rows is packed once, stays in the cache for all parts, and goes straight to its columns.

use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::blas::vector::inline::prefetch_column;
use crate::matrix::{Cursor, Error, MatrixMut, Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::simd::strip::Strip;
use crate::simd::{Lanes, Simd, Span, padded, with_height, with_simd};
use crate::tuning::tridiagonal::{COMBINED_ROWS, COMBINED_TASKS};

/// A tile of sums is this many registers tall and columns wide, as in `gemm` with 16 registers.
pub const TILE: (usize, usize) = (2, 6);
/// How far ahead of the packing its columns are prefetched.
const COLUMNS_AHEAD: usize = 3;

/// How many combinations have their coefficients side by side: whole registers and whole tiles.
pub fn group_size<R: Real>() -> usize {
    TILE.1 / 2 * padded::<R>(2)
}

/// Some combinations of the same terms. The terms are numbered: first the given columns, then those
/// that are kept.
pub struct Combinations<'a, R> {
    pub terms: [Range<usize>; 3],
    /// For each [group](group_size) of combinations and each term, the coefficients of the group.
    pub coefficients: &'a [R],
    pub target: Target<'a>,
}

/// Where combinations go.
pub enum Target<'a> {
    /// They are kept as these terms of later ones.
    Terms(Range<usize>),
    /// They overwrite these columns of the matrix.
    Columns(&'a [usize]),
}

/// What is done to each row of a matrix.
#[derive(Clone, Copy)]
pub struct Product<'a, R> {
    /// The columns whose old entries are the first terms.
    pub given: &'a [usize],
    /// How many more terms are kept.
    pub kept: usize,
    pub parts: usize,
    pub part: &'a (dyn Fn(usize) -> Combinations<'a, R> + Sync),
    /// The multiply-adds for each row.
    pub work: usize,
}

impl<R: Real> Product<'_, R> {
    /// Without memory, some rows of `q` are left as they were.
    pub fn apply(self, q: MatrixMut<R>, ws: &Workspace) -> Result {
        let work = self.work.saturating_mul(q.rows());
        if !ws.would_share(work) {
            return self.apply_by_blocks(q, &ws.scope());
        }
        let height = q.rows().div_ceil(COMBINED_TASKS).next_multiple_of(COMBINED_ROWS);
        let was_refused = AtomicBool::new(false);
        ws.for_column_blocks(q.transposed(), height, work, |_, rows, ws| {
            let outcome = self.apply_by_blocks(rows.transposed(), ws);
            was_refused.fetch_or(outcome.is_err(), Ordering::Relaxed);
        });
        if was_refused.into_inner() { Err(Error::OutOfMemory) } else { Ok(()) }
    }

    fn apply_by_blocks(self, q: MatrixMut<R>, ws: &Workspace) -> Result {
        with_simd!(q.has_contiguous_columns(), |simd| {
            let (step, terms) = (TILE.0 * simd.lanes::<R>(), self.given.len() + self.kept);
            let cols = q.rows().min(COMBINED_ROWS).div_ceil(step) * terms;
            // SAFETY: `pack` writes all of each strip that is then read.
            let room = unsafe { ws.uninit_matrix::<R>(step * cols, 1) }?;
            let packed = room.column(0).as_matrix(step, cols);
            for first in (0..q.rows()).step_by(COMBINED_ROWS) {
                let rows = q.block(first..q.rows().min(first + COMBINED_ROWS), ..);
                self.pack(simd, packed, rows);
                for part in (0..self.parts).map(self.part) {
                    for (k, i) in (0..rows.rows()).step_by(step).enumerate() {
                        let strip = packed.block(.., k * terms..(k + 1) * terms);
                        let to = rows.block(i..rows.rows().min(i + step), ..);
                        with_height!(to.rows().div_ceil(simd.lanes::<R>()), [1], 2, |HEIGHT| {
                            simd.vectorize(
                                #[inline(always)]
                                || part.form::<_, HEIGHT>(simd, &strip, &to),
                            )
                        });
                    }
                }
            }
            Ok(())
        })
    }

    /// Copies the given columns of `rows` to strips as tall as a tile, one after another.
    #[inline(always)]
    fn pack<S: Simd>(self, simd: S, packed: MatrixMut<R>, rows: MatrixMut<R>) {
        let (step, terms) = (TILE.0 * simd.lanes::<R>(), self.given.len() + self.kept);
        let (whole, strips) = (rows.rows() / step, rows.rows().div_ceil(step));
        for (term, &column) in self.given.iter().enumerate() {
            if let Some(&ahead) = self.given.get(term + COLUMNS_AHEAD) {
                prefetch_column(simd, rows.read(), ahead);
            }
            let from = rows.column(column);
            for k in 0..whole {
                Strip::<R, S, { TILE.0 }>::load(simd, from.part(k * step..))
                    .store(packed.column(k * terms + term));
            }
            if whole < strips {
                let (from, to) = (from.part(whole * step..), packed.column(whole * terms + term));
                for i in (0..TILE.0).map(|v| v * simd.lanes::<R>()) {
                    let span = Span::partial(simd, i.min(from.len())..from.len());
                    Span::full(simd, i).store(to, span.load(from));
                }
            }
        }
        for k in 0..strips {
            packed.block(.., k * terms + self.given.len()..(k + 1) * terms).fill(R::ZERO);
        }
    }
}

impl<R: Real> Combinations<'_, R> {
    /// Those of one packed `strip`, whose rows of the matrix, `to`, fill `HEIGHT` registers.
    #[inline(always)]
    fn form<S: Simd, const HEIGHT: usize>(&self, simd: S, strip: &MatrixMut<R>, to: &MatrixMut<R>) {
        let (strip, to, lanes) = (*strip, *to, simd.lanes::<R>());
        let (step, group) = (TILE.0 * lanes, group_size::<R>());
        let depth: usize = self.terms.iter().map(Range::len).sum();
        let count = match &self.target {
            Target::Terms(terms) => terms.len(),
            Target::Columns(columns) => columns.len(),
        };
        assert!(strip.has_contiguous_columns() && strip.col_stride() == step as isize);
        assert!(strip.rows() == step && self.terms.iter().all(|run| run.end <= strip.cols()));
        assert!(self.coefficients.len() >= count.next_multiple_of(group) * depth);
        // If the compiler knew their number it would write out a loop for each, and spill the sums.
        let runs = std::hint::black_box(&self.terms[..]);
        let (mut first, mut within) = (0, 0);
        while first < count {
            let mut sums = [Strip::<R, S, HEIGHT>([simd.zero(); HEIGHT]); TILE.1];
            let mut row =
                self.coefficients.as_ptr().wrapping_add((first - within) * depth + within);
            for run in runs {
                let mut column: Cursor<R> = strip.cursor(0, 0).add(run.start * step);
                for _ in run.clone() {
                    let mut term = [simd.zero::<R>(); HEIGHT];
                    for (v, register) in term.iter_mut().enumerate() {
                        // SAFETY: the run lies in the strip, whose columns have `TILE.0` registers.
                        *register = unsafe { Lanes::load(simd, column.add(v * lanes)) };
                    }
                    for (j, sum) in sums.iter_mut().enumerate() {
                        // SAFETY: the tile lies in a group, which has a row for each term.
                        let coefficient = simd.splat(unsafe { row.add(j).read() });
                        for (sum, register) in sum.0.iter_mut().zip(term) {
                            *sum = register.mul_add(coefficient, *sum);
                        }
                    }
                    (column, row) = (column.add(step), row.wrapping_add(group));
                }
            }
            for (j, sum) in sums.into_iter().enumerate() {
                match &self.target {
                    _ if first + j >= count => {}
                    Target::Terms(terms) => sum.store(strip.column(terms.start + first + j)),
                    Target::Columns(columns) => store(sum, to.column(columns[first + j])),
                }
            }
            first += TILE.1;
            within = if within + TILE.1 < group { within + TILE.1 } else { 0 };
        }
    }
}

/// Stores a strip in a column that may end within its last register.
#[inline(always)]
fn store<R: Real, S: Simd, const HEIGHT: usize>(strip: Strip<R, S, HEIGHT>, to: VectorMut<R>) {
    let (simd, lanes) = (strip.simd(), Lanes::<R, S>::COUNT);
    if to.len() == HEIGHT * lanes {
        return strip.store(to);
    }
    for v in 0..HEIGHT - 1 {
        Span::full(simd, v * lanes).store(to, strip.0[v]);
    }
    Span::partial(simd, (HEIGHT - 1) * lanes..to.len()).store(to, strip.0[HEIGHT - 1]);
}
