//! Two habits of Linux's C library that a threaded library must allow for.

use std::ffi::{c_int, c_void};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

/// At least the size of the program's static thread-local data, which glibc takes out of the stack
/// that is asked for a new thread. Fortran's `threadprivate` arrays can make it megabytes.
pub fn thread_local_bytes() -> usize {
    // That data is laid out when the program starts, so one look is enough.
    static BYTES: AtomicUsize = AtomicUsize::new(usize::MAX);

    unsafe extern "C" fn add(object: *mut libc::dl_phdr_info, _: usize, sum: *mut c_void) -> c_int {
        // SAFETY: the loader describes an object that has so many headers, and `sum` is `bytes`.
        let (headers, sum) = unsafe {
            let (start, len) = ((*object).dlpi_phdr, (*object).dlpi_phnum.into());
            (std::slice::from_raw_parts(start, len), &mut *sum.cast::<usize>())
        };
        for header in headers.iter().filter(|header| header.p_type == libc::PT_TLS) {
            // The data, the thread's descriptor and the stack are each rounded to its alignment.
            *sum += (header.p_memsz + 4 * header.p_align) as usize;
        }
        0
    }

    let mut bytes = BYTES.load(Relaxed);
    if bytes == usize::MAX {
        bytes = 0;
        // SAFETY: `add` is given what it expects.
        unsafe { libc::dl_iterate_phdr(Some(add), (&raw mut bytes).cast()) };
        BYTES.store(bytes, Relaxed);
    }
    // Some systems take only whole pages, which have up to 64 KiB.
    bytes.next_multiple_of(64 << 10)
}

/// Makes a static link include each of pthreads' functions that libgfortran and libgcc call.
///
/// They refer to these weakly, and take the presence of `pthread_key_create`, which Rust's standard
/// library brings in, as proof of the others. A program would then call address 0, at the latest
/// when it closes its files.
#[inline]
pub fn link_pthreads() {
    struct Functions(#[allow(dead_code)] [*const (); 16]);

    // SAFETY: nothing reads the addresses.
    unsafe impl Sync for Functions {}

    static FUNCTIONS: Functions = Functions([
        libc::pthread_cond_broadcast as _,
        libc::pthread_cond_destroy as _,
        libc::pthread_cond_init as _,
        libc::pthread_cond_wait as _,
        libc::pthread_create as _,
        libc::pthread_getspecific as _,
        libc::pthread_join as _,
        libc::pthread_key_delete as _,
        libc::pthread_mutex_destroy as _,
        libc::pthread_mutex_init as _,
        libc::pthread_mutex_lock as _,
        libc::pthread_mutex_trylock as _,
        libc::pthread_mutex_unlock as _,
        libc::pthread_self as _,
        libc::pthread_setspecific as _,
        pthread_once as _,
    ]);

    unsafe extern "C" {
        fn pthread_once(control: *mut c_int, routine: extern "C" fn()) -> c_int;
    }

    std::hint::black_box(&FUNCTIONS);
}
