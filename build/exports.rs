//! Writes the exported symbols: for each routine a C function, and perhaps a Fortran symbol. Both
//! call the routine itself, so that no call goes through a name that a program may redefine.

use super::signature::{Argument, Role, Routine};

pub fn source(routines: &[Routine]) -> String {
    let pieces = |routine: &Routine| {
        let fortran = routine.has_fortran_symbol.then(|| fortran_symbol(routine));
        c_function(routine) + &fortran.unwrap_or_default()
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

/// The call of the routine, from arguments as C passes them.
fn checked_call(routine: &Routine) -> String {
    let arguments = list(&routine.arguments, |a| {
        let value = a.identifier();
        match (a.role, a.abi_element()) {
            (Role::Status, _) => "()".to_owned(),
            (Role::Value, "Int") => format!("{value}.into()"),
            (Role::Value, "Float" | "*mut c_void") => value,
            (Role::Value, _) => format!("{value}.map_or(std::ptr::null(), |f| f as *const c_void)"),
            _ => format!("{value}.cast()"),
        }
    });
    format!("unsafe {{ {}::{}(WIDTH, {arguments}) }}", routine.module, routine.name)
}

fn c_function(routine: &Routine) -> String {
    let name = &routine.name;
    let (parameters, call) = (c_parameters(routine), checked_call(routine));
    let status = if routine.has_fortran_symbol { "routine_status" } else { "method_status" };
    format!(
        "{}#[unsafe(no_mangle)]
pub unsafe extern \"C\" fn eispack_{name}({parameters}) -> Int {{
    narrow(report::{status}({name:?}, {call}))
}}
",
        documentation(routine)
    )
}

/// The routine's comment as a C programmer wants it.
fn documentation(routine: &Routine) -> String {
    let mut lines = routine.description.clone();
    lines.push(String::new());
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
    let values = routine.arguments.iter().filter(|a| a.role == Role::Value);
    let loads: String = values
        .map(|a| {
            format!("let {0} = unsafe {{ by_reference({0}, {1:?}) }}?; ", a.identifier(), a.name)
        })
        .collect();
    let call = checked_call(routine);
    let report = match (routine.argument("ierr"), routine.argument("n")) {
        (Some(_), Some(_)) => format!("unsafe {{ store_ierr({name:?}, call(), n, ierr) }}"),
        (Some(_), None) => format!("compile_error!(\"the ierr of {name} needs an n\");"),
        (None, _) => format!(
            "static HAS_WARNED: AtomicBool = AtomicBool::new(false);
        report::without_ierr({name:?}, call(), &HAS_WARNED);"
        ),
    };
    format!(
        "mod {name}_ {{
    use super::*;
    #[unsafe(no_mangle)]
    pub unsafe extern \"C\" fn {name}_({parameters}) {{
        let call = || -> Outcome {{ {loads}{call} }};
        {report}
    }}
}}
"
    )
}
