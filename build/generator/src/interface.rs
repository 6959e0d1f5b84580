//! Everything that the library exports, in one form for all the outputs. The routines come from
//! `build/source.rs`; what is exported by hand comes from cbindgen's reading of the source.

use crate::signature::{Argument, Role, Routine};

/// The functions that are exported by hand as Fortran symbols too.
pub const HELPERS: [&str; 4] = ["pythag", "epslon", "cdiv", "csroot"];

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
