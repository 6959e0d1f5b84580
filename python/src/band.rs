//! Real symmetric band matrices and pencils.
//!
//! A band is a contiguous array in LAPACK's lower storage: row k holds diagonal k, and then k unused
//! entries. Each function returns the eigenvalues of the whole stack in one flat array, their vectors
//! in another, and how many each matrix has.

use eispack::{Eigen, Error, Real, Selection, Vectors};
use numpy::{Element, PyArray1, PyReadonlyArrayDyn, PyUntypedArrayMethods};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::arrays::{Object, require};
use crate::chunks::{Cost, Problems};
use crate::hermitian::{Found, Wanted};

#[pyfunction]
pub fn tridiagonal<'py>(
    a: PyReadonlyArrayDyn<'py, f64>,
    wanted: Wanted,
    vectors: bool,
) -> PyResult<Object<'py>> {
    let bands = Bands::new(&a)?;
    require(bands.width == 2, "expected two diagonals")?;
    bands.solve(a.py(), wanted, vectors, |k, selection, vectors| {
        let a = bands.diagonals(k);
        eispack::tridiagonal(a[0], a[1], selection, vectors)
    })
}

#[pyfunction]
pub fn band<'py>(
    a: PyReadonlyArrayDyn<'py, f64>,
    wanted: Wanted,
    vectors: bool,
) -> PyResult<Object<'py>> {
    let bands = Bands::new(&a)?;
    bands.solve(a.py(), wanted, vectors, |k, selection, vectors| {
        eispack::band(&bands.diagonals(k), selection, vectors)
    })
}

#[pyfunction]
pub fn band_pencil<'py>(
    a: PyReadonlyArrayDyn<'py, f64>,
    b: PyReadonlyArrayDyn<'py, f64>,
    wanted: Wanted,
    vectors: bool,
) -> PyResult<Object<'py>> {
    modes(a, b, wanted, vectors)
}

/// It computes in double precision too, but knows how the entries were rounded when it judges what is
/// massless or a rigid-body mode.
#[pyfunction]
pub fn band_pencil_single<'py>(
    a: PyReadonlyArrayDyn<'py, f32>,
    b: PyReadonlyArrayDyn<'py, f32>,
    wanted: Wanted,
    vectors: bool,
) -> PyResult<Object<'py>> {
    modes(a, b, wanted, vectors)
}

fn modes<'py, R: Real + Element>(
    a: PyReadonlyArrayDyn<'py, R>,
    b: PyReadonlyArrayDyn<'py, R>,
    wanted: Wanted,
    vectors: bool,
) -> PyResult<Object<'py>> {
    let (stiffness, mass) = (Bands::new(&a)?, Bands::new(&b)?);
    require(stiffness.stack == mass.stack, "expected stacks of one shape")?;
    stiffness.solve(a.py(), wanted, vectors, |k, selection, vectors| {
        eispack::band_pencil(&stiffness.diagonals(k), &mass.diagonals(k), selection, vectors)
    })
}

struct Bands<'a, R> {
    entries: &'a [R],
    stack: &'a [usize],
    /// The number of diagonals.
    width: usize,
    order: usize,
}

impl<'a, R: Real + Element> Bands<'a, R> {
    fn new(a: &'a PyReadonlyArrayDyn<R>) -> PyResult<Self> {
        require(a.ndim() >= 2 && a.is_c_contiguous(), "expected bands in C's order")?;
        let (stack, core) = a.shape().split_at(a.ndim() - 2);
        Ok(Self { entries: a.as_slice()?, stack, width: core[0], order: core[1] })
    }

    fn diagonals(&self, k: usize) -> Vec<&'a [R]> {
        let (n, first) = (self.order, k * self.width);
        (0..self.width).map(|i| &self.entries[(first + i) * n..][..n.saturating_sub(i)]).collect()
    }

    fn solve<'py>(
        &self,
        py: Python<'py>,
        wanted: Wanted,
        vectors: bool,
        solver: impl Fn(usize, Selection, Vectors) -> eispack::Result<Eigen<R>> + Sync,
    ) -> PyResult<Object<'py>> {
        let vectors = if vectors { Vectors::Yes } else { Vectors::No };
        let (mut w, mut z, mut found) = (Vec::new(), Vec::new(), Found::default());
        Problems::new(py, self.stack, [self.order; 2], Cost::Svd).one_by_one(|k, _| {
            let pairs = solver(k, wanted.selection(), vectors)?;
            found.note(pairs.values.len())?;
            append(&mut w, pairs.values).and(append(&mut z, pairs.vectors.into_vec()))
        })?;
        let count = found.0.unwrap_or(wanted.capacity(self.order));
        (PyArray1::from_vec(py, w), PyArray1::from_vec(py, z), count).into_bound_py_any(py)
    }
}

/// The result of a single matrix is not copied.
fn append<R>(all: &mut Vec<R>, mut more: Vec<R>) -> eispack::Result {
    if all.is_empty() {
        *all = more;
    } else {
        all.try_reserve(more.len()).or(Err(Error::OutOfMemory))?;
        all.append(&mut more);
    }
    Ok(())
}
