//! Writes the exported functions: for each routine a C function, perhaps a Fortran symbol, and the
//! private function that both call, so that no call goes through a name that a program may redefine.

use crate::signature::{Argument, Role, Routine};

pub fn source(routines: &[Routine]) -> String {
    let pieces = |routine: &Routine| {
        let fortran = routine.has_fortran_symbol.then(|| fortran_symbol(routine));
        checked_call(routine) + &c_function(routine) + &fortran.unwrap_or_default()
    };
    routines.iter().map(pieces).collect()
}

/// Joins one piece of text for each argument with commas.
pub fn list<'a>(
    arguments: impl IntoIterator<Item = &'a Argument>,
    piece: impl FnMut(&'a Argument) -> String,
) -> String {
    let pieces: Vec<String> = arguments.into_iter().map(piece).collect();
    pieces.join(", ")
}

pub fn c_parameters(routine: &Routine) -> String {
    list(routine.c_arguments(), |a| format!("{}: {}", a.identifier(), a.c_type()))
}

pub fn fortran_parameters(routine: &Routine) -> String {
    list(&routine.arguments, |a| format!("{}: {}", a.identifier(), a.fortran_type()))
}

fn checked_call(routine: &Routine) -> String {
    let Routine { name, module, .. } = routine;
    let parameters = c_parameters(routine);
    let nothing_to_do = match routine.argument("n") {
        Some(_) if routine.has_fortran_symbol => "if n == 0 { return Ok(()); }",
        _ => "",
    };
    let sizes = list(routine.sizes(), Argument::identifier);
    let widened = list(routine.sizes(), |a| format!("i128::from({})", a.identifier()));
    let used = routine.parameters.iter().filter_map(|name| routine.argument(name));
    let arguments = list(used, |a| {
        let (name, value, [rows, cols]) = (&a.name, a.identifier(), a.extents());
        match (a.role, a.element.as_str()) {
            (Role::Value, "usize") => format!("size({value}, {name:?})?"),
            (Role::Value, "bool" | "Logical") => format!("{value} != 0"),
            (Role::Value, _) => value,
            (role, _) => format!(
                "unsafe {{ let ({sizes}) = ({widened}); \
                 {role:?}::new({value}, {name:?}, {rows:?}, [{rows}, {cols}]) }}"
            ),
        }
    });
    let order = largest_dimension(routine);
    format!(
        "unsafe fn call_{name}({parameters}) -> Outcome {{
    {nothing_to_do}
    boundary::run({order}, move |ws| super::{module}::{name}(ws, {arguments}))
}}
"
    )
}

/// An expression that bounds the rows and columns of a call's matrices. Only EISPACK's names tell:
/// another function may work on matrices of a larger order than `n`.
fn largest_dimension(routine: &Routine) -> String {
    const DIMENSIONS: [&str; 7] = ["n", "m", "mm", "mb", "mbw", "ip", "igh"];
    if !routine.has_fortran_symbol {
        return "usize::MAX".to_owned();
    }
    let given = |a: &&Argument| a.role == Role::Value && DIMENSIONS.contains(&a.name.as_str());
    let dimensions = routine.arguments.iter().filter(given);
    dimensions.fold("0".to_owned(), |largest, a| {
        format!("max({largest}, {}.unsigned_abs() as usize)", a.name)
    })
}

fn c_function(routine: &Routine) -> String {
    let name = &routine.name;
    let parameters = c_parameters(routine);
    let arguments = list(routine.c_arguments(), Argument::identifier);
    let status = if routine.has_fortran_symbol { "routine_status" } else { "method_status" };
    format!(
        "{}#[unsafe(no_mangle)]
pub unsafe extern \"C\" fn eispack_{name}({parameters}) -> Int {{
    boundary::{status}({name:?}, unsafe {{ call_{name}({arguments}) }})
}}
",
        documentation(routine)
    )
}

/// The routine's comment as a C programmer wants it.
fn documentation(routine: &Routine) -> String {
    let mut lines = routine.description.clone();
    let status = routine.argument("ierr");
    for argument in routine.c_arguments().chain(status) {
        let (name, shape) = (&argument.name, argument.shape.join(" x "));
        let shape = if shape.is_empty() { shape } else { format!(" [{shape}]") };
        let label = match argument.role {
            Role::Value | Role::In => format!("@param[in] {name}{shape}"),
            Role::Out => format!("@param[out] {name}{shape}"),
            Role::InOut => format!("@param[in,out] {name}{shape}"),
            Role::Work => format!("@param {name}{shape} (may be NULL)"),
            Role::Status => "@return".to_owned(),
        };
        lines.push(format!("{label} {}", argument.description[0]));
        lines.extend(argument.description[1..].iter().map(|line| format!("  {line}")));
    }
    if status.is_none() {
        lines.push("@return 0, or a named status.".to_owned());
    }
    lines.iter().map(|line| format!("/// {line}").trim_end().to_owned() + "\n").collect()
}

/// In a module of its own, which becomes an object file of its own in the static library.
fn fortran_symbol(routine: &Routine) -> String {
    let name = &routine.name;
    let parameters = fortran_parameters(routine);
    let arguments = list(routine.c_arguments(), |a| match a.role {
        Role::Value => format!("by_reference({}, {:?})?", a.identifier(), a.name),
        _ => a.identifier(),
    });
    let or_null = |name| routine.argument(name).map_or("std::ptr::null_mut()", |_| name);
    let (n, ierr) = (or_null("n"), or_null("ierr"));
    format!(
        "mod {name}_ {{
    use super::*;
    #[unsafe(no_mangle)]
    pub unsafe extern \"C\" fn {name}_({parameters}) {{
        let call = || unsafe {{ call_{name}({arguments}) }};
        unsafe {{ boundary::store_ierr({name:?}, call(), {n}, {ierr}) }}
    }}
}}
"
    )
}
