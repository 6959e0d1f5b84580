//! All eigenvalues of a symmetric tridiagonal matrix, and its eigenvectors (LAPACK's `stevd`).
//!
//! `d` is the diagonal, and `e`, one shorter, the off-diagonal: EISPACK's `e(2:n)`.

mod pairs;
pub mod selected;

use pairs::Problem;

use crate::blas::scan::scan_vector;
use crate::blas::vector::copy;
use crate::matrix::{MatrixMut, Real, Result, Scaling, VectorMut};
use crate::runtime::Workspace;
use crate::tridiagonal::blocks::Block;
pub use crate::tridiagonal::grading::Digits;
use crate::tridiagonal::grading::Grading;
pub use crate::tridiagonal::ql_sweep::Convention;
use crate::tridiagonal::sort::sort_values;
use crate::tridiagonal::{bisection, ql_values, ql_vectors};

/// What to do about the eigenvectors V.
#[derive(Clone, Copy)]
pub enum Vectors<'a, R: Real> {
    None,
    /// z ← V.
    New(MatrixMut<'a, R>),
    /// z ← z·V, for a finite z with any number of rows.
    Update(MatrixMut<'a, R>),
}

/// Overwrites `d` with the eigenvalues, ascending, and destroys `e`. It needs no memory.
#[inline]
pub fn solve<R: Real>(
    d: VectorMut<R>,
    e: VectorMut<R>,
    vectors: Vectors<R>,
    convention: Convention,
    ws: &Workspace,
) -> Result {
    solve_for(Digits::ALL, d, e, vectors, Some(convention), ws)
}

/// The same for a matrix that a reduction has left with only these `digits`. Without a
/// `convention`, no time is spent on signs.
pub fn solve_for<R: Real>(
    digits: Digits<R>,
    d: VectorMut<R>,
    e: VectorMut<R>,
    vectors: Vectors<R>,
    convention: Option<Convention>,
    ws: &Workspace,
) -> Result {
    let scaling = scale_to_unit(d, e)?;
    let grading = Grading::of_tridiagonal(d.read(), e.read(), digits.floor);
    let problem = Problem { d, e, convention, digits, defeats_ql: grading.defeats_ql() };
    let outcome = match vectors {
        Vectors::None => eigenvalues(d, e, grading, ws),
        Vectors::New(z) => problem.form(z, ws),
        Vectors::Update(z) => problem.update(z, ws),
    };
    d.fill_with(|i| scaling.undo(d.get(i)));
    outcome
}

/// x ← Vᵀ·x in O(n²), for the vectors V that `tql2` itself would find. Beside more accurate vectors,
/// that tells their signs. It destroys `d` and `e`.
pub fn project_as_tql2<R: Real>(
    d: VectorMut<R>,
    e: VectorMut<R>,
    x: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    scale_to_unit(d, e)?;
    ql_vectors::eigenpairs(d, e, x.as_column().transposed(), Convention::Explicit, ws)
}

/// Brings the largest entry near 1. If one is not finite, the diagonal becomes NaN.
#[inline]
fn scale_to_unit<R: Real>(d: VectorMut<R>, e: VectorMut<R>) -> Result<Scaling<R>> {
    let size =
        scan_vector(d.read(), "d").and_then(|size| Ok(size.max(scan_vector(e.read(), "e")?)));
    let scaling = Scaling::to_unit(size.inspect_err(|_| d.fill(R::NAN))?);
    d.fill_with(|i| scaling.apply(d.get(i)));
    e.fill_with(|i| scaling.apply(e.get(i)));
    Ok(scaling)
}

/// The eigenvalues alone, from the squares of the off-diagonal entries.
pub fn solve_from_squares<R: Real>(
    d: VectorMut<R>,
    squares: VectorMut<R>,
    ws: &Workspace,
) -> Result {
    scan_vector(squares.read(), "e2").inspect_err(|_| d.fill(R::NAN))?;
    squares.fill_with(|i| squares.get(i).abs().sqrt());
    solve(d, squares, Vectors::None, Convention::Explicit, ws)
}

/// By QL from the small end. If that is not enough, bisection finds the small eigenvalues again.
fn eigenvalues<R: Real>(
    d: VectorMut<R>,
    e: VectorMut<R>,
    grading: Grading<R>,
    ws: &Workspace,
) -> Result {
    let by_ql = || ql_values::eigenvalues(d, e).map(|()| sort_values(d));
    if !grading.put_small_end_first(d, e).defeats_ql() {
        return by_ql();
    }
    let ws = &ws.scope();
    let (Ok(diagonal), Ok(off_diagonal)) = (ws.vector(d.len()), ws.vector(e.len())) else {
        return by_ql();
    };
    copy(diagonal, d.read());
    copy(off_diagonal, e.read());
    by_ql()?;
    bisection::refine_small(Block::new(0, diagonal.read(), off_diagonal.read()), d, ws);
    Ok(())
}
