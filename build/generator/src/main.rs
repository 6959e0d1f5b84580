//! Writes the committed files that follow from `src/ffi`. Run it with `make generated`.

mod c_header;
#[path = "../../exports.rs"]
mod exports;
#[path = "../../signature.rs"]
mod signature;

use std::path::Path;
use std::{fs, io};

fn main() -> io::Result<()> {
    let ffi = Path::new("src/ffi");
    let routines = signature::read_all(ffi);
    let bindings = c_header::bindings(ffi, &routines);
    fs::create_dir_all("include")?;
    bindings.write_to_file("include/eispack.h");
    Ok(())
}
