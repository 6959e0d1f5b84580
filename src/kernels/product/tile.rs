//! The innermost loop of the product: a tile of C held in registers.

use crate::matrix::simd::{Lanes, Mask, Simd};
use crate::matrix::{Matrix, MatrixMut, Part, Real};

/// Columns of a full tile.
pub const COLUMNS: usize = 6;

/// Rows of a full tile, whose sums fill three quarters of the registers.
pub const fn tile_rows<R: Real, S: Simd>() -> usize {
    let rows = S::REGISTERS / 8 * Lanes::<R, S>::COUNT;
    if rows > 32 { 32 } else { rows }
}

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

    /// `HEIGHT` registers by up to `WIDTH` columns; `WHOLE` if all those cells are wanted.
    #[inline(always)]
    fn sum<S: Simd, const HEIGHT: usize, const WIDTH: usize, const WHOLE: bool>(self, simd: S) {
        let Self { c, a, b, .. } = self;
        let (lanes, rows, cols) = (simd.lanes::<R>(), c.rows(), c.cols());
        assert!(a.has_contiguous_columns() && c.has_contiguous_columns());
        assert!(a.rows() == rows && b.cols() == cols && a.cols() == b.rows());
        assert!(rows.div_ceil(lanes) == HEIGHT && (1..=WIDTH).contains(&cols));

        let last = Mask::of_range(simd, 0..rows - (HEIGHT - 1) * lanes);
        let mut sums = [[simd.zero::<R>(); HEIGHT]; WIDTH];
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
        let (mut column, mut row) = (a.cursor(0, 0), b.cursor(0, 0));
        for _ in 0..a.cols() {
            let mut left = [simd.zero::<R>(); HEIGHT];
            for (v, left) in left.iter_mut().enumerate() {
                // SAFETY: `column` is a column of A, and the mask ends where it does.
                *left = unsafe {
                    if WHOLE || v + 1 < HEIGHT {
                        Lanes::load(simd, column.add(v * lanes))
                    } else {
                        Lanes::load_masked(column.add(v * lanes), last)
                    }
                };
            }
            for j in 0..WIDTH {
                // SAFETY: `row` is a row of B, and the offset that of one of its columns.
                let right = simd.splat(unsafe { row.offset(across[j]).read() });
                for v in 0..HEIGHT {
                    sums[j][v] = left[v].mul_add(right, sums[j][v]);
                }
            }
            (column, row) = (column.offset(a.col_stride()), row.offset(b.row_stride()));
        }

        let (sign, zero) = (simd.splat(self.sign), simd.zero());
        for (j, sums) in sums.iter().enumerate() {
            let wanted = if WHOLE { 0 } else { self.wanted_rows(j) };
            for (v, sum) in sums.iter().enumerate() {
                let at = c.cursor(0, j).add(v * lanes);
                let mask = Mask::from_bits(simd, wanted >> (v * lanes));
                // SAFETY: the tile is whole, or the mask holds only its wanted cells.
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
