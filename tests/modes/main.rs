//! Selected modes of band pencils.

#[path = "../common/mod.rs"]
mod common;

mod digits;
mod failures;
mod selections;
mod structures;
mod support;
