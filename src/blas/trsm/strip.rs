//! X·T⁻¹ and X·T for a small triangle, with a row of X in each vector lane.

use std::mem::MaybeUninit;

use super::{LEAF_ORDER, Operation, Triangle};
use crate::blas::transpose::from_rows;
use crate::blas::vector::{copy_matrix, inline};
use crate::matrix::{Cursor, Matrix, MatrixMut, Part, Real};
use crate::simd::{Lanes, Simd, Span, with_simd};

/// Columns of X that are summed together in registers.
const GROUP: usize = 4;
/// The most rows in a strip.
const STRIP_ROWS: usize = LEAF_ORDER;

/// Room for a strip, on cache lines.
#[repr(align(64))]
pub(super) struct Room<R>([MaybeUninit<R>; STRIP_ROWS * LEAF_ORDER]);

impl<R: Real> Room<R> {
    #[inline(always)]
    pub fn new() -> Self {
        Self([const { MaybeUninit::uninit() }; STRIP_ROWS * LEAF_ORDER])
    }

    /// # Safety
    /// No entry may be read before it is written.
    #[inline(always)]
    pub unsafe fn columns(&mut self, count: usize) -> MatrixMut<'_, R> {
        assert!(count <= LEAF_ORDER);
        let start = Cursor::real(self.0.as_mut_ptr().cast());
        // SAFETY: the room is large enough, and is borrowed for as long as the view lives.
        unsafe { MatrixMut::from_raw(start, STRIP_ROWS, count, 1, STRIP_ROWS as isize) }
    }
}

pub(super) fn apply<R: Real>(triangle: Triangle<R>, operation: Operation, x: MatrixMut<R>) {
    let mut room = Room::new();
    // SAFETY: `run` writes each entry before it is read.
    let room = unsafe { room.columns(triangle.order()) };

    // A lower triangle is an upper one when rows and columns are counted from the end.
    let (mut upper, mut diagonal) = (triangle.entries, triangle.diagonal);
    let is_reversed = triangle.part == Part::Lower;
    if is_reversed {
        upper = upper.reversed_columns().transposed();
        upper = upper.reversed_columns().transposed();
        diagonal = diagonal.reversed();
    }
    let mut weights = [R::ZERO; LEAF_ORDER];
    for (weight, entry) in weights.iter_mut().zip(diagonal.iter()) {
        *weight = match operation {
            Operation::Solve => R::ONE / entry,
            Operation::Multiply => entry,
        };
    }
    let kernel = Kernel { operation, upper, is_reversed, weights: &weights };
    with_simd!(|simd| kernel.run(simd, x, room));
}

struct Kernel<'a, R: Real> {
    operation: Operation,
    upper: Matrix<'a, R>,
    /// Whether `upper` has the columns of X from last to first.
    is_reversed: bool,
    /// The diagonal, or its reciprocals for a solve.
    weights: &'a [R; LEAF_ORDER],
}

impl<R: Real> Kernel<'_, R> {
    #[inline(always)]
    fn run<S: Simd>(&self, simd: S, x: MatrixMut<R>, room: MatrixMut<R>) {
        let lanes = simd.lanes::<R>();
        let most = STRIP_ROWS.min(S::REGISTERS / (2 * GROUP) * lanes);
        let is_compact = x.has_contiguous_columns()
            && x.rows().is_multiple_of(lanes)
            && x.col_stride().unsigned_abs() <= STRIP_ROWS;
        for i in (0..x.rows()).step_by(most) {
            let rows = x.block(i..x.rows().min(i + most), ..);
            let (copy, height) = (room.block(..rows.rows(), ..), rows.rows().div_ceil(lanes));
            let mut strip = rows;
            if !is_compact {
                for j in 0..room.cols() {
                    Span::full(simd, (height - 1) * lanes).store(room.column(j), simd.zero());
                }
                copy_strip(simd, copy, rows.read());
                strip = room;
            }
            if self.is_reversed {
                strip = strip.reversed_columns();
            }
            match height {
                1 => self.sweep::<S, 1>(simd, strip),
                3 if most > 2 * lanes => self.sweep::<S, 3>(simd, strip),
                4 if most > 2 * lanes => self.sweep::<S, 4>(simd, strip),
                _ => self.sweep::<S, 2>(simd, strip),
            }
            if !is_compact {
                copy_strip(simd, rows, copy.read());
            }
        }
    }

    /// The columns that fill no group are the first, which depend on the fewest others.
    #[inline(always)]
    fn sweep<S: Simd, const HEIGHT: usize>(&self, simd: S, x: MatrixMut<R>) {
        let (groups, single) = (self.upper.cols() / GROUP, self.upper.cols() % GROUP);
        if self.operation == Operation::Solve {
            for j in 0..single {
                self.group::<S, HEIGHT, 1, true>(simd, x, j);
            }
            for k in 0..groups {
                self.group::<S, HEIGHT, GROUP, true>(simd, x, single + k * GROUP);
            }
        } else {
            for k in (0..groups).rev() {
                self.group::<S, HEIGHT, GROUP, false>(simd, x, single + k * GROUP);
            }
            for j in (0..single).rev() {
                self.group::<S, HEIGHT, 1, false>(simd, x, j);
            }
        }
    }

    /// Finishes `WIDTH` columns from `first` on, each of `HEIGHT` registers.
    #[inline(always)]
    fn group<S: Simd, const HEIGHT: usize, const WIDTH: usize, const SOLVE: bool>(
        &self,
        simd: S,
        x: MatrixMut<R>,
        first: usize,
    ) {
        let (lanes, upper) = (simd.lanes::<R>(), self.upper);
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
    let (to, from) =
        if to.has_contiguous_columns() { (to, from) } else { (to.transposed(), from.transposed()) };
    if to.has_contiguous_columns() && from.has_contiguous_columns() {
        inline::copy_part(simd, to, R::ONE, from, Part::Full);
    } else if to.has_contiguous_columns() && from.col_stride() == 1 {
        from_rows(simd, to, R::ONE, from, Part::Full);
    } else {
        copy_matrix(to, from);
    }
}
