//! The arithmetic of EISPACK's four scalar helpers, which need no workspace.

use super::element::Float;
use super::status::Outcome;
use crate::matrix::{Complex, Error, Real, Scalar, complex_sqrt};
use crate::runtime::with_default_state;

#[inline]
pub fn pythag(a: Float, b: Float) -> Float {
    with_default_state(|| Real::hypot(a, b))
}

#[inline]
pub fn epslon(x: Float) -> Float {
    with_default_state(|| Float::EPSILON * x.abs())
}

/// # Safety
/// Each pointer must be null or valid for writing.
#[inline]
pub unsafe fn cdiv([ar, ai, br, bi]: [Float; 4], cr: *mut Float, ci: *mut Float) -> Outcome {
    let c = with_default_state(|| Complex::new(ar, ai).quotient(Complex::new(br, bi)));
    // SAFETY: the caller's promise.
    unsafe { store(c, (cr, "cr"), (ci, "ci")) }
}

/// # Safety
/// Each pointer must be null or valid for writing.
#[inline]
pub unsafe fn csroot([xr, xi]: [Float; 2], yr: *mut Float, yi: *mut Float) -> Outcome {
    let y = with_default_state(|| complex_sqrt(Complex::new(xr, xi)));
    // SAFETY: the caller's promise.
    unsafe { store(y, (yr, "yr"), (yi, "yi")) }
}

type Named = (*mut Float, &'static str);

/// # Safety
/// Each pointer must be null or valid for writing.
#[inline]
unsafe fn store(value: Complex<Float>, re: Named, im: Named) -> Outcome {
    Error::require(!re.0.is_null(), re.1, "is null")?;
    Error::require(!im.0.is_null(), im.1, "is null")?;
    // SAFETY: the caller's promise.
    unsafe {
        re.0.write(value.re);
        im.0.write(value.im);
    }
    Ok(())
}
