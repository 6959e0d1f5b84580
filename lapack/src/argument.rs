//! An argument of a driver: an address, and the position by which an illegal value is reported.

use std::ffi::c_void;

use eispack::solvers::{Cursor, MatrixMut, Scalar, VectorMut};

use crate::exit::{Exit, Outcome};

/// Nothing is read until it is asked for, since an argument that a job does not use may be anything.
#[derive(Clone, Copy)]
pub struct Argument {
    address: *mut c_void,
    position: i32,
}

impl Argument {
    /// # Safety
    /// For the rest of the call, it may be used only as the type and with the shape that the driver's
    /// manual page gives it, and the caller must have passed that.
    #[inline(always)]
    pub unsafe fn new(address: *mut c_void, position: i32) -> Self {
        Self { address, position }
    }

    #[inline(always)]
    pub fn address(self) -> *mut c_void {
        self.address
    }

    #[inline(always)]
    pub fn read<E: Copy>(self) -> E {
        self.read_at(0)
    }

    #[inline(always)]
    pub fn read_at<E: Copy>(self, index: usize) -> E {
        // SAFETY: the promise made to `new`.
        unsafe { self.address.cast::<E>().add(index).read() }
    }

    #[inline(always)]
    pub fn write_at<E>(self, index: usize, value: E) {
        // SAFETY: the promise made to `new`.
        unsafe { self.address.cast::<E>().add(index).write(value) }
    }

    /// Stores an integer in an array of them, or at 0 in a variable.
    #[inline(always)]
    pub fn count_at(self, index: usize, count: usize) {
        self.write_at(index, i32::try_from(count).unwrap_or(i32::MAX));
    }

    #[inline(always)]
    pub fn require(self, holds: bool) -> Outcome {
        if holds { Ok(()) } else { Err(Exit::Illegal(self.position)) }
    }

    /// One of these capitals, given in either case.
    #[inline(always)]
    pub fn letter(self, allowed: &[u8]) -> Outcome<u8> {
        let letter = self.read::<u8>().to_ascii_uppercase();
        self.require(allowed.contains(&letter)).map(|()| letter)
    }

    /// `V` or `N`.
    #[inline(always)]
    pub fn wants_vectors(self) -> Outcome<bool> {
        Ok(self.letter(b"VN")? == b'V')
    }

    /// `U` or `L`.
    #[inline(always)]
    pub fn is_upper(self) -> Outcome<bool> {
        Ok(self.letter(b"UL")? == b'U')
    }

    /// An integer from `least` to `most`.
    #[inline(always)]
    pub fn between(self, least: usize, most: usize) -> Outcome<usize> {
        let value = usize::try_from(self.read::<i32>()).ok();
        value.filter(|value| (least..=most).contains(value)).ok_or(Exit::Illegal(self.position))
    }

    #[inline(always)]
    pub fn size(self) -> Outcome<usize> {
        self.between(0, usize::MAX)
    }

    /// The first entry, and the distance in reals to the next. Complex entries are interleaved.
    #[inline(always)]
    pub fn start<T: Scalar>(self) -> (Cursor<T>, isize) {
        let re = self.address.cast::<T::Real>();
        (Cursor::new(re, re.wrapping_add(1)), if T::IS_COMPLEX { 2 } else { 1 })
    }

    #[inline(always)]
    pub fn vector<'a, T: Scalar>(self, len: usize) -> VectorMut<'a, T> {
        let (start, step) = self.start();
        // SAFETY: the promise made to `new`.
        unsafe { VectorMut::from_raw(start, len, step) }
    }

    /// Checks the leading dimension `ld`.
    #[inline(always)]
    pub fn matrix<'a, T: Scalar>(
        self,
        rows: usize,
        cols: usize,
        ld: Self,
    ) -> Outcome<MatrixMut<'a, T>> {
        let ((start, step), ld) = (self.start(), ld.between(rows.max(1), usize::MAX)?);
        // SAFETY: the promise made to `new`.
        Ok(unsafe { MatrixMut::from_raw(start, rows, cols, step, step * ld as isize) })
    }

    /// An output of this shape, if it has one. Even if not, `ld` must be positive.
    #[inline(always)]
    pub fn optional<'a, T: Scalar>(
        self,
        shape: Option<(usize, usize)>,
        ld: Self,
    ) -> Outcome<Option<MatrixMut<'a, T>>> {
        let (rows, cols) = shape.unwrap_or((0, 0));
        Ok(shape.and(Some(self.matrix(rows, cols, ld)?)))
    }

    /// An output of order `n`, if it is wanted.
    #[inline(always)]
    pub fn square<'a, T: Scalar>(
        self,
        is_wanted: bool,
        n: usize,
        ld: Self,
    ) -> Outcome<Option<MatrixMut<'a, T>>> {
        self.optional(is_wanted.then_some((n, n)), ld)
    }
}
