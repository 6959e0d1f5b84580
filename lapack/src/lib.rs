//! LAPACK's drivers for eigenvalues and singular values, served by eispack.
//!
//! This crate holds LAPACK's argument checks and conventions, and no numerical method. A driver's
//! declaration has the arguments of its manual page, and its least workspace.

mod argument;
mod band;
mod exit;
mod general;
mod hermitian;
mod job;
mod pencil;
mod planes;
mod sorting;
mod svd;
mod tridiagonal;
mod work;

/// Exports each driver in single and double precision.
///
/// In its body, `T` is the scalar type and each argument is an [`Argument`](argument::Argument).
/// `info` follows those that are listed. The hidden lengths of the letters follow that, and are not
/// declared: C callers leave them out.
macro_rules! drivers {
    ($($kind:ident $single:ident $double:ident $arguments:tt $body:block)*) => {$(
        #[cfg(any(feature = "single", not(feature = "double")))]
        drivers!(@export $single, drivers!(@scalar $kind f32), $arguments $body);
        #[cfg(any(feature = "double", not(feature = "single")))]
        drivers!(@export $double, drivers!(@scalar $kind f64), $arguments $body);
    )*};
    (@scalar real $real:ty) => { $real };
    (@scalar complex $real:ty) => { eispack::Complex<$real> };
    // A module of its own becomes an object of its own in the static library, so a program may still
    // define the name itself.
    (@export $name:ident, $scalar:ty, ($($argument:ident),*) $body:block) => {
        mod $name {
            use super::*;

            type T = $scalar;

            #[unsafe(no_mangle)]
            unsafe extern "C-unwind" fn $name($($argument: *mut std::ffi::c_void,)* info: *mut i32) {
                static DRIVER: $crate::exit::Driver = $crate::exit::Driver::new(stringify!($name));
                let mut position = 0;
                $(
                    position += 1;
                    // SAFETY: the caller passes what the driver's manual page asks for.
                    let $argument = unsafe { Argument::new($argument, position) };
                )*
                // SAFETY: as above.
                unsafe { DRIVER.run(info, || $body) }
            }
        }
    };
}

use drivers;
