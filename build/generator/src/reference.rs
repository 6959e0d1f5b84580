//! `docs/reference`: an index, a page for each source file, and one of constants and callbacks.

use crate::interface::{Function, Group, Interface, Kind};
use crate::signature::{Argument, Role};
use crate::text::{prefixed, summary, wrapped};

const NOTICE: &str = "<!-- Generated from src/ffi by `make generated`; do not edit. -->\n\n";

const INTRODUCTION: &str = "\
# Routine reference

- Arrays are column-major, and indices count from 1. `a(nm,n)` has n columns that start `nm` entries apart.
- Fortran passes every argument by reference. C passes read-only scalars by value, gets `ierr` as the
  return value, and may pass `NULL` for scratch.
- `eispack_real` and `eispack_int` are `double` and `int` in `libeispack`; see the
  [other flavours](../installing.md#flavours). In C a logical is an integer, true unless zero.
- `eispack_complex` is a real part with the imaginary part after it: `double _Complex` in C,
  `std::complex<double>` in C++. The functions that take it have names that end in `_complex`.
- The failures that all routines share are in [Errors, threads and memory](../errors-threads-memory.md).
- [Constants and callbacks](constants.md) lists the named statuses and options.
";

/// The name and the text of each page.
pub fn pages(interface: &Interface) -> impl Iterator<Item = (String, String)> {
    let general = [
        ("README.md".to_owned(), index(interface)),
        ("constants.md".to_owned(), constants(interface)),
    ];
    let groups = (interface.groups.iter()).map(|group| (file_name(group), page(group)));
    let pages = general.into_iter().chain(groups);
    pages.map(|(name, text)| (name, NOTICE.to_owned() + &text))
}

fn file_name(group: &Group) -> String {
    let name = group.module.trim_start_matches("routines::").trim_start_matches("symbols::");
    name.replace("::", "-").replace('_', "-") + ".md"
}

fn heading(function: &Function) -> String {
    match function.routine.has_fortran_symbol {
        true => function.routine.name.clone(),
        false => format!("eispack_{}", function.routine.name),
    }
}

fn index(interface: &Interface) -> String {
    let mut text = INTRODUCTION.to_owned();
    for group in &interface.groups {
        text += &format!("\n## {}\n\n| Name | Job |\n|---|---|\n", group.title);
        for function in &group.functions {
            let (name, file) = (heading(function), file_name(group));
            let job = cell(&[summary(&function.routine.description)]);
            text += &format!("| [`{name}`]({file}#{name}) | {job} |\n");
        }
    }
    text
}

fn page(group: &Group) -> String {
    let sections: String = group.functions.iter().map(section).collect();
    format!("# {}\n\nThe [index](README.md) gives the conventions.\n{sections}", group.title)
}

fn section(function: &Function) -> String {
    let description = prefixed("", &function.routine.description);
    let mut text = format!(
        "\n## {}\n\n{}\n\n```text\n{}```\n",
        heading(function),
        description.trim_end(),
        synopsis(function)
    );
    if function.arguments().next().is_some() {
        text += "\n| Argument | Type | Use | Meaning |\n|---|---|---|---|\n";
        text.extend(function.arguments().map(row));
    }
    if !function.result_description.is_empty() {
        text += &format!("\nReturns: {}\n", cell(&function.result_description));
    }
    text
}

/// The call in Fortran, if it has a symbol of its own, and the C declaration.
fn synopsis(function: &Function) -> String {
    let name = &function.routine.name;
    let mut text = String::new();
    if function.routine.has_fortran_symbol {
        let start = match function.is_real_function() {
            true => format!("y = {name}("),
            false => format!("call {name}("),
        };
        let names = function.arguments().map(|(argument, _)| &argument.name);
        text = wrapped(&start, names, ")", " &") + "\n";
    }
    let parameters = (function.c_arguments()).map(|(a, kind)| kind.c_parameter(a.role, &a.name));
    let declarator = format!("eispack_{name}");
    text + &c_declaration(&function.result, &declarator, parameters.collect())
}

fn c_declaration(result: &Option<Kind>, declarator: &str, parameters: Vec<String>) -> String {
    let result = result.as_ref().map_or("void ".to_owned(), Kind::c_type);
    let end = if parameters.is_empty() { "void);" } else { ");" };
    wrapped(&format!("{result}{declarator}("), parameters, end, "")
}

fn row((argument, kind): (&Argument, &Kind)) -> String {
    let label = match argument.shape.as_slice() {
        [] => argument.name.clone(),
        shape => format!("{}({})", argument.name, shape.join(",")),
    };
    let kind = match kind {
        Kind::Real => "real".to_owned(),
        Kind::Complex => "complex".to_owned(),
        Kind::Integer => "integer".to_owned(),
        Kind::Logical => "logical".to_owned(),
        Kind::Callback(name) => format!("[callback](constants.md#{name})"),
        other => format!("`{}`", other.c_type().trim_end()),
    };
    let role = match argument.role {
        Role::Value | Role::In => "in",
        Role::Out | Role::Status => "out",
        Role::InOut => "in, out",
        Role::Work => "scratch",
    };
    let meaning = cell(&argument.description);
    format!("| `{label}` | {kind} | {role} | {meaning} |\n")
}

fn constants(interface: &Interface) -> String {
    let mut text = "# Constants and callbacks\n\n".to_owned();
    text += "| Name | Value | Meaning |\n|---|---|---|\n";
    for constant in &interface.constants {
        let meaning = cell(&constant.description);
        text += &format!("| `{}` | {} | {meaning} |\n", constant.name, constant.value);
    }
    for callback in &interface.callbacks {
        let declarator = format!("(*{})", callback.name);
        text += &format!(
            "\n## {}\n\n{}\n```text\ntypedef {}```\n",
            callback.name,
            prefixed("", &callback.description),
            c_declaration(&callback.result, &declarator, callback.parameters.clone())
        );
    }
    text
}

/// A comment as one cell of a table, where each item of a list starts a line.
fn cell(lines: &[String]) -> String {
    let piece = |line: &String| match line.strip_prefix("- ") {
        Some(item) => format!("<br>{item}"),
        None => format!(" {line}"),
    };
    let text: String = lines.iter().map(piece).collect();
    text.trim().replace('|', "\\|")
}
