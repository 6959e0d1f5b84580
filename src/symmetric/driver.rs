//! Eigenvalues and eigenvectors of a real symmetric or complex Hermitian matrix. LAPACK's
//! counterparts are `syevd` and `heevd`.
//!
//! The eigenvalues come out ascending in the diagonal of `t`, whose other vectors are scratch.
//! Nothing here needs memory; without it, a writable `a` is overwritten below the diagonal.

pub mod batch;
pub mod overwrite;
mod reordered;
mod small;
pub mod steps;
#[cfg(test)]
mod tests;
mod tiny;

use crate::blas::vector::copy_part;
use crate::compat::EXPLICIT_QL_SIGNS_UP_TO;
use crate::matrix::{
    Error, IndicesMut, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut,
};
use crate::runtime::Workspace;
use crate::symmetric::decoupling;
use crate::symmetric::ordering::Survey;
use crate::symmetric::reduction::{Reduction, reduce_and_form};
use crate::symmetric::storage::{Triangle, TriangleMut};
pub use crate::symmetric::tridiagonal::Tridiagonal;
use crate::tridiagonal::blocks::Split;
use crate::tridiagonal::driver::Convention::Explicit;
use crate::tridiagonal::driver::{self as tridiagonal, Convention, Digits, Vectors, selected};
use crate::tridiagonal::inverse_iteration::Scratch;
use crate::tuning::symmetric::DECOUPLE_ABOVE;
use crate::tuning::tridiagonal::DIVIDE_AND_MULTIPLY_ABOVE;

#[inline(always)]
pub fn eigenvalues<T: Scalar>(a: impl TriangleMut<T>, t: Tridiagonal<T>, ws: &Workspace) -> Result {
    if tiny::solve(a, &t.d, None, false) || by_blocks(a, t.d, None, DECOUPLE_ABOVE, ws) {
        return Ok(());
    }
    let Reduction { scaling, digits, .. } = Reduction::new(a, t, 0, &ws.scope())?;
    solve(t, scaling, digits, Vectors::None, None, ws)
}

/// With the signs and phases of `rsp` and `ch`.
#[inline]
pub fn eigenpairs<T: Scalar>(
    a: impl TriangleMut<T>,
    t: Tridiagonal<T>,
    z: MatrixMut<T>,
    ws: &Workspace,
) -> Result {
    if tiny::solve(a, &t.d, Some(&z), false)
        || by_blocks(a, t.d, Some(z), EXPLICIT_QL_SIGNS_UP_TO, ws)
    {
        return Ok(());
    }
    let (survey, ws) = (Survey::of(a), &ws.scope());
    if let Some(outcome) = by_grading(a, survey, t, z, false, ws) {
        return outcome;
    }
    let reduction = Reduction::with_signs(a, survey, t, false, ws)
        .or_else(|error| Reduction::in_place(a, t, error))?;
    find_vectors(&reduction, t, z, Some(Explicit), ws)
}

/// With the signs of `rs`, from the lower triangle of `a`, which may be `z`.
#[inline]
pub fn real_eigenpairs<R: Real>(
    a: Matrix<R>,
    t: Tridiagonal<R>,
    z: MatrixMut<R>,
    ws: &Workspace,
) -> Result {
    if tiny::solve(a, &t.d, Some(&z), true)
        || by_blocks(a, t.d, Some(z), EXPLICIT_QL_SIGNS_UP_TO, ws)
    {
        return Ok(());
    }
    let survey = Survey::of(a);
    if let Some(outcome) = by_grading(a, survey, t, z, true, ws) {
        return outcome;
    }
    // QL can rotate Q itself, which is cheaper to form than to apply.
    if a.rows() > DIVIDE_AND_MULTIPLY_ABOVE {
        let ws = &ws.scope();
        match Reduction::with_signs(a, survey, t, true, ws) {
            Err(Error::OutOfMemory) => {}
            reduction => return find_vectors(&reduction?, t, z, Some(Explicit), ws),
        }
    }
    let scaling = reduce_and_form(a, t, z, ws)?;
    solve(t, scaling, survey.digits, Vectors::Update(z), Some(Explicit), ws)
}

