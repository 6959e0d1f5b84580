//! How many threads the solvers may use. No result depends on it.
//!
//! A call starts threads only for a large problem or batch, and ends them before it returns.
//!
//! ```
//! // This program has a thread on each processor already.
//! eispack::threads::set_limit(1);
//! ```

use crate::runtime::threads::{set_thread_limit, thread_limit};

/// Sets how many threads all calls together may use, their callers included.
///
/// 0 brings back the default: `EISPACK_NUM_THREADS`, else `OMP_NUM_THREADS`, else the processors
/// that the process may use.
///
/// ```
/// eispack::threads::set_limit(3);
/// assert_eq!(eispack::threads::limit(), 3);
/// ```
pub fn set_limit(count: usize) {
    set_thread_limit(count);
}

/// How many threads all calls together may use.
///
/// ```
/// assert!(eispack::threads::limit() >= 1);
/// ```
pub fn limit() -> usize {
    thread_limit()
}
