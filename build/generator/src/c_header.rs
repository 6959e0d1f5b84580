//! `eispack.h`, which cbindgen writes from the source of the exported functions.

use std::path::Path;
use std::{env, fs, process};

use cbindgen::{Bindings, Builder, Config, DocumentationStyle, Language, SortKey, Style};

use crate::exports;
use crate::signature::Routine;

/// The files below `src/ffi` that export something by hand.
const HANDWRITTEN: [&str; 4] = ["status.rs", "methods/types.rs", "control.rs", "helpers.rs"];

const INTRODUCTION: &str = "\
/* eispack: dense eigenvalue and singular value solvers.
 *
 * Generated from src/ffi by `make generated`; do not edit.
 *
 * - Arrays are column-major. [nm x n] is an array of n columns that start nm cells apart.
 * - The comments count from 1, as do indices that are passed or returned: e(2) is e[1].
 * - An array that a call does not need, and any scratch array, may be NULL.
 * - A logical is an integer, true unless zero.
 * - A function returns 0 for success. Otherwise it returns EISPACK's ierr for a failure of the
 *   mathematics, or a named status such as EISPACK_BAD_ARGUMENT, and eispack_last_error() says why.
 */";

const FLAVOURS: &str = "
/* Define EISPACK_SINGLE for libseispack, or EISPACK_ILP64 for libeispack64. Their pkg-config files
 * and CMake targets do so. */
#ifdef EISPACK_SINGLE
typedef float eispack_real;
#else
typedef double eispack_real;
#endif

#ifdef EISPACK_ILP64
typedef int64_t eispack_int;
#else
typedef int eispack_int;
#endif";

pub fn bindings(ffi: &Path, routines: &[Routine]) -> Bindings {
    let read = |file| fs::read_to_string(ffi.join(file)).expect("the source is text");
    let source = HANDWRITTEN.map(read).concat() + &exports::source(routines);
    let lines = source.lines().filter(|line| !is_inner_attribute(line));
    let source = lines.collect::<Vec<_>>().join("\n");

    // cbindgen reads only files.
    let file = env::temp_dir().join(format!("eispack_exports_{}.rs", process::id()));
    fs::write(&file, &source).expect("the temporary directory is writable");
    let builder = Builder::new().with_config(config(&source));
    let bindings = builder.with_src(&file).generate();
    fs::remove_file(&file).expect("the file was just written");
    bindings.expect("cbindgen understands the exports")
}

pub fn source(bindings: &Bindings) -> String {
    let mut bytes = Vec::new();
    bindings.write(&mut bytes);
    String::from_utf8(bytes).expect("the source is text")
}

fn is_inner_attribute(line: &str) -> bool {
    line.starts_with("//!") || line.starts_with("#![")
}

fn config(source: &str) -> Config {
    let mut config = Config {
        language: Language::C,
        cpp_compat: true,
        style: Style::Type,
        sort_by: SortKey::None,
        documentation_style: DocumentationStyle::Doxy,
        usize_is_size_t: true,
        header: Some(INTRODUCTION.to_owned()),
        include_guard: Some("EISPACK_H".to_owned()),
        no_includes: true,
        sys_includes: vec!["stddef.h".to_owned(), "stdint.h".to_owned()],
        after_includes: Some(FLAVOURS.to_owned()),
        ..Config::default()
    };

    let types = ["pub type ", "pub struct ", "pub enum "].map(|start| names_after(source, start));
    let c_names = (types.iter().flatten()).map(|&name| (name.to_owned(), c_type_name(name)));
    config.export.rename.extend(c_names);
    for (name, c_name) in [("Float", "eispack_real"), ("Int", "eispack_int")] {
        config.export.rename.insert(name.into(), c_name.into());
    }

    // The Fortran symbols have a header of their own, and the flavour defines the two types.
    let functions = names_after(source, "extern \"C\" fn ").into_iter();
    let left_out =
        (functions.filter(|name| name.ends_with('_'))).chain(["Float", "Int", "Failure"]);
    config.export.exclude.extend(left_out.map(str::to_owned));
    config
}

/// The identifiers that follow each occurrence of `start`.
fn names_after<'a>(source: &'a str, start: &str) -> Vec<&'a str> {
    let ends_name = |c: char| !c.is_alphanumeric() && c != '_';
    let rests = source.split(start).skip(1);
    rests.filter_map(|r| r.split(ends_name).next()).collect()
}

/// `MatrixFunction` becomes `eispack_matrix_function`.
pub fn c_type_name(name: &str) -> String {
    let mut c_name = String::new();
    for letter in name.chars() {
        if letter.is_uppercase() {
            c_name.push('_');
        }
        c_name.push(letter.to_ascii_lowercase());
    }
    let bare = c_name.trim_start_matches('_').trim_start_matches("eispack_");
    format!("eispack_{bare}")
}
