//! Writes the committed files that follow from `src/ffi`: the two headers, the Fortran module and
//! the reference pages. `make generated` runs it in the crate's root.

mod c_header;
mod declarations;
mod f2c_header;
mod fortran_module;
mod groups;
mod interface;
mod reference;
mod text;

#[path = "../../exports.rs"]
mod exports;
#[path = "../../signature.rs"]
mod signature;
#[path = "../../source.rs"]
mod source;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use interface::Interface;

/// The directories that hold nothing but generated files.
const DIRECTORIES: [&str; 2] = ["include", "docs/reference"];

/// The contents of files, by their path from the crate's root.
type Files = BTreeMap<PathBuf, String>;

fn generate(root: &Path) -> Files {
    let ffi = root.join("src/ffi");
    let routines = source::read_all(&ffi).expect("the library compiles");
    let bindings = c_header::bindings(&ffi, &routines);
    let interface = Interface::new(&ffi, routines, &bindings);

    let [include, pages] = DIRECTORIES.map(Path::new);
    let declarations = [
        ("eispack.h", c_header::source(&bindings)),
        ("eispack_f2c.h", f2c_header::source(&interface)),
        ("eispack.F90", fortran_module::source(&interface)),
    ];
    let declarations = declarations.map(|(name, text)| (include.join(name), text));
    let reference = reference::pages(&interface).map(|(name, text)| (pages.join(name), text));
    declarations.into_iter().chain(reference).collect()
}

fn committed(root: &Path) -> io::Result<Files> {
    let mut files = Files::new();
    for directory in DIRECTORIES {
        for entry in fs::read_dir(root.join(directory))? {
            let path = Path::new(directory).join(entry?.file_name());
            files.insert(path.clone(), fs::read_to_string(root.join(path))?);
        }
    }
    Ok(files)
}

fn main() -> io::Result<()> {
    let root = Path::new(".");
    let new = generate(root);
    DIRECTORIES.into_iter().try_for_each(fs::create_dir_all)?;
    let old = committed(root)?;
    let mut obsolete = old.keys().filter(|&path| !new.contains_key(path));
    obsolete.try_for_each(fs::remove_file)?;
    // Unchanged files keep their dates, so that make rebuilds nothing for them.
    let mut changed = (new.iter()).filter(|&(path, text)| old.get(path) != Some(text));
    changed.try_for_each(|(path, text)| fs::write(path, text))
}

#[test]
fn committed_files_are_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let (old, new) = (committed(&root).unwrap(), generate(&root));
    let stale: std::collections::BTreeSet<_> =
        (old.keys().chain(new.keys())).filter(|&path| old.get(path) != new.get(path)).collect();
    assert!(stale.is_empty(), "run `make generated` for {stale:?}");
}
