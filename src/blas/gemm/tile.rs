//! The innermost loop of the product: a tile of C held in registers.

use crate::matrix::{Cursor, Matrix, MatrixMut, Part, Real};
use crate::simd::{Lanes, Mask, Simd};

/// Columns of a full tile.
pub const COLUMNS: usize = 6;

/// Terms that are written out in the loop over contiguous columns of B.
const UNROLLED: usize = 4;

/// Rows of a full tile, whose sums fill three quarters of the registers. In double precision a tile is
/// 32×6 with AVX-512, 8×6 with AVX2 or NEON, and 4×6 in portable code.
pub const fn tile_rows<R: Real, S: Simd>() -> usize {
    let rows = S::REGISTERS / 8 * Lanes::<R, S>::COUNT;
    assert!(rows >= LEAST_TILE_ROWS);
    if rows > 32 { 32 } else { rows }
}

pub const LEAST_TILE_ROWS: usize = 4;

/// C ← sign·A·B, added to the old C if `keep`. A and C have contiguous columns.
#[derive(Clone, Copy)]
pub struct Tile<'a, R: Real> {
    pub c: MatrixMut<'a, R>,
    pub part: Part,
    /// The row of the tile at which the whole matrix's diagonal meets the tile's first column.
    pub diagonal: isize,
    pub keep: bool,
    pub sign: R,
    pub a: Matrix<'a, R>,
    pub b: Matrix<'a, R>,
}

impl<R: Real> Tile<'_, R> {
    #[inline(always)]
    pub fn run<S: Simd>(mut self, simd: S) {
        let (rows, cols) = (self.c.rows() as isize, self.c.cols() as isize);
        let (above, below) = (self.diagonal >= rows - 1, self.diagonal + cols <= 1);
        match self.part {
            Part::Lower if self.diagonal >= rows => return,
            Part::Upper if self.diagonal + cols <= 0 => return,
            Part::Lower if below => self.part = Part::Full,
            Part::Upper if above => self.part = Part::Full,
            _ => {}
        }
        let lanes = simd.lanes::<R>();
        match self.c.rows().div_ceil(lanes) {
            1 => self.with_height::<S, 1>(simd),
            3 if tile_rows::<R, S>() > 2 * lanes => self.with_height::<S, 3>(simd),
            4 if tile_rows::<R, S>() > 2 * lanes => self.with_height::<S, 4>(simd),
            _ => self.with_height::<S, 2>(simd),
        }
    }

    #[inline(always)]
    fn with_height<S: Simd, const HEIGHT: usize>(self, simd: S) {
        let whole = self.c.rows() == HEIGHT * simd.lanes::<R>() && self.part == Part::Full;
        match self.c.cols() {
            COLUMNS if whole => self.sum::<S, HEIGHT, COLUMNS, true>(simd),
            1 | 2 => self.sum::<S, HEIGHT, 2, false>(simd),
            3 | 4 => self.sum::<S, HEIGHT, 4, false>(simd),
            _ => self.sum::<S, HEIGHT, COLUMNS, false>(simd),
        }
    }

    /// `HEIGHT` registers by up to `WIDTH` columns; `WHOLE` if all those entries are wanted.
    #[inline(always)]
    fn sum<S: Simd, const HEIGHT: usize, const WIDTH: usize, const WHOLE: bool>(self, simd: S) {
        let Self { c, a, b, .. } = self;
        let (lanes, rows, cols) = (simd.lanes::<R>(), c.rows(), c.cols());
        assert!(a.has_contiguous_columns() && c.has_contiguous_columns());
        assert!(a.rows() == rows && b.cols() == cols && a.cols() == b.rows());
        assert!(rows.div_ceil(lanes) == HEIGHT && (1..=WIDTH).contains(&cols));

        let last = Mask::of_range(simd, 0..rows - (HEIGHT - 1) * lanes);
        // Missing columns repeat the last one, and are not stored.
        let across: [isize; WIDTH] =
            std::array::from_fn(|j| j.min(cols - 1) as isize * b.col_stride());
        if self.keep {
            for j in 0..cols {
                for i in (0..HEIGHT * lanes).step_by(64 / size_of::<R>()) {
                    simd.prefetch(c.cursor(i, j).re());
                }
            }
        }
        let mut terms = Terms {
            sums: [[simd.zero::<R>(); HEIGHT]; WIDTH],
            column: a.cursor(0, 0),
            column_stride: a.col_stride(),
            last: (!WHOLE).then_some(last),
            row: b.cursor(0, 0),
        };
        // With few registers a term is so short that stepping through B by strides would hold it up.
        let (depth, is_short) = (a.cols(), const { WHOLE && S::REGISTERS < 32 });
        // Given several terms, the compiler's schedule for AArch64 spills the sums.
        let is_unrolled = is_short && !cfg!(target_arch = "aarch64");
        // SAFETY: each branch adds `depth` terms, with B's strides.
        unsafe {
            if is_unrolled && b.row_stride() == 1 {
                for _ in 0..depth / UNROLLED {
                    terms.add(simd, UNROLLED, 1, across);
                }
                terms.add(simd, depth % UNROLLED, 1, across);
            } else if is_short && b.col_stride() == 1 {
                terms.add(simd, depth, b.row_stride(), std::array::from_fn(|j| j as isize));
            } else {
                terms.add(simd, depth, b.row_stride(), across);
            }
        }

        let (sign, zero) = (simd.splat(self.sign), simd.zero());
        for (j, sums) in terms.sums.iter().enumerate() {
            let wanted = if WHOLE { 0 } else { self.wanted_rows(j) };
            for (v, sum) in sums.iter().enumerate() {
                let at = c.cursor(0, j).add(v * lanes);
                let mask = Mask::from_bits(simd, wanted >> (v * lanes));
                // SAFETY: the tile is whole, or the mask holds only its wanted entries.
                unsafe {
                    if WHOLE {
                        let old = if self.keep { Lanes::load(simd, at) } else { zero };
                        sum.mul_add(sign, old).store(at);
                    } else if j < cols {
                        let old = if self.keep { Lanes::load_masked(at, mask) } else { zero };
                        sum.mul_add(sign, old).store_masked(at, mask);
                    }
                }
            }
        }
    }

    /// A bit for each row of column `j` that is in the part.
    #[inline(always)]
    fn wanted_rows(self, j: usize) -> u32 {
        let rows = self.c.rows() as isize;
        let below = |row: isize| ((1_u64 << row.clamp(0, rows)) - 1) as u32;
        match self.part {
            Part::Lower => below(rows) & !below(self.diagonal + j as isize),
            Part::Upper => below(self.diagonal + j as isize + 1),
            _ => below(rows),
        }
    }
}

