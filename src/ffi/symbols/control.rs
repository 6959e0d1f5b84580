//! Exported functions about the library itself.

use std::ffi::{c_char, c_void};
use std::ptr::slice_from_raw_parts_mut;

use super::flavour::{Int, narrow, widen};
use crate::ffi::{report, settings, user_workspace};

/// Describes the calling thread's last failed call: the routine, the argument and the cause.
///
/// @return A string that is empty until a call fails, and valid until the next one does.
#[unsafe(no_mangle)]
pub extern "C" fn eispack_last_error() -> *const c_char {
    report::last_message()
}

/// Sets how many threads all calls together may use. Results do not depend on it.
///
/// @param[in] count The number of threads, or 0 for the default: EISPACK_NUM_THREADS, else
///   OMP_NUM_THREADS, else the processors that the process may use.
#[unsafe(no_mangle)]
pub extern "C" fn eispack_set_threads(count: Int) {
    settings::set_thread_limit(usize::try_from(count).unwrap_or(0));
}

/// How many threads all calls together may use.
#[unsafe(no_mangle)]
pub extern "C" fn eispack_get_threads() -> Int {
    settings::thread_limit() as Int
}

/// Chooses whose signs the eigenvectors from the QL iteration have, in all later calls of the process.
///
/// Until it is called they are EISPACK's, or SLATEC's if the environment has EISPACK_SIGNS=slatec.
///
/// @param[in] signs EISPACK_SIGNS_EISPACK or EISPACK_SIGNS_SLATEC.
/// @return 0, or EISPACK_BAD_ARGUMENT for any other value, which changes nothing.
#[unsafe(no_mangle)]
pub extern "C" fn eispack_set_signs(signs: Int) -> Int {
    narrow(report::method_status("set_signs", settings::set_signs(widen(signs))))
}

/// Whose signs the eigenvectors from the QL iteration have.
///
/// @return EISPACK_SIGNS_EISPACK or EISPACK_SIGNS_SLATEC.
#[unsafe(no_mangle)]
pub extern "C" fn eispack_get_signs() -> Int {
    narrow(settings::signs())
}

/// The instruction set in use: "avx512", "avx2", "neon" or "portable".
#[unsafe(no_mangle)]
pub extern "C" fn eispack_kernels() -> *const c_char {
    settings::kernels().as_ptr()
}

/// The size in bytes of a buffer for eispack_lend_workspace that lets any call run at full speed.
///
/// It is a bound for all functions together. Most use a fraction, and never touch the rest.
///
/// @param[in] rows The order. For svd and minfit it is the larger of m and n, and for a quadratic or
///   polynomial problem the number of eigenvalues.
/// @param[in] cols The most columns of a matrix that the call takes or returns: the order for a full
///   or packed one, the diagonals of a band, and 1 if there are only vectors.
/// @return The size, which is SIZE_MAX if it is too large to count.
#[unsafe(no_mangle)]
pub extern "C" fn eispack_workspace_size(rows: Int, cols: Int) -> usize {
    let [rows, cols] = [rows, cols].map(|count| usize::try_from(count).unwrap_or(0));
    user_workspace::sufficient_size(rows, cols)
}

/// Lends a buffer to the calling thread's later calls, which then use no heap and start no threads.
///
/// Any size serves. Where it is too small, EISPACK's routines go on by slower methods, and the other
/// functions return EISPACK_OUT_OF_MEMORY. It holds until the thread calls this again or ends.
///
/// @param[in] buffer Memory of any alignment that nothing else uses meanwhile, or NULL to take it back.
/// @param[in] bytes Its size.
/// @return 0, or EISPACK_BAD_ARGUMENT from within a callback of a call that is using the buffer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn eispack_lend_workspace(buffer: *mut c_void, bytes: usize) -> Int {
    let buffer = (!buffer.is_null()).then(|| slice_from_raw_parts_mut(buffer.cast(), bytes));
    // SAFETY: the caller gives up the buffer, as documented.
    narrow(report::method_status("lend_workspace", unsafe { user_workspace::lend(buffer) }))
}
