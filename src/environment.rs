//! Environment variables, read without the heap where the platform allows.

use std::ffi::CStr;

/// What `parse` makes of the variable `name`, trimmed, if it is set and is text.
#[cfg(unix)]
pub fn read<T>(name: &CStr, parse: impl FnOnce(&str) -> Option<T>) -> Option<T> {
    // SAFETY: `getenv` returns null or a C string, which stays valid unless another thread changes
    // the environment, and no program may do that while calling a library.
    let value = unsafe {
        let value = libc::getenv(name.as_ptr());
        (!value.is_null()).then(|| CStr::from_ptr(value))
    };
    parse(value?.to_str().ok()?.trim())
}

/// What `parse` makes of the variable `name`, trimmed, if it is set and is text.
#[cfg(not(unix))]
pub fn read<T>(name: &CStr, parse: impl FnOnce(&str) -> Option<T>) -> Option<T> {
    parse(std::env::var(name.to_str().ok()?).ok()?.trim())
}
