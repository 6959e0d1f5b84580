//! NumPy's arrays as stacks of matrices.

use std::ops::Deref;

use eispack::Error;
use eispack::solvers::{self, Cursor, MatrixMut, StackView, VectorMut, Workspace};
use numpy::npyffi::npy_intp;
use numpy::{Element, PY_ARRAY_API, PyArrayDescrMethods, PyArrayDyn};
use numpy::{PyArrayMethods, PyUntypedArrayMethods};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

/// `float64` or `complex128`.
pub trait Scalar: solvers::Scalar<Real = f64> + Element {}

impl<T: solvers::Scalar<Real = f64> + Element> Scalar for T {}

pub type Object<'py> = Bound<'py, PyAny>;

/// An array whose last two axes are a matrix's, and whose others can be walked with one stride.
pub struct Array<'py, T, const WRITABLE: bool> {
    array: Bound<'py, PyArrayDyn<T>>,
    /// The number of matrices, and their rows and columns.
    shape: [usize; 3],
    /// In reals, as a field of a structured array need not lie a whole complex number from the next.
    strides: [isize; 3],
}

/// An array of the caller's.
pub type Input<'py, T> = Array<'py, T, false>;
/// A new array in C's order. It is uninitialised, and must be filled before it is returned.
pub type Output<'py, T> = Array<'py, T, true>;

const REAL: isize = size_of::<f64>() as isize;

impl<'py, T: Scalar> Input<'py, T> {
    /// Copies the array only if it is unaligned, or its stack has no single stride.
    pub fn new(array: &Object<'py>) -> PyResult<Self> {
        let typed = array.cast::<PyArrayDyn<T>>()?;
        let ([stack @ .., rows, cols], [outer @ .., down, across]) =
            (typed.shape(), typed.strides())
        else {
            return Err(PyValueError::new_err("expected a matrix or a stack of matrices"));
        };
        let is_aligned = typed.data().is_aligned() && typed.strides().iter().all(|x| x % REAL == 0);
        let step = match single_stride(stack, outer) {
            Some(step) if is_aligned => step,
            _ if typed.is_empty() => 0,
            _ => return Self::new(&array.call_method0("copy")?),
        };
        let shape = [stack.iter().product(), *rows, *cols];
        Ok(Self { array: typed.clone(), shape, strides: [step, *down, *across].map(|x| x / REAL) })
    }

    pub fn square(array: &Object<'py>) -> PyResult<Self> {
        let a = Self::new(array)?;
        require(a.rows() == a.cols(), "expected square matrices").map(|()| a)
    }

    /// Another input, which must have this one's shape.
    pub fn beside(&self, array: &Object<'py>) -> PyResult<Self> {
        let other = Self::new(array)?;
        require(other.shape == self.shape, "expected arrays of one shape").map(|()| other)
    }

    /// The shape of the stack, which is empty for a single matrix.
    pub fn stack(&self) -> &[usize] {
        &self.array.shape()[..self.array.ndim() - 2]
    }

    /// An output with a vector or a matrix of the shape `core` for each matrix of this stack.
    pub fn output<U: Scalar>(&self, core: &[usize]) -> PyResult<Output<'py, U>> {
        let py = self.py();
        let mut dims: Vec<_> = self.stack().iter().chain(core).map(|&x| x as npy_intp).collect();
        // SAFETY: `dims` has that many lengths. NumPy takes over the reference to the type, and
        // returns a new array of it, or null with an exception set.
        let array = unsafe {
            let dtype = U::get_dtype(py).into_dtype_ptr();
            let new = PY_ARRAY_API.PyArray_Empty(py, dims.len() as _, dims.as_mut_ptr(), dtype, 0);
            Bound::from_owned_ptr_or_err(py, new)?.cast_into_unchecked()
        };
        let (rows, cols) = (core[0], core.get(1).map_or(1, |&cols| cols));
        let strides = [rows * cols, cols, 1].map(|x| (x * size_of::<U>()) as isize / REAL);
        Ok(Array { array, shape: [self.shape[0], rows, cols], strides })
    }

    pub fn output_if<U: Scalar>(
        &self,
        is_wanted: bool,
        core: &[usize],
    ) -> PyResult<Option<Output<'py, U>>> {
        is_wanted.then(|| self.output(core)).transpose()
    }
}

