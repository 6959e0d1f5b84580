//! One eigenvalue of a symmetric band matrix by the QR algorithm, which keeps the band (Martin,
//! Reinsch and Wilkinson, 1970): about 12nw² flops a step for half-bandwidth w.
//!
//! A step does inverse iteration on the last unit vector. The first steps are not shifted, which
//! turns that vector towards the eigenvalue nearest zero. The rest take Wilkinson's shift from the
//! plane of that vector and its residual, and so converge as they do on a tridiagonal matrix.

use std::ops::Range;

use super::BandMut;
use crate::blas::vector::{axpy, dot, norm};
use crate::matrix::{Error, MatrixMut, Real, Result, Scaling, VectorMut};
use crate::transforms::householder::Reflection;
use crate::tuning::band::VECTOR_REFLECTIONS_FROM;

/// Unshifted steps converge only linearly, so there are no more than this many.
const MOST_UNSHIFTED: usize = 10;
/// From this step on, a last row at the level of the whole matrix's rounding errors will do.
const PATIENCE: usize = 30;
const MOST_STEPS: usize = 90;

/// The entries that [`deflate_last`] needs for a band with this many subdiagonals.
pub fn work_needed(width: usize) -> usize {
    (2 * width + 1) * (width + 1) + 3 * width + 1
}

/// Transforms and shifts A until its last row is zero, and adds the shifts to `origin`, so that
/// A + `origin`·I stays similar to what it was. That holds after a failure too.
///
/// `reference` is raised to the 1-norm of the last row left of the diagonal, and that row counts as
/// zero when it is negligible beside `reference`.
pub fn deflate_last<R: Real>(
    a: BandMut<R>,
    origin: &mut R,
    reference: &mut R,
    work: VectorMut<R>,
) -> Result {
    let (size, last) = (a.largest()?, a.order() - 1);
    let off_diagonal = || (a.left_of_diagonal(last).iter()).fold(R::ZERO, |sum, x| sum + x.abs());
    *reference = reference.max(off_diagonal()).min(R::MAX);
    let scaling = Scaling::if_needed(size);
    let (size, beside) = (scaling.apply(size), scaling.apply(*reference));
    a.scale(scaling.factor);

    let mut total = R::ZERO;
    let mut subtract = |shift: R| {
        a.diagonal(0).fill_with(|i| a.get(i, i) - shift);
        total += shift;
    };
    let (mut outcome, mut is_shifting) = (Err(Error::NoConvergence { index: last + 1 }), false);
    for count in 0..MOST_STEPS {
        let beside = if count < PATIENCE { beside } else { beside.max(size) };
        if off_diagonal().is_negligible_beside(beside) {
            subtract(a.get(last, last));
            a.left_of_diagonal(last).fill(R::ZERO);
            outcome = Ok(());
            break;
        }
        let corner = Corner::of(a);
        is_shifting |= count >= MOST_UNSHIFTED || (count > 0 && corner.has_settled());
        if is_shifting {
            subtract(corner.shift());
        }
        Step::new(a, work).run();
    }
    a.scale(scaling.inverse);
    *origin += scaling.undo(total);
    outcome
}

/// A in the plane of the last unit vector and its residual.
struct Corner<R> {
    last: R,
    off_diagonal: R,
    neighbour: R,
}

impl<R: Real> Corner<R> {
    fn of(a: BandMut<R>) -> Self {
        let last = a.order() - 1;
        let row = a.left_of_diagonal(last).read();
        let (first, off_diagonal) = (last - row.len(), norm(row));
        let mut neighbour = R::ZERO;
        for (i, entry) in row.iter().enumerate() {
            let terms = (0..row.len()).map(|j| a.get(first + i, first + j) * row.get(j));
            let product = terms.fold(R::ZERO, |sum, term| sum + term);
            neighbour += entry / off_diagonal * (product / off_diagonal);
        }
        Self { last: a.get(last, last), off_diagonal, neighbour }
    }

