//! The argument lists of the exported routines, as `src/ffi/declaration.rs` has them written.

pub struct Routine {
    pub name: String,
    /// Its module below `ffi`, such as `routines::symmetric`.
    pub module: String,
    pub has_fortran_symbol: bool,
    pub description: Vec<String>,
    pub arguments: Vec<Argument>,
}

pub struct Argument {
    pub name: String,
    pub role: Role,
    /// The declared type of the value or of the entries, such as `Float`, `usize` or `Product`.
    pub element: String,
    /// Empty for a scalar.
    pub shape: Vec<String>,
    /// Whether it is declared that C may pass null.
    pub is_optional: bool,
    pub description: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A read-only scalar, which C passes by value.
    Value,
    In,
    Out,
    InOut,
    /// Scratch, which may be null.
    Work,
    /// `ierr`.
    Status,
}

impl Argument {
    /// The Rust type that crosses the ABI for one value or entry.
    pub fn abi_element(&self) -> &str {
        match self.element.as_str() {
            "usize" | "bool" | "Logical" | "Status" => "Int",
            "Context" => "*mut c_void",
            other => other,
        }
    }

    /// The Rust type of the C argument.
    pub fn c_type(&self) -> String {
        match self.role {
            Role::Value => self.abi_element().to_owned(),
            _ => self.fortran_type(),
        }
    }

    /// The Rust type of the Fortran argument.
    pub fn fortran_type(&self) -> String {
        match self.role {
            Role::Value | Role::In => format!("*const {}", self.abi_element()),
            _ => format!("*mut {}", self.abi_element()),
        }
    }

    /// Its name as a Rust identifier.
    pub fn identifier(&self) -> String {
        match self.name.as_str() {
            "type" => "r#type".to_owned(),
            name => name.to_owned(),
        }
    }
}

impl Routine {
    pub fn c_arguments(&self) -> impl Iterator<Item = &Argument> {
        self.arguments.iter().filter(|a| a.role != Role::Status)
    }

    pub fn argument(&self, name: &str) -> Option<&Argument> {
        self.arguments.iter().find(|a| a.name == name)
    }
}
