//! The product of the unreduced matrix and a vector, which a blocked reduction needs at every step.
//!
//! It is bound by how fast the matrix can be read. So a reflection gets its products from both
//! sides in one reading, and each reading runs against the one before, whose end is still cached.
//!
//! In LAPACK: the `gemv` of `lahr2`.

use super::registers::columns_together;
use crate::blas::vector::axpy;
use crate::matrix::{Cursor, Matrix, MatrixMut, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::runtime::threads::Ranges;
use crate::simd::{Lanes, Mask, Simd, with_simd};
use crate::tuning::general::PANEL_TASK_BYTES;

/// The most columns that are read together.
const GROUP: usize = 8;
/// Tasks start at multiples of this many columns, which keeps spaced groups whole.
const TASK_UNIT: usize = 64;
/// The most tasks. Each has a partial sum to add up.
const TASKS: usize = 16;

/// The state that the products of one reduction share.
pub struct PanelProduct<'a, T: Scalar> {
    partial_sums: MatrixMut<'a, T>,
    backward: bool,
}

impl<'a, T: Scalar> PanelProduct<'a, T> {
    /// For matrices with contiguous columns, of up to this order.
    pub fn new(order: usize, ws: &'a Workspace) -> Result<Self> {
        Ok(Self {
            partial_sums: ws.matrix(order, task_count::<T>(order, order) - 1)?,
            backward: false,
        })
    }

    /// y ← y + A·x, and w ← A*·v if `adjoint` is (w, v). Neither y nor w overlaps anything.
    pub fn run(
        &mut self,
        y: VectorMut<T>,
        a: Matrix<T>,
        x: Vector<T>,
        adjoint: Option<(VectorMut<T>, Vector<T>)>,
        ws: &Workspace,
    ) {
        self.backward = !self.backward;
        let (backward, count) = (self.backward, task_count::<T>(a.rows(), a.cols()));
        let partial_sums = self.partial_sums.block(..a.rows(), ..count - 1);
        let (rows, cols) = (y.len(), a.cols());
        let share = |task: usize| if backward { count - 1 - task } else { task };
        let edge = |k: usize| (k * cols / count).next_multiple_of(TASK_UNIT).min(cols);
        let columns = |task: usize| edge(share(task))..edge(share(task) + 1);
        // The first share adds to y itself.
        let parts = (
            Ranges::new(y, |task| 0..if share(task) == 0 { rows } else { 0 }),
            Ranges::new(partial_sums, |task| share(task).max(1) - 1..share(task)),
            adjoint.map(|(w, _)| Ranges::new(w, columns)),
        );
        let shared = (a, x, adjoint.map(|(_, v)| v));
        // As much work again follows at the next step, so it always pays to start the threads.
        ws.split(count, parts, shared, usize::MAX, |task, (mut y, sum, w), (a, x, v), _| {
            if share(task) > 0 {
                y = sum.column(0);
                y.fill(T::ZERO);
            }
            let (a, x) = (a.block(.., columns(task)), x.part(columns(task)));
            let adjoint = w.zip(v);
            let (w, v) = adjoint.unwrap_or((y, y.read()));
            let reading = Reading { y, a, x, w, v };
            if adjoint.is_some() {
                with_simd!(|simd| reading.run::<_, true>(simd, backward));
            } else {
                with_simd!(|simd| reading.run::<_, false>(simd, backward));
            }
        });
        for k in 1..count {
            axpy(y, T::ONE, partial_sums.column(k - 1).read());
        }
    }
}

/// A power of two, so that the usual numbers of threads get even shares.
fn task_count<T: Scalar>(rows: usize, cols: usize) -> usize {
    let bytes = (rows * cols).saturating_mul(size_of::<T>());
    1 << (bytes / PANEL_TASK_BYTES).clamp(1, TASKS).ilog2()
}

/// y ← y + A·x and perhaps w ← A*·v, on one thread.
#[derive(Clone, Copy)]
struct Reading<'a, T: Scalar> {
    y: VectorMut<'a, T>,
    a: Matrix<'a, T>,
    x: Vector<'a, T>,
    w: VectorMut<'a, T>,
    v: Vector<'a, T>,
}

