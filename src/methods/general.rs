//! All eigenpairs and the Schur form of a general matrix, with complex vectors written out.

use super::Form;
use super::input::{check_range, clear_below_subdiagonal, copy_whole, unit_copy};
use super::iteration::normalize;
use crate::blas::vector::{copy_matrix, copy_part};
use crate::general;
use crate::general::hessenberg::{Reflections, isolate, reduce_by_reflections, undo_permutation};
use crate::general::schur::schur_form;
use crate::matrix::{Complex, Matrix, MatrixMut, Part, Real, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;

/// What `rg` and `cg` give, but with a column of length 1 for each vector. `w` is contiguous.
pub fn all_pairs<T: Scalar>(
    a: Matrix<T>,
    w: VectorMut<Complex<T::Real>>,
    z: Option<MatrixMut<Complex<T::Real>>>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    let copy = ws.matrix(n, n)?;
    let packed = z.map(|_| ws.matrix(n, n)).transpose()?;
    copy_whole(copy, a, Form::General)?;
    if n == 0 {
        return Ok(());
    }
    general::driver::solve(copy, w, packed, ws.vector(n)?, ws.vector(n)?, ws)?;
    if let Some((z, packed)) = z.zip(packed) {
        unpack_all(packed.read(), w.read(), z);
    }
    check_range(w.as_column().read())
}

/// Writes out the vectors of all the eigenvalues `w`, with length 1.
pub fn unpack_all<R: Real, T: Scalar<Real = R>>(
    packed: Matrix<T>,
    w: Vector<Complex<R>>,
    z: MatrixMut<Complex<R>>,
) {
    for (j, value) in w.iter().enumerate() {
        unpack(packed, j, value.im, z.column(j));
        normalize(z.column(j));
    }
}

/// Writes out the vector of the eigenvalue at `j`, which has the imaginary part `im`. In a real
/// `packed`, a conjugate pair shares two columns.
pub fn unpack<R: Real, T: Scalar<Real = R>>(
    packed: Matrix<T>,
    j: usize,
    im: R,
    x: VectorMut<Complex<R>>,
) {
    x.fill_with(|i| match packed.get(i, j) {
        entry if T::IS_COMPLEX || im == R::ZERO => Complex::new(entry.re(), entry.im()),
        entry if im > R::ZERO => Complex::new(entry.re(), packed.get(i, j + 1).re()),
        entry => Complex::new(packed.get(i, j - 1).re(), -entry.re()),
    });
}

/// A = Q·T·Q*, with Q unitary and T upper triangular, but for a 2 × 2 block in a real T for each
/// conjugate pair. All zeros of T are stored. `w` is contiguous.
pub fn schur<T: Scalar>(
    a: Matrix<T>,
    w: VectorMut<Complex<T::Real>>,
    t: MatrixMut<T>,
    q: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    let (h, scaling) = unit_copy(a, Form::General, ws)?;
    let (z, exchanges, heads) = (ws.matrix(n, n)?, ws.vector(n)?, ws.vector(n)?);
    if n == 0 {
        return Ok(());
    }
    // Of balancing, only the permutation is unitary.
    let active = isolate(h, exchanges);
    reduce_by_reflections(h, active.clone(), heads, ws);
    let reflections = Reflections { a: h.read(), active: active.clone(), heads: heads.read() };
    reflections.form(z, ws);
    clear_below_subdiagonal(h);
    schur_form(h, active.clone(), w, z, ws)?;
    w.fill_with(|i| scaling.undo(w.get(i)));
    copy_part(t, scaling.inverse, h.read(), Part::Full);
    if let Some(q) = q {
        undo_permutation(z, active, exchanges.read());
        copy_matrix(q, z.read());
    }
    check_range(t.read())
}
