//! Calls of the caller's own functions, whose integers have the caller's width.

use std::ffi::c_void;
use std::marker::PhantomData;
use std::mem::transmute_copy;
use std::ptr::null_mut;

use super::element::Float;
use super::methods::types::{MatrixFunction, Product};
use crate::matrix::{Error, Int, MatrixMut, Result, Scalar, Vector, VectorMut, Width};

/// The pointer that the caller wants handed back.
#[derive(Clone, Copy)]
pub struct Context(*mut c_void);

impl Context {
    /// # Safety
    /// It must be what the callbacks of the same call expect.
    #[inline]
    pub unsafe fn from_raw(address: *mut c_void) -> Self {
        Self(address)
    }
}

/// A function of the type `F`, or null.
#[derive(Clone, Copy)]
pub struct Callback<F> {
    address: *const c_void,
    width: Width,
    signature: PhantomData<F>,
}

impl<F> Callback<F> {
    /// # Safety
    /// `address` must be null, or that of a function of the type `F` with integers of this width.
    #[inline]
    pub unsafe fn from_raw(address: *const c_void, width: Width) -> Self {
        Self { address, width, signature: PhantomData }
    }

    pub fn is_null(&self) -> bool {
        self.address.is_null()
    }
}

/// Calls a `Callback<$F>`. Its integers are cast with `as _`.
macro_rules! invoke {
    ($callback:ident: $F:ident, $($argument:expr),*) => {{
        let status: Option<Int> = match $callback.width {
            Width::Narrow => {
                transmute_copy::<_, $F<i32>>(&$callback.address).map(|f| f($($argument),*).into())
            }
            Width::Wide => transmute_copy::<_, $F<i64>>(&$callback.address).map(|f| f($($argument),*)),
        };
        if status == Some(0) { Ok(()) } else { Err(Error::CallbackFailed) }
    }};
}

impl Callback<Product> {
    /// y ← A·x, for contiguous vectors of the order of A.
    pub fn multiply(self, x: Vector<Float>, y: VectorMut<Float>, context: Context) -> Result {
        assert!(x.is_contiguous() && y.is_contiguous() && x.len() == y.len());
        let (n, x, y) = (x.len(), x.cursor(0).re(), y.cursor(0).re());
        // SAFETY: the type is the one promised to `from_raw`, and the vectors are as it asks.
        unsafe { invoke!(self: Product, n as _, x, y, context.0) }
    }
}

impl Callback<MatrixFunction> {
    /// f ← F(`at`), or its derivative, for a square matrix with contiguous columns.
    pub fn evaluate<T: Scalar<Real = Float>>(
        self,
        at: T,
        derivative: bool,
        f: MatrixMut<T>,
        context: Context,
    ) -> Result {
        assert!(f.has_contiguous_columns() && f.rows() == f.cols());
        let (nm, n, (lr, li)) = (f.col_stride(), f.rows(), (at.re(), at.im()));
        let first = f.cursor(0, 0);
        let (fr, fi) = (first.re(), if T::IS_COMPLEX { first.im() } else { null_mut() });
        // SAFETY: the type is the one promised to `from_raw`, and the planes are as it asks.
        unsafe {
            invoke!(self: MatrixFunction, nm as _, n as _, derivative as _, lr, li, fr, fi, context.0)
        }
    }
}
