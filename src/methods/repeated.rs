//! Independent eigenvectors for a repeated eigenvalue.
//!
//! Back-substitution in the Schur form meets 0/0 at each repeat, in the guise of two rounding errors,
//! whose quotient can be anything. Any value would give an eigenvector, and 0 gives the one that is
//! furthest from those before it.

use super::general::schur;
use super::input::{check_range, rescale};
use super::iteration::normalize;
use crate::blas::gemv::gemv;
use crate::blas::scan::scan;
use crate::blas::vector::{axpy, copy, largest};
use crate::matrix::{
    Complex, Error, Matrix, MatrixMut, Part, Real, Result, Scalar, Scaling, VectorMut,
};
use crate::runtime::Workspace;

/// The eigenvector of the upper triangular `t` that ends in 1. Entries of up to `negligible` count as
/// zero. It fails if the last eigenvalue is coupled to a repeat of itself.
pub fn last_eigenvector<T: Scalar>(t: Matrix<T>, negligible: T::Real, y: VectorMut<T>) -> Result {
    let last = y.len() - 1;
    copy(y, t.column(last));
    y.set(last, T::ONE);
    for i in (0..last).rev() {
        let (entry, gap) = (y.get(i), t.get(last, last) - t.get(i, i));
        if gap.abs1() > negligible {
            y.set(i, entry.quotient(gap));
            axpy(y.part(..i), y.get(i), t.column(i).part(..i));
        } else if entry.abs1() <= negligible * largest(y.part(i + 1..).read()) {
            y.set(i, T::ZERO);
        } else {
            return Err(Error::Defective);
        }
    }
    check_range(y.as_column().read()).or(Err(Error::Defective))
}

/// All eigenvalues and vectors of length 1, paired as by [`all_pairs`](super::general::all_pairs).
pub fn independent_pairs<R: Real, T: Scalar<Real = R>>(
    a: Matrix<T>,
    negligible: R,
    w: VectorMut<Complex<R>>,
    z: MatrixMut<Complex<R>>,
    ws: &Workspace,
) -> Result {
    let (n, ws) = (a.rows(), &ws.scope());
    let (t, q, y) = (ws.matrix(n, n)?, ws.matrix(n, n)?, ws.vector(n)?);
    if T::IS_COMPLEX {
        schur(Matrix::from_planes(a.re(), a.im()), w, t, Some(q), ws)?;
    } else {
        schur(a.re(), w, t.re(), Some(q.re()), ws)?;
    }
    let scaling = Scaling::to_unit(scan(a, Part::Full, "a")?);
    let negligible = scaling.apply(negligible);
    rescale(t, scaling.factor);
    for j in 1..n {
        if t.get(j, j - 1).abs1() > negligible {
            triangularize_block(t, q, j - 1, scaling.apply(w.get(j - 1)));
        } else if t.get(j, j - 1) != Scalar::ZERO {
            // Rounding errors have made a complex pair of a real eigenvalue and its repeat.
            w.part(j - 1..=j).im().fill(R::ZERO);
        }
    }
    for j in 0..n {
        let (x, y) = (z.column(j), y.part(..=j));
        if !T::IS_COMPLEX && w.get(j).im < R::ZERO {
            x.fill_with(|i| z.get(i, j - 1).conjugate());
            continue;
        }
        last_eigenvector(t.block(..=j, ..=j).read(), negligible, y)?;
        x.fill(Scalar::ZERO);
        gemv(x, Scalar::ONE, q.block(.., ..=j).read(), y.read());
        if !T::IS_COMPLEX && w.get(j).im == R::ZERO {
            x.im().fill(R::ZERO);
        }
        normalize(x);
    }
    Ok(())
}

/// Makes the 2 × 2 block at `k` triangular, with `value` first, by a unitary similarity.
fn triangularize_block<R: Real>(
    t: MatrixMut<Complex<R>>,
    q: MatrixMut<Complex<R>>,
    k: usize,
    value: Complex<R>,
) {
    // The block's eigenvector (u, v) is the transformation's first column.
    let (u, v) = (value - t.get(k + 1, k + 1), t.get(k + 1, k));
    let length = u.modulus().hypot(v.modulus());
    let rotate = |a: MatrixMut<Complex<R>>, u: Complex<R>, v: Complex<R>| {
        for row in (0..a.rows()).map(|i| a.row(i)) {
            let (x, y) = (row.get(k), row.get(k + 1));
            row.set(k, (x * u + y * v).over(length));
            row.set(k + 1, (y * u.conjugate() - x * v.conjugate()).over(length));
        }
    };
    rotate(q, u, v);
    rotate(t, u, v);
    rotate(t.transposed(), u.conjugate(), v.conjugate());
}
