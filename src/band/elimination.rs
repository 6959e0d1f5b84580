//! Solves (A − σI)·x = b for a band matrix, by Gaussian elimination with partial pivoting: 4nw²
//! flops for half-bandwidth w (Martin and Wilkinson, 1967). LAPACK's counterpart is `gbsv`.
//!
//! Each row is held from its first non-zero entry on, so U and the rows still to be eliminated fit
//! into n(2w + 1) entries. The right-hand side is carried along, so L need not be kept.

use super::storage::Band;
use crate::blas::vector::{inline, largest, largest_in, scale, swap};
use crate::matrix::{Error, MatrixMut, Part, Real, Result, Vector, VectorMut};
use crate::runtime::Workspace;
use crate::simd::{Simd, Span, with_simd};
use crate::tuning::band::VECTOR_ELIMINATION_ABOVE;

/// Replaces each column of `z` by the solution of (A − `shifts[r]`·I)·x = `z[:, r]`.
///
/// `work` has n(2w + 1) entries, and its first n are left holding the pivots of the last system. A
/// system that is singular to working precision is solved with a pivot of that precision, and the
/// last of them is reported.
pub fn solve_shifted<R: Real>(
    a: Band<R>,
    shifts: Vector<R>,
    z: MatrixMut<R>,
    work: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    let size = checked_size(a, shifts)?;
    if !largest_in(z.read(), Part::Full).finite() {
        return Err(Error::NotFinite { argument: "z" });
    }
    let ws = &ws.scope();
    let mut system = Elimination::new(a, R::ONE, work, z.cols() > 1, ws);
    let mut outcome = Ok(());
    for (r, shift) in shifts.iter().enumerate() {
        let floor = match R::EPSILON * size.max(shift.abs()) {
            floor if floor > R::ZERO => floor,
            _ => R::EPSILON,
        };
        system.eliminate(shift, z.column(r));
        system.substitute(floor, R::INFINITY, z.column(r));
        if system.pivots().iter().any(|pivot| pivot.abs() < floor) {
            outcome = Err(Error::Singular { index: r + 1 });
        }
    }
    if !shifts.is_empty() {
        let pivots = system.pivots();
        work.part(..a.order()).fill_with(|i| pivots.get(i));
    }
    outcome
}

/// The largest entry of the band, if it and the shifts are finite.
pub fn checked_size<R: Real>(a: Band<R>, shifts: Vector<R>) -> Result<R> {
    if !largest(shifts).finite() {
        return Err(Error::NotFinite { argument: "w" });
    }
    a.largest()
}

/// The factorisations of factor·A − σI for one shift after another.
pub struct Elimination<'a, R: Real> {
    a: Band<'a, R>,
    factor: R,
    /// Column i is row i of U, from the diagonal on.
    rows: MatrixMut<'a, R>,
    /// The multipliers of each step and the distance to its pivot row, if there is memory.
    lower: Option<(MatrixMut<'a, R>, &'a mut [usize])>,
    /// The shift whose factors are held.
    shift: Option<R>,
}

impl<'a, R: Real> Elimination<'a, R> {
    /// `may_repeat` asks for memory to keep L, so that a shift that is repeated costs O(nw).
    pub fn new(
        a: Band<'a, R>,
        factor: R,
        work: VectorMut<'a, R>,
        may_repeat: bool,
        ws: &'a Workspace,
    ) -> Self {
        let (n, width) = (a.order(), a.width());
        let take = || {
            let multipliers = ws.vector(n * width).ok()?.as_matrix(width, n);
            Some((multipliers, ws.slice(n, 0).ok()?))
        };
        Self {
            a,
            factor,
            rows: work.as_matrix(2 * width + 1, n),
            lower: may_repeat.then(take).flatten(),
            shift: None,
        }
    }

    pub fn pivots(&self) -> Vector<'a, R> {
        self.rows.row(0).read()
    }

    /// Factors the matrix for this shift, and replaces x by L⁻¹·x.
    pub fn eliminate(&mut self, shift: R, x: VectorMut<R>) {
        let (n, width) = (self.a.order(), self.a.width());
        if let Some((multipliers, distances)) = &self.lower
            && self.shift == Some(shift)
        {
            for (i, distance) in distances.iter().enumerate() {
                x.swap(i, i + distance);
                let (pivot, multipliers) = (x.get(i), multipliers.column(i));
                for k in i + 1..n.min(i + width + 1) {
                    x.update(k, |x| x - multipliers.get(k - i - 1) * pivot);
                }
            }
            return;
        }
        (0..width).for_each(|i| self.load_row(i, shift));
        with_simd!(self.is_worth_vectors(), |simd| {
            for i in 0..n {
                if i + width < n {
                    self.load_row(i + width, shift);
                }
                self.eliminate_column(simd, i, x);
            }
        });
        self.shift = Some(shift);
    }

    fn is_worth_vectors(&self) -> bool {
        self.rows.has_contiguous_columns() && self.rows.rows() > VECTOR_ELIMINATION_ABOVE
    }

    fn load_row(&self, i: usize, shift: R) {
        let (row, reach) = (self.rows.column(i), self.a.reach(i));
        (row.part(..reach.len())).fill_with(|k| self.factor * self.a.get(i, reach.start + k));
        row.part(reach.len()..).fill(R::ZERO);
        row.update(i - reach.start, |entry| entry - shift);
    }

    #[inline(always)]
    fn eliminate_column<S: Simd>(&mut self, simd: S, i: usize, x: VectorMut<R>) {
        let (rows, below) = (self.rows, i + 1..self.a.reach(i).end);
        let size = |k: usize| rows.get(0, k).abs();
        let chosen = (below.clone()).fold(i, |best, k| if size(k) > size(best) { k } else { best });
        if chosen != i {
            swap(rows.column(i), rows.column(chosen));
            x.swap(i, chosen);
        }
        let (pivot, tail) = (rows.get(0, i), rows.column(i).part(1..));
        for k in below {
            let row = rows.column(k);
            let multiplier = if pivot == R::ZERO { R::ZERO } else { row.get(0) / pivot };
            let (old, weight) = (row.part(1..), simd.splat(multiplier));
            Span::for_each(
                simd,
                0..tail.len(),
                #[inline(always)]
                |span| span.store(row, span.load(tail).neg_mul_add(weight, span.load(old))),
            );
            row.set(tail.len(), R::ZERO);
            x.update(k, |entry| entry - multiplier * x.get(i));
            if let Some((multipliers, _)) = &self.lower {
                multipliers.set(k - i - 1, i, multiplier);
            }
        }
        if let Some((_, distances)) = &mut self.lower {
            distances[i] = chosen - i;
        }
    }

    /// Replaces x by U⁻¹·x, with no pivot smaller than `floor`. Whenever an entry grows beyond
    /// `limit`, all of x is scaled down.
    pub fn substitute(&self, floor: R, limit: R, x: VectorMut<R>) {
        let n = x.len();
        with_simd!(self.is_worth_vectors() && x.is_contiguous(), |simd| {
            for i in (0..n).rev() {
                let row = self.rows.column(i).read();
                let known = x.part(i + 1..n.min(i + row.len())).read();
                let rest = x.get(i) - inline::dot(simd, row.part(1..=known.len()), known);
                let pivot = row.get(0).abs().max(floor).copysign(row.get(0));
                x.set(i, rest / pivot);
                if x.get(i).abs() > limit {
                    scale(x, R::ONE / x.get(i));
                }
            }
        });
    }
}
