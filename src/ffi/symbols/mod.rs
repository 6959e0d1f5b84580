//! The exported symbols of one flavour. They widen their integers and call [`crate::ffi`].
//!
//! This folder is compiled as part of either `eispack` or the crate in `front`, so it uses only what
//! is public in `ffi`.

mod control;
mod flavour;
mod helpers;

/// Each function is sound if its arrays have their declared shapes.
#[allow(unused, clippy::all, clippy::undocumented_unsafe_blocks)]
mod declared {
    use std::ffi::c_void;
    use std::sync::atomic::AtomicBool;

    use super::flavour::{Int, WIDTH, narrow, store_ierr};
    use crate::ffi::methods::types;
    use crate::ffi::support::{ComplexFloat, Float, Outcome, by_reference};
    use crate::ffi::{methods, report, routines};

    type Product = types::Product<Int>;
    type MatrixFunction = types::MatrixFunction<Int>;

    include!(concat!(env!("OUT_DIR"), "/exports.rs"));
}
