//! The shared library exports every routine of EISPACK 3, as a Fortran symbol and a C function.

#![cfg(unix)]

use std::env::{self, consts};
use std::ffi::CString;
use std::os::unix::ffi::OsStringExt;

/// A family to a line. The list is EISPACK's own, and so is not derived from the source.
const ROUTINES: [&str; 10] = [
    "rst tql1 tql2 tqlrat imtql1 imtql2 imtqlv bisect tridib ratqr tinvit tsturm",
    "rs rsm rsp tred1 tred2 tred3 trbak1 trbak3",
    "ch htridi htrid3 htribk htrib3",
    "rsb bandr bandv bqr",
    "rt figi figi2 bakvec",
    "rsg rsgab rsgba reduc reduc2 rebak rebakb",
    "rg balanc balbak elmhes eltran elmbak orthes ortran ortbak hqr hqr2 invit",
    "cg cbal cbabk2 comhes combak comlr comlr2 corth cortb comqr comqr2 cinvit",
    "rgg qzhes qzit qzval qzvec",
    "svd minfit",
];

const HELPERS: &str = "pythag epslon cdiv csroot";

#[test]
fn no_routine_is_missing() {
    let routines: Vec<_> = ROUTINES.iter().flat_map(|names| names.split(' ')).collect();
    assert_eq!(routines.len(), 71);

    // Cargo puts the library beside the tests.
    let file = format!("{}eispack{}", consts::DLL_PREFIX, consts::DLL_SUFFIX);
    let path = env::current_exe().unwrap().with_file_name(file);
    let c_path = CString::new(path.clone().into_os_string().into_vec()).unwrap();
    // SAFETY: the path is a C string, and loading the library has no side effects.
    let library = unsafe { libc::dlopen(c_path.as_ptr(), libc::RTLD_NOW) };
    assert!(!library.is_null(), "cannot load {}", path.display());

    let missing: Vec<_> = (routines.into_iter().chain(HELPERS.split(' ')))
        .flat_map(|name| [format!("{name}_"), format!("eispack_{name}")])
        .map(|symbol| CString::new(symbol).unwrap())
        // SAFETY: the library is open, and the symbol is a C string.
        .filter(|symbol| unsafe { libc::dlsym(library, symbol.as_ptr()) }.is_null())
        .collect();
    assert!(missing.is_empty(), "not exported: {missing:?}");
}
