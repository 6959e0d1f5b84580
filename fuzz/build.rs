//! Writes the table of exported routines, as the library's own build script does for its tests.

// Only the table is wanted of what these can write.
#![allow(dead_code)]

#[path = "../build/exports.rs"]
mod exports;
#[path = "../build/signature.rs"]
mod signature;
#[path = "../build/table.rs"]
mod table;

use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() {
    println!("cargo::rerun-if-changed=../src/ffi");
    let table = table::source(&signature::read_all(Path::new("../src/ffi")));
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("table.rs"), table).expect("OUT_DIR is writable");
}
