//! The exported symbols, and a description of each EISPACK routine, as `build.rs` derives them.

#![allow(unused, clippy::all, clippy::undocumented_unsafe_blocks)]

extern crate eispack;

use std::cmp::{max, min};
use std::ffi::{CStr, c_char, c_void};

use num_traits::abs;

pub type Float = f64;
pub type ComplexFloat = num_complex::Complex<Float>;
pub type Int = i32;

#[path = "../../src/ffi/methods/types.rs"]
pub mod types;
use types::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A read-only scalar.
    Value,
    In,
    Out,
    InOut,
    Work,
    /// `ierr`.
    Status,
}

pub struct Argument {
    pub name: &'static str,
    pub role: Role,
    pub is_real: bool,
    /// Interleaved. What is neither real nor complex is an integer, a logical or a callback.
    pub is_complex: bool,
    /// As declared; empty for a scalar.
    pub shape: &'static [&'static str],
    /// Its rows and columns, given the integer arguments.
    pub extents: fn(&dyn Fn(&str) -> i128) -> [i128; 2],
}

impl Argument {
    pub fn is_floating(&self) -> bool {
        self.is_real || self.is_complex
    }

    /// How many numbers make one entry.
    pub fn parts(&self) -> usize {
        1 + usize::from(self.is_complex)
    }
}

pub struct Routine {
    pub name: &'static str,
    pub arguments: &'static [Argument],
    /// Both take the address of each Fortran argument.
    pub fortran: unsafe fn(&[*mut c_void]),
    pub c: unsafe fn(&[*mut c_void]) -> Int,
}

include!(concat!(env!("OUT_DIR"), "/table.rs"));

unsafe extern "C" {
    fn eispack_last_error() -> *const c_char;
    pub safe fn eispack_set_threads(count: Int);
}

pub const BAD_ARGUMENT: Int = -2000000001;
pub const NOT_FINITE: Int = -2000000002;
pub const OUT_OF_MEMORY: Int = -2000000003;

pub fn routine(name: &str) -> &'static Routine {
    let found = ROUTINES.iter().find(|routine| routine.name == name);
    found.unwrap_or_else(|| panic!("no routine is named {name}"))
}

pub fn last_error() -> String {
    // SAFETY: the library returns a C string.
    unsafe { CStr::from_ptr(eispack_last_error()) }.to_string_lossy().into_owned()
}
