//! The integers of this flavour.

// Some conversions do nothing in one flavour.
#![allow(clippy::useless_conversion, clippy::unnecessary_cast)]

use crate::ffi::report;
use crate::ffi::support::{Outcome, Width};

/// Fortran's default integer, and logical.
#[cfg(not(feature = "ilp64"))]
pub type Int = i32;
/// Fortran's default integer, and logical.
#[cfg(feature = "ilp64")]
pub type Int = i64;

pub const WIDTH: Width = if size_of::<Int>() == 4 { Width::Narrow } else { Width::Wide };

#[inline(always)]
pub fn widen(value: Int) -> i64 {
    value.into()
}

/// The nearest integer of this flavour.
#[inline(always)]
pub fn narrow(value: i64) -> Int {
    value.clamp(Int::MIN.into(), Int::MAX.into()) as Int
}

/// Reports to a Fortran caller.
///
/// # Safety
/// `n` must be null or valid for reading, and `ierr` null or valid for writing.
#[inline(always)]
pub unsafe fn store_ierr(routine: &str, outcome: Outcome, n: *const Int, ierr: *mut Int) {
    // SAFETY: the caller's promise.
    let order = || unsafe { n.as_ref() }.map_or(0, |&n| widen(n));
    let code = narrow(report::ierr(routine, outcome, order));
    if !ierr.is_null() {
        // SAFETY: the caller's promise.
        unsafe { ierr.write(code) };
    }
}
