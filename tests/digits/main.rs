//! The digits that a matrix's structure determines, which a small backward error does not give.

#[path = "../common/mod.rs"]
mod common;

mod general;
mod methods;
mod pencil;
mod singular_values;
mod symmetric;
