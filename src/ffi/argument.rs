//! Pointer arguments, and the checked way from each to a view.

use std::ffi::c_void;
use std::marker::PhantomData;

use super::element::{ComplexFloat, Element, Float, Integral};
use crate::matrix::{
    Complex, Cursor, Error, IndicesMut, IndicesView, Int, MatrixMut, MatrixView, Result, VectorMut,
    VectorView, Width,
};
use crate::runtime::Workspace;

/// A pointer argument with its declared shape. Nothing is checked or touched until a view is
/// asked for, so an array that a call does not need may be anything.
#[derive(Clone, Copy)]
pub struct Array<'a, E, const WRITABLE: bool> {
    start: *mut c_void,
    name: &'static str,
    /// The argument that gives the number of rows.
    leading_name: &'static str,
    shape: [usize; 2],
    width: Width,
    entries: PhantomData<&'a E>,
}

pub type In<'a, E> = Array<'a, E, false>;
pub type Out<'a, E> = Array<'a, E, true>;
pub type InOut<'a, E> = Array<'a, E, true>;
pub type Work<'a, E> = Array<'a, E, true>;

impl<E: Element, const WRITABLE: bool> Array<'_, E, WRITABLE> {
    /// # Safety
    /// If a view is asked for, `start` must be null or point to an array of this shape, writable if
    /// this type is, that no other thread changes during the call.
    #[inline]
    pub unsafe fn from_raw(
        start: *const c_void,
        name: &'static str,
        leading_name: &'static str,
        [rows, cols]: [i128; 2],
        width: Width,
    ) -> Self {
        let count = |extent: i128| extent.max(0).min(isize::MAX as i128) as usize;
        let (start, shape) = (start.cast_mut(), [count(rows), count(cols)]);
        Self { start, name, leading_name, shape, width, entries: PhantomData }
    }

    #[inline]
    pub fn is_null(&self) -> bool {
        self.start.is_null()
    }

    /// A view of the array, unless that is null.
    #[inline]
    pub fn optional<V>(self, view: impl FnOnce(Self) -> Result<V>) -> Result<Option<V>> {
        if self.is_null() { Ok(None) } else { view(self).map(Some) }
    }

    /// The address of the first entry, if this many rows and columns are there.
    #[inline]
    fn checked(&self, rows: usize, cols: usize) -> Result<*mut c_void> {
        if rows > 0 && cols > 0 {
            Error::require(rows <= self.shape[0], self.leading_name, "is too small")?;
            Error::require(cols <= self.shape[1], self.name, "has too few columns")?;
            Error::require(!self.is_null(), self.name, "is null")?;
        }
        Ok(self.start)
    }

    /// The value of a variable.
    #[inline]
    pub fn get(&self) -> Result<E> {
        // SAFETY: the entry is there, by the check and the promise to `from_raw`.
        self.checked(1, 1).map(|entry| unsafe { E::read(entry, self.width) })
    }
}

impl<'a, E: Element> Array<'a, E, true> {
    /// A variable to store to. Ask for it before changing anything, as it may be null.
    #[inline]
    pub fn variable(&self) -> Result<Variable<'a, E>> {
        Ok(Variable { at: self.checked(1, 1)?, width: self.width, entry: PhantomData })
    }
}

/// A scalar argument that is known to be there.
#[derive(Clone, Copy)]
pub struct Variable<'a, E> {
    at: *mut c_void,
    width: Width,
    entry: PhantomData<&'a E>,
}

impl<E: Element> Variable<'_, E> {
    #[inline]
    pub fn set(&self, value: E) {
        // SAFETY: only `Array::variable` makes one, from a checked and writable entry.
        unsafe { value.write(self.at, self.width) }
    }
}

impl Variable<'_, Int> {
    /// Fails, and stores nothing, if the caller's integer cannot hold the value.
    pub fn set_exactly(&self, value: Int) -> Result {
        (self.width.nearest(value) == value).then(|| self.set(value)).ok_or(Error::Overflow)
    }
}

