//! The singular value decompositions, through their exported symbols.

#[path = "../common/mod.rs"]
mod common;

mod eispack;
mod matrices;
mod sorted;
