//! The singular value decomposition.

use eispack::solvers;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::arrays::{Array, Input, Object, Scalar};
use crate::chunks::{Cost, Problems};
use crate::real_or_complex;

/// U or `None`, the singular values, and V* or `None`.
#[pyfunction]
pub fn svd<'py>(a: &Object<'py>, full: bool, vectors: bool) -> PyResult<Object<'py>> {
    real_or_complex!(decompose(a, full, vectors))
}

fn decompose<'py, T: Scalar>(a: &Object<'py>, full: bool, vectors: bool) -> PyResult<Object<'py>> {
    let a = Input::<T>::new(a)?;
    let (m, n, k) = (a.rows(), a.cols(), a.rows().min(a.cols()));
    let problems = match full && vectors && m != n {
        true => Problems::new(a.py(), a.stack(), [m.max(n); 2], Cost::Hermitian),
        false => Problems::of(&a, Cost::Svd),
    };
    let s = a.output::<f64>(&[k])?;
    let u = a.output_if::<T>(vectors, &[m, if full { m } else { k }])?;
    let vh = a.output_if::<T>(vectors, &[if full { n } else { k }, n])?;
    {
        let (a, s, factors) = (a.view(), s.view(), [&u, &vh].map(|x| x.as_ref().map(Array::view)));
        problems.in_batches(move |chunk, ws| {
            let [u, vh] = factors.map(|x| x.map(|x| x.part(chunk.clone())));
            solvers::svd_batch(a.part(chunk.clone()), s.part(chunk), u, vh, &mut |_, _| {}, ws)
        })?;
    }
    (u, s, vh).into_bound_py_any(a.py())
}
