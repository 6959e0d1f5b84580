//! A few columns and many rows: reflections fold the rows into a triangle, a slab at a time.
//!
//! A slab is copied to the first-level cache and stays there until it is cleared, so A and B are
//! read once, in 2mn² operations, and the memory taken does not depend on m.
//!
//! The first n rows stay out of this. All pivots of the bidiagonalisation lie in them, and it sees
//! the other rows only through their inner products. So the 2n rows that remain give the order and
//! signs that the whole matrix would.

use std::ops::Range;

use super::kernels::{Stack, slab_rows};
use super::{Left, Problem};
use crate::blas::vector::{copy_matrix, copy_part};
use crate::matrix::{Part, Real, Result};
use crate::runtime::{SMALL_ORDER, Workspace};
use crate::transforms::block_reflector::apply_reflections;
use crate::transforms::qr;

/// Up to this many rows, folding saves less than it costs.
pub(super) const UNFOLDED_ROWS: usize = 4 * SMALL_ORDER;

pub(super) fn solve<R: Real>(problem: Problem<R>, ws: &Workspace) -> Result {
    let (m, n, height) = (problem.a.rows(), problem.a.cols(), slab_rows::<R>());
    let wants_u = matches!(problem.left, Left::Vectors);
    let b = (problem.left.right_hand_sides()).unwrap_or(problem.work.block(.., ..0));
    let (core, taus, slab) = (ws.matrix(2 * n, n)?, ws.vector(n)?, ws.matrix(height, n)?);
    let rows_from = |first: usize| first..m.min(first + height);
    let slabs = (2 * n..m).step_by(height).map(rows_from);
    let load = |to, rows: Range<usize>| {
        copy_part(to, problem.factor, problem.a.block(rows, ..), Part::Full);
    };

    // The second n rows make the first triangle.
    let (triangle, b_top) = (core.block(n.., ..), b.block(n..2 * n, ..));
    let first_vectors = problem.work.block(n..2 * n, ..);
    load(core, 0..2 * n);
    qr::factor(triangle, Some(taus), Some(b_top), ws);
    copy_matrix(first_vectors, triangle.read());
    (0..n).for_each(|j| triangle.column(j).part(j + 1..).fill(R::ZERO));
    for rows in slabs.clone() {
        let (slab, next) = (slab.block(..rows.len(), ..), rows_from(rows.end));
        load(slab, rows.clone());
        let sides = Stack { top: b_top, slab: b.block(rows.clone(), ..) };
        Stack { top: triangle, slab }.fold(sides, problem.a.block(next, ..));
        if wants_u {
            copy_matrix(problem.work.block(rows, ..), slab.read());
        }
    }

    let outcome = problem.with_matrix(core).solve(ws);
    if wants_u {
        for rows in slabs.rev() {
            let (slab, vectors) = (slab.block(..rows.len(), ..), problem.work.block(rows, ..));
            slab.fill(R::ZERO);
            Stack { top: triangle, slab }.unfold(vectors.read());
            copy_matrix(vectors, slab.read());
        }
        let stored = |k| qr::reflections(first_vectors.read(), taus.read(), k);
        apply_reflections(triangle, n, stored, ws);
        copy_matrix(problem.work.block(..2 * n, ..), core.read());
    }
    outcome
}
