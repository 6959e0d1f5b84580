//! Products of reflections in the compact form H₀·H₁⋯Hₖ₋₁ = I − V·T·V* (Schreiber and Van Loan),
//! which matrix products can apply (LAPACK's `larft`, `larfb` and `ormqr`).

use std::ops::Range;

use super::householder::reflect_columns;
use crate::blas::gemm::{TILE_COLUMNS, Update, adjoint, gemm, gemmt};
use crate::blas::gemv::gemv;
use crate::matrix::{Matrix, MatrixMut, Part, Real, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::runtime::threads::column_blocks;
use crate::tuning::blas::{LARFB_TASK_COLUMNS, reflectors_per_block};

/// Fills `t` with the upper triangular T, zeros included, for the reflections whose vectors are the
/// columns of `v`, zeros and ones included.
pub fn triangular_factor<T: Scalar>(
    t: MatrixMut<T>,
    v: Matrix<T>,
    tau: Vector<T::Real>,
    ws: &Workspace,
) {
    // The inner products wait in the lower triangle, each row until its column of T is due.
    gemmt(t, Part::Lower, Update::Set, adjoint(v), v, ws);
    for j in 0..v.cols() {
        let (column, products) = (t.column(j).part(..j), t.row(j).part(..j));
        products.fill_with(|i| products.get(i).conjugate());
        column.fill(T::ZERO);
        let leading = t.block(..j, ..j).read();
        gemv(column, T::from_real(-tau.get(j)), leading, products.read());
        products.fill(T::ZERO);
        t.set(j, j, T::from_real(tau.get(j)));
    }
}

/// Q = I − V·T·V*, with all zeros of V and T stored.
#[derive(Clone, Copy)]
pub struct BlockReflector<'a, T: Scalar> {
    pub v: Matrix<'a, T>,
    pub t: Matrix<'a, T>,
}

impl<T: Scalar> BlockReflector<'_, T> {
    /// C ← Q·C, or Q*·C if `inverse`. `scratch` has twice as many rows as T, and C's columns.
    pub fn apply_left(self, c: MatrixMut<T>, inverse: bool, scratch: MatrixMut<T>, ws: &Workspace) {
        let (cols, work) = (c.cols(), 2 * c.rows() * c.cols() * self.t.rows());
        if cols < 2 * LARFB_TASK_COLUMNS || !ws.would_share(work) {
            return self.apply_to_columns(c, inverse, scratch, ws);
        }
        // Columns stay with one thread through all three products, and so in its cache.
        let width =
            cols.div_ceil(2 * (cols / (2 * LARFB_TASK_COLUMNS))).next_multiple_of(TILE_COLUMNS);
        let parts = (column_blocks(c, width), column_blocks(scratch, width));
        ws.split(
            cols.div_ceil(width),
            parts,
            (self.v, self.t),
            work,
            |_, (c, scratch), (v, t), ws| {
                BlockReflector { v, t }.apply_to_columns(c, inverse, scratch, ws);
            },
        );
    }

    fn apply_to_columns(
        self,
        c: MatrixMut<T>,
        inverse: bool,
        scratch: MatrixMut<T>,
        ws: &Workspace,
    ) {
        let k = self.t.rows();
        let (first, second) = (scratch.block(..k, ..c.cols()), scratch.block(k..2 * k, ..c.cols()));
        let t = if inverse { adjoint(self.t) } else { self.t.into() };
        gemm(first, Update::Set, adjoint(self.v), c, ws);
        gemm(second, Update::Set, t, first, ws);
        gemm(c, Update::Subtract, self.v, second, ws);
    }
}

/// A reflection I − τ·v·v* in whatever form it is stored.
pub struct Stored<R, F> {
    /// Where v is not zero.
    pub rows: Range<usize>,
    /// 0 for the identity, whose entries are never asked for.
    pub tau: R,
    /// The entry of v in a given row. Keep these near 1 in size.
    pub entry: F,
}

impl<R: Real, F> Stored<R, F> {
    /// None for the identity.
    pub(super) fn changed_rows(self) -> Range<usize> {
        if self.tau == R::ZERO { 0..0 } else { self.rows }
    }
}

/// C ← H₀·H₁⋯·C, for the `count` reflections that `stored` describes.
///
/// It is blocked where that pays and memory allows, and cannot fail.
pub fn apply_reflections<T: Scalar, F: Fn(usize) -> T>(
    c: MatrixMut<T>,
    count: usize,
    stored: impl Fn(usize) -> Stored<T::Real, F>,
    ws: &Workspace,
) {
    if c.is_empty() || count == 0 {
        return;
    }
    let load = |k: usize, v: VectorMut<T>| {
        let Stored { rows, tau, entry } = stored(k);
        v.fill(T::ZERO);
        if tau != T::Real::ZERO {
            rows.for_each(|i| v.set(i, entry(i)));
        }
        tau
    };
    let rows = |k: usize| stored(k).changed_rows();
    let sizes = [reflectors_per_block(c.rows(), c.cols()).min(count), 1];
    if sizes.iter().all(|&size| by_blocks(c, count, size, &rows, &load, ws).is_err()) {
        without_memory(c, count, &stored);
    }
}

/// From the last block of `size` reflections to the first.
fn by_blocks<T: Scalar>(
    c: MatrixMut<T>,
    count: usize,
    size: usize,
    rows: &dyn Fn(usize) -> Range<usize>,
    load: &dyn Fn(usize, VectorMut<T>) -> T::Real,
    ws: &Workspace,
) -> Result {
    let ws = &ws.scope();
    let (v, t) = (ws.matrix(c.rows(), size)?, ws.matrix(size, size)?);
    let tau = ws.vector::<T::Real>(size)?;
    let scratch = ws.matrix(2 * size, if size > 1 { c.cols() } else { 0 })?;
    for first in (0..count).step_by(size).rev() {
        let k = size.min(count - first);
        let rows = (first..first + k).map(rows).fold(0..0, hull);
        if rows.is_empty() {
            continue;
        }
        tau.part(..k).fill_with(|j| load(first + j, v.column(j)));
        let (v, c) = (v.block(rows.clone(), ..k).read(), c.block(rows, ..));
        if size == 1 {
            reflect_columns(c, tau.get(0), v.column(0));
        } else {
            let t = t.block(..k, ..k);
            triangular_factor(t, v, tau.read(), ws);
            BlockReflector { v, t: t.read() }.apply_left(c, false, scratch, ws);
        }
    }
    Ok(())
}

#[cold]
fn without_memory<T: Scalar, F: Fn(usize) -> T>(
    c: MatrixMut<T>,
    count: usize,
    stored: &impl Fn(usize) -> Stored<T::Real, F>,
) {
    for Stored { rows, tau, entry } in (0..count).rev().map(stored) {
        let v = || rows.clone().map(|i| (i, entry(i)));
        for j in (0..c.cols()).filter(|_| tau != T::Real::ZERO) {
            let sum = v().fold(T::ZERO, |sum, (i, v)| sum + v.conjugate() * c.get(i, j));
            v().for_each(|(i, v)| c.update(i, j, |old| old - v * sum.times(tau)));
        }
    }
}

/// The smallest range that holds both.
pub(super) fn hull(a: Range<usize>, b: Range<usize>) -> Range<usize> {
    match (a.is_empty(), b.is_empty()) {
        (true, _) => b,
        (_, true) => a,
        _ => a.start.min(b.start)..a.end.max(b.end),
    }
}
