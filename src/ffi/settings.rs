//! The settings of the whole process, as C sees them.

use std::ffi::CStr;

use super::methods::types::{EISPACK_SIGNS_EISPACK, EISPACK_SIGNS_SLATEC};
use super::status::Outcome;
use crate::matrix::{Error, Int};
use crate::runtime::Signs;
pub use crate::runtime::threads::{set_thread_limit, thread_limit};
use crate::simd::InstructionSet;

/// The name of the instruction set in use.
pub fn kernels() -> &'static CStr {
    InstructionSet::selected().name()
}

pub fn signs() -> Int {
    match Signs::selected() {
        Signs::Eispack => EISPACK_SIGNS_EISPACK,
        Signs::Slatec => EISPACK_SIGNS_SLATEC,
    }
}

pub fn set_signs(signs: Int) -> Outcome {
    match signs {
        EISPACK_SIGNS_EISPACK => Signs::Eispack.select(),
        EISPACK_SIGNS_SLATEC => Signs::Slatec.select(),
        _ => Error::require(false, "signs", "is not one of its options")?,
    }
    Ok(())
}
