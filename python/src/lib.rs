//! `eispack._native`: the solvers over stacks of NumPy arrays.
//!
//! This crate makes views, releases the GIL and turns errors into exceptions. It holds no numerical
//! method. NumPy's and SciPy's arguments and conventions are the business of the Python modules,
//! which pass arrays of `float64` or `complex128` whose stacks have one shape.

mod arrays;
mod band;
mod chunks;
mod exceptions;
mod general;
mod hermitian;
mod schur;
mod svd;

use pyo3::prelude::*;

/// Calls a generic function with the scalar type of the array that is its first argument.
macro_rules! real_or_complex {
    ($function:ident($a:ident $(, $argument:expr)*)) => {
        if $a.is_instance_of::<numpy::PyArrayDyn<f64>>() {
            $function::<f64>($a $(, $argument)*)
        } else {
            $function::<eispack::Complex<f64>>($a $(, $argument)*)
        }
    };
}

use real_or_complex;

#[pymodule]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        band::{band, band_pencil, band_pencil_single, tridiagonal},
        general::{general, polynomial, two_sided},
        hermitian::{hermitian, hermitian_subset},
        schur::{qz, reorder_qz, reorder_schur, schur},
        svd::svd,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn set_thread_limit(count: usize) {
        eispack::solvers::set_thread_limit(count);
    }

    #[pyfunction]
    fn thread_limit() -> usize {
        eispack::solvers::thread_limit()
    }
}