    /// Whether the last diagonal entry has singled out an eigenvalue that is nearer zero than the
    /// one that still disturbs it.
    fn has_settled(&self) -> bool {
        let margin = (self.neighbour.abs() - self.last.abs()).min(self.last.abs());
        R::of(4.0) * self.off_diagonal <= margin
    }

    /// The eigenvalue of the corner that is nearer to its last entry.
    fn shift(&self) -> R {
        let half_gap = R::HALF * (self.neighbour - self.last);
        let root = half_gap.hypot(self.off_diagonal).copysign(half_gap);
        self.last - self.off_diagonal * (self.off_diagonal / (half_gap + root))
    }
}

/// A = Q·R, then A ← R·Q, in one pass down the band.
///
/// By symmetry only the lower triangle of R·Q is wanted, which takes only w diagonals of R above
/// the main one. Column j of those replaces row j of A, until w columns later it gives way to row j
/// of R·Q. Only the last 2w + 1 reflections are needed at any time.
struct Step<'a, R: Real> {
    a: BandMut<'a, R>,
    /// Reflection j is in column j mod (2w + 1), with τ in place of its leading 1.
    reflections: MatrixMut<'a, R>,
    line: VectorMut<'a, R>,
}

impl<'a, R: Real> Step<'a, R> {
    fn new(a: BandMut<'a, R>, work: VectorMut<'a, R>) -> Self {
        let (line, width) = (work.part(..3 * a.width() + 1), a.width());
        let reflections = work.part(line.len()..).as_matrix(width + 1, 2 * width + 1);
        Self { a, reflections, line }
    }

    fn run(&self) {
        let (n, width) = (self.a.order(), self.a.width());
        for j in 0..n + width {
            if j < n {
                self.factor_column(j);
            }
            if j >= width {
                self.multiply_row(j - width);
            }
        }
    }

    fn factor_column(&self, j: usize) {
        let (a, reach) = (self.a, self.a.reach(j));
        let top = j.saturating_sub(2 * a.width());
        let column = self.line.part(..reach.end - top);
        column.part(..reach.start - top).fill(R::ZERO);
        (column.part(reach.start - top..)).fill_with(|k| a.get(reach.start + k, j));
        self.reflect(top..j, column);

        let stored = self.reflections.column(j % self.reflections.cols());
        let v = stored.part(..reach.end - j);
        v.fill_with(|k| column.get(j - top + k));
        let reflection = Reflection::make(v, 0);
        v.set(0, reflection.tau);
        (reach.start..j).for_each(|i| a.set(j, i, column.get(i - top)));
        a.set(j, j, reflection.beta);
    }

    fn multiply_row(&self, i: usize) {
        let (a, reach) = (self.a, self.a.reach(i));
        let row = self.line.part(..reach.len());
        row.part(..i - reach.start).fill(R::ZERO);
        row.part(i - reach.start..).fill_with(|k| a.get(i + k, i));
        self.reflect(reach.start..i + 1, row);
        (reach.start..=i).for_each(|j| a.set(i, j, row.get(j - reach.start)));
    }

    /// Applies these reflections in turn to x, which starts where the first of them does.
    fn reflect(&self, which: Range<usize>, x: VectorMut<R>) {
        let ring = self.reflections.cols();
        let mut position = which.start % ring;
        for k in 0..which.len() {
            let stored = self.reflections.column(position).read();
            let tail = x.part(k + 1..x.len().min(k + stored.len()));
            let (tau, v) = (stored.get(0), stored.part(1..=tail.len()));
            let pivot = x.get(k);
            if v.len() < VECTOR_REFLECTIONS_FROM {
                let weight = tau * (0..v.len()).fold(pivot, |sum, i| sum + v.get(i) * tail.get(i));
                x.set(k, pivot - weight);
                tail.fill_with(|i| tail.get(i) - weight * v.get(i));
            } else {
                let weight = tau * (pivot + dot(v, tail.read()));
                x.set(k, pivot - weight);
                axpy(tail, -weight, v);
            }
            position = if position + 1 == ring { 0 } else { position + 1 };
        }
    }
}
