//! Writes what the tests need to call the exported symbols: their declarations, and a table that
//! describes each routine's arguments. `tests/common/abi.rs` includes it.

use super::exports::{c_parameters, fortran_parameters, list};
use super::signature::{Argument, Role, Routine};

pub fn source(routines: &[Routine]) -> String {
    let declarations: String = routines.iter().map(declarations).collect();
    let [classic, methods]: [String; 2] = [true, false].map(|is_classic| {
        let chosen = routines.iter().filter(|r| r.has_fortran_symbol == is_classic);
        chosen.map(entry).collect()
    });
    let optional: String = routines.iter().map(optional_arguments).collect();
    format!(
        "unsafe extern \"C\" {{\n{declarations}}}
pub static ROUTINES: &[Routine] = &[\n{classic}];
/// The functions that have no Fortran symbol.
pub static METHODS: &[Routine] = &[\n{methods}];
/// Each function and argument that is declared optional.
pub static OPTIONAL: &[(&str, &str)] = &[\n{optional}];\n"
    )
}

fn optional_arguments(routine: &Routine) -> String {
    let optional = routine.arguments.iter().filter(|a| a.is_optional);
    optional.map(|a| format!("({:?}, {:?}),\n", routine.name, a.name)).collect()
}

fn declarations(routine: &Routine) -> String {
    let name = &routine.name;
    let mut text = format!("pub fn eispack_{name}({}) -> Int;\n", c_parameters(routine));
    if routine.has_fortran_symbol {
        text += &format!("pub fn {name}_({});\n", fortran_parameters(routine));
    }
    text
}

fn entry(routine: &Routine) -> String {
    let name = &routine.name;
    let pointer = |argument: &Argument| {
        let position = routine.arguments.iter().position(|a| a.name == argument.name);
        format!("(p[{}] as {})", position.unwrap_or_default(), argument.fortran_type())
    };
    let fortran = if routine.has_fortran_symbol {
        format!("{name}_({})", list(&routine.arguments, pointer))
    } else {
        format!("panic!(\"{name} has no Fortran symbol\")")
    };
    let c = list(routine.c_arguments(), |a| match a.role {
        Role::Value => format!("*{}", pointer(a)),
        _ => pointer(a),
    });
    let names = list(sizes(routine), Argument::identifier);
    let values = list(sizes(routine), |a| format!("size({:?})", a.name));
    let arguments = list(&routine.arguments, |a| {
        let Argument { name, role, shape, .. } = a;
        let (is_real, is_complex) = (a.element == "Float", a.element == "ComplexFloat");
        let [rows, cols] = [0, 1].map(|k| shape.get(k).map_or("1", String::as_str));
        format!(
            "Argument {{ name: {name:?}, role: Role::{role:?}, is_real: {is_real}, \
             is_complex: {is_complex}, shape: &{shape:?}, \
             extents: |size| {{ let ({names}) = ({values}); [{rows}, {cols}] }} }}"
        )
    });
    format!(
        "Routine {{ name: {name:?}, arguments: &[{arguments}], \
         fortran: |p| unsafe {{ {fortran} }}, c: |p| unsafe {{ eispack_{name}({c}) }} }},\n"
    )
}

/// The integer arguments that the shapes are made of.
fn sizes(routine: &Routine) -> impl Iterator<Item = &Argument> {
    routine.arguments.iter().filter(|size| {
        let extents = routine.arguments.iter().flat_map(|a| &a.shape);
        let mut words = extents.flat_map(|e| e.split(|c: char| !c.is_alphanumeric() && c != '_'));
        words.any(|word| word == size.name)
    })
}
