//! EISPACK's four scalar helpers, which programs also call directly.

use std::sync::atomic::AtomicBool;

use super::flavour::{Int, narrow};
use crate::ffi::helpers::{cdiv, csroot, epslon, pythag};
use crate::ffi::report;
use crate::ffi::support::{Float, Result, by_reference};

/// Reads all inputs before anything is stored, since outputs may be the same variables.
///
/// # Safety
/// Each pointer must be null or valid for reading.
unsafe fn load<const N: usize>(from: [(*const Float, &'static str); N]) -> Result<[Float; N]> {
    let mut values = [0.0; N];
    for (value, (at, name)) in values.iter_mut().zip(from) {
        // SAFETY: the caller's promise.
        *value = unsafe { by_reference(at, name) }?;
    }
    Ok(values)
}

/// sqrt(a^2 + b^2), without overflow or underflow on the way.
///
/// @param[in] a One side.
/// @param[in] b The other side.
#[unsafe(no_mangle)]
pub extern "C" fn eispack_pythag(a: Float, b: Float) -> Float {
    pythag(a, b)
}

/// The rounding unit in a quantity of size x: the machine epsilon times |x|.
///
/// @param[in] x The quantity.
#[unsafe(no_mangle)]
pub extern "C" fn eispack_epslon(x: Float) -> Float {
    epslon(x)
}

/// The complex quotient c = a / b, without overflow or underflow on the way.
///
/// @param[in] ar The real part of a.
/// @param[in] ai The imaginary part of a.
/// @param[in] br The real part of b.
/// @param[in] bi The imaginary part of b.
/// @param[out] cr The real part of c.
/// @param[out] ci The imaginary part of c.
/// @return 0, or a named status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eispack_cdiv(
    ar: Float,
    ai: Float,
    br: Float,
    bi: Float,
    cr: *mut Float,
    ci: *mut Float,
) -> Int {
    // SAFETY: the caller passes variables.
    narrow(report::routine_status("cdiv", unsafe { cdiv([ar, ai, br, bi], cr, ci) }))
}

/// The complex square root y of x that has a non-negative real part.
///
/// @param[in] xr The real part of x.
/// @param[in] xi The imaginary part of x.
/// @param[out] yr The real part of y.
/// @param[out] yi The imaginary part of y.
/// @return 0, or a named status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eispack_csroot(
    xr: Float,
    xi: Float,
    yr: *mut Float,
    yi: *mut Float,
) -> Int {
    // SAFETY: the caller passes variables.
    narrow(report::routine_status("csroot", unsafe { csroot([xr, xi], yr, yi) }))
}

// As with the generated symbols, each is in a module of its own so that a program can replace it.

mod pythag_ {
    use super::*;

    #[unsafe(no_mangle)]
    pub unsafe extern "C" fn pythag_(a: *const Float, b: *const Float) -> Float {
        // SAFETY: the caller passes variables.
        unsafe { load([(a, "a"), (b, "b")]) }.map_or(Float::NAN, |[a, b]| pythag(a, b))
    }
}

mod epslon_ {
    use super::*;

    #[unsafe(no_mangle)]
    pub unsafe extern "C" fn epslon_(x: *const Float) -> Float {
        // SAFETY: the caller passes a variable.
        unsafe { by_reference(x, "x") }.map_or(Float::NAN, epslon)
    }
}

mod cdiv_ {
    use super::*;

    #[unsafe(no_mangle)]
    pub unsafe extern "C" fn cdiv_(
        ar: *const Float,
        ai: *const Float,
        br: *const Float,
        bi: *const Float,
        cr: *mut Float,
        ci: *mut Float,
    ) {
        let inputs = [(ar, "ar"), (ai, "ai"), (br, "br"), (bi, "bi")];
        // SAFETY: the caller passes variables.
        let call = || unsafe { cdiv(load(inputs)?, cr, ci) };
        static HAS_WARNED: AtomicBool = AtomicBool::new(false);
        report::without_ierr("cdiv", call(), &HAS_WARNED);
    }
}

mod csroot_ {
    use super::*;

    #[unsafe(no_mangle)]
    pub unsafe extern "C" fn csroot_(
        xr: *const Float,
        xi: *const Float,
        yr: *mut Float,
        yi: *mut Float,
    ) {
        // SAFETY: the caller passes variables.
        let call = || unsafe { csroot(load([(xr, "xr"), (xi, "xi")])?, yr, yi) };
        static HAS_WARNED: AtomicBool = AtomicBool::new(false);
        report::without_ierr("csroot", call(), &HAS_WARNED);
    }
}
