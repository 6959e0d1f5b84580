//! All eigenpairs and the Schur form of a general matrix, with complex vectors written out.

use super::Form;
use super::input::{check_range, copy_whole};
use super::iteration::normalize;
use crate::blas::scan::scan;
use crate::blas::vector::{copy_matrix, copy_part};
use crate::general;
use crate::matrix::{
    Complex, Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Vector, VectorMut,
};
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

/// The eigenvalues, and any of their `left` and `right` vectors in columns of length 1. A left vector
/// has u*·A = λ·u*. No result depends on which others are wanted.
pub fn two_sided<T: Scalar>(
    a: Matrix<T>,
    w: VectorMut<Complex<T::Real>>,
    left: Option<MatrixMut<Complex<T::Real>>>,
    right: Option<MatrixMut<Complex<T::Real>>>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    let (copy, x) = (ws.matrix(n, n)?, ws.vector(n)?);
    let packed_left = left.map(|_| ws.matrix(n, n)).transpose()?;
    let packed_right = right.map(|_| ws.matrix(n, n)).transpose()?;
    copy_whole(copy, a, Form::General)?;
    general::driver::solve_two_sided(copy, w, packed_left, packed_right, ws)?;
    for (z, packed) in [left.zip(packed_left), right.zip(packed_right)].into_iter().flatten() {
        for j in 0..n {
            unpack(packed.read(), j, w.get(j).im, x);
            normalize(x);
            z.column(j).fill_with(|i| x.get(i));
        }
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
/// conjugate pair. All zeros of T are stored.
pub fn schur<T: Scalar>(
    a: Matrix<T>,
    w: VectorMut<Complex<T::Real>>,
    t: MatrixMut<T>,
    q: Option<MatrixMut<T>>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    let (h, z) = (ws.matrix(n, n)?, q.map(|_| ws.matrix(n, n)).transpose()?);
    copy_whole(h, a, Form::General)?;
    general::decomposition::schur(h, w, z, ws)?;
    copy_matrix(t, h.read());
    if let Some((q, z)) = q.zip(z) {
        copy_matrix(q, z.read());
    }
    check_range(t.read())
}

/// Moves the selected eigenvalues of the Schur form `t` to its top, and updates the Schur vectors `q`.
/// Nothing below the diagonal of a complex `t`, or the subdiagonal of a real one, is touched.
///
/// `report` is told how many are selected. After [`Error::Inaccurate`] some have stayed behind, and
/// the rest of the results hold.
pub fn reorder_schur<T: Scalar>(
    t: MatrixMut<T>,
    q: Option<MatrixMut<T>>,
    w: VectorMut<Complex<T::Real>>,
    is_selected: impl FnMut(usize) -> bool,
    report: impl FnOnce(usize),
    ws: &Workspace,
) -> Result {
    let (n, ws) = (t.rows(), &ws.scope());
    let part = if T::IS_COMPLEX { Part::Upper } else { Part::Hessenberg };
    let (form, z) = (ws.matrix(n, n)?, q.map(|_| ws.matrix(n, n)).transpose()?);
    copy_part(form, T::Real::ONE, t.read(), part);
    scan(form.read(), part, "t")?;
    let is_schur =
        (2..n).all(|k| form.get(k - 1, k - 2) == T::ZERO || form.get(k, k - 1) == T::ZERO);
    Error::require(is_schur, "t", "has a diagonal block of order 3 or more")?;
    if let Some((q, z)) = q.zip(z) {
        copy_matrix(z, q.read());
        scan(z.read(), Part::Full, "q")?;
    }
    let reordered = general::schur::reorder(form, z, w, is_selected);
    report(reordered.selected);
    copy_part(t, T::Real::ONE, form.read(), part);
    if let Some((q, z)) = q.zip(z) {
        copy_matrix(q, z.read());
    }
    check_range(form.read())?;
    if reordered.is_complete { Ok(()) } else { Err(Error::Inaccurate) }
}
