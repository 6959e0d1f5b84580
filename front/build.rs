//! Derives the exported symbols from the declarations, as the library does for its feature `ffi`.

#[path = "../build/mod.rs"]
mod declared;

fn main() {
    declared::write_sources("../src/ffi");
}
