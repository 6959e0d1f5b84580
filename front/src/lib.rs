//! The symbols of the flavour that a feature names. The Makefile builds the libraries from this.

// Without a flavour there are none, so a build of the whole workspace does not get each twice.
#![cfg(any(feature = "double", feature = "single", feature = "ilp64"))]

use eispack::ffi;

#[path = "../../src/ffi/symbols/mod.rs"]
mod symbols;
