//! X·T⁻¹ and X·T for a small triangle, with a row of X in each vector lane.
//!
//! In LAPACK: `trsm` and `trmm`.

use std::mem::MaybeUninit;

use crate::blas::transpose::from_rows;
use crate::blas::vector::{copy_matrix, inline};
use crate::matrix::{Cursor, Matrix, MatrixMut, Part, Scalar, Vector};
use crate::simd::{Lanes, Simd, Span, with_simd};
use crate::tuning::methods::TRSM_LEAF_ORDER as LEAF_ORDER;

/// Columns of X that are summed together in registers.
const GROUP: usize = 4;
/// The most rows in a strip.
const STRIP_ROWS: usize = LEAF_ORDER;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operation {
    /// X ← X·T⁻¹.
    Solve,
    /// X ← X·T.
    Multiply,
}

/// Work space for a strip, on cache lines.
#[repr(align(64))]
pub(super) struct Buffer<T>([MaybeUninit<T>; STRIP_ROWS * LEAF_ORDER]);

impl<T: Scalar> Buffer<T> {
    #[inline(always)]
    pub fn new() -> Self {
        Self([const { MaybeUninit::uninit() }; STRIP_ROWS * LEAF_ORDER])
    }

    /// # Safety
    /// No entry may be read before it is written.
    #[inline(always)]
    pub unsafe fn columns(&mut self, count: usize) -> MatrixMut<'_, T> {
        assert!(count <= LEAF_ORDER);
        let re = self.0.as_mut_ptr().cast::<T::Real>();
        let start = Cursor::new(re, re.wrapping_add(self.0.len()));
        // SAFETY: the buffer holds a plane for each part of `T`, and is borrowed for as long as the view lives.
        unsafe { MatrixMut::from_raw(start, STRIP_ROWS, count, 1, STRIP_ROWS as isize) }
    }
}

/// T has this diagonal, and what lies strictly inside `part` of `upper`, or its conjugate.
pub(super) fn apply<T: Scalar>(
    operation: Operation,
    mut upper: Matrix<T>,
    mut diagonal: Vector<T::Real>,
    part: Part,
    is_conjugated: bool,
    x: MatrixMut<T>,
) {
    let mut buffer = Buffer::new();
    // SAFETY: `run` writes each entry before it is read.
    let buffer = unsafe { buffer.columns(diagonal.len()) };

    // A lower triangle is an upper one when rows and columns are counted from the end.
    let is_reversed = part == Part::Lower;
    if is_reversed {
        upper = upper.reversed_columns().transposed();
        upper = upper.reversed_columns().transposed();
        diagonal = diagonal.reversed();
    }
    let mut weights = [T::Real::ZERO; LEAF_ORDER];
    for (weight, entry) in weights.iter_mut().zip(diagonal.iter()) {
        *weight = match operation {
            Operation::Solve => T::Real::ONE / entry,
            Operation::Multiply => entry,
        };
    }
    let sign = if is_conjugated { -T::Real::ONE } else { T::Real::ONE };
    let kernel = Kernel { operation, upper, sign, is_reversed, weights: &weights };
    with_simd!(|simd| kernel.run(simd, x, buffer));
}

struct Kernel<'a, T: Scalar> {
    operation: Operation,
    upper: Matrix<'a, T>,
    /// What its imaginary parts are multiplied by.
    sign: T::Real,
    /// Whether `upper` has the columns of X from last to first.
    is_reversed: bool,
    /// The diagonal, or its reciprocals for a solve.
    weights: &'a [T::Real; LEAF_ORDER],
}

impl<T: Scalar> Kernel<'_, T> {
    #[inline(always)]
    fn run<S: Simd>(&self, simd: S, x: MatrixMut<T>, buffer: MatrixMut<T>) {
        let lanes = simd.lanes::<T>();
        let planes = if T::IS_COMPLEX { 2 } else { 1 };
        let most = STRIP_ROWS.min((S::REGISTERS / (2 * GROUP * planes)).max(1) * lanes);
        let is_compact = x.has_contiguous_columns()
            && x.rows().is_multiple_of(lanes)
            && x.col_stride().unsigned_abs() <= STRIP_ROWS;
        for i in (0..x.rows()).step_by(most) {
            let rows = x.block(i..x.rows().min(i + most), ..);
            let (copy, height) = (buffer.block(..rows.rows(), ..), rows.rows().div_ceil(lanes));
            let mut strip = rows;
            if !is_compact {
                for j in 0..buffer.cols() {
                    Span::full(simd, (height - 1) * lanes).store(buffer.column(j), simd.zero());
                }
                copy_strip(simd, copy, rows.read());
                strip = buffer;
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

    #[inline(always)]
    fn splat<S: Simd>(&self, simd: S, entry: T) -> Lanes<T, S> {
        simd.splat(T::from_parts(entry.re(), entry.im() * self.sign))
    }

    /// The columns that fill no group are the first, which depend on the fewest others.
    #[inline(always)]
    fn sweep<S: Simd, const HEIGHT: usize>(&self, simd: S, x: MatrixMut<T>) {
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
        x: MatrixMut<T>,
        first: usize,
    ) {
        let (lanes, upper) = (simd.lanes::<T>(), self.upper);
        assert!(first + WIDTH <= x.cols() && x.cols() == upper.cols());
        assert!(HEIGHT * lanes <= x.rows() && x.has_contiguous_columns());
        let weights = &self.weights[first..first + WIDTH];
        let mut sums = [[simd.zero::<T>(); HEIGHT]; WIDTH];
        // SAFETY: by the assertions, columns below `first + WIDTH` and their registers are inside
        // the strip, and the entries read are strictly inside the triangle.
        unsafe {
            for i in 0..first {
                let mut earlier = [simd.zero::<T>(); HEIGHT];
                for (v, earlier) in earlier.iter_mut().enumerate() {
                    *earlier = Lanes::load(simd, x.cursor(0, i).add(v * lanes));
                }
                for (j, sums) in sums.iter_mut().enumerate() {
                    let entry = self.splat(simd, upper.cursor(i, first + j).read());
                    for v in 0..HEIGHT {
                        sums[v] = earlier[v].mul_add(entry, sums[v]);
                    }
                }
            }
            for j in 0..WIDTH {
                let weight = simd.splat(weights[j]);
                let mut passed_on = [simd.zero::<T>(); HEIGHT];
                for v in 0..HEIGHT {
                    let at = x.cursor(0, first + j).add(v * lanes);
                    passed_on[v] = Lanes::load(simd, at);
                    if SOLVE {
                        passed_on[v] = (passed_on[v] - sums[j][v]).times(weight);
                        passed_on[v].store(at);
                    } else {
                        passed_on[v].times_add(weight, sums[j][v]).store(at);
                    }
                }
                for (k, sums) in sums.iter_mut().enumerate() {
                    if k > j {
                        let entry = self.splat(simd, upper.cursor(first + j, first + k).read());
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
fn copy_strip<T: Scalar, S: Simd>(simd: S, to: MatrixMut<T>, from: Matrix<T>) {
    let (to, from) =
        if to.has_contiguous_columns() { (to, from) } else { (to.transposed(), from.transposed()) };
    if to.has_contiguous_columns() && from.has_contiguous_columns() {
        inline::copy_part(simd, to, T::Real::ONE, from, Part::Full);
    } else if to.has_contiguous_columns() && from.col_stride() == 1 {
        from_rows(simd, to, T::Real::ONE, from, Part::Full);
    } else {
        copy_matrix(to, from);
    }
}
