//! `eispack.h`, which cbindgen writes from the source of the exported functions.

use std::path::Path;
use std::{env, fs, process};

use cbindgen::{Bindings, Builder, Config, DocumentationStyle, Language, SortKey, Style};
use syn::{Generics, Item};

use crate::exports;
use crate::signature::Routine;

/// The files below `src/ffi` that export something by hand.
const HANDWRITTEN: [&str; 4] =
    ["status.rs", "methods/types.rs", "symbols/control.rs", "symbols/helpers.rs"];

const INTRODUCTION: &str = "\
/* eispack: dense eigenvalue and singular value solvers.
 *
 * Generated from src/ffi by `make generated`; do not edit.
 *
 * - Arrays are column-major. [nm x n] is an array of n columns that start nm entries apart.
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
#endif

/* A real part with the imaginary part after it. To use a type of your own with that layout, define
 * EISPACK_COMPLEX as its name. */
#if defined(EISPACK_COMPLEX)
typedef EISPACK_COMPLEX eispack_complex;
#elif defined(__cplusplus) && !defined(F2C_INCLUDE)
extern \"C++\" {
#include <complex>
}
typedef std::complex<eispack_real> eispack_complex;
#elif defined(__cplusplus) || defined(_MSC_VER) || defined(__STDC_NO_COMPLEX__) || \\
    !defined(__STDC_VERSION__) || __STDC_VERSION__ < 199901L
typedef struct {
  eispack_real re, im;
} eispack_complex;
#elif defined(EISPACK_SINGLE)
typedef float _Complex eispack_complex;
#else
typedef double _Complex eispack_complex;
#endif";

pub fn bindings(ffi: &Path, routines: &[Routine]) -> Bindings {
    let read = |file| fs::read_to_string(ffi.join(file)).expect("the source is text");
    let sources = HANDWRITTEN.map(read).into_iter().chain([exports::source(routines)]);
    let items = sources.flat_map(|text| syn::parse_file(&text).expect("the source is Rust").items);
    let items: Vec<Item> = items.filter_map(for_c).collect();
    let source = quote::quote!(#(#items)*).to_string();

    // cbindgen reads only files.
    let file = env::temp_dir().join(format!("eispack_exports_{}.rs", process::id()));
    fs::write(&file, &source).expect("the temporary directory is writable");
    let builder = Builder::new().with_config(config(&items));
    let bindings = builder.with_src(&file).generate();
    fs::remove_file(&file).expect("the file was just written");
    bindings.expect("cbindgen understands the exports")
}

pub fn source(bindings: &Bindings) -> String {
    let mut bytes = Vec::new();
    bindings.write(&mut bytes);
    String::from_utf8(bytes).expect("the source is text")
}

/// The item as C sees it, if it does. The Fortran symbols, each in a module, have their own header.
fn for_c(mut item: Item) -> Option<Item> {
    match &mut item {
        Item::Const(_) | Item::Fn(_) => {}
        // A callback's parameter `Int` becomes the flavour's own.
        Item::Type(alias) => alias.generics = Generics::default(),
        _ => return None,
    }
    Some(item)
}

fn config(items: &[Item]) -> Config {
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

    for item in items {
        if let Item::Type(alias) = item {
            let name = alias.ident.to_string();
            config.export.rename.insert(name.clone(), c_type_name(&name));
        }
    }
    // The flavour defines these.
    let scalars = [("Float", "real"), ("ComplexFloat", "complex"), ("Int", "int")];
    for (name, c_name) in scalars {
        config.export.rename.insert(name.to_owned(), format!("eispack_{c_name}"));
    }
    config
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
