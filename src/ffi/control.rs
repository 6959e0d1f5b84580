//! Exported functions about the library itself.

use std::ffi::c_char;

use super::boundary;
use crate::kernels::threads::{set_thread_limit, thread_limit};
use crate::matrix::Int;
use crate::matrix::simd::InstructionSet;

/// Describes the calling thread's last failed call: the routine, the argument and the cause.
///
/// @return A string that is empty until a call fails, and valid until the next one does.
#[unsafe(no_mangle)]
pub extern "C" fn eispack_last_error() -> *const c_char {
    boundary::last_message()
}

/// Sets how many threads all calls together may use. Results do not depend on it.
///
/// @param[in] count The number of threads, or 0 for the default: EISPACK_NUM_THREADS, else
///   OMP_NUM_THREADS, else the processors that the process may use.
#[unsafe(no_mangle)]
pub extern "C" fn eispack_set_threads(count: Int) {
    set_thread_limit(usize::try_from(count).unwrap_or(0));
}

/// How many threads all calls together may use.
#[unsafe(no_mangle)]
pub extern "C" fn eispack_get_threads() -> Int {
    thread_limit() as Int
}

/// The instruction set in use: "avx512", "avx2" or "portable".
#[unsafe(no_mangle)]
pub extern "C" fn eispack_kernels() -> *const c_char {
    InstructionSet::selected().name().as_ptr()
}
