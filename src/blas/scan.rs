//! The one scan of an argument, which finds its size and any NaN or infinity in it.
//!
//! In LAPACK: `lange`, with `isnan`.

use super::vector::largest_in;
use crate::matrix::{Error, Matrix, Part, Real, Result, Scalar, Vector};

/// Passes on an argument's largest entry, unless that shows a NaN or an infinity.
#[inline]
pub fn finite<R: Real>(largest: R, argument: &'static str) -> Result<R> {
    if largest.finite() { Ok(largest) } else { Err(Error::NotFinite { argument }) }
}

/// The largest |re| or |im| in a part of the named argument, which must be finite.
#[inline]
pub fn scan<T: Scalar>(a: Matrix<T>, part: Part, argument: &'static str) -> Result<T::Real> {
    finite(largest_in(a, part), argument)
}

/// The same for a vector.
#[inline]
pub fn scan_vector<T: Scalar>(x: Vector<T>, argument: &'static str) -> Result<T::Real> {
    scan(x.as_column(), Part::Full, argument)
}
