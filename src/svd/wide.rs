//! Fewer rows than columns: A = [L 0]·Qᵀ leaves the square problem L = U·Σ·Yᵀ.
//!
//! Then V = Q·diag(Y, I), and the last n − m values and columns of U are exactly zero.

use super::{Left, Problem};
use crate::blas::vector::{copy_matrix, copy_part};
use crate::matrix::{Part, Real, Result};
use crate::runtime::Workspace;
use crate::transforms::block_reflector::apply_reflections;
use crate::transforms::qr;

pub(super) fn solve<R: Real>(problem: Problem<R>, ws: &Workspace) -> Result {
    let (m, n) = (problem.a.rows(), problem.a.cols());
    let (factors, tau, core) = (ws.matrix(n, m)?, ws.vector(m)?, ws.matrix(m, m)?);

    problem.load(factors.transposed());
    qr::factor(factors, Some(tau), None, ws);
    let triangle = factors.block(..m, ..).transposed();
    copy_part(core, R::ONE, triangle.read(), Part::Lower);

    problem.w.part(m..).fill(R::ZERO);
    if let Some(v) = problem.v {
        v.set_identity();
    }
    let square = Problem {
        w: problem.w.part(..m),
        v: problem.v.map(|v| v.block(..m, ..m)),
        scratch: problem.scratch.part(..m),
        ..problem.with_matrix(core)
    };
    let outcome = square.solve(ws);

    if let Left::Vectors = problem.left {
        copy_matrix(problem.work.block(.., ..m), core.read());
        problem.work.block(.., m..).fill(R::ZERO);
    }
    if let Some(v) = problem.v {
        apply_reflections(v, m, |k| qr::reflections(factors.read(), tau.read(), k), ws);
    }
    outcome
}
