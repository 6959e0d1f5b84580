//! Everything that the library exports, in one form for all the outputs. The routines come from
//! `build/source.rs`; what is exported by hand comes from cbindgen's reading of the source.

use std::fs;
use std::path::Path;

use cbindgen::Bindings;

use crate::declarations::{Types, bare_name};
use crate::signature::{Argument, Role, Routine};
use crate::source::comment;
use crate::text::summary;

/// The functions that are exported by hand as Fortran symbols too.
pub const HELPERS: [&str; 4] = ["pythag", "epslon", "cdiv", "csroot"];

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

pub struct Interface {
    pub groups: Vec<Group>,
    pub constants: Vec<Constant>,
    pub callbacks: Vec<Callback>,
}

/// The functions of one source file.
pub struct Group {
    /// Its module below `ffi`.
    pub module: String,
    pub title: String,
    pub functions: Vec<Function>,
}

pub struct Function {
    pub routine: Routine,
    /// What the C function returns.
    pub result: Option<Kind>,
    pub result_description: Vec<String>,
    /// The type of each of the routine's arguments.
    pub kinds: Vec<Kind>,
}

/// The type of a value, or of an array's entries.
#[derive(Clone, PartialEq)]
pub enum Kind {
    Real,
    Complex,
    Integer,
    Logical,
    /// `size_t`.
    Size,
    /// `void *`.
    Address,
    /// `const char *`.
    Text,
    /// A function pointer, with the name of its C type.
    Callback(String),
}

pub struct Constant {
    pub name: String,
    pub value: String,
    pub description: Vec<String>,
}

/// The type of a function that the caller supplies.
pub struct Callback {
    pub name: String,
    pub description: Vec<String>,
    /// As C declares them.
    pub parameters: Vec<String>,
    pub result: Option<Kind>,
}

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

    pub fn functions(&self) -> impl Iterator<Item = &Function> {
        self.groups.iter().flat_map(|group| &group.functions)
    }
}

impl Function {
    /// In Fortran's order, with `ierr`.
    pub fn arguments(&self) -> impl Iterator<Item = (&Argument, &Kind)> + Clone {
        self.routine.arguments.iter().zip(&self.kinds)
    }

    pub fn c_arguments(&self) -> impl Iterator<Item = (&Argument, &Kind)> + Clone {
        self.arguments().filter(|(a, _)| a.role != Role::Status)
    }

    /// Whether Fortran calls it as a function and not as a subroutine.
    pub fn is_real_function(&self) -> bool {
        self.result == Some(Kind::Real)
    }

    pub fn is_helper(&self) -> bool {
        HELPERS.contains(&self.routine.name.as_str())
    }
}

impl Kind {
    /// The C type, with a space or a star at its end.
    pub fn c_type(&self) -> String {
        match self {
            Self::Real => "eispack_real ".to_owned(),
            Self::Complex => "eispack_complex ".to_owned(),
            Self::Integer | Self::Logical => "eispack_int ".to_owned(),
            Self::Size => "size_t ".to_owned(),
            Self::Address => "void *".to_owned(),
            Self::Text => "const char *".to_owned(),
            Self::Callback(name) => format!("{name} "),
        }
    }

    /// The declaration of a C parameter.
    pub fn c_parameter(&self, role: Role, name: &str) -> String {
        let name = if name == "int" { "int_" } else { name };
        match role {
            Role::Value => format!("{}{name}", self.c_type()),
            Role::In => format!("const {}*{name}", self.c_type()),
            _ => format!("{}*{name}", self.c_type()),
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
