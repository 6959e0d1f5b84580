//! Writes the table of exported routines, as the library's own build script does for its tests.

#[path = "../build/mod.rs"]
mod declared;

fn main() {
    declared::write_sources("../src/ffi");
}
