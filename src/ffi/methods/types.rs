//! The options and callbacks of the C functions.

pub use std::ffi::c_void;

use super::{Float, Int};

/// Eigenvectors have the signs of netlib's EISPACK 3.
pub const EISPACK_SIGNS_EISPACK: Int = 0;
/// Eigenvectors have the signs of SLATEC and of EISPACK 2.
pub const EISPACK_SIGNS_SLATEC: Int = 1;

/// Gershgorin's discs by rows.
pub const EISPACK_BY_ROWS: Int = 0;
/// Gershgorin's discs by columns.
pub const EISPACK_BY_COLUMNS: Int = 1;

/// A matrix of which every entry is read.
pub const EISPACK_GENERAL: Int = 0;
/// A symmetric or Hermitian matrix, of which only the lower triangle is read.
pub const EISPACK_SYMMETRIC: Int = 1;

/// The characteristic polynomial by Hessenberg form and La Budde's recurrence, which is stable.
pub const EISPACK_LA_BUDDE: Int = 0;
/// The characteristic polynomial by Krylov's method.
pub const EISPACK_KRYLOV: Int = 1;
/// The characteristic polynomial by Leverrier's method.
pub const EISPACK_LEVERRIER: Int = 2;
/// The characteristic polynomial by Faddeev's method.
pub const EISPACK_FADDEEV: Int = 3;
/// The characteristic polynomial by Danilevsky's method.
pub const EISPACK_DANILEVSKY: Int = 4;

/// The power method as it is.
pub const EISPACK_PLAIN: Int = 0;
/// The power method with Aitken's acceleration.
pub const EISPACK_AITKEN: Int = 1;

/// Jacobi's method takes each entry in turn.
pub const EISPACK_CYCLIC: Int = 0;
/// Jacobi's method always takes the largest entry.
pub const EISPACK_CLASSICAL: Int = 1;

/// The definite problem A x = w B x, which is LAPACK's type 1.
pub const EISPACK_PENCIL: Int = 1;
/// The definite problem A B x = w x, which is LAPACK's type 2.
pub const EISPACK_PRODUCT_AB: Int = 2;
/// The definite problem B A x = w x, which is LAPACK's type 3.
pub const EISPACK_PRODUCT_BA: Int = 3;

/// A nonlinear problem by the secant method, which needs no derivative.
pub const EISPACK_SECANT: Int = 0;
/// A nonlinear problem by Newton's method.
pub const EISPACK_NEWTON: Int = 1;

/// Selects all eigenvalues.
pub const EISPACK_ALL: Int = 0;
/// Selects k eigenvalues, from number `first` up. The smallest is number 1.
pub const EISPACK_INDICES: Int = 1;
/// Selects the eigenvalues from `lower` up to, but without, `upper`.
pub const EISPACK_INTERVAL: Int = 2;
/// Selects the k smallest eigenvalues.
pub const EISPACK_SMALLEST: Int = 3;
/// Selects the k largest eigenvalues.
pub const EISPACK_LARGEST: Int = 4;
/// Selects the k eigenvalues of smallest modulus.
pub const EISPACK_SMALLEST_MODULUS: Int = 5;
/// Selects the k eigenvalues of largest modulus.
pub const EISPACK_LARGEST_MODULUS: Int = 6;

/// Stores A times x in y, which both have n entries. Returns 0, or anything else to end the call with
/// EISPACK_CALLBACK_FAILED. It runs on the caller's thread, and may call the library.
pub type Product<Int = i32> = Option<
    unsafe extern "C" fn(n: Int, x: *const Float, y: *mut Float, context: *mut c_void) -> Int,
>;

/// Stores F, or its derivative if `derivative` is 1, at the point lr + i·li. The n by n arrays fr and
/// fi have the leading dimension nm and hold zeros; fi is NULL for a real problem. Returns 0, or
/// anything else to end the call with EISPACK_CALLBACK_FAILED. It runs on the caller's thread, and
/// may call the library.
pub type MatrixFunction<Int = i32> = Option<
    unsafe extern "C" fn(
        nm: Int,
        n: Int,
        derivative: Int,
        lr: Float,
        li: Float,
        fr: *mut Float,
        fi: *mut Float,
        context: *mut c_void,
    ) -> Int,
>;
