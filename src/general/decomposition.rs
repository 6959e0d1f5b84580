//! The Schur decomposition of a general matrix (LAPACK's `gees`): permute, reduce by reflections and
//! iterate. Of balancing, only the permutation is unitary.

use super::hessenberg::{
    Reflections, is_hessenberg, isolate, reduce_by_reflections, undo_permutation,
};
use super::kernels::schur::Similarity;
use super::scaling::scale_into_range;
use super::schur::schur_form;
use crate::blas::scan::scan;
use crate::matrix::{Complex, MatrixMut, Part, Result, Scalar, VectorMut};
use crate::runtime::Workspace;

/// A ← T = Q*·A·Q, with Q unitary and T in standard Schur form. All zeros of T are stored.
///
/// T and its eigenvalues `w` have the same bits with and without `q`. It cannot do without memory
/// for two vectors.
pub fn schur<T: Scalar>(
    a: MatrixMut<T>,
    w: VectorMut<Complex<T::Real>>,
    q: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    if n == 0 {
        return Ok(());
    }
    let (permutation, heads) = (ws.vector(n)?, ws.vector(n)?);
    let size = scan(a.read(), Part::Full, "a").inspect_err(|_| w.fill(Complex::NAN))?;
    let scaling = scale_into_range(a, size, Part::Full);
    let active = isolate(a, permutation);
    let was_full = !is_hessenberg(a.read());
    reduce_by_reflections(a, active.clone(), heads, ws);
    if let Some(q) = q {
        Reflections { a: a.read(), active: active.clone(), heads: heads.read() }.form(q, ws);
    }
    (2..n).for_each(|k| a.column(k - 2).part(k..).fill(T::ZERO));
    let outcome = schur_form(
        Similarity { was_full, ..Similarity::schur_form(a, q) },
        active.clone(),
        scaling,
        w,
        ws,
    );
    if let Some(q) = q {
        undo_permutation(q, active, permutation.read());
    }
    outcome
}