/// A tile's sums, and the next column of A and row of B.
struct Terms<R: Real, S: Simd, const HEIGHT: usize, const WIDTH: usize> {
    sums: [[Lanes<R, S>; HEIGHT]; WIDTH],
    column: Cursor<R>,
    column_stride: isize,
    /// The rows of A in a column's last register, unless it is full.
    last: Option<Mask<R, S>>,
    row: Cursor<R>,
}

impl<R: Real, S: Simd, const HEIGHT: usize, const WIDTH: usize> Terms<R, S, HEIGHT, WIDTH> {
    /// Adds `count` terms. B's rows are `down` apart, and `across` leads to its columns.
    ///
    /// # Safety
    /// So many columns of A and rows of B must be left.
    #[inline(always)]
    unsafe fn add(&mut self, simd: S, count: usize, down: isize, across: [isize; WIDTH]) {
        for k in 0..count as isize {
            let mut left = [simd.zero::<R>(); HEIGHT];
            for (v, left) in left.iter_mut().enumerate() {
                let from = self.column.add(v * simd.lanes::<R>());
                // SAFETY: this is a column of A, and the mask ends where it does.
                *left = unsafe {
                    match self.last {
                        Some(last) if v + 1 == HEIGHT => Lanes::load_masked(from, last),
                        _ => Lanes::load(simd, from),
                    }
                };
            }
            for (j, sums) in self.sums.iter_mut().enumerate() {
                // SAFETY: this is a row of B, and the offset that of one of its columns.
                let right = simd.splat(unsafe { self.row.offset(k * down + across[j]).read() });
                for v in 0..HEIGHT {
                    sums[v] = left[v].mul_add(right, sums[v]);
                }
            }
            self.column = self.column.offset(self.column_stride);
        }
        self.row = self.row.offset(count as isize * down);
    }
}
