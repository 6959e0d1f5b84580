//! Symmetric and Hermitian matrices, and definite pencils of them.

use eispack::solvers::{self, Form, MatrixMut, Subset, Tridiagonal, Workspace};
use eispack::{Error, Selection};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::arrays::{Array, Input, Object, Scalar, require};
use crate::chunks::{Cost, Problems};
use crate::real_or_complex;

/// Eigenvalues by their first rank and their number, or those in [lower, upper), or else all.
#[derive(Clone, Copy, FromPyObject)]
pub struct Wanted(Option<(usize, usize)>, Option<(f64, f64)>);

impl Wanted {
    pub fn selection(self) -> Selection {
        match self {
            Self(Some((skip, count)), _) => Selection::Indices { skip, count },
            Self(_, Some((lower, upper))) => Selection::Interval { lower, upper },
            Self(None, None) => Selection::All,
        }
    }

    /// The most that a matrix of order `n` can give.
    pub fn capacity(self, n: usize) -> usize {
        self.0.map_or(n, |(_, count)| count)
    }
}

/// The number of eigenvalues in each result of a stack, which an array needs to be the same.
#[derive(Default)]
pub struct Found(pub Option<usize>);

impl Found {
    pub fn note(&mut self, count: usize) -> eispack::Result {
        let reason = "holds another number of eigenvalues than for the first matrix";
        match *self.0.get_or_insert(count) == count {
            true => Ok(()),
            false => Err(Error::BadArgument { argument: "interval", reason }),
        }
    }
}

/// All eigenvalues, and the vectors or `None`.
#[pyfunction]
pub fn hermitian<'py>(a: &Object<'py>, upper: bool, vectors: bool) -> PyResult<Object<'py>> {
    real_or_complex!(all(a, upper, vectors))
}

fn all<'py, T: Scalar>(a: &Object<'py>, upper: bool, vectors: bool) -> PyResult<Object<'py>> {
    let a = Input::<T>::square(a)?;
    let (n, problems) = (a.rows(), Problems::of(&a, Cost::Hermitian));
    let (w, z) = (a.output::<f64>(&[n])?, a.output_if::<T>(vectors, &[n, n])?);
    {
        let (a, w, z) = (a.view(), w.view(), z.as_ref().map(Array::view));
        problems.in_batches(move |chunk, ws| {
            let (w, z) = (w.part(chunk.clone()), z.map(|z| z.part(chunk.clone())));
            solvers::hermitian_batch(a.part(chunk), upper, w, z, &mut |_, _| {}, ws)
        })?;
    }
    (w, z).into_bound_py_any(a.py())
}

/// From the lower triangles: eigenvalues, the vectors or `None`, and how many of each are filled.
/// `form` is LAPACK's `itype`.
#[pyfunction]
pub fn hermitian_subset<'py>(
    a: &Object<'py>,
    b: Option<&Object<'py>>,
    form: usize,
    wanted: Wanted,
    vectors: bool,
) -> PyResult<Object<'py>> {
    require((1..=3).contains(&form), "type must be 1, 2 or 3")?;
    let form = [Form::Pencil, Form::ProductAB, Form::ProductBA][form - 1];
    real_or_complex!(subset(a, b, form, wanted, vectors))
}

fn subset<'py, T: Scalar>(
    a: &Object<'py>,
    b: Option<&Object<'py>>,
    form: Form,
    wanted: Wanted,
    vectors: bool,
) -> PyResult<Object<'py>> {
    let a = Input::<T>::square(a)?;
    let b = b.map(|b| a.beside(b)).transpose()?;
    let (n, problems) = (a.rows(), Problems::of(&a, Cost::General));
    let (capacity, mut found) = (wanted.capacity(n), Found::default());
    let (w, z) = (a.output::<f64>(&[capacity])?, a.output_if::<T>(vectors, &[n, capacity])?);
    if n > 0 {
        let (a, b, found) = (a.view(), b.as_ref().map(Array::view), &mut found);
        let (w, z) = (w.view(), z.as_ref().map(Array::view));
        problems.one_by_one(move |k, ws| {
            let (a, b) = (a.load(k, ws)?, b.map(|b| b.load(k, ws)).transpose()?);
            let (t, subset) =
                (Tridiagonal::around(ws.vector(n)?, ws)?, work(n, wanted, vectors, ws)?);
            let solve = &mut || solvers::hermitian_subset(a, t, subset, ws);
            let count = match b {
                Some(b) => solvers::definite(form, a, b, subset.z, solve, &mut 0, ws)?,
                None => solve()?,
            };
            found.note(count)?;
            w.store(k, subset.w.part(..count).as_column())?;
            z.zip(subset.z).map_or(Ok(()), |(z, vectors)| z.store(k, vectors.block(.., ..count)))
        })?;
    }
    (w, z, found.0.unwrap_or(capacity)).into_bound_py_any(a.py())
}

fn work<'w, T: Scalar>(
    n: usize,
    wanted: Wanted,
    vectors: bool,
    ws: &'w Workspace,
) -> eispack::Result<Subset<'w, T>> {
    let (capacity, scratch) = (wanted.capacity(n), ws.matrix(n, 5)?);
    let planes = vectors.then(|| ws.matrix(if T::IS_COMPLEX { 2 * n } else { n }, capacity));
    Ok(Subset {
        selection: wanted.selection(),
        w: ws.vector(capacity)?,
        z: planes.transpose()?.map(MatrixMut::from_stacked),
        blocks: ws.indices(n)?,
        work: std::array::from_fn(|j| scratch.column(j)),
    })
}
