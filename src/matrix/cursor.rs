//! A raw pointer to an entry.
//!
//! Complex numbers are stored as EISPACK has them, in separate real and imaginary planes. Vector
//! code then needs no shuffles, and the caller's arrays can be used where they lie.

use super::{Real, Scalar};

/// The address of a scalar in each of its planes.
pub struct Cursor<T: Scalar> {
    re: *mut T::Real,
    im: T::IfComplex<*mut T::Real>,
}

impl<T: Scalar> Clone for Cursor<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: Scalar> Copy for Cursor<T> {}

impl<T: Scalar> Cursor<T> {
    /// A real scalar drops `im`.
    #[inline(always)]
    pub fn new(re: *mut T::Real, im: *mut T::Real) -> Self {
        Self { re, im: T::keep(im) }
    }

    #[inline(always)]
    pub fn re(self) -> *mut T::Real {
        self.re
    }

    /// The same as [`re`](Self::re) for a real scalar.
    #[inline(always)]
    pub fn im(self) -> *mut T::Real {
        T::kept(self.im, self.re)
    }

    #[inline(always)]
    pub fn offset(self, entries: isize) -> Self {
        Self::new(self.re().wrapping_offset(entries), self.im().wrapping_offset(entries))
    }

    #[inline(always)]
    #[allow(clippy::should_implement_trait, reason = "it is named as a pointer's is")]
    pub fn add(self, entries: usize) -> Self {
        self.offset(entries as isize)
    }

    /// # Safety
    /// The entry must be valid for reading, and initialised.
    #[inline(always)]
    pub unsafe fn read(self) -> T {
        // SAFETY: the caller's promise.
        unsafe { T::from_parts(self.re().read(), self.im().read()) }
    }

    /// # Safety
    /// The entry must be valid for writing.
    #[inline(always)]
    pub unsafe fn write(self, value: T) {
        // SAFETY: the caller's promise.
        unsafe {
            self.re().write(value.re());
            if T::IS_COMPLEX {
                self.im().write(value.im());
            }
        }
    }
}

impl<R: Real> Cursor<R> {
    #[inline(always)]
    pub fn real(at: *mut R) -> Self {
        Self::new(at, at)
    }
}
