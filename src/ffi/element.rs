//! What the caller's arrays and variables hold.

use std::ffi::c_void;

use crate::matrix::{Complex, Int, Width};

/// The real type of this build's exported symbols.
#[cfg(not(feature = "routines-f32"))]
pub type Float = f64;
/// The real type of this build's exported symbols.
#[cfg(feature = "routines-f32")]
pub type Float = f32;

/// A real part with the imaginary part after it, as C and Fortran store a complex number.
pub type ComplexFloat = Complex<Float>;

/// A Fortran `logical`, which has the size of an integer.
pub type Logical = bool;

/// The type of an array's entries, or of a variable.
#[diagnostic::on_unimplemented(message = "an exported routine has no arrays of `{Self}`")]
pub trait Element: Copy + 'static {
    /// # Safety
    /// `at` must be valid for reading one entry. An integer has this `width`.
    #[inline]
    unsafe fn read(at: *const c_void, _: Width) -> Self {
        // SAFETY: the caller's promise.
        unsafe { at.cast::<Self>().read() }
    }

    /// # Safety
    /// `at` must be valid for writing one entry. An integer has this `width`.
    #[inline]
    unsafe fn write(self, at: *mut c_void, _: Width) {
        // SAFETY: the caller's promise.
        unsafe { at.cast::<Self>().write(self) }
    }
}

impl Element for Float {}

impl Element for ComplexFloat {}

impl Element for Int {
    #[inline]
    unsafe fn read(at: *const c_void, width: Width) -> Self {
        // SAFETY: the caller's promise.
        unsafe { width.read(at) }
    }

    /// Saturates.
    #[inline]
    unsafe fn write(self, at: *mut c_void, width: Width) {
        // SAFETY: the caller's promise.
        unsafe { width.write(at, width.nearest(self)) }
    }
}

impl Element for Logical {
    #[inline]
    unsafe fn read(at: *const c_void, width: Width) -> Self {
        // SAFETY: the caller's promise.
        unsafe { width.read(at) != 0 }
    }

    #[inline]
    unsafe fn write(self, at: *mut c_void, width: Width) {
        // SAFETY: the caller's promise.
        unsafe { width.write(at, self.into()) }
    }
}

/// The elements that are stored as integers.
pub trait Integral: Element {}

impl Integral for Int {}

impl Integral for Logical {}
