//! The shared library as a file: what it exports, and that it can be unloaded.

use std::collections::BTreeSet;
use std::ffi::{CString, c_void};
use std::os::unix::ffi::OsStringExt;
use std::path::PathBuf;
use std::process::Command;

use crate::common::abi::Int;
use crate::harness::resources::measured;
use crate::harness::{Inputs, isolated};

/// Cargo puts the library beside the tests.
fn library() -> PathBuf {
    std::env::current_exe().unwrap().with_file_name("libeispack.so")
}

#[test]
fn the_exports_are_exactly_what_the_headers_declare() {
    let listing =
        Command::new("nm").args(["-D", "--defined-only"]).arg(library()).output().unwrap();
    let listing = String::from_utf8(listing.stdout).unwrap();
    let exported: BTreeSet<_> =
        listing.lines().filter_map(|line| line.split(' ').next_back()).collect();

    // A declaration starts in the first column, and has its name before the first parenthesis.
    let headers =
        [include_str!("../../include/eispack.h"), include_str!("../../include/eispack_f2c.h")];
    let declared: BTreeSet<_> = (headers.iter().flat_map(|header| header.lines()))
        .filter(|line| line.starts_with(char::is_alphabetic) && !line.starts_with("typedef"))
        .filter_map(|line| line.split_once('(')?.0.rsplit([' ', '*']).next())
        .collect();
    assert!(declared.contains("rs_") && declared.contains("eispack_rs"));
    let odd: Vec<_> = exported.symmetric_difference(&declared).collect();
    assert!(odd.is_empty(), "only exported or only declared: {odd:?}");
}

/// The calling thread ends after the library is gone, which is when a destructor of its thread-local
/// variables would run.
#[test]
fn the_library_can_be_unloaded_after_threaded_and_failed_calls() {
    type Threads = extern "C" fn(Int);
    type Rs = unsafe extern "C" fn(
        Int,
        Int,
        *mut f64,
        *mut f64,
        Int,
        *mut f64,
        *mut f64,
        *mut f64,
    ) -> Int;
    const N: usize = 420;

    let path = CString::new(library().into_os_string().into_vec()).unwrap();
    // SAFETY: the symbols have these types, and the arrays their documented shapes.
    let load_call_unload = || unsafe {
        let handle = libc::dlopen(path.as_ptr(), libc::RTLD_NOW);
        assert!(!handle.is_null(), "cannot load the library");
        let set_threads = std::mem::transmute::<*mut c_void, Threads>(libc::dlsym(
            handle,
            c"eispack_set_threads".as_ptr(),
        ));
        let rs =
            std::mem::transmute::<*mut c_void, Rs>(libc::dlsym(handle, c"eispack_rs".as_ptr()));
        let (mut a, mut w) = (Inputs::seeded(N, 1.0).before("rs")["a"].values.clone(), [0.0; N]);
        let (a, w, none) = (a.as_mut_ptr(), w.as_mut_ptr(), std::ptr::null_mut());
        set_threads(3);
        let used = measured(|| assert_eq!(rs(N as Int, N as Int, a, w, 1, a, none, none), 0));
        assert!(used.threads.peak > 0 && used.threads.left == 0, "{used:?}");
        assert_ne!(rs(1, 2, a, w, 1, a, none, none), 0);
        assert_eq!(libc::dlclose(handle), 0);
        let still_there = libc::dlopen(path.as_ptr(), libc::RTLD_NOW | libc::RTLD_NOLOAD);
        assert!(still_there.is_null(), "the library stayed in memory");
    };
    isolated(|_| {
        for _ in 0..2 {
            let outcome = std::thread::scope(|scope| scope.spawn(load_call_unload).join());
            outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        }
    });
}