impl<T: Scalar> Reading<'_, T> {
    /// Columns that lie a register's length apart are aligned alike, whatever the leading dimension,
    /// so those are taken together as far as they go.
    #[inline(always)]
    fn run<S: Simd, const ADJOINT: bool>(self, simd: S, backward: bool) {
        let (width, lanes) = (columns_together::<T, S>(2).min(GROUP), simd.lanes::<T>());
        let spaced = self.a.cols() / (width * lanes) * lanes;
        let groups = self.a.cols().div_ceil(width);
        for k in 0..groups {
            let k = if backward { groups - 1 - k } else { k };
            let (first, spacing) = if k < spaced {
                (k / lanes * lanes * width + k % lanes, lanes)
            } else {
                (k * width, 1)
            };
            self.read_group::<S, ADJOINT>(simd, first, spacing, width);
        }
    }

    #[inline(always)]
    fn read_group<S: Simd, const ADJOINT: bool>(
        self,
        simd: S,
        first: usize,
        spacing: usize,
        width: usize,
    ) {
        let (Self { y, a, x, w, v }, lanes) = (self, simd.lanes::<T>());
        assert!(a.has_contiguous_columns() && y.is_contiguous() && v.is_contiguous());
        assert!(y.len() == a.rows() && v.len() == a.rows() && first < a.cols());
        // Loads start at the boundary before the column. That only rotates the lanes of the inner
        // products, which the halving sum of a wide register does not notice.
        let lead = if S::FUSED {
            a.cursor(0, first).re().addr() / size_of::<T::Real>() % lanes
        } else {
            0
        };
        let (back, end) = (-(lead as isize), lead + a.rows());
        let (y, v) = (y.cursor(0).offset(back), v.cursor(0).offset(back));
        // A short group repeats its first column, with no weight.
        let mut columns = [a.cursor(0, first).offset(back); GROUP];
        let [mut weights, mut dots] = [[simd.zero::<T>(); GROUP]; 2];
        for c in 0..width {
            if first + c * spacing < a.cols() {
                columns[c] = a.cursor(0, first + c * spacing).offset(back);
                weights[c] = simd.splat(x.get(first + c * spacing));
            }
        }
        let mut accumulate = {
            #[inline(always)]
            |i: usize, mask: Option<Mask<T::Real, S>>| {
                // SAFETY: y, v and the columns are equally long, and masks cover what lies outside.
                unsafe {
                    let (v, mut sum) = (load(simd, v.add(i), mask), load(simd, y.add(i), mask));
                    for c in 0..width {
                        let entries = load(simd, columns[c].add(i), mask);
                        sum = entries.mul_add(weights[c], sum);
                        if ADJOINT {
                            dots[c] = entries.conj_mul_add(v, dots[c]);
                        }
                    }
                    match mask {
                        None => sum.store(y.add(i)),
                        Some(mask) => sum.store_masked(y.add(i), mask),
                    }
                }
            }
        };
        accumulate(0, Some(Mask::of_range(simd, lead..end)));
        for register in 1..end / lanes {
            accumulate(register * lanes, None);
        }
        if end > lanes && end % lanes > 0 {
            accumulate(end - end % lanes, Some(Mask::of_range(simd, 0..end % lanes)));
        }
        for (c, dot) in dots[..width].iter().enumerate() {
            if ADJOINT && first + c * spacing < a.cols() {
                w.set(first + c * spacing, dot.sum());
            }
        }
    }
}

/// # Safety
/// The entries of the lanes in `mask`, or of all lanes without one, must be valid for reading.
#[inline(always)]
unsafe fn load<T: Scalar, S: Simd>(
    simd: S,
    from: Cursor<T>,
    mask: Option<Mask<T::Real, S>>,
) -> Lanes<T, S> {
    // SAFETY: the caller's promise.
    unsafe {
        match mask {
            None => Lanes::load(simd, from),
            Some(mask) => Lanes::load_masked(from, mask),
        }
    }
}
