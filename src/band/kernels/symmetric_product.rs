//! The pass over the trailing matrix that each panel of a reduction to band form needs: the
//! `syr2k` and `symm` of LAPACK's `sytrd_sy2sb`, fused.
//!
//! The upper triangle is cut into square tiles as wide as the band. Each comes from memory once,
//! prefetched: it takes the update that the panel before put off, and then serves on both sides of
//! the diagonal in the product with this panel's vectors. No tile is packed, and none is partial.

use std::ops::Range;

use crate::blas::transpose::from_rows;
use crate::blas::vector::inline::axpy;
use crate::matrix::{Cursor, Matrix, MatrixMut, Part, Real, Result};
use crate::runtime::Workspace;
use crate::runtime::threads::Ranges;
use crate::simd::{Lanes, Simd, with_simd};
use crate::tuning::blas::MOST_SYMM_SHARES;

/// Cache lines in a column of a tile.
const LINES: usize = 3;
/// Columns of tiles that are taken together, and so share what is read for a row of tiles.
const GROUP: usize = 4;

/// The order of a tile, which every instruction set cuts into whole strips.
pub const fn tile_order<R: Real>() -> usize {
    LINES * 64 / size_of::<R>()
}

/// The upper triangle of `entries` + V·Wᵀ + W·Vᵀ, in whole tiles.
#[derive(Clone, Copy)]
pub struct Deferred<'a, R: Real> {
    pub entries: MatrixMut<'a, R>,
    /// For each row of tiles, its tiles of V and W, side by side.
    pub left: Matrix<'a, R>,
    /// Wᵀ above Vᵀ.
    pub right: Matrix<'a, R>,
}

/// The memory for such passes.
pub struct SymmetricProduct<'a, R: Real> {
    /// The sums of all shares but the first, side by side.
    sums: MatrixMut<'a, R>,
}

/// Columns of tiles in a share. The shares shrink towards the left, so the threads finish together.
fn share_width(tiles: usize) -> usize {
    tiles.div_ceil(MOST_SYMM_SHARES).next_multiple_of(GROUP).max(GROUP)
}

impl<'a, R: Real> SymmetricProduct<'a, R> {
    /// For a matrix of up to this order.
    pub fn new(order: usize, ws: &'a Workspace) -> Result<Self> {
        let sums = ws.matrix(tile_order::<R>(), MOST_SYMM_SHARES / 2 * order)?;
        Ok(Self { sums })
    }

    /// Makes the update of A, and then Y ← X·A for one row of tiles X. The lower triangles of A's
    /// diagonal tiles are overwritten.
    pub fn run(&self, y: MatrixMut<R>, x: Matrix<R>, a: Deferred<R>, ws: &Workspace) {
        let (size, n) = (tile_order::<R>(), x.cols());
        assert!(n.is_multiple_of(size));
        let (tiles, width) = (n / size, share_width(n / size));
        let count = tiles.div_ceil(width);
        let own = |share: usize| tiles.saturating_sub((share + 1) * width)..tiles - share * width;
        let columns = |share: usize| own(share).start * size..own(share).end * size;
        // The first share sums in Y itself.
        let sum = |share: usize| {
            let start = |share: usize| (1..share).map(|before| columns(before).end).sum();
            start(share)..start(share + 1)
        };
        let parts = (
            Ranges::new(y, |share| 0..if share == 0 { n } else { 0 }),
            Ranges::new(self.sums, sum),
            Ranges::new(a.entries, columns),
        );
        let (shared, work) = ((x, a.left, a.right), (2 * size * n).saturating_mul(n));
        ws.split(count, parts, shared, work, |share, (y, sum, entries), (x, left, right), _| {
            let (y, a) = (if share == 0 { y } else { sum }, Deferred { entries, left, right });
            y.fill(R::ZERO);
            with_simd!(|simd| run_share(simd, y, x, a, own(share)));
        });
        with_simd!(|simd| {
            for part in (1..count).map(|share| self.sums.block(.., sum(share))) {
                for j in 0..part.cols() {
                    axpy(simd, y.column(j), R::ONE, part.column(j).read());
                }
            }
        });
    }
}