impl<'py, T: Scalar, const WRITABLE: bool> Array<'py, T, WRITABLE> {
    pub fn py(&self) -> Python<'py> {
        self.array.py()
    }

    pub fn rows(&self) -> usize {
        self.shape[1]
    }

    pub fn cols(&self) -> usize {
        self.shape[2]
    }

    pub fn view(&self) -> View<'_, T, WRITABLE> {
        let re = self.array.data().cast::<f64>();
        let start = Cursor::new(re, re.wrapping_add(1));
        // SAFETY: these are the entries of an aligned array that `self` keeps alive. Nobody else has
        // an output yet. As with NumPy's own functions, no other thread may change an input meanwhile.
        View(unsafe { StackView::from_raw(start, self.shape, self.strides) })
    }
}

impl<'py, T> IntoPyObject<'py> for Output<'py, T> {
    type Target = PyAny;
    type Output = Object<'py>;
    type Error = std::convert::Infallible;

    fn into_pyobject(self, _: Python<'py>) -> Result<Object<'py>, Self::Error> {
        Ok(self.array.into_any())
    }
}

/// The distance from each matrix to the next, if it is the same throughout.
fn single_stride(shape: &[usize], strides: &[isize]) -> Option<isize> {
    let mut axes = shape.iter().zip(strides).rev().filter(|&(&len, _)| len > 1);
    let Some((&len, &step)) = axes.next() else { return Some(0) };
    let span = |len: usize, stride: isize| stride.checked_mul(len as isize);
    let follow = |inner, (&len, &stride)| span(len, stride).filter(|_| stride == inner);
    axes.try_fold(span(len, step)?, follow).map(|_| step)
}

pub fn require(holds: bool, message: &'static str) -> PyResult<()> {
    if holds { Ok(()) } else { Err(PyValueError::new_err(message)) }
}

/// The entries of an [`Array`], for use without the GIL.
#[derive(Clone, Copy)]
pub struct View<'a, T: Scalar, const WRITABLE: bool>(StackView<'a, T, WRITABLE>);

// SAFETY: `Python::detach` asks for `Send` to keep Python's objects out of its closure, which it runs
// on the same thread. This crate starts no thread.
unsafe impl<T: Scalar, const WRITABLE: bool> Send for View<'_, T, WRITABLE> {}

impl<'a, T: Scalar, const WRITABLE: bool> Deref for View<'a, T, WRITABLE> {
    type Target = StackView<'a, T, WRITABLE>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<T: Scalar> View<'_, T, false> {
    /// A copy of matrix `k` for a solver to destroy.
    pub fn load<'w>(self, k: usize, ws: &'w Workspace) -> eispack::Result<MatrixMut<'w, T>> {
        let (a, copy) = (self.matrix(k), ws.matrix(self.rows(), self.cols())?);
        copy.fill_with(|i, j| a.get(i, j));
        Ok(copy)
    }
}

impl<'a, T: Scalar> View<'a, T, true> {
    pub fn vector(self, k: usize) -> VectorMut<'a, T> {
        self.matrix(k).column(0)
    }

    /// Fills the first columns of matrix `k`.
    pub fn store(self, k: usize, result: MatrixMut<T>) -> eispack::Result {
        let mut is_finite = true;
        self.matrix(k).block(..result.rows(), ..result.cols()).fill_with(|i, j| {
            is_finite &= result.get(i, j).finite();
            result.get(i, j)
        });
        if is_finite { Ok(()) } else { Err(Error::Overflow) }
    }
}
