//! Reads the argument lists of the exported routines from their Rust source.
//!
//! Every `pub fn` in `src/ffi/routines` becomes a Fortran symbol and a C function, and every one in
//! `src/ffi/methods` a C function. Its doc comment ends with the arguments, in order:
//!
//! ```text
//! /// - `nm`: Leading dimension of `a`.
//! /// - `n`: The order.
//! /// - `a(nm,n)`: An array, with its shape in terms of the integer arguments. Shapes may use
//! ///   `+ - * /`, `abs`, `min` and `max`.
//! /// - `ierr`: The status: an argument in Fortran and the return value in C.
//! pub fn name(ws: &Workspace, n: usize, a: InOut<Float>) -> Outcome
//! ```
//!
//! The function's parameters give the types and roles (see `src/ffi/argument.rs`). An argument that
//! it leaves out, as `nm` here, is a read-only integer. A leading `_` or `r#` is not part of a name.

use std::fs;
use std::path::Path;

pub struct Routine {
    pub name: String,
    /// Its module below `ffi`, such as `routines::symmetric`.
    pub module: String,
    pub has_fortran_symbol: bool,
    /// The doc comment before the arguments.
    pub description: Vec<String>,
    pub arguments: Vec<Argument>,
    /// The function's parameters after the workspace, in its own order.
    pub parameters: Vec<String>,
}

pub struct Argument {
    pub name: String,
    pub role: Role,
    /// The type of the value or of the cells: `Float`, `Int`, `Logical`, `usize`, `bool`, or
    /// another that C can pass.
    pub element: String,
    /// Empty for a scalar.
    pub shape: Vec<String>,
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
    /// The Rust type that crosses the ABI for one value or cell.
    pub fn abi_element(&self) -> &str {
        match self.element.as_str() {
            "usize" | "bool" | "Logical" => "Int",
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

    /// Its rows and columns as Rust expressions.
    pub fn extents(&self) -> [&str; 2] {
        [0, 1].map(|k| self.shape.get(k).map_or("1", String::as_str))
    }
}

impl Routine {
    pub fn c_arguments(&self) -> impl Iterator<Item = &Argument> {
        self.arguments.iter().filter(|a| a.role != Role::Status)
    }

    pub fn argument(&self, name: &str) -> Option<&Argument> {
        self.arguments.iter().find(|a| a.name == name)
    }

    /// The integer arguments that the shapes are made of.
    pub fn sizes(&self) -> impl Iterator<Item = &Argument> {
        self.arguments.iter().filter(|size| {
            let mut extents = self.arguments.iter().flat_map(|a| &a.shape);
            extents.any(|extent| {
                let mut words = extent.split(|c: char| !c.is_alphanumeric() && c != '_');
                words.any(|word| word == size.name)
            })
        })
    }
}

/// The routines below `ffi`, by directory, file name and position.
pub fn read_all(ffi: &Path) -> Vec<Routine> {
    let mut routines = Vec::new();
    for directory in ["routines", "methods"] {
        let entries = fs::read_dir(ffi.join(directory)).expect("the directory exists");
        let mut files: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
        files.retain(|file| file.extension().is_some_and(|extension| extension == "rs"));
        files.sort();
        for file in files {
            let stem = file.file_stem().expect("files have names").display();
            let source = fs::read_to_string(&file).expect("the source is text");
            routines.extend(read_module(&format!("{directory}::{stem}"), &source));
        }
    }
    routines
}

fn read_module(module: &str, source: &str) -> Vec<Routine> {
    let (mut routines, mut comment) = (Vec::new(), Vec::new());
    let mut lines = source.lines();
    while let Some(line) = lines.next() {
        if let Some(text) = line.strip_prefix("///") {
            comment.push(text.strip_prefix(' ').unwrap_or(text));
        } else if let Some(start) = line.strip_prefix("pub fn ") {
            let mut head = start.to_owned();
            while !head.ends_with('{') {
                head += lines.next().expect("the function has a body");
            }
            routines.push(read_routine(module, &head, &comment));
            comment.clear();
        } else if !line.starts_with("#[") {
            comment.clear();
        }
    }
    routines
}

fn read_routine(module: &str, head: &str, comment: &[&str]) -> Routine {
    let (name, rest) = head.split_once('(').expect("a parameter list");
    let (list, _) = rest.rsplit_once(')').expect("a closed parameter list");
    let parameters: Vec<(&str, &str)> = (list.split(',').skip(1))
        .filter_map(|parameter| parameter.split_once(':'))
        .map(|(name, kind)| {
            (name.trim().trim_start_matches("r#").trim_start_matches('_'), kind.trim())
        })
        .collect();

    let (mut description, mut arguments) = (Vec::new(), Vec::<Argument>::new());
    for &line in comment {
        match (
            line.strip_prefix("- `").and_then(|item| item.split_once("`: ")),
            arguments.last_mut(),
        ) {
            (Some((label, text)), _) => arguments.push(read_argument(label, text, &parameters)),
            (None, Some(argument)) => argument.description.push(line.trim().to_owned()),
            (None, None) => description.push(line.to_owned()),
        }
    }
    let routine = Routine {
        name: name.to_owned(),
        module: module.to_owned(),
        has_fortran_symbol: module.starts_with("routines"),
        description,
        arguments,
        parameters: parameters.iter().map(|&(name, _)| name.to_owned()).collect(),
    };
    for parameter in &routine.parameters {
        assert!(routine.argument(parameter).is_some(), "{name}: `{parameter}` is not documented");
    }
    routine
}

fn read_argument(label: &str, text: &str, parameters: &[(&str, &str)]) -> Argument {
    let (name, shape) = match label.strip_suffix(')').and_then(|open| open.split_once('(')) {
        Some((name, extents)) => (name, split_extents(extents)),
        None => (label, Vec::new()),
    };
    let declared = parameters.iter().find(|parameter| parameter.0 == name);
    let kind = declared.map_or("Int", |parameter| parameter.1);
    let (role, element) = match kind.strip_suffix('>').and_then(|open| open.split_once('<')) {
        Some(("In", element)) => (Role::In, element),
        Some(("Out", element)) => (Role::Out, element),
        Some(("InOut", element)) => (Role::InOut, element),
        Some(("Work", element)) => (Role::Work, element),
        _ if name == "ierr" => (Role::Status, kind),
        _ => (Role::Value, kind),
    };
    assert!(role != Role::Value || shape.is_empty(), "`{label}` needs a parameter with its role");
    Argument {
        name: name.to_owned(),
        role,
        element: element.to_owned(),
        shape,
        description: vec![text.to_owned()],
    }
}

/// Splits at the commas that are outside parentheses.
fn split_extents(extents: &str) -> Vec<String> {
    let mut depth = 0;
    let is_separator = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ',' && depth == 0
    };
    extents.split(is_separator).map(|extent| extent.trim().to_owned()).collect()
}
