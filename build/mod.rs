//! What the build scripts share: the sources that follow from the declarations in `src/ffi`.

mod exports;
mod signature;
mod source;
mod table;

use std::path::{Path, PathBuf};
use std::{env, fs};

/// Writes the symbols to `exports.rs`, and their description for the tests to `table.rs`.
pub fn write_sources(ffi: &str) {
    println!("cargo::rerun-if-changed={ffi}");
    let [exports, table] = match source::read_all(Path::new(ffi)) {
        Ok(routines) => [exports::source(&routines), table::source(&routines)],
        // The build goes on, so that the compiler can point at the mistake.
        Err(message) => [(); 2].map(|()| format!("compile_error!({message:?});")),
    };
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    for (name, text) in [("exports.rs", exports), ("table.rs", table)] {
        fs::write(out.join(name), text).expect("OUT_DIR is writable");
    }
}
