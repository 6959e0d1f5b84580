//! The types of a routine's parameters, and the checked way from a pointer to a view.
//!
//! | parameter | the caller passes |
//! |---|---|
//! | `usize` | an integer, refused if negative |
//! | `Int`, `Float` | any integer or real |
//! | `bool`, `Logical` | an integer or a logical, true unless zero |
//! | `In`, `Out`, `InOut` | an array or a variable that is read, written, or both |
//! | `Work` | a scratch array, or null |

use std::marker::PhantomData;

use crate::matrix::{
    Complex, Cursor, Error, IndicesMut, IndicesView, Int, MatrixMut, MatrixView, Result, VectorMut,
    VectorView,
};
use crate::runtime::Workspace;

/// The real type of this build's exported symbols.
#[cfg(not(feature = "single"))]
pub type Float = f64;
/// The real type of this build's exported symbols.
#[cfg(feature = "single")]
pub type Float = f32;

/// A Fortran `logical`, which has the size of an integer.
pub type Logical = bool;

/// A pointer argument with its documented shape. Nothing is checked or touched until a view is
/// asked for, so an array that a call does not need may be anything.
#[derive(Clone, Copy)]
pub struct Array<'a, E, const WRITABLE: bool> {
    start: *mut E,
    name: &'static str,
    /// The argument that gives the number of rows.
    leading_name: &'static str,
    shape: [usize; 2],
    call: PhantomData<&'a ()>,
}

pub type In<'a, E> = Array<'a, E, false>;
pub type Out<'a, E> = Array<'a, E, true>;
pub type InOut<'a, E> = Array<'a, E, true>;
pub type Work<'a, E> = Array<'a, E, true>;

/// What lies in memory for an entry that a routine declares with this type.
pub trait Element {
    type Stored: Copy;
}

impl Element for Logical {
    type Stored = Int;
}

impl Element for Int {
    type Stored = Self;
}

impl Element for Float {
    type Stored = Self;
}

impl<E: Element, const WRITABLE: bool> Array<'_, E, WRITABLE> {
    /// # Safety
    /// If a view is asked for, `start` must be null or point to an array of this shape, writable if
    /// this type is, that no other thread changes during the call.
    #[inline]
    pub unsafe fn new(
        start: *const E::Stored,
        name: &'static str,
        leading_name: &'static str,
        shape: [i128; 2],
    ) -> Self {
        Self {
            start: start.cast_mut().cast(),
            name,
            leading_name,
            shape: shape.map(|extent| extent.clamp(0, isize::MAX as i128) as usize),
            call: PhantomData,
        }
    }

    #[inline]
    pub fn is_null(&self) -> bool {
        self.start.is_null()
    }

    /// The address of the first entry, if this many rows and columns are there.
    #[inline]
    fn checked(&self, rows: usize, cols: usize) -> Result<*mut E::Stored> {
        if rows > 0 && cols > 0 {
            Error::require(rows <= self.shape[0], self.leading_name, "is too small")?;
            Error::require(cols <= self.shape[1], self.name, "has too few columns")?;
            Error::require(!self.is_null(), self.name, "is null")?;
        }
        Ok(self.start.cast())
    }

    /// The value of a variable.
    #[inline]
    pub fn get(&self) -> Result<E::Stored> {
        // SAFETY: the entry is there, by the check and the promise to `new`.
        self.checked(1, 1).map(|entry| unsafe { entry.read() })
    }
}

impl<'a, E: Element + 'a> Array<'a, E, true> {
    /// A variable to store to. Ask for it before changing anything, as it may be null.
    #[inline]
    pub fn variable(&self) -> Result<Variable<'a, E::Stored>> {
        Ok(Variable(self.checked(1, 1)?, PhantomData))
    }
}

/// A scalar argument that is known to be there.
#[derive(Clone, Copy)]
pub struct Variable<'a, V>(*mut V, PhantomData<&'a ()>);

impl<V> Variable<'_, V> {
    #[inline]
    pub fn set(&self, value: V) {
        // SAFETY: only `Array::variable` makes one, from a checked and writable entry.
        unsafe { self.0.write(value) }
    }
}

impl<'a, const WRITABLE: bool> Array<'a, Float, WRITABLE> {
    /// The leading `rows` × `cols` block.
    #[inline]
    pub fn matrix(&self, rows: usize, cols: usize) -> Result<MatrixView<'a, Float, WRITABLE>> {
        let start = Cursor::real(self.checked(rows, cols)?);
        // SAFETY: the block is inside the shape that was promised to `new`.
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

impl<'a, E: Element<Stored = Int>, const WRITABLE: bool> Array<'a, E, WRITABLE> {
    /// The first `len` integers or logicals.
    #[inline]
    pub fn indices(&self, len: usize) -> Result<IndicesView<'a, WRITABLE>> {
        let start = self.checked(len, 1)?;
        // SAFETY: the entries are inside the shape that was promised to `new`.
        Ok(unsafe { IndicesView::from_raw(start, len) })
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
    Ok(value as usize)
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
