//! The solvers' errors as Python's exceptions.

use eispack::Error;
use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyTuple;

pyo3::import_exception!(numpy.linalg, LinAlgError);

/// For the failure of matrix `k`, counted in C's order through a stack of this shape. Its index is
/// in the message and in the attribute `index`.
#[cold]
pub fn exception(py: Python, error: Error, stack: &[usize], mut k: usize) -> PyResult<PyErr> {
    let mut index = vec![0; stack.len()];
    for (place, len) in index.iter_mut().zip(stack).rev() {
        (*place, k) = (k % len, k / len);
    }
    let index = PyTuple::new(py, index)?;
    let message = match stack {
        [] => describe(error),
        _ => format!("{}, at index {index} of the stack", describe(error)),
    };
    let exception = match error {
        Error::OutOfMemory => PyMemoryError::new_err(message),
        Error::BadArgument { .. } => PyValueError::new_err(message),
        _ => LinAlgError::new_err(message),
    };
    exception.value(py).setattr("index", index)?;
    Ok(exception)
}

fn describe(error: Error) -> String {
    match error {
        // Programs look for NumPy's words.
        Error::NotFinite { argument: "b" } => "Array b must not contain infs or NaNs".into(),
        Error::NotFinite { .. } => "Array must not contain infs or NaNs".into(),
        Error::NoConvergence { .. } => "The iteration did not converge".into(),
        Error::NotDefinite => "Matrix b is not positive definite".into(),
        Error::Singular { .. } => "The determinant vanishes for every eigenvalue".into(),
        _ => {
            let mut text = error.to_string();
            text.get_mut(..1).map(str::make_ascii_uppercase);
            text
        }
    }
}
