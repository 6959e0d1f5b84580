//! General matrices and pencils, and singular values. Each function is the driver that it calls.

use crate::blas::vector::{norm, scale};
use crate::compiled::compiled;
use crate::matrix::{Complex, Error, MatrixMut, Real, Result, Scalar, Vector, VectorMut};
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
        for j in 0..z.cols() {
            if T::IS_COMPLEX || w.get(j).im == T::Real::ZERO {
                normalize(z.column(j));
            } else if w.get(j).im > T::Real::ZERO {
                normalize(VectorMut::from_planes(z.re().column(j), z.re().column(j + 1)));
            }
        }
    }
);

fn normalize<T: Scalar>(x: VectorMut<T>) {
    scale(x, T::from_real(T::Real::ONE / norm(x.read())));
    if T::IS_COMPLEX {
        let size = |i: &usize| x.get(*i).modulus_squared();
        let largest = (0..x.len()).rev().max_by(|i, j| size(i).compare(size(j))).unwrap_or(0);
        let entry = x.get(largest);
        scale(x, entry.phase().conjugate());
        x.set(largest, T::from_real(entry.modulus()));
    }
}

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
