//! `eispack_f2c.h`: the Fortran symbols, declared as f2c declares them.

use crate::interface::{Function, Interface};
use crate::signature::Role;
use crate::text::wrapped;

const START: &str = "\
/* eispack: the Fortran symbols, for C that f2c translated or that calls Fortran by hand.
 *
 * Generated from src/ffi by `make generated`; do not edit. eispack.h documents the arguments.
 *
 * These agree with f2c's own declarations: no pointer is const, and a subroutine returns an int
 * that has no meaning. The compiler reports a conflict if f2c.h's `integer` and `logical` are not
 * eispack_int. For libseispack, translate with `f2c -R`, so that a REAL function returns a float.
 */

#ifndef EISPACK_F2C_H
#define EISPACK_F2C_H

#include \"eispack.h\"

#ifdef __cplusplus
extern \"C\" {
#endif
";

const END: &str = "
#ifdef __cplusplus
}
#endif

#endif
";

pub fn source(interface: &Interface) -> String {
    let mut text = START.to_owned();
    for group in &interface.groups {
        let symbols = (group.functions.iter()).filter(|f| f.routine.has_fortran_symbol);
        let declarations: String = symbols.map(declaration).collect();
        if !declarations.is_empty() {
            text += &format!("\n/* {} */\n{declarations}", group.title);
        }
    }
    text + END
}

fn declaration(function: &Function) -> String {
    let result = match function.is_real_function() {
        true => "eispack_real",
        false => "int",
    };
    let parameters = (function.arguments()).map(|(a, kind)| kind.c_parameter(Role::InOut, &a.name));
    let start = format!("{result} {}_(", function.routine.name);
    wrapped(&start, parameters, ");", "")
}
