//! General pencils, through the exported symbols.

#[path = "../common/mod.rs"]
mod common;

mod functions;
mod problem;
mod routines;
