//! General matrices, pencils and polynomials. Eigenvalues and vectors are always complex here.

use eispack::solvers::{self, Eigenvectors};
use eispack::{Complex, Matrix, Vectors};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::arrays::{Array, Input, Object, Scalar, require};
use crate::chunks::{Cost, Problems};
use crate::real_or_complex;

/// The eigenvalues, and the right vectors or `None`.
#[pyfunction]
pub fn general<'py>(a: &Object<'py>, vectors: bool) -> PyResult<Object<'py>> {
    real_or_complex!(right_side(a, vectors))
}

fn right_side<'py, T: Scalar>(a: &Object<'py>, vectors: bool) -> PyResult<Object<'py>> {
    let a = Input::<T>::square(a)?;
    let (n, problems) = (a.rows(), Problems::of(&a, Cost::General));
    let (w, z) = (a.output::<Complex<f64>>(&[n])?, a.output_if(vectors, &[n, n])?);
    {
        let (a, w, z) = (a.view(), w.view(), z.as_ref().map(Array::view));
        problems.in_batches(move |chunk, ws| {
            let z = z.map_or(Eigenvectors::None, |z| Eigenvectors::Complex(z.part(chunk.clone())));
            solvers::general_batch(a.part(chunk.clone()), w.part(chunk), z, &mut |_, _| {}, ws)
        })?;
    }
    (w, z).into_bound_py_any(a.py())
}

/// The eigenvalues as α and β, and the left and the right vectors or `None`. Without `b`, β is 1.
#[pyfunction]
pub fn two_sided<'py>(
    a: &Object<'py>,
    b: Option<&Object<'py>>,
    left: bool,
    right: bool,
) -> PyResult<Object<'py>> {
    real_or_complex!(both_sides(a, b, left, right))
}

fn both_sides<'py, T: Scalar>(
    a: &Object<'py>,
    b: Option<&Object<'py>>,
    left: bool,
    right: bool,
) -> PyResult<Object<'py>> {
    let a = Input::<T>::square(a)?;
    let b = b.map(|b| a.beside(b)).transpose()?;
    let (n, problems) = (a.rows(), Problems::of(&a, Cost::Pencil));
    let (alpha, beta) = (a.output::<Complex<f64>>(&[n])?, a.output::<f64>(&[n])?);
    let (left, right) = (a.output_if(left, &[n, n])?, a.output_if(right, &[n, n])?);
    if n > 0 {
        let (a, b) = (a.view(), b.as_ref().map(Array::view));
        let (alpha, beta) = (alpha.view(), beta.view());
        let sides = [&left, &right].map(|z| z.as_ref().map(Array::view));
        problems.one_by_one(move |k, ws| {
            let (a, w, beta) = (a.load(k, ws)?, ws.vector(n)?, beta.vector(k));
            let [left, right] = sides.map(|z| z.map(|_| ws.matrix(n, n)).transpose());
            let (left, right) = (left?, right?);
            match b {
                Some(b) => solvers::pencil(a, b.load(k, ws)?, w, beta, left, right, ws)?,
                None => solvers::general(a, w, left, right, ws).map(|()| beta.fill(1.0))?,
            }
            for (z, packed) in [sides[0].zip(left), sides[1].zip(right)].into_iter().flatten() {
                solvers::unpack_vectors(packed.read(), w.read(), z.matrix(k));
            }
            alpha.store(k, w.as_column())
        })?;
    }
    (alpha, beta, left, right).into_bound_py_any(a.py())
}

/// The eigenvalues of a real matrix polynomial as α and β, and the vectors or `None`.
#[pyfunction]
pub fn polynomial<'py>(coefficients: Vec<Object<'py>>, vectors: bool) -> PyResult<Object<'py>> {
    require(coefficients.len() >= 2, "a matrix polynomial needs at least two coefficients")?;
    let first = Input::<f64>::square(&coefficients[0])?;
    let all = coefficients.iter().map(|a| first.beside(a)).collect::<PyResult<Vec<_>>>()?;
    let (n, count) = (first.rows(), first.rows() * (all.len() - 1));
    let problems = Problems::new(first.py(), first.stack(), [count; 2], Cost::Pencil);
    let (alpha, beta) = (first.output::<Complex<f64>>(&[count])?, first.output::<f64>(&[count])?);
    let z = first.output_if::<Complex<f64>>(vectors, &[n, count])?;
    {
        let views: Vec<_> = all.iter().map(Array::view).collect();
        let (alpha, beta, z) = (alpha.view(), beta.view(), z.as_ref().map(Array::view));
        problems.one_by_one(move |k, _| {
            let copies = views.iter().map(|a| Matrix::from_fn(n, n, |i, j| a.matrix(k).get(i, j)));
            let copies = copies.collect::<eispack::Result<Vec<_>>>()?;
            let vectors = if vectors { Vectors::Yes } else { Vectors::No };
            let (found, _) = eispack::polynomial(&Vec::from_iter(&copies), vectors)?;
            alpha.vector(k).fill_with(|j| found.alpha[j]);
            beta.vector(k).fill_with(|j| found.beta[j]);
            z.inspect(|z| z.matrix(k).fill_with(|i, j| found.vectors[(i, j)]));
            Ok(())
        })?;
    }
    (alpha, beta, z).into_bound_py_any(first.py())
}
