//! Both matrix-vector products of a step of bidiagonalisation, in one pass over the matrix.
//!
//! The right reflector is made from the row that the left one produces, and entry j of that row
//! depends on column j alone. So each column can be added to the second product while it is still
//! in the cache from the first (Howell, Demmel, Fulton, Hammarling and Marmol, ACM TOMS 34, 2008).
//!
//! In LAPACK: the two `gemv` of `labrd`.

use crate::blas::vector::{axpy, copy};
use crate::matrix::{Cursor, Matrix, MatrixMut, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::runtime::threads::Ranges;
use crate::simd::{Lanes, Simd, with_simd};
use crate::tuning::runtime::WORK_TO_START;
use crate::tuning::svd::PASS_TASK_ENTRIES;

/// Columns taken together, so that the vectors are loaded that much less often.
pub const GROUP: usize = 4;
/// An entry's time in multiply-adds of a matrix product.
const ENTRY_WORK: usize = 4;

/// The product left·rightᵀ of two matrices with two contiguous columns.
#[derive(Clone, Copy)]
pub struct RankTwo<'a, T: Scalar> {
    pub left: Matrix<'a, T>,
    pub right: Matrix<'a, T>,
}

/// A ← A − `update`, then y ← τ·(Aᵀ·conj(u) − y), then row ← row + (row `pivot` of A) − y.
///
/// A has whole registers of rows and whole groups of columns. All vectors are contiguous, and no
/// two arguments share an entry.
#[derive(Clone, Copy)]
pub struct Pass<'a, T: Scalar> {
    pub a: MatrixMut<'a, T>,
    pub update: Option<RankTwo<'a, T>>,
    pub tau: T::Real,
    pub u: Vector<'a, T>,
    pub y: VectorMut<'a, T>,
    pub pivot: usize,
    pub row: VectorMut<'a, T>,
}

impl<T: Scalar> Pass<'_, T> {
    /// Also sets `z` ← A·conj(row), if there is one. The columns of `sums` hold its parts, and limit the
    /// number of tasks. Going `backwards` every other time starts with the columns that are still in
    /// the cache.
    pub fn run(self, z: Option<VectorMut<T>>, sums: MatrixMut<T>, backwards: bool, ws: &Workspace) {
        let (rows, cols) = (self.a.rows(), self.a.cols());
        let wanted = (rows * cols / PASS_TASK_ENTRIES).isqrt().clamp(1, sums.cols());
        let (tasks, groups, has_product) = (1 << wanted.ilog2(), cols / GROUP, z.is_some());
        if tasks == 1 {
            return self.run_alone(z, backwards);
        }
        let share = |task: usize| if backwards { tasks - 1 - task } else { task };
        let edge = |share: usize| share * groups / tasks * GROUP;
        let columns = |task: usize| edge(share(task))..edge(share(task) + 1);
        let Self { a, update, tau, u, y, pivot, row } = self;
        let parts = (
            Ranges::new(a, columns),
            Ranges::new(y, columns),
            Ranges::new(row, columns),
            Ranges::new(sums, |task| share(task)..share(task) + 1),
        );
        let shared = (u, update.map(|by| (by.left, by.right)));
        // A pass this large is one of hundreds, which together repay starting the threads.
        let work = (ENTRY_WORK * rows * cols).max(if tasks > 2 { WORK_TO_START } else { 0 });
        ws.split(tasks, parts, shared, work, |task, (a, y, row, sums), (u, update), _| {
            let update =
                update.map(|(left, right)| RankTwo { left, right: right.block(columns(task), ..) });
            let z = has_product.then_some(sums.column(0));
            Pass { a, update, tau, u, y, pivot, row }.run_alone(z, backwards);
        });
        if let Some(z) = z {
            copy(z, sums.column(0).read());
            (1..tasks).for_each(|k| axpy(z, T::ONE, sums.column(k).read()));
        }
    }

    fn run_alone(self, z: Option<VectorMut<T>>, backwards: bool) {
        let (rows, groups) = (self.a.rows(), self.a.cols() / GROUP);
        assert!(self.a.has_contiguous_columns() && self.a.cols() == groups * GROUP);
        assert!(self.u.is_contiguous() && self.u.len() == rows);
        if let Some(RankTwo { left, .. }) = self.update {
            assert!(left.has_contiguous_columns() && left.rows() == rows && left.cols() == 2);
        }
        if let Some(z) = z {
            assert!(z.is_contiguous() && z.len() == rows);
            z.fill(T::ZERO);
        }
        with_simd!(|simd| {
            assert!(rows.is_multiple_of(simd.lanes::<T>()));
            assert!(self.y.is_contiguous() && self.row.is_contiguous());
            for step in 0..groups {
                self.group(simd, GROUP * if backwards { groups - 1 - step } else { step }, z);
            }
        });
    }

    /// Takes the group of columns from `first` on, and adds its share to `z`.
    #[inline(always)]
    fn group<S: Simd>(self, simd: S, first: usize, z: Option<VectorMut<T>>) {
        let (a, group) = (self.a.block(.., first..first + GROUP), first..first + GROUP);
        let columns: [Cursor<T>; GROUP] = std::array::from_fn(|k| a.cursor(0, k));
        let (u, lanes) = (self.u.cursor(0), simd.lanes::<T>());
        let registers = (0..self.a.rows() / lanes).map(|register| register * lanes);

        let mut dots = [simd.zero::<T>(); GROUP];
        if let Some(RankTwo { left, right }) = self.update {
            let right = right.block(group.clone(), ..2);
            let mut weights = [[simd.zero::<T>(); 2]; GROUP];
            for (k, weights) in weights.iter_mut().enumerate() {
                weights[0] = simd.splat(right.get(k, 0));
                weights[1] = simd.splat(right.get(k, 1));
            }
            let left = [left.cursor(0, 0), left.cursor(0, 1)];
            for i in registers.clone() {
                // SAFETY: `run_alone` checked that every column has these rows, contiguous.
                unsafe {
                    let u = Lanes::load(simd, u.add(i));
                    let one = Lanes::load(simd, left[0].add(i));
                    let other = Lanes::load(simd, left[1].add(i));
                    for k in 0..GROUP {
                        let x = Lanes::load(simd, columns[k].add(i));
                        let x = other.neg_mul_add(weights[k][1], one.neg_mul_add(weights[k][0], x));
                        x.store(columns[k].add(i));
                        dots[k] = u.conj_mul_add(x, dots[k]);
                    }
                }
            }
        } else {
            for i in registers.clone() {
                // SAFETY: as above.
                unsafe {
                    let u = Lanes::load(simd, u.add(i));
                    for k in 0..GROUP {
                        dots[k] = u.conj_mul_add(Lanes::load(simd, columns[k].add(i)), dots[k]);
                    }
                }
            }
        }

        let mut entries = [simd.zero::<T>(); GROUP];
        let (ys, row) = (self.y.part(group.clone()), self.row.part(group));
        for k in 0..GROUP {
            let y = (dots[k].sum() - ys.get(k)).times(self.tau);
            let entry = (row.get(k) + a.get(self.pivot, k)) - y;
            ys.set(k, y);
            row.set(k, entry);
            entries[k] = simd.splat(entry.conjugate());
        }
        let Some(z) = z.map(|z| z.cursor(0)) else { return };
        for i in registers {
            // SAFETY: as above.
            unsafe {
                let mut sum = Lanes::load(simd, z.add(i));
                for k in 0..GROUP {
                    sum = Lanes::load(simd, columns[k].add(i)).mul_add(entries[k], sum);
                }
                sum.store(z.add(i));
            }
        }
    }
}
