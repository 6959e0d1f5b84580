//! What a call runs on: its workspace, its threads and the floating-point state.

mod arena;
mod float_state;
pub mod threads;
mod workspace;

pub use float_state::with_default_state;
pub use workspace::{SMALL_ORDER, Workspace};
