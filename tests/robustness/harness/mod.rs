//! Valid calls of every routine, ways to place and watch them, and judges of their results.

pub mod arbitrary;
pub mod arguments;
pub mod block;
pub mod cases;
pub mod isolation;
pub mod judge;
pub mod placement;
pub mod resources;

pub use arguments::{Arguments, Array, Entry, UNSET, is_unset};
pub use block::Edge;
pub use cases::{CASES, Inputs};
pub use isolation::{Report, Trial, for_all_cases, for_cases, isolated, isolated_each};
pub use placement::{Layout, Placed};
