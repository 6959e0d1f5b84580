//! General matrices and pencils, and singular values. Each function is the driver that it calls.

use super::unit_vectors::store_packed;
use crate::compiled::compiled;
use crate::matrix::{Complex, Error, MatrixMut, Result, Scalar, Vector, VectorMut};
use crate::runtime::Workspace;

compiled!(
    pub fn general<T: Scalar>(
        a: MatrixMut<T>,
        w: VectorMut<Complex<T::Real>>,
        left: Option<MatrixMut<T>>,
        right: Option<MatrixMut<T>>,
        ws: &Workspace,
    ) -> Result {
        crate::general::driver::solve_two_sided(a, w, left, right, ws)
    }
);

compiled!(
    /// Gives each vector of [`general`] the length 1, and a real largest component.
    pub fn normalize_vectors<T: Scalar>(z: MatrixMut<T>, w: Vector<Complex<T::Real>>) -> () {
        store_packed(z, z.read(), w)
    }
);

compiled!(
    pub fn schur<T: Scalar>(
        a: MatrixMut<T>,
        w: VectorMut<Complex<T::Real>>,
        q: Option<MatrixMut<T>>,
        ws: &Workspace,
    ) -> Result {
        crate::general::decomposition::schur(a, w, q, ws)
    }
);

compiled!(
    pub fn reorder_schur<T: Scalar>(
        t: MatrixMut<T>,
        q: Option<MatrixMut<T>>,
        w: VectorMut<Complex<T::Real>>,
        is_selected: &dyn Fn(usize) -> bool,
    ) -> Result<usize> {
        let reordered = crate::general::schur::reorder(t, q, w, is_selected);
        if reordered.is_complete { Ok(reordered.selected) } else { Err(Error::Inaccurate) }
    }
);

compiled!(
    pub fn pencil<T: Scalar>(
        a: MatrixMut<T>,
        b: MatrixMut<T>,
        alpha: VectorMut<Complex<T::Real>>,
        beta: VectorMut<T::Real>,
        left: Option<MatrixMut<T>>,
        right: Option<MatrixMut<T>>,
        ws: &Workspace,
    ) -> Result {
        crate::pencil::driver::eigenpairs(a, b, alpha, beta, left, right, ws)
    }
);

compiled!(
    pub fn pencil_schur<T: Scalar>(
        a: MatrixMut<T>,
        b: MatrixMut<T>,
        alpha: VectorMut<Complex<T::Real>>,
        beta: VectorMut<T::Real>,
        q: Option<MatrixMut<T>>,
        z: Option<MatrixMut<T>>,
        ws: &Workspace,
    ) -> Result {
        crate::pencil::driver::schur(a, b, alpha, beta, q, z, ws)
    }
);

compiled!(
    pub fn reorder_pencil<T: Scalar>(
        s: MatrixMut<T>,
        t: MatrixMut<T>,
        alpha: VectorMut<Complex<T::Real>>,
        beta: VectorMut<T::Real>,
        q: Option<MatrixMut<T>>,
        z: Option<MatrixMut<T>>,
        is_selected: &dyn Fn(usize) -> bool,
        ws: &Workspace,
    ) -> Result<usize> {
        crate::pencil::driver::reorder(s, t, alpha, beta, q, z, is_selected, ws)
    }
);

compiled!(
    pub fn svd<T: Scalar>(
        a: MatrixMut<T>,
        s: VectorMut<T::Real>,
        u: Option<MatrixMut<T>>,
        vh: Option<MatrixMut<T>>,
        work: VectorMut<T::Real>,
        ws: &Workspace,
    ) -> Result {
        crate::svd::driver::decompose_sorted(a, s, u, vh, work, ws)
    }
);