/// Updates these columns of tiles, and adds to Y what they and their mirror images give to X·A.
/// `a` has the entries of these columns alone.
#[inline(always)]
fn run_share<R: Real, S: Simd>(
    simd: S,
    y: MatrixMut<R>,
    x: Matrix<R>,
    a: Deferred<R>,
    columns: Range<usize>,
) {
    let size = tile_order::<R>();
    let span = |tile: usize| tile * size..(tile + 1) * size;
    for first in columns.clone().step_by(GROUP) {
        let end = columns.end.min(first + GROUP);
        for i in 0..end {
            for j in first.max(i)..end {
                let tile = a.entries.block(span(i), span(j - columns.start));
                if i == j {
                    from_rows(simd, tile, R::ONE, tile.read().transposed(), Part::Lower);
                }
                let left = a.left.block(.., span(2 * i).start..span(2 * i + 1).end);
                let update = (tile, left, a.right.block(.., span(j)));
                let product =
                    |to, from, tile| (y.block(.., span(to)), x.block(.., span(from)), tile);
                // Together they fetch the tile below, and a line more in case it is not aligned.
                let mut ahead = tile.cursor(size, 0);
                for k in 0..if i == j { 2 } else { 3 } {
                    let (sum, left, right) = match k {
                        0 => update,
                        1 => product(j, i, tile.read()),
                        _ => product(i, j, tile.read().transposed()),
                    };
                    let fetched = (ahead, tile.col_stride());
                    // The sums take three quarters of the registers. With 3×4 of sixteen, their
                    // operands would take all the rest, and the compiler spills a sum.
                    if const { S::REGISTERS >= 32 } {
                        gemv::<R, S, 3, 8>(simd, sum, left, right, fetched);
                    } else {
                        gemv::<R, S, 2, 6>(simd, sum, left, right, fetched);
                    }
                    ahead = ahead.add(left.cols() / LINES);
                }
            }
        }
    }
}

/// C ← C + A·B for a tile C and a row of tiles A, `HEIGHT` registers by `WIDTH` columns at a time.
///
/// For each tile of A, a cache line is prefetched from each column of another tile, which is given
/// as its first cell and its stride. A burst of prefetches would hold up the loads.
#[inline(always)]
fn gemv<R: Real, S: Simd, const HEIGHT: usize, const WIDTH: usize>(
    simd: S,
    c: MatrixMut<R>,
    a: Matrix<R>,
    b: Matrix<R>,
    (ahead, stride): (Cursor<R>, isize),
) {
    let (size, lanes, depth) = (tile_order::<R>(), simd.lanes::<R>(), a.cols());
    assert!([c.rows(), c.cols(), a.rows(), b.cols()] == [size; 4] && b.rows() == depth);
    assert!(c.has_contiguous_columns() && a.has_contiguous_columns());
    assert!(size.is_multiple_of(HEIGHT * lanes) && size.is_multiple_of(WIDTH));
    let terms = size / WIDTH;
    for first in (0..size / WIDTH).map(|group| group * WIDTH) {
        for strip in 0..size / (HEIGHT * lanes) {
            let row = |v: usize| (strip * HEIGHT + v) * lanes;
            let mut sums = [[simd.zero::<R>(); HEIGHT]; WIDTH];
            let (mut column, mut entries) = (a.cursor(row(0), 0), b.cursor(0, first));
            // SAFETY: by the assertions, the strips and groups of columns lie inside the matrices,
            // and the rounds take no more terms than there are.
            unsafe {
                for round in 0..depth / terms {
                    let line = ahead.add(round / WIDTH * size / LINES);
                    simd.prefetch(line.offset((first + round % WIDTH) as isize * stride).re());
                    for _ in 0..terms {
                        let mut left = [simd.zero::<R>(); HEIGHT];
                        for (v, left) in left.iter_mut().enumerate() {
                            *left = Lanes::load(simd, column.add(v * lanes));
                        }
                        for (j, sums) in sums.iter_mut().enumerate() {
                            let right = entries.offset(j as isize * b.col_stride()).read();
                            for v in 0..HEIGHT {
                                sums[v] = left[v].mul_add(simd.splat(right), sums[v]);
                            }
                        }
                        column = column.offset(a.col_stride());
                        entries = entries.offset(b.row_stride());
                    }
                }
                for (j, sums) in sums.iter().enumerate() {
                    for (v, &sum) in sums.iter().enumerate() {
                        let at = c.cursor(row(v), first + j);
                        (Lanes::load(simd, at) + sum).store(at);
                    }
                }
            }
        }
    }
}
