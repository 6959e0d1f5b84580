//! Gaussian elimination with row exchanges, P·A = L·U.
//!
//! Right-looking and blocked, in ⅔n³ operations (Golub and Van Loan, chapter 3), as LAPACK's `getrf`.
//! Its users solve
//! systems that are singular on purpose, so a tiny pivot is replaced and growth is scaled away.

use std::ops::Range;

use crate::blas::gemm::{Update, gemm};
use crate::blas::vector::{axpy, scale};
use crate::matrix::{Matrix, MatrixMut, Real, Result, Scalar, VectorMut};
use crate::runtime::Workspace;
use crate::tuning::methods::LU_PANEL;

/// The smallest pivot with which [`Lu::solve`] cannot overflow. One far below ε may well be right, in a
/// matrix that is graded or far from normal.
pub fn least_pivot<R: Real>() -> R {
    R::power_of_two(8 - R::MAX_EXPONENT / 2)
}

pub struct Lu<'a, T: Scalar> {
    /// U, and L below the diagonal.
    factors: Matrix<'a, T>,
    /// The row that step k exchanged with row k.
    exchanges: &'a [usize],
}

impl<'a, T: Scalar> Lu<'a, T> {
    /// Factors `a` in place. A pivot smaller than `floor` is replaced by it.
    pub fn new(a: MatrixMut<'a, T>, floor: T::Real, ws: &'a Workspace) -> Result<Self> {
        let n = a.rows();
        let exchanges = ws.slice(n, 0)?;
        for start in (0..n).step_by(LU_PANEL) {
            let end = n.min(start + LU_PANEL);
            for (k, row) in (start..end).zip(&mut exchanges[start..end]) {
                *row = k + eliminate(a.block(k.., start..end), k - start, floor);
            }
            for j in (0..start).chain(end..n) {
                (start..end).for_each(|k| a.column(j).swap(k, exchanges[k]));
            }
            substitute_down(a.block(start.., start..end).read(), a.block(start.., end..), ws);
        }
        let factors = a.read();
        Ok(Self { factors, exchanges })
    }

    pub fn smallest_pivot(&self) -> T::Real {
        let pivots = self.factors.diagonal().iter().map(T::abs1);
        pivots.fold(T::Real::INFINITY, Real::min)
    }

    /// x ← A⁻¹·x, for an A with entries near 1 and no pivot below [`least_pivot`]. A solution that nears
    /// overflow is scaled down, but stays beyond 1/ε.
    pub fn solve(&self, x: VectorMut<T>) {
        let (n, factors) = (x.len(), self.factors);
        let ceiling = T::Real::power_of_two(T::Real::MAX_EXPONENT / 2);
        let guard = |k: usize| {
            let size = x.get(k).abs1();
            if size > ceiling {
                let excess = size.exponent() - T::Real::MAX_EXPONENT / 4;
                scale(x, T::from_real(T::Real::power_of_two(-excess)));
            }
            x.get(k)
        };
        self.exchange(x);
        for k in 0..n {
            axpy(x.part(k + 1..), -guard(k), factors.column(k).part(k + 1..));
        }
        for k in (0..n).rev() {
            x.update(k, |x| x.quotient(factors.get(k, k)));
            axpy(x.part(..k), -guard(k), factors.column(k).part(..k));
        }
    }

    /// x ← Pᵀ·|L|·|U|·|x|: the size of the terms that cancel in a solve whose solution is x.
    pub fn sum_terms(&self, x: VectorMut<T>) {
        let add = |rows: Range<usize>, k: usize, weight: T::Real| {
            rows.for_each(|i| {
                x.update(i, |x| x + T::from_real(self.factors.get(i, k).abs1() * weight))
            });
        };
        for k in 0..x.len() {
            let weight = x.get(k).abs1();
            x.set(k, T::ZERO);
            add(0..k + 1, k, weight);
        }
        (0..x.len()).rev().for_each(|k| add(k + 1..x.len(), k, x.get(k).re()));
        (self.exchanges.iter().enumerate().rev()).for_each(|(k, &row)| x.swap(k, row));
    }

    /// B ← A⁻¹, which may overflow.
    pub fn invert(&self, b: MatrixMut<T>, ws: &Workspace) {
        let n = b.rows();
        b.set_identity();
        (0..n).for_each(|j| self.exchange(b.column(j)));
        let panels = (0..n).step_by(LU_PANEL).map(|k| k..n.min(k + LU_PANEL));
        for panel in panels.clone() {
            let rows = panel.start..;
            substitute_down(self.factors.block(rows.clone(), panel), b.block(rows, ..), ws);
        }
        for panel in panels.rev() {
            let rows = ..panel.end;
            substitute_up(self.factors.block(rows, panel), b.block(rows, ..), ws);
        }
    }

    fn exchange(&self, x: VectorMut<T>) {
        for (k, &row) in self.exchanges.iter().enumerate() {
            x.swap(k, row);
        }
    }
}

/// Clears column `j` of `panel` below its first row. Returns the row that was exchanged with it.
fn eliminate<T: Scalar>(panel: MatrixMut<T>, j: usize, floor: T::Real) -> usize {
    let column = panel.column(j);
    let row = pivot_index(column.iter());
    (0..panel.cols()).for_each(|k| panel.column(k).swap(0, row));
    if column.get(0).abs1() < floor {
        column.set(0, T::from_real(floor));
    }
    let multipliers = column.part(1..);
    scale(multipliers, T::ONE.quotient(column.get(0)));
    for k in j + 1..panel.cols() {
        axpy(panel.column(k).part(1..), -panel.get(0, k), multipliers.read());
    }
    row
}

/// The position of the first entry with the largest |re| + |im|.
pub fn pivot_index<T: Scalar>(entries: impl Iterator<Item = T>) -> usize {
    let larger = |best: (usize, T::Real), next: (usize, T::Real)| match next.1 > best.1 {
        true => next,
        false => best,
    };
    let sizes = entries.map(T::abs1).enumerate();
    sizes.fold((0, T::Real::ZERO), larger).0
}

/// Solves with the unit triangle atop these columns of L, and updates the rows of B below it.
fn substitute_down<T: Scalar>(l: Matrix<T>, b: MatrixMut<T>, ws: &Workspace) {
    let width = l.cols();
    let (solved, rest) = (b.block(..width, ..), b.block(width.., ..));
    for x in (0..b.cols()).map(|j| solved.column(j)) {
        for k in 1..width {
            axpy(x.part(k..), -x.get(k - 1), l.column(k - 1).part(k..width));
        }
    }
    gemm(rest, Update::Subtract, l.block(width.., ..), solved, ws);
}

/// Solves with the triangle at the foot of these columns of U, and updates the rows of B above it.
fn substitute_up<T: Scalar>(u: Matrix<T>, b: MatrixMut<T>, ws: &Workspace) {
    let top = u.rows() - u.cols();
    let (solved, rest) = (b.block(top.., ..), b.block(..top, ..));
    for x in (0..b.cols()).map(|j| solved.column(j)) {
        for k in (0..u.cols()).rev() {
            x.update(k, |x| x.quotient(u.get(top + k, k)));
            axpy(x.part(..k), -x.get(k), u.column(k).part(top..top + k));
        }
    }
    gemm(rest, Update::Subtract, u.block(..top, ..), solved, ws);
}
