//! Many more rows than columns: a QR factorisation leaves a small core problem (Chan, 1982).
//!
//! Some rows stay out of the factorisation, and join its triangle in the core:
//! - The first n, where EISPACK's order and signs are owed. All pivots of its bidiagonalisation lie
//!   in them, and it sees the other rows only through their inner products.
//! - The n largest, if the rows are graded. The factorisation does not pivot, and would spread
//!   their rounding errors over the small rows.
//!
//! In LAPACK: the `geqrf` path of `gesdd`.

use super::grading::{Interchanges, has_graded_columns, is_sparse};
use super::problem::{Left, Problem};
use super::signs;
use super::tsqr::Tree;
use crate::blas::vector::{copy_matrix, copy_part};
use crate::compat::SVD_ORDER_UP_TO;
use crate::matrix::{Part, Result, Scalar};
use crate::runtime::Workspace;

pub fn solve<T: Scalar>(mut problem: Problem<T>, ws: &Workspace) -> Result {
    let (m, n, b) = (problem.a.rows(), problem.a.cols(), problem.right_hand_sides());
    let (u, complement) = (problem.work.block(.., ..n), problem.work.block(.., n..));
    let first = if n <= SVD_ORDER_UP_TO && !problem.sorted { n } else { 0 };
    let has_graded_rows = has_graded_columns(problem.a.transposed(), problem.size);
    let (largest_rows, kept) = if has_graded_rows {
        (Interchanges::of_largest_rows(problem.a.block(first.., ..), ws)?, first + n)
    } else {
        (Interchanges::none(), first)
    };
    let rows = kept + n;
    let core = ws.matrix(rows, if complement.is_empty() { n } else { rows })?;
    let (a, triangle) = (core.block(.., ..n), core.block(kept.., ..n));
    let tree = Tree::new(u.block(kept.., ..), problem.wants_u(), ws)?;

    if has_graded_rows {
        copy_matrix(u, problem.a);
        problem.a = u.read();
        [u, b].into_iter().for_each(|c| largest_rows.apply(c.block(first.., ..)));
    }
    let factor = problem.scaling().factor;
    copy_part(a.block(..kept, ..), factor, problem.a.block(..kept, ..), Part::Full);
    tree.factor(factor, problem.a.block(kept.., ..), b.block(kept.., ..), triangle, ws);

    let left = if b.is_empty() { problem.left } else { Left::Applied(b.block(..rows, ..)) };
    let reduced @ Problem { a, size, .. } =
        Problem { work: core, left, ..problem.with_matrix(a.read()) };
    // The rows of the triangle say nothing about those of A.
    let is_graded = || has_graded_rows || has_graded_columns(a, size) || is_sparse(a);
    let outcome = signs::solve(reduced, &is_graded, ws);
    problem.unscale();

    if problem.wants_u() {
        complement.fill(T::ZERO);
        copy_matrix(u.block(..kept, ..), a.block(..kept, ..));
        if !complement.is_empty() {
            copy_matrix(complement.block(..rows, ..kept), core.block(.., n..).read());
            complement.block(rows..m, kept..).diagonal().fill(T::ONE);
        }
        tree.expand(triangle, complement.block(kept.., ..), ws);
        largest_rows.undo(problem.work.block(first.., ..));
    }
    outcome
}
