//! What a call runs on: its workspace, its threads and the floating-point state.

mod arena;
mod float_state;
mod settings;
pub mod threads;
mod workspace;

pub use float_state::with_default_state;
pub use settings::Signs;
pub use workspace::{SMALL_ORDER, Workspace, sufficient_bytes};
