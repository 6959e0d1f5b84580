//! `eispack.F90`: interfaces to the Fortran symbols, and `bind(c)` ones to the other functions.

use crate::interface::{Function, Interface, Kind};
use crate::signature::{Argument, Role};
use crate::text::{prefixed, summary, wrapped};

const START: &str = "\
! eispack: checked interfaces to the dense eigenvalue and singular value solvers.
!
! Generated from src/ffi by `make generated`; do not edit.
!
! Compile this file with your program, and define EISPACK_SINGLE for libseispack or EISPACK_ILP64
! for libeispack64, as their pkg-config files and CMake targets do.
!
! EISPACK's routines keep their names. The rest are the C functions, which return a status: 0, or a
! named one such as EISPACK_BAD_ARGUMENT. Leave out an optional argument where C would pass NULL,
! and pass a callback as c_funloc of a bind(c) function.
module eispack
  use, intrinsic :: iso_c_binding, only: c_char, c_double, c_f_pointer, c_float, c_funptr, c_int, &
      c_int64_t, c_null_char, c_ptr, c_size_t
  implicit none
  private :: c_char, c_double, c_f_pointer, c_float, c_funptr, c_int, c_int64_t, c_null_char, &
      c_ptr, c_size_t, text_length, fortran_text

#ifdef EISPACK_SINGLE
  integer, parameter :: eispack_real = c_float
#else
  integer, parameter :: eispack_real = c_double
#endif

#ifdef EISPACK_ILP64
  integer, parameter :: eispack_int = c_int64_t
#else
  integer, parameter :: eispack_int = c_int
#endif

  ! Logicals have the size of integers.
  integer, parameter :: eispack_logical = storage_size(0_eispack_int)/8

  ! Text is padded with blanks to this length.
  integer, parameter :: text_length = 256
";

const END: &str = "
  function fortran_text(address) result(text)
    type(c_ptr), intent(in) :: address
    character(len=text_length) :: text
    character(kind=c_char), pointer :: letters(:)
    integer :: i

    call c_f_pointer(address, letters, [text_length])
    text = ''
    do i = 1, text_length
      if (letters(i) == c_null_char) exit
      text(i:i) = letters(i)
    end do
  end function

end module eispack
";

pub fn source(interface: &Interface) -> String {
    let mut text = START.to_owned();
    for constant in &interface.constants {
        text += &format!(
            "\n{}  integer(eispack_int), parameter :: {} = {}\n",
            prefixed("  ! ", &constant.description),
            constant.name,
            constant.value
        );
    }
    let (of_text, others): (Vec<_>, Vec<_>) =
        (interface.functions()).partition(|function| function.result == Some(Kind::Text));
    text += "\n  interface\n";
    text.extend(others.into_iter().map(interface_body));
    text += "\n  end interface\n\ncontains\n";
    text.extend(of_text.into_iter().map(text_function));
    // The preprocessor would take this for the start of a C comment.
    text.replace("/*", "/ *") + END
}

fn interface_body(function: &Function) -> String {
    let name = &function.routine.name;
    let is_fortran = function.routine.has_fortran_symbol;
    let (name, binding, arguments): (_, _, Vec<_>) = match is_fortran {
        true => (name.clone(), ")", function.arguments().collect()),
        false => {
            let arguments = function.c_arguments().collect();
            (format!("eispack_{name}"), ") bind(c)", arguments)
        }
    };
    let result = (function.result.as_ref()).filter(|_| !is_fortran || function.is_real_function());
    let unit = result.map_or("subroutine", |_| "function");

    let mut text = format!("\n{}", comment(function));
    let names = arguments.iter().map(|(argument, _)| &argument.name);
    text += &wrapped(&format!("    {unit} {name}("), names, binding, " &");
    text += "      import\n      implicit none\n";
    // Scalars come first, since the shapes use them.
    let (scalars, arrays): (Vec<_>, Vec<_>) =
        arguments.into_iter().partition(|(a, _)| a.shape.is_empty());
    for (argument, kind) in scalars.into_iter().chain(arrays) {
        text += &format!(
            "      {}, {} :: {}{}\n",
            type_name(kind, is_fortran),
            attributes(argument, function),
            argument.name,
            dimensions(argument, function)
        );
    }
    if let Some(kind) = result {
        text += &format!("      {} :: {name}\n", type_name(kind, is_fortran));
    }
    text + &format!("    end {unit}\n")
}

/// Wraps a C function without arguments that returns a string.
fn text_function(function: &Function) -> String {
    let name = format!("eispack_{}", function.routine.name);
    let comment = prefixed("  ! ", &[summary(&function.routine.description)]);
    format!(
        "
{comment}  function {name}() result(text)
    character(len=text_length) :: text
    interface
      function c_{name}() bind(c, name='{name}')
        import
        type(c_ptr) :: c_{name}
      end function
    end interface

    text = fortran_text(c_{name}())
  end function
"
    )
}

fn comment(function: &Function) -> String {
    let mut text = prefixed("    ! ", &function.routine.description);
    if !function.routine.arguments.is_empty() {
        text += "    !\n";
    }
    let returned = ("result", &function.result_description);
    let arguments = (function.arguments()).map(|(a, _)| (a.name.as_str(), &a.description));
    let has_result = !function.routine.has_fortran_symbol && !returned.1.is_empty();
    for (name, lines) in arguments.chain(has_result.then_some(returned)) {
        text += &format!("    ! {name}: {}\n", lines[0]);
        text += &prefixed("    !   ", &lines[1..]);
    }
    text
}

fn type_name(kind: &Kind, is_fortran: bool) -> &'static str {
    match kind {
        Kind::Real => "real(eispack_real)",
        Kind::Complex => "complex(eispack_real)",
        Kind::Logical if is_fortran => "logical(eispack_logical)",
        Kind::Integer | Kind::Logical => "integer(eispack_int)",
        Kind::Size => "integer(c_size_t)",
        Kind::Address | Kind::Text => "type(c_ptr)",
        Kind::Callback(_) => "type(c_funptr)",
    }
}

fn attributes(argument: &Argument, function: &Function) -> String {
    let is_fortran = function.routine.has_fortran_symbol;
    let intent = match argument.role {
        Role::Value if !is_fortran => return "value".to_owned(),
        Role::Value | Role::In => "in",
        // A helper's output may be one of its inputs, whose value intent(out) would discard.
        Role::Out if function.is_helper() => "inout",
        Role::Out | Role::Status => "out",
        Role::InOut | Role::Work => "inout",
    };
    let may_be_null = argument.role == Role::Work || argument.is_optional;
    match may_be_null && !is_fortran {
        true => format!("intent({intent}), optional"),
        false => format!("intent({intent})"),
    }
}

/// Assumed size, so that a caller may pass part of an array, or a small one that is not needed.
fn dimensions(argument: &Argument, function: &Function) -> String {
    // Flang writes a bound to its module file as int(nm, kind=8), which it cannot read back beside
    // an argument of that name. A caller may pass the same arrays without the bound.
    let hides_intrinsic = function.routine.argument("int").is_some();
    match argument.shape.as_slice() {
        [] => String::new(),
        [rows, _] if !hides_intrinsic => format!("({rows}, *)"),
        _ => "(*)".to_owned(),
    }
}
