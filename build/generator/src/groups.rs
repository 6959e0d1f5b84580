//! Gathers the exported functions into groups, one for each source file.

use std::fs;
use std::path::Path;

use cbindgen::Bindings;

use crate::declarations::{Types, bare_name};
use crate::interface::{Constant, Group, Interface};
use crate::signature::Routine;
use crate::source::comment;
use crate::text::summary;

/// The order of the groups, by how their modules' names start. Others come last.
const ORDER: [&str; 13] = [
    "routines::symmetric",
    "routines::hermitian",
    "routines::tridiagonal",
    "routines::band",
    "routines::sign_symmetric",
    "routines::definite",
    "routines::general",
    "routines::complex",
    "routines::pencil",
    "routines::singular",
    "routines::",
    "symbols::helpers",
    "methods::",
];

impl Interface {
    pub fn new(ffi: &Path, routines: Vec<Routine>, bindings: &Bindings) -> Self {
        let types = Types(bindings);
        let is_derived = |c| routines.iter().any(|r| r.name == bare_name(c));
        let by_hand = bindings.functions.iter().filter(|c| !is_derived(c));
        let by_hand: Vec<_> = by_hand.map(|c| types.handwritten(c)).collect();
        let derived = routines.into_iter().map(|routine| types.derived(routine));

        let mut groups: Vec<Group> = Vec::new();
        for function in derived.chain(by_hand) {
            let module = &function.routine.module;
            match groups.iter_mut().find(|group| group.module == *module) {
                Some(group) => group.functions.push(function),
                None => groups.push(Group {
                    module: module.clone(),
                    title: title(ffi, module),
                    functions: vec![function],
                }),
            }
        }
        groups.sort_by_key(|group| {
            let rank = ORDER.iter().position(|start| group.module.starts_with(start));
            rank.unwrap_or(ORDER.len())
        });
        let constants = bindings.constants.iter();
        let constants = constants.filter(|constant| constant.associated_to.is_none());
        Self {
            groups,
            constants: constants.map(Constant::new).collect(),
            callbacks: types.callbacks(),
        }
    }
}

/// The first sentence of the module's comment.
fn title(ffi: &Path, module: &str) -> String {
    let file = ffi.join(module.replace("::", "/") + ".rs");
    let source = fs::read_to_string(file).expect("the source is text");
    let comment = comment(&syn::parse_file(&source).expect("the source is Rust").attrs);
    summary(&comment).trim_end_matches('.').to_owned()
}
