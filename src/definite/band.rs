//! Reduces a definite band pencil to a band matrix of the same width (Crawford, 1973; LAPACK's
//! `pbstf` and `sbgst`): about 6n²k flops if B has k subdiagonals, in place.
//!
//! Each row of the Cholesky factor is a congruence that turns one row of B into that of I, and makes
//! a bulge in A. Rotations, which leave those rows of B as they are, chase it to the end. The factor
//! is split, with rows from each end to the middle, so that the way is half as long.

use crate::band::tridiagonalize::{copy_tridiagonal, tridiagonalize_from_large_end};
use crate::band::{BandMut, rotations};
use crate::blas::gemm::multiply_in_place;
use crate::blas::vector::{axpy, scale};
use crate::matrix::{Error, MatrixMut, Real, Result, VectorMut};
use crate::runtime::Workspace;
use crate::transforms::givens::Rotation;

/// Finds Q with Qᵀ·B·Q = I and a tridiagonal Qᵀ·A·Q, which goes to `d` and `e[1..]`. B is no wider
/// than A, and is replaced by its factor. If it is not definite, `pivot` is the row that shows it.
pub fn tridiagonalize<R: Real>(
    a: BandMut<R>,
    b: BandMut<R>,
    d: VectorMut<R>,
    e: VectorMut<R>,
    q: Option<MatrixMut<R>>,
    pivot: &mut usize,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.order(), &ws.scope());
    a.largest().and(b.largest())?;
    e.fill(R::ZERO);
    q.inspect(|q| q.set_identity());
    let middle = (n + b.width()) / 2;
    // The upper rows are the lower ones of the reversed pencil.
    for (first, reach, is_reversed) in [(middle, 0, false), (n - middle, n - middle, true)] {
        let q = q.map(|q| if is_reversed { q.reversed_columns() } else { q });
        let failure = (first..n).rev().find(|&i| {
            let start = i.saturating_sub(b.width()).max(reach);
            let is_definite = factor_row(b, i, start);
            if is_definite {
                Congruence { a, bulges: e, q }.apply(b, i, start);
            }
            !is_definite
        });
        if failure.is_none() || is_reversed {
            a.reverse();
            b.reverse();
        }
        if let Some(i) = failure {
            *pivot = if is_reversed { n - i } else { i + 1 };
            return Err(Error::NotDefinite);
        }
    }
    let Some(q) = q else { return tridiagonalize_from_large_end(a, d, e, None, ws) };
    let (Ok(second), Ok(work)) = (ws.matrix(n, n), ws.vector(n)) else {
        rotations::reduce(a, Some(q));
        copy_tridiagonal(a, d, e);
        return Ok(());
    };
    tridiagonalize_from_large_end(a, d, e, Some(second), ws)?;
    multiply_in_place(second.read().transposed(), q.transposed(), work, ws);
    Ok(())
}

/// Turns row `i` of B, from column `start`, into that of the factor, and takes it out of the rest.
fn factor_row<R: Real>(b: BandMut<R>, i: usize, start: usize) -> bool {
    let is_definite = b.get(i, i) > R::ZERO;
    if is_definite {
        b.set(i, i, b.get(i, i).sqrt());
        for j in start..i {
            b.set(i, j, b.get(i, j) / b.get(i, i));
            (start..=j).for_each(|k| b.set(j, k, b.get(j, k) - b.get(i, j) * b.get(i, k)));
        }
    }
    is_definite
}

#[derive(Clone, Copy)]
struct Congruence<'a, R: Real> {
    a: BandMut<'a, R>,
    /// For each row, the entry just left of the band. They are zero between two steps.
    bulges: VectorMut<'a, R>,
    q: Option<MatrixMut<'a, R>>,
}

impl<R: Real> Congruence<'_, R> {
    /// Applies the inverse of row `i` of the factor, which starts in column `start`, on both sides.
    fn apply(self, factor: BandMut<R>, i: usize, start: usize) {
        let (a, width) = (self.a, self.a.width());
        // Column i will be subtracted from those before it. Cut short, it fills one diagonal at most.
        let rows = a.reach(i).start..a.reach(i).end.min(start + width + 2);
        for row in (rows.end..a.reach(i).end).rev() {
            let (rotation, _) = Rotation::zeroing(a.get(row - 1, i), a.get(row, i));
            self.rotate(rotation, row);
            a.set(row, i, R::ZERO);
            (row + width..a.order()).step_by(width).for_each(|row| self.clear_bulge(row));
        }

        let (s, divisor) = (|j: usize| factor.get(i, j), factor.get(i, i));
        let change = |r: usize, j: usize, change: &dyn Fn(R) -> R| match (r.max(j), r.min(j)) {
            (r, j) if r - j > width => self.bulges.update(r, change),
            (r, j) => a.set(r, j, change(a.get(r, j))),
        };
        rows.clone().chain([i]).for_each(|r| change(r, i, &|x| x / divisor));
        let corner = a.get(i, i);
        for j in start..i {
            for r in rows.clone().filter(|r| !(j + 1..=i).contains(r)) {
                let mirrored = if (start..i).contains(&r) { s(r) } else { R::ZERO };
                let sum = a.get(r, i) * s(j) + mirrored * (a.get(j, i) - corner * s(j));
                change(r, j, &|x| x - sum);
            }
        }
        (start..i).for_each(|j| change(i, j, &|x| x - corner * s(j)));
        if let Some(q) = self.q {
            scale(q.column(i), R::ONE / divisor);
            (start..i).for_each(|j| axpy(q.column(j), -s(j), q.column(i).read()));
        }

        (start + width + 1..a.order()).for_each(|row| self.clear_bulge(row));
    }

    /// Rotates the bulge of this row, if it has one, into the row above, which must have none.
    fn clear_bulge(self, row: usize) {
        let bulge = self.bulges.get(row);
        if bulge != R::ZERO {
            let above = self.a.get(row - 1, row - 1 - self.a.width());
            self.rotate(Rotation::zeroing(above, bulge).0, row);
            self.bulges.set(row, R::ZERO);
        }
    }

    /// Rotates `row` and the one before it, and those columns. That makes a bulge further down.
    fn rotate(self, rotation: Rotation<R>, row: usize) {
        let (a, first) = (self.a, row - self.a.width());
        let (edge, bulge) = rotation.of(a.get(row - 1, first - 1), self.bulges.get(row));
        a.set(row - 1, first - 1, edge);
        self.bulges.set(row, bulge);
        let below = rotations::rotate(a, rotation, row - 1, first);
        if row + a.width() < a.order() {
            self.bulges.set(row + a.width(), below);
        }
        self.q.inspect(|q| rotation.apply(q.column(row - 1), q.column(row)));
    }
}
