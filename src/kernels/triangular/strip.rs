//! X·T⁻¹ and X·T for a small triangle, with a row of X in each vector lane.

use std::mem::MaybeUninit;

use super::{LEAF_ORDER, Operation, Triangle};
use crate::kernels::transpose::from_rows;
use crate::kernels::vector::{copy_matrix, inline};
use crate::matrix::simd::{Lanes, Simd, Span, with_simd};
use crate::matrix::{Cursor, Matrix, MatrixMut, Part, Real};

/// Columns of X that are summed together in registers.
const GROUP: usize = 4;
/// The most rows in a strip.
const STRIP_ROWS: usize = 32;

/// Room for a strip, on cache lines.
#[repr(align(64))]
struct Room<R>([MaybeUninit<R>; STRIP_ROWS * LEAF_ORDER]);

pub(super) fn apply<R: Real>(triangle: Triangle<R>, operation: Operation, x: MatrixMut<R>) {
    let n = triangle.order();
    assert!(n <= LEAF_ORDER && x.cols() == n);
    let mut room = Room([const { MaybeUninit::<R>::uninit() }; STRIP_ROWS * LEAF_ORDER]);
    let start = Cursor::real(room.0.as_mut_ptr().cast());
    // SAFETY: the room has this shape, and `run` writes each cell before it is read.
    let room = unsafe { MatrixMut::from_raw(start, STRIP_ROWS, n, 1, STRIP_ROWS as isize) };

    // A lower triangle is an upper one when rows and columns are counted from the end.
    let (mut upper, mut diagonal, mut columns) = (triangle.cells, triangle.diagonal, room);
    if triangle.part == Part::Lower {
        upper = upper.reversed_columns().transposed();
        upper = upper.reversed_columns().transposed();
        (diagonal, columns) = (diagonal.reversed(), room.reversed_columns());
    }
    let mut weights = [R::ZERO; LEAF_ORDER];
    for (weight, entry) in weights.iter_mut().zip(diagonal.iter()) {
        *weight = match operation {
            Operation::Solve => R::ONE / entry,
            Operation::Multiply => entry,
        };
    }
    let strip = Strip {
        operation,
        upper,
        weights: &weights,
        columns,
    };
    with_simd!(|simd| strip.run(simd, x, room));
}

struct Strip<'a, R: Real> {
    operation: Operation,
    upper: Matrix<'a, R>,
    /// The diagonal, or its reciprocals for a solve.
    weights: &'a [R; LEAF_ORDER],
    /// Some rows of X, with the columns in the order of those of `upper`.
    columns: MatrixMut<'a, R>,
}

impl<R: Real> Strip<'_, R> {
    #[inline(always)]
    fn run<S: Simd>(&self, simd: S, x: MatrixMut<R>, room: MatrixMut<R>) {
        let lanes = simd.lanes::<R>();
        let most = STRIP_ROWS.min(S::REGISTERS / (2 * GROUP) * lanes);
        for i in (0..x.rows()).step_by(most) {
            let rows = x.block(i..x.rows().min(i + most), ..);
            let (copy, height) = (room.block(..rows.rows(), ..), rows.rows().div_ceil(lanes));
            if !rows.rows().is_multiple_of(lanes) {
                for j in 0..room.cols() {
                    Span::full(simd, (height - 1) * lanes).store(room.column(j), simd.zero());
                }
            }
            copy_strip(simd, copy, rows.read());
            match height {
                1 => self.sweep::<S, 1>(simd),
                3 if most > 2 * lanes => self.sweep::<S, 3>(simd),
                4 if most > 2 * lanes => self.sweep::<S, 4>(simd),
                _ => self.sweep::<S, 2>(simd),
            }
            copy_strip(simd, rows, copy.read());
        }
    }

    /// The columns that fill no group are the first, which depend on the fewest others.
    #[inline(always)]
    fn sweep<S: Simd, const HEIGHT: usize>(&self, simd: S) {
        let (groups, single) = (self.upper.cols() / GROUP, self.upper.cols() % GROUP);
        if self.operation == Operation::Solve {
            for j in 0..single {
                self.group::<S, HEIGHT, 1, true>(simd, j);
            }
            for k in 0..groups {
                self.group::<S, HEIGHT, GROUP, true>(simd, single + k * GROUP);
            }
        } else {
            for k in (0..groups).rev() {
                self.group::<S, HEIGHT, GROUP, false>(simd, single + k * GROUP);
            }
            for j in (0..single).rev() {
                self.group::<S, HEIGHT, 1, false>(simd, j);
            }
        }
    }

    /// Finishes `WIDTH` columns from `first` on, each of `HEIGHT` registers.
    #[inline(always)]
    fn group<S: Simd, const HEIGHT: usize, const WIDTH: usize, const SOLVE: bool>(
        &self,
        simd: S,
        first: usize,
    ) {
        let (lanes, x, upper) = (simd.lanes::<R>(), self.columns, self.upper);
        assert!(first + WIDTH <= x.cols() && x.cols() == upper.cols());
        assert!(HEIGHT * lanes <= x.rows() && x.has_contiguous_columns());
        let weights = &self.weights[first..first + WIDTH];
        let mut sums = [[simd.zero::<R>(); HEIGHT]; WIDTH];
        // SAFETY: by the assertions, columns below `first + WIDTH` and their registers are inside
        // the strip, and the entries read are strictly inside the triangle.
        unsafe {
            for i in 0..first {
                let mut earlier = [simd.zero::<R>(); HEIGHT];
                for (v, earlier) in earlier.iter_mut().enumerate() {
                    *earlier = Lanes::load(simd, x.cursor(0, i).add(v * lanes));
                }
                for (j, sums) in sums.iter_mut().enumerate() {
                    let entry = simd.splat(upper.cursor(i, first + j).read());
                    for v in 0..HEIGHT {
                        sums[v] = earlier[v].mul_add(entry, sums[v]);
                    }
                }
            }
            for j in 0..WIDTH {
                let weight = simd.splat(weights[j]);
                let mut passed_on = [simd.zero::<R>(); HEIGHT];
                for v in 0..HEIGHT {
                    let at = x.cursor(0, first + j).add(v * lanes);
                    passed_on[v] = Lanes::load(simd, at);
                    if SOLVE {
                        passed_on[v] = (passed_on[v] - sums[j][v]) * weight;
                        passed_on[v].store(at);
                    } else {
                        passed_on[v].mul_add(weight, sums[j][v]).store(at);
                    }
                }
                for (k, sums) in sums.iter_mut().enumerate() {
                    if k > j {
                        let entry = simd.splat(upper.cursor(first + j, first + k).read());
                        for v in 0..HEIGHT {
                            sums[v] = passed_on[v].mul_add(entry, sums[v]);
                        }
                    }
                }
            }
        }
    }
}

#[inline(always)]
fn copy_strip<R: Real, S: Simd>(simd: S, to: MatrixMut<R>, from: Matrix<R>) {
    let (to, from) = if to.has_contiguous_columns() {
        (to, from)
    } else {
        (to.transposed(), from.transposed())
    };
    if to.has_contiguous_columns() && from.has_contiguous_columns() {
        inline::copy_part(simd, to, R::ONE, from, Part::Full);
    } else if to.has_contiguous_columns() && from.col_stride() == 1 {
        from_rows(simd, to, R::ONE, from, Part::Full);
    } else {
        copy_matrix(to, from);
    }
}
