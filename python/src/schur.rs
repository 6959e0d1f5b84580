//! Schur forms of matrices and pencils. They are reordered by a second call, so that the caller's
//! function can choose the eigenvalues in between, with the GIL.

use eispack::{Complex, solvers};
use numpy::PyReadonlyArrayDyn;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::arrays::{Array, Input, Object, Scalar, require};
use crate::chunks::{Cost, Problems};
use crate::real_or_complex;

/// The unitary factors of forms that are to be reordered, and which eigenvalues are to lead.
type Given<'a, 'py, const N: usize> = Option<([&'a Object<'py>; N], &'a [bool])>;

/// T, Q, the eigenvalues, and an empty list.
#[pyfunction]
pub fn schur<'py>(a: &Object<'py>) -> PyResult<Object<'py>> {
    real_or_complex!(of_matrix(a, None))
}

/// T, Q, the eigenvalues, and how many of them lead each form.
#[pyfunction]
pub fn reorder_schur<'py>(
    t: &Object<'py>,
    q: &Object<'py>,
    leads: PyReadonlyArrayDyn<bool>,
) -> PyResult<Object<'py>> {
    real_or_complex!(of_matrix(t, Some(([q], leads.as_slice()?))))
}

/// S, T, α, β, Q and Z.
#[pyfunction]
pub fn qz<'py>(a: &Object<'py>, b: &Object<'py>) -> PyResult<Object<'py>> {
    real_or_complex!(of_pencil(a, b, None))
}

/// The same, reordered.
#[pyfunction]
pub fn reorder_qz<'py>(
    s: &Object<'py>,
    t: &Object<'py>,
    q: &Object<'py>,
    z: &Object<'py>,
    leads: PyReadonlyArrayDyn<bool>,
) -> PyResult<Object<'py>> {
    real_or_complex!(of_pencil(s, t, Some(([q, z], leads.as_slice()?))))
}

fn factors<'py, T: Scalar, const N: usize>(
    a: &Input<'py, T>,
    given: Given<'_, 'py, N>,
) -> PyResult<Vec<Input<'py, T>>> {
    let Some((factors, leads)) = given else { return Ok(Vec::new()) };
    require(leads.len() == a.view().count() * a.rows(), "expected a flag for each eigenvalue")?;
    factors.iter().map(|factor| a.beside(factor)).collect()
}

fn of_matrix<'py, T: Scalar>(a: &Object<'py>, given: Given<'_, 'py, 1>) -> PyResult<Object<'py>> {
    let a = Input::<T>::square(a)?;
    let (n, problems, factors) = (a.rows(), Problems::of(&a, Cost::General), factors(&a, given)?);
    let (t, q) = (a.output::<T>(&[n, n])?, a.output::<T>(&[n, n])?);
    let (w, mut counts) = (a.output::<Complex<f64>>(&[n])?, Vec::new());
    {
        let (a, factors) = (a.view(), Vec::from_iter(factors.iter().map(Array::view)));
        let (outputs, values) = ([t.view(), q.view()], w.view());
        let (leads, counts) = (given.map(|(_, leads)| leads), &mut counts);
        problems.one_by_one(move |k, ws| {
            let (t, w) = (a.load(k, ws)?, ws.vector(n)?);
            let q = factors.first().map_or_else(|| ws.matrix(n, n), |q| q.load(k, ws))?;
            match leads {
                Some(leads) => {
                    counts.push(solvers::reorder_schur(t, Some(q), w, &|j| leads[k * n + j])?)
                }
                None => solvers::schur(t, w, Some(q), ws)?,
            }
            values.store(k, w.as_column())?;
            outputs.iter().zip([t, q]).try_for_each(|(output, result)| output.store(k, result))
        })?;
    }
    (t, q, w, counts).into_bound_py_any(a.py())
}

fn of_pencil<'py, T: Scalar>(
    a: &Object<'py>,
    b: &Object<'py>,
    given: Given<'_, 'py, 2>,
) -> PyResult<Object<'py>> {
    let a = Input::<T>::square(a)?;
    let (n, problems, factors) = (a.rows(), Problems::of(&a, Cost::Pencil), factors(&a, given)?);
    let (b, square) = (a.beside(b)?, || a.output::<T>(&[n, n]));
    let (s, t, q, z) = (square()?, square()?, square()?, square()?);
    let (alpha, beta) = (a.output::<Complex<f64>>(&[n])?, a.output::<f64>(&[n])?);
    {
        let (a, b, factors) = (a.view(), b.view(), Vec::from_iter(factors.iter().map(Array::view)));
        let (outputs, leads) = ([&s, &t, &q, &z].map(Array::view), given.map(|(_, leads)| leads));
        let (alpha, beta) = (alpha.view(), beta.view());
        problems.one_by_one(move |k, ws| {
            let factor =
                |i: usize| factors.get(i).map_or_else(|| ws.matrix(n, n), |x| x.load(k, ws));
            let (s, t, q, z) = (a.load(k, ws)?, b.load(k, ws)?, factor(0)?, factor(1)?);
            let (alpha, beta) = (alpha.vector(k), beta.vector(k));
            match leads {
                Some(leads) => {
                    let leads = &|j| leads[k * n + j];
                    solvers::reorder_pencil(s, t, alpha, beta, Some(q), Some(z), leads, ws)?;
                }
                None => solvers::pencil_schur(s, t, alpha, beta, Some(q), Some(z), ws)?,
            }
            outputs
                .iter()
                .zip([s, t, q, z])
                .try_for_each(|(output, result)| output.store(k, result))
        })?;
    }
    (s, t, alpha, beta, q, z).into_bound_py_any(a.py())
}