/// Solves `a` and returns true, if it has independent blocks and its order is `above` this one.
#[inline(always)]
fn by_blocks<T: Scalar>(
    a: impl Triangle<T>,
    w: VectorMut<T::Real>,
    z: Option<MatrixMut<T>>,
    above: usize,
    ws: &Workspace,
) -> bool {
    a.order() > above && decoupling::solve(a, w, z, solve_block, ws)
}

/// No sign is owed here, and the block may fall apart in its turn.
fn solve_block<T: Scalar>(
    a: MatrixMut<T>,
    w: VectorMut<T::Real>,
    wants_vectors: bool,
    ws: &Workspace,
) -> Result {
    let (n, t) = (a.rows(), Tridiagonal::around(w, ws)?);
    if !wants_vectors {
        eigenvalues(a, t, ws)
    } else if n <= DECOUPLE_ABOVE {
        let lower = ws.matrix(n, n)?;
        copy_part(lower, T::Real::ONE, a.read(), Part::Lower);
        eigenpairs(lower, t, a, ws)
    } else if by_blocks(a, w, Some(a), DECOUPLE_ABOVE, ws) {
        Ok(())
    } else {
        find_vectors(&Reduction::of_copy(a, t, n, ws)?, t, a, None, ws)
    }
}

/// Solves a matrix that needs another order for its digits, or a small one for which QL will do
/// without a look at the tridiagonal form. Others are left as they are.
#[inline(always)]
fn by_grading<T: Scalar>(
    a: impl Triangle<T>,
    survey: Survey<T::Real>,
    t: Tridiagonal<T>,
    z: MatrixMut<T>,
    as_tred2: bool,
    ws: &Workspace,
) -> Option<Result> {
    if survey.grading.falls()
        && let Ok(outcome) = reordered::eigenpairs(a, survey, t, z, as_tred2, ws)
    {
        return Some(outcome);
    }
    if survey.grading.rises() { None } else { small::eigenpairs(a, t, z, as_tred2, ws) }
}

fn find_vectors<T: Scalar>(
    reduction: &Reduction<T, impl Triangle<T>>,
    t: Tridiagonal<T>,
    z: MatrixMut<T>,
    convention: Option<Convention>,
    ws: &Workspace,
) -> Result {
    let outcome =
        solve(t, reduction.scaling, reduction.digits, Vectors::New(z.re()), convention, ws);
    reduction.transform_back(z, ws);
    outcome
}

/// All eigenvalues into `w`, and vectors for as many of the smallest as `z` has columns.
pub fn smallest_eigenpairs<T: Scalar>(
    a: impl TriangleMut<T>,
    t: Tridiagonal<T>,
    w: VectorMut<T::Real>,
    z: MatrixMut<T>,
    (block_indices, scratch): (IndicesMut, Scratch<T::Real>),
    ws: &Workspace,
) -> Result {
    let (m, ws) = (z.cols(), &ws.scope());
    let reduction = Reduction::new(a, t, m, ws).inspect_err(|_| w.fill(T::Real::NAN))?;
    let matrix = Split::new(t.d.read(), t.e.part(1..).read())?;
    selected::all_with_blocks(matrix, w, block_indices, scratch[0].part(1..))?;
    let outcome = selected::eigenvectors(
        matrix,
        w.part(..m).read(),
        block_indices.read(),
        z.re(),
        scratch,
        ws,
    );
    reduction.transform_back(z, ws);
    w.fill_with(|i| reduction.scaling.undo(w.get(i)));
    outcome
}

fn solve<T: Scalar>(
    t: Tridiagonal<T>,
    scaling: Scaling<T::Real>,
    digits: Digits<T::Real>,
    vectors: Vectors<T::Real>,
    convention: Option<Convention>,
    ws: &Workspace,
) -> Result {
    let outcome = tridiagonal::solve_for(digits, t.d, t.e.part(1..), vectors, convention, ws);
    if !scaling.is_none() {
        t.d.fill_with(|i| scaling.undo(t.d.get(i)));
    }
    outcome
}