impl<'a, const WRITABLE: bool> Array<'a, Float, WRITABLE> {
    /// The leading `rows` × `cols` block.
    #[inline]
    pub fn matrix(&self, rows: usize, cols: usize) -> Result<MatrixView<'a, Float, WRITABLE>> {
        let start = Cursor::real(self.checked(rows, cols)?.cast());
        // SAFETY: the block is inside the shape that was promised to `from_raw`.
        Ok(unsafe { MatrixView::from_raw(start, rows, cols, 1, self.shape[0] as isize) })
    }

    /// The first `len` entries.
    #[inline]
    pub fn vector(&self, len: usize) -> Result<VectorView<'a, Float, WRITABLE>> {
        Ok(self.matrix(len, 1)?.column(0))
    }

    /// The complex matrix with these real parts and the imaginary parts in `im`.
    #[inline]
    pub fn complex_matrix(
        &self,
        im: Self,
        rows: usize,
        cols: usize,
    ) -> Result<MatrixView<'a, Complex<Float>, WRITABLE>> {
        Ok(MatrixView::from_planes(self.matrix(rows, cols)?, im.matrix(rows, cols)?))
    }

    /// The complex vector with these real parts and the imaginary parts in `im`.
    #[inline]
    pub fn complex_vector(
        &self,
        im: Self,
        len: usize,
    ) -> Result<VectorView<'a, Complex<Float>, WRITABLE>> {
        Ok(VectorView::from_planes(self.vector(len)?, im.vector(len)?))
    }
}

impl<'a, const WRITABLE: bool> Array<'a, ComplexFloat, WRITABLE> {
    /// The leading `rows` × `cols` block. Its columns are not contiguous, so a driver wants the
    /// copy that [`Planar`](super::planar::Planar) makes of it.
    pub fn matrix(
        &self,
        rows: usize,
        cols: usize,
    ) -> Result<MatrixView<'a, ComplexFloat, WRITABLE>> {
        let re = self.checked(rows, cols)?.cast::<Float>();
        let (start, step) = (Cursor::new(re, re.wrapping_add(1)), self.shape[0] as isize);
        // SAFETY: the block is inside the shape that was promised to `from_raw`.
        Ok(unsafe { MatrixView::from_raw(start, rows, cols, 2, step.wrapping_mul(2)) })
    }

    /// The first `len` entries.
    pub fn vector(&self, len: usize) -> Result<VectorView<'a, ComplexFloat, WRITABLE>> {
        Ok(self.matrix(len, 1)?.column(0))
    }
}

impl<'a> Work<'a, Float> {
    /// The caller's scratch vector, or one from the workspace if the caller passed null.
    #[inline]
    pub fn vector_or_new(&self, len: usize, ws: &'a Workspace) -> Result<VectorMut<'a, Float>> {
        if self.is_null() { ws.vector(len) } else { self.vector(len) }
    }

    /// The caller's scratch matrix, or one from the workspace if the caller passed null.
    #[inline]
    pub fn matrix_or_new(
        &self,
        rows: usize,
        cols: usize,
        ws: &'a Workspace,
    ) -> Result<MatrixMut<'a, Float>> {
        if self.is_null() { ws.matrix(rows, cols) } else { self.matrix(rows, cols) }
    }
}

impl<'a, E: Integral, const WRITABLE: bool> Array<'a, E, WRITABLE> {
    /// The first `len` integers or logicals.
    #[inline]
    pub fn indices(&self, len: usize) -> Result<IndicesView<'a, WRITABLE>> {
        let start = self.checked(len, 1)?;
        // SAFETY: the entries are inside the shape that was promised to `from_raw`.
        Ok(unsafe { IndicesView::from_raw(start, len, self.width) })
    }
}

impl<'a> Work<'a, Int> {
    /// The caller's scratch integers, or some from the workspace if the caller passed null.
    #[inline]
    pub fn indices_or_new(&self, len: usize, ws: &'a Workspace) -> Result<IndicesMut<'a>> {
        if self.is_null() { ws.indices(len) } else { self.indices(len) }
    }
}

/// An integer argument that counts something.
#[inline]
pub fn size(value: Int, argument: &'static str) -> Result<usize> {
    Error::require(value >= 0, argument, "is negative")?;
    usize::try_from(value).or(Err(Error::BadArgument { argument, reason: "is too large" }))
}

/// A read-only scalar as Fortran passes it.
///
/// # Safety
/// `at` must be null or valid for reading.
#[inline]
pub unsafe fn by_reference<V>(at: *const V, argument: &'static str) -> Result<V> {
    Error::require(!at.is_null(), argument, "is null")?;
    // SAFETY: the caller's promise.
    Ok(unsafe { at.read() })
}
