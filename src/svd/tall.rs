//! Many more rows than columns: a QR factorisation leaves a square problem (Chan, 1982).
//!
//! The rows are factored in slabs, from the bottom up, each slab ending with
//! the triangle of the one below. So A and B are read once, in 2mn² operations, and the memory
//! taken does not grow with m unless U is wanted.

use std::ops::Range;

use super::{Left, Problem};
use crate::blas::vector::copy_matrix;
use crate::matrix::{MatrixMut, Real, Result};
use crate::runtime::Workspace;
use crate::transforms::block_reflector::apply_reflections;
use crate::transforms::qr;

/// From this many rows for each column on, the factorisation saves more than it costs.
pub(super) const ASPECT: usize = 2;
/// A slab's rows for each column: few suit the cache, but its triangle is factored a second time.
const SLAB_ASPECT: usize = 16;

pub(super) fn solve<R: Real>(problem: Problem<R>, ws: &Workspace) -> Result {
    let (a, n) = (problem.work, problem.work.cols());
    let slabs = Slabs::new(a.rows(), n);
    let core = ws.matrix(n, n)?;
    let record = match problem.left {
        Left::Vectors => Some(Record::new(slabs, ws)?),
        _ => None,
    };

    problem.load(a);
    for k in (0..slabs.count).rev() {
        let (slab, b) = (a.block(slabs.rows(k), ..), problem.left.right_hand_sides());
        let (tau, top) = (record.map(|r| r.taus.column(k)), slab.block(..n, ..));
        qr::factor(slab, tau, b.map(|b| b.block(slabs.rows(k), ..)), ws);
        if let Some(record) = record {
            copy_matrix(record.top(k), top.read());
        }
        (0..n).for_each(|j| top.column(j).part(j + 1..).fill(R::ZERO));
    }
    copy_matrix(core, a.block(..n, ..).read());

    let outcome = problem.with_matrix(core).solve(ws);
    if let Some(record) = record {
        copy_matrix(a.block(..n, ..), core.read());
        (0..slabs.count).for_each(|k| record.expand(k, a.block(slabs.rows(k), ..), ws));
    }
    outcome
}

/// Ranges of rows, each of which shares its last n with the next.
#[derive(Clone, Copy)]
struct Slabs {
    m: usize,
    n: usize,
    count: usize,
}

impl Slabs {
    fn new(m: usize, n: usize) -> Self {
        let count = (m - n).div_ceil(SLAB_ASPECT * n);
        Self { m, n, count }
    }

    fn rows(self, k: usize) -> Range<usize> {
        let step = SLAB_ASPECT * self.n;
        k * step..self.m.min((k + 1) * step + self.n)
    }
}

/// What U needs of the reflections, besides the part that stays in the slabs.
#[derive(Clone, Copy)]
struct Record<'a, R: Real> {
    taus: MatrixMut<'a, R>,
    /// The first n rows of each slab, which the slab above overwrites.
    tops: MatrixMut<'a, R>,
    /// Room for one slab's reflections.
    vectors: MatrixMut<'a, R>,
}

impl<'a, R: Real> Record<'a, R> {
    fn new(slabs: Slabs, ws: &'a Workspace) -> Result<Self> {
        Ok(Self {
            taus: ws.matrix(slabs.n, slabs.count)?,
            tops: ws.matrix(slabs.n, slabs.n * slabs.count)?,
            vectors: ws.matrix(slabs.rows(0).len(), slabs.n)?,
        })
    }

    fn top(self, k: usize) -> MatrixMut<'a, R> {
        let n = self.tops.rows();
        self.tops.block(.., k * n..(k + 1) * n)
    }

    /// Slab k ← its Q times the square in its first n rows.
    fn expand(self, k: usize, slab: MatrixMut<R>, ws: &Workspace) {
        let (n, vectors) = (slab.cols(), self.vectors.block(..slab.rows(), ..));
        let (below, tau) = (slab.block(n.., ..), self.taus.column(k).read());
        copy_matrix(vectors.block(..n, ..), self.top(k).read());
        copy_matrix(vectors.block(n.., ..), below.read());
        below.fill(R::ZERO);
        apply_reflections(slab, n, |j| qr::reflections(vectors.read(), tau, j), ws);
    }
}
