//! Derives the exported symbols from the routines in `src/ffi`, where each argument list is written
//! once. `build/signature.rs` describes the notation.

#[path = "build/exports.rs"]
mod exports;
#[path = "build/signature.rs"]
mod signature;
#[path = "build/table.rs"]
mod table;

use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=src/ffi");
    let routines = signature::read_all(Path::new("src/ffi"));
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    for (name, source) in
        [("exports.rs", exports::source(&routines)), ("table.rs", table::source(&routines))]
    {
        fs::write(out.join(name), source).expect("OUT_DIR is writable");
    }
}
